//! The direct scheme, for programs without exceptions and threads.
//!
//! The code `C(e)` pushes the value of `e`, and leaves the rest of the stack as it found it.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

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
    todo!("compile-arithmetic")
}

/// `C(x)`
fn variable(out: &mut Emitter, x: &Name) {
    todo!("compile-arithmetic")
}

/// `C(-e)`, with [`operators::negate`].
fn negate(out: &mut Emitter, e: &Expr) {
    todo!("compile-arithmetic")
}

/// `C(a op b)`, with [`operators::binary`].
fn binary(out: &mut Emitter, op: BinaryOp, a: &Expr, b: &Expr) {
    todo!("compile-arithmetic")
}

/// `C(let x = value in body)`
fn let_in(out: &mut Emitter, x: &Name, value: &Expr, body: &Expr) {
    todo!("compile-functions")
}

/// `C(fun x -> e)` pushes a sequence. At first, assume that `f.free` is empty. Then make closures
/// with `append`. Last, let the body call the function by `f.name`.
fn function(out: &mut Emitter, f: &Function) {
    todo!("compile-functions")
}

/// `C(f a)`. It must agree with [`function`] on what the stack holds when the body starts.
fn apply(out: &mut Emitter, f: &Expr, a: &Expr) {
    todo!("compile-functions")
}

/// `C(test ? yes : no)`. Only one branch may run.
fn conditional(out: &mut Emitter, test: &Expr, yes: &Expr, no: &Expr) {
    todo!("compile-booleans")
}

// Your own definitions go here, from the task compile-functions on.
