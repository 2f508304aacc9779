//! What Cargo says of a build, and what the student is told of that.

use std::path::{Path, PathBuf};

use engine::harmless;
use serde::Deserialize;

use crate::starter::Assignment;

/// How many of the compiler's errors a report shows. Later ones often follow from these.
const ERRORS_SHOWN: usize = 3;

/// The advice for a file that the build cannot read.
pub const OUTSIDE_THE_CRATES: &str = "help: only files inside a crate's folder are built, and of \
     those no link and no data file over 1 MiB; move it into the crate";

/// The messages of one run of Cargo.
#[derive(Clone, Default)]
pub struct Log {
    errors: Vec<CompilerError>,
    /// The compiler's warnings, as it would print them.
    pub warnings: Vec<String>,
    /// What Cargo itself and build scripts had to say.
    pub remarks: String,
    /// The executable that Cargo says it has built.
    pub executable: Option<PathBuf>,
}

#[derive(Clone)]
struct CompilerError {
    text: String,
    /// The file that it points at, by its path in the workspace.
    file: Option<String>,
}

/// The parts of a line of `--message-format json` that matter here.
#[derive(Deserialize)]
struct Line {
    message: Option<Message>,
    executable: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Message {
    level: String,
    rendered: String,
    spans: Vec<Span>,
}

#[derive(Deserialize)]
struct Span {
    file_name: String,
    is_primary: bool,
    expansion: Option<Box<Expansion>>,
}

#[derive(Deserialize)]
struct Expansion {
    span: Span,
}

impl Span {
    /// An error within a macro is at the place where that is used.
    fn file(&self) -> String {
        match &self.expansion {
            Some(expansion) => expansion.span.file(),
            None => self.file_name.replace('\\', "/"),
        }
    }
}

impl Log {
    /// Reads what Cargo wrote while it built the workspace in `folder`.
    pub fn read(stdout: &[u8], stderr: &[u8], folder: &Path) -> Log {
        let prefix = format!("{}{}", folder.display(), std::path::MAIN_SEPARATOR);
        let relative = |text: &str| text.replace(&prefix, "");
        let mut log = Log { remarks: relative(&String::from_utf8_lossy(stderr)), ..Log::default() };
        let stdout = String::from_utf8_lossy(stdout);
        let lines = stdout.lines().filter_map(|line| serde_json::from_str::<Line>(line).ok());
        for Line { message, executable } in lines {
            log.executable = executable.or(log.executable);
            let Some(Message { level, rendered, spans }) = message else { continue };
            if level == "warning" {
                log.warnings.push(relative(&rendered));
            } else if level.starts_with("error") {
                let file = spans.iter().find(|span| span.is_primary).map(Span::file);
                log.errors.push(CompilerError { text: relative(&rendered), file });
            }
        }
        log
    }

    /// The log of a build that failed for a `reason` that is not Cargo's.
    pub fn stopped(reason: String) -> Log {
        Log { remarks: reason, ..Log::default() }
    }

    /// The files that errors point at.
    pub fn blamed(&self) -> impl Iterator<Item = &str> {
        self.errors.iter().filter_map(|error| error.file.as_deref())
    }

    /// Whether the compiler or Cargo says `words`, other than in a quotation of the source.
    pub fn mentions(&self, words: &str) -> bool {
        let texts = self.errors.iter().map(|error| &error.text).chain([&self.remarks]);
        let mut lines = texts.flat_map(|text| text.lines());
        lines.any(|line| line.contains(words) && !line.trim_start().starts_with(char::is_numeric))
    }

    /// Why the tool of `assignment` was not built. Errors in its own tasks come first.
    pub fn explain(&self, assignment: &Assignment) -> String {
        let mut errors: Vec<&CompilerError> = self.errors.iter().collect();
        errors.sort_by_key(|e| !e.file.as_ref().is_some_and(|f| assignment.task_files.contains(f)));
        let errors = errors.iter().take(ERRORS_SHOWN).map(|error| error.text.as_str());
        let text: String = errors.chain([&*self.remarks]).collect();
        let text = harmless::excerpt(text.as_bytes(), 60);
        match self.mentions("couldn't read") {
            true => format!("{text}\n{OUTSIDE_THE_CRATES}"),
            false if text.is_empty() => {
                let Assignment { crate_name, tool, .. } = assignment;
                format!("the crate {crate_name} builds no executable called {tool}")
            }
            false => text,
        }
    }
}
