//! Values: integers, sequences and stacks.
//!
//! Sequences and stacks share their parts, so cloning one, or building a larger one from it,
//! takes constant time.

use std::rc::Rc;

use crate::syntax::{Instruction, InstructionKind};

/// What the stack holds.
#[derive(Clone)]
pub enum Value {
    /// A 64-bit integer.
    Int(i64),
    /// Instructions that `exec` can run.
    Sequence(Sequence),
    /// A whole stack, from `pack` or `switch`.
    Stack(Stack),
}

/// `Q`: instructions in a row.
#[derive(Clone)]
pub struct Sequence(Rc<Vec<Part>>);

/// A piece of a sequence.
#[derive(Clone)]
pub enum Part {
    /// One instruction.
    Instruction(Instruction),
    /// All the instructions of another sequence, which are not copied.
    Splice(Sequence),
}

impl FromIterator<Part> for Sequence {
    fn from_iter<I: IntoIterator<Item = Part>>(parts: I) -> Sequence {
        Sequence(Rc::new(parts.into_iter().collect()))
    }
}

impl FromIterator<Instruction> for Sequence {
    fn from_iter<I: IntoIterator<Item = Instruction>>(instructions: I) -> Sequence {
        instructions.into_iter().map(Part::Instruction).collect()
    }
}

/// The instructions that are still to run, as an iterator.
#[derive(Clone, Default)]
pub struct Code {
    /// Sequences that are partly done, the most urgent last. Each has a part left at its index.
    waiting: Vec<(Sequence, usize)>,
}

impl Code {
    /// Puts `sequence` in front of the rest, without copying either.
    pub fn prepend(&mut self, sequence: Sequence) {
        if !sequence.0.is_empty() {
            self.waiting.push((sequence, 0));
        }
    }

    /// How many sequences are partly done.
    pub fn depth(&self) -> usize {
        self.waiting.len()
    }
}

impl From<Sequence> for Code {
    fn from(sequence: Sequence) -> Code {
        let mut code = Code::default();
        code.prepend(sequence);
        code
    }
}

impl Iterator for Code {
    type Item = Instruction;

    fn next(&mut self) -> Option<Instruction> {
        loop {
            let (sequence, index) = self.waiting.last_mut()?;
            let part = sequence.0[*index].clone();
            *index += 1;
            // Leaving before the last part runs is what keeps a loop of `exec`s in constant space.
            if *index == sequence.0.len() {
                self.waiting.pop();
            }
            match part {
                Part::Instruction(instruction) => return Some(instruction),
                Part::Splice(inner) => self.prepend(inner),
            }
        }
    }
}

/// `S`: a stack of values. The default is the empty one.
#[derive(Clone, Default)]
pub struct Stack(Option<Rc<Cell>>);

#[derive(Clone)]
struct Cell {
    top: Value,
    rest: Stack,
    height: usize,
}

impl Stack {
    /// Puts `top` on the stack.
    pub fn push(&mut self, top: Value) {
        let height = self.height() + 1;
        self.0 = Some(Rc::new(Cell { top, rest: std::mem::take(self), height }));
    }

    /// Takes the top value off, if there is one.
    pub fn pop(&mut self) -> Option<Value> {
        let Cell { top, rest, .. } = Rc::unwrap_or_clone(self.0.take()?);
        *self = rest;
        Some(top)
    }

    /// The values, from the top down.
    pub fn iter(&self) -> impl Iterator<Item = &Value> {
        std::iter::successors(self.0.as_deref(), |cell| cell.rest.0.as_deref())
            .map(|cell| &cell.top)
    }

    /// How many values it has.
    pub fn height(&self) -> usize {
        self.0.as_ref().map_or(0, |cell| cell.height)
    }
}

// Values can nest a million deep, and the drop that Rust derives would recurse as deep. So a value
// that is about to go hands its parts to a list, which is emptied in a loop.

impl Sequence {
    fn surrender(&mut self, parts: &mut Vec<Value>) {
        for part in Rc::get_mut(&mut self.0).into_iter().flat_map(|own| own.drain(..)) {
            match part {
                Part::Splice(inner) => parts.push(Value::Sequence(inner)),
                Part::Instruction(Instruction { kind: InstructionKind::Push(value), .. }) => {
                    parts.push(value);
                }
                Part::Instruction(_) => {}
            }
        }
    }
}

impl Stack {
    fn surrender(&mut self, parts: &mut Vec<Value>) {
        if let Some(Cell { top, rest, .. }) = self.0.take().and_then(Rc::into_inner) {
            parts.extend([Value::Stack(rest), top]);
        }
    }
}

fn free(surrender: impl FnOnce(&mut Vec<Value>)) {
    let mut parts = Vec::new();
    surrender(&mut parts);
    while let Some(mut value) = parts.pop() {
        match &mut value {
            Value::Sequence(sequence) => sequence.surrender(&mut parts),
            Value::Stack(stack) => stack.surrender(&mut parts),
            Value::Int(_) => {}
        }
    }
}

impl Drop for Sequence {
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 && !self.0.is_empty() {
            free(|parts| self.surrender(parts));
        }
    }
}

impl Drop for Stack {
    fn drop(&mut self) {
        if self.0.as_ref().is_some_and(|cell| Rc::strong_count(cell) == 1) {
            free(|parts| self.surrender(parts));
        }
    }
}
