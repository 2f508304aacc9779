//! The CEK machine.
//!
//! It is the CK machine without substitution. A term goes with an environment `ρ` that has the
//! values of its free variables, so every step takes constant time, apart from finding a variable.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

mod state;

use std::io::Write;

pub use state::{Control, Env, State, Value};

use super::frame::Frame;
use super::{Fault, Machine, Result, check_depth};
use crate::read_back::ReadBack;
use crate::term::{Term, TermKind};

impl State {
    /// One step from `⟨term, env, k⟩`. It may push a frame, and gives the next control.
    fn search(&mut self, term: &Term, env: Env) -> Result<Control> {
        todo!("cek")
    }

    /// One step from `⟪value, env · frame > k⟫`. The frame is already popped.
    fn reduce(
        &mut self,
        value: Value,
        (env, frame): (Env, Frame<Value>),
        output: &mut dyn Write,
    ) -> Result<Control> {
        todo!("cek")
    }

    // Your own definitions go here, from the task cek on.
}

// Your own definitions go here, from the task cek on.

/// The closed term that means `value`: for a closure, its function with each free variable replaced
/// by what that means in turn. Replace them with [`ReadBack::close`], and pass on its `None`.
pub fn read_back(value: &Value, reader: &mut ReadBack) -> Option<Term> {
    todo!("cek-read-back")
}

impl Machine for State {
    type Value = Value;

    fn result(&self) -> Option<Value> {
        match (&self.control, &self.frames[..]) {
            (Control::Reduce(value), []) => Some(value.clone()),
            _ => None,
        }
    }

    fn step(&mut self, output: &mut dyn Write) -> Result<()> {
        self.control = match self.control.clone() {
            Control::Search(term, env) => self.search(&term, env)?,
            Control::Reduce(value) => {
                let frame = self.frames.pop().ok_or(Fault::Stuck)?;
                self.reduce(value, frame, output)?
            }
        };
        check_depth(&self.frames)
    }
}
