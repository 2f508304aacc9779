//! Integer and real expressions. An expression gives its continuation `β` a right-hand side `r`,
//! and a descriptor that takes in the temporaries of `r`.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::meaning::{NumberCompl, NumberExp};
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor, Operand, Place, Rhs};
use crate::value::{Arithmetic, Value};

/// `⟦42⟧ S η S′ β = β S′ (lit 42)`
pub fn constant<'t>(t: &'t Translator, number: Value) -> NumberExp<'t> {
    todo!("commands")
}

/// Gives `beta` a simple operand. An `r` that is not one goes into a temporary at `S′`, in the
/// place of its own temporaries.
///
/// ```text
/// usetmp S′ β S″ r = β S″ r                                       if r is simple
///                  = S′ := r [S′_d + 1 − S″_d]; β (S′ + 1) S′     otherwise
/// ```
pub fn use_temporary<'t>(
    t: &'t Translator,
    s1: Descriptor,
    beta: impl Fn(Descriptor, Operand) -> Result<Code> + Copy + 't,
) -> NumberCompl<'t> {
    todo!("arithmetic")
}

/// `⟦-e⟧ S η S′ β = e S′ (usetmp S′ (λS″ r. β S″ (- r)))`
pub fn negation<'t>(t: &'t Translator, e: NumberExp<'t>) -> NumberExp<'t> {
    todo!("arithmetic")
}

/// ```text
/// ⟦e₁ ⊕ e₂⟧ S η S′ β = e₁ S′ (usetmp S′ (λS″ r₁.
///                      e₂ S″ (usetmp S″ (λS‴ r₂. β S‴ (r₁ ⊕ r₂)))))
/// ```
pub fn arithmetic<'t>(
    t: &'t Translator,
    op: Arithmetic,
    e1: NumberExp<'t>,
    e2: NumberExp<'t>,
) -> NumberExp<'t> {
    todo!("arithmetic")
}

// Your own definitions go here, from the task arithmetic on.
