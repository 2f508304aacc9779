//! A tree of files in memory.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::Path;
use std::time::SystemTime;

use anyhow::{Context, Result};

/// Contents by path. A path is relative, and has `/` between its parts.
pub type Files = BTreeMap<String, Vec<u8>>;

/// The entries below `folder`, by their paths from it. The empty folder is the top.
pub fn below<'a, T>(
    files: &'a BTreeMap<String, T>,
    folder: &str,
) -> impl Iterator<Item = (&'a str, &'a T)> + use<'a, T> {
    let prefix = if folder.is_empty() { String::new() } else { format!("{folder}/") };
    let from_prefix = files.range(prefix.clone()..);
    from_prefix.map_while(move |(path, content)| Some((path.strip_prefix(&prefix)?, content)))
}

/// Writes one file, and the folders above it.
pub fn write(path: &Path, content: &[u8]) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, content))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Puts a file in place in one step, so that no reader and no crash ever sees a part of it.
pub fn replace(path: &Path, content: &[u8]) -> Result<()> {
    let write = || -> Result<()> {
        let folder =
            path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        // Made in this way, it has the usual permissions and not those of a secret.
        let mut draft =
            tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        if let Ok(old) = path.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        draft.write_all(content)?;
        draft.as_file().sync_data()?;
        Ok(draft.persist(path).map(drop)?)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Writes all of `files` below `root`.
pub fn write_all(root: &Path, files: &Files) -> Result<()> {
    files.iter().try_for_each(|(path, content)| write(&root.join(path), content))
}

/// Reads one file.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Writes one file, with the time by which Cargo judges whether it has changed.
pub fn write_dated(path: &Path, content: &[u8], modified: SystemTime) -> Result<()> {
    write(path, content)?;
    let file = fs::File::options().write(true).open(path);
    file.and_then(|file| file.set_modified(modified))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Whether `path` is Rust or a grammar.
pub fn is_code(path: &str) -> bool {
    path.ends_with(".rs") || path.ends_with(".lalrpop")
}

/// Whether `path` is `folder` or lies below it.
pub fn is_within(path: &str, folder: &str) -> bool {
    let rest = path.strip_prefix(folder);
    folder.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Where `relative` leads from `folder`, unless that is out of the tree.
pub fn follow(folder: &str, relative: &str) -> Option<String> {
    let relative = relative.replace('\\', "/");
    if relative.starts_with('/') || relative.contains(':') {
        return None;
    }
    let mut parts = Vec::new();
    for part in folder.split('/').chain(relative.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

/// The path of `name` in `folder`.
pub fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}
