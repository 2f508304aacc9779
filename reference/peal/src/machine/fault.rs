//! Why the machine cannot go on.

use std::io;

use super::stack::MAX_CELLS;
use crate::code::Descriptor;
use crate::value::ValueError;

/// A fault. Of code that is rightly translated, only the last four can be had.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Fault {
    #[error("the cell {cell} is outside the stack, whose descriptor is {current}")]
    OutsideStack { cell: Descriptor, current: Descriptor },
    #[error("the cell {0} is in the header of its frame; a frame's own cells start at 2")]
    Header(Descriptor),
    #[error("{0} is read, but nothing has been stored in it")]
    Unset(String),
    #[error("[{change}] frees more than the top frame has: the descriptor is {current}")]
    Underflow { change: i64, current: Descriptor },
    #[error("popto {target} does not lead down the stack, whose descriptor is {current}")]
    BadPopTo { target: Descriptor, current: Descriptor },
    #[error("there is no frame {frame}: the descriptor is {current}")]
    NoFrame { frame: usize, current: Descriptor },
    #[error("frame {frame} has no argument {wanted}: they count from 1, and there are {count}")]
    NoArgument { frame: usize, count: usize, wanted: usize },
    #[error("the program stops with the descriptor {0}, and not (0, 0): cells were never freed")]
    NotEmpty(Descriptor),
    #[error("this label is not defined")]
    UndefinedLabel,
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error("the stack has over {MAX_CELLS} cells; look for a recursion that never ends")]
    Overflow,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}
