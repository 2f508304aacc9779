//! What the interpreter does with the value of an expression.

use super::phrases::widen;
use super::state::{Closure, Focus, Frame};
use super::{Fault, Interpreter, Step};
use crate::syntax::{Connective, Form, Phrase};
use crate::types::Data;
use crate::value::{Arithmetic, Value};

impl<'p> Interpreter<'p> {
    pub(super) fn give(&mut self, value: Value) -> Step<'p> {
        match self.frames.pop() {
            Some(Frame::Real) => Ok(Focus::Value(widen(value, Data::Real))),
            Some(Frame::First(whole)) => self.after_first(whole, value),
            Some(Frame::Second(left, whole)) => self.combine(whole, left, value).map(Focus::Value),
            _ => Err(Fault::IllTyped),
        }
    }

    fn after_first(&mut self, whole: Closure<'p>, value: Value) -> Step<'p> {
        use Connective::{And, Implies, Or};
        use Value::Bool;
        let Closure { phrase, env } = whole.clone();
        self.span = phrase.span;
        match (&*phrase.form, value) {
            (Form::Negate(_), _) => Ok(Focus::Value(value.negated()?)),
            (Form::Not(_), Bool(truth)) => Ok(Focus::Value(Bool(!truth))),
            (Form::Connective(And, ..), Bool(false)) => Ok(Focus::Value(Bool(false))),
            (Form::Connective(Or, ..), Bool(true))
            | (Form::Connective(Implies, ..), Bool(false)) => Ok(Focus::Value(Bool(true))),
            (Form::Connective(And | Or | Implies, _, phrase), Bool(_))
            | (Form::If(_, phrase, _), Bool(true))
            | (Form::If(_, _, phrase), Bool(false)) => Ok(Focus::Phrase(Closure { phrase, env })),
            (
                Form::Connective(_, _, e) | Form::Arithmetic(_, _, e) | Form::Relation(_, _, e),
                _,
            ) => self.descend(Frame::Second(value, phrase), e, env),
            (Form::While(_, c), Bool(true)) => self.descend(Frame::Then(whole), c, env),
            (Form::While(..), Bool(false)) => Ok(Focus::Done),
            (Form::Assign(a, _), _) => self.descend(Frame::Accept(value), a, env),
            _ => Err(Fault::IllTyped),
        }
    }

    fn combine(&mut self, whole: &Phrase, left: Value, right: Value) -> Result<Value, Fault> {
        self.span = whole.span;
        let (left, right) = (widen(left, right.data()), widen(right, left.data()));
        Ok(match &*whole.form {
            Form::Arithmetic(Arithmetic::Div, ..) => {
                Arithmetic::Div.apply(widen(left, Data::Real), widen(right, Data::Real))?
            }
            Form::Arithmetic(op, ..) => op.apply(left, right)?,
            Form::Relation(op, ..) => Value::Bool(op.holds(left, right)?),
            Form::Connective(Connective::Iff, ..) => Value::Bool(left == right),
            _ => return Err(Fault::IllTyped),
        })
    }
}
