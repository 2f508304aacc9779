//! What a formula means: its value on each of the 65,536 memories.

use std::array;

use crate::instruction::Memory;
use crate::syntax::{CELLS, Cell, Connective, Formula};

/// How many memories are tried at once.
pub const BLOCK: usize = 16_384;

/// One bit for each memory of a block, so that one `&` of the processor serves 64 of them.
pub type Bits = [u64; BLOCK / 64];

/// The value of a formula on every memory.
pub struct TruthTable(Vec<Bits>);

impl TruthTable {
    /// The table of `formula`.
    pub fn of(formula: &Formula) -> TruthTable {
        let value = |cells| {
            let mut out = constant(false);
            eval(formula, &cells, &mut out);
            out
        };
        TruthTable(blocks().map(value).collect())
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

/// Leaves the value in `out`. Working in place spares a copy of a whole block at each node.
fn eval(formula: &Formula, cells: &[Bits; CELLS], out: &mut Bits) {
    match formula {
        Formula::Constant(bit) => *out = constant(*bit),
        Formula::Variable(Cell(cell)) => *out = cells[*cell],
        Formula::Binary(connective, left, right) => match (&**left, &**right) {
            (Formula::Variable(Cell(cell)), other) | (other, Formula::Variable(Cell(cell))) => {
                eval(other, cells, out);
                combine(*connective, out, &cells[*cell]);
            }
            _ => {
                let mut second = constant(false);
                eval(left, cells, out);
                eval(right, cells, &mut second);
                combine(*connective, out, &second);
            }
        },
    }
}

fn combine(connective: Connective, out: &mut Bits, other: &Bits) {
    let pairs = out.iter_mut().zip(other);
    match connective {
        Connective::And => pairs.for_each(|(a, b)| *a &= b),
        Connective::Or => pairs.for_each(|(a, b)| *a |= b),
    }
}
