//! What a program uses, and the limits that it can pass.

use std::ops::AddAssign;
use std::time::Duration;

use crate::suite::Limits;

/// What a program has used.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    /// Processor time.
    pub cpu: Duration,
    /// Resident memory.
    pub memory_bytes: u64,
    /// The size of its files.
    pub disk_bytes: u64,
    /// Processes and threads.
    pub tasks: u64,
    /// Whether it is running or wants to, and is not asleep.
    pub is_awake: bool,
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
    /// Its part of a time budget.
    Deadline,
}

impl Usage {
    pub(super) fn exceeds(&self, limits: &Limits) -> Option<Limit> {
        let checks = [
            (self.tasks > limits.tasks, Limit::Tasks),
            (self.memory_bytes > limits.memory_bytes, Limit::Memory),
            (self.disk_bytes > limits.disk_bytes, Limit::Disk),
            (self.cpu > limits.cpu, Limit::Cpu),
        ];
        checks.into_iter().find_map(|(is_over, limit)| is_over.then_some(limit))
    }
}

impl AddAssign for Usage {
    fn add_assign(&mut self, other: Usage) {
        self.cpu += other.cpu;
        self.memory_bytes += other.memory_bytes;
        self.disk_bytes += other.disk_bytes;
        self.tasks += other.tasks;
        self.is_awake |= other.is_awake;
    }
}
