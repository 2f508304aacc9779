//! The frame machine.
//!
//! A state is the code that is left, a stack of frames, and the register `sbrs`. There is no
//! return address: what a subroutine does next is one of its arguments. The machine knows the
//! current descriptor, and so it checks what a real one would trust: that each cell used is inside
//! it, that each operand has the right type, and that the stack is empty at the end.

mod fault;
mod picture;
mod stack;

use std::io::{self, Write};

use source::Line;

pub use self::fault::Fault;
pub use self::stack::MAX_CELLS;
use self::stack::Stack;
use crate::code::{Code, Descriptor, Instruction, Operand, Place, Program, Rhs, Test};
use crate::value::{Value, ValueError};

/// A state.
pub struct Machine<'p> {
    program: &'p Program,
    /// The code that is left. After a fault, it starts with the instruction that made it.
    pub code: Code,
    stack: Stack<'p>,
    sbrs: Option<Value>,
}

impl<'p> Machine<'p> {
    /// The state in which `entry` starts, with the `arguments` in the first cells of frame 0.
    pub fn new(program: &'p Program, entry: Code, arguments: &[i64]) -> Self {
        Machine { program, code: entry, stack: Stack::new(arguments), sbrs: None }
    }

    /// Runs up to `stop`. With `trace`, each state is written to `out` too.
    pub fn run(&mut self, max_steps: u64, trace: bool, out: &mut impl Write) -> Result<(), Fault> {
        self.run_observed(max_steps, out, |machine, out| match trace {
            true => writeln!(out, "{}", machine.state()),
            false => Ok(()),
        })
    }

    /// Runs up to `stop`. `observe` sees every state.
    pub fn run_observed<W: Write>(
        &mut self,
        max_steps: u64,
        out: &mut W,
        mut observe: impl FnMut(&Self, &mut W) -> io::Result<()>,
    ) -> Result<(), Fault> {
        for steps in 0.. {
            observe(self, out)?;
            if steps == max_steps && !matches!(self.program[self.code], Instruction::Stop) {
                return Err(Fault::OutOfSteps);
            }
            let Some(next) = self.step(out)? else { break };
            self.code = next;
        }
        Ok(())
    }

    /// Carries out one instruction, and gives the code that follows it.
    fn step(&mut self, out: &mut impl Write) -> Result<Option<Code>, Fault> {
        let next = match &self.program[self.code] {
            Instruction::Stop => {
                let left = self.stack.descriptor();
                let is_empty = left == Descriptor::default();
                return if is_empty { Ok(None) } else { Err(Fault::NotEmpty(left)) };
            }
            Instruction::Assign(place, rhs, change, next) => {
                let value = self.compute(*rhs)?;
                self.stack.adjust(*change)?;
                self.store(*place, value, out).map(|()| *next)?
            }
            Instruction::Adjust(change, next) => self.stack.adjust(*change).map(|()| *next)?,
            Instruction::PopTo(target, next) => self.stack.pop_to(*target).map(|()| *next)?,
            Instruction::If(test, yes, no) => *(if self.decide(*test)? { yes } else { no }),
            Instruction::Jump(label) => self.program.target(*label).ok_or(Fault::UndefinedLabel)?,
            Instruction::Call(frame, routine, arguments) => {
                self.stack.push_frame(self.stack.frame(*frame)?, arguments).map(|()| *routine)?
            }
            // An argument's globals are those of the caller that passed it.
            Instruction::ArgumentCall(j, frame, arguments) => {
                let (routine, caller) = self.stack.argument(self.stack.frame(*frame)?, *j)?;
                self.stack.push_frame(caller, arguments).map(|()| routine)?
            }
            Instruction::ArgumentJump(j) => {
                let (routine, caller) = self.stack.argument(self.stack.top(), *j)?;
                self.stack.return_to(caller);
                routine
            }
        };
        Ok(Some(next))
    }

    fn read(&mut self, operand: Operand) -> Result<Value, Fault> {
        let content = match operand {
            Operand::Cell(address) => *self.stack.cell(address)?,
            Operand::Sbrs => self.sbrs,
            Operand::Literal(value) => Some(value),
        };
        content.ok_or_else(|| Fault::Unset(operand.to_string()))
    }

    fn compute(&mut self, rhs: Rhs) -> Result<Value, Fault> {
        Ok(match rhs {
            Rhs::Simple(a) => self.read(a)?,
            Rhs::Negate(a) => self.read(a)?.negated()?,
            Rhs::ToReal(a) => self.read(a)?.to_real()?,
            Rhs::Binary(a, op, b) => op.apply(self.read(a)?, self.read(b)?)?,
        })
    }

    fn decide(&mut self, test: Test) -> Result<bool, Fault> {
        match test {
            Test::Truth(a) => match self.read(a)? {
                Value::Bool(truth) => Ok(truth),
                other => Err(ValueError::WrongOperand(other).into()),
            },
            Test::Compare(a, op, b, change) => {
                let truth = op.holds(self.read(a)?, self.read(b)?)?;
                self.stack.adjust(change).map(|()| truth)
            }
        }
    }

    fn store(&mut self, place: Place, value: Value, out: &mut impl Write) -> Result<(), Fault> {
        match place {
            Place::Cell(address) => *self.stack.cell(address)? = Some(value),
            Place::Sbrs => self.sbrs = Some(value),
            Place::Output(data) if data == value.data() => writeln!(out, "{value}")?,
            Place::Output(_) => return Err(ValueError::WrongOperand(value).into()),
        }
        Ok(())
    }

    /// `descriptor | next instruction | frames`, and `sbrs` once it is set.
    fn state(&self) -> String {
        let head = format!("{} | {} | ", self.stack.descriptor(), self.program[self.code]);
        let sbrs = self.sbrs.map_or(String::new(), |value| format!(" | sbrs = {value}"));
        Line::limited(|line| self.stack.write(line.put(&head)?)?.put(&sbrs))
    }
}
