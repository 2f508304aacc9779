//! Starting a confined program without copying the grader.
//!
//! `Command` can confine a child only after a `fork`, which takes time for each page of the grader's
//! memory: more than most programs need to run. This child borrows that memory until its `exec`, as
//! one of `posix_spawn` does.

#![allow(unsafe_code)]

use std::convert::Infallible;
use std::ffi::{CString, OsStr, c_char, c_int, c_void};
use std::fs::File;
use std::io::{self, Read};
use std::mem::MaybeUninit;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::{ChildStderr, ChildStdout, Command};
use std::{iter, ptr};

use rustix::process::{self, Pid, WaitOptions};
use rustix::stdio;

use super::child::Setup;

/// The child's stack, in the 16-byte units to which a stack is aligned.
const STACK_UNITS: usize = (64 << 10) / size_of::<u128>();

/// A program that has started, as the leader of a process group.
pub struct Leader {
    pub id: Pid,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
}

/// All that the child reads.
struct Orders<'a> {
    setup: &'a Setup<'a>,
    folder: CString,
    /// Both lists end with a null pointer. The first argument is the program's path.
    args: Vec<*const c_char>,
    variables: Vec<*const c_char>,
    streams: [OwnedFd; 3],
    /// Takes the number of an error. A successful `exec` closes it.
    failure: OwnedFd,
}

/// Starts `command` under `setup`, with no input, and no variables but those that it sets.
pub fn spawn(command: &Command, setup: &Setup) -> io::Result<Leader> {
    let args = iter::once(command.get_program()).chain(command.get_args()).map(c_string);
    let variables = command
        .get_envs()
        .filter_map(|(name, value)| Some(c_string(&[name, value?].join(OsStr::new("=")))));
    let (args, variables): (Vec<_>, Vec<_>) =
        (args.collect::<io::Result<_>>()?, variables.collect::<io::Result<_>>()?);
    let ((stdout, output), (stderr, messages)) = (io::pipe()?, io::pipe()?);
    let (mut report, failure) = io::pipe()?;
    let id = start(Orders {
        setup,
        folder: c_string(command.get_current_dir().unwrap_or(Path::new(".")).as_os_str())?,
        args: pointers(&args),
        variables: pointers(&variables),
        streams: [File::open("/dev/null")?.into(), output.into(), messages.into()],
        failure: failure.into(),
    })?;
    let mut code = [0; size_of::<i32>()];
    if report.read_exact(&mut code).is_ok() {
        process::waitpid(Some(id), WaitOptions::empty())?;
        return Err(io::Error::from_raw_os_error(i32::from_ne_bytes(code)));
    }
    let (stdout, stderr) = (OwnedFd::from(stdout).into(), OwnedFd::from(stderr).into());
    Ok(Leader { id, stdout: Some(stdout), stderr: Some(stderr) })
}

fn start(orders: Orders) -> io::Result<Pid> {
    let mut stack = [MaybeUninit::<u128>::uninit(); STACK_UNITS];
    let (top, argument) = (stack.as_mut_ptr_range().end, ptr::from_ref(&orders).cast_mut());
    let flags = libc::CLONE_VM | libc::CLONE_VFORK | libc::SIGCHLD;
    // SAFETY: this thread waits until the child calls `exec` or exits, so `stack` and `orders` outlive
    // its use of them. The child only makes system calls: it takes no lock, and neither allocates nor
    // drops. It shares no descriptors or signal handlers, and the grader's handlers only set a flag.
    let id = unsafe { libc::clone(child, top.cast(), flags, argument.cast()) };
    Pid::from_raw(id.max(0)).ok_or_else(io::Error::last_os_error)
}

extern "C" fn child(orders: *mut c_void) -> c_int {
    // SAFETY: `start` passes its live `Orders`.
    let orders = unsafe { &*orders.cast::<Orders>() };
    let Err(error) = become_program(orders);
    let code = error.raw_os_error().unwrap_or(libc::EINVAL);
    let _ = rustix::io::write(&orders.failure, &code.to_ne_bytes());
    libc::EXIT_FAILURE
}

fn become_program(orders: &Orders) -> io::Result<Infallible> {
    let [input, output, messages] = &orders.streams;
    stdio::dup2_stdin(input)?;
    stdio::dup2_stdout(output)?;
    stdio::dup2_stderr(messages)?;
    process::chdir(orders.folder.as_c_str())?;
    // SAFETY: this installs no handler. Rust ignores the signal, and a program would inherit that.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
    orders.setup.apply()?;
    // SAFETY: both lists point to live strings, and end with a null pointer.
    unsafe { libc::execvpe(orders.args[0], orders.args.as_ptr(), orders.variables.as_ptr()) };
    Err(io::Error::last_os_error())
}

fn c_string(text: &OsStr) -> io::Result<CString> {
    Ok(CString::new(text.as_bytes())?)
}

fn pointers(strings: &[CString]) -> Vec<*const c_char> {
    strings.iter().map(|string| string.as_ptr()).chain([ptr::null()]).collect()
}
