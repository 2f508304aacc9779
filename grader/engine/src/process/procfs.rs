//! Measuring processes on Linux, alike for the grader and for a student's `cargo test`.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::Usage;

/// A process that has written no more than this is not worth a look at its open files.
const FEW_BYTES: u64 = 1 << 20;

/// What `processes` use together. Of their files, only those count that no folder lists. A parent
/// must come before its children, so that one that is reaped meanwhile is not counted twice.
pub fn usage_of(processes: impl IntoIterator<Item = u32>) -> Usage {
    let mut total = Usage::default();
    processes.into_iter().filter_map(usage_of_one).for_each(|usage| total += usage);
    total
}

/// `first` and the processes that descend from it.
pub fn family_of(first: u32) -> Vec<u32> {
    let mut family = vec![first];
    let mut next = 0;
    while let Some(&parent) = family.get(next) {
        for thread in threads_of(parent) {
            let children = fs::read_to_string(thread.join("children")).unwrap_or_default();
            family.extend(children.split_whitespace().filter_map(|id| id.parse::<u32>().ok()));
        }
        next += 1;
    }
    family
}

/// What one process uses, with the time and the writes of the children that it has waited for.
fn usage_of_one(id: u32) -> Option<Usage> {
    let stat = Stat::read(Path::new(&format!("/proc/{id}")))?;
    let ticks = stat.number(14)? + stat.number(15)? + stat.number(16)? + stat.number(17)?;
    let (threads, pages) = (stat.number(20)?, stat.number(24)?);
    let is_awake = |thread: PathBuf| Stat::read(&thread).is_some_and(|stat| stat.is_awake());
    Some(Usage {
        cpu: Duration::from_millis(ticks * 1000 / rustix::param::clock_ticks_per_second()),
        memory_bytes: match pages {
            0 if threads > 1 => memory_of_threads(id),
            _ => pages * rustix::param::page_size() as u64,
        },
        disk_bytes: match field(format!("/proc/{id}/io"), "wchar:") {
            Some(written) if written > FEW_BYTES => unlisted_bytes(id).min(written),
            _ => 0,
        },
        tasks: threads,
        is_awake: stat.is_awake() || threads > 1 && threads_of(id).any(is_awake),
    })
}

/// The size of the files that a process has deleted but keeps open.
fn unlisted_bytes(id: u32) -> u64 {
    let of_thread = |thread: PathBuf| {
        let open = fs::read_dir(thread.join("fd")).into_iter().flatten().flatten();
        let files = open.filter_map(|descriptor| fs::metadata(descriptor.path()).ok());
        files.filter(|file| file.is_file() && file.nlink() == 0).map(|file| file.len()).sum()
    };
    threads_of(id).map(of_thread).max().unwrap_or(0)
}

/// The fields of a `stat` file, from the third.
struct Stat(String);

impl Stat {
    fn read(folder: &Path) -> Option<Stat> {
        let stat = fs::read(folder.join("stat")).ok()?;
        // The program chooses its name, which ends at the last parenthesis.
        let after_name = str::from_utf8(stat.rsplit(|&byte| byte == b')').next()?).ok()?;
        Some(Stat(after_name.trim_start().to_owned()))
    }

    /// Numbered as in proc_pid_stat(5).
    fn number(&self, field: usize) -> Option<u64> {
        self.0.split(' ').nth(field - 3)?.parse().ok()
    }

    /// One that waits for a disk, or that was stopped, is held up by the machine.
    fn is_awake(&self) -> bool {
        !self.0.starts_with(['S', 'Z', 'X'])
    }
}

fn threads_of(id: u32) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(format!("/proc/{id}/task")).into_iter().flatten().flatten().map(|t| t.path())
}

/// A process whose first thread has ended shows its memory only through the others.
fn memory_of_threads(id: u32) -> u64 {
    threads_of(id).find_map(|thread| field(thread.join("status"), "VmRSS:")).unwrap_or(0) << 10
}

/// The number after `label` in a file of `/proc`.
fn field(path: impl AsRef<Path>, label: &str) -> Option<u64> {
    let text = String::from_utf8_lossy(&fs::read(path).ok()?).into_owned();
    text.lines().find_map(|line| line.strip_prefix(label)?.split_whitespace().next()?.parse().ok())
}
