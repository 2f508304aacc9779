//! Boolean expressions and conditionals. A boolean is never computed: it chooses between two
//! continuations. An equation that uses one of those twice must [`Translator::share`] it.

use super::meaning::{BoolExp, Command, NumberExp};
use super::numbers;
use super::translator::Translator;
use crate::code::Test;
use crate::syntax::Connective;
use crate::value::Relation;

/// `⟦true⟧ S η S′ ⟨κ, κ̂⟩ = κ`, and `⟦false⟧ S η S′ ⟨κ, κ̂⟩ = κ̂`.
pub fn constant<'t>(t: &'t Translator, truth: bool) -> BoolExp<'t> {
    // task: booleans
    t.arrow(move |_, (yes, no)| Ok(if truth { yes } else { no }))
    // end task
}

/// `⟦~b⟧ S η S′ ⟨κ, κ̂⟩ = b S′ ⟨κ̂, κ⟩`
pub fn not<'t>(t: &'t Translator, b: BoolExp<'t>) -> BoolExp<'t> {
    // task: booleans
    t.arrow(move |s1, (yes, no)| b.at(s1, (no, yes)))
    // end task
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
    // task: booleans
    t.arrow(move |s1, (yes, no)| match op {
        Connective::And => {
            let no = t.share(no);
            b1.at(s1, (b2.at(s1, (yes, no))?, no))
        }
        Connective::Or => {
            let yes = t.share(yes);
            b1.at(s1, (yes, b2.at(s1, (yes, no))?))
        }
        Connective::Implies => {
            let yes = t.share(yes);
            b1.at(s1, (b2.at(s1, (yes, no))?, yes))
        }
        Connective::Iff => {
            let (yes, no) = (t.share(yes), t.share(no));
            b1.at(s1, (b2.at(s1, (yes, no))?, b2.at(s1, (no, yes))?))
        }
    })
    // end task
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
    // task: booleans
    t.arrow(move |s1, (yes, no)| {
        numbers::operands(t, e1, e2, s1, move |s3, r1, r2| {
            Ok(t.branch(Test::Compare(r1, op, r2, s3.change_to(s1)), yes, no))
        })
    })
    // end task
}

/// `⟦if b then c₁ else c₂⟧ S η S′ κ = b S′ ⟨c₁ S′ κ, c₂ S′ κ⟩`
pub fn conditional<'t>(
    t: &'t Translator,
    b: BoolExp<'t>,
    c1: Command<'t>,
    c2: Command<'t>,
) -> Command<'t> {
    // task: booleans
    t.arrow(move |s1, k| {
        let k = t.share(k);
        b.at(s1, (c1.at(s1, k)?, c2.at(s1, k)?))
    })
    // end task
}
