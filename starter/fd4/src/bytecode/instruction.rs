//! The instructions of the BVM, and how words encode them.

use std::fmt::{self, Display, Write};

use super::{Address, Malformed, Word};
use crate::term::Index;
use crate::token::quote;

/// The word that starts an instruction: `Op::Call as Word` is 5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "see `Instruction`")]
pub enum Op {
    Return = 1,
    Const = 2,
    Access = 3,
    Function = 4,
    Call = 5,
    Add = 6,
    Sub = 7,
    CJump = 8,
    Fix = 9,
    Stop = 10,
    Shift = 11,
    Drop = 12,
    Print = 13,
    PrintN = 14,
    Jump = 15,
    TailCall = 16,
    Fixpoint = 17,
    Succ = 18,
    Pred = 19,
}

impl Op {
    /// Every operation, in the order of their codes.
    pub const ALL: [Op; 19] = {
        use Op::*;
        [
            Return, Const, Access, Function, Call, Add, Sub, CJump, Fix, Stop, Shift, Drop, Print,
            PrintN, Jump, TailCall, Fixpoint, Succ, Pred,
        ]
    };

    /// The operation whose code is `word`.
    #[inline]
    pub fn from_word(word: Word) -> Option<Op> {
        Op::ALL.get(word.checked_sub(1)? as usize).copied()
    }
}

/// An instruction with its operand. Lengths and offsets count words, from the word after the
/// operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction<'code> {
    /// Goes back to the caller.
    Return,
    /// Pushes a natural.
    Const(Word),
    /// Pushes the value of a variable.
    Access(Index),
    /// Pushes a closure of the body that follows, which has this length.
    Function(usize),
    /// Applies a closure to an argument.
    Call,
    /// Adds two naturals.
    Add,
    /// Subtracts the top natural from the one below.
    Sub,
    /// Pops a natural, and skips so many words if it is not zero.
    CJump(usize),
    /// Makes the closure on top recursive.
    Fix,
    /// Ends the run.
    Stop,
    /// Moves a value from the stack to the environment.
    Shift,
    /// Removes variable 0 from the environment.
    Drop,
    /// Writes a text.
    Print(Text<'code>),
    /// Writes the natural on top and a newline.
    PrintN,
    /// Skips so many words.
    Jump(usize),
    /// A call that does not come back here.
    TailCall,
    /// `FUNCTION` and `FIX` in one step.
    Fixpoint(usize),
    /// Adds 1.
    Succ,
    /// Subtracts 1.
    Pred,
}

/// The operand of `PRINT`: one Unicode code point a word. It displays as its characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text<'code>(&'code [Word]);

impl<'code> Instruction<'code> {
    /// The instruction that starts at `at`, and the address after its operand.
    #[inline]
    pub fn decode(words: &'code [Word], at: Address) -> Result<(Self, Address), Malformed> {
        let word = *words.get(at).ok_or(Malformed::CutShort(at))?;
        let operand = || words.get(at + 1).copied().ok_or(Malformed::CutShort(at));
        let (instruction, operand_words) =
            match Op::from_word(word).ok_or(Malformed::UnknownCode { at, word })? {
                Op::Return => (Self::Return, 0),
                Op::Const => (Self::Const(operand()?), 1),
                Op::Access => (Self::Access(Index(operand()?)), 1),
                Op::Function => (Self::Function(operand()? as usize), 1),
                Op::Call => (Self::Call, 0),
                Op::Add => (Self::Add, 0),
                Op::Sub => (Self::Sub, 0),
                Op::CJump => (Self::CJump(operand()? as usize), 1),
                Op::Fix => (Self::Fix, 0),
                Op::Stop => (Self::Stop, 0),
                Op::Shift => (Self::Shift, 0),
                Op::Drop => (Self::Drop, 0),
                Op::Print => {
                    let text = Text::after(words, at)?;
                    (Self::Print(text), text.0.len() + 1)
                }
                Op::PrintN => (Self::PrintN, 0),
                Op::Jump => (Self::Jump(operand()? as usize), 1),
                Op::TailCall => (Self::TailCall, 0),
                Op::Fixpoint => (Self::Fixpoint(operand()? as usize), 1),
                Op::Succ => (Self::Succ, 0),
                Op::Pred => (Self::Pred, 0),
            };
        Ok((instruction, at + 1 + operand_words))
    }

    /// The instruction without its operand.
    pub fn op(self) -> Op {
        match self {
            Self::Return => Op::Return,
            Self::Const(_) => Op::Const,
            Self::Access(_) => Op::Access,
            Self::Function(_) => Op::Function,
            Self::Call => Op::Call,
            Self::Add => Op::Add,
            Self::Sub => Op::Sub,
            Self::CJump(_) => Op::CJump,
            Self::Fix => Op::Fix,
            Self::Stop => Op::Stop,
            Self::Shift => Op::Shift,
            Self::Drop => Op::Drop,
            Self::Print(_) => Op::Print,
            Self::PrintN => Op::PrintN,
            Self::Jump(_) => Op::Jump,
            Self::TailCall => Op::TailCall,
            Self::Fixpoint(_) => Op::Fixpoint,
            Self::Succ => Op::Succ,
            Self::Pred => Op::Pred,
        }
    }

    /// Where its length or offset leads, if it has one. `next` is the address after the operand.
    pub fn target(self, next: Address) -> Option<Address> {
        match self {
            Self::Function(n) | Self::Fixpoint(n) | Self::CJump(n) | Self::Jump(n) => {
                Some(next.saturating_add(n))
            }
            _ => None,
        }
    }
}

impl<'code> Text<'code> {
    /// The words between the `PRINT` at `at` and the next 0.
    fn after(words: &'code [Word], at: Address) -> Result<Self, Malformed> {
        let rest = &words[at + 1..];
        let length = rest.iter().position(|&word| word == 0).ok_or(Malformed::CutShort(at))?;
        match rest[..length].iter().find(|&&word| char::from_u32(word).is_none()) {
            Some(&word) => Err(Malformed::NotACharacter { at, word }),
            None => Ok(Text(&rest[..length])),
        }
    }
}

impl Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().filter_map(|&word| char::from_u32(word)).try_for_each(|c| f.write_char(c))
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_uppercase())
    }
}

impl Display for Instruction<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let op = self.op();
        match self {
            Self::Const(n) | Self::Access(Index(n)) => write!(f, "{op} {n}"),
            Self::Function(n) | Self::Fixpoint(n) | Self::CJump(n) | Self::Jump(n) => {
                write!(f, "{op} {n}")
            }
            Self::Print(text) => write!(f, "{op} {}", quote(&text.to_string())),
            _ => write!(f, "{op}"),
        }
    }
}
