//! Three ways to run a term step by step, each closer to a real machine than the one before.
//!
//! This file has the loop that drives them all. It is the only loop: a step never takes another,
//! so a run needs no more of Rust's stack however deep the program recurses.

pub mod cek;
pub mod ck;
pub mod frame;
pub mod notation;
pub mod small;

use std::fmt::Display;
use std::io::{self, Write};

use crate::interpreter::Run;

/// The most frames in a continuation, so that endless recursion ends in a message.
pub const MAX_FRAMES: usize = 2_000_000;

/// Why there is no next state.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Fault {
    #[error(
        "no rule applies; look for a number that is called, or a function that is used as a number. \
         If the term has passed the type checker, the machine is at fault"
    )]
    Stuck,
    #[error("overflow: a sum does not fit in 64 bits")]
    Overflow,
    #[error("the continuation has over {MAX_FRAMES} frames; look for a recursion that never ends")]
    TooDeep,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

/// The result of a rule.
pub type Result<T> = std::result::Result<T, Fault>;

/// A state of an abstract machine. It displays as one line of a trace.
pub trait Machine: Display {
    /// What a run ends in.
    type Value;

    /// The value, if this is a final state.
    fn result(&self) -> Option<Self::Value>;

    /// Moves to the next state, writing what that step prints.
    fn step(&mut self, output: &mut dyn Write) -> Result<()>;
}

/// Steps from `state` to a final one.
pub fn run<M: Machine>(mut state: M, run: &mut Run) -> Result<M::Value> {
    loop {
        if let Some(trace) = &mut run.trace {
            writeln!(trace, "{state}")?;
        }
        if let Some(value) = state.result() {
            return Ok(value);
        }
        run.steps_left = run.steps_left.checked_sub(1).ok_or(Fault::OutOfSteps)?;
        state.step(run.output)?;
    }
}

fn check_depth<Frame>(frames: &[Frame]) -> Result<()> {
    if frames.len() > MAX_FRAMES { Err(Fault::TooDeep) } else { Ok(()) }
}
