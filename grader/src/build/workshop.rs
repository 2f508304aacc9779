//! Building many versions of the reference, one after another.
//!
//! They are the staff's own code, so they can share a folder, and each build redoes only what
//! its edits touch. A submission never builds here.

use std::path::PathBuf;

use anyhow::{Result, bail};
use submission::build;

use super::cache::Entry;
use super::cargo::DEPENDENCY_LIMITS;
use super::site::Site;
use super::{Announce, Builder};
use crate::files::{self, Files};
use crate::intake::Submission;

/// A folder with the last build in it.
pub struct Workshop<'a> {
    builder: &'a Builder<'a>,
    entry: Entry,
    site: Site,
    written: Files,
}

impl<'a> Workshop<'a> {
    /// It keeps the cache from being extended, so that must be warm before the first is made.
    pub fn new(builder: &'a Builder<'a>, announce: Announce) -> Result<Self> {
        let entry = builder.open(&[], announce)?;
        let site = Site::claim(&entry.index.temporary, builder.scratch)?;
        if !entry.copy_target(site.path(), &[])? {
            entry.discard()?;
            bail!("the build cache was damaged, and is now cleared; run this again");
        }
        Ok(Workshop { builder, entry, site, written: Files::new() })
    }

    /// The tool of the assignment `name`, or the compiler's errors.
    pub fn build(&mut self, version: &Submission, name: &str) -> Result<Result<PathBuf, String>> {
        let (builder, assignment) = (self.builder, self.builder.assignment(name)?);
        let workspace = build::workspace(builder.starter, version, assignment);
        if self.written.is_empty() {
            self.site.write(&workspace, &self.entry)?;
        } else {
            let is_new =
                |(path, content): &(&String, &Vec<u8>)| self.written.get(*path) != Some(content);
            for (path, content) in workspace.files.iter().filter(is_new) {
                files::write_dated(
                    &self.site.path().join(path),
                    content,
                    self.entry.time_of_change(),
                )?;
            }
        }
        self.written.extend(workspace.files);
        let cargo = builder.cargo(&self.entry, DEPENDENCY_LIMITS, None);
        let attempt = builder.compile(&self.site, cargo, &assignment.tool)?;
        Ok(attempt.tool.ok_or_else(|| attempt.log.explain(assignment)))
    }
}
