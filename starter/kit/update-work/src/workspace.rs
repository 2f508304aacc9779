//! Reading the student's workspace.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use submission::files::{self, Files};
use submission::intake::{is_cache, is_junk};
use submission::starter::{KIT, PACKED, Starter};
use walkdir::{DirEntry, WalkDir};

pub struct Workspace {
    pub root: PathBuf,
}

impl Workspace {
    /// The workspace in `folder`, which is not part of the `starter`.
    pub fn open(folder: &Path, starter: &Path) -> Result<Workspace> {
        let shown = folder.display();
        let root = folder.canonicalize().with_context(|| {
            format!("cannot find {shown}; give your workspace's path from this folder")
        })?;
        if starter.canonicalize().is_ok_and(|starter| root.starts_with(starter)) {
            bail!(
                "{shown} is in the starter that this command runs in; unpack the new starter \
                 beside your workspace, and run `cargo update-work ../YOUR-WORKSPACE` in it"
            );
        }
        let workspace = Workspace { root };
        if !workspace.has("Cargo.toml") || !workspace.has("assignments") && !workspace.has(KIT) {
            bail!(
                "{shown} is no copy of a starter; name the top folder of your work, which has \
                 Cargo.toml and assignments/"
            );
        }
        Ok(workspace)
    }

    pub fn path(&self, path: &str) -> PathBuf {
        path.split('/').fold(self.root.clone(), |above, part| above.join(part))
    }

    pub fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    /// The file at `path`, if there is one.
    pub fn read(&self, path: &str) -> Result<Option<Vec<u8>>> {
        match fs::read(self.path(path)) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
            read => read.map(Some).with_context(|| {
                format!(
                    "cannot read your {path}; make it readable, or move away what is in its place"
                )
            }),
        }
    }

    /// The files below `folder`, by their paths in the workspace.
    pub fn read_all(&self, folder: &str) -> Result<Files> {
        if !self.has(folder) {
            return Ok(Files::new());
        }
        let found = read_tree(&self.path(folder), |_| true)?.into_iter();
        Ok(found.map(|(path, content)| (files::join(folder, &path), content)).collect())
    }

    /// The code that `cargo test` lays the student's over, unless it is missing or damaged.
    pub fn original(&self) -> Result<Option<Starter>> {
        Ok(self.read(PACKED)?.and_then(|packed| Starter::unpack(&packed)))
    }
}

/// Those files below `root` that `belong`, without build output and what other programs left.
pub fn read_tree(root: &Path, belong: impl Fn(&str) -> bool) -> Result<Files> {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        let is_built = name == "target" && entry.path().with_file_name("Cargo.toml").exists();
        belong(&name) && !(is_built || is_cache(entry) || is_junk(&name))
    };
    let mut found = Files::new();
    for entry in WalkDir::new(root).min_depth(1).into_iter().filter_entry(is_wanted) {
        let entry = entry.context("cannot read a folder; make it readable")?;
        if entry.path().is_file() {
            let parts = entry.path().strip_prefix(root)?.iter().map(|part| part.to_string_lossy());
            found.insert(parts.collect::<Vec<_>>().join("/"), files::read(entry.path())?);
        }
    }
    Ok(found)
}
