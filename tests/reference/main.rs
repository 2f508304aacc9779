//! The reference tools: through their command lines, and by properties of their libraries.

mod documents;
mod expr;
mod fd4;
mod fuzzing;
mod lambda;
mod nand;
mod notation;
mod peal;
mod pfx;
mod stepper;
mod tenfold;

use std::fs;

use assert_cmd::Command;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use source::{Diagnostic, Source};
use tempfile::TempDir;

/// What a run of a tool did.
#[derive(Debug, PartialEq)]
struct Run {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

/// A folder in which one tool runs.
struct Folder {
    tool: &'static str,
    path: TempDir,
}

impl Folder {
    fn new(tool: &'static str, name: &str, content: impl AsRef<[u8]>) -> Folder {
        Folder { tool, path: TempDir::new().unwrap() }.and(name, content)
    }

    fn and(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        fs::write(self.path.path().join(name), content).unwrap();
        self
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path.path().join(name)).unwrap()
    }

    fn run_with_input(&self, args: &[&str], input: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_grader"));
        command.args(["tool", self.tool]).args(args).current_dir(self.path.path());
        let output = command.write_stdin(input).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    fn run(&self, args: &[&str]) -> Run {
        self.run_with_input(args, "")
    }

    /// The output of a run that must succeed.
    fn output(&self, args: &[&str]) -> String {
        let run = self.run(args);
        assert_eq!((run.code, run.stderr.as_str()), (Some(0), ""), "{args:?}");
        run.stdout
    }

    /// Asserts that a run exits with `code` and says `cause`.
    #[track_caller]
    fn assert_fails(&self, args: &[&str], code: i32, cause: &str) {
        let run = self.run(args);
        assert!(run.code == Some(code) && run.stderr.contains(cause), "{args:?}: {run:?}");
    }
}

/// `text` with one byte changed or removed, or cut short, for each of so many seeded tries.
fn damaged(text: &str, tries: usize) -> impl Iterator<Item = Source> {
    let mut rng = ChaCha8Rng::seed_from_u64(text.len() as u64);
    (0..tries).map(move |_| {
        let mut bytes = text.as_bytes().to_vec();
        let at = rng.random_range(0..bytes.len());
        match rng.random_range(0..3) {
            0 => bytes.truncate(at),
            1 => bytes[at] = rng.random(),
            _ => drop(bytes.remove(at)),
        }
        Source::new("damaged", source::decode(&bytes))
    })
}

/// How many of the damaged forms of `texts` are rejected. Each error must name its place.
fn count_located_errors(
    texts: impl Iterator<Item = String>,
    check: impl Fn(&str) -> Option<Diagnostic>,
) -> usize {
    let errors_in = |text: String| {
        let rendered =
            damaged(&text, 30).filter_map(|source| Some(source.render(&check(&source.text)?)));
        rendered.inspect(|message| assert!(message.contains("damaged:"), "{message}")).count()
    };
    texts.map(errors_in).sum()
}
