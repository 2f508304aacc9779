//! A state of the machine as a picture, for `--trace-html`.

use std::io::{self, Write};

use source::Span;
use stepper::{Panel, Picture, Recorder, Slot};

use super::stack::{FrameId, Stack};
use super::{Fault, Machine};
use crate::code::parse::Listing;
use crate::code::{Code, Instruction};

/// So many frames are drawn from the top of the stack, and so many of the current list.
const SHOWN_FRAMES: usize = 4;

impl Machine<'_> {
    /// As [`Machine::run`] on standard output, with a picture of each state. `listing` is what was
    /// read from `text`.
    pub fn record(
        &mut self,
        max_steps: u64,
        trace: bool,
        recorder: &Recorder,
        (listing, text): (&Listing, &str),
    ) -> Result<(), Fault> {
        let place = |code| first_instruction(listing.span(code), text);
        self.run_observed(max_steps, &mut recorder.tee(io::stdout()), |machine, _| {
            let is_final = matches!(machine.program[machine.code], Instruction::Stop);
            recorder.see(is_final, || machine.picture(&place));
            if trace { writeln!(io::stdout(), "{}", machine.state()) } else { Ok(()) }
        })
    }

    /// The registers and the frames.
    fn picture(&self, place: &dyn Fn(Code) -> Span) -> Picture {
        let rule = match self.program[self.code] {
            Instruction::Stop => "",
            Instruction::Assign(..) => "assignment",
            Instruction::Adjust(..) => "adjust",
            Instruction::PopTo(..) => "popto",
            Instruction::If(..) => "if",
            Instruction::Jump(_) => "jmp",
            Instruction::Call(..) => "call",
            Instruction::ArgumentCall(..) => "acall",
            Instruction::ArgumentJump(_) => "ajump",
        };
        let registers = vec![
            Slot::new(self.stack.descriptor()).labelled("descriptor"),
            Slot::new(self.sbrs.map_or("?".to_owned(), |value| value.to_string())).labelled("sbrs"),
            Slot::new(self.stack.frames.len()).labelled("frames"),
        ];
        let mut panels = vec![Panel::row("Registers", registers)];
        panels.extend(self.stack.shown().into_iter().map(|id| self.stack.panel(id, place)));
        let at = Some(place(self.code));
        Picture { rule: rule.to_owned(), at, panels, ..Picture::default() }
    }
}

impl Stack<'_> {
    /// The places of the frames that are drawn, from the top down. Frame 0 always is.
    fn shown(&self) -> Vec<usize> {
        let links = std::iter::successors(Some(self.top().0), |&at| Some(self.frames[at].link.0));
        let latest = (0..self.frames.len()).rev().take(SHOWN_FRAMES);
        let mut shown: Vec<usize> = latest.chain(links.take(SHOWN_FRAMES)).chain([0]).collect();
        shown.sort_by(|a, b| b.cmp(a));
        shown.dedup();
        shown
    }

    /// Its cells from the highest down. In the header, each argument points at its code.
    fn panel(&self, at: usize, place: &dyn Fn(Code) -> Span) -> Panel {
        let (frame, size) = (&self.frames[at], self.size(FrameId(at)));
        let cells = (frame.header_cells()..size).rev().map(|displacement| {
            let content = self.cells[frame.base + displacement];
            Slot::new(content.map_or("?".to_owned(), |value| value.to_string()))
                .labelled(format!("({}, {displacement})", frame.level))
        });
        let arguments = frame.arguments.iter().enumerate().rev().map(|(j, &code)| Slot {
            code: Some(place(code)),
            ..Slot::new(format!("argument {}", j + 1))
        });
        let link = (at > 0).then(|| Slot::new("link").pointing(None, format!("^{}", frame.link.0)));
        let height = cells.len() + arguments.len() + link.iter().len();
        let title = format!("Frame at place {at}, level {}", frame.level);
        let slots = cells.chain(arguments).chain(link);
        Panel { name: format!("^{at}"), ..Panel::stack(&title, height, slots) }
    }
}

/// The span of some code takes in all that follows its first instruction.
fn first_instruction(Span { start, end }: Span, text: &str) -> Span {
    let first = text.get(start..end).and_then(|code| code.split([';', '\n']).next());
    Span { start, end: start + first.unwrap_or_default().trim_end().len() }
}
