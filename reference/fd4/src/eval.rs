//! The big-step evaluator: call by value, left to right. It defines what a program means, and
//! compiled code must print the same.

use std::io::{self, Write};

use source::{Diagnostic, Span};

use crate::term::{Term, TermKind};
use crate::value::{self, Closure};

/// A value whose closures hold the `fun` or `fix` term that made them.
pub type Value = value::Value<Term>;

/// An environment of such values.
pub type Env = value::Env<Term>;

/// How many evaluations may wait for one another. They wait on the native stack.
const MAX_DEPTH: usize = 250_000;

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

/// Evaluates well-typed terms.
pub struct Evaluator<'out> {
    output: &'out mut dyn Write,
    steps_left: &'out mut u64,
    depth: usize,
}

impl<'out> Evaluator<'out> {
    /// An evaluator that prints to `output`. Each term that it visits takes one of `steps_left`.
    pub fn new(output: &'out mut dyn Write, steps_left: &'out mut u64) -> Self {
        Evaluator { output, steps_left, depth: 0 }
    }

    /// The value of `term` in `env`.
    pub fn eval(&mut self, term: &Term, env: &Env) -> Result<Value> {
        if self.depth == MAX_DEPTH {
            let message = format!(
                "the evaluation is over {MAX_DEPTH} levels deep; compiled code can go deeper"
            );
            return Err(fault(term.span, message));
        }
        self.depth += 1;
        let value = self.eval_in_place(term.clone(), env.clone());
        self.depth -= 1;
        value
    }

    /// Where the value of a term is just that of another, this loops instead of recursing. So a
    /// loop written with tail calls can run for ever.
    fn eval_in_place(&mut self, mut term: Term, mut env: Env) -> Result<Value> {
        loop {
            let span = term.span;
            self.count_step(span)?;
            (term, env) = match &*term.kind {
                TermKind::Nat(n) => return Ok(Value::Nat(*n)),
                TermKind::Var(index) => return env.get(*index).ok_or_else(|| ill_typed(span)),
                TermKind::Fun(..) => return Ok(Value::Closure(Closure { env, code: term })),
                TermKind::Fix(..) => {
                    let env = env.bind_recursive(term.clone());
                    return Ok(Value::Closure(Closure { env, code: term }));
                }
                TermKind::Unary(op, operand) => {
                    return number(op.apply(self.nat(operand, &env)?), span);
                }
                TermKind::Binary(op, left, right) => {
                    return number(op.apply(self.nat(left, &env)?, self.nat(right, &env)?), span);
                }
                TermKind::Print(text, operand) => return self.print(text, operand, &env),
                TermKind::Ifz(test, zero, other) => {
                    let branch = if self.nat(test, &env)? == 0 { zero } else { other };
                    (branch.clone(), env)
                }
                TermKind::Let(definition, body) => {
                    (body.clone(), env.bind(self.eval(&definition.value, &env)?))
                }
                TermKind::Apply(function, argument) => self.enter(function, argument, &env)?,
            };
        }
    }

    /// The body of the function that is called, and the environment in which it runs.
    fn enter(&mut self, function: &Term, argument: &Term, env: &Env) -> Result<(Term, Env)> {
        if let Value::Closure(callee) = self.eval(function, env)?
            && let TermKind::Fun(_, body) | TermKind::Fix(_, _, body) = &*callee.code.kind
        {
            return Ok((body.clone(), callee.env.bind(self.eval(argument, env)?)));
        }
        Err(ill_typed(function.span))
    }

    fn print(&mut self, text: &str, operand: &Term, env: &Env) -> Result<Value> {
        let n = self.nat(operand, env)?;
        writeln!(self.output, "{text}{n}")?;
        Ok(Value::Nat(n))
    }

    fn nat(&mut self, term: &Term, env: &Env) -> Result<u64> {
        match self.eval(term, env)? {
            Value::Nat(n) => Ok(n),
            Value::Closure(_) => Err(ill_typed(term.span)),
        }
    }

    fn count_step(&mut self, span: Span) -> Result<()> {
        let steps_left = self.steps_left.checked_sub(1);
        *self.steps_left = steps_left.ok_or_else(|| fault(span, "stopped by --max-steps"))?;
        Ok(())
    }
}

fn number(result: Option<u64>, span: Span) -> Result<Value> {
    result.map(Value::Nat).ok_or_else(|| fault(span, "overflow: this sum does not fit in 64 bits"))
}

fn fault(span: Span, message: impl Into<String>) -> EvalError {
    EvalError::Program(Diagnostic::new(span, message))
}

fn ill_typed(span: Span) -> EvalError {
    fault(span, "this term is not well typed")
}
