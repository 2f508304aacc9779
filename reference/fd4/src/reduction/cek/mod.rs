//! The CEK machine.
//!
//! It is the CK machine without substitution. A term goes with an environment `ρ` that has the
//! values of its free variables, so every step takes constant time, apart from finding a variable.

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
        // task: cek
        let found = |value| Ok(Control::Reduce(value));
        let (frame, part) = match &*term.kind {
            TermKind::Nat(n) => return found(Value::Nat(*n)),
            TermKind::Var(x) => return found(env.get(*x).ok_or(Fault::Stuck)?),
            TermKind::Fun(x, t) => return found(Value::Fun(env, x.clone(), t.clone())),
            TermKind::Fix(f, x, t) => {
                return found(Value::Fix(env, f.clone(), x.clone(), t.clone()));
            }
            TermKind::Unary(op, t) => (Frame::Unary(*op), t),
            TermKind::Binary(op, t, u) => (Frame::Left(*op, u.clone()), t),
            TermKind::Print(text, t) => (Frame::Print(text.clone()), t),
            TermKind::Ifz(c, t, u) => (Frame::Ifz(t.clone(), u.clone()), c),
            TermKind::Apply(t, u) => (Frame::Function(u.clone()), t),
            TermKind::Let(x, u) => (Frame::Let(x.name.clone(), u.clone()), &x.value),
        };
        Ok(self.descend(frame, part.clone(), env))
        // end task
    }

    /// One step from `⟪value, env · frame > k⟫`. The frame is already popped.
    fn reduce(
        &mut self,
        value: Value,
        (env, frame): (Env, Frame<Value>),
        output: &mut dyn Write,
    ) -> Result<Control> {
        // task: cek
        let nat = if let Value::Nat(n) = value { Ok(n) } else { Err(Fault::Stuck) };
        let number = |n: Option<u64>| n.map(Value::Nat).map(Control::Reduce).ok_or(Fault::Overflow);
        match frame {
            Frame::Unary(op) => number(op.apply(nat?)),
            Frame::Left(op, u) => Ok(self.descend(Frame::Right(op, nat?), u, env)),
            Frame::Right(op, m) => number(op.apply(m, nat?)),
            Frame::Print(text) => {
                writeln!(output, "{text}{}", nat?)?;
                Ok(Control::Reduce(value))
            }
            Frame::Ifz(t, u) => Ok(Control::Search(if nat? == 0 { t } else { u }, env)),
            Frame::Function(u) => Ok(self.descend(Frame::Argument(value), u, env)),
            Frame::Argument(function) => enter(&function, value),
            Frame::Let(x, u) => Ok(Control::Search(u, env.bind(&x, value))),
        }
        // end task
    }

    // task: cek
    /// `⟨term, env, env · frame > k⟩`
    fn descend(&mut self, frame: Frame<Value>, term: Term, env: Env) -> Control {
        self.frames.push((env.clone(), frame));
        Control::Search(term, env)
    }
    // end task
}

// task: cek
/// The body runs in the closure's environment, with the argument bound last.
fn enter(function: &Value, argument: Value) -> Result<Control> {
    let (env, x, body) = match function {
        Value::Fun(env, x, body) => (env.clone(), x, body),
        Value::Fix(env, f, x, body) => (env.bind(&f.name, function.clone()), x, body),
        // No case: the type checker rules it out.
        Value::Nat(_) => return Err(Fault::Stuck),
    };
    Ok(Control::Search(body.clone(), env.bind(&x.name, argument)))
}
// end task

/// The closed term that means `value`: for a closure, its function with each free variable replaced
/// by what that means in turn. Replace them with [`ReadBack::close`], and pass on its `None`.
pub fn read_back(value: &Value, reader: &mut ReadBack) -> Option<Term> {
    // task: cek-read-back
    let (env, function) = match value.clone() {
        Value::Nat(n) => return Some(Term::nat(n)),
        Value::Fun(env, x, body) => (env, TermKind::Fun(x, body)),
        Value::Fix(env, f, x, body) => (env, TermKind::Fix(f, x, body)),
    };
    reader.close(&function.into(), |reader, index| read_back(&env.get(index)?, reader))
    // end task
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
