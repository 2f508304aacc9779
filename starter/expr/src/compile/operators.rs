//! Operators on the values at the top of the stack, for both schemes.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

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
    todo!("compile-arithmetic")
}

/// Replaces `a` and `b`, which is on top, by `a op b`.
fn arithmetic(out: &mut Emitter, op: Arithmetic) {
    todo!("compile-arithmetic")
}

/// Replaces `a` and `b`, which is on top, by 1 if `a op b` holds and else by 0. It never overflows.
fn compare(out: &mut Emitter, op: Comparison) {
    todo!("compile-booleans")
}

// Your own definitions go here, from the task compile-booleans on.
