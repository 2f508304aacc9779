//! The big-step evaluator: `E ⊢ e ⇒ v`.
//!
//! An evaluation that gives no value gives a [`Stop`], which `?` passes outward just as the rules
//! pass on `ERR`. This file has the dispatch and the limits; `rules.rs` has the rules.

mod derivation;
mod rules;
mod value;

use source::{Diagnostic, Span};
use stepper::derivation::is_watched;
pub use value::{Env, FUNCTION, Value};

use crate::syntax::{BinaryOp, Expr, ExprKind, Program};

/// How many evaluations may wait for one another. They wait on the native stack.
const MAX_DEPTH: usize = 250_000;

/// Why an evaluation gives no value.
pub enum Stop {
    /// `ERR`. Nothing catches it.
    Error(Diagnostic),
    /// An exception with its number, and where it was raised.
    Raised(i64, Span),
    /// A spawned thread has yielded this number, and has no answer yet.
    Waiting(i64),
}

/// The result of a rule.
pub type Result<T> = std::result::Result<T, Stop>;

/// `ERR`, with a message that points at `span`.
pub fn error(span: Span, message: &str) -> Stop {
    Stop::Error(Diagnostic::new(span, message))
}

/// Whom a `yield` talks to.
pub enum Partner<'p> {
    /// Nobody.
    None,
    /// A thread that this one spawned: its function, and all that it has been sent.
    Spawned(Value<'p>, Vec<i64>),
    /// The thread that spawned this one: the answers that it has given and that are not used yet.
    Spawner(std::vec::IntoIter<i64>),
}

/// The state of an evaluation.
pub struct Evaluator<'p> {
    /// The partner of the thread that is running.
    pub partner: Partner<'p>,
    steps_left: u64,
    depth: usize,
}

/// The value of `program` on `arguments`. Each expression that is visited is a step.
pub fn run<'p>(
    program: &'p Program,
    arguments: &[i64],
    max_steps: Option<u64>,
) -> std::result::Result<Value<'p>, Diagnostic> {
    let (wanted, given) = (program.parameters.len(), arguments.len());
    if wanted != given {
        let fault = pfx::machine::Fault::Arity { wanted, given };
        return Err(Diagnostic::new(program.body.span, fault.to_string()));
    }
    let bindings = program.parameters.iter().zip(arguments);
    let env = bindings.fold(Env::default(), |env, (name, &n)| env.bind(name, Value::Int(n)));
    let steps_left = max_steps.unwrap_or(u64::MAX);
    let mut evaluator = Evaluator { partner: Partner::None, steps_left, depth: 0 };
    evaluator.eval(&program.body, &env).map_err(|stop| match stop {
        Stop::Error(diagnostic) => diagnostic,
        Stop::Raised(n, span) => {
            Diagnostic::new(span, format!("nothing catches the exception {n}"))
        }
        Stop::Waiting(_) => Diagnostic::new(program.body.span, "the main thread waits for ever"),
    })
}

impl<'p> Evaluator<'p> {
    /// `env ⊢ expr ⇒ v`
    fn eval(&mut self, expr: &'p Expr, env: &Env<'p>) -> Result<Value<'p>> {
        let steps_left = self.steps_left.checked_sub(1);
        self.steps_left = steps_left.ok_or_else(|| error(expr.span, "stopped by --max-steps"))?;
        if self.depth == MAX_DEPTH {
            let message = format!("the evaluation is over {MAX_DEPTH} levels deep");
            return Err(error(expr.span, &message));
        }
        self.depth += 1;
        if is_watched() {
            derivation::begin(expr, env);
        }
        let outcome = self.dispatch(expr, env);
        if is_watched() {
            derivation::conclude(expr, env, &outcome);
        }
        self.depth -= 1;
        outcome
    }

    fn dispatch(&mut self, Expr { kind, span }: &'p Expr, env: &Env<'p>) -> Result<Value<'p>> {
        let span = *span;
        match &**kind {
            ExprKind::Int(n) => Self::constant(*n),
            ExprKind::Var(name) => Self::variable(name, env, span),
            ExprKind::Negate(operand) => self.negate(operand, env, span),
            ExprKind::Binary(BinaryOp::Arithmetic(op), a, b) => {
                self.arithmetic(*op, a, b, env, span)
            }
            ExprKind::Binary(BinaryOp::Comparison(op), a, b) => self.compare(*op, a, b, env),
            ExprKind::If(test, yes, no) => self.conditional(test, yes, no, env),
            ExprKind::Let(name, value, body) => self.let_in(name, value, body, env),
            ExprKind::Fun(function) => Self::function(function, env),
            ExprKind::Apply(function, argument) => self.apply(function, argument, env),
            ExprKind::Raise(operand) => self.raise(operand, env, span),
            ExprKind::Try(body, name, handler) => self.try_with(body, name, handler, env),
            ExprKind::Yield(operand) => self.yield_to_partner(operand, env, span),
            ExprKind::Spawn(partner, body) => self.spawn(partner, body, env),
        }
    }
}
