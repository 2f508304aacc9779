//! Completions and loops. Where an equation defines `i` by itself, `i` is a label.

use super::env::Env;
use super::meaning::{BoolExp, Command};
use super::translate;
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor};
use crate::derivation::Derivation;

/// `⟦c₁; c₂⟧ S η = c₁ S c₂`, where `c₂` is a completion.
pub fn sequence(c1: Command, c2: Code, s: Descriptor) -> Result<Code> {
    // task: control
    c1.at(s, c2)
    // end task
}

/// `⟦if b then c₁ else c₂⟧ S η = b S ⟨c₁, c₂⟩`, where both branches are completions.
pub fn conditional(b: BoolExp, c1: Code, c2: Code, s: Descriptor) -> Result<Code> {
    // task: control
    b.at(s, (c1, c2))
    // end task
}

/// `⟦escape ι in c⟧ S η S′ κ = ⟦c⟧ S′ [η | ι : κ] S′ κ`
pub fn escape<'t>(
    t: &'t Translator,
    name: &'t str,
    c: &'t Derivation,
    env: Env<'t>,
) -> Command<'t> {
    // task: control
    t.arrow(move |s1, k| {
        let k = t.share(k);
        let c: Command = translate(c, s1, env.with(name, k, s1))?;
        c.at(s1, k)
    })
    // end task
}

/// `⟦loop c⟧ S η = i`, where `i = c S i`.
pub fn endless_loop(t: &Translator, c: Command, s: Descriptor) -> Result<Code> {
    // task: control
    let (label, i) = t.reserve_label();
    t.define(label, c.at(s, i)?);
    Ok(i)
    // end task
}

/// `⟦while b do c⟧ S η S′ κ = i`, where `i = b S′ ⟨c S′ i, κ⟩`.
pub fn while_loop<'t>(t: &'t Translator, b: BoolExp<'t>, c: Command<'t>) -> Command<'t> {
    // task: control
    t.arrow(move |s1, k| {
        let (label, i) = t.reserve_label();
        t.define(label, b.at(s1, (c.at(s1, i)?, k))?);
        Ok(i)
    })
    // end task
}
