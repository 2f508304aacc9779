//! A state of the CK machine as a picture, and the names of the rules that it shares with CEK.

use stepper::{Panel, Picture, Slot};

use super::reduction::{Drawn, Watcher};
use crate::reduction::cek::Env;
use crate::reduction::ck::{Control, State};
use crate::reduction::frame::Frame;
use crate::reduction::notation;
use crate::term::{Term, TermKind};

impl Drawn for State {
    fn picture(&self, watcher: &Watcher) -> Picture {
        let empty = &Env::default();
        let depth = self.frames.len();
        let (title, term, rule, at) = match &self.control {
            Control::Search(term) => {
                ("Term", term, search_rule(term), watcher.enter(depth, term.span))
            }
            Control::Reduce(value) => {
                ("Value", value, reduce_rule(self.frames.last()), watcher.top_frame(depth))
            }
        };
        let frames = self.frames.iter().rev().map(|frame| {
            Slot::new(notation::frame(frame, empty, |f| format!("({})", notation::term(f, empty))))
        });
        let panels = vec![
            Panel::text(title, notation::term(term, empty)),
            Panel::stack("Continuation", depth, frames),
        ];
        Picture { rule, at, panels, ..Picture::default() }
    }
}

/// What the handout calls the form of `term`.
pub fn form(term: &Term) -> String {
    match &*term.kind {
        TermKind::Nat(_) => "number".into(),
        TermKind::Var(_) => "variable".into(),
        TermKind::Unary(op, _) => op.name().into(),
        TermKind::Binary(op, ..) => op.symbol().into(),
        TermKind::Print(..) => "print".into(),
        TermKind::Ifz(..) => "ifz".into(),
        TermKind::Apply(..) => "application".into(),
        TermKind::Fun(..) => "fun".into(),
        TermKind::Fix(..) => "fix".into(),
        TermKind::Let(..) => "let".into(),
    }
}

/// A rule that searches is named after its term.
pub fn search_rule(term: &Term) -> String {
    format!("search {}", form(term))
}

/// A rule that reduces is named after the top frame. Without one, the state is final.
pub fn reduce_rule<V>(top: Option<&Frame<V>>) -> String {
    match top {
        None => String::new(),
        Some(Frame::Unary(op)) => format!("reduce {} □", op.name()),
        Some(Frame::Left(op, _)) => format!("reduce □ {} u", op.symbol()),
        Some(Frame::Right(op, _)) => format!("reduce n {} □", op.symbol()),
        Some(Frame::Print(_)) => "reduce print □".into(),
        Some(Frame::Ifz(..)) => "reduce ifz □".into(),
        Some(Frame::Function(_)) => "reduce □ u".into(),
        Some(Frame::Argument(_)) => "reduce v □".into(),
        Some(Frame::Let(..)) => "reduce let x = □".into(),
    }
}
