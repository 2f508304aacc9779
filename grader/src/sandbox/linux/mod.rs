//! The sandbox on Linux. No part of it needs a privilege or a namespace.
//!
//! | Module | Keeps a program from |
//! |---|---|
//! | [`paths`] | reading and writing files that are not its own (Landlock) |
//! | [`syscalls`] | the network, other processes, and leaving its process group (seccomp) |
//! | [`child`] | privileges, and a burst faster than the grader can measure (rlimits) |
//! | [`group`] | passing its limits, and outliving its run |

mod child;
mod folder;
mod group;
mod paths;
mod raw;
mod spawn;
mod syscalls;

use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use child::{Identity, Setup};
use engine::process::{self, Job, Launcher, Process};
use engine::suite::Limits;
use group::Group;
use paths::Paths;
use seccompiler::BpfProgram;

/// Starts programs in confinement.
pub struct Sandbox {
    paths: Paths,
    identity: Identity,
    filter: BpfProgram,
}

impl Sandbox {
    /// The strongest sandbox that works here. Each kind is tried, since what a container forbids
    /// cannot be asked.
    pub fn new(secrets: Vec<PathBuf>, scratch: &Path) -> Result<Sandbox> {
        // Orphans become the grader's children, so that it can wait until all are gone.
        rustix::process::set_child_subreaper(Some(rustix::process::getpid()))?;
        let paths = Paths::new(secrets).context("the kernel lacks Landlock 2")?;
        let mut failure = anyhow!("no way to run it");
        for identity in Identity::candidates() {
            let signals_stay_inside = paths.scopes_signals() || identity == Identity::OwnUser;
            let filter = syscalls::filter(signals_stay_inside)?;
            let sandbox = Sandbox { paths: paths.clone(), identity, filter };
            match sandbox.try_out(scratch) {
                Ok(()) => return Ok(sandbox),
                Err(error) => failure = error,
            }
        }
        Err(failure)
    }

    /// The protections in force.
    pub fn protections(&self) -> Vec<&'static str> {
        let identity = match self.identity {
            Identity::OwnUser => Some("own user"),
            Identity::Namespace => Some("user namespace"),
            Identity::Shared => None,
        };
        ["landlock", "seccomp", "rlimits", "subreaper"].into_iter().chain(identity).collect()
    }

    /// A shell must run, write in its folder, and fail to read a file beside it.
    fn try_out(&self, scratch: &Path) -> Result<()> {
        let (folder, outside) =
            (tempfile::tempdir_in(scratch)?, tempfile::NamedTempFile::new_in(scratch)?);
        let (time, bytes) = (Duration::from_secs(60), 1 << 30);
        let job = Job {
            program: Path::new("/bin/sh"),
            args: vec!["-c".into(), "true > own && ! true < \"$0\"".into(), outside.path().into()],
            env: Vec::new(),
            folder: folder.path(),
            start_in: folder.path(),
            readable: &[],
            limits: Limits {
                cpu: time,
                wall: time,
                memory_bytes: bytes,
                output_bytes: bytes,
                disk_bytes: bytes,
                tasks: 8,
            },
        };
        let end = process::run(self, &job)?.end;
        ensure!(end.is_success(), "its trial ended with {end:?}");
        Ok(())
    }
}

impl Launcher for Sandbox {
    fn launch(&self, job: &Job, command: Command) -> io::Result<Box<dyn Process>> {
        let ruleset = self.paths.ruleset(job).map_err(io::Error::other)?;
        let setup = Setup::new(self.identity, &job.limits, ruleset, &self.filter)?;
        Ok(Box::new(Group::new(spawn::spawn(&command, &setup)?, job.folder)))
    }
}
