//! Unification by the algorithm of Martelli and Montanari.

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
    // task: unify
    let Some(Equation { left, right, span }) = problem.pop_front() else { return Ok(None) };
    Ok(Some(match (&left, &right) {
        (Type::Unknown(_), _) if left == right => Rule::Delete,
        (Type::Unknown(n), _) if occurs(*n, &right) => {
            return Err(Fault::Occurs(*n, right, span));
        }
        (Type::Unknown(n), _) => {
            let single = Substitution::from_iter([(*n, right.clone())]);
            for other in problem.iter_mut() {
                (other.left, other.right) =
                    (single.apply(&other.left)?, single.apply(&other.right)?);
            }
            Rule::Elim(*n, right)
        }
        (_, Type::Unknown(_)) => {
            problem.push_front(Equation { left: right, right: left, span });
            Rule::Swap
        }
        (Type::Constructed(a), Type::Constructed(b)) => {
            if a.name != b.name || a.arguments.len() != b.arguments.len() {
                return Err(Fault::Clash(left, right, span));
            }
            for (left, right) in a.arguments.iter().cloned().zip(b.arguments.iter().cloned()).rev()
            {
                problem.push_front(Equation { left, right, span });
            }
            Rule::Decompose
        }
    }))
    // end task
}

/// `{unknown := ty} ∘ earlier`: the one substitution that does `earlier`, and then the other.
fn compose(unknown: Unknown, ty: &Type, earlier: Substitution) -> Result<Substitution, Fault> {
    // task: unify
    let (later, mut both) = (Substitution::from_iter([(unknown, ty.clone())]), earlier);
    for image in both.0.values_mut() {
        *image = later.apply(image)?;
    }
    both.0.entry(unknown).or_insert_with(|| ty.clone());
    Ok(both)
    // end task
}

// task: unify
fn occurs(unknown: Unknown, ty: &Type) -> bool {
    match ty {
        Type::Unknown(other) => *other == unknown,
        Type::Constructed(c) => c.arguments.iter().any(|argument| occurs(unknown, argument)),
    }
}
// end task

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
