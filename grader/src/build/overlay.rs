//! Laying a student's crates over the course's workspace.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::Path;
use std::time::{Duration, SystemTime};

use anyhow::Result;
use engine::harmless;
use toml_edit::{DocumentMut, InlineTable, Item, TableLike, value};

use crate::files::{self, Files};
use crate::starter::manifests::{self, DEPENDENCY_TABLES};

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
        if let Some(own) = crate_files.get("Cargo.toml")
            && let Some(own) = manifest(name, &source::decode(own), offered, &mut self.warnings)
        {
            self.files.insert(manifest_path, own.into_bytes());
        }
    }
}

/// The student's manifest with only what describes the crate itself. Versions, features and
/// profiles are the course's.
fn manifest(
    name: &str,
    text: &str,
    offered: &BTreeSet<String>,
    notes: &mut Vec<String>,
) -> Option<String> {
    let manifest = text.parse::<DocumentMut>().ok();
    let Some(mut manifest) = manifest.filter(|m| m.get("package").is_some_and(Item::is_table_like))
    else {
        notes.push(format!("{name}/Cargo.toml is not a valid manifest, so the starter's was used"));
        return None;
    };
    let own_keys = ["package", "lib", "bin", "features", "target"];
    manifest.retain(|key, _| own_keys.contains(&key) || DEPENDENCY_TABLES.contains(&key));
    let package = manifest["package"].as_table_like_mut()?;
    let inherited = ["version", "edition", "rust-version", "license", "publish"];
    retain(package, |key| ["description", "build"].contains(&key) || inherited.contains(&key));
    package.insert("name", value(name));
    if let Some(platforms) = manifest.get_mut("target").and_then(Item::as_table_like_mut) {
        for platform in platforms.iter_mut().filter_map(|(_, item)| item.as_table_like_mut()) {
            retain(platform, |key| DEPENDENCY_TABLES.contains(&key));
        }
    }
    let mut refused = BTreeSet::new();
    manifests::each_dependency_table(&mut manifest, |table| {
        refused
            .extend(table.iter().map(|(key, _)| key.to_owned()).filter(|k| !offered.contains(k)));
        retain(table, |key| offered.contains(key));
        for (_, entry) in table.iter_mut() {
            let mut inherited = InlineTable::from_iter([("workspace", true)]);
            inherited
                .extend(entry.get("optional").and_then(Item::as_bool).map(|o| ("optional", o)));
            *entry = value(inherited);
        }
    });
    if !refused.is_empty() {
        let list = |names: &BTreeSet<String>| names.iter().cloned().collect::<Vec<_>>().join(", ");
        let refused = harmless::short_line(list(&refused).as_bytes());
        notes.push(format!(
            "{name} was built without {refused}, which the course does not offer; it offers {}",
            list(offered)
        ));
    }
    Some(manifest.to_string())
}

fn retain(table: &mut dyn TableLike, keep: impl Fn(&str) -> bool) {
    let unwanted: Vec<_> =
        table.iter().map(|(key, _)| key.to_owned()).filter(|k| !keep(k)).collect();
    unwanted.iter().for_each(|key| drop(table.remove(key)));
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
