//! Small-step reduction.
//!
//! A closed term that is not a value is `E[r]` in just one way, where `E` is an evaluation context
//! and `r` a redex: a term whose operands are all values. If `r ⇝ t`, then `E[r] ⇝ E[t]`.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::io::Write;

use super::frame::Frame;
use super::{Fault, Machine, Result, check_depth};
use crate::term::{Definition, Term, TermKind};

/// The whole term.
pub struct State(pub Term);

impl Machine for State {
    type Value = Term;

    fn result(&self) -> Option<Term> {
        self.0.is_value().then(|| self.0.clone())
    }

    fn step(&mut self, output: &mut dyn Write) -> Result<()> {
        let (context, redex) = decompose(self.0.clone());
        check_depth(&context)?;
        self.0 = context.into_iter().rfold(contract(&redex, output)?, plug);
        Ok(())
    }
}

/// `E` and `r` such that `term` is `E[r]`. The outermost frame of `E` comes first.
fn decompose(term: Term) -> (Vec<Frame>, Term) {
    todo!("small")
}

/// The term that `frame` makes with `term` in its hole.
fn plug(term: Term, frame: Frame) -> Term {
    todo!("small")
}

/// What `redex` becomes by a rule of computation.
fn contract(redex: &Term, output: &mut dyn Write) -> Result<Term> {
    todo!("small")
}

// Your own definitions go here, from the task small on.
