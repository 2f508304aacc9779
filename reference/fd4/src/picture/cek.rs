//! A state of the CEK machine as a picture.

use std::ptr;

use stepper::{Environments, Panel, Picture, Slot};

use super::frames::{reduce_rule, search_rule};
use super::reduction::{Drawn, Watcher};
use crate::reduction::cek::{Control, Env, State, Value};
use crate::reduction::frame::Frame;
use crate::reduction::notation;
use crate::term::{Term, TermKind};

type All = Environments<Env>;

impl Drawn for State {
    fn picture(&self, watcher: &Watcher) -> Picture {
        let all = &mut *watcher.environments.borrow_mut();
        let (rule, at, mut panels) = match &self.control {
            Control::Search(term, env) => {
                let panels = vec![Panel::text("Term", notation::term(term, env)), all.panel(env)];
                (search_rule(term), watcher.enter(self.frames.len(), term.span), panels)
            }
            Control::Reduce(found) => {
                let rule = reduce_rule(self.frames.last().map(|(_, frame)| frame));
                let panel = Panel::stack("Value", 1, [value(all, found)].into_iter());
                (rule, watcher.top_frame(self.frames.len()), vec![panel])
            }
        };
        let frames = self.frames.iter().rev().map(|(env, it)| frame(all, it, env));
        panels.push(Panel::stack("Continuation", self.frames.len(), frames));
        let mut heap = all.others(&panels);
        for slot in panels.iter_mut().chain(&mut heap).flat_map(|panel| &mut panel.slots) {
            slot.code = slot.code.and_then(|span| watcher.place(span));
        }
        Picture { rule, at, panels, heap, ..Picture::default() }
    }
}

/// The names for one run.
pub fn environments() -> All {
    let address = |env: &Env| Some(ptr::from_ref(env.bindings().next()?.1).cast());
    Environments::new('ρ', address, |all, env| {
        let slots = env.bindings().map(|(name, bound)| value(all, bound).labelled(name));
        Panel::stack("Environment", env.bindings().count(), slots)
    })
}

/// A closure is drawn as its function, and points at its body and its environment.
fn value(all: &mut All, value: &Value) -> Slot {
    let (env, body, function) = match value.clone() {
        Value::Nat(n) => return Slot::new(n),
        Value::Fun(env, x, body) => (env, body.span, TermKind::Fun(x, body)),
        Value::Fix(env, f, x, body) => (env, body.span, TermKind::Fix(f, x, body)),
    };
    Slot::new(notation::term(&Term::from(function), &env)).pointing(Some(body), all.name(&env))
}

/// A frame points at the environment of the terms in it.
fn frame(all: &mut All, frame: &Frame<Value>, env: &Env) -> Slot {
    match frame {
        Frame::Argument(function) => {
            let closure = value(all, function);
            Slot { text: format!("({}) □", closure.text), ..closure }
        }
        _ => {
            let slot = Slot::new(notation::frame(frame, env, |_| String::new()));
            let has_term = !matches!(frame, Frame::Unary(_) | Frame::Right(..) | Frame::Print(_));
            if has_term { slot.pointing(None, all.name(env)) } else { slot }
        }
    }
}
