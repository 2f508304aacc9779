//! The BVM, a stack machine.
//!
//! A state is ⟨c | e | s⟩. The code `c` is an address in the bytecode. The environment `e` holds
//! the values of the variables, innermost first. The stack `s` holds the values that wait to be
//! used and the return addresses of the calls in progress. A run starts at ⟨0 | ε | ε⟩ and
//! applies one rule after another until `STOP`.
//!
//! This file has the state and the loop; `rules.rs` has one function for each instruction.

mod fault;
mod rules;

use std::io::Write;

pub use fault::{Fault, RunError};

use crate::bytecode::{Address, Bytecode, Instruction};
use crate::value;

/// A natural, or a closure whose code is the address of a function's body.
pub type Value = value::Value<Address>;

/// `(e, c)`: an environment and an address.
pub type Closure = value::Closure<Address>;

/// The values of the variables.
pub type Env = value::Env<Address>;

/// The most entries that the stack holds, so that endless recursion ends in a message.
pub const MAX_STACK: usize = 10_000_000;

/// What the stack holds.
pub enum Entry {
    /// An operand, an argument, a function or a result.
    Value(Value),
    /// `(e, c)ᴿᴬ`: the environment and the code with which a caller goes on.
    ReturnAddress(Closure),
}

/// A state of the machine.
pub struct Machine<'run> {
    /// `c`: the address of the next instruction.
    pub pc: Address,
    /// `e`
    pub env: Env,
    /// `s`, with the top last.
    pub stack: Vec<Entry>,
    /// Where the program prints, with `write!` and `writeln!`.
    pub output: &'run mut dyn Write,
    code: &'run Bytecode,
}

impl<'run> Machine<'run> {
    /// The first state of a run of `code` that prints to `output`.
    pub fn new(code: &'run Bytecode, output: &'run mut dyn Write) -> Self {
        Machine { pc: 0, env: Env::EMPTY, stack: Vec::new(), code, output }
    }

    /// Runs until `STOP`. Before each instruction, `observe` sees it with the state, and may end
    /// the run with a fault.
    pub fn run(
        &mut self,
        mut observe: impl FnMut(&Self, Instruction) -> Result<(), Fault>,
    ) -> Result<(), RunError> {
        loop {
            let at = self.pc;
            let Some((instruction, next)) = self.code.fetch(at) else {
                return Err(RunError { at, instruction: None, fault: Fault::NoInstruction });
            };
            let blame = |fault| RunError { at, instruction: Some(instruction.op()), fault };
            observe(self, instruction).map_err(blame)?;
            if instruction == Instruction::Stop {
                return Ok(());
            }
            self.pc = next;
            self.execute(instruction).map_err(blame)?;
            if self.stack.len() > MAX_STACK {
                return Err(blame(Fault::StackOverflow));
            }
        }
    }

    /// Applies the rule for `instruction`. The code has already moved past it and its operand.
    #[inline]
    fn execute(&mut self, instruction: Instruction) -> Result<(), Fault> {
        match instruction {
            Instruction::Const(n) => self.constant(u64::from(n)),
            Instruction::PrintN => self.print_nat(),
            Instruction::Print(text) => self.print_text(text),
            Instruction::Add => self.add(),
            Instruction::Sub => self.sub(),
            Instruction::Succ => self.succ(),
            Instruction::Pred => self.pred(),
            Instruction::Shift => self.shift(),
            Instruction::Drop => self.drop_variable(),
            Instruction::Access(index) => self.access(index),
            Instruction::Jump(offset) => self.jump(offset),
            Instruction::CJump(offset) => self.jump_unless_zero(offset),
            Instruction::Function(length) => self.function(length),
            Instruction::Call => self.call(),
            Instruction::Return => self.return_to_caller(),
            Instruction::Fixpoint(length) => self.fixpoint(length),
            Instruction::Fix => self.fix(),
            Instruction::TailCall => self.tail_call(),
            Instruction::Stop => Ok(()),
        }
    }
}
