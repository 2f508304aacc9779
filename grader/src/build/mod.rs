//! Build: running Cargo for [`submission::build`], in the sandbox and from the cache.

mod cache;
mod cargo;
mod site;
mod snapshot;
pub mod staff_tools;
mod toolchain;
mod warming;
mod workshop;

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result, bail};
use engine::process::Launcher;
use engine::schedule::default_jobs;
use engine::suite::Limits;
pub use submission::build::Built;
use submission::build::{self, Attempt, Log, Workspace};
use submission::starter::{Assignment, Starter};
pub use toolchain::Toolchain;
pub use workshop::Workshop;

use crate::files;
use crate::intake::Submission;
use cache::{Cache, Entry};
use cargo::{Cargo, SUBMISSION_LIMITS};
use site::Site;

/// More compilers at once would make the memory that a build needs depend on the machine.
const MAX_JOBS: NonZeroUsize = NonZeroUsize::new(4).unwrap();

/// Why a build that the time budget stopped has no tool.
const OUT_OF_TIME: &str = "the build was cut short by the time budget";

/// Tells of a long wait.
pub type Announce<'a> = &'a dyn Fn(&str);

/// Builds the crates of submissions to one course.
pub struct Builder<'a> {
    toolchain: Toolchain,
    starter: &'a Starter,
    cache: Cache,
    launcher: &'a dyn Launcher,
    scratch: &'a Path,
    /// How many compilers may run at once.
    pub jobs: NonZeroUsize,
}

/// The runs of Cargo for one submission. Two assignments of one crate need only one.
#[derive(Default)]
pub struct Attempts(Vec<(Workspace, Attempt)>);

/// Whether the time budget is why `built` has no tool.
pub fn is_cut_short(built: &Built) -> bool {
    built.tool.is_err() && built.log.remarks == OUT_OF_TIME
}

impl<'a> Builder<'a> {
    /// A builder that works in `scratch`, and leaves the tools there.
    pub fn new(
        starter: &'a Starter,
        launcher: &'a dyn Launcher,
        scratch: &'a Path,
    ) -> Result<Self> {
        let toolchain = Toolchain::find()?;
        let cache = Cache::locate(&toolchain, &starter.files)?;
        Ok(Builder {
            toolchain,
            starter,
            cache,
            launcher,
            scratch,
            jobs: default_jobs().min(MAX_JOBS),
        })
    }

    /// Has the cache ready for the assignments `names`.
    pub fn warm(&self, names: &[&str], announce: Announce) -> Result<()> {
        let assignments = names.iter().map(|name| self.assignment(name));
        self.open(&assignments.collect::<Result<Vec<_>>>()?, announce).map(drop)
    }

    /// Builds the tool of the assignment `name`, and stops that at the time `until`.
    pub fn build(
        &self,
        submission: &Submission,
        name: &str,
        earlier: &mut Attempts,
        until: Option<Instant>,
        announce: Announce,
    ) -> Result<Built> {
        let assignment = self.assignment(name)?;
        // The second round follows the healing of a damaged cache.
        for _ in 0..2 {
            let (entry, mut is_intact) = (self.open(&[assignment], announce)?, true);
            let known = earlier.0.len();
            let built = build::build(self.starter, submission, assignment, &mut |workspace| {
                if let Some((_, attempt)) = earlier.0.iter().find(|(other, _)| other == workspace) {
                    return Ok(attempt.clone());
                }
                let attempt = self.attempt(&entry, workspace, until)?;
                is_intact &= attempt.is_some();
                let attempt = attempt.unwrap_or_else(|| stopped("the cache is damaged"));
                earlier.0.push((workspace.clone(), attempt.clone()));
                Ok(attempt)
            })?;
            let has_failed = earlier.0[known..].iter().any(|(_, attempt)| attempt.tool.is_none());
            if is_intact
                && (!has_failed
                    || is_cut_short(&built)
                    || self.is_sound(&entry, assignment, until)?)
            {
                return Ok(built);
            }
            earlier.0.clear();
            entry.discard()?;
        }
        bail!("the build cache is damaged again right after it was made; check its disk")
    }

    fn assignment(&self, name: &str) -> Result<&'a Assignment> {
        self.starter.assignment(name).with_context(|| format!("the starter lacks {name}"))
    }

    fn open(&self, assignments: &[&Assignment], announce: Announce) -> Result<Entry> {
        let is_ready =
            |index: &cache::Index| assignments.iter().all(|a| index.tools.contains(&a.tool));
        self.cache.open(is_ready, |folder, index| {
            announce("Building the course's dependencies and its starter. This happens once.");
            warming::extend(self, folder, index, assignments)
        })
    }

    fn cargo<'c>(&'c self, entry: &'c Entry, limits: Limits, until: Option<Instant>) -> Cargo<'c> {
        let Builder { toolchain, launcher, jobs, .. } = self;
        Cargo { toolchain, launcher: *launcher, entry, limits, until, jobs: *jobs }
    }

    /// One build in a fresh folder, or `None` if the cache proves to be damaged.
    fn attempt(
        &self,
        entry: &Entry,
        workspace: &Workspace,
        until: Option<Instant>,
    ) -> Result<Option<Attempt>> {
        if until.is_some_and(|until| Instant::now() >= until) {
            return Ok(Some(stopped(OUT_OF_TIME)));
        }
        let site = Site::claim(&entry.index.temporary, self.scratch)?;
        let unused: Vec<&str> = self.starter.members().filter(|m| !workspace.compiles(m)).collect();
        if !entry.copy_target(site.path(), &unused)? {
            return Ok(None);
        }
        site.write(workspace, entry)?;
        self.compile(&site, self.cargo(entry, SUBMISSION_LIMITS, until), &workspace.tool).map(Some)
    }

    /// Runs Cargo at `site`, and moves the executable to a folder of its own.
    fn compile(&self, site: &Site, cargo: Cargo, tool: &str) -> Result<Attempt> {
        let (log, built) = cargo.build(site.path(), tool)?;
        let keep = |built: PathBuf| -> Result<PathBuf> {
            let kept = tempfile::tempdir_in(self.scratch)?.keep();
            let kept = kept.join(built.file_name().unwrap_or_default());
            fs::rename(built, &kept)?;
            Ok(kept)
        };
        let lock = site.path().join("Cargo.lock");
        // The student's build script could have put anything in its place.
        let is_plain =
            fs::symlink_metadata(&lock).is_ok_and(|lock| lock.is_file() && lock.len() < 1 << 20);
        let lock = if is_plain { files::read(&lock)? } else { Vec::new() };
        Ok(Attempt { tool: built.map(keep).transpose()?, log, lock })
    }

    /// A failed build is the student's fault only if the starter still builds in the same way.
    /// `false` means that the cache is damaged; an error, that the machine cannot build.
    fn is_sound(
        &self,
        entry: &Entry,
        assignment: &Assignment,
        until: Option<Instant>,
    ) -> Result<bool> {
        if !entry.vendor_is_intact() {
            return Ok(false);
        }
        // The least change that takes the compiler and the linker.
        let mut control = build::workspace(self.starter, &Submission::default(), assignment);
        control.tool = "control".to_owned();
        let path = format!("{}/src/bin/control.rs", assignment.crate_name);
        control.files.insert(path, b"fn main() {}\n".to_vec());
        match self.attempt(entry, &control, until)? {
            Some(Attempt { tool: None, log, .. }) if log.remarks != OUT_OF_TIME => {
                Err(warming::broken_starter(&log, assignment))
            }
            outcome => Ok(outcome.is_some()),
        }
    }
}

fn stopped(reason: &str) -> Attempt {
    Attempt { tool: None, log: Log::stopped(reason.to_owned()), lock: Vec::new() }
}
