//! The loop of the fast engine. `None` means that it gives up.

// withheld
use std::io::Write;

use super::fuse::Operand::{self, Const, Shifted, Stack, Var};
use super::fuse::{Fused, MOST_HELD, Program};
use super::heap::{EMPTY, Env, Heap, Space, Word};
use crate::machine::MAX_STACK;

/// The machine's stack also has the operands that are held back here, and the entries of a call
/// that is cut short. It must be the one to say when that is too many.
const STACK_LIMIT: usize = MAX_STACK - MOST_HELD - 4;

/// A state. It only borrows its memory, so that all of it can stay in registers.
struct Engine<'a> {
    code: &'a [Fused],
    pc: usize,
    env: Env,
    /// The entries below `height` are the stack.
    stack: &'a mut [Word],
    height: usize,
    heap: Space<'a>,
}

pub fn run(program: &Program, output: &mut dyn Write) -> Option<()> {
    let (mut heap, mut stack) = (Heap::new(), vec![Word::ZERO; 1 << 10]);
    let (mut pc, mut env, mut height) = (0, EMPTY, 0);
    loop {
        let engine =
            Engine { code: &program.code, pc, env, stack: &mut stack, height, heap: heap.space() };
        let paused = engine.compute()?;
        let is_full = paused.heap.is_full();
        (pc, env, height, heap.used) = (paused.pc, paused.env, paused.height, paused.heap.used);
        match program.code[pc] {
            _ if is_full => env = heap.collect(&mut stack[..height], env)?,
            _ if height == STACK_LIMIT => return None,
            _ if height == stack.len() => stack.resize(STACK_LIMIT.min(2 * height), Word::ZERO),
            Fused::Print(text) => {
                pc = write!(output, "{}", program.texts[text as usize]).ok().map(|()| pc + 1)?
            }
            Fused::PrintN => {
                pc = writeln!(output, "{}", stack[..height].last()?.as_nat()?)
                    .ok()
                    .map(|()| pc + 1)?
            }
            Fused::Stop => return Some(()),
            _ => return None,
        }
    }
}

impl Engine<'_> {
    /// Runs up to an instruction that prints or stops, or for which there may be no room.
    #[inline(always)]
    fn compute(self) -> Option<Self> {
        let mut it = self;
        while it.height < it.stack.len() && !it.heap.is_full() {
            let instruction = it.code.get(it.pc)?;
            it.pc = it.pc.wrapping_add(1);
            match *instruction {
                Fused::Push(a) => it.push_operand(a),
                Fused::PushV(x) => it.push_operand(Var(x)),
                Fused::Add(a, b) => it.arithmetic(u64::wrapping_add, a, b),
                Fused::AddSS => it.arithmetic(u64::wrapping_add, Stack, Stack),
                Fused::Sub(a, b) => it.arithmetic(u64::saturating_sub, a, b),
                Fused::Shift(a) => it.shift(a),
                Fused::Drop => it.heap.rest(it.env).map(|rest| it.env = rest),
                Fused::Jump(to) => it.jump_unless_zero(Const(1), to),
                Fused::CJump(a, to) => it.jump_unless_zero(a, to),
                Fused::CJumpV(x, to) => it.jump_unless_zero(Var(x), to),
                Fused::CJumpH(x, n, to) => it.jump_unless_zero(Shifted(x, n), to),
                Fused::Function(end) => {
                    it.push(Word::closure(it.env, it.pc as u32)).map(|()| it.pc = end as usize)
                }
                Fused::Fixpoint(end) => {
                    it.push_recursive((it.env, it.pc as u32)).map(|()| it.pc = end as usize)
                }
                Fused::Fix => it.pop()?.as_closure().and_then(|closure| it.push_recursive(closure)),
                Fused::Call(f, a) => it.call(f, a),
                Fused::CallVV(f, x) => it.call(Var(f), Var(x)),
                Fused::CallVH(f, x, n) => it.call(Var(f), Shifted(x, n)),
                Fused::CallSS => it.call(Stack, Stack),
                Fused::CallSV(x) => it.call(Stack, Var(x)),
                Fused::CallSH(x, n) => it.call(Stack, Shifted(x, n)),
                Fused::TailCall(f, a) => it.tail_call(f, a),
                Fused::TailCallSS => it.tail_call(Stack, Stack),
                Fused::Return(a) => it.return_operand(a),
                Fused::ReturnV(x) => it.return_operand(Var(x)),
                Fused::ReturnH(x, n) => it.return_operand(Shifted(x, n)),
                Fused::ReturnS => it.return_operand(Stack),
                Fused::ReturnFunction => it.return_with(Word::closure(it.env, it.pc as u32)),
                Fused::Print(_) | Fused::PrintN | Fused::Stop | Fused::GiveUp => {
                    return Some(Engine { pc: it.pc.wrapping_sub(1), ..it });
                }
            }?;
        }
        Some(it)
    }

    #[inline(always)]
    fn word(&mut self, operand: Operand) -> Option<Word> {
        match operand {
            Stack => self.pop(),
            Const(n) => Word::nat(n.into()),
            Var(index) => self.heap.get(self.env, index),
            Shifted(index, change) => {
                let n = self.heap.get(self.env, index)?.as_nat()? as i64;
                Word::nat(n.wrapping_add(change.into()).max(0) as u64)
            }
        }
    }

    #[inline(always)]
    fn push_operand(&mut self, operand: Operand) -> Option<()> {
        let value = self.word(operand)?.as_value()?;
        self.push(value)
    }

    #[inline(always)]
    fn arithmetic(
        &mut self,
        op: impl Fn(u64, u64) -> u64,
        left: Operand,
        right: Operand,
    ) -> Option<()> {
        let (n, m) = (self.word(right)?.as_nat()?, self.word(left)?.as_nat()?);
        self.push(Word::nat(op(m, n))?)
    }

    #[inline(always)]
    fn shift(&mut self, operand: Operand) -> Option<()> {
        let value = self.word(operand)?.as_value()?;
        self.heap.bind(value, self.env).map(|env| self.env = env)
    }

    #[inline(always)]
    fn jump_unless_zero(&mut self, test: Operand, to: u32) -> Option<()> {
        if self.word(test)?.as_nat()? != 0 {
            // This keeps it a branch, which the processor can guess and run on past.
            std::hint::cold_path();
            self.pc = to as usize;
        }
        Some(())
    }

    #[inline(always)]
    fn call(&mut self, function: Operand, argument: Operand) -> Option<()> {
        let (env, pc) = (self.env, self.pc);
        self.tail_call(function, argument)?;
        // A curried function returns at once, so there is no need to stay there.
        if let Some(Fused::ReturnFunction) = self.code.get(self.pc) {
            let result = Word::closure(self.env, (self.pc as u32).wrapping_add(1));
            (self.env, self.pc) = (env, pc);
            return self.push(result);
        }
        self.push(Word::return_address(env, pc as u32))
    }

    #[inline(always)]
    fn tail_call(&mut self, function: Operand, argument: Operand) -> Option<()> {
        let argument = self.word(argument)?.as_value()?;
        let (env, body) = self.word(function)?.as_closure()?;
        (self.env, self.pc) = (self.heap.bind(argument, env)?, body as usize);
        Some(())
    }

    #[inline(always)]
    fn return_operand(&mut self, operand: Operand) -> Option<()> {
        let result = self.word(operand)?.as_value()?;
        self.return_with(result)
    }

    #[inline(always)]
    fn return_with(&mut self, result: Word) -> Option<()> {
        let top = self.stack.get_mut(self.height.wrapping_sub(1))?;
        let (env, pc) = std::mem::replace(top, result).as_return_address()?;
        (self.env, self.pc) = (env, pc as usize);
        Some(())
    }

    #[inline(always)]
    fn push_recursive(&mut self, (env, body): (Env, u32)) -> Option<()> {
        let closure = self.heap.recursive(body, env)?;
        self.push(closure)
    }

    #[inline(always)]
    fn push(&mut self, word: Word) -> Option<()> {
        *self.stack.get_mut(self.height)? = word;
        self.height = self.height.wrapping_add(1);
        Some(())
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<Word> {
        self.height = self.height.wrapping_sub(1);
        self.stack.get(self.height).copied()
    }
}
// end withheld
