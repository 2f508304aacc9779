//! The big-step evaluator: call by value, left to right. It defines what a program means, and
//! compiled code must print the same.
//!
//! A rule has premises, which evaluate the operands of a term, and a conclusion. What is still to
//! be done is kept in a list, since programs recurse deeper than Rust can.

use std::io::{self, Write};

use source::{Diagnostic, Span};

use crate::term::{Term, TermKind};
use crate::value::{self, Closure};

/// A value whose closures hold the `fun` or `fix` term that made them.
pub type Value = value::Value<Term>;

/// An environment of such values.
pub type Env = value::Env<Term>;

/// How many evaluations may wait for one another, so that endless recursion ends in a message.
const MAX_DEPTH: usize = 4_000_000;

/// Why an evaluation has no value.
#[derive(Debug, thiserror::Error)]
pub enum EvalError {
    /// The program went wrong, or reached a limit.
    #[error("{}", .0.message)]
    Program(Diagnostic),
    /// What it prints cannot be written.
    #[error(transparent)]
    Output(#[from] io::Error),
}

type Result<T> = std::result::Result<T, EvalError>;

/// Something that is still to be done. Either kind leads to one more value.
enum Goal {
    /// To evaluate a term.
    Evaluate(Term, Env),
    /// To finish a term, the values of whose operands are the latest ones.
    Conclude(Term, Env),
}

/// Evaluates terms.
pub struct Evaluator<'out> {
    output: &'out mut dyn Write,
    steps_left: &'out mut u64,
    /// The most urgent is last.
    goals: Vec<Goal>,
    /// The values of the premises that no conclusion has used yet.
    values: Vec<Value>,
    /// How many of the goals are conclusions.
    depth: usize,
}

impl<'out> Evaluator<'out> {
    /// An evaluator that prints to `output`. Each term that it visits takes one of `steps_left`.
    pub fn new(output: &'out mut dyn Write, steps_left: &'out mut u64) -> Self {
        Evaluator { output, steps_left, goals: Vec::new(), values: Vec::new(), depth: 0 }
    }

    /// The value of `term` in `env`.
    pub fn eval(&mut self, term: &Term, env: &Env) -> Result<Value> {
        (self.goals, self.values, self.depth) = (Vec::new(), Vec::new(), 0);
        self.evaluate(term.clone(), env.clone())?;
        while let Some(goal) = self.goals.pop() {
            match goal {
                Goal::Evaluate(term, env) => self.evaluate(term, env)?,
                Goal::Conclude(term, env) => self.conclude(&term, env)?,
            }
        }
        Ok(self.value())
    }

    /// Gives the value of a term that has no operands, and otherwise sets the goals of its rule.
    fn evaluate(&mut self, term: Term, env: Env) -> Result<()> {
        self.count_step(term.span)?;
        let value = match &*term.kind {
            TermKind::Nat(n) => Value::Nat(*n),
            TermKind::Var(index) => {
                env.get(*index).ok_or_else(|| fault(term.span, "this variable has no value"))?
            }
            TermKind::Fun(..) => Value::Closure(Closure { env, code: term }),
            TermKind::Fix(..) => {
                Value::Closure(Closure { env: env.bind_recursive(term.clone()), code: term })
            }
            TermKind::Unary(_, a) | TermKind::Print(_, a) => return self.wait(&term, &[a], &env),
            TermKind::Binary(_, a, b) | TermKind::Apply(a, b) => {
                return self.wait(&term, &[a, b], &env);
            }
            TermKind::Ifz(test, ..) => return self.wait(&term, &[test], &env),
            TermKind::Let(definition, _) => return self.wait(&term, &[&definition.value], &env),
        };
        self.values.push(value);
        Ok(())
    }

    /// Makes `term` wait for its `operands`, which are evaluated from left to right.
    fn wait(&mut self, term: &Term, operands: &[&Term], env: &Env) -> Result<()> {
        if self.depth == MAX_DEPTH {
            let message = format!("the evaluation is over {MAX_DEPTH} levels deep");
            let help = "look for a recursion that never ends; compiled code can go deeper";
            return Err(EvalError::Program(Diagnostic::new(term.span, message).with_help(help)));
        }
        self.depth += 1;
        // Only these two need their variables afterwards, and the others let them be freed.
        let needs_env = matches!(*term.kind, TermKind::Ifz(..) | TermKind::Let(..));
        let kept = if needs_env { env.clone() } else { Env::EMPTY };
        self.goals.push(Goal::Conclude(term.clone(), kept));
        self.goals.extend(operands.iter().rev().map(|&a| Goal::Evaluate(a.clone(), env.clone())));
        Ok(())
    }

    /// Where the value of `term` is just that of another, nothing is left to wait for that one.
    /// So a loop written with tail calls can run for ever.
    fn conclude(&mut self, term: &Term, env: Env) -> Result<()> {
        self.depth -= 1;
        let result = match &*term.kind {
            TermKind::Unary(op, operand) => op.apply(self.nat(operand)?),
            TermKind::Binary(op, left, right) => {
                let right = self.nat(right)?;
                op.apply(self.nat(left)?, right)
            }
            TermKind::Print(text, operand) => {
                let n = self.nat(operand)?;
                writeln!(self.output, "{text}{n}")?;
                Some(n)
            }
            TermKind::Ifz(test, zero, other) => {
                let branch = if self.nat(test)? == 0 { zero } else { other };
                return self.evaluate(branch.clone(), env);
            }
            TermKind::Let(_, body) => {
                let env = env.bind(self.value());
                return self.evaluate(body.clone(), env);
            }
            TermKind::Apply(function, _) => return self.call(function),
            TermKind::Nat(_) | TermKind::Var(_) | TermKind::Fun(..) | TermKind::Fix(..) => {
                unreachable!("a term without operands never waits")
            }
        };
        let overflow = || fault(term.span, "overflow: this sum does not fit in 64 bits");
        self.values.push(Value::Nat(result.ok_or_else(overflow)?));
        Ok(())
    }

    fn call(&mut self, function: &Term) -> Result<()> {
        let argument = self.value();
        if let Value::Closure(callee) = self.value()
            && let TermKind::Fun(_, body) | TermKind::Fix(_, _, body) = &*callee.code.kind
        {
            return self.evaluate(body.clone(), callee.env.bind(argument));
        }
        Err(ill_typed(function.span, "this is a number, so it cannot take an argument"))
    }

    /// Takes the latest value.
    fn value(&mut self) -> Value {
        self.values.pop().expect("each goal that is done has left a value")
    }

    /// Takes the latest value, which is that of `operand`, as a number.
    fn nat(&mut self, operand: &Term) -> Result<u64> {
        match self.value() {
            Value::Nat(n) => Ok(n),
            Value::Closure(_) => {
                Err(ill_typed(operand.span, "expected a number, but this is a function"))
            }
        }
    }

    fn count_step(&mut self, span: Span) -> Result<()> {
        let steps_left = self.steps_left.checked_sub(1);
        *self.steps_left = steps_left.ok_or_else(|| fault(span, "stopped by --max-steps"))?;
        Ok(())
    }
}

fn fault(span: Span, message: impl Into<String>) -> EvalError {
    EvalError::Program(Diagnostic::new(span, message))
}

fn ill_typed(span: Span, message: &str) -> EvalError {
    let help = "give each parameter a type, and the type checker will find the cause";
    EvalError::Program(Diagnostic::new(span, message).with_help(help))
}
