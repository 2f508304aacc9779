//! The grader's exit codes.

use std::io::Write;
use std::process::ExitCode;

use engine::report::RED;
pub use submission::{Refusal, refusal};

/// How a command that did its work ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Exit 0: graded, whatever the score.
    Done,
    /// Exit 1: below `--fail-under`, or a check found a fault.
    Faulty,
    /// Exit 3: some of a class is not graded.
    Incomplete,
}

/// Reports an error, and gives the exit code. A [`Refusal`] is exit 2. Any other error is the
/// grader's own failure, which is exit 3.
pub fn code(result: anyhow::Result<Outcome>) -> ExitCode {
    let error = match result {
        Ok(Outcome::Done) => return ExitCode::SUCCESS,
        Ok(Outcome::Faulty) => return ExitCode::from(1),
        Ok(Outcome::Incomplete) => return ExitCode::from(3),
        Err(error) => error,
    };
    let (code, advice) = match error.downcast_ref() {
        _ if engine::interrupt::check().is_err() => (130, ""),
        _ if error.is::<Refusal>() => (2, ""),
        Some(engine::Error::InvalidCase(_)) => (2, "\nMend that case in its suite."),
        _ => (3, "\nThe grader itself failed, so there is no grade."),
    };
    let message = format!("{error:#}");
    let message = message.trim_start_matches("error: ");
    let _ = writeln!(anstream::stderr(), "{RED}error:{RED:#} {message}{advice}");
    ExitCode::from(code)
}
