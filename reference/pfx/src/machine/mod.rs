//! The Pfx machine.
//!
//! A state is `Q, S`: the instructions that are left, and the stack. One step takes the first
//! instruction and applies its rule, until none is left. This file has the state and the loop;
//! `rules.rs` has the rules.

mod rules;

use source::{Diagnostic, Span};

use crate::syntax::{Instruction, InstructionKind, Op, Program};
use crate::value::{Code, Stack, Value};

/// The most values on the stack, and the most sequences that are partly done, so that endless
/// recursion ends in a message.
pub const MAX_DEPTH: usize = 10_000_000;

/// `ERR`: why no rule applies.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Fault {
    #[error("the program takes {wanted} argument(s), and got {given}; give each with -a")]
    Arity { wanted: usize, given: usize },
    #[error("the program ends with an empty stack, so it has no result")]
    NoResult,
    #[error("the stack has too few values")]
    Underflow,
    #[error("expected an integer on the stack")]
    ExpectedInt,
    #[error("expected a sequence on the stack")]
    ExpectedSequence,
    #[error("expected a packed stack on the stack")]
    ExpectedStack,
    #[error("the stack has no element {0}")]
    NoElement(i64),
    #[error("division by zero")]
    DivisionByZero,
    #[error("overflow: the result does not fit in 64 bits")]
    Overflow,
    #[error("the run is over {MAX_DEPTH} levels deep; look for a recursion that never ends")]
    TooDeep,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the trace")]
    Output,
}

/// A state of the machine.
#[derive(Clone)]
pub struct Machine {
    /// `Q`
    pub code: Code,
    /// `S`
    pub stack: Stack,
}

/// The result of `program` on `arguments`. `observe` sees every state, the first and last too.
pub fn run(
    program: &Program,
    arguments: &[i64],
    max_steps: Option<u64>,
    observe: impl FnMut(&Machine) -> Result<(), Fault>,
) -> Result<Value, Diagnostic> {
    let machine = Machine::start(program, arguments).map_err(at(program.span))?;
    resume(machine, program.span, max_steps, observe)
}

/// The same from any state. A fault that is no instruction's is blamed on the text at `whole`.
pub fn resume(
    mut machine: Machine,
    whole: Span,
    max_steps: Option<u64>,
    mut observe: impl FnMut(&Machine) -> Result<(), Fault>,
) -> Result<Value, Diagnostic> {
    let mut steps_left = max_steps.unwrap_or(u64::MAX);
    observe(&machine).map_err(at(whole))?;
    while let Some(instruction) = machine.code.next() {
        let blame = at(instruction.span);
        steps_left = steps_left.checked_sub(1).ok_or(Fault::OutOfSteps).map_err(blame)?;
        machine.step(instruction).and_then(|()| observe(&machine)).map_err(blame)?;
        if machine.stack.height().max(machine.code.depth()) > MAX_DEPTH {
            return Err(blame(Fault::TooDeep));
        }
    }
    machine.result().map_err(at(whole))
}

fn at(span: Span) -> impl Fn(Fault) -> Diagnostic + Copy {
    move |fault| Diagnostic::new(span, fault.to_string())
}

impl Machine {
    /// Applies the rule for `instruction`, which is already off the code.
    fn step(&mut self, Instruction { kind, span }: Instruction) -> Result<(), Fault> {
        let op = match kind {
            InstructionKind::Push(value) => return self.push(value),
            InstructionKind::Op(op) => op,
        };
        match op {
            Op::Pop => self.discard(),
            Op::Swap => self.swap(),
            Op::Add | Op::Sub | Op::Mul | Op::Div | Op::Rem => self.arithmetic(op),
            Op::Exec => self.exec(),
            Op::Get => self.get(),
            Op::Append => self.append(span),
            Op::Sel => self.sel(),
            Op::Pack => self.pack(),
            Op::Unpack => self.unpack(),
            Op::Switch => self.switch(),
        }
    }
}
