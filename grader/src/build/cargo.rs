//! One offline `cargo build` in a folder of its own.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Result, bail};
use engine::process::{self, End, Finished, Job, Launcher};
use engine::schedule::default_jobs;
use engine::suite::Limits;
use engine::{harmless, judge};

use super::Toolchain;

/// What the build of a submission may use, over all of its processes.
pub const SUBMISSION_LIMITS: Limits = Limits {
    cpu: Duration::from_secs(180),
    wall: Duration::from_secs(900),
    memory_bytes: 4 << 30,
    output_bytes: 8 << 20,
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

/// A lint is never a reason for a zero.
pub const RUSTFLAGS: &str = "--cap-lints=warn";

/// More compilers at once would make the memory that a build needs depend on the machine.
const MAX_JOBS: usize = 4;

/// How many of the compiler's errors a report shows. Later ones often follow from these.
const ERRORS_SHOWN: usize = 3;

/// What Cargo says when the machine, and not the code, stopped a build.
const MACHINE_TROUBLE: [&str; 3] =
    ["No space left on device", "Disk quota exceeded", "(signal: 9, SIGKILL"];

/// How Cargo is run.
pub struct Cargo<'a> {
    pub toolchain: &'a Toolchain,
    pub launcher: &'a dyn Launcher,
    /// The sources of the offered dependencies.
    pub vendor: &'a Path,
    pub limits: Limits,
    /// Whether the compiler keeps what a next build in the same folder could use.
    pub incremental: bool,
}

/// What a build has to say.
pub struct Log {
    /// Why it failed, if it did.
    pub error: Option<String>,
    /// The compiler's first warning.
    pub first_warning: Option<String>,
}

impl Cargo<'_> {
    /// Builds the executable `name` of the workspace in `folder`, or all for `*`. Cargo chooses
    /// features for the whole workspace, so that its crates share one build of each dependency.
    pub fn build(&self, folder: &Path, name: &str) -> Result<Log> {
        let start = Instant::now();
        let mut finished = self.run(folder, name)?;
        // Each round gets past at least one build script, unless the student's code is making new
        // ones. The clock ends that.
        while !finished.end.is_success()
            && start.elapsed() < self.limits.wall
            && make_build_scripts_executable(folder)
        {
            finished = self.run(folder, name)?;
        }
        let error = match finished.end {
            end if end.is_success() => None,
            End::Status(_) => Some(errors(&finished, folder)?),
            End::Exceeded(limit) => {
                Some(format!("the build {}", judge::over_limit(limit, &self.limits).1))
            }
        };
        Ok(Log { error, first_warning: messages(&finished.stdout, "warning").next() })
    }

    fn run(&self, folder: &Path, name: &str) -> Result<Finished> {
        let vendor = toml_edit::Value::from(self.vendor.to_string_lossy().as_ref());
        let vendor = format!("source.offered.directory={vendor}");
        let manifest = folder.join("Cargo.toml").to_string_lossy().into_owned();
        let jobs = default_jobs().get().min(MAX_JOBS).to_string();
        let args = [
            ["build", "--release"],
            ["--workspace", "--color=never"],
            ["--offline", "--quiet"],
            ["--manifest-path", &manifest],
            ["--bin", name],
            ["--jobs", &jobs],
            ["--message-format", "json"],
            ["--config", "source.crates-io.replace-with='offered'"],
            ["--config", &vendor],
        ];
        let toolchain =
            ["bin", "lib", "lib64", "libexec"].map(|part| self.toolchain.sysroot.join(part));
        let job = Job {
            program: &self.toolchain.cargo,
            args: args.as_flattened().iter().map(Into::into).collect(),
            env: vec![
                ("CARGO_HOME", folder.join(".home").into()),
                ("CARGO_TARGET_DIR", folder.join("target").into()),
                ("CARGO_INCREMENTAL", u8::from(self.incremental).to_string().into()),
                ("GRADED", "1".into()),
                ("RUSTC", self.toolchain.rustc.clone().into()),
                ("RUSTFLAGS", RUSTFLAGS.into()),
            ],
            folder,
            start_in: Path::new(super::toolchain::NEUTRAL_FOLDER),
            readable: &[&toolchain[..], &[self.vendor.to_owned()]].concat(),
            limits: self.limits,
        };
        Ok(process::run(self.launcher, &job)?)
    }
}

/// What to tell the student of a failed build.
fn errors(finished: &Finished, folder: &Path) -> Result<String> {
    let compiler: String = messages(&finished.stdout, "error").take(ERRORS_SHOWN).collect();
    let text = compiler + &String::from_utf8_lossy(&finished.stderr);
    let shown = text.replace(&format!("{}/", folder.display()), "");
    let shown = harmless::excerpt(shown.as_bytes(), 60);
    // A line that starts with a number quotes the student's source.
    let mut own_words =
        text.lines().filter(|line| !line.trim_start().starts_with(char::is_numeric));
    if own_words.any(|line| MACHINE_TROUBLE.iter().any(|trouble| line.contains(trouble))) {
        bail!("the machine seems to be out of disk or memory; free some, or set TMPDIR:\n{shown}");
    }
    Ok(shown)
}

/// The compiler's messages of one level, as it would print them.
fn messages(json_lines: &[u8], level: &str) -> impl Iterator<Item = String> {
    json_lines.split(|&byte| byte == b'\n').filter_map(move |line| {
        let message =
            serde_json::from_slice::<serde_json::Value>(line).ok()?.get_mut("message")?.take();
        message["rendered"].as_str().filter(|_| message["level"] == level).map(str::to_owned)
    })
}

/// The executable `tool` that a build left in `folder`.
pub fn executable(folder: &Path, tool: &str) -> Option<PathBuf> {
    let path = folder.join("target/release").join(format!("{tool}{}", env::consts::EXE_SUFFIX));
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
    let builds = fs::read_dir(folder.join("target/release/build")).into_iter().flatten().flatten();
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
