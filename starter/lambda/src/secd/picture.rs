//! A state of the machine as a picture, for `--trace-html`.

use std::collections::HashMap;
use std::path::Path;
use std::ptr;
use std::rc::Rc;

use source::{Failure, Span};
use stepper::{Environments, Listing, Panel, Picture, Recorder, Slot};

use super::code::{Block, Instruction};
use super::machine::{Env, Frame, Machine, Value};
use super::pretty;

/// Draws the states of one run.
pub struct Watcher {
    /// Where the pictures go.
    pub recorder: Recorder,
    environments: Environments<Env>,
    lines: Rc<Lines>,
    warm_up: bool,
}

/// The line of each instruction, by its address. A block is shared, and never copied.
#[derive(Default)]
struct Lines(HashMap<*const Instruction, Span>);

impl Watcher {
    /// Starts the page at `path`. The warm-up has only code and a stack.
    pub fn start(path: &Path, code: &Block, warm_up: bool) -> Result<Watcher, Failure> {
        let (mut listing, mut lines) = (Listing::default(), Lines::default());
        lines.list(code, 0, &mut listing);
        let recorder = Recorder::start(path, "The SECD machine", &listing.text)?;
        let lines = Rc::new(lines);
        let (address, shared) =
            (|env: &Env| Some(ptr::from_ref(env.split()?.0).cast()), lines.clone());
        let environments =
            Environments::new('e', address, move |all, env| shared.environment(all, env));
        Ok(Watcher { recorder, environments, lines, warm_up })
    }

    /// Draws `ℓ | π | e | d`.
    pub fn see(&mut self, Machine { current, dump }: &Machine) {
        let (next, lines, all) = (current.code.peek(), &self.lines, &mut self.environments);
        self.recorder.see(next.is_none(), || {
            let env = all.panel(&current.env);
            let values = current.stack.iter().rev().map(|value| lines.value(all, value));
            let mut panels = vec![Panel::stack("Stack", current.stack.len(), values)];
            if !self.warm_up {
                let frames = dump.iter().rev().map(|frame| lines.frame(all, frame));
                panels.extend([env, Panel::stack("Dump", dump.len(), frames)]);
            }
            let (rule, heap) = (next.map_or("", name).to_owned(), all.others(&panels));
            Picture { rule, at: lines.of(next), panels, heap, ..Picture::default() }
        });
    }
}

impl Lines {
    /// Gives `None` once the listing is full.
    fn list(&mut self, block: &Block, depth: usize, listing: &mut Listing) -> Option<()> {
        for instruction in block.iter() {
            let parts = match instruction {
                Instruction::MkClo(body) => vec![(body, ")")],
                Instruction::Test(yes, no) => vec![(yes, ","), (no, ")")],
                _ => Vec::new(),
            };
            let head = match parts[..] {
                [] => pretty::program(std::slice::from_ref(instruction)),
                _ => format!("{}(", name(instruction)),
            };
            self.0.insert(instruction, listing.line(depth, &head)?);
            for (part, end) in parts {
                self.list(part, depth + 1, listing)?;
                listing.line(depth, end)?;
            }
        }
        Some(())
    }

    fn of(&self, instruction: Option<&Instruction>) -> Option<Span> {
        self.0.get(&ptr::from_ref(instruction?)).copied()
    }

    fn environment(&self, all: &mut Environments<Env>, env: &Env) -> Panel {
        let slots = env.iter().enumerate().map(|(n, value)| self.value(all, value).labelled(n));
        Panel::stack("Environment", env.iter().count(), slots)
    }

    fn value(&self, all: &mut Environments<Env>, value: &Value) -> Slot {
        match value {
            Value::Closure(body, env) => Slot::new(pretty::start_of_code(body.into()))
                .pointing(self.of(body.first()), all.name(env)),
            _ => Slot::new(pretty::value(value)),
        }
    }

    /// The saved stack is spelt out, and the saved code and environment are pointed at.
    fn frame(&self, all: &mut Environments<Env>, Frame { code, stack, env }: &Frame) -> Slot {
        let text = format!("{} | {}", pretty::start_of_code(code.clone()), pretty::stack(stack));
        Slot::new(text).pointing(self.of(code.peek()), all.name(env))
    }
}

fn name(instruction: &Instruction) -> &'static str {
    match instruction {
        Instruction::Ldi(_) => "LDI",
        Instruction::Add => "ADD",
        Instruction::Mul => "MUL",
        Instruction::Ldb(_) => "LDB",
        Instruction::Test(..) => "TEST",
        Instruction::Ld(_) => "LD",
        Instruction::MkClo(_) => "MKCLO",
        Instruction::Ap => "AP",
        Instruction::Ret => "RET",
    }
}
