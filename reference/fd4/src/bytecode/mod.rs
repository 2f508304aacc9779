//! Bytecode, and the `.byte` file that holds it: unsigned 32-bit little-endian words, no header.

mod assemble;
mod disassemble;
mod inspect;
mod instruction;

pub use assemble::{assemble, assemble_fragment};
pub use disassemble::disassemble;
pub use inspect::{Inspection, inspect};
pub use instruction::{Instruction, Op, Text};

/// One cell of code: an instruction's code, an operand, or a character.
pub type Word = u32;

/// A position in the code, in words from its start.
pub type Address = usize;

/// Why some words are not bytecode.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Malformed {
    #[error("its length, {0} bytes, is not a multiple of 4")]
    PartialWord(usize),
    #[error("word {at} is {word}, which is not an instruction")]
    UnknownCode { at: Address, word: Word },
    #[error("it ends inside the instruction at word {0}")]
    CutShort(Address),
    #[error("the text of the PRINT at word {at} holds {word}, which is not a character")]
    NotACharacter { at: Address, word: Word },
    #[error("the {op} at word {at} leads to word {target}, where no instruction starts")]
    BadTarget { op: Op, at: Address, target: Address },
    #[error("it has no STOP")]
    NoStop,
}

/// Well-formed code: a row of whole instructions, with a `STOP` among them, whose lengths and
/// offsets all lead to the start of an instruction or to the end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bytecode(Vec<Word>);

impl Bytecode {
    /// Checks that `words` are well formed.
    pub fn new(words: Vec<Word>) -> Result<Self, Malformed> {
        let mut starts = vec![false; words.len() + 1];
        let mut skips = Vec::new();
        let mut stops = false;
        let mut at = 0;
        while at < words.len() {
            let (instruction, next) = Instruction::decode(&words, at)?;
            starts[at] = true;
            stops |= instruction == Instruction::Stop;
            skips.extend(instruction.target(next).map(|target| (instruction.op(), at, target)));
            at = next;
        }
        starts[at] = true;
        match skips.into_iter().find(|&(_, _, target)| starts.get(target) != Some(&true)) {
            Some((op, at, target)) => Err(Malformed::BadTarget { op, at, target }),
            None if stops => Ok(Bytecode(words)),
            None => Err(Malformed::NoStop),
        }
    }

    /// Reads the content of a `.byte` file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Malformed> {
        Bytecode::new(words_of(bytes)?)
    }

    /// The instruction at `at` and the address after it, or `None` if there is none.
    #[inline]
    pub fn fetch(&self, at: Address) -> Option<(Instruction<'_>, Address)> {
        Instruction::decode(&self.0, at).ok()
    }
}

/// The words in the content of a `.byte` file.
pub fn words_of(bytes: &[u8]) -> Result<Vec<Word>, Malformed> {
    match bytes.as_chunks() {
        (words, []) => Ok(words.iter().copied().map(Word::from_le_bytes).collect()),
        _ => Err(Malformed::PartialWord(bytes.len())),
    }
}

/// The content of the `.byte` file that holds `words`.
pub fn bytes_of(words: &[Word]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}
