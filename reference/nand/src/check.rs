//! Whether a program computes a formula. It tries every case, so any correct program passes.

use std::array;

use crate::eval::{self, BLOCK, Bits, TruthTable};
use crate::instruction::{Instruction, Memory, Register};
use crate::machine::Registers;
use crate::syntax::{CELLS, Cell};

const REGISTERS: [Register; 3] = [Register::A, Register::B, Register::C];

/// A memory, and registers to start from, on which `program` does not give the table's value.
pub fn counterexample(table: &TruthTable, program: &[Instruction]) -> Option<(Memory, Registers)> {
    let mut starts = vec![Registers::default()];
    for x in REGISTERS.into_iter().filter(|&x| first_value_matters(x, program)) {
        starts.extend(starts.clone().into_iter().map(|start| start.with(x, true)));
    }
    starts.into_iter().find_map(|start| {
        let mut blocks = eval::blocks().zip(table.blocks()).enumerate();
        let memory = blocks.find_map(|(block, (cells, wanted))| {
            Some(block * BLOCK + first_difference(&run(program, start, &cells), wanted)?)
        })?;
        Some((Memory(memory as u16), start))
    })
}

/// Whether `x` is read before it is written. A is read at the end.
fn first_value_matters(x: Register, program: &[Instruction]) -> bool {
    let first_use = program.iter().find_map(|instruction| match *instruction {
        Instruction::Nand(a, b, _) if a == x || b == x => Some(true),
        Instruction::Nand(_, _, z) | Instruction::Load(_, z) | Instruction::Set(z, _) => {
            (z == x).then_some(false)
        }
    });
    first_use.unwrap_or(x == Register::A)
}

fn run(program: &[Instruction], start: Registers, cells: &[Bits; CELLS]) -> Bits {
    let mut bits = REGISTERS.map(|x| eval::constant(start.get(x)));
    for instruction in program {
        match *instruction {
            Instruction::Set(z, bit) => bits[z as usize] = eval::constant(bit),
            Instruction::Load(Cell(i), z) => bits[z as usize] = cells[i],
            Instruction::Nand(x, y, z) => {
                bits[z as usize] = array::from_fn(|n| !(bits[x as usize][n] & bits[y as usize][n]));
            }
        }
    }
    bits[Register::A as usize]
}

fn first_difference(one: &Bits, other: &Bits) -> Option<usize> {
    let word = one.iter().zip(other).position(|(a, b)| a != b)?;
    Some(64 * word + (one[word] ^ other[word]).trailing_zeros() as usize)
}
