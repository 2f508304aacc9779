//! The rules of Expr, one function for each form. `self.eval(e, env)` is the premise `E ⊢ e ⇒ v`.
//!
//! Operands are evaluated from left to right, and only then is their kind looked at.

use std::mem;

use source::Span;

use super::{Env, Evaluator, Partner, Result, Stop, Value, error};
use crate::syntax::{Arithmetic, Comparison, Expr, Function};

impl<'p> Evaluator<'p> {
    /// `E ⊢ n ⇒ n`
    pub(super) fn constant(n: i64) -> Result<Value<'p>> {
        // task: eval-arithmetic
        Ok(Value::Int(n))
        // end task
    }

    /// `E ⊢ x ⇒ E(x)`
    pub(super) fn variable(name: &str, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        // task: eval-arithmetic
        env.get(name).ok_or_else(|| error(span, "this variable has no value"))
        // end task
    }

    /// If `E ⊢ e ⇒ n`, then `E ⊢ -e ⇒ −n`. Overflow is `ERR`.
    pub(super) fn negate(&mut self, e: &'p Expr, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        // task: eval-arithmetic
        fits(self.int(e, env)?.checked_neg(), span)
        // end task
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
        // task: eval-arithmetic
        let (m, n) = self.ints(a, b, env)?;
        let result = match op {
            Arithmetic::Add => m.checked_add(n),
            Arithmetic::Sub => m.checked_sub(n),
            Arithmetic::Mul => m.checked_mul(n),
            Arithmetic::Div | Arithmetic::Rem if n == 0 => {
                return Err(error(span, "division by zero"));
            }
            Arithmetic::Div => m.checked_div(n),
            Arithmetic::Rem => Some(m.wrapping_rem(n)),
        };
        fits(result, span)
        // end task
    }

    /// If `E ⊢ value ⇒ v` and `E{x ↦ v} ⊢ body ⇒ w`, then `E ⊢ let x = value in body ⇒ w`.
    pub(super) fn let_in(
        &mut self,
        x: &'p str,
        value: &'p Expr,
        body: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        // task: eval-functions
        let extended = env.bind(x, self.eval(value, env)?);
        self.eval(body, &extended)
        // end task
    }

    /// `E ⊢ fun x -> e ⇒ {E, x, e}`
    pub(super) fn function(function: &'p Function, env: &Env<'p>) -> Result<Value<'p>> {
        // task: eval-functions
        Ok(Value::Closure(env.clone(), function))
        // end task
    }

    /// If `E ⊢ f ⇒ {E′, x, e}`, `E ⊢ a ⇒ v` and `E′{x ↦ v} ⊢ e ⇒ w`, then `E ⊢ f a ⇒ w`. If `f` is
    /// an integer, that is `ERR`. For `let rec`, the body also sees the closure under its name.
    pub(super) fn apply(&mut self, f: &'p Expr, a: &'p Expr, env: &Env<'p>) -> Result<Value<'p>> {
        // task: eval-functions
        let (callee, argument) = (self.eval(f, env)?, self.eval(a, env)?);
        self.call(&callee, argument, f.span)
        // end task
    }

    /// 1 if the comparison holds between the two integers, and else 0.
    pub(super) fn compare(
        &mut self,
        op: Comparison,
        a: &'p Expr,
        b: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        // task: eval-booleans
        let (m, n) = self.ints(a, b, env)?;
        Ok(Value::Int(i64::from(match op {
            Comparison::Less => m < n,
            Comparison::LessOrEqual => m <= n,
            Comparison::Greater => m > n,
            Comparison::GreaterOrEqual => m >= n,
            Comparison::Equal => m == n,
            Comparison::NotEqual => m != n,
        })))
        // end task
    }

    /// The value of `no` if `test` is 0, and that of `yes` if it is any other integer.
    pub(super) fn conditional(
        &mut self,
        test: &'p Expr,
        yes: &'p Expr,
        no: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        // task: eval-booleans
        let branch = if self.int(test, env)? == 0 { no } else { yes };
        self.eval(branch, env)
        // end task
    }

    /// If `E ⊢ e ⇒ n`, then `E ⊢ raise e ⇒ RAISED n`.
    pub(super) fn raise(&mut self, e: &'p Expr, env: &Env<'p>, span: Span) -> Result<Value<'p>> {
        // task: eval-exceptions
        Err(Stop::Raised(self.int(e, env)?, span))
        // end task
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
        // task: eval-exceptions
        match self.with_partner(Partner::None, |this| this.eval(body, env)) {
            Err(Stop::Raised(n, _)) => self.eval(handler, &env.bind(x, Value::Int(n))),
            outcome => outcome,
        }
        // end task
    }

    /// Evaluates `f`, and then `body` with `f` as its partner, which has been sent nothing yet.
    pub(super) fn spawn(
        &mut self,
        f: &'p Expr,
        body: &'p Expr,
        env: &Env<'p>,
    ) -> Result<Value<'p>> {
        // task: eval-threads
        let partner = Partner::Spawned(self.eval(f, env)?, Vec::new());
        self.with_partner(partner, |this| this.eval(body, env))
        // end task
    }

    /// Sends the integer `e` to `self.partner`, and gives its answer. The handout has the cases.
    pub(super) fn yield_to_partner(
        &mut self,
        e: &'p Expr,
        env: &Env<'p>,
        span: Span,
    ) -> Result<Value<'p>> {
        // task: eval-threads
        let n = self.int(e, env)?;
        let (function, mut sent) = match &mut self.partner {
            Partner::None => return Ok(Value::Int(n)),
            Partner::Spawner(answers) => {
                return answers.next().map(Value::Int).ok_or(Stop::Waiting(n));
            }
            Partner::Spawned(function, sent) => {
                sent.push(n);
                (function.clone(), sent.clone())
            }
        };
        // Expr has no effects, so running the thread again with the same answers retraces its steps.
        let argument = Value::Int(sent.remove(0));
        let spawner = Partner::Spawner(sent.into_iter());
        match self.with_partner(spawner, |this| this.call(&function, argument, span)) {
            Err(Stop::Waiting(answer)) => Ok(Value::Int(answer)),
            ended => {
                self.partner = Partner::None;
                as_int(ended?, span).map(Value::Int)
            }
        }
        // end task
    }

    // task: eval-arithmetic
    fn int(&mut self, e: &'p Expr, env: &Env<'p>) -> Result<i64> {
        as_int(self.eval(e, env)?, e.span)
    }

    fn ints(&mut self, a: &'p Expr, b: &'p Expr, env: &Env<'p>) -> Result<(i64, i64)> {
        let (left, right) = (self.eval(a, env)?, self.eval(b, env)?);
        Ok((as_int(left, a.span)?, as_int(right, b.span)?))
    }

    fn call(&mut self, callee: &Value<'p>, argument: Value<'p>, span: Span) -> Result<Value<'p>> {
        let Value::Closure(env, function) = callee else {
            return Err(error(span, "expected a function, but this is an integer"));
        };
        let env = function.name.as_ref().map_or(env.clone(), |name| env.bind(name, callee.clone()));
        self.eval(&function.body, &env.bind(&function.parameter, argument))
    }

    /// Does `work` with another partner, and restores the present one however it ends.
    fn with_partner<T>(&mut self, partner: Partner<'p>, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = mem::replace(&mut self.partner, partner);
        let outcome = work(self);
        self.partner = outer;
        outcome
    }
    // end task
}

// task: eval-arithmetic
fn as_int(value: Value, span: Span) -> Result<i64> {
    match value {
        Value::Int(n) => Ok(n),
        Value::Closure(..) => Err(error(span, "expected an integer, but this is a function")),
    }
}

fn fits<'p>(result: Option<i64>, span: Span) -> Result<Value<'p>> {
    result
        .map(Value::Int)
        .ok_or_else(|| error(span, "overflow: the result does not fit in 64 bits"))
}
// end task
