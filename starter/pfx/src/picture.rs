//! A state of the machine as a picture, for `--trace-html`.

use stepper::{Panel, Picture, Slot};

use crate::machine::Machine;
use crate::pretty;
use crate::syntax::InstructionKind;
use crate::value::{Code, Value};

/// `Q, S`, with the next instruction marked in the source.
pub fn state(Machine { code, stack }: &Machine) -> Picture {
    let next = code.clone().next();
    let rule = next.as_ref().map_or("", |next| match next.kind {
        InstructionKind::Push(Value::Sequence(_)) => "( Q )",
        InstructionKind::Push(_) => "push",
        InstructionKind::Op(op) => op.name(),
    });
    let panels = vec![
        Panel::stack("Stack", stack.height(), stack.iter().enumerate().map(slot)),
        Panel::text("Code that is left", pretty::start_of_code(code)),
    ];
    Picture { rule: rule.to_owned(), at: next.map(|next| next.span), panels, ..Picture::default() }
}

/// A sequence points at its first instruction.
fn slot((index, value): (usize, &Value)) -> Slot {
    let first = match value {
        Value::Sequence(sequence) => Code::from(sequence.clone()).next(),
        Value::Int(_) | Value::Stack(_) => None,
    };
    Slot {
        code: first.map(|it| it.span),
        ..Slot::new(pretty::start_of_value(value)).labelled(index)
    }
}
