//! A state of the BVM as a picture.

use std::collections::HashMap;
use std::path::Path;
use std::rc::Rc;

use source::{Failure, Span};
use stepper::{Environments, Listing, Panel, Picture, Recorder, Slot};

use crate::bytecode::{Address, Bytecode, Instruction};
use crate::machine::{Closure, Entry, Env, Machine, Value};
use crate::term::Index;

/// Draws the states of one run.
pub struct Watcher {
    /// Where the pictures go.
    pub recorder: Recorder,
    environments: Environments<Env>,
    lines: Rc<Lines>,
}

/// The line of each instruction.
struct Lines(HashMap<Address, Span>);

impl Watcher {
    /// Starts the page at `path`.
    pub fn start(path: &Path, code: &Bytecode) -> Result<Watcher, Failure> {
        let mut listing = Listing::default();
        let lines = Rc::new(Lines::list(code, &mut listing));
        let recorder = Recorder::start(path, "The BVM", &listing.text)?;
        let shared = lines.clone();
        let environments =
            Environments::new('e', Env::address, move |all, env| shared.environment(all, env));
        Ok(Watcher { recorder, environments, lines })
    }

    /// Draws `⟨c | e | s⟩`, in which `next` is about to run.
    pub fn see(&mut self, machine: &Machine, next: Instruction) {
        let (is_final, lines, all) =
            (next == Instruction::Stop, &self.lines, &mut self.environments);
        self.recorder.see(is_final, || {
            let env = all.panel(&machine.env);
            let entries = machine.stack.iter().rev().map(|entry| match entry {
                Entry::Value(value) => lines.value(all, value),
                Entry::ReturnAddress(caller) => lines.closure(all, "ret", caller),
            });
            let panels = vec![env, Panel::stack("Stack", machine.stack.len(), entries)];
            let rule = if is_final { String::new() } else { next.op().to_string() };
            let (at, heap) = (lines.0.get(&machine.pc).copied(), all.others(&panels));
            Picture { rule, at, panels, heap, ..Picture::default() }
        });
    }
}

impl Lines {
    fn list(code: &Bytecode, listing: &mut Listing) -> Lines {
        let (mut lines, mut body_ends, mut at) = (HashMap::new(), Vec::new(), 0);
        while let Some((instruction, next)) = code.fetch(at) {
            body_ends.retain(|end| *end > at);
            let line = format!("{at:3}: {}{instruction}", "  ".repeat(body_ends.len()));
            let Some(span) = listing.line(0, &line) else { break };
            lines.insert(at, span);
            if let Instruction::Function(_) | Instruction::Fixpoint(_) = instruction {
                body_ends.extend(instruction.target(next));
            }
            at = next;
        }
        Lines(lines)
    }

    fn environment(&self, all: &mut Environments<Env>, env: &Env) -> Panel {
        let length = std::iter::successors(env.rest(), Env::rest).count();
        let slots = (0..).map_while(|i| Some(self.value(all, &env.get(Index(i))?).labelled(i)));
        Panel::stack("Environment", length, slots)
    }

    fn value(&self, all: &mut Environments<Env>, value: &Value) -> Slot {
        match value {
            Value::Nat(n) => Slot::new(n),
            Value::Closure(closure) => self.closure(all, "fun", closure),
        }
    }

    fn closure(
        &self,
        all: &mut Environments<Env>,
        kind: &str,
        Closure { env, code }: &Closure,
    ) -> Slot {
        Slot::new(format!("{kind}@{code}")).pointing(self.0.get(code).copied(), all.name(env))
    }
}
