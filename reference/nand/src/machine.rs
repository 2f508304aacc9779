//! The one-bit machine.
//!
//! It has three registers `R` and a memory `M` that it can only read. A program `P` has no jumps:
//! each instruction runs once, in order, and the result is what register A then holds. One step
//! is written `M ⊢ R, P → R′, P′`.

use std::fmt::{self, Display};

use crate::instruction::{Instruction, Memory, Register};

/// `R`: the bit in each register. The machine starts with zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Registers([bool; 3]);

impl Registers {
    /// `R(x)`
    pub fn get(self, x: Register) -> bool {
        self.0[x as usize]
    }

    /// `R{x ↦ bit}`: the same registers, but for `x`.
    #[must_use]
    pub fn with(mut self, x: Register, bit: bool) -> Registers {
        self.0[x as usize] = bit;
        self
    }
}

impl Display for Registers {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, c] = self.0.map(u8::from);
        write!(f, "A={a} B={b} C={c}")
    }
}

/// The registers after one instruction.
pub fn step(memory: Memory, registers: Registers, instruction: Instruction) -> Registers {
    // task: machine
    match instruction {
        // M ⊢ R, Sxb P → R{x ↦ b}, P
        Instruction::Set(x, bit) => registers.with(x, bit),
        // M ⊢ R, Lix P → R{x ↦ M(i)}, P
        Instruction::Load(i, x) => registers.with(x, memory.get(i)),
        // M ⊢ R, Nxyz P → R{z ↦ R(x) nand R(y)}, P
        Instruction::Nand(x, y, z) => registers.with(z, !(registers.get(x) && registers.get(y))),
    }
    // end task
}
