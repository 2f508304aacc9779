//! The rules of Expr, one function for each form. `self.eval(e, env)` is the premise `E ⊢ e ⇒ v`.
//!
//! Operands are evaluated from left to right, and only then is their kind looked at.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::mem;

use source::Span;

use super::{Env, Evaluator, Partner, Result, Stop, Value, error};
use crate::syntax::{Arithmetic, Comparison, Expr, Function};

impl<'p> Evaluator<'p> {
    /// `E ⊢ n ⇒ n`
    pub(super) fn constant(n: i64) -> Result<Value<'p>> {
        todo!("eval-arithmetic")
    }

    /// `E ⊢ x ⇒ E(x)`
    pub(super) fn variable(name: &str, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        todo!("eval-arithmetic")
    }

    /// If `E ⊢ e ⇒ n`, then `E ⊢ -e ⇒ −n`. Overflow is `ERR`.
    pub(super) fn negate(&mut self, e: &'p Expr, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        todo!("eval-arithmetic")
    }

    /// If `E ⊢ a ⇒ m` and `E ⊢ b ⇒ n`, then `E ⊢ a op b ⇒ m op n`. Division truncates toward
    /// zero. A divisor of 0, overflow, and an operand that is a function are `ERR`.
    pub(super) fn arithmetic(
        &mut self,
        op: Arithmetic,
        a: &'p Expr,
        b: &'p Expr,
        env: &Env<'p>,
        span: Span,
    ) -> Result<Value<'p>> {
        todo!("eval-arithmetic")
    }

    /// If `E ⊢ value ⇒ v` and `E{x ↦ v} ⊢ body ⇒ w`, then `E ⊢ let x = value in body ⇒ w`.
    pub(super) fn let_in(
        &mut self,
        x: &'p str,
        value: &'p Expr,
        body: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        todo!("eval-functions")
    }

    /// `E ⊢ fun x -> e ⇒ {E, x, e}`
    pub(super) fn function(function: &'p Function, env: &Env<'p>) -> Result<Value<'p>> {
        todo!("eval-functions")
    }

    /// If `E ⊢ f ⇒ {E′, x, e}`, `E ⊢ a ⇒ v` and `E′{x ↦ v} ⊢ e ⇒ w`, then `E ⊢ f a ⇒ w`. If `f` is
    /// an integer, that is `ERR`. For `let rec`, the body also sees the closure under its name.
    pub(super) fn apply(&mut self, f: &'p Expr, a: &'p Expr, env: &Env<'p>) -> Result<Value<'p>> {
        todo!("eval-functions")
    }

    /// 1 if the comparison holds between the two integers, and else 0.
    pub(super) fn compare(
        &mut self,
        op: Comparison,
        a: &'p Expr,
        b: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        todo!("eval-booleans")
    }

    /// The value of `no` if `test` is 0, and that of `yes` if it is any other integer.
    pub(super) fn conditional(
        &mut self,
        test: &'p Expr,
        yes: &'p Expr,
        no: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        todo!("eval-booleans")
    }

    /// If `E ⊢ e ⇒ n`, then `E ⊢ raise e ⇒ RAISED n`.
    pub(super) fn raise(&mut self, e: &'p Expr, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        todo!("eval-exceptions")
    }

    /// The outcome of `body`, unless that is `RAISED n`: then that of `handler` in `E{x ↦ n}`.
    /// Once there are threads: the body has no partner, and the handler has the one from before.
    pub(super) fn try_with(
        &mut self,
        body: &'p Expr,
        x: &'p str,
        handler: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        todo!("eval-exceptions")
    }

    /// Evaluates `f`, and then `body` with `f` as its partner, which has been sent nothing yet.
    pub(super) fn spawn(
        &mut self,
        f: &'p Expr,
        body: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        todo!("eval-threads")
    }

    /// Sends the integer `e` to `self.partner`, and gives its answer. The handout has the cases.
    pub(super) fn yield_to_partner(
        &mut self,
        e: &'p Expr,
        env: &Env<'p>,
        span: Span,
    ) -> Result<Value<'p>> {
        todo!("eval-threads")
    }

    // Your own definitions go here, from the task eval-arithmetic on.
}

// Your own definitions go here, from the task eval-arithmetic on.
