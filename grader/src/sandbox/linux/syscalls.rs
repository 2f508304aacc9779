//! The system calls that a program may make. Any other fails as if the kernel lacked it, which C
//! libraries and runtimes know how to handle.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use libc::*;
use seccompiler::{
    BpfProgram, SeccompAction, SeccompCmpArgLen, SeccompCmpOp, SeccompCondition, SeccompFilter,
    SeccompRule,
};

/// Calls that reach only the caller's own memory, descriptors and children, or that Landlock checks.
#[rustfmt::skip]
const FREE: &[c_long] = &[
    // Descriptors.
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_preadv, SYS_pwritev,
    SYS_lseek, SYS_close, SYS_close_range, SYS_dup, SYS_dup3, SYS_pipe2, SYS_eventfd2, SYS_flock,
    SYS_ftruncate, SYS_fsync, SYS_fdatasync, SYS_sendto, SYS_recvfrom, SYS_shutdown,
    // Paths.
    SYS_newfstatat, SYS_fstat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, SYS_faccessat2,
    SYS_readlinkat, SYS_getdents64, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_mkdirat, SYS_unlinkat,
    SYS_renameat2, SYS_linkat, SYS_umask,
    // Memory.
    SYS_brk, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync, SYS_membarrier,
    // Processes and threads.
    SYS_execve, SYS_exit, SYS_exit_group, SYS_wait4, SYS_waitid, SYS_futex, SYS_set_tid_address,
    SYS_set_robust_list, SYS_rseq, SYS_sched_yield, SYS_sched_getaffinity, SYS_restart_syscall,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigtimedwait,
    SYS_sigaltstack,
    // Waiting and time.
    SYS_ppoll, SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait, SYS_nanosleep,
    SYS_clock_nanosleep, SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_setitimer,
    SYS_timer_create, SYS_timer_settime, SYS_timer_delete, SYS_timerfd_create, SYS_timerfd_settime,
    // Facts about itself and the machine.
    SYS_getpid, SYS_gettid, SYS_getppid, SYS_getpgid, SYS_getuid, SYS_geteuid, SYS_getgid,
    SYS_getegid, SYS_getgroups, SYS_getresuid, SYS_getresgid, SYS_capget, SYS_getrusage, SYS_times,
    SYS_uname, SYS_sysinfo, SYS_getcpu, SYS_getrandom,
];

/// Calls that report success and do nothing. Landlock does not check a change of mode or time, and
/// a process must stay in its group to be found. Tools would stop if these failed.
const IGNORED: &[c_long] = &[SYS_fchmod, SYS_fchmodat, SYS_utimensat, SYS_setsid, SYS_setpgid];

/// The older forms of the calls above, which only x86-64 has.
#[cfg(target_arch = "x86_64")]
#[rustfmt::skip]
mod legacy {
    use libc::*;

    pub const FREE: &[c_long] = &[
        SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_creat, SYS_mkdir, SYS_rmdir, SYS_unlink,
        SYS_rename, SYS_renameat, SYS_link, SYS_pipe, SYS_dup2, SYS_poll, SYS_select, SYS_pause,
        SYS_epoll_create, SYS_epoll_wait, SYS_fork, SYS_vfork, SYS_arch_prctl, SYS_time, SYS_alarm,
        SYS_getpgrp, SYS_getrlimit,
    ];
    pub const IGNORED: &[c_long] = &[SYS_chmod];
    pub const OPEN: &[c_long] = &[SYS_open];
}

#[cfg(not(target_arch = "x86_64"))]
mod legacy {
    pub const FREE: &[libc::c_long] = &[libc::SYS_renameat];
    pub const IGNORED: &[libc::c_long] = &[];
    pub const OPEN: &[libc::c_long] = &[];
}

const SIGNALS: &[c_long] = &[SYS_kill, SYS_tkill, SYS_tgkill];

/// Holds if the bits `mask` of argument number `index` are `value`.
type Test = (u8, c_int, c_int);

/// The filter. Signals can be sent only if something else keeps them among the job's processes.
pub fn filter(signals_stay_inside: bool) -> Result<BpfProgram> {
    let signals = SIGNALS.iter().filter(|_| signals_stay_inside);
    let free = FREE.iter().chain(legacy::FREE).chain(signals);
    let ignored = IGNORED.iter().chain(legacy::IGNORED).map(|&call| (call, Vec::new())).collect();
    // A program of seccompiler's has one action for its calls, and ends with that for all others.
    // Going on to a second program there costs less than installing two.
    let mut program = compile(ignored, SeccompAction::Errno(0))?;
    program.pop();
    program.extend(allow_in_runs(&free.map(|&call| call as u32).collect()));
    program.extend(compile(conditional().into_iter().collect(), SeccompAction::Allow)?);
    Ok(program)
}

/// Code that allows `calls`, and goes on for any other. The architecture must have been checked.
/// The kernel tries a new filter on every call, so one test for each run of numbers saves much of
/// the time that a step takes to start.
fn allow_in_runs(calls: &BTreeSet<u32>) -> BpfProgram {
    let instruction =
        |code: u32, k, jt, jf| seccompiler::sock_filter { code: code as u16, jt, jf, k };
    // The number of the call is the first word of the filter's data.
    let mut program = vec![instruction(BPF_LD | BPF_W | BPF_ABS, 0, 0, 0)];
    for run in Vec::from_iter(calls).chunk_by(|&&one, &&next| one + 1 == next) {
        program.extend([
            instruction(BPF_JMP | BPF_JGT | BPF_K, *run[run.len() - 1], 2, 0),
            instruction(BPF_JMP | BPF_JGE | BPF_K, *run[0], 0, 1),
            instruction(BPF_RET | BPF_K, SECCOMP_RET_ALLOW, 0, 0),
        ]);
    }
    program
}

/// Calls that are allowed if one of their tests holds.
fn conditional() -> Vec<(c_long, Vec<Test>)> {
    let one_of = |index, values: &[c_int]| values.iter().map(|&value| (index, !0, value)).collect();
    // Before Landlock 3, a file that may only be read could be emptied by opening it.
    let no_blind_truncation =
        |flags| vec![(flags, O_TRUNC, 0), (flags, O_ACCMODE, O_WRONLY), (flags, O_ACCMODE, O_RDWR)];
    let namespaces = CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC;
    let escapes = namespaces | CLONE_NEWUTS | CLONE_NEWCGROUP | CLONE_PARENT;
    let terminal_queries = [TCGETS, TIOCGWINSZ, FIONBIO, FIONREAD, FIOCLEX, FIONCLEX];
    let descriptor_flags = [F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL];
    let mut calls = vec![
        (SYS_openat, no_blind_truncation(2)),
        // Its flags are in memory for `clone3`, which is why that is not allowed.
        (SYS_clone, vec![(0, escapes, 0)]),
        // Shared memory without a file can be kept out of a process's resident size.
        (SYS_mmap, vec![(3, MAP_SHARED, 0), (3, MAP_ANONYMOUS, 0)]),
        // A datagram socket could send to any address, even if it was made as one of a pair.
        (SYS_socketpair, vec![(1, 0xF, SOCK_STREAM), (1, 0xF, SOCK_SEQPACKET)]),
        // Other commands can direct a signal at any process, or change a file's attributes.
        (SYS_fcntl, one_of(1, &[&descriptor_flags[..], &[F_GETLK, F_SETLK, F_SETLKW]].concat())),
        (SYS_ioctl, one_of(1, &terminal_queries.map(|request| request as c_int))),
        (SYS_prctl, one_of(0, &[PR_SET_NAME, PR_GET_NAME])),
        // Process 0 is the caller.
        (SYS_prlimit64, one_of(0, &[0])),
    ];
    calls.extend(legacy::OPEN.iter().map(|&open| (open, no_blind_truncation(1))));
    calls
}

fn compile(calls: BTreeMap<c_long, Vec<Test>>, listed: SeccompAction) -> Result<BpfProgram> {
    let rule = |(index, mask, value): Test| {
        let comparison = SeccompCmpOp::MaskedEq((mask as u32).into());
        let test = SeccompCondition::new(
            index,
            SeccompCmpArgLen::Dword,
            comparison,
            (value as u32).into(),
        )?;
        SeccompRule::new(vec![test])
    };
    let mut rules = BTreeMap::new();
    for (call, tests) in calls {
        rules.insert(call, tests.into_iter().map(rule).collect::<Result<_, _>>()?);
    }
    let other = SeccompAction::Errno(ENOSYS as u32);
    Ok(SeccompFilter::new(rules, other, listed, std::env::consts::ARCH.try_into()?)?.try_into()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether `program` allows `call`, by the rules of classic BPF.
    fn allows(program: &BpfProgram, call: u32) -> bool {
        let mut at = 1;
        while let Some(it) = program.get(at) {
            let holds = match u32::from(it.code) {
                0x06 => return it.k == 0x7fff_0000,
                0x25 => call > it.k,
                0x35 => call >= it.k,
                code => panic!("unknown instruction {code:#x}"),
            };
            at += 1 + usize::from(if holds { it.jt } else { it.jf });
        }
        false
    }

    #[test]
    fn runs_allow_just_the_listed_calls() {
        let calls = FREE.iter().chain(legacy::FREE).map(|&call| call as u32).collect();
        let program = allow_in_runs(&calls);
        for call in (0..1000).chain([0x4000_0001, u32::MAX]) {
            assert_eq!(allows(&program, call), calls.contains(&call), "{call}");
        }
    }
}
