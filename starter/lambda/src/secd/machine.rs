//! The SECD machine.
//!
//! A state is `ℓ | π | e | d`: the code that is left, the stack, the environment, and the dump,
//! which has what each call in progress will go back to. This file has the state and the loop;
//! `rules.rs` has the rules.

use std::io;

use source::{Element, List};

use super::code::{Block, Code, Instruction};

/// The most calls in progress, so that endless recursion ends in a message.
pub const MAX_DUMP: usize = 2_000_000;

/// A value.
#[derive(Clone)]
pub enum Value {
    /// A number of the warm-up.
    Number(u64),
    /// `tt` or `ff`
    Bool(bool),
    /// `⟨ℓ, e⟩`
    Closure(Block, Env),
}

/// `e`: the values of the variables, innermost first.
pub type Env = List<Value>;

impl Element for Value {
    fn inner_list(&mut self) -> Option<&mut Env> {
        if let Value::Closure(_, env) = self { Some(env) } else { None }
    }
}

/// `⟨ℓ, π, e⟩`: all of a state but its dump. The dump is a stack of these.
#[derive(Default)]
pub struct Frame {
    /// `ℓ`
    pub code: Code,
    /// `π`, with the top last.
    pub stack: Vec<Value>,
    /// `e`
    pub env: Env,
}

/// A state.
#[derive(Default)]
pub struct Machine {
    /// `ℓ | π | e`
    pub current: Frame,
    /// `d`, with the latest call last.
    pub dump: Vec<Frame>,
}

/// Why no rule applies to a state.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Fault {
    #[error("the stack has too few values")]
    Underflow,
    #[error("expected a number on the stack")]
    ExpectedNumber,
    #[error("expected a boolean on the stack")]
    ExpectedBool,
    #[error("expected a closure below the argument")]
    ExpectedClosure,
    #[error("the environment has too few values")]
    ShortEnvironment,
    #[error("there is no call to return from")]
    EmptyDump,
    #[error("the code of a closure has ended without RET")]
    NoReturn,
    #[error("overflow: the result does not fit in 64 bits")]
    Overflow,
    #[error("over {MAX_DUMP} calls are in progress; look for a recursion that never ends")]
    TooDeep,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the trace: {0}")]
    Output(#[from] io::Error),
}

impl Machine {
    /// `code | [] | [] | []`
    pub fn new(code: &Block) -> Machine {
        Machine { current: Frame { code: code.into(), ..Frame::default() }, dump: Vec::new() }
    }

    /// Runs until the code ends, and gives the top of the stack. `observe` sees every state.
    pub fn run(
        &mut self,
        max_steps: Option<u64>,
        mut observe: impl FnMut(&Machine) -> Result<(), Fault>,
    ) -> Result<Value, Fault> {
        let mut steps_left = max_steps.unwrap_or(u64::MAX);
        observe(self)?;
        while let Some(instruction) = self.current.code.next() {
            steps_left = steps_left.checked_sub(1).ok_or(Fault::OutOfSteps)?;
            self.step(&instruction)?;
            if self.dump.len() > MAX_DUMP {
                return Err(Fault::TooDeep);
            }
            observe(self)?;
        }
        if !self.dump.is_empty() {
            return Err(Fault::NoReturn);
        }
        self.current.stack.last().cloned().ok_or(Fault::Underflow)
    }

    /// Applies the rule for `instruction`, which is already off the code.
    fn step(&mut self, instruction: &Instruction) -> Result<(), Fault> {
        match instruction {
            Instruction::Ldi(n) => self.load_number(*n),
            Instruction::Add => self.arithmetic(u64::checked_add),
            Instruction::Mul => self.arithmetic(u64::checked_mul),
            Instruction::Ldb(value) => self.load_bool(*value),
            Instruction::Test(yes, no) => self.test(yes, no),
            Instruction::Ld(index) => self.load(*index),
            Instruction::MkClo(body) => self.make_closure(body),
            Instruction::Ap => self.apply(),
            Instruction::Ret => self.return_to_caller(),
        }
    }
}
