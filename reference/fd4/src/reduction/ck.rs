//! The CK machine.
//!
//! It keeps the evaluation context from one step to the next, as a stack of frames `k`. In a state
//! `⟨t, k⟩` it is searching `t` for work. In `⟪v, k⟫` it hands the value `v` to the top frame. A run
//! goes from `⟨t, ε⟩` to `⟪v, ε⟫`.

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
        // task: ck
        let (frame, part) = match &*term.kind {
            TermKind::Nat(_) | TermKind::Fun(..) | TermKind::Fix(..) => {
                return Ok(Control::Reduce(term.clone()));
            }
            // No case: the type checker rules it out.
            TermKind::Var(_) => return Err(Fault::Stuck),
            TermKind::Unary(op, t) => (Frame::Unary(*op), t),
            TermKind::Binary(op, t, u) => (Frame::Left(*op, u.clone()), t),
            TermKind::Print(text, t) => (Frame::Print(text.clone()), t),
            TermKind::Ifz(c, t, u) => (Frame::Ifz(t.clone(), u.clone()), c),
            TermKind::Apply(t, u) => (Frame::Function(u.clone()), t),
            TermKind::Let(x, u) => (Frame::Let(x.name.clone(), u.clone()), &x.value),
        };
        Ok(self.descend(frame, part.clone()))
        // end task
    }

    /// One step from `⟪value, frame > k⟫`. The frame is already popped.
    fn reduce(&mut self, value: Term, frame: Frame, output: &mut dyn Write) -> Result<Control> {
        // task: ck
        let nat = value.as_nat().ok_or(Fault::Stuck);
        let number = |n: Option<u64>| n.map(Term::nat).map(Control::Reduce).ok_or(Fault::Overflow);
        match frame {
            Frame::Unary(op) => number(op.apply(nat?)),
            Frame::Left(op, u) => Ok(self.descend(Frame::Right(op, nat?), u)),
            Frame::Right(op, m) => number(op.apply(m, nat?)),
            Frame::Print(text) => {
                writeln!(output, "{text}{}", nat?)?;
                Ok(Control::Reduce(value))
            }
            Frame::Ifz(t, u) => Ok(Control::Search(if nat? == 0 { t } else { u })),
            Frame::Function(u) => Ok(self.descend(Frame::Argument(value), u)),
            Frame::Argument(function) => match &*function.kind {
                TermKind::Fun(_, t) | TermKind::Fix(_, _, t) => {
                    Ok(Control::Search(t.substitute(&[value, function.clone()])))
                }
                // No case: the type checker rules it out.
                _ => Err(Fault::Stuck),
            },
            Frame::Let(_, u) => Ok(Control::Search(u.substitute(&[value]))),
        }
        // end task
    }

    // task: ck
    /// `⟨term, frame > k⟩`
    fn descend(&mut self, frame: Frame, term: Term) -> Control {
        self.frames.push(frame);
        Control::Search(term)
    }
    // end task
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
