//! Intermediate code.
//!
//! An instruction holds the code that follows it, so a [`Code`] is a whole way to finish the
//! program. Code is made for one stack descriptor, and is right only when that is the current one.

pub mod parse;
pub mod pretty;

use std::ops::{Add, Index};

use crate::types::Data;
use crate::value::{Arithmetic, Relation, Value};

/// `S = ⟨f, d⟩`. It is the address of a cell, and it describes the stack whose first free cell that is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Descriptor {
    /// `f`: the place of a frame in the current list. The first is 0.
    pub frame: usize,
    /// `d`: the distance from the base of that frame.
    pub displacement: usize,
}

/// A frame that a call makes starts with two cells of the machine's: its link and its arguments.
pub const HEADER_CELLS: usize = 2;

impl Descriptor {
    /// `S⁺ = ⟨f + 1, 2⟩`: where a subroutine starts whose globals are in `S`.
    pub fn next_frame(self) -> Descriptor {
        Descriptor { frame: self.frame + 1, displacement: HEADER_CELLS }
    }

    /// The `[∂]` that leads from this to `target`, which is in the same frame.
    pub fn change_to(self, target: Descriptor) -> i64 {
        target.displacement as i64 - self.displacement as i64
    }
}

/// `S + n`
impl Add<usize> for Descriptor {
    type Output = Descriptor;

    fn add(self, cells: usize) -> Descriptor {
        Descriptor { displacement: self.displacement + cells, ..self }
    }
}

/// `L`: the left side of an assignment.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    /// `(f, d)`
    Cell(Descriptor),
    /// `sbrs`: the register that takes a number into or out of a subroutine.
    Sbrs,
    /// `print_int`, `print_real` or `print_bool`
    Output(Data),
}

/// A simple expression.
#[derive(Clone, Copy, Debug)]
pub enum Operand {
    /// `(f, d)`
    Cell(Descriptor),
    /// `sbrs`
    Sbrs,
    /// `lit 7`
    Literal(Value),
}

/// `R`: the right side of an assignment. It has at most one operator.
#[derive(Clone, Copy, Debug)]
pub enum Rhs {
    /// `a`
    Simple(Operand),
    /// `- a`
    Negate(Operand),
    /// `toReal a`
    ToReal(Operand),
    /// `a + b` and the like.
    Binary(Operand, Arithmetic, Operand),
}

/// What an `if` asks.
#[derive(Clone, Copy, Debug)]
pub enum Test {
    /// `a`, which is a boolean.
    Truth(Operand),
    /// `a <= b [∂]` and the like.
    Compare(Operand, Relation, Operand, i64),
}

/// `I`: a sequence of instructions. It is an index into a [`Program`], so it is cheap to copy; but
/// it is printed in full wherever it is used.
#[derive(Clone, Copy, Debug)]
pub struct Code(usize);

/// The name of a sequence that is printed once, apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(usize);

/// An instruction. `[∂]` is added to the displacement, once the operands have been read.
#[derive(Debug)]
pub enum Instruction {
    /// `stop`
    Stop,
    /// `L := R [∂]; I`
    Assign(Place, Rhs, i64, Code),
    /// `adjust [∂]; I`
    Adjust(i64, Code),
    /// `popto S; I`
    PopTo(Descriptor, Code),
    /// `if … then I₁ else I₂`
    If(Test, Code, Code),
    /// `jmp ℓ`
    Jump(Label),
    /// `call f (I) (A₁, …, Aₙ)`: runs `I` in a new frame that follows frame `f`.
    Call(usize, Code, Vec<Code>),
    /// `acall j f (A₁, …, Aₙ)`: calls argument `j` of frame `f`. Arguments count from 1.
    ArgumentCall(usize, usize, Vec<Code>),
    /// `ajump j`: pops the top frame, and goes on with its argument `j`.
    ArgumentJump(usize),
}

/// Instructions and labels.
#[derive(Debug, Default)]
pub struct Program {
    instructions: Vec<Instruction>,
    labelled: Vec<Option<Code>>,
}

impl Program {
    /// The sequence that starts with `instruction`.
    pub fn add(&mut self, instruction: Instruction) -> Code {
        self.instructions.push(instruction);
        Code(self.instructions.len() - 1)
    }

    /// A label that has no code yet.
    pub fn new_label(&mut self) -> Label {
        self.labelled.push(None);
        Label(self.labelled.len() - 1)
    }

    /// Gives `label` its code.
    pub fn define(&mut self, label: Label, code: Code) {
        self.labelled[label.0] = Some(code);
    }

    /// The code of `label`, if it has been given any.
    pub fn target(&self, label: Label) -> Option<Code> {
        self.labelled[label.0]
    }

    /// Every instruction.
    pub fn instructions(&self) -> &[Instruction] {
        &self.instructions
    }
}

/// The first instruction of a sequence.
impl Index<Code> for Program {
    type Output = Instruction;

    fn index(&self, code: Code) -> &Instruction {
        &self.instructions[code.0]
    }
}
