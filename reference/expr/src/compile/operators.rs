//! Operators on the values at the top of the stack, for both schemes.

use pfx::syntax::Op;

use super::emitter::{Emitter, Slot};
use crate::syntax::{Arithmetic, BinaryOp, Comparison};

/// Replaces `a` and `b`, which is on top, by `a op b`.
pub fn binary(out: &mut Emitter, op: BinaryOp) {
    match op {
        BinaryOp::Arithmetic(op) => arithmetic(out, op),
        BinaryOp::Comparison(op) => compare(out, op),
    }
}

/// Replaces the top value `n` by `−n`.
pub fn negate(out: &mut Emitter) {
    // task: compile-arithmetic
    out.push(0);
    out.op(Op::Sub);
    // end task
}

/// Replaces `a` and `b`, which is on top, by `a op b`.
fn arithmetic(out: &mut Emitter, op: Arithmetic) {
    // task: compile-arithmetic
    // Pfx computes top op second.
    out.op(Op::Swap);
    out.op(match op {
        Arithmetic::Add => Op::Add,
        Arithmetic::Sub => Op::Sub,
        Arithmetic::Mul => Op::Mul,
        Arithmetic::Div => Op::Div,
        Arithmetic::Rem => Op::Rem,
    });
    // end task
}

/// Replaces `a` and `b`, which is on top, by 1 if `a op b` holds and else by 0. It never overflows.
fn compare(out: &mut Emitter, op: Comparison) {
    // task: compile-booleans
    let [a, b] = out.tops();
    let holds_at_zero =
        matches!(op, Comparison::Equal | Comparison::LessOrEqual | Comparison::GreaterOrEqual);
    out.push(i64::from(holds_at_zero));
    out.push(i64::from(!holds_at_zero));
    match op {
        Comparison::Equal | Comparison::NotEqual => difference(out, a, b),
        Comparison::Less | Comparison::GreaterOrEqual => is_less(out, a, b),
        Comparison::Greater | Comparison::LessOrEqual => is_less(out, b, a),
    }
    out.ops(&[Op::Sel, Op::Swap, Op::Pop, Op::Swap, Op::Pop]);
    // end task
}

// task: compile-booleans
/// Pushes a number with the sign of `a − b`. That itself may overflow, so this is the difference
/// of their halves, or of their last bits if the halves are equal.
fn difference(out: &mut Emitter, a: Slot, b: Slot) {
    for op in [Op::Rem, Op::Div] {
        for operand in [b, a] {
            out.push(2);
            out.copy(operand);
            out.op(op);
        }
        out.op(Op::Sub);
    }
    out.copy(out.top());
    out.op(Op::Sel);
}

/// Pushes 0 unless `a < b`. Truncated, `(d − 1) / d` is 0 just when `d` is positive.
fn is_less(out: &mut Emitter, a: Slot, b: Slot) {
    // d is the difference, or 1 in place of 0.
    out.push(1);
    difference(out, a, b);
    out.copy(out.top());
    out.op(Op::Sel);
    out.copy(out.top());
    out.push(-1);
    out.ops(&[Op::Add, Op::Div]);
}
// end task
