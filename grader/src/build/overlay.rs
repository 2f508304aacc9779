//! Laying a student's crates over the course's workspace.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::Path;
use std::time::{Duration, SystemTime};

use anyhow::Result;

use super::manifest;
use crate::files::{self, Files};
use crate::starter::manifests;

/// The time of a file that is as it was when the cache was built: earlier than any build.
pub const UNCHANGED: Duration = Duration::from_secs(1_500_000_000);

/// A workspace that is ready to write.
pub struct Overlay {
    pub files: Files,
    /// What was wrong with the manifests. The starter's stands in for one that cannot be read,
    /// and a dependency that is not offered is left out.
    pub warnings: Vec<String>,
}

/// `base`, with the crate `graded` and those that it depends on taken from `crates`. The others
/// stay the starter's, so that a fault in one cannot cost the points of another.
pub fn lay(base: &Files, crates: &BTreeMap<String, Files>, graded: &str) -> Result<Overlay> {
    let offered = manifests::dependencies(base)?;
    let mut overlay = Overlay { files: base.clone(), warnings: Vec::new() };
    let (mut waiting, mut done) = (vec![graded.to_owned()], BTreeSet::new());
    while let Some(name) = waiting.pop() {
        if !done.insert(name.clone()) {
            continue;
        }
        if let Some(crate_files) = crates.get(&name) {
            overlay.replace(&name, crate_files, &offered);
        }
        let path = format!("{name}/Cargo.toml");
        let manifest = overlay.files.get(&path).map(|content| (path, content.clone()));
        waiting.extend(manifests::dependencies(&Files::from_iter(manifest))?);
    }
    Ok(overlay)
}

impl Overlay {
    fn replace(&mut self, name: &str, crate_files: &Files, offered: &BTreeSet<String>) {
        let manifest_path = format!("{name}/Cargo.toml");
        self.files.retain(|path, _| *path == manifest_path || !Path::new(path).starts_with(name));
        let others =
            crate_files.iter().filter(|(path, _)| !Path::new(path).starts_with("Cargo.toml"));
        self.files
            .extend(others.map(|(path, content)| (format!("{name}/{path}"), content.clone())));
        // On macOS and Windows, `mod compile;` finds `Compile.rs`.
        let has_capital = |path: &str| path.ends_with(".rs") && path.contains(char::is_uppercase);
        for (path, content) in crate_files.iter().filter(|(path, _)| has_capital(path)) {
            let lower = format!("{name}/{}", path.to_ascii_lowercase());
            let clashes = |other: &String| {
                Path::new(other).starts_with(&lower) || Path::new(&lower).starts_with(other)
            };
            if !self.files.keys().any(clashes) {
                self.files.insert(lower, content.clone());
            }
        }
        if let Some(own) = crate_files.get("Cargo.toml")
            && let Some(own) = manifest::adapt(name, own, crate_files, offered, &mut self.warnings)
        {
            self.files.insert(manifest_path, own.into_bytes());
        }
    }
}

/// The parts of a crate that Cargo makes again separately.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    /// Rust files in `src/`.
    Code,
    /// The build script, and what it reads: the other files in `src/`.
    Generated,
}

fn part_of(path: &str) -> Option<(&str, Part)> {
    match path.split_once('/')? {
        (name, rest) if rest.starts_with("src/") && rest.ends_with(".rs") => {
            Some((name, Part::Code))
        }
        (name, rest) if rest.starts_with("src/") || rest == "build.rs" => {
            Some((name, Part::Generated))
        }
        _ => None,
    }
}

/// Tells for a path of `files` whether Cargo may reuse what it built from `built`. A part counts
/// only if it is the same as a whole, since Cargo would not notice a file that was added.
pub fn unchanged_since<'a>(built: &'a Files, files: &'a Files) -> impl Fn(&str) -> bool + 'a {
    let differing = built.keys().chain(files.keys()).filter(|&p| built.get(p) != files.get(p));
    let changed: BTreeSet<_> = differing.filter_map(|path| part_of(path)).collect();
    move |path| part_of(path).is_some_and(|part| !changed.contains(&part))
}

/// Writes `files`, each with the time since 1970 that `time_of` gives it.
pub fn write(folder: &Path, files: &Files, time_of: impl Fn(&str) -> Duration) -> Result<()> {
    for (path, content) in files {
        let file = folder.join(path);
        files::write(&file, content)?;
        File::options()
            .write(true)
            .open(file)?
            .set_modified(SystemTime::UNIX_EPOCH + time_of(path))?;
    }
    Ok(())
}
