//! Measuring a process where there is no `/proc`: on macOS and Windows.

use std::time::{Duration, Instant};

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::Usage;

/// These systems do not tell whether a process wants to run, so one that has not for this long is
/// taken to be asleep.
const STALL: Duration = Duration::from_millis(250);

/// Measures one process, without its children.
pub struct Meter {
    start: Instant,
    /// Made at the first measurement, which most runs are too short to reach.
    system: Option<System>,
    /// The processor time, and when it last changed.
    progress: Option<(Duration, Instant)>,
}

impl Meter {
    /// For a process that starts now.
    pub fn new() -> Meter {
        Meter { start: Instant::now(), system: None, progress: None }
    }

    pub fn usage_of(&mut self, id: u32) -> Usage {
        self.system = self.system.take().or_else(|| System::new().ok());
        let Some(system) = &mut self.system else { return Usage::default() };
        let pid = Pid::from_u32(id);
        let wanted = ProcessRefreshKind::nothing().without_tasks().with_cpu().with_memory();
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), true, wanted);
        let Some(process) = system.process(pid) else { return Usage::default() };
        // Wine gives the time of the process that asks. The clock bounds that, and for a program
        // of one thread it bounds the true time too.
        let cpu = Duration::from_millis(process.accumulated_cpu_time()).min(self.start.elapsed());
        self.progress.take_if(|(before, _)| *before != cpu);
        let (_, since) = self.progress.get_or_insert((cpu, Instant::now()));
        let is_awake = since.elapsed() < STALL;
        Usage { cpu, memory_bytes: process.memory(), is_awake, ..Usage::default() }
    }
}
