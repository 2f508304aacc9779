//! One offline `cargo build` in a folder of its own.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Result, bail};
use engine::process::{self, End, Finished, Job, Launcher, Limit, Terms};
use engine::suite::Limits;
use engine::{harmless, judge};
use submission::build::{CARGO_BUILD, CARGO_VARIABLES, Log};

use super::cache::Entry;
use super::toolchain::{NEUTRAL_FOLDER, Toolchain};
use super::{OUT_OF_TIME, site};

/// What the build of a submission may use, over all of its processes.
pub const SUBMISSION_LIMITS: Limits = Limits {
    cpu: Duration::from_secs(180),
    wall: Duration::from_secs(900),
    memory_bytes: 4 << 30,
    output_bytes: 64 << 20,
    disk_bytes: 1 << 30,
    tasks: 512,
};

/// The same for the course's dependencies, which a slow machine must be able to build too.
pub const DEPENDENCY_LIMITS: Limits = Limits {
    cpu: Duration::from_secs(3600),
    wall: Duration::from_secs(7200),
    disk_bytes: 8 << 30,
    ..SUBMISSION_LIMITS
};

/// What Cargo says when the machine, and not the code, stopped a build.
const MACHINE_TROUBLE: [&str; 3] =
    ["No space left on device", "Disk quota exceeded", "(signal: 9, SIGKILL"];

/// How Cargo is run.
pub struct Cargo<'a> {
    pub toolchain: &'a Toolchain,
    pub launcher: &'a dyn Launcher,
    pub entry: &'a Entry,
    pub limits: Limits,
    /// When the time budget stops it.
    pub until: Option<Instant>,
    /// How many compilers may run at once.
    pub jobs: NonZeroUsize,
}

impl Cargo<'_> {
    /// Builds the executable `name` of the workspace in `folder`, and gives it if that succeeds.
    pub fn build(&self, folder: &Path, name: &str) -> Result<(Log, Option<PathBuf>)> {
        let start = Instant::now();
        let mut finished = self.run(folder, name)?;
        // Each round gets past at least one build script, unless the student's code is making new
        // ones. The clock ends that.
        while matches!(finished.end, End::Status(status) if !status.success())
            && start.elapsed() < self.limits.wall
            && (make_build_scripts_executable(folder) || forget_after_crash(folder, &finished))
        {
            finished = self.run(folder, name)?;
        }
        let log = match finished.end {
            End::Status(_) => Log::read(&finished.stdout, &finished.stderr, folder),
            End::Exceeded(limit)
                if finished.was_held_up
                    || limit == Limit::Deadline && finished.time.is_starved() =>
            {
                return Err(engine::Error::overloaded("the build", finished.time).into());
            }
            End::Exceeded(Limit::Deadline) => Log::stopped(OUT_OF_TIME.to_owned()),
            End::Exceeded(limit) => {
                Log::stopped(format!("the build {}", judge::over_limit(limit, &self.limits).1))
            }
        };
        if !finished.end.is_success() && MACHINE_TROUBLE.iter().any(|words| log.mentions(words)) {
            let said = harmless::excerpt(log.remarks.as_bytes(), 20);
            bail!(
                "the machine seems to be out of disk or memory; free some, or set TMPDIR:\n{said}"
            );
        }
        Ok((log, finished.end.is_success().then(|| executable(folder, name)).flatten()))
    }

    fn run(&self, folder: &Path, name: &str) -> Result<Finished> {
        let vendor = self.entry.vendor();
        let offered = toml_edit::Value::from(vendor.to_string_lossy().as_ref());
        let offered = format!("source.offered.directory={offered}");
        let manifest = folder.join("Cargo.toml").to_string_lossy().into_owned();
        let jobs = self.jobs.to_string();
        let args = [
            ["--offline", "--quiet"],
            ["--manifest-path", &manifest],
            ["--bin", name],
            ["--jobs", &jobs],
            ["--config", "source.crates-io.replace-with='offered'"],
            ["--config", &offered],
            // Each submission gets a copy of the built build scripts and macros.
            ["--config", "profile.dev.strip=true"],
        ];
        let mut env = vec![
            ("CARGO_HOME", folder.join(".home").into()),
            ("CARGO_TARGET_DIR", folder.join("target").into()),
            ("CARGO_ENCODED_RUSTFLAGS", self.flags().join("\x1F").into()),
            ("RUSTC", self.toolchain.rustc.clone().into()),
        ];
        env.extend(CARGO_VARIABLES.map(|(name, value)| (name, value.into())));
        let toolchain =
            ["bin", "lib", "lib64", "libexec"].map(|part| self.toolchain.sysroot.join(part));
        let job = Job {
            program: &self.toolchain.cargo,
            args: CARGO_BUILD.iter().chain(args.as_flattened()).map(Into::into).collect(),
            env,
            folder,
            start_in: Path::new(NEUTRAL_FOLDER),
            readable: &[&toolchain[..], &[vendor]].concat(),
            limits: self.limits,
        };
        Ok(process::run_on(Terms { until: self.until, ..Terms::default() }, self.launcher, &job)?)
    }

    /// A lint is never a reason for a zero. For the others, see [`site`].
    fn flags(&self) -> Vec<String> {
        let sites = site::all_in(&self.entry.index.temporary);
        let remaps = sites.map(|site| format!("--remap-path-prefix={}=", site.display()));
        remaps.chain(["--cap-lints=warn".to_owned()]).collect()
    }
}

/// If the compiler crashed, what it kept of the starter may be the cause. Removes that, and tells
/// whether it is worth trying again.
fn forget_after_crash(folder: &Path, finished: &Finished) -> bool {
    let log = Log::read(&finished.stdout, &finished.stderr, folder);
    let crashed =
        ["internal compiler error", "compiler unexpectedly panicked"].map(|w| log.mentions(w));
    let kept = folder.join("target/debug/incremental");
    let forgotten = kept.with_file_name("forgotten");
    crashed.contains(&true) && !forgotten.exists() && fs::rename(kept, forgotten).is_ok()
}

/// The executable `tool` that a build left in `folder`.
fn executable(folder: &Path, tool: &str) -> Option<PathBuf> {
    let path = folder.join("target/debug").join(format!("{tool}{}", env::consts::EXE_SUFFIX));
    is_plain_file(&path).then(|| make_executable(&path)).map(|_| path)
}

/// Without the sandbox, a build can put a link to some other program anywhere on the way. Scratch
/// folders have canonical paths.
fn is_plain_file(path: &Path) -> bool {
    path.canonicalize().is_ok_and(|real| real == path && real.is_file())
}

/// GNU ld makes its output executable with `chmod`, which the sandbox ignores. So the grader does
/// it, and tells whether there was anything to do.
fn make_build_scripts_executable(folder: &Path) -> bool {
    let builds = fs::read_dir(folder.join("target/debug/build")).into_iter().flatten().flatten();
    let scripts = builds.map(|build| build.path().join("build-script-build"));
    scripts.filter(|script| is_plain_file(script) && make_executable(script)).count() > 0
}

#[cfg(unix)]
fn make_executable(file: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    let lacks_mode = file.metadata().is_ok_and(|found| found.permissions().mode() & 0o100 == 0);
    lacks_mode && fs::set_permissions(file, fs::Permissions::from_mode(0o755)).is_ok()
}

#[cfg(not(unix))]
fn make_executable(_: &Path) -> bool {
    false
}
