//! Procedures and pairs. Both are reduced while compiling, and make no code of their own.

use super::env::Env;
use super::meaning::{Kind, Meaning, Pair, Procedure};
use super::translate;
use super::translator::{Result, Translator};
use crate::code::Descriptor;
use crate::derivation::Derivation;
use crate::syntax::Side;

/// `⟦\ι : θ . p⟧ S η S′ a = ⟦p⟧ S′ [η | ι : a]`
pub fn lambda<'t>(
    t: &'t Translator,
    name: &'t str,
    p: &'t Derivation,
    env: Env<'t>,
) -> Procedure<'t> {
    // task: procedures
    t.arrow(move |s1, a: Meaning| translate(p, s1, env.with(name, a, s1)))
    // end task
}

/// `⟦p₁ p₂⟧ S η = p₁ S p₂`
pub fn application<'t>(p1: Procedure<'t>, p2: Meaning<'t>, s: Descriptor) -> Result<Meaning<'t>> {
    // task: procedures
    p1.at(s, p2)
    // end task
}

/// `⟦let ι be p₁ in p₂⟧ S η = ⟦p₂⟧ S [η | ι : p₁]`
pub fn let_in<'t>(
    name: &'t str,
    p1: Meaning<'t>,
    p2: &'t Derivation,
    s: Descriptor,
    env: Env<'t>,
) -> Result<Meaning<'t>> {
    // task: procedures
    translate(p2, s, env.with(name, p1, s))
    // end task
}

/// `⟦(p₁, p₂)⟧ S η = ⟨p₁, p₂⟩`
pub fn pair<'t>(t: &'t Translator, p1: Meaning<'t>, p2: Meaning<'t>) -> Meaning<'t> {
    (p1, p2).meaning(t)
}

/// `⟦fst p⟧ S η = p₁` and `⟦snd p⟧ S η = p₂`, where `p = ⟨p₁, p₂⟩`.
pub fn projection<'t>(side: Side, (p1, p2): Pair<'t>) -> Meaning<'t> {
    side.of(p1, p2)
}
