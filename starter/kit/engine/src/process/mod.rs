//! Running one program under limits. Every student process starts here.

mod capture;
mod pipes;
mod plain;

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{ChildStderr, ChildStdout, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub use plain::Unconfined;

use crate::suite::Limits;
use crate::{Error, interrupt};
use capture::Capture;

/// How often a running program is measured.
const TICK: Duration = Duration::from_millis(10);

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

/// What a program has used.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    /// Processor time.
    pub cpu: Duration,
    /// Resident memory.
    pub memory_bytes: u64,
    /// What it has written.
    pub disk_bytes: u64,
    /// Processes and threads.
    pub tasks: u64,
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

/// A limit that a program passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// Processor time.
    Cpu,
    /// Time on the clock.
    Wall,
    /// Memory.
    Memory,
    /// Output.
    Output,
    /// Files.
    Disk,
    /// Processes and threads.
    Tasks,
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

/// All that a run leaves.
#[derive(Debug)]
pub struct Finished {
    /// How it ended.
    pub end: End,
    /// Its output, up to the limit.
    pub stdout: Vec<u8>,
    /// Its messages, up to the limit.
    pub stderr: Vec<u8>,
}

/// Runs `job` to its end or to a limit.
pub fn run(launcher: &dyn Launcher, job: &Job) -> Result<Finished, Error> {
    interrupt::check()?;
    let failed = |cause| Error::while_trying(format_args!("run {}", job.program.display()))(cause);
    let mut process = launcher.launch(job, command(job)).map_err(failed)?;
    let watched = Capture::start(process.pipes(), job.limits.output_bytes)
        .and_then(|mut capture| Ok((watch(&mut *process, &mut capture, &job.limits)?, capture)));
    // This comes before any error is passed on, so that no process is left behind.
    let (status, usage) = process.finish().map_err(failed)?;
    interrupt::check()?;
    let (stopped_by, mut capture) = watched.map_err(failed)?;
    capture.drain().map_err(failed)?;
    let overflowed = capture.has_overflowed();
    let [stdout, stderr] = capture.into_streams();
    let exceeded =
        overflowed.then_some(Limit::Output).or(stopped_by).or(usage.exceeds(&job.limits));
    Ok(Finished { end: exceeded.map_or(End::Status(status), End::Exceeded), stdout, stderr })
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

/// Waits until the process ends, passes a limit, or the user asks to stop.
fn watch(
    process: &mut dyn Process,
    capture: &mut Capture,
    limits: &Limits,
) -> io::Result<Option<Limit>> {
    let start = Instant::now();
    let mut next_measurement = TICK;
    loop {
        let patience = if capture.wait(TICK)? { Duration::ZERO } else { TICK };
        if capture.has_overflowed() || process.ends_within(patience)? || interrupt::check().is_err()
        {
            return Ok(None);
        }
        let elapsed = start.elapsed();
        if elapsed >= next_measurement {
            next_measurement = elapsed + TICK / 2;
            let late = (elapsed > limits.wall).then_some(Limit::Wall);
            if let Some(limit) = process.usage().exceeds(limits).or(late) {
                return Ok(Some(limit));
            }
        }
    }
}

impl Usage {
    fn exceeds(&self, limits: &Limits) -> Option<Limit> {
        let checks = [
            (self.tasks > limits.tasks, Limit::Tasks),
            (self.memory_bytes > limits.memory_bytes, Limit::Memory),
            (self.disk_bytes > limits.disk_bytes, Limit::Disk),
            (self.cpu > limits.cpu, Limit::Cpu),
        ];
        checks.into_iter().find_map(|(is_over, limit)| is_over.then_some(limit))
    }
}
