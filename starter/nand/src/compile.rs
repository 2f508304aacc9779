//! The compiler from formulas to the one-bit machine.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use crate::eval::TruthTable;
use crate::instruction::Instruction::{self, Load, Nand, Set};
use crate::instruction::Memory;
use crate::instruction::Register::{self, A, B, C};
use crate::syntax::{CELLS, Cell, Connective, Formula};

/// A program that leaves the value of `formula` in register A, on every memory and whatever the
/// registers start with.
pub fn compile(formula: &Formula) -> Vec<Instruction> {
    todo!("compiler")
}

// Your own definitions go here, from the task compiler on.
