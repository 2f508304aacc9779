//! The scheme for programs with exceptions or threads.
//!
//! All pending work is on the stack, as sequences: whenever control leaves a piece of code, that
//! is by an `exec` with nothing after it. So a saved stack is the whole future of a computation.
//!
//! Stacks are written with their top on the right. The code `K(e)` takes `W` to `v W′`, where `v`
//! is the value of `e`, and `W` is the partner thread, which rides on top since `yield` replaces
//! it. `handler` is the slot of the stack that `raise` goes back to.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

pub mod moves;

use pfx::syntax::Op;

use super::emitter::{Emitter, Slot};
use super::operators;
use crate::syntax::{Expr, ExprKind, Function, Name};

/// Emits code that pushes the value of `body`, with no handler and no partner.
pub fn program(out: &mut Emitter, body: &Expr) {
    todo!("compile-exceptions")
}

// Your own definitions go here, from the task compile-exceptions on.
