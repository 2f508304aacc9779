//! The loop of the fast engine. `None` means that it gives up.

// withheld
use std::io::Write;

use super::fuse::{Fused, MOST_HELD, Operand, Program};
use super::heap::{EMPTY, Env, Heap, Word};
use crate::machine::MAX_STACK;

/// The machine's stack also has the operands that are held back here, and the entries of a call
/// that is cut short. It must be the one to say when that is too many.
const STACK_LIMIT: usize = MAX_STACK - MOST_HELD - 4;

struct Engine {
    pc: u32,
    env: Env,
    /// The entries up to `height` are the stack.
    stack: Vec<Word>,
    height: usize,
    heap: Heap,
}

pub fn run(program: &Program, output: &mut dyn Write) -> Option<()> {
    let mut engine = Engine { pc: 0, env: EMPTY, stack: Vec::new(), height: 0, heap: Heap::new() };
    let (it, code) = (&mut engine, program.code.as_slice());
    loop {
        let instruction = code.get(it.pc as usize)?;
        it.pc = it.pc.wrapping_add(1);
        match instruction {
            Fused::Push(operand) => {
                let value = it.value(operand)?;
                it.push(value)?;
            }
            Fused::Add(left, right) => {
                let (n, m) = (it.nat(right)?, it.nat(left)?);
                it.push(Word::nat(m.wrapping_add(n))?)?;
            }
            Fused::Sub(left, right) => {
                let (n, m) = (it.nat(right)?, it.nat(left)?);
                it.push(Word::nat(m.saturating_sub(n))?)?;
            }
            Fused::Shift(operand) => {
                it.make_room()?;
                let value = it.value(operand)?;
                it.env = it.heap.bind(value, it.env);
            }
            Fused::Drop => it.env = it.heap.rest(it.env)?,
            Fused::Jump(target) => it.pc = *target,
            Fused::CJump(operand, target) => {
                if it.nat(operand)? != 0 {
                    it.pc = *target;
                }
            }
            Fused::Function(end) => {
                it.push(Word::closure(it.env, it.pc))?;
                it.pc = *end;
            }
            Fused::Fixpoint(end) => {
                it.make_room()?;
                it.push_recursive(it.env, it.pc)?;
                it.pc = *end;
            }
            Fused::Fix => {
                it.make_room()?;
                let (env, body) = it.pop()?.as_closure()?;
                it.push_recursive(env, body)?;
            }
            Fused::Call(function, argument) => {
                let (env, body) = it.callee(function, argument)?;
                // A curried function returns at once, so there is no need to go there.
                if let Some(Fused::ReturnFunction) = code.get(body as usize) {
                    it.push(Word::closure(env, body.wrapping_add(1)))?;
                } else {
                    it.push(Word::return_address(it.env, it.pc))?;
                    (it.env, it.pc) = (env, body);
                }
            }
            Fused::TailCall(function, argument) => {
                (it.env, it.pc) = it.callee(function, argument)?
            }
            Fused::Return(operand) => {
                let result = it.value(operand)?;
                it.return_with(result)?;
            }
            Fused::ReturnFunction => it.return_with(Word::closure(it.env, it.pc))?,
            Fused::Print(text) => print(output, program.texts.get(*text as usize)?, "")?,
            Fused::PrintN => {
                print(output, it.stack.get(it.height.wrapping_sub(1))?.as_nat()?, "\n")?
            }
            Fused::Stop => return Some(()),
            Fused::GiveUp => return None,
        }
    }
}

#[cold]
fn print(output: &mut dyn Write, what: impl std::fmt::Display, end: &str) -> Option<()> {
    write!(output, "{what}{end}").ok()
}

/// All of these are inlined, so that the state can stay in registers.
impl Engine {
    #[inline(always)]
    fn word(&mut self, operand: &Operand) -> Option<Word> {
        // Tests that a processor can predict one by one are quicker than a second table of jumps.
        if let Operand::Var(index) = *operand {
            self.heap.get(self.env, index)
        } else if let Operand::Shifted(index, change) = *operand {
            Word::nat(
                self.heap.get(self.env, index)?.as_nat()?.saturating_add_signed(change.into()),
            )
        } else if let Operand::Const(n) = *operand {
            Word::nat(n.into())
        } else {
            self.pop()
        }
    }

    #[inline(always)]
    fn value(&mut self, operand: &Operand) -> Option<Word> {
        self.word(operand)?.as_value()
    }

    #[inline(always)]
    fn nat(&mut self, operand: &Operand) -> Option<u64> {
        self.word(operand)?.as_nat()
    }

    /// The environment and the address with which a call starts.
    #[inline(always)]
    fn callee(&mut self, function: &Operand, argument: &Operand) -> Option<(Env, u32)> {
        self.make_room()?;
        let argument = self.value(argument)?;
        let (env, body) = self.word(function)?.as_closure()?;
        Some((self.heap.bind(argument, env), body))
    }

    #[inline(always)]
    fn return_with(&mut self, result: Word) -> Option<()> {
        let top = self.stack.get_mut(self.height.wrapping_sub(1))?;
        (self.env, self.pc) = std::mem::replace(top, result).as_return_address()?;
        Some(())
    }

    #[inline(always)]
    fn push_recursive(&mut self, env: Env, body: u32) -> Option<()> {
        let env = self.heap.bind_recursive(body, env);
        self.push(Word::closure(env, body))
    }

    #[inline(always)]
    fn push(&mut self, word: Word) -> Option<()> {
        match self.stack.get_mut(self.height) {
            Some(free) => *free = word,
            None if self.height < STACK_LIMIT => self.stack.push(word),
            None => return None,
        }
        self.height = self.height.wrapping_add(1);
        Some(())
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<Word> {
        self.height = self.height.wrapping_sub(1);
        self.stack.get(self.height).copied()
    }

    /// An instruction calls this before it takes its operands, since a collection moves them.
    #[inline(always)]
    fn make_room(&mut self) -> Option<()> {
        if self.heap.is_full() {
            self.env = self.heap.collect(self.stack.get_mut(..self.height)?, self.env)?;
        }
        Some(())
    }
}
// end withheld
