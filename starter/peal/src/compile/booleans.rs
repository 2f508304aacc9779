//! Boolean expressions and conditionals. A boolean is never computed: it chooses between two
//! continuations. An equation that uses one of those twice must [`Translator::share`] it.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::meaning::{BoolExp, Command, NumberExp};
use super::numbers;
use super::translator::Translator;
use crate::code::Test;
use crate::syntax::Connective;
use crate::value::Relation;

/// `⟦true⟧ S η S′ ⟨κ, κ̂⟩ = κ`, and `⟦false⟧ S η S′ ⟨κ, κ̂⟩ = κ̂`.
pub fn constant<'t>(t: &'t Translator, truth: bool) -> BoolExp<'t> {
    todo!("booleans")
}

/// `⟦~b⟧ S η S′ ⟨κ, κ̂⟩ = b S′ ⟨κ̂, κ⟩`
pub fn not<'t>(t: &'t Translator, b: BoolExp<'t>) -> BoolExp<'t> {
    todo!("booleans")
}

/// ```text
/// ⟦b₁ /\ b₂⟧  S η S′ ⟨κ, κ̂⟩ = b₁ S′ ⟨b₂ S′ ⟨κ, κ̂⟩, κ̂⟩
/// ⟦b₁ \/ b₂⟧  S η S′ ⟨κ, κ̂⟩ = b₁ S′ ⟨κ, b₂ S′ ⟨κ, κ̂⟩⟩
/// ⟦b₁ => b₂⟧  S η S′ ⟨κ, κ̂⟩ = b₁ S′ ⟨b₂ S′ ⟨κ, κ̂⟩, κ⟩
/// ⟦b₁ <=> b₂⟧ S η S′ ⟨κ, κ̂⟩ = b₁ S′ ⟨b₂ S′ ⟨κ, κ̂⟩, b₂ S′ ⟨κ̂, κ⟩⟩
/// ```
pub fn connective<'t>(
    t: &'t Translator,
    op: Connective,
    b1: BoolExp<'t>,
    b2: BoolExp<'t>,
) -> BoolExp<'t> {
    todo!("booleans")
}

/// ```text
/// ⟦e₁ ⊗ e₂⟧ S η S′ ⟨κ, κ̂⟩ = e₁ S′ (usetmp S′ (λS″ r₁.
///                           e₂ S″ (usetmp S″ (λS‴ r₂. if r₁ ⊗ r₂ [S′_d − S‴_d] then κ else κ̂))))
/// ```
pub fn relation<'t>(
    t: &'t Translator,
    op: Relation,
    e1: NumberExp<'t>,
    e2: NumberExp<'t>,
) -> BoolExp<'t> {
    todo!("booleans")
}

/// `⟦if b then c₁ else c₂⟧ S η S′ κ = b S′ ⟨c₁ S′ κ, c₂ S′ κ⟩`
pub fn conditional<'t>(
    t: &'t Translator,
    b: BoolExp<'t>,
    c1: Command<'t>,
    c2: Command<'t>,
) -> Command<'t> {
    todo!("booleans")
}
