//! Commands. A command takes the code that is to follow it, and puts its own in front.

use super::meaning::{Arrow, Command, Meaning};
use super::translator::Translator;
use crate::code::Code;

/// `⟦skip⟧ S η S′ κ = κ`
pub fn skip<'t>(t: &'t Translator) -> Command<'t> {
    t.arrow(move |_, k| Ok(k))
}

/// `⟦c₁; c₂⟧ S η S′ κ = c₁ S′ (c₂ S′ κ)`
pub fn sequence<'t>(t: &'t Translator, c1: Command<'t>, c2: Command<'t>) -> Command<'t> {
    // task: commands
    t.arrow(move |s1, k| c1.at(s1, c2.at(s1, k)?))
    // end task
}

/// `⟦a := e⟧ S η S′ κ = e S′ (a S′ κ)`
///
/// What passes from `a` to `e` is a `δcompl`, of a number or of a boolean.
pub fn assignment<'t>(
    t: &'t Translator,
    a: Arrow<'t, Code, Meaning<'t>>,
    e: Arrow<'t, Meaning<'t>, Code>,
) -> Command<'t> {
    // task: commands
    t.arrow(move |s1, k| e.at(s1, a.at(s1, k)?))
    // end task
}
