//! The scheme for programs with exceptions or threads.
//!
//! All pending work is on the stack, as sequences: whenever control leaves a piece of code, that
//! is by an `exec` with nothing after it. So a saved stack is the whole future of a computation.
//!
//! Stacks are written with their top on the right. The code `K(e)` takes `W` to `v W′`, where `v`
//! is the value of `e`, and `W` is the partner thread, which rides on top since `yield` replaces
//! it. `handler` is the slot of the stack that `raise` goes back to.

pub mod moves;

use pfx::syntax::Op;

use super::emitter::{Emitter, Slot};
use super::operators;
use crate::syntax::{Expr, ExprKind, Function, Name};

/// Emits code that pushes the value of `body`, with no handler and no partner.
pub fn program(out: &mut Emitter, body: &Expr) {
    // task: compile-exceptions
    // An exception that reaches this handler fails to unpack it.
    out.push(0);
    let handler = out.top();
    moves::nobody(out);
    expr(out, handler, body);
    out.op(Op::Pop);
    // end task
}

// task: compile-exceptions
/// Emits `K(e)`.
fn expr(out: &mut Emitter, handler: Slot, e: &Expr) {
    let outer = std::mem::replace(&mut out.span, e.span);
    match &*e.kind {
        ExprKind::Int(n) => simple(out, handler, [], |out| out.push(*n)),
        ExprKind::Var(x) => simple(out, handler, [], |out| out.copy(out.slot_of(x))),
        ExprKind::Fun(f) => simple(out, handler, [], |out| closure(out, f)),
        ExprKind::Negate(a) => simple(out, handler, [a], operators::negate),
        ExprKind::Binary(op, a, b) => {
            simple(out, handler, [a, b], |out| operators::binary(out, *op))
        }
        ExprKind::Let(x, value, body) => let_in(out, handler, x, value, body),
        ExprKind::If(test, yes, no) => conditional(out, handler, test, yes, no),
        ExprKind::Apply(f, a) => {
            expr(out, handler, f);
            expr(out, handler, a);
            call(out, handler);
        }
        ExprKind::Raise(a) => raise(out, handler, a),
        ExprKind::Try(body, x, rescue) => try_with(out, handler, body, x, rescue),
        ExprKind::Yield(a) => yield_to_partner(out, handler, a),
        ExprKind::Spawn(f, body) => spawn(out, handler, f, body),
    }
    out.span = outer;
}

/// A form that evaluates its operands, and then does `work` on copies of them above `W`.
fn simple<const N: usize>(
    out: &mut Emitter,
    handler: Slot,
    operands: [&Expr; N],
    work: impl FnOnce(&mut Emitter),
) {
    let Slot(first) = out.top();
    operands.into_iter().for_each(|operand| expr(out, handler, operand));
    (first..first + N).for_each(|slot| out.copy(Slot(slot)));
    work(out);
    out.op(Op::Swap);
    moves::slide(out, 2, N);
}

fn let_in(out: &mut Emitter, handler: Slot, x: &Name, value: &Expr, body: &Expr) {
    expr(out, handler, value);
    let [value, _] = out.tops();
    out.bind(x, value);
    expr(out, handler, body);
    out.unbind(x);
    moves::slide(out, 2, 1);
}

/// Pushes a bundle of the free variables and the code. The code starts on
/// `REST handler itself argument W free…`, and ends by running `REST` on `v W′`.
fn closure(out: &mut Emitter, f: &Function) {
    let [rest, handler, itself, argument, partner, first_free] = std::array::from_fn(Slot);
    let frame = first_free.0 + f.free.len();
    f.free.iter().for_each(|name| out.copy(out.slot_of(name)));
    out.quote(frame, |out| {
        out.copy(partner);
        let scheme = |out: &mut Emitter, body: &Expr| expr(out, handler, body);
        super::direct::with_frame(out, f, [itself, argument, first_free], scheme);
        out.copy(rest);
        moves::slide(out, 3, frame);
        out.op(Op::Exec);
    });
    moves::bundle(out, f.free.len() + 1);
}

/// `f a W` to `v W′`.
fn call(out: &mut Emitter, handler: Slot) {
    let ([f, a, partner], height) = (out.tops(), out.height);
    out.push_rest();
    [handler, f, a, partner, f].into_iter().for_each(|slot| out.copy(slot));
    out.ops(&[Op::Exec, Op::Pop, Op::Exec]);
    out.resume(height + 2);
    moves::slide(out, 2, 3);
}

/// The branches share what follows them: each takes `test W REST` to `test REST v W′`.
fn conditional(out: &mut Emitter, handler: Slot, test: &Expr, yes: &Expr, no: &Expr) {
    expr(out, handler, test);
    out.push_rest();
    let ([test, rest, _], height) = (out.tops(), out.height);
    for branch in [no, yes] {
        out.quote(height, |out| {
            out.op(Op::Swap);
            expr(out, handler, branch);
            moves::jump(out, rest);
        });
    }
    out.copy(test);
    out.ops(&[Op::Sel, Op::Exec]);
    out.resume(height + 1);
    moves::slide(out, 2, 2);
}

/// Goes back to the stack that `try` saved, and runs the sequence on its top with the number.
fn raise(out: &mut Emitter, handler: Slot, e: &Expr) {
    expr(out, handler, e);
    let ([number, _], height) = (out.tops(), out.height);
    // What follows goes into a sequence that is never run.
    out.push_rest();
    out.copy(handler);
    out.copy(number);
    moves::carry(out, &moves::RESTORE);
    out.ops(&[Op::Swap, Op::Exec]);
    out.resume(height);
}

/// The body and the rescue both end by running `REST` on `W REST v W′`.
fn try_with(out: &mut Emitter, handler: Slot, body: &Expr, x: &Name, rescue: &Expr) {
    out.push_rest();
    let ([partner, rest], height) = (out.tops(), out.height);
    // On `W REST n`.
    out.quote(height + 1, |out| {
        out.bind(x, out.top());
        out.copy(partner);
        expr(out, handler, rescue);
        out.unbind(x);
        moves::slide(out, 2, 1);
        moves::jump(out, rest);
    });
    moves::save(out);
    // On `W REST handler`.
    out.quote(height + 1, |out| {
        let inner_handler = out.top();
        moves::nobody(out);
        expr(out, inner_handler, body);
        out.op(Op::Pop);
        out.copy(partner);
        moves::slide(out, 2, 1);
        moves::jump(out, rest);
    });
    out.op(Op::Exec);
    out.resume(height + 2);
    moves::slide(out, 2, 2);
}

fn yield_to_partner(out: &mut Emitter, handler: Slot, e: &Expr) {
    expr(out, handler, e);
    let ([number, partner], height) = (out.tops(), out.height);
    out.push_rest();
    moves::send(out, number, partner);
    out.resume(height + 3);
    moves::slide(out, 2, 3);
}

/// The new thread is a copy of this stack, so it has `f` and the handler in the same slots.
fn spawn(out: &mut Emitter, handler: Slot, f: &Expr, body: &Expr) {
    expr(out, handler, f);
    let [function, _] = out.tops();
    // On `f W START n W′`, where `W′` is now the spawner.
    out.quote(out.height + 3, |out| {
        let [number, spawner] = out.tops();
        [function, number, spawner].into_iter().for_each(|slot| out.copy(slot));
        call(out, handler);
        let [result, spawner] = out.tops();
        moves::push_echo(out);
        moves::send(out, result, spawner);
    });
    moves::save(out);
    expr(out, handler, body);
    out.ops(&[Op::Pop, Op::Swap]);
    moves::slide(out, 2, 1);
}
// end task
