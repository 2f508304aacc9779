//! Containment of student code. `docs/sandbox.md` has the threat model.

#[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod linux;

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use engine::process::{Launcher, Unconfined};
use engine::suite::Suite;

use crate::build::staff_tools;
use crate::course::Course;
use crate::staff_programs::Staff;

/// The parts of a course's folder that hold solutions or hidden cases.
const SECRET_PARTS: [&str; 7] =
    ["assignments", "mistakes", "reference", "grader", "tests", "target", ".git"];

/// The option that turns the sandbox off.
#[derive(clap::Args)]
#[group(skip)]
pub struct Options {
    /// Run student code with your rights, keeping the limits on time, memory and output
    #[arg(long)]
    pub no_sandbox: bool,
}

/// The way in which programs are started.
pub struct Containment {
    pub launcher: Box<dyn Launcher>,
    /// The protections in force, by name. There are none without the sandbox.
    pub protections: Vec<&'static str>,
    pub staff: Staff,
}

impl Options {
    /// The sandbox, tried out once. It keeps the grader, the course and what is `private` unreadable, even
    /// where they lie in a folder that programs may read. The staff tools are those for `suites`.
    pub fn open(
        &self,
        course: &Course,
        suites: &[&Suite],
        scratch: &Path,
        private: &[&Path],
    ) -> Result<Containment> {
        let (protections, launcher) = self.launcher(course, scratch, private)?;
        let staff = Staff::new(course, suites, &*launcher, scratch)?;
        Ok(Containment { launcher, protections, staff })
    }

    fn launcher(&self, course: &Course, scratch: &Path, private: &[&Path]) -> Result<Protected> {
        if self.no_sandbox {
            return Ok((Vec::new(), Box::new(Unconfined)));
        }
        let parts = course.root.iter().flat_map(|root| SECRET_PARTS.map(|part| root.join(part)));
        let others = private.iter().copied().chain([scratch]).map(Path::to_owned);
        let secrets =
            parts.chain(others).chain([env::current_exe()?]).chain(staff_tools::folder(course));
        confined(secrets.filter_map(|path| path.canonicalize().ok()).collect(), scratch).context(
            "this system cannot contain student code; use Linux 5.19 or later with Landlock on, \
             or pass --no-sandbox to run it with your own rights",
        )
    }
}

/// A launcher, with the names of its protections.
type Protected = (Vec<&'static str>, Box<dyn Launcher>);

#[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
fn confined(secrets: Vec<PathBuf>, scratch: &Path) -> Result<Protected> {
    let sandbox = linux::Sandbox::new(secrets, scratch)?;
    Ok((sandbox.protections(), Box::new(sandbox)))
}

#[cfg(not(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64"))))]
fn confined(_: Vec<PathBuf>, _: &Path) -> Result<Protected> {
    anyhow::bail!("there is no sandbox for {} on {}", env::consts::OS, env::consts::ARCH)
}
