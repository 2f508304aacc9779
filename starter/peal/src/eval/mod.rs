//! A direct interpreter, by name.
//!
//! It shares nothing with the translation, and it runs the phrase and not its derivation. So it
//! checks the coercions of the type checker too: here an integer becomes a real when it meets
//! one, or passes through an identifier that was declared to give one.
//!
//! A state is what is in hand, and a stack of the work that waits for it. The phrase must be a
//! well-typed command.

mod phrases;
mod state;
mod values;

use std::cell::Cell;
use std::io::{self, Write};
use std::rc::Rc;

use source::{Diagnostic, Span};

use self::state::{Binding, Bound, Closure, Env, Focus, Frame};
use crate::syntax::{Name, Phrase};
use crate::value::{Value, ValueError};

/// The most work that may wait, so that endless recursion ends in a message.
pub const MAX_FRAMES: usize = 4_000_000;

#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error("this is not well typed, but the type checker accepted it")]
    IllTyped,
    #[error("over {MAX_FRAMES} phrases are unfinished; look for a recursion that never ends")]
    TooDeep,
    #[error("stopped by --max-steps")]
    OutOfSteps,
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

type Step<'p> = Result<Focus<'p>, Fault>;

struct Interpreter<'p> {
    frames: Vec<Frame<'p>>,
    /// The phrase to blame for a fault.
    span: Span,
    out: &'p mut dyn Write,
}

/// Runs `command`, in which each of the `arguments` is an integer expression.
pub fn run<'p>(
    command: &'p Phrase,
    arguments: impl Iterator<Item = (&'p Name, i64)>,
    max_steps: u64,
    out: &'p mut dyn Write,
) -> Result<(), Diagnostic> {
    let env = arguments.fold(Env::EMPTY, |env, (name, n)| {
        env.prepend(Binding { name, bound: Bound::Variable(Rc::new(Cell::new(Value::Int(n)))) })
    });
    let mut interpreter = Interpreter { frames: Vec::new(), span: command.span, out };
    let outcome = interpreter.run(Closure { phrase: command, env }, max_steps);
    outcome.map_err(|fault| Diagnostic::new(interpreter.span, fault.to_string()))
}

impl<'p> Interpreter<'p> {
    fn run(&mut self, command: Closure<'p>, max_steps: u64) -> Result<(), Fault> {
        let mut focus = Focus::Phrase(command);
        for _ in 0..max_steps {
            focus = match focus {
                Focus::Phrase(closure) => self.enter(closure)?,
                Focus::Value(value) => self.give(value)?,
                Focus::Done => match self.frames.pop() {
                    None => return Ok(()),
                    Some(Frame::Then(next)) => Focus::Phrase(next),
                    Some(_) => return Err(Fault::IllTyped),
                },
            };
            if self.frames.len() > MAX_FRAMES {
                return Err(Fault::TooDeep);
            }
        }
        Err(Fault::OutOfSteps)
    }

    /// Evaluates `phrase`, with `frame` waiting for it.
    fn descend(&mut self, frame: Frame<'p>, phrase: &'p Phrase, env: Env<'p>) -> Step<'p> {
        self.frames.push(frame);
        Ok(Focus::Phrase(Closure { phrase, env }))
    }
}
