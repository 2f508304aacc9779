//! The two compilers. Each appends code that pushes the value of its input.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::code::Instruction;
use crate::syntax::{Arith, Name, Term, TermKind};

/// Appends `C{expr}`.
pub fn arith(expr: &Arith, code: &mut Vec<Instruction>) {
    todo!("arith-compiler")
}

/// Appends `Cω{m}`. `scope` is `ω` with the innermost variable last, and has every free variable
/// of `m`. It must be as it was when this returns.
pub fn term(m: &Term, scope: &mut Vec<Name>, code: &mut Vec<Instruction>) {
    todo!("compiler")
}

// Your own definitions go here, from the task compiler on.
