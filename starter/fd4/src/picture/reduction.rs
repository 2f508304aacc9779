//! Watching one of the three machines that run a term.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::io::Write;
use std::path::Path;

use source::{Failure, Span};
use stepper::{Environments, Picture, Recorder};

use crate::interpreter::{Run, Semantics};
use crate::reduction::{self, Machine, Result, cek};

/// Draws the states of one run, which may have many definitions.
pub struct Watcher {
    /// Where the pictures go.
    pub recorder: Recorder,
    pub(super) environments: RefCell<Environments<cek::Env>>,
    /// Where each level of the evaluation context stands, the outermost first. Frames keep no
    /// span, and nor does a term that is built again from them.
    context: RefCell<Vec<Span>>,
    /// Whether every term comes from the text that the page shows.
    is_one_text: bool,
}

/// A machine whose states can be drawn.
pub trait Drawn: Machine {
    /// This state.
    fn picture(&self, watcher: &Watcher) -> Picture;

    /// Takes a step. A machine that knows its rule only afterwards tells the watcher here.
    fn step_watched(&mut self, output: &mut dyn Write, _watcher: &Watcher) -> Result<()> {
        self.step(output)
    }
}

impl Watcher {
    /// Starts the page at `path`, for a run of `text`. Nothing is marked in that unless it
    /// `is_one_text`, since a span does not tell which text it is in.
    pub fn start(
        path: &Path,
        semantics: Semantics,
        text: &str,
        is_one_text: bool,
    ) -> std::result::Result<Watcher, Failure> {
        let title = match semantics {
            Semantics::Big | Semantics::Small => "Small-step reduction",
            Semantics::Ck => "The CK machine",
            Semantics::Cek => "The CEK machine",
        };
        let recorder = Recorder::start(path, title, text)?;
        let environments = RefCell::new(super::cek::environments());
        Ok(Watcher { recorder, environments, context: RefCell::default(), is_one_text })
    }

    /// As [`reduction::run`], with a picture of each state.
    pub fn run<M: Drawn>(&self, state: M, run: &mut Run) -> Result<M::Value> {
        let watched = Watched { state, watcher: self };
        watched.draw();
        reduction::run(watched, run)
    }

    /// The place of a term that has `depth` frames around it. `span` is its own, if it has one.
    pub(super) fn enter(&self, depth: usize, span: Span) -> Option<Span> {
        let context = &mut *self.context.borrow_mut();
        if span != Span::default() {
            context.resize(depth, Span::default());
            context.push(span);
        }
        self.place(*context.get(depth)?)
    }

    /// The place of the term that has pushed the top one of so many `frames`.
    pub(super) fn top_frame(&self, frames: usize) -> Option<Span> {
        self.enter(frames.checked_sub(1)?, Span::default())
    }

    /// `span`, if it may be marked.
    pub(super) fn place(&self, span: Span) -> Option<Span> {
        self.is_one_text.then_some(span)
    }
}

/// A machine that does as `M` does, and is drawn after each step.
struct Watched<'w, M> {
    state: M,
    watcher: &'w Watcher,
}

impl<M: Drawn> Watched<'_, M> {
    fn draw(&self) {
        let is_final = self.state.result().is_some();
        self.watcher.recorder.see(is_final, || self.state.picture(self.watcher));
    }
}

impl<M: Drawn> Machine for Watched<'_, M> {
    type Value = M::Value;

    fn result(&self) -> Option<M::Value> {
        self.state.result()
    }

    fn step(&mut self, output: &mut dyn Write) -> Result<()> {
        self.state.step_watched(&mut self.watcher.recorder.tee(output), self.watcher)?;
        self.draw();
        Ok(())
    }
}

impl<M: Display> Display for Watched<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.state.fmt(f)
    }
}
