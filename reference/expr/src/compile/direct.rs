//! The direct scheme, for programs without exceptions and threads.
//!
//! The code `C(e)` pushes the value of `e`, and leaves the rest of the stack as it found it.

use pfx::syntax::Op;

use super::emitter::{Emitter, Slot};
use super::operators;
use crate::syntax::{BinaryOp, Expr, ExprKind, Function, Name};

/// Emits `C(e)`.
pub fn expr(out: &mut Emitter, e: &Expr) {
    let outer = std::mem::replace(&mut out.span, e.span);
    match &*e.kind {
        ExprKind::Int(n) => constant(out, *n),
        ExprKind::Var(name) => variable(out, name),
        ExprKind::Negate(operand) => negate(out, operand),
        ExprKind::Binary(op, a, b) => binary(out, *op, a, b),
        ExprKind::Let(name, value, body) => let_in(out, name, value, body),
        ExprKind::Fun(f) => function(out, f),
        ExprKind::Apply(f, argument) => apply(out, f, argument),
        ExprKind::If(test, yes, no) => conditional(out, test, yes, no),
        ExprKind::Raise(_) | ExprKind::Try(..) | ExprKind::Yield(_) | ExprKind::Spawn(..) => {
            unreachable!("programs with these take the other scheme")
        }
    }
    out.span = outer;
}

/// `C(n)`
fn constant(out: &mut Emitter, n: i64) {
    // task: compile-arithmetic
    out.push(n);
    // end task
}

/// `C(x)`
fn variable(out: &mut Emitter, x: &Name) {
    // task: compile-arithmetic
    out.copy(out.slot_of(x));
    // end task
}

/// `C(-e)`, with [`operators::negate`].
fn negate(out: &mut Emitter, e: &Expr) {
    // task: compile-arithmetic
    expr(out, e);
    operators::negate(out);
    // end task
}

/// `C(a op b)`, with [`operators::binary`].
fn binary(out: &mut Emitter, op: BinaryOp, a: &Expr, b: &Expr) {
    // task: compile-arithmetic
    expr(out, a);
    expr(out, b);
    operators::binary(out, op);
    // end task
}

/// `C(let x = value in body)`
fn let_in(out: &mut Emitter, x: &Name, value: &Expr, body: &Expr) {
    // task: compile-functions
    // C(value) C(body) swap pop
    expr(out, value);
    out.bind(x, out.top());
    expr(out, body);
    out.unbind(x);
    out.ops(&[Op::Swap, Op::Pop]);
    // end task
}

/// `C(fun x -> e)` pushes a sequence. At first, assume that `f.free` is empty. Then make closures
/// with `append`. Last, let the body call the function by `f.name`.
fn function(out: &mut Emitter, f: &Function) {
    // task: compile-functions
    // The body starts on: itself, its argument, and the free variables that `append` pushes.
    out.quote(2 + f.free.len(), |out| with_frame(out, f, [Slot(0), Slot(1), Slot(2)], expr));
    // Each `append` puts its push in front of the earlier ones.
    for name in f.free.iter().rev() {
        variable(out, name);
        out.op(Op::Append);
    }
    // end task
}

/// `C(f a)`. It must agree with [`function`] on what the stack holds when the body starts.
fn apply(out: &mut Emitter, f: &Expr, a: &Expr) {
    // task: compile-functions
    // C(f) C(a) push 1 get exec swap pop swap pop. The closure stays below, for `let rec`.
    expr(out, f);
    let closure = out.top();
    expr(out, a);
    out.copy(closure);
    out.ops(&[Op::Exec, Op::Swap, Op::Pop, Op::Swap, Op::Pop]);
    // end task
}

/// `C(test ? yes : no)`. Only one branch may run.
fn conditional(out: &mut Emitter, test: &Expr, yes: &Expr, no: &Expr) {
    // task: compile-booleans
    // (C(no)) (C(yes)) C(test) sel exec
    let height = out.height;
    out.quote(height, |out| expr(out, no));
    out.quote(height, |out| expr(out, yes));
    expr(out, test);
    out.ops(&[Op::Sel, Op::Exec]);
    // end task
}

// task: compile-functions
/// Compiles the body of `f` by `scheme`, given the slots of the function itself, of its argument,
/// and of the first of its free variables.
pub(super) fn with_frame(
    out: &mut Emitter,
    f: &Function,
    [itself, argument, Slot(first_free)]: [Slot; 3],
    scheme: impl FnOnce(&mut Emitter, &Expr),
) {
    let free = f.free.iter().zip((first_free..).map(Slot));
    let own = f.name.iter().map(|name| (name, itself)).chain([(&f.parameter, argument)]);
    let frame: Vec<(&Name, Slot)> = free.chain(own).collect();
    frame.iter().for_each(|&(name, slot)| out.bind(name, slot));
    scheme(out, &f.body);
    frame.iter().for_each(|(name, _)| out.unbind(name));
}
// end task
