//! `batch.toml`, in which a results folder remembers its options and what has been settled.

use std::path::{self, Path, PathBuf};

use anyhow::Result;
use engine::points::Points;
use toml_edit::{DocumentMut, Value};

use super::options::Options;
use crate::batch::doubt::{Settled, Topic};
use crate::exit::refusal;
use crate::files;

pub const FILE: &str = "batch.toml";

/// The newest version of the file that this grader reads.
const FORMAT: i64 = 1;

const MAX_BYTES: u64 = 16 << 20;

const NEW: &str = "\
# The options of this batch. An option in a call replaces its line here; to drop one, delete its line.
# Paths lead from this folder. Add the lines that settle held rows at the end.
format = 1
";

pub struct Settings {
    /// The results folder.
    pub folder: PathBuf,
    /// Those of the call, and else those of the file.
    pub options: Options,
    pub download: PathBuf,
    pub settled: Settled,
    /// Those of the file, if there is one.
    pub remembered: Option<Options>,
    document: DocumentMut,
}

impl Settings {
    pub fn load(folder: &Path, mut given: Options) -> Result<Settings> {
        let path = folder.join(FILE);
        let text = match path.exists() {
            true => source::read_bytes(&path, MAX_BYTES).map_err(|cause| refusal!("{cause}"))?,
            false => NEW.into(),
        };
        let text = source::decode(&text);
        let invalid =
            |cause: String| refusal!("{}: {}\nMend that line.", path.display(), cause.trim());
        let (mut earlier, settled) = parse(&text).map_err(invalid)?;
        for ((key, file), (_, instead)) in earlier.paths_mut().into_iter().zip(given.paths_mut()) {
            let Some(file) = file else { continue };
            *file = follow(folder, file);
            if instead.is_none() && !file.exists() {
                return Err(refusal!(
                    "{} remembers the {key} {}, which is gone; name it again, or delete that line",
                    path.display(),
                    file.display()
                ));
            }
        }
        let options = given.or(earlier.clone());
        options.check()?;
        let download = options.download.clone().ok_or_else(|| {
            refusal!(
                "{} has no batch yet; name the download or the folder of submissions",
                folder.display()
            )
        })?;
        Ok(Settings {
            folder: folder.to_owned(),
            remembered: path.exists().then_some(earlier),
            document: text.parse().map_err(|cause| invalid(format!("{cause}")))?,
            options,
            download,
            settled,
        })
    }

    /// Whether the file names this very download.
    pub fn has_same_download(&self) -> bool {
        let earlier = self.remembered.as_ref().and_then(|options| options.download.as_deref());
        earlier.is_some_and(|earlier| real(earlier) == real(&self.download))
    }

    /// Writes the options into the file, and leaves the instructor's own lines as they are.
    pub fn save(&self) -> Result<()> {
        let (mut document, mut options) = (self.document.clone(), self.options.clone());
        let mut values: Vec<(&str, Option<Value>)> = Vec::new();
        for (key, file) in options.paths_mut() {
            let relative = |file: &PathBuf| pathdiff::diff_paths(real(file), real(&self.folder));
            let file = file.as_ref().and_then(relative);
            values.push((key, file.map(|file| file.to_string_lossy().as_ref().into())));
        }
        let number = |points: Option<Points>| serde_json::to_string(&points?).ok()?.parse().ok();
        let assignments = Value::from_iter(&options.assignments);
        values.extend([
            ("assignments", Some(assignments).filter(|_| !options.assignments.is_empty())),
            ("column", options.column.map(Into::into)),
            ("deadline", options.deadline.map(|time| time.to_string().into())),
            ("late-penalty", number(options.late_penalty)),
            ("marks-out-of", number(options.marks_out_of)),
            ("answers", options.answers.then(|| true.into())),
            ("comments", options.comments.then(|| true.into())),
            ("similarity", options.similarity.then(|| true.into())),
        ]);
        for (key, value) in values {
            let Some(mut value) = value else { continue };
            if let Some(old) = document.get(key).and_then(|old| old.as_value()) {
                *value.decor_mut() = old.decor().clone();
            }
            document[key] = value.into();
        }
        files::replace(&self.folder.join(FILE), document.to_string().as_bytes())
    }
}

fn parse(text: &str) -> Result<(Options, Settled), String> {
    let mut options: toml::Table = text.parse().map_err(|cause| format!("{cause}"))?;
    if options.remove("format").is_some_and(|format| format.as_integer() != Some(FORMAT)) {
        return Err(format!("this grader reads only `format = {FORMAT}`; a newer one wrote it"));
    }
    let topics =
        [Topic::Name, Topic::Work, Topic::Heading, Topic::Time, Topic::Extension, Topic::Mark];
    let lines = topics.iter().filter_map(|topic| options.remove_entry(topic.key()));
    let settled = toml::Table::from_iter(lines).try_into();
    options
        .try_into()
        .and_then(|options| Ok((options, settled?)))
        .map_err(|cause| cause.to_string())
}

/// The path that `relative` is from `folder`, as short as it can be said from here.
fn follow(folder: &Path, relative: &Path) -> PathBuf {
    let target = real(&folder.join(relative));
    let here = real(Path::new("."));
    target
        .strip_prefix(here)
        .ok()
        .filter(|rest| *rest != Path::new(""))
        .map_or(target.clone(), Into::into)
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().or_else(|_| path::absolute(path)).unwrap_or_else(|_| path.to_owned())
}
