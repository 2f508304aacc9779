//! Writing Pfx code while keeping track of the stack on which it will run.
//!
//! `get` counts from the top, so the index of a variable changes with every push. The emitter
//! counts from the bottom instead: a value's [`Slot`] is fixed, and its index is worked out from
//! the height at the moment of each use.

use std::collections::HashMap;
use std::mem;

use pfx::syntax::{Instruction, InstructionKind, Op};
use pfx::value::{Sequence, Value};
use source::Span;

use crate::syntax::Name;

/// A place on the stack, counted from 0 at the bottom of the running function's part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot(pub usize);

/// The code so far, and what is known of the stack after it.
pub struct Emitter {
    /// How many values the running function has on the stack. [`Emitter::op`] keeps it right,
    /// except across instructions whose effect it cannot know; after those, set it yourself.
    pub height: usize,
    /// The text that a run-time error in the next instructions points at.
    pub span: Span,
    block: Block,
    /// `P`: the slots of the variables of each name, innermost last.
    slots: HashMap<Name, Vec<Slot>>,
}

/// One sequence in the making.
#[derive(Default)]
struct Block {
    code: Vec<Instruction>,
    /// Where in `code` the sequence from [`Emitter::push_rest`] goes.
    hole: Option<usize>,
    /// The code before each [`Emitter::resume`], with its hole.
    earlier: Vec<(Vec<Instruction>, usize)>,
}

impl Emitter {
    /// An emitter for code that starts with so many values on the stack.
    pub fn new(height: usize) -> Emitter {
        Emitter { height, span: Span::default(), block: Block::default(), slots: HashMap::new() }
    }

    /// The slot of the top value.
    pub fn top(&self) -> Slot {
        Slot(self.less(1))
    }

    /// The slots of the `N` top values, the topmost last.
    pub fn tops<const N: usize>(&self) -> [Slot; N] {
        std::array::from_fn(|n| Slot(self.less(N - n)))
    }

    /// Emits `push n`.
    pub fn push(&mut self, n: i64) {
        self.push_value(Value::Int(n));
    }

    /// Emits one instruction. `exec` is taken to run a sequence that pushes one value, and `pack`,
    /// `unpack` and `switch` to leave the height as it is.
    pub fn op(&mut self, op: Op) {
        self.block.code.push(Instruction { kind: InstructionKind::Op(op), span: self.span });
        let popped = match op {
            Op::Swap | Op::Get | Op::Exec | Op::Pack | Op::Unpack | Op::Switch => 0,
            Op::Pop | Op::Add | Op::Sub | Op::Mul | Op::Div | Op::Rem | Op::Append => 1,
            Op::Sel => 2,
        };
        self.height = self.less(popped);
    }

    /// Emits several.
    pub fn ops(&mut self, ops: &[Op]) {
        ops.iter().for_each(|&op| self.op(op));
    }

    /// Emits `push i get`, which copies the value in `slot` to the top.
    pub fn copy(&mut self, Slot(slot): Slot) {
        self.push(self.less(slot + 1) as i64);
        self.op(Op::Get);
    }

    /// Emits `( … )` around what `body` emits. That code will start with `height` values.
    pub fn quote(&mut self, height: usize, body: impl FnOnce(&mut Emitter)) {
        let outer = (mem::take(&mut self.block), mem::replace(&mut self.height, height));
        body(self);
        let inner = mem::replace(&mut self.block, outer.0);
        self.height = outer.1;
        self.push_value(Value::Sequence(inner.finish()));
    }

    /// From now on `name` is in `slot`, until [`Emitter::unbind`].
    pub fn bind(&mut self, name: &Name, slot: Slot) {
        self.slots.entry(name.clone()).or_default().push(slot);
    }

    /// Ends the latest [`Emitter::bind`] of `name`.
    pub fn unbind(&mut self, name: &Name) {
        self.slots.entry(name.clone()).or_default().pop();
    }

    /// `P(name)`
    pub fn slot_of(&self, name: &Name) -> Slot {
        *self.slots.get(name).and_then(|slots| slots.last()).expect("every variable is bound")
    }

    /// Emits `( REST )`, where `REST` is all that is emitted after the next [`Emitter::resume`],
    /// up to the end of the present sequence. Only exceptions and threads need this.
    ///
    /// These pairs do not nest: code between the two that needs its own goes in a `quote`.
    pub fn push_rest(&mut self) {
        let open = self.block.hole.replace(self.block.code.len());
        assert!(
            open.is_none(),
            "`push_rest` twice without `resume`: put the inner code in a `quote`"
        );
        self.push(0);
    }

    /// Ends the code that runs now, and begins `REST`, which will start with `height` values.
    pub fn resume(&mut self, height: usize) {
        let hole =
            self.block.hole.take().expect("each `resume` follows a `push_rest` in its sequence");
        self.block.earlier.push((mem::take(&mut self.block.code), hole));
        self.height = height;
    }

    /// All the code.
    pub fn finish(self) -> Sequence {
        self.block.finish()
    }

    #[track_caller]
    fn less(&self, values: usize) -> usize {
        self.height
            .checked_sub(values)
            .expect("the code reaches below the stack: is `height` right?")
    }

    fn push_value(&mut self, value: Value) {
        self.block.code.push(Instruction { kind: InstructionKind::Push(value), span: self.span });
        self.height += 1;
    }
}

impl Block {
    fn finish(self) -> Sequence {
        assert!(self.hole.is_none(), "a `push_rest` has no `resume`");
        self.earlier.into_iter().rfold(self.code.into_iter().collect(), |rest, (mut code, hole)| {
            code[hole].kind = InstructionKind::Push(Value::Sequence(rest));
            code.into_iter().collect()
        })
    }
}
