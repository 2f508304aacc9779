//! How a tool ends.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::process::ExitCode;
use std::{panic, thread};

/// Enough to walk a tree [`crate::MAX_NESTING`] deep, and to drop the deepest tree that fits in
/// [`crate::MAX_SOURCE_BYTES`]. Only the pages that are used take memory.
const STACK_BYTES: usize = 512 << 20;

/// Why a tool gives no result. Each variant holds the whole text for standard error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Exit 1: the input is not a valid program.
    Rejected(String),
    /// Exit 2: the call is wrong, or a file cannot be read or written.
    Usage(String),
    /// Exit 3: the program went wrong while it ran.
    Runtime(String),
}

impl Failure {
    /// A rejection that has no place in a source text.
    pub fn rejected(cause: impl Display) -> Self {
        Failure::Rejected(format!("error: {cause}"))
    }

    /// A wrong call.
    pub fn usage(cause: impl Display) -> Self {
        Failure::Usage(format!("error: {cause}"))
    }

    /// A run-time error that has no place in a source text.
    pub fn runtime(cause: impl Display) -> Self {
        Failure::Runtime(format!("error: {cause}"))
    }

    /// The code with which the process exits.
    pub fn exit_code(&self) -> u8 {
        match self {
            Failure::Rejected(_) => 1,
            Failure::Usage(_) => 2,
            Failure::Runtime(_) => 3,
        }
    }

    /// Writes the text to standard error. If that is closed, there is nobody left to tell.
    pub fn print(&self) {
        let _ = writeln!(io::stderr(), "{self}");
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Failure::Rejected(text) | Failure::Usage(text) | Failure::Runtime(text)) = self;
        f.write_str(text)
    }
}

impl std::error::Error for Failure {}

/// Files go through [`crate::read_bytes`] and [`crate::write_bytes`], which name the path. So a
/// bare I/O error comes from writing a result.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Failure::usage(format_args!("cannot write the output: {error}"))
    }
}

/// Runs `work` on a stack that is large enough for the deepest input.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, Failure> {
    thread::scope(|scope| {
        let builder = thread::Builder::new().name("main".to_owned()).stack_size(STACK_BYTES);
        let worker = builder.spawn_scoped(scope, work).map_err(|error| {
            let mebibytes = STACK_BYTES >> 20;
            Failure::usage(format_args!(
                "cannot reserve a stack of {mebibytes} MiB: {error}; raise `ulimit -v`"
            ))
        })?;
        Ok(worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload)))
    })
}

/// The whole of a tool's `main`: runs it, reports a failure, and gives the exit code.
pub fn run_tool(tool: impl FnOnce() -> Result<(), Failure> + Send) -> ExitCode {
    let outcome = with_large_stack(tool).flatten();
    let flushed = io::stdout().flush().map_err(Failure::from);
    match outcome.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            failure.print();
            ExitCode::from(failure.exit_code())
        }
    }
}
