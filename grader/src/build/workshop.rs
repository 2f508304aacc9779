//! Building many versions of the reference, one after another.
//!
//! They are the staff's own code, so they can share a folder, and each build redoes only what
//! its edits touch. A submission never builds here.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, bail};
use tempfile::TempDir;

use super::cache::Entry;
use super::cargo::{self, Cargo, DEPENDENCY_LIMITS};
use super::{Builder, overlay};
use crate::files::Files;

/// A folder with the last build in it.
pub struct Workshop<'a> {
    builder: &'a Builder<'a>,
    entry: Entry,
    folder: TempDir,
    written: Files,
}

impl<'a> Workshop<'a> {
    pub fn new(builder: &'a Builder<'a>, announce: &dyn Fn(&str)) -> Result<Self> {
        let (entry, folder) =
            (builder.cache.open(builder, announce)?, tempfile::tempdir_in(builder.scratch)?);
        if !entry.copy_target(folder.path())? {
            entry.discard()?;
            bail!("the build cache was damaged, and is now cleared; run this again");
        }
        let written = entry.index.sources.clone();
        overlay::write(folder.path(), &written, |_| overlay::UNCHANGED)?;
        Ok(Workshop { builder, entry, folder, written })
    }

    /// The executable `tool` of the crate `name`, or the compiler's errors.
    pub fn build(
        &mut self,
        crates: &BTreeMap<String, Files>,
        (name, tool): (&str, &str),
    ) -> Result<Result<PathBuf, String>> {
        let mut changed = overlay::lay(&self.builder.base, crates, name)?.files;
        changed.retain(|path, content| {
            path != "Cargo.lock" && self.written.get(path) != Some(content)
        });
        let (folder, now) = (self.folder.path(), self.entry.time_of_change()?);
        overlay::write(folder, &changed, |_| now)?;
        self.written.append(&mut changed);
        let vendor = self.entry.vendor();
        let cargo = Cargo { incremental: true, ..self.builder.cargo(&vendor, DEPENDENCY_LIMITS) };
        Ok(match (cargo.build(folder, tool)?.error, cargo::executable(folder, tool)) {
            (None, Some(built)) => Ok(self.builder.keep(&built)?),
            (error, _) => Err(error.unwrap_or_else(|| format!("there is no executable {tool}"))),
        })
    }
}
