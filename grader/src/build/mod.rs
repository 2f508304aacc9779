//! Build: from a student's crates to an executable, or to the reason why there is none.

mod cache;
mod cargo;
mod manifest;
mod overlay;
mod snapshot;
mod toolchain;
mod workshop;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use engine::process::Launcher;
use engine::suite::Limits;
pub use toolchain::Toolchain;
pub use workshop::Workshop;

use crate::course::Course;
use crate::files::Files;
use crate::starter;
use cache::{Cache, Entry};
use cargo::{Cargo, Log, SUBMISSION_LIMITS};

/// What came of building one crate.
#[derive(Clone)]
pub struct Built {
    /// The tool, or what to tell the student.
    pub tool: Result<PathBuf, String>,
    /// What was wrong with the manifests.
    pub warnings: Vec<String>,
    /// The compiler's first warning.
    pub compiler_warning: Option<String>,
    /// The time that it took, apart from any wait for the cache to be made.
    pub time: Duration,
}

/// Builds the crates of submissions to one course.
pub struct Builder<'a> {
    toolchain: Toolchain,
    base: Files,
    cache: Cache,
    launcher: &'a dyn Launcher,
    scratch: &'a Path,
}

impl<'a> Builder<'a> {
    /// A builder that works in `scratch`, and leaves the tools there.
    pub fn new(course: &Course, launcher: &'a dyn Launcher, scratch: &'a Path) -> Result<Self> {
        let (toolchain, base) = (Toolchain::find()?, starter::base_workspace(course)?);
        let cache = Cache::locate(&toolchain, &base)?;
        Ok(Builder { toolchain, base, cache, launcher, scratch })
    }

    /// Builds the executable `tool` of the crate `name`. A crate that it depends on and that is
    /// not among `crates` is the starter's.
    pub fn build(
        &self,
        crates: &BTreeMap<String, Files>,
        (name, tool): (&str, &str),
        announce: &dyn Fn(&str),
    ) -> Result<Built> {
        let mut overlay = overlay::lay(&self.base, crates, name)?;
        let warnings = overlay.warnings;
        // The second round follows the healing of a damaged cache.
        for _ in 0..2 {
            let entry = self.cache.open(self, announce)?;
            let start = Instant::now();
            if let Some(lock) = entry.index.sources.get("Cargo.lock") {
                overlay.files.insert("Cargo.lock".to_owned(), lock.clone());
            }
            if let Some((log, executable)) = self.attempt(&entry, &overlay.files, tool)?
                && (executable.is_some() || self.is_sound(&entry, name)?)
            {
                let missing = || format!("the crate {name} builds no executable called {tool}");
                let tool = executable.ok_or_else(|| log.error.unwrap_or_else(missing));
                let time = start.elapsed();
                return Ok(Built { tool, warnings, compiler_warning: log.first_warning, time });
            }
            entry.discard()?;
        }
        bail!("the build cache is damaged again right after it was made; check its disk")
    }

    fn cargo<'c>(&'c self, vendor: &'c Path, limits: Limits) -> Cargo<'c> {
        Cargo {
            toolchain: &self.toolchain,
            launcher: self.launcher,
            vendor,
            limits,
            incremental: false,
        }
    }

    /// One build in a fresh folder, or `None` if the cache proves to be damaged.
    fn attempt(
        &self,
        entry: &Entry,
        files: &Files,
        tool: &str,
    ) -> Result<Option<(Log, Option<PathBuf>)>> {
        let workspace = tempfile::tempdir_in(self.scratch)?;
        if !entry.copy_target(workspace.path())? {
            return Ok(None);
        }
        let changed = entry.time_of_change()?;
        let is_unchanged = overlay::unchanged_since(&entry.index.sources, files);
        overlay::write(workspace.path(), files, |path| match is_unchanged(path) {
            true => overlay::UNCHANGED,
            false => changed,
        })?;
        // The cache holds the starter's tool, which must not pass for the student's.
        if let Some(stale) = cargo::executable(workspace.path(), tool) {
            fs::remove_file(stale)?;
        }
        let log = self.cargo(&entry.vendor(), SUBMISSION_LIMITS).build(workspace.path(), tool)?;
        let Some(built) = cargo::executable(workspace.path(), tool).filter(|_| log.error.is_none())
        else {
            return Ok(Some((log, None)));
        };
        Ok(Some((log, Some(self.keep(&built)?))))
    }

    /// Moves an executable to a folder of its own.
    fn keep(&self, built: &Path) -> Result<PathBuf> {
        let kept =
            tempfile::tempdir_in(self.scratch)?.keep().join(built.file_name().unwrap_or_default());
        fs::rename(built, &kept)?;
        Ok(kept)
    }

    /// A failed build is the student's fault only if the starter still builds in the same way.
    /// `false` means that the cache is damaged; an error, that the machine cannot build.
    fn is_sound(&self, entry: &Entry, name: &str) -> Result<bool> {
        if !entry.vendor_is_intact() {
            return Ok(false);
        }
        // The least change that takes the compiler and the linker.
        let mut control = entry.index.sources.clone();
        control.insert(format!("{name}/control.rs"), b"fn main() {}\n".to_vec());
        let manifest = control.entry(format!("{name}/Cargo.toml")).or_default();
        manifest.extend(b"\n[[bin]]\nname = 'control'\npath = 'control.rs'\n");
        match self.attempt(entry, &control, "control")? {
            Some((Log { error: Some(error), .. }, _)) => {
                bail!("the course's own starter does not build on this machine:\n{error}")
            }
            outcome => Ok(outcome.is_some()),
        }
    }
}
