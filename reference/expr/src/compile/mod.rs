//! The compiler from Expr to Pfx.
//!
//! There are two schemes. The direct one leaves pending work in Pfx's code, where nothing can
//! discard or save it. Exceptions and threads must do just that, so programs that have them take
//! a slower scheme, which keeps it on the stack.

pub mod control;
pub mod direct;
pub mod emitter;
pub mod operators;

use crate::syntax::Program;
use emitter::{Emitter, Slot};

/// A Pfx program that takes the same arguments as `program`, and gives the same result or fails
/// where it does.
pub fn compile(program: &Program) -> pfx::syntax::Program {
    let arity = program.parameters.len();
    let mut out = Emitter::new(arity);
    // The first argument is on top.
    for (position, name) in program.parameters.iter().rev().enumerate() {
        out.bind(name, Slot(position));
    }
    if program.uses_control {
        control::program(&mut out, &program.body);
    } else {
        direct::expr(&mut out, &program.body);
    }
    pfx::syntax::Program { arity, span: program.body.span, code: out.finish() }
}
