//! Unification by the algorithm of Martelli and Montanari.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::collections::VecDeque;

use super::Fault;
use super::types::{Equation, Substitution, Type, Unknown};

/// A rule that has been applied. The two that fail are the [`Fault`]s.
pub enum Rule {
    /// An equation `?n = ?n` is dropped.
    Delete,
    /// `C(τ₁, …) = C(σ₁, …)` becomes `τ₁ = σ₁`, ….
    Decompose,
    /// `τ = ?n` is turned round.
    Swap,
    /// `?n = τ` is dropped, and `τ` is put for `?n` in all the others.
    Elim(Unknown, Type),
}

/// `E`: the equations that are still to be solved. Their order does not matter.
pub type Problem = VecDeque<Equation>;

/// Applies a rule to any one equation, and tells which. It gives `None` if no equation is left.
fn step(problem: &mut Problem) -> Result<Option<Rule>, Fault> {
    todo!("unify")
}

/// `{unknown := ty} ∘ earlier`: the one substitution that does `earlier`, and then the other.
fn compose(unknown: Unknown, ty: &Type, earlier: Substitution) -> Result<Substitution, Fault> {
    todo!("unify")
}

// Your own definitions go here, from the task unify on.

/// `mgu(E)`: a most general unifier. `observe` sees each rule, with the equations that it leaves.
pub fn mgu_observed(
    mut problem: Problem,
    mut observe: impl FnMut(&Rule, &Problem),
) -> Result<Substitution, Fault> {
    let mut unifier = Substitution::default();
    while let Some(rule) = step(&mut problem)? {
        observe(&rule, &problem);
        if let Rule::Elim(unknown, ty) = &rule {
            unifier = compose(*unknown, ty, unifier)?;
        }
    }
    Ok(unifier)
}

/// `mgu(E)`
pub fn mgu(equations: impl IntoIterator<Item = Equation>) -> Result<Substitution, Fault> {
    let problem: Problem = equations.into_iter().collect();
    let asked = stepper::derivation::is_watched().then(|| problem.clone());
    let outcome = mgu_observed(problem, |_, _| {});
    stepper::derivation::announce(&[&asked, &outcome]);
    outcome
}
