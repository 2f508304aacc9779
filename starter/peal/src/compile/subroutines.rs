//! Subroutines, which only `letrec` makes. The arguments of one are subroutines too.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::env::Env;
use super::meaning::{Kind, Meaning, NumberCompl};
use super::simple::{
    Ending, Shape, Simple, apply_all, curried, put_together, simplify, take_apart,
};
use super::translate;
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor, Instruction, Operand, Place, Rhs};
use crate::derivation::Derivation;
use crate::types::Type;

/// With `Γ θ = φ₁, …, φₙ`, and a label for each `iⱼ`:
///
/// ```text
/// ⟦letrec ι : θ be p₁ in p₂⟧ S η = ⟦p₂⟧ S η′
///     where η′ = [η | ι : ψ (mk-call φ₁ S i₁, …, mk-call φₙ S iₙ)]
///           iⱼ = mk-subr φⱼ S aⱼ
///           a₁, …, aₙ = φ (⟦p₁⟧ S η′)
/// ```
pub fn letrec<'t>(
    t: &'t Translator,
    (name, ty): (&'t str, &Type),
    p1: &'t Derivation,
    p2: &'t Derivation,
    s: Descriptor,
    env: Env<'t>,
) -> Result<Meaning<'t>> {
    todo!("letrec")
}

/// The code of a subroutine that does what `a` means. Its globals are in `S`.
///
/// ```text
/// mk-subr compl S κ = κ
/// mk-subr δ̂compl S β = S := sbrs [1]; β (S + 1) S
/// mk-subr (φ₁ -> … -> φₙ -> φ) S a =
///     mk-subr φ S⁺ (a S⁺ (mk-argcall φ₁ S⁺ 1) … S⁺ (mk-argcall φₙ S⁺ n))
/// ```
pub fn make_subroutine<'t>(
    t: &'t Translator,
    ty: Simple<'t>,
    s: Descriptor,
    a: Meaning<'t>,
) -> Result<Code> {
    todo!("letrec")
}

/// The meaning that calls the subroutine `i`, whose globals are in `S`.
///
/// ```text
/// mk-call compl S i = i
/// mk-call δ̂compl S i S′ r = sbrs := r [S_d − S′_d]; i
/// mk-call (φ₁ -> … -> φₙ -> φ) S i S¹ a₁ … Sⁿ aₙ =
///     mk-call φ Sⁿ (call S_f (i) (mk-subr φ₁ Sⁿ a₁, …, mk-subr φₙ Sⁿ aₙ))
/// ```
///
/// Each `aⱼ` is first lifted to `Sⁿ`, as [`curried`] does.
pub fn make_call<'t>(t: &'t Translator, ty: Simple<'t>, s: Descriptor, i: Code) -> Meaning<'t> {
    todo!("letrec")
}

/// The meaning that calls argument `j` of the top frame of `S`. It is [`make_call`], with `ajump j`
/// in the place of `i`, and `acall j S_f (…)` in the place of `call S_f (i) (…)`.
pub fn make_argument_call<'t>(
    t: &'t Translator,
    ty: Simple<'t>,
    s: Descriptor,
    j: usize,
) -> Meaning<'t> {
    todo!("letrec")
}

// Your own definitions go here, from the task letrec on.
