//! Calls that no crate offers safely.

#![allow(unsafe_code)]

use std::io;
use std::mem::MaybeUninit;
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::time::Duration;

use rustix::process::Pid;
use rustix::thread::UnshareFlags;

/// Marks every descriptor but the standard three to be closed by `exec`.
pub fn close_inherited_on_exec() -> io::Result<()> {
    // SAFETY: the call takes no pointer, and only sets a flag, so each descriptor stays valid.
    let result =
        unsafe { libc::syscall(libc::SYS_close_range, 3, u32::MAX, libc::CLOSE_RANGE_CLOEXEC) };
    if result == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

/// Confines the calling thread to a Landlock ruleset. The `landlock` crate would drop it in doing so.
pub fn enforce_ruleset(ruleset: &OwnedFd) -> io::Result<()> {
    // SAFETY: the call takes no pointer.
    let result = unsafe { libc::syscall(libc::SYS_landlock_restrict_self, ruleset.as_raw_fd(), 0) };
    if result == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

/// Moves the calling process, which must have one thread, to a new user namespace.
pub fn enter_user_namespace() -> io::Result<()> {
    // SAFETY: `unshare` is unsafe only with the flag that splits the table of descriptors.
    Ok(unsafe { rustix::thread::unshare_unsafe(UnshareFlags::NEWUSER) }?)
}

/// What the kernel counted for a process and the children that it waited for.
pub struct Totals {
    pub cpu: Duration,
    pub peak_memory_bytes: u64,
}

/// Waits for the next child in the process group `group`, or gives `None` if there is none left.
pub fn reap(group: Pid) -> io::Result<Option<(i32, ExitStatus, Totals)>> {
    loop {
        let (mut status, mut usage) = (0, MaybeUninit::zeroed());
        // SAFETY: both pointers are to live values of the types that the call writes.
        let pid = unsafe {
            libc::wait4(-group.as_raw_pid(), &mut status, libc::__WALL, usage.as_mut_ptr())
        };
        if pid > 0 {
            // SAFETY: `rusage` is all integers, so it is valid when zeroed or filled in.
            return Ok(Some((
                pid,
                ExitStatus::from_raw(status),
                totals(unsafe { usage.assume_init() }),
            )));
        }
        let error = io::Error::last_os_error();
        match error.raw_os_error() {
            Some(libc::EINTR) => {}
            Some(libc::ECHILD) => return Ok(None),
            _ => return Err(error),
        }
    }
}

/// The same for the grader itself.
pub fn own_totals() -> Totals {
    let mut usage = MaybeUninit::zeroed();
    // SAFETY: the pointer is to a `rusage`, which is valid when zeroed or filled in.
    totals(unsafe {
        libc::getrusage(libc::RUSAGE_SELF, usage.as_mut_ptr());
        usage.assume_init()
    })
}

fn totals(usage: libc::rusage) -> Totals {
    let time = |time: libc::timeval| {
        Duration::from_secs(time.tv_sec.unsigned_abs())
            + Duration::from_micros(time.tv_usec.unsigned_abs())
    };
    let cpu = time(usage.ru_utime) + time(usage.ru_stime);
    Totals { cpu, peak_memory_bytes: usage.ru_maxrss.unsigned_abs() << 10 }
}

/// The process group of `pid`: -1 if it has gone, and 0 for a thread of the kernel, which the
/// safe wrapper does not expect.
pub fn group_of(pid: Pid) -> i32 {
    // SAFETY: the call takes no pointer and changes nothing.
    unsafe { libc::getpgid(pid.as_raw_pid()) }
}
