//! Programs and instructions.

use source::Span;

use crate::value::{Sequence, Value};

/// `n Q`: the number of arguments, and the code.
pub struct Program {
    /// How many arguments it takes.
    pub arity: usize,
    /// Where that number stands.
    pub span: Span,
    /// Its instructions.
    pub code: Sequence,
}

/// An instruction, with the text that a run-time error points at.
#[derive(Clone)]
pub struct Instruction {
    /// What it does.
    pub kind: InstructionKind,
    /// Where it stands.
    pub span: Span,
}

/// The forms of an instruction.
#[derive(Clone)]
pub enum InstructionKind {
    /// `push n` for an integer, and `( Q )` for a sequence. Only `append` makes one for a stack.
    Push(Value),
    /// An instruction that is one word.
    Op(Op),
}

/// The instructions that are one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each has its rule in `machine/rules.rs`")]
pub enum Op {
    Pop,
    Swap,
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Exec,
    Get,
    Append,
    Sel,
    Pack,
    Unpack,
    Switch,
}

impl Op {
    /// All of them.
    pub const ALL: [Op; 14] = {
        use Op::*;
        [Pop, Swap, Add, Sub, Mul, Div, Rem, Exec, Get, Append, Sel, Pack, Unpack, Switch]
    };

    /// Its spelling, in lower case.
    pub fn name(self) -> &'static str {
        const NAMES: [&str; 14] = [
            "pop", "swap", "add", "sub", "mul", "div", "rem", "exec", "get", "append", "sel",
            "pack", "unpack", "switch",
        ];
        NAMES[self as usize]
    }
}
