//! Integer and real expressions. An expression gives its continuation `β` a right-hand side `r`,
//! and a descriptor that takes in the temporaries of `r`.

use super::meaning::{NumberCompl, NumberExp};
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor, Operand, Place, Rhs};
use crate::value::{Arithmetic, Value};

/// `⟦42⟧ S η S′ β = β S′ (lit 42)`
pub fn constant<'t>(t: &'t Translator, number: Value) -> NumberExp<'t> {
    // task: commands
    t.arrow(move |s1, beta: NumberCompl| beta.at(s1, Rhs::Simple(Operand::Literal(number))))
    // end task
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
    // task: arithmetic
    t.arrow(move |s2, r| match r {
        Rhs::Simple(operand) => beta(s2, operand),
        _ => Ok(t.assign(Place::Cell(s1), r, s2, s1 + 1, beta(s1 + 1, Operand::Cell(s1))?)),
    })
    // end task
}

/// `⟦-e⟧ S η S′ β = e S′ (usetmp S′ (λS″ r. β S″ (- r)))`
pub fn negation<'t>(t: &'t Translator, e: NumberExp<'t>) -> NumberExp<'t> {
    // task: arithmetic
    t.arrow(move |s1, beta: NumberCompl| {
        e.at(s1, use_temporary(t, s1, move |s2, r| beta.at(s2, Rhs::Negate(r))))
    })
    // end task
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
    // task: arithmetic
    t.arrow(move |s1, beta: NumberCompl| {
        operands(t, e1, e2, s1, move |s3, r1, r2| beta.at(s3, Rhs::Binary(r1, op, r2)))
    })
    // end task
}

// task: arithmetic
/// `e₁ S′ (usetmp S′ (λS″ r₁. e₂ S″ (usetmp S″ (λS‴ r₂. both S‴ r₁ r₂))))`
pub fn operands<'t>(
    t: &'t Translator,
    e1: NumberExp<'t>,
    e2: NumberExp<'t>,
    s1: Descriptor,
    both: impl Fn(Descriptor, Operand, Operand) -> Result<Code> + Copy + 't,
) -> Result<Code> {
    let second = move |s2, r1| e2.at(s2, use_temporary(t, s2, move |s3, r2| both(s3, r1, r2)));
    e1.at(s1, use_temporary(t, s1, second))
}
// end task
