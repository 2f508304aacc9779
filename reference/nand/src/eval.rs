//! What a formula means: its value on each of the 65,536 memories.

use std::array;

use crate::instruction::Memory;
use crate::syntax::{CELLS, Cell, Connective, Formula};

/// How many memories are tried at once.
pub const BLOCK: usize = 4096;

/// One bit for each memory of a block, so that one `&` of the processor serves 64 of them.
pub type Bits = [u64; BLOCK / 64];

/// The value of a formula on every memory.
pub struct TruthTable(Vec<Bits>);

impl TruthTable {
    /// The table of `formula`.
    pub fn of(formula: &Formula) -> TruthTable {
        TruthTable(blocks().map(|cells| eval(formula, &cells)).collect())
    }

    /// The formula's value on `memory`.
    pub fn get(&self, Memory(memory): Memory) -> bool {
        let memory = usize::from(memory);
        self.0[memory / BLOCK][memory % BLOCK / 64] >> (memory % 64) & 1 == 1
    }

    pub(crate) fn blocks(&self) -> &[Bits] {
        &self.0
    }
}

/// For each block of memories, in order, what each cell holds in them.
pub(crate) fn blocks() -> impl Iterator<Item = [Bits; CELLS]> {
    let word = |first: usize, cell: usize| {
        (0..64).fold(0, |word, lane| word | (((first + lane) >> cell & 1) as u64) << lane)
    };
    let block = move |first| array::from_fn(|cell| array::from_fn(|n| word(first + 64 * n, cell)));
    (0..1 << CELLS).step_by(BLOCK).map(block)
}

/// The same bit for every memory.
pub(crate) fn constant(bit: bool) -> Bits {
    [if bit { u64::MAX } else { 0 }; _]
}

fn eval(formula: &Formula, cells: &[Bits; CELLS]) -> Bits {
    match formula {
        Formula::Constant(bit) => constant(*bit),
        Formula::Variable(Cell(cell)) => cells[*cell],
        Formula::Binary(connective, left, right) => {
            let (left, right) = (eval(left, cells), eval(right, cells));
            match connective {
                Connective::And => array::from_fn(|n| left[n] & right[n]),
                Connective::Or => array::from_fn(|n| left[n] | right[n]),
            }
        }
    }
}
