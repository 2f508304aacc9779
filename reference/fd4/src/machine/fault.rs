//! How a run goes wrong.

use std::fmt::{self, Display};
use std::io;

use super::MAX_STACK;
use crate::bytecode::{Address, Op};

/// Why no rule applies to a state. Correctly compiled code can only overflow or reach a limit.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Fault {
    #[error("expected a natural on the stack")]
    ExpectedNat,
    #[error("expected a closure on the stack")]
    ExpectedClosure,
    #[error("expected a natural or a closure on the stack")]
    ExpectedValue,
    #[error("expected a return address on the stack, just below the result")]
    ExpectedReturnAddress,
    #[error("the environment has too few variables")]
    ShortEnvironment,
    #[error("overflow: the result does not fit in 64 bits")]
    Overflow,
    #[error("no instruction starts here; look at the last jump, call or return")]
    NoInstruction,
    #[error("the stack has over {MAX_STACK} entries; look for a recursion that never ends")]
    StackOverflow,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

/// A fault, and where in the code it happened.
#[derive(Debug)]
pub struct RunError {
    /// The address of the instruction.
    pub at: Address,
    /// The instruction, if there is one.
    pub instruction: Option<Op>,
    /// What went wrong.
    pub fault: Fault,
}

impl Display for RunError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(op) = self.instruction {
            write!(f, "{op} ")?;
        }
        write!(f, "at word {}: {}", self.at, self.fault)
    }
}

impl std::error::Error for RunError {}
