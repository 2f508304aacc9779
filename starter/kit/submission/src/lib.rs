//! The rules by which a submission is read and built.
//!
//! The grader, `cargo test` and `cargo pack` all go through this crate, so they cannot disagree
//! about what builds. Each brings only its own way to start Cargo.

pub mod build;
pub mod files;
pub mod intake;
mod manifests;
pub mod packed;
pub mod starter;

/// A wrong call, an invalid course, or a submission that cannot be graded as it is.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(pub String);

/// An error that is a [`Refusal`].
#[macro_export]
macro_rules! refusal {
    ($($message:tt)*) => { anyhow::Error::new($crate::Refusal(format!($($message)*))) };
}
