//! Subsumption: `⟦p⟧ S η = ⟦θ ≤ θ′⟧ S (⟦p⟧ S η)`, where the second is its meaning at `θ`.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::meaning::{Command, Kind, Meaning, NumberAcc, NumberCompl, NumberExp, Pair, Procedure};
use super::numbers::use_temporary;
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor, Rhs};
use crate::derivation::Coercion;

/// `⟦θ ≤ θ′⟧ S p`
pub fn coerce<'t>(
    t: &'t Translator,
    coercion: &'t Coercion,
    s: Descriptor,
    p: Meaning<'t>,
) -> Result<Meaning<'t>> {
    Ok(match coercion {
        Coercion::Same => p,
        Coercion::Then(first, second) => coerce(t, second, s, coerce(t, first, s, p)?)?,
        Coercion::VarToAcc => Pair::from_meaning(p, t)?.0,
        Coercion::VarToExp => Pair::from_meaning(p, t)?.1,
        Coercion::IntToRealExp => int_to_real_exp(t, Kind::from_meaning(p, t)?).meaning(t),
        Coercion::RealToIntAcc => real_to_int_acc(t, Kind::from_meaning(p, t)?).meaning(t),
        Coercion::ComplToComm => compl_to_comm(t, s, Kind::from_meaning(p, t)?).meaning(t),
        Coercion::Product(first, second) => {
            product(t, first, second, s, Kind::from_meaning(p, t)?)?.meaning(t)
        }
        Coercion::Procedure(parameter, result) => {
            procedure(t, parameter, result, Kind::from_meaning(p, t)?).meaning(t)
        }
    })
}

/// `⟦intexp ≤ realexp⟧ S e S′ β = e S′ (usetmp S′ (λS″ r. β S″ (toReal r)))`
fn int_to_real_exp<'t>(t: &'t Translator, e: NumberExp<'t>) -> NumberExp<'t> {
    todo!("coercions")
}

/// `⟦realacc ≤ intacc⟧ S a S′ κ = usetmp S′ (λS″ r. a S′ κ S″ (toReal r))`
fn real_to_int_acc<'t>(t: &'t Translator, a: NumberAcc<'t>) -> NumberAcc<'t> {
    todo!("coercions")
}

// Your own definitions go here, from the task coercions on.

/// `⟦θ₁ * θ₂ ≤ θ₁′ * θ₂′⟧ S ⟨p, q⟩ = ⟨⟦θ₁ ≤ θ₁′⟧ S p, ⟦θ₂ ≤ θ₂′⟧ S q⟩`
fn product<'t>(
    t: &'t Translator,
    first: &'t Coercion,
    second: &'t Coercion,
    s: Descriptor,
    (p, q): Pair<'t>,
) -> Result<Pair<'t>> {
    todo!("coercions")
}

/// `⟦θ₁ -> θ₂ ≤ θ₁′ -> θ₂′⟧ S f S′ a = ⟦θ₂ ≤ θ₂′⟧ S′ (f S′ (⟦θ₁′ ≤ θ₁⟧ S′ a))`
fn procedure<'t>(
    t: &'t Translator,
    parameter: &'t Coercion,
    result: &'t Coercion,
    f: Procedure<'t>,
) -> Procedure<'t> {
    todo!("coercions")
}

/// `⟦compl ≤ comm⟧ S κ S′ κ′ = ⟦compl⟧(S ≤ S′) κ`
///
/// A command can be inlined many times, and each time it gives `κ`.
fn compl_to_comm<'t>(t: &'t Translator, s: Descriptor, k: Code) -> Command<'t> {
    todo!("control")
}
