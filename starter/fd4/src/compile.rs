//! The compiler from core terms to bytecode.
//!
//! It has two schemes. The code `C(t)` pushes the value of `t`, and leaves the rest of the stack
//! and the environment as it found them. The code `T(t)` is for a term in tail position, whose
//! value is the result of the function around it: it hands that value to the caller.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use crate::bytecode::{Op, Word};
use crate::term::{BinaryOp, Index, Program, Term, TermKind, UnaryOp};

/// The instructions that the code may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    /// All of them.
    Full,
    /// Codes 1 to 16, for machines that lack `FIXPOINT`, `SUCC` and `PRED`.
    Portable,
}

/// The bytecode of a well-typed program.
pub fn compile(program: &Program, instructions: InstructionSet) -> Vec<Word> {
    let mut compiler = Compiler { code: Vec::new(), instructions };
    compiler.program(program);
    compiler.code
}

struct Compiler {
    /// The words so far. Every function below appends to them.
    code: Vec<Word>,
    instructions: InstructionSet,
}

impl Compiler {
    /// Appends the code of an instruction. Its operand, if it has one, is the next word.
    fn emit(&mut self, op: Op) {
        self.code.push(op as Word);
    }

    /// Appends `C(term)`.
    fn term(&mut self, term: &Term) {
        match &*term.kind {
            TermKind::Nat(n) => self.constant(Word::try_from(*n).expect("literals fit in a word")),
            TermKind::Print(text, operand) => self.print(text, operand),
            TermKind::Binary(op, left, right) => self.binary(*op, left, right),
            TermKind::Unary(op, operand) => self.unary(*op, operand),
            TermKind::Var(index) => self.variable(*index),
            TermKind::Let(definition, body) => self.let_in(&definition.value, body),
            TermKind::Ifz(test, zero, other) => self.ifz(test, zero, other),
            TermKind::Fun(_, body) => self.function(body),
            TermKind::Apply(function, argument) => self.apply(function, argument),
            TermKind::Fix(_, _, body) => self.fix(body),
        }
    }

    /// Evaluates the definitions in order, each in reach of those after it. Then prints the last
    /// if `program.prints_result`, and stops.
    fn program(&mut self, program: &Program) {
        todo!("compiler-basics")
    }

    /// `C(n) = CONST n`
    fn constant(&mut self, n: Word) {
        todo!("compiler-basics")
    }

    /// `C(vᵢ) = ACCESS i`
    fn variable(&mut self, Index(index): Index) {
        todo!("compiler-basics")
    }

    /// `C(print "text" e) = C(e); PRINT text 0; PRINTN`
    fn print(&mut self, text: &str, operand: &Term) {
        todo!("compiler-basics")
    }

    /// `C(a + b) = C(a); C(b); ADD`, and likewise with `SUB`.
    fn binary(&mut self, op: BinaryOp, left: &Term, right: &Term) {
        todo!("compiler-arithmetic")
    }

    /// `C(succ e) = C(e); SUCC`, and likewise with `PRED`. Optional: portable code adds or
    /// subtracts 1.
    fn unary(&mut self, op: UnaryOp, operand: &Term) {
        todo!("compiler-arithmetic")
    }

    /// `C(let x = e₁ in e₂) = C(e₁); SHIFT; C(e₂); DROP`
    fn let_in(&mut self, value: &Term, body: &Term) {
        todo!("compiler-let")
    }

    /// Evaluates `test`, and then only `zero` if it is 0, or else only `other`.
    fn ifz(&mut self, test: &Term, zero: &Term, other: &Term) {
        todo!("compiler-ifz")
    }

    /// `C(fun x -> e) = FUNCTION(T(e))`
    fn function(&mut self, body: &Term) {
        todo!("compiler-functions")
    }

    /// `C(f a) = C(f); C(a); CALL`
    fn apply(&mut self, function: &Term, argument: &Term) {
        todo!("compiler-functions")
    }

    /// `C(fix f x -> e) = FIXPOINT(T(e))`. Optional: portable code has `FUNCTION(T(e)); FIX`.
    fn fix(&mut self, body: &Term) {
        todo!("compiler-recursion")
    }

    /// Appends `T(term)`. To begin with, `T(e) = C(e); RETURN` serves for every term. In the end,
    /// no call in tail position may leave a return address on the stack.
    fn tail(&mut self, term: &Term) {
        todo!("compiler-functions")
    }

    // Your own definitions go here, from the task compiler-ifz on.
}
