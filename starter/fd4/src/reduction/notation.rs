//! States as the lines of a trace. Types play no part in a run, so they are left out.

use std::fmt::{self, Display};

use source::{Line, MAX_LINE_BYTES};

use super::cek::{self, Env, Value};
use super::frame::Frame;
use super::{ck, small};
use crate::pretty::{self, Level};
use crate::syntax::Name;
use crate::term::Term;
use crate::token::quote;

impl Display for small::State {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        line(f, |line| line.term(&self.0, &Env::default(), &[], Level::Open))
    }
}

impl Display for ck::State {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let empty = &Env::default();
        let (open, term, close) = match &self.control {
            ck::Control::Search(term) => ("⟨", term, "⟩"),
            ck::Control::Reduce(value) => ("⟪", value, "⟫"),
        };
        line(f, |line| {
            line.put(open)?.term(term, empty, &[], Level::Open)?.put(", ")?;
            for frame in self.frames.iter().rev() {
                line.frame(frame, empty, |line, v| line.term(v, empty, &[], Level::Application))?;
            }
            line.put("ε")?.put(close)
        })
    }
}

impl Display for cek::State {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        line(f, |line| {
            let close = match &self.control {
                cek::Control::Search(term, env) => {
                    line.put("⟨")?.term(term, env, &[], Level::Open)?.put(", ")?.env(env)?;
                    "⟩"
                }
                cek::Control::Reduce(value) => line.put("⟪")?.value(value).map(|_| "⟫")?,
            };
            line.put(", ")?;
            for (env, frame) in self.frames.iter().rev() {
                if let Frame::Left(..) | Frame::Ifz(..) | Frame::Function(_) | Frame::Let(..) =
                    frame
                {
                    line.env(env)?.put(" · ")?;
                }
                line.frame(frame, env, Line::value)?;
            }
            line.put("ε")?.put(close)
        })
    }
}

/// `term` alone. Its free variables are in `env`.
pub fn term(term: &Term, env: &Env) -> String {
    Line::limited(|line| line.term(term, env, &[], Level::Open))
}

/// `frame` alone. `function` gives the text of the value in `v □`.
pub fn frame<V>(frame: &Frame<V>, env: &Env, function: impl Fn(&V) -> String) -> String {
    let text = Line::limited(|line| line.frame(frame, env, |line, v| line.put(&function(v))));
    text.trim_end_matches(" > ").to_owned()
}

/// The parts of a state. Each gives `None` once the line is full.
trait Notation {
    /// `term`, under the variables of `env` and then `binders`.
    fn term(
        &mut self,
        term: &Term,
        env: &Env,
        binders: &[&Name],
        place: Level,
    ) -> Option<&mut Line>;
    /// `frame`, whose function, if it has one, `value` writes.
    fn frame<V>(
        &mut self,
        frame: &Frame<V>,
        env: &Env,
        value: impl for<'l> FnOnce(&'l mut Line, &V) -> Option<&'l mut Line>,
    ) -> Option<&mut Line>;
    fn env(&mut self, env: &Env) -> Option<&mut Line>;
    fn value(&mut self, value: &Value) -> Option<&mut Line>;
}

fn line(f: &mut fmt::Formatter, fill: impl FnOnce(&mut Line) -> Option<&mut Line>) -> fmt::Result {
    f.write_str(&Line::limited(fill))
}

impl Notation for Line {
    fn term(
        &mut self,
        term: &Term,
        env: &Env,
        binders: &[&Name],
        place: Level,
    ) -> Option<&mut Line> {
        if term.size() > MAX_LINE_BYTES {
            return None;
        }
        let outer = env.0.iter().map(|binding| &binding.name);
        let names = binders.iter().rev().copied().chain(outer).take(term.reach() as usize);
        self.put(&pretty::untyped(term, names.cloned().collect(), place))
    }

    fn frame<V>(
        &mut self,
        frame: &Frame<V>,
        env: &Env,
        value: impl for<'l> FnOnce(&'l mut Line, &V) -> Option<&'l mut Line>,
    ) -> Option<&mut Line> {
        match frame {
            Frame::Unary(op) => self.put(op.name())?.put(" □"),
            Frame::Left(op, u) => {
                self.put(&format!("□ {} ", op.symbol()))?.term(u, env, &[], Level::Application)
            }
            Frame::Right(op, n) => self.put(&format!("{n} {} □", op.symbol())),
            Frame::Print(text) => self.put(&format!("print {} □", quote(text))),
            Frame::Ifz(t, u) => {
                self.put("ifz □ then ")?.term(t, env, &[], Level::Open)?;
                self.put(" else ")?.term(u, env, &[], Level::Open)
            }
            Frame::Function(u) => self.put("□ ")?.term(u, env, &[], Level::Atom),
            Frame::Argument(function) => value(self, function)?.put(" □"),
            Frame::Let(x, u) => {
                self.put(&format!("let {x} = □ in "))?.term(u, env, &[x], Level::Open)
            }
        }?
        .put(" > ")
    }

    fn env(&mut self, env: &Env) -> Option<&mut Line> {
        self.put("∅")?;
        for binding in env.0.iter().collect::<Vec<_>>().into_iter().rev() {
            self.put(&format!("({} ↦ ", binding.name))?.value(&binding.value)?.put(")")?;
        }
        Some(self)
    }

    fn value(&mut self, value: &Value) -> Option<&mut Line> {
        let (kind, env, binders, body) = match value {
            Value::Nat(n) => return self.put(&n.to_string()),
            Value::Fun(env, x, body) => ("closfun(", env, vec![&x.name], body),
            Value::Fix(env, f, x, body) => ("closfix(", env, vec![&f.name, &x.name], body),
        };
        self.put(kind)?.env(env)?;
        for name in &binders {
            self.put(", ")?.put(name)?;
        }
        self.put(", ")?.term(body, env, &binders, Level::Open)?.put(")")
    }
}
