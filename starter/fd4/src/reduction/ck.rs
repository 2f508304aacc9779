//! The CK machine.
//!
//! It keeps the evaluation context from one step to the next, as a stack of frames `k`. In a state
//! `⟨t, k⟩` it is searching `t` for work. In `⟪v, k⟫` it hands the value `v` to the top frame. A run
//! goes from `⟨t, ε⟩` to `⟪v, ε⟫`.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::io::Write;

use super::frame::Frame;
use super::{Fault, Machine, Result, check_depth};
use crate::term::{Term, TermKind};

/// What the machine is working on.
#[derive(Clone)]
pub enum Control {
    /// `⟨t, k⟩`
    Search(Term),
    /// `⟪v, k⟫`
    Reduce(Term),
}

/// A state.
pub struct State {
    /// C
    pub control: Control,
    /// K, with the top frame last.
    pub frames: Vec<Frame>,
}

impl State {
    /// `⟨term, ε⟩`, for a closed term.
    pub fn new(term: Term) -> State {
        State { control: Control::Search(term), frames: Vec::new() }
    }

    /// One step from `⟨term, k⟩`. It may push a frame, and gives the next control.
    fn search(&mut self, term: &Term) -> Result<Control> {
        todo!("ck")
    }

    /// One step from `⟪value, frame > k⟫`. The frame is already popped.
    fn reduce(&mut self, value: Term, frame: Frame, output: &mut dyn Write) -> Result<Control> {
        todo!("ck")
    }

    // Your own definitions go here, from the task ck on.
}

impl Machine for State {
    type Value = Term;

    fn result(&self) -> Option<Term> {
        match (&self.control, &self.frames[..]) {
            (Control::Reduce(value), []) => Some(value.clone()),
            _ => None,
        }
    }

    fn step(&mut self, output: &mut dyn Write) -> Result<()> {
        self.control = match self.control.clone() {
            Control::Search(term) => self.search(&term)?,
            Control::Reduce(value) => {
                let frame = self.frames.pop().ok_or(Fault::Stuck)?;
                self.reduce(value, frame, output)?
            }
        };
        check_depth(&self.frames)
    }
}
