//! The rules of Pfx, one function for each.
//!
//! When a rule starts, its instruction is already off `self.code`. Where the stack does not fit,
//! the function returns a [`Fault`]; it never panics.

use std::mem;

use source::Span;

use super::{Fault, Machine};
use crate::syntax::{Instruction, InstructionKind, Op, Program};
use crate::value::{Part, Sequence, Stack, Value};

type Result<T> = std::result::Result<T, Fault>;

impl Machine {
    /// The first state: the program's code, and its arguments with the first on top.
    pub(super) fn start(program: &Program, arguments: &[i64]) -> Result<Machine> {
        // task: machine-basics
        if arguments.len() != program.arity {
            return Err(Fault::Arity { wanted: program.arity, given: arguments.len() });
        }
        let mut stack = Stack::default();
        arguments.iter().rev().for_each(|&n| stack.push(Value::Int(n)));
        Ok(Machine { code: program.code.clone().into(), stack })
        // end task
    }

    /// The result of the last state: the top of its stack.
    pub(super) fn result(&mut self) -> Result<Value> {
        // task: machine-basics
        self.stack.pop().ok_or(Fault::NoResult)
        // end task
    }

    /// `push n` and `( Q )` put their value on the stack.
    pub(super) fn push(&mut self, value: Value) -> Result<()> {
        // task: machine-basics
        // push v . Q, S → Q, v :: S
        self.stack.push(value);
        Ok(())
        // end task
    }

    /// `pop` removes the top value.
    pub(super) fn discard(&mut self) -> Result<()> {
        // task: machine-basics
        // pop . Q, v :: S → Q, S
        self.pop_value().map(drop)
        // end task
    }

    /// `swap` exchanges the two top values.
    pub(super) fn swap(&mut self) -> Result<()> {
        // task: machine-basics
        // swap . Q, v₁ :: v₂ :: S → Q, v₂ :: v₁ :: S
        let (first, second) = (self.pop_value()?, self.pop_value()?);
        self.push(first)?;
        self.push(second)
        // end task
    }

    /// `add`, `sub`, `mul`, `div` and `rem` replace two integers by top *op* second.
    pub(super) fn arithmetic(&mut self, op: Op) -> Result<()> {
        // task: machine-arithmetic
        // op . Q, n₁ :: n₂ :: S → Q, (n₁ op n₂) :: S
        let (top, second) = (self.pop_int()?, self.pop_int()?);
        let result = match op {
            Op::Add => top.checked_add(second),
            Op::Sub => top.checked_sub(second),
            Op::Mul => top.checked_mul(second),
            _ if second == 0 => return Err(Fault::DivisionByZero),
            Op::Div => top.checked_div(second),
            // The remainder of −2⁶³ by −1 is 0, although the quotient overflows.
            _ => Some(top.wrapping_rem(second)),
        };
        self.push(Value::Int(result.ok_or(Fault::Overflow)?))
        // end task
    }

    /// `exec` pops a sequence, and puts it in front of the code.
    pub(super) fn exec(&mut self) -> Result<()> {
        // task: machine-sequences
        // exec . Q, (Q′) :: S → Q′ Q, S
        let sequence = self.pop_sequence()?;
        self.code.prepend(sequence);
        Ok(())
        // end task
    }

    /// `get` pops `i`, and pushes a copy of element `i` of what remains. The top is element 0.
    pub(super) fn get(&mut self) -> Result<()> {
        // task: machine-sequences
        // get . Q, i :: S → Q, S[i] :: S
        let index = self.pop_int()?;
        let element = usize::try_from(index).ok().and_then(|index| self.stack.iter().nth(index));
        self.push(element.cloned().ok_or(Fault::NoElement(index))?)
        // end task
    }

    /// `append` pops a value `v` and a sequence `(Q)`, and pushes `(push v Q swap pop)`. The new
    /// instructions have `span`. [`Part::Splice`] includes `Q` without copying it.
    pub(super) fn append(&mut self, span: Span) -> Result<()> {
        // task: machine-append
        let (value, body) = (self.pop_value()?, self.pop_sequence()?);
        let part = |kind| Part::Instruction(Instruction { kind, span });
        let [swap, pop] = [Op::Swap, Op::Pop].map(InstructionKind::Op).map(part);
        let parts = [part(InstructionKind::Push(value)), Part::Splice(body), swap, pop];
        self.push(Value::Sequence(parts.into_iter().collect()))
        // end task
    }

    /// `sel` pops an integer and two more values. It pushes the third if the integer is 0, and
    /// else the second.
    pub(super) fn sel(&mut self) -> Result<()> {
        // task: machine-sel
        let (test, second, third) = (self.pop_int()?, self.pop_value()?, self.pop_value()?);
        self.push(if test == 0 { third } else { second })
        // end task
    }

    /// `pack` replaces the stack by one that holds the old stack as its only value.
    pub(super) fn pack(&mut self) -> Result<()> {
        // task: machine-stacks
        // pack . Q, S → Q, [S] :: ∅
        let whole = mem::take(&mut self.stack);
        self.push(Value::Stack(whole))
        // end task
    }

    /// `unpack` pops a packed stack, which becomes the stack. The rest is lost.
    pub(super) fn unpack(&mut self) -> Result<()> {
        // task: machine-stacks
        // unpack . Q, [S′] :: S → Q, S′
        self.stack = self.pop_stack()?;
        Ok(())
        // end task
    }

    /// `switch` is `unpack`, but then pushes the rest of the old stack, packed.
    pub(super) fn switch(&mut self) -> Result<()> {
        // task: machine-stacks
        // switch . Q, [S′] :: S → Q, [S] :: S′
        let target = self.pop_stack()?;
        let rest = mem::replace(&mut self.stack, target);
        self.push(Value::Stack(rest))
        // end task
    }

    // task: machine-basics
    fn pop_value(&mut self) -> Result<Value> {
        self.stack.pop().ok_or(Fault::Underflow)
    }

    fn pop_int(&mut self) -> Result<i64> {
        let Value::Int(n) = self.pop_value()? else { return Err(Fault::ExpectedInt) };
        Ok(n)
    }

    fn pop_sequence(&mut self) -> Result<Sequence> {
        let Value::Sequence(sequence) = self.pop_value()? else {
            return Err(Fault::ExpectedSequence);
        };
        Ok(sequence)
    }

    fn pop_stack(&mut self) -> Result<Stack> {
        let Value::Stack(stack) = self.pop_value()? else { return Err(Fault::ExpectedStack) };
        Ok(stack)
    }
    // end task
}
