//! The instructions of the machine.

use std::rc::Rc;

/// A list of instructions. `Vec<Instruction>` converts to it with `into`.
pub type Block = Rc<[Instruction]>;

/// One instruction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// `LDI(n)` loads a number. It and the next two are for the warm-up.
    Ldi(u64),
    /// `ADD`
    Add,
    /// `MUL`
    Mul,
    /// `LDB(tt)` or `LDB(ff)` loads a boolean.
    Ldb(bool),
    /// `TEST(ℓ₁, ℓ₂)` runs one of two lists.
    Test(Block, Block),
    /// `LD(n)` loads a value of the environment.
    Ld(usize),
    /// `MKCLO(ℓ)` makes a closure.
    MkClo(Block),
    /// `AP` calls a closure.
    Ap,
    /// `RET` returns from a call.
    Ret,
}

/// `ℓ`: the instructions that are still to run, as an iterator.
#[derive(Clone, Default)]
pub struct Code {
    /// Blocks that are partly done, the most urgent last. Each has an instruction at its index.
    waiting: Vec<(Block, usize)>,
}

impl Code {
    /// Makes this `block; ℓ`, without copying either.
    pub fn prepend(&mut self, block: &Block) {
        if !block.is_empty() {
            self.waiting.push((block.clone(), 0));
        }
    }

    /// The first instruction, which stays where it is.
    pub fn peek(&self) -> Option<&Instruction> {
        self.waiting.last().map(|(block, index)| &block[*index])
    }
}

impl From<&Block> for Code {
    fn from(block: &Block) -> Code {
        let mut code = Code::default();
        code.prepend(block);
        code
    }
}

impl Iterator for Code {
    type Item = Instruction;

    fn next(&mut self) -> Option<Instruction> {
        let (block, index) = self.waiting.pop()?;
        let instruction = block[index].clone();
        self.waiting.extend((index + 1 < block.len()).then_some((block, index + 1)));
        Some(instruction)
    }
}
