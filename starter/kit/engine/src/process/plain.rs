//! Starting a program as any other, on any system.

use std::io;
use std::process::{Child, ChildStderr, ChildStdout, Command, ExitStatus};
use std::time::Duration;

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::{Job, Launcher, Process, Usage};

/// Runs programs with all the rights of the user. Time and memory are measured for the first
/// process only.
pub struct Unconfined;

impl Launcher for Unconfined {
    fn launch(&self, _: &Job, mut command: Command) -> io::Result<Box<dyn Process>> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        Ok(Box::new(Plain { child: command.spawn()?, system: None }))
    }
}

struct Plain {
    child: Child,
    /// Made at the first measurement, which most runs are too short to reach.
    system: Option<System>,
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
        self.system = self.system.take().or_else(|| System::new().ok());
        let Some(system) = &mut self.system else { return Usage::default() };
        let pid = Pid::from_u32(self.child.id());
        let wanted = ProcessRefreshKind::nothing().without_tasks().with_cpu().with_memory();
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), true, wanted);
        system.process(pid).map_or_else(Usage::default, |process| Usage {
            cpu: Duration::from_millis(process.accumulated_cpu_time()),
            memory_bytes: process.memory(),
            ..Usage::default()
        })
    }

    fn finish(mut self: Box<Self>) -> io::Result<(ExitStatus, Usage)> {
        // This fails if the group is already empty, which is the usual case.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.child),
            rustix::process::Signal::KILL,
        );
        self.child.kill()?;
        Ok((self.child.wait()?, Usage::default()))
    }
}
