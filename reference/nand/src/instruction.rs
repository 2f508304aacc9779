//! The instructions of the machine, its memory, and how both are written.

use std::fmt::{self, Display};
use std::str::FromStr;

use crate::syntax::{CELLS, Cell};

/// One of the three registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "they have no other names")]
pub enum Register {
    A,
    B,
    C,
}

/// One instruction. The register that it writes comes last, except in `Set`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// `Sxb`, as in `SA1`: sets register `x` to the bit `b`.
    Set(Register, bool),
    /// `Lix`, as in `L12B`: loads cell `i` into register `x`.
    Load(Cell, Register),
    /// `Nxyz`, as in `NABC`: puts `x` nand `y` in `z`.
    Nand(Register, Register, Register),
}

/// The sixteen bits of the memory. Bit `i` of the number is cell `i`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Memory(pub u16);

impl Memory {
    /// `M(i)`
    pub fn get(self, Cell(cell): Cell) -> bool {
        self.0 >> cell & 1 == 1
    }
}

/// Bits from cell 0 on. The cells that are left out are 0.
impl FromStr for Memory {
    type Err = String;

    fn from_str(bits: &str) -> Result<Memory, String> {
        if bits.len() > CELLS || bits.contains(|c| c != '0' && c != '1') {
            return Err(format!("write up to {CELLS} bits, each 0 or 1, starting with cell 0"));
        }
        Ok(Memory(bits.chars().rev().fold(0, |rest, bit| rest << 1 | u16::from(bit == '1'))))
    }
}

impl Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Instruction::Set(x, bit) => write!(f, "S{x:?}{}", u8::from(bit)),
            Instruction::Load(Cell(i), x) => write!(f, "L{i}{x:?}"),
            Instruction::Nand(x, y, z) => write!(f, "N{x:?}{y:?}{z:?}"),
        }
    }
}
