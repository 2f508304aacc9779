//! The rules of Pfx, one function for each.
//!
//! When a rule starts, its instruction is already off `self.code`. Where the stack does not fit,
//! the function returns a [`Fault`]; it never panics.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::mem;

use source::Span;

use super::{Fault, Machine};
use crate::syntax::{Instruction, InstructionKind, Op, Program};
use crate::value::{Part, Sequence, Stack, Value};

type Result<T> = std::result::Result<T, Fault>;

impl Machine {
    /// The first state: the program's code, and its arguments with the first on top.
    pub(super) fn start(program: &Program, arguments: &[i64]) -> Result<Machine> {
        todo!("machine-basics")
    }

    /// The result of the last state: the top of its stack.
    pub(super) fn result(&mut self) -> Result<Value> {
        todo!("machine-basics")
    }

    /// `push n` and `( Q )` put their value on the stack.
    pub(super) fn push(&mut self, value: Value) -> Result<()> {
        todo!("machine-basics")
    }

    /// `pop` removes the top value.
    pub(super) fn discard(&mut self) -> Result<()> {
        todo!("machine-basics")
    }

    /// `swap` exchanges the two top values.
    pub(super) fn swap(&mut self) -> Result<()> {
        todo!("machine-basics")
    }

    /// `add`, `sub`, `mul`, `div` and `rem` replace two integers by top *op* second.
    pub(super) fn arithmetic(&mut self, op: Op) -> Result<()> {
        todo!("machine-arithmetic")
    }

    /// `exec` pops a sequence, and puts it in front of the code.
    pub(super) fn exec(&mut self) -> Result<()> {
        todo!("machine-sequences")
    }

    /// `get` pops `i`, and pushes a copy of element `i` of what remains. The top is element 0.
    pub(super) fn get(&mut self) -> Result<()> {
        todo!("machine-sequences")
    }

    /// `append` pops a value `v` and a sequence `(Q)`, and pushes `(push v Q swap pop)`. The new
    /// instructions have `span`. [`Part::Splice`] includes `Q` without copying it.
    pub(super) fn append(&mut self, span: Span) -> Result<()> {
        todo!("machine-append")
    }

    /// `sel` pops an integer and two more values. It pushes the third if the integer is 0, and
    /// else the second.
    pub(super) fn sel(&mut self) -> Result<()> {
        todo!("machine-sel")
    }

    /// `pack` replaces the stack by one that holds the old stack as its only value.
    pub(super) fn pack(&mut self) -> Result<()> {
        todo!("machine-stacks")
    }

    /// `unpack` pops a packed stack, which becomes the stack. The rest is lost.
    pub(super) fn unpack(&mut self) -> Result<()> {
        todo!("machine-stacks")
    }

    /// `switch` is `unpack`, but then pushes the rest of the old stack, packed.
    pub(super) fn switch(&mut self) -> Result<()> {
        todo!("machine-stacks")
    }

    // Your own definitions go here, from the task machine-basics on.
}
