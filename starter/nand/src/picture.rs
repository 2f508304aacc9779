//! A state of the machine as a picture, for `--trace-html`.

use std::path::Path;

use source::{Failure, Span};
use stepper::{Listing, Panel, Picture, Recorder, Slot};

use crate::instruction::{Instruction, Memory, Register};
use crate::machine::Registers;
use crate::syntax::{CELLS, Cell};

/// Draws the states of one run.
pub struct Watcher {
    /// Where the pictures go.
    pub recorder: Recorder,
    /// The line of each instruction.
    lines: Vec<Span>,
    memory: Memory,
}

impl Watcher {
    /// Starts the page at `path`.
    pub fn start(path: &Path, program: &[Instruction], memory: Memory) -> Result<Self, Failure> {
        let mut listing = Listing::default();
        let lines = program.iter().map_while(|it| listing.line(0, &it.to_string())).collect();
        let recorder = Recorder::start(path, "The one-bit machine", &listing.text)?;
        Ok(Watcher { recorder, lines, memory })
    }

    /// Draws the state after so many `steps`, in which `next` is about to run.
    pub fn see(&self, steps: usize, registers: Registers, next: Option<Instruction>) {
        self.recorder.see(next.is_none(), || {
            let register = |x| Slot::new(u8::from(registers.get(x))).labelled(format!("{x:?}"));
            let cell = |i| Slot::new(u8::from(self.memory.get(Cell(i)))).labelled(i);
            let rule = match next {
                Some(Instruction::Set(..)) => "Sxb, set",
                Some(Instruction::Load(..)) => "Lix, load",
                Some(Instruction::Nand(..)) => "Nxyz, nand",
                None => "",
            };
            let panels = vec![
                Panel::row(
                    "Registers",
                    [Register::A, Register::B, Register::C].map(register).into(),
                ),
                Panel::row("Memory", (0..CELLS).map(cell).collect()),
            ];
            let at = self.lines.get(steps).copied();
            Picture { rule: rule.to_owned(), at, panels, ..Picture::default() }
        });
    }
}
