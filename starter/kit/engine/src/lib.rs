//! Reads a suite, runs its cases, judges and scores them, and words the result.
//!
//! The grader and a student's `cargo test` both run on this crate, so they cannot disagree about
//! a case. It knows no language: all of that is in the suites.

pub mod diff;
pub mod divergence;
pub mod harmless;
pub mod home;
pub mod interrupt;
pub mod judge;
pub mod mistakes;
pub mod points;
pub mod practice;
pub mod process;
pub mod report;
pub mod results;
pub mod schedule;
pub mod shell;
pub mod steps;
pub mod suite;
pub mod suspects;

/// Why there is no result. None of these is a student's fault, so none is a verdict.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A staff tool failed on a case's own input.
    #[error("{0}")]
    InvalidCase(String),
    /// A staff tool crashed, or the system refused something.
    #[error("{0}")]
    System(String),
    /// The user asked to stop.
    #[error("interrupted")]
    Interrupted,
}

impl Error {
    /// The machine's load kept `what` from running, so nothing is known of it.
    pub fn overloaded(what: &str, process::Time { wall, own }: process::Time) -> Error {
        Error::System(format!(
            "the machine is too busy: {what} got to run for only {own:.1?} of {wall:.1?}; \
             try again when less is running"
        ))
    }

    /// Names the action that an I/O error stopped.
    pub fn while_trying(action: impl std::fmt::Display) -> impl FnOnce(std::io::Error) -> Error {
        move |cause| Error::System(format!("cannot {action}: {cause}"))
    }
}
