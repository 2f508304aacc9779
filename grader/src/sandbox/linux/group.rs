//! A confined program and all that it starts. None of them can leave the process group, so the
//! group is what is measured and killed.

use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{ChildStderr, ChildStdout, ExitStatus};
use std::time::Duration;
use std::{fs, io};

use engine::process::{Process, Usage, procfs};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{self, Pid, PidfdFlags, Signal};

use super::folder::Folder;
use super::raw;
use super::spawn::Leader;

/// A running process group.
pub struct Group {
    leader: Leader,
    folder: Folder,
}

impl Group {
    pub fn new(leader: Leader, folder: &Path) -> Group {
        Group { leader, folder: Folder::new(folder) }
    }

    fn id(&self) -> Pid {
        self.leader.id
    }
}

impl Process for Group {
    fn pipes(&mut self) -> (Option<ChildStdout>, Option<ChildStderr>) {
        (self.leader.stdout.take(), self.leader.stderr.take())
    }

    /// The leader is not reaped yet, so that its id cannot go to another group before the kill.
    fn ends_within(&mut self, patience: Duration) -> io::Result<bool> {
        let leader = process::pidfd_open(self.id(), PidfdFlags::empty())?;
        match poll(&mut [PollFd::new(&leader, PollFlags::IN)], patience.try_into().ok().as_ref()) {
            Err(Errno::INTR) => Ok(false),
            ready => Ok(ready? > 0),
        }
    }

    fn usage(&mut self) -> Usage {
        let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
        let pids =
            entries.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?));
        let members = pids.filter(|&pid| raw::group_of(pid) == self.id().as_raw_pid());
        // Ids come in order, so children come after their parents.
        let usage = procfs::usage_of(members.map(|pid| pid.as_raw_pid().unsigned_abs()));
        Usage { disk_bytes: usage.disk_bytes.saturating_add(self.folder.recent_size()), ..usage }
    }

    fn finish(self: Box<Self>) -> io::Result<(ExitStatus, Usage)> {
        // The kernel signals a whole group at once, so no fork can outrun this.
        process::kill_process_group(self.id(), Signal::KILL)?;
        let (mut usage, mut leader_status) = (Usage::default(), None);
        while let Some((pid, status, totals)) = raw::reap(self.id())? {
            usage.cpu += totals.cpu;
            usage.memory_bytes = usage.memory_bytes.max(totals.peak_memory_bytes);
            usage.tasks += 1;
            leader_status = leader_status.or((pid == self.id().as_raw_pid()).then_some(status));
        }
        // A process starts in the grader's memory, and its peak includes that. So a peak
        // says something about the program only if the grader itself never got near it.
        if usage.memory_bytes <= 2 * raw::own_totals().peak_memory_bytes {
            usage.memory_bytes = 0;
        }
        let status = leader_status.ok_or_else(|| io::Error::other("its process was lost"))?;
        usage.disk_bytes = self.folder.size();
        // This signal is for a file that would have passed the limit, and so was never written.
        if status.signal() == Some(Signal::XFSZ.as_raw()) {
            usage.disk_bytes = u64::MAX;
        }
        Ok((status, usage))
    }
}
