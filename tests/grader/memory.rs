//! The peak memory of a command.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

/// The most memory, in MiB, at any of 20 looks a second.
#[derive(Debug, Default)]
pub struct Peak {
    /// Of the command's own process.
    pub own: u64,
    /// Of that and all that descend from it, together.
    pub all: u64,
    /// The same, with no process counted above a step's limit. How far one overshoots that depends
    /// on what else the machine is doing.
    pub within_limits: u64,
}

/// The default limit of a step.
const STEP_MB: u64 = 512;

/// Runs `command`, which must succeed.
pub fn peak(command: &mut Command) -> Peak {
    let (mut child, mut peak) = (command.stdout(Stdio::null()).spawn().unwrap(), Peak::default());
    while child.try_wait().unwrap().is_none() {
        let processes: BTreeMap<u32, (u32, u64)> = fs::read_dir("/proc")
            .unwrap()
            .flatten()
            .filter_map(|entry| look(entry.file_name().to_str()?))
            .collect();
        let descends = |id: u32| {
            std::iter::successors(Some(id), |id| Some(processes.get(id)?.0))
                .any(|id| id == child.id())
        };
        let tree = processes.iter().filter(|(id, _)| descends(**id));
        let sizes: Vec<u64> = tree.map(|(_, (_, kibibytes))| kibibytes >> 10).collect();
        peak.all = peak.all.max(sizes.iter().sum());
        peak.within_limits =
            peak.within_limits.max(sizes.iter().map(|&size| size.min(STEP_MB)).sum());
        peak.own =
            peak.own.max(processes.get(&child.id()).map_or(0, |(_, kibibytes)| kibibytes >> 10));
        thread::sleep(Duration::from_millis(50));
    }
    assert!(child.wait().unwrap().success(), "{command:?}");
    peak
}

/// A process, with its parent and its resident memory.
fn look(id: &str) -> Option<(u32, (u32, u64))> {
    let id = id.parse().ok()?;
    let status = fs::read_to_string(format!("/proc/{id}/status")).ok()?;
    let field = |name| {
        status.lines().find_map(|line| {
            line.strip_prefix(name)?.split_whitespace().next()?.parse::<u64>().ok()
        })
    };
    Some((id, (field("PPid:")? as u32, field("VmRSS:").unwrap_or(0))))
}
