//! A term as a picture, and the rule that has reduced it.

use std::io::Write;
use std::rc::Rc;

use stepper::{Panel, Picture};

use super::frames::form;
use super::reduction::{Drawn, Watcher};
use crate::reduction::cek::Env;
use crate::reduction::{Machine, Result, notation, small};
use crate::term::{Term, TermKind};

impl Drawn for small::State {
    fn picture(&self, _: &Watcher) -> Picture {
        let panels = vec![Panel::text("Term", notation::term(&self.0, &Env::default()))];
        Picture { panels, ..Picture::default() }
    }

    fn step_watched(&mut self, output: &mut dyn Write, watcher: &Watcher) -> Result<()> {
        let before = self.0.clone();
        self.step(output)?;
        let path = path_to_replaced(&before, &self.0);
        let mut at = None;
        for (depth, term) in path.iter().enumerate() {
            at = watcher.enter(depth, term.span);
        }
        watcher.recorder.explain(form(path[path.len() - 1]), at);
        Ok(())
    }
}

/// The terms from `before` down to the part that a step has replaced. That is found by comparing the
/// two, so it is what the machine did reduce, rightly or not.
fn path_to_replaced<'t>(mut before: &'t Term, mut after: &'t Term) -> Vec<&'t Term> {
    let mut path = vec![before];
    let is_same = |a: &Term, b: &Term| {
        Rc::ptr_eq(&a.kind, &b.kind) || a.as_nat().is_some_and(|n| b.as_nat() == Some(n))
    };
    while form(before) == form(after) {
        let pairs = parts(before).into_iter().zip(parts(after));
        match pairs.filter(|(a, b)| !is_same(a, b)).collect::<Vec<_>>()[..] {
            [(old, new)] if !old.is_value() => (before, after) = (old, new),
            _ => break,
        }
        path.push(before);
    }
    path
}

fn parts(term: &Term) -> Vec<&Term> {
    match &*term.kind {
        TermKind::Nat(_) | TermKind::Var(_) => vec![],
        TermKind::Fun(_, a) | TermKind::Fix(_, _, a) => vec![a],
        TermKind::Unary(_, a) | TermKind::Print(_, a) => vec![a],
        TermKind::Binary(_, a, b) | TermKind::Apply(a, b) => vec![a, b],
        TermKind::Let(x, body) => vec![&x.value, body],
        TermKind::Ifz(a, b, c) => vec![a, b, c],
    }
}
