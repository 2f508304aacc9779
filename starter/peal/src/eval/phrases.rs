//! What the interpreter does with a phrase.

use std::cell::Cell;
use std::rc::Rc;

use super::state::{Binding, Bound, Closure, Env, Focus, Frame};
use super::{Fault, Interpreter, Step};
use crate::syntax::{Form, printer};
use crate::types::{Data, Type};
use crate::value::Value;

impl<'p> Interpreter<'p> {
    pub(super) fn enter(&mut self, whole: Closure<'p>) -> Step<'p> {
        self.span = whole.phrase.span;
        let env = whole.env.clone();
        let close = |phrase| Closure { phrase, env: env.clone() };
        let bind = |name, bound, phrase| {
            Ok(Focus::Phrase(Closure { phrase, env: env.prepend(Binding { name, bound }) }))
        };
        match &*whole.phrase.form {
            Form::Constant(value) => Ok(Focus::Value(*value)),
            Form::Skip => Ok(Focus::Done),
            Form::Identifier(name) => self.identifier(name, &env),
            Form::Negate(first)
            | Form::Not(first)
            | Form::Arithmetic(_, first, _)
            | Form::Relation(_, first, _)
            | Form::Connective(_, first, _)
            | Form::If(first, ..)
            | Form::While(first, _)
            | Form::Assign(_, first) => self.descend(Frame::First(whole), first, env),
            Form::Sequence(c1, c2) => self.descend(Frame::Then(close(c2)), c1, env),
            Form::Loop(c) => self.descend(Frame::Then(whole), c, env),
            Form::Escape(name, c) => bind(name, Bound::Exit(self.frames.len()), c),
            Form::NewVar(name, data, c) => {
                bind(name, Bound::Variable(Rc::new(Cell::new(Value::initial(*data)))), c)
            }
            Form::Let(name, p1, p2) => bind(name, Bound::ByName(close(p1), None), p2),
            Form::LetRec(name, ty, p1, p2) => bind(name, Bound::Recursive(p1, ty), p2),
            Form::Apply(p1, p2) => self.descend(Frame::Argument(close(p2)), p1, env),
            Form::Project(side, p) => self.descend(Frame::Project(*side), p, env),
            Form::Lambda(name, ty, p) => match self.frames.pop() {
                Some(Frame::Argument(argument)) => bind(name, Bound::ByName(argument, Some(ty)), p),
                _ => Err(Fault::IllTyped),
            },
            Form::Pair(p1, p2) => match self.frames.pop() {
                Some(Frame::Project(side)) => Ok(Focus::Phrase(close(side.of(p1, p2)))),
                _ => Err(Fault::IllTyped),
            },
        }
    }

    fn identifier(&mut self, name: &str, mut env: &Env<'p>) -> Step<'p> {
        while let Some((binding, outer)) = env.split() {
            if binding.name == name {
                return Ok(self.enter_binding(&binding.bound, env));
            }
            env = outer;
        }
        let (Some(data), Some(value)) = (printer(name), self.accepted()) else {
            return Err(Fault::IllTyped);
        };
        writeln!(self.out, "{}", widen(value, data))?;
        Ok(Focus::Done)
    }

    fn enter_binding(&mut self, bound: &Bound<'p>, env: &Env<'p>) -> Focus<'p> {
        match bound {
            Bound::ByName(closure, declared) => {
                declared.inspect(|ty| self.honour(ty));
                Focus::Phrase(closure.clone())
            }
            Bound::Recursive(phrase, declared) => {
                self.honour(declared);
                Focus::Phrase(Closure { phrase, env: env.clone() })
            }
            Bound::Variable(cell) => match self.accepted() {
                Some(value) => {
                    cell.set(widen(value, cell.get().data()));
                    Focus::Done
                }
                None => Focus::Value(cell.get()),
            },
            Bound::Exit(frames) => {
                self.frames.truncate(*frames);
                Focus::Done
            }
        }
    }

    /// The value that the phrase in hand is to take, if it is used as an acceptor.
    fn accepted(&mut self) -> Option<Value> {
        let &Frame::Accept(value) = self.frames.last()? else { return None };
        self.frames.pop().map(|_| value)
    }

    /// Follows a declared type through the applications and projections that wait. If what comes
    /// out is a `realexp`, sees to it that its value is a real.
    fn honour(&mut self, mut ty: &Type) {
        let mut at = self.frames.len();
        loop {
            ty = match (ty, self.frames[..at].last()) {
                (Type::Procedure(_, result), Some(Frame::Argument(_))) => result,
                (Type::Product(a, b), Some(Frame::Project(side))) => side.of(a, b),
                (Type::Exp(Data::Real), _) => return self.frames.insert(at, Frame::Real),
                _ => return,
            };
            at -= 1;
        }
    }
}

/// `value` as a real, if it is an integer and a real is `wanted`.
pub(super) fn widen(value: Value, wanted: Data) -> Value {
    match (value, wanted) {
        (Value::Int(n), Data::Real) => Value::Real(n as f64),
        _ => value,
    }
}
