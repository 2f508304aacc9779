//! Completions and loops. Where an equation defines `i` by itself, `i` is a label.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::env::Env;
use super::meaning::{BoolExp, Command};
use super::translate;
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor};
use crate::derivation::Derivation;

/// `⟦c₁; c₂⟧ S η = c₁ S c₂`, where `c₂` is a completion.
pub fn sequence(c1: Command, c2: Code, s: Descriptor) -> Result<Code> {
    todo!("control")
}

/// `⟦if b then c₁ else c₂⟧ S η = b S ⟨c₁, c₂⟩`, where both branches are completions.
pub fn conditional(b: BoolExp, c1: Code, c2: Code, s: Descriptor) -> Result<Code> {
    todo!("control")
}

/// `⟦escape ι in c⟧ S η S′ κ = ⟦c⟧ S′ [η | ι : κ] S′ κ`
pub fn escape<'t>(
    t: &'t Translator,
    name: &'t str,
    c: &'t Derivation,
    env: Env<'t>,
) -> Command<'t> {
    todo!("control")
}

/// `⟦loop c⟧ S η = i`, where `i = c S i`.
pub fn endless_loop(t: &Translator, c: Command, s: Descriptor) -> Result<Code> {
    todo!("control")
}

/// `⟦while b do c⟧ S η S′ κ = i`, where `i = b S′ ⟨c S′ i, κ⟩`.
pub fn while_loop<'t>(t: &'t Translator, b: BoolExp<'t>, c: Command<'t>) -> Command<'t> {
    todo!("control")
}
