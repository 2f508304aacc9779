//! What a new process does to itself before it becomes the program.

use std::os::fd::OwnedFd;
use std::{fs, io};

use engine::suite::Limits;
use landlock::RulesetCreated;
use rustix::fs::Mode;
use rustix::process::{self, Gid, Resource, Rlimit, Signal, Uid};
use rustix::thread::{self, CapabilitiesSecureBits, CapabilitySet, CapabilitySets};
use seccompiler::BpfProgram;

use super::raw;

/// Above the ids of people and containers. A job's user id is this plus its process id.
const FIRST_JOB_ID: u32 = 0x7000_0000;

/// Who a program runs as. That decides whose processes the kernel's limit on them counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Identity {
    /// A user of its own. Root needs this, since the limit does not bind root.
    OwnUser,
    /// The grader's user, in a user namespace of its own.
    Namespace,
    /// Just the grader's user.
    Shared,
}

impl Identity {
    /// Those that may work here, best first.
    pub fn candidates() -> Vec<Identity> {
        // The grader must still be able to kill another user's processes and clear their files.
        let needed = CapabilitySet::KILL | CapabilitySet::FOWNER | CapabilitySet::DAC_OVERRIDE;
        match thread::capabilities(None) {
            Ok(own) if own.effective.contains(needed) => vec![Identity::OwnUser, Identity::Shared],
            _ if process::geteuid().is_root() => vec![Identity::Shared],
            _ => vec![Identity::Namespace, Identity::Shared],
        }
    }
}

/// Everything that is needed in the new process, where nothing may allocate.
pub struct Setup<'f> {
    identity: Identity,
    rlimits: [(Resource, u64); 6],
    ruleset: OwnedFd,
    filter: &'f BpfProgram,
}

impl<'f> Setup<'f> {
    /// The grader judges the limits by measuring. These are backstops a little beyond them.
    pub fn new(
        identity: Identity,
        limits: &Limits,
        ruleset: RulesetCreated,
        filter: &'f BpfProgram,
    ) -> io::Result<Self> {
        let tasks = match identity {
            // The user's other work counts too, and may grow meanwhile.
            Identity::Shared => tasks_on_the_machine()? + 8 * limits.tasks,
            Identity::OwnUser | Identity::Namespace => 2 * limits.tasks,
        };
        let rlimits = [
            (Resource::Cpu, limits.cpu.as_secs() + 2),
            (Resource::Fsize, limits.disk_bytes + 1),
            (Resource::Nproc, tasks),
            (Resource::Nofile, 1024),
            // The usual size, so that deep recursion fares alike on every machine.
            (Resource::Stack, 8 << 20),
            // 0 would still start the system's crash reporter.
            (Resource::Core, 1),
        ];
        // A ruleset that the kernel would not enforce has no descriptor.
        let ruleset = Option::from(ruleset).ok_or(rustix::io::Errno::NOTSUP)?;
        Ok(Setup { identity, rlimits, ruleset, filter })
    }

    /// Confines the calling process for good. It makes only system calls.
    pub fn apply(&self) -> io::Result<()> {
        process::setsid()?;
        process::umask(Mode::from_raw_mode(0o022));
        self.take_identity()?;
        for (resource, wanted) in self.rlimits {
            let limit =
                Some(process::getrlimit(resource).maximum.map_or(wanted, |most| most.min(wanted)));
            process::setrlimit(resource, Rlimit { current: limit, maximum: limit })?;
        }
        // A change of user clears this, so it comes after.
        process::set_parent_process_death_signal(Some(Signal::KILL))?;
        raw::close_inherited_on_exec()?;
        thread::set_no_new_privs(true)?;
        raw::enforce_ruleset(&self.ruleset)?;
        seccompiler::apply_filter(self.filter).map_err(|_| io::Error::last_os_error())
    }

    /// Of root's privileges only that of ignoring file modes is kept, or a toolchain in a private
    /// home folder would be out of reach. Landlock still decides what can be opened.
    fn take_identity(&self) -> io::Result<()> {
        let kept = thread::capabilities(None)?.effective & CapabilitySet::DAC_OVERRIDE;
        match self.identity {
            Identity::OwnUser => {
                let id = FIRST_JOB_ID + process::getpid().as_raw_pid().unsigned_abs();
                thread::set_capabilities_secure_bits(CapabilitiesSecureBits::NO_SETUID_FIXUP)?;
                thread::set_thread_groups(&[])?;
                thread::set_thread_gid(Gid::from_raw(id))?;
                thread::set_thread_uid(Uid::from_raw(id))?;
            }
            Identity::Namespace => raw::enter_user_namespace()?,
            Identity::Shared => {}
        }
        let sets = CapabilitySets { effective: kept, permitted: kept, inheritable: kept };
        thread::set_capabilities(None, sets)?;
        if self.identity == Identity::OwnUser {
            thread::configure_capability_in_ambient_set(kept, true)?;
        }
        Ok(())
    }
}

/// The fourth field of `/proc/loadavg` is `running/all`.
fn tasks_on_the_machine() -> io::Result<u64> {
    let load = fs::read_to_string("/proc/loadavg")?;
    let all = load.split_once('/').and_then(|(_, rest)| rest.split(' ').next()?.parse().ok());
    all.ok_or_else(|| io::Error::other("cannot make sense of /proc/loadavg"))
}
