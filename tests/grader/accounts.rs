//! The ways in which an instructor may be logged in: as root or not, with user namespaces or not.

use std::collections::BTreeMap;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;
use std::{env, thread};

use seccompiler::{BpfProgram, SeccompAction, SeccompFilter};

use crate::support::{Desk, Run};

const NOBODY: u32 = 65534;

/// One of those ways.
#[derive(Clone, Copy, Debug)]
pub struct Account {
    pub root: bool,
    pub namespaces: bool,
}

impl Account {
    /// All four when the tests run as root, and otherwise the two of an ordinary user.
    pub fn all() -> Vec<Account> {
        let users = [true, false].into_iter().filter(|&root| !root || is_root());
        users
            .flat_map(|root| [true, false].map(|namespaces| Account { root, namespaces }))
            .collect()
    }

    /// Runs `command`, with everything on `desk` open to this account, so that only the sandbox
    /// can stand in a program's way.
    pub fn run(self, desk: &Desk, command: &mut Command) -> Run {
        desk.shell("mkdir -p tmp; chmod -R a+rwX .");
        command.env("TMPDIR", desk.path("tmp"));
        if is_root() && !self.root {
            desk.shell(&format!("chown -R {NOBODY} ."));
            command.uid(NOBODY).gid(NOBODY).env("HOME", desk.path(""));
        }
        run_without(if self.namespaces { &[] } else { &[libc::SYS_unshare] }, command)
    }
}

fn is_root() -> bool {
    rustix::process::geteuid().is_root()
}

/// Runs `command` as on a system that forbids these calls. A filter binds one thread and all that
/// it starts.
pub fn run_without(calls: &[i64], command: &mut Command) -> Run {
    let rules: BTreeMap<_, _> = calls.iter().map(|&call| (call, Vec::new())).collect();
    let (refuse, arch) = (SeccompAction::Errno(libc::EPERM as u32), env::consts::ARCH.try_into());
    let filter = SeccompFilter::new(rules, SeccompAction::Allow, refuse, arch.unwrap()).unwrap();
    let run = || {
        seccompiler::apply_filter(&BpfProgram::try_from(filter).unwrap()).unwrap();
        command.output().unwrap().into()
    };
    thread::scope(|scope| scope.spawn(run).join().unwrap())
}

/// The grader and the toolchain, installed side by side where every account can run them.
pub struct Installation(Desk);

impl Installation {
    pub fn new() -> Installation {
        let desk = Desk::new();
        desk.shell(&format!(
            "put() {{ cp -al \"$@\" 2>/dev/null || cp -af --remove-destination \"$@\"; }}
             chmod 755 .; mkdir bin lib; rust=$(rustc --print sysroot)
             put '{}' \"$rust/bin/cargo\" \"$rust/bin/rustc\" bin
             put \"$rust\"/lib/*.so* \"$rust/lib/rustlib\" lib",
            env!("CARGO_BIN_EXE_grader")
        ));
        Installation(desk)
    }

    /// Has the compiler link with the system's GNU ld, as it does on most platforms.
    pub fn use_gnu_ld(&self) {
        let flag = if cfg!(target_arch = "x86_64") { "-Clinker-features=-lld" } else { "" };
        let wrapper = format!("#!/bin/sh\nexec \"$0-real\" {flag} \"$@\"\n");
        self.0
            .write("wrapper", wrapper)
            .shell("mv bin/rustc bin/rustc-real; install wrapper bin/rustc");
    }

    pub fn grader(&self) -> PathBuf {
        self.0.path("bin/grader")
    }

    /// `grader run` on `desk`, with `args`, a variable and descriptor 9 for programs to look for.
    pub fn command(&self, desk: &Desk, args: &[&str]) -> Command {
        let mut command = Command::new("/bin/sh");
        command.args(["-c", "exec \"$@\" 9</dev/null", "sh"]).arg(self.grader());
        command.args(["run", "--course", "course", "--format", "json"]).args(args);
        command.env("PATH", format!("{}:/usr/bin:/bin", self.0.path("bin").display()));
        command.env("GRADER_CACHE_DIR", desk.path("cache")).env("MARKER", "1");
        command.env_remove("LD_LIBRARY_PATH").env_remove("CARGO_HOME").current_dir(desk.path(""));
        command
    }
}
