//! Starting a program as any other, on any system.

use std::io;
use std::path::PathBuf;
use std::process::{Child, ChildStderr, ChildStdout, Command, ExitStatus};
use std::time::Duration;

use super::{Job, Launcher, Process, Usage};

/// Runs programs with all the rights of the user, and measures their time and memory.
pub struct Unconfined;

/// The same for a student. It also holds a program to the sandbox's limits on files and, where the
/// system tells, on threads, so that those come as no surprise.
pub struct AtHome;

impl Launcher for Unconfined {
    fn launch(&self, _: &Job, command: Command) -> io::Result<Box<dyn Process>> {
        Plain::start(command, None)
    }
}

impl Launcher for AtHome {
    fn launch(&self, job: &Job, command: Command) -> io::Result<Box<dyn Process>> {
        Plain::start(command, Some(job.folder.to_owned()))
    }
}

struct Plain {
    child: Child,
    /// Its folder, if its files and threads count.
    folder: Option<PathBuf>,
    #[cfg(not(target_os = "linux"))]
    meter: super::meter::Meter,
}

impl Plain {
    fn start(mut command: Command, folder: Option<PathBuf>) -> io::Result<Box<dyn Process>> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        Ok(Box::new(Plain {
            #[cfg(not(target_os = "linux"))]
            meter: super::meter::Meter::new(),
            child: command.spawn()?,
            folder,
        }))
    }

    /// The size of the files at the top of its folder, where a log would be.
    fn disk_bytes(&self) -> u64 {
        let files = self.folder.iter().filter_map(|folder| folder.read_dir().ok()).flatten();
        files.filter_map(|file| Some(file.ok()?.metadata().ok()?.len())).sum()
    }
}

impl Process for Plain {
    fn pipes(&mut self) -> (Option<ChildStdout>, Option<ChildStderr>) {
        (self.child.stdout.take(), self.child.stderr.take())
    }

    fn ends_within(&mut self, patience: Duration) -> io::Result<bool> {
        // The end is nearly always microseconds away, so the pauses start short.
        let mut pause = Duration::from_micros(50);
        while self.child.try_wait()?.is_none() {
            if pause > patience / 2 {
                return Ok(false);
            }
            std::thread::sleep(pause);
            pause *= 2;
        }
        Ok(true)
    }

    fn usage(&mut self) -> Usage {
        #[cfg(target_os = "linux")]
        let usage = super::procfs::usage_of(super::procfs::family_of(self.child.id()));
        #[cfg(not(target_os = "linux"))]
        let usage = self.meter.usage_of(self.child.id());
        let tasks = if self.folder.is_some() { usage.tasks } else { 0 };
        Usage { tasks, disk_bytes: self.disk_bytes(), ..usage }
    }

    fn finish(mut self: Box<Self>) -> io::Result<(ExitStatus, Usage)> {
        // This fails if the group is already empty, which is the usual case.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.child),
            rustix::process::Signal::KILL,
        );
        self.child.kill()?;
        Ok((self.child.wait()?, Usage { disk_bytes: self.disk_bytes(), ..Usage::default() }))
    }
}
