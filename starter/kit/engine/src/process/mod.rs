//! Running one program under limits. Every student process starts here.

mod capture;
mod messages;
#[cfg(not(target_os = "linux"))]
mod meter;
mod pipes;
mod plain;
#[cfg(target_os = "linux")]
pub mod procfs;
mod usage;
mod watch;

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{ChildStderr, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::RwLock;
use std::time::{Duration, Instant};

pub use plain::{AtHome, Unconfined};
pub use usage::{Limit, Usage};
pub use watch::Time;

use crate::suite::Limits;
use crate::{Error, interrupt};
use capture::Capture;
use messages::Messages;

/// Every running program shares this, and one that runs alone has it to itself.
static MACHINE: RwLock<()> = RwLock::new(());

/// Where programs look for others.
const SYSTEM_PATH: &str = "/usr/local/bin:/usr/bin:/bin";

/// One run of a program.
pub struct Job<'a> {
    /// The executable.
    pub program: &'a Path,
    /// Its arguments.
    pub args: Vec<OsString>,
    /// Variables to set, beyond the few that every job has.
    pub env: Vec<(&'a str, OsString)>,
    /// Its own folder, which is all that it needs to write.
    pub folder: &'a Path,
    /// Its working folder.
    pub start_in: &'a Path,
    /// What it needs to read, beyond its folder, its executable and the system's libraries.
    pub readable: &'a [PathBuf],
    /// What it may use.
    pub limits: Limits,
}

/// The circumstances of a run.
#[derive(Clone, Copy, Default)]
pub struct Terms<'a> {
    /// When it is stopped, whatever its limits.
    pub until: Option<Instant>,
    /// Whether no other program may run meanwhile. Its limit on the clock then leaves out the time
    /// for which the machine holds it up.
    pub alone: bool,
    /// The file in which its messages may name a line.
    pub input: &'a str,
}

/// A way to start programs: plainly, or in a sandbox.
pub trait Launcher: Sync {
    /// Starts `command`, which is made from `job`.
    fn launch(&self, job: &Job, command: Command) -> io::Result<Box<dyn Process>>;
}

/// A program that has started.
pub trait Process {
    /// Its standard output and error. They can be taken once.
    fn pipes(&mut self) -> (Option<ChildStdout>, Option<ChildStderr>);
    /// Whether the first process has ended, or does so within `patience`.
    fn ends_within(&mut self, patience: Duration) -> io::Result<bool>;
    /// What it uses now.
    fn usage(&mut self) -> Usage;
    /// Kills whatever is left of it. Gives the status, and as much as is known of the total use.
    fn finish(self: Box<Self>) -> io::Result<(ExitStatus, Usage)>;
}

/// How a program ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// By itself, within its limits.
    Status(ExitStatus),
    /// Over a limit.
    Exceeded(Limit),
}

impl End {
    /// Whether it exited with 0, within its limits.
    pub fn is_success(self) -> bool {
        matches!(self, End::Status(status) if status.success())
    }
}

/// The exit code of a Rust program that panics.
pub(crate) const PANIC: i32 = 101;

/// A panic or a signal, also as a shell reports one (128 and up) or as Windows does.
pub fn is_crash(status: ExitStatus) -> bool {
    status.code().is_none_or(|code| code == PANIC || !(0..128).contains(&code) && code != 255)
}

/// All that a run leaves.
#[derive(Debug)]
pub struct Finished {
    /// How it ended.
    pub end: End,
    /// Its output, up to the limit.
    pub stdout: Vec<u8>,
    /// The start and the end of its messages.
    pub stderr: Vec<u8>,
    /// How long its messages were.
    pub stderr_bytes: u64,
    /// How long it ran.
    pub time: Time,
    /// Whether it ran out of time on the clock through the machine's load, and not its own doing.
    pub was_held_up: bool,
}

/// Runs `job` to its end or to a limit.
pub fn run(launcher: &dyn Launcher, job: &Job) -> Result<Finished, Error> {
    run_on(Terms::default(), launcher, job)
}

/// The same, on certain `terms`.
pub fn run_on(terms: Terms, launcher: &dyn Launcher, job: &Job) -> Result<Finished, Error> {
    let _turn = (terms.alone.then(|| MACHINE.write()), (!terms.alone).then(|| MACHINE.read()));
    interrupt::check()?;
    let failed = |cause| Error::while_trying(format_args!("run {}", job.program.display()))(cause);
    let limits = &job.limits;
    let mut process = launcher.launch(job, command(job)).map_err(failed)?;
    let capture = Capture::start(process.pipes(), limits.output_bytes, Messages::new(terms.input));
    let watched = capture.and_then(|mut capture| {
        Ok((watch::watch(&mut *process, &mut capture, limits, &terms)?, capture))
    });
    // This comes before any error is passed on, so that no process is left behind.
    let (status, usage) = process.finish().map_err(failed)?;
    interrupt::check()?;
    let ((stopped_by, time), mut capture) = watched.map_err(failed)?;
    capture.drain().map_err(failed)?;
    let overflowed = capture.has_overflowed().then_some(Limit::Output);
    let exceeded = overflowed.or(stopped_by).or(usage.exceeds(limits));
    Ok(Finished {
        end: exceeded.map_or(End::Status(status), End::Exceeded),
        stdout: capture.output,
        stderr_bytes: capture.messages.total(),
        stderr: capture.messages.into_text(),
        time,
        was_held_up: exceeded == Some(Limit::Wall) && time.own < limits.wall * 3 / 4,
    })
}

fn command(job: &Job) -> Command {
    let mut command = Command::new(job.program);
    // Windows programs cannot start without some of their environment.
    if cfg!(unix) {
        command.env_clear().env("PATH", SYSTEM_PATH).env("LANG", "C.UTF-8");
        command.env("HOME", job.folder).env("TMPDIR", job.folder);
    }
    command.env_remove("RUST_BACKTRACE").envs(job.env.iter().cloned());
    command.args(&job.args).current_dir(job.start_in);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}
