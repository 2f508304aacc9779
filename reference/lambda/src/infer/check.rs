//! Whether a substitution is a most general unifier. There are many, and each of them passes.

use std::collections::BTreeMap;

use super::pretty;
use super::types::{Equation, Substitution, Type, Unknown};

/// Succeeds if `answer` solves `equations`, and the unifier `general` is an instance of it. If
/// `general` is most general, then so is `answer`.
pub fn most_general(
    equations: &[Equation],
    answer: &Substitution,
    general: &Substitution,
) -> Result<(), String> {
    let apply = |substitution: &Substitution, ty| substitution.apply(ty).map_err(|e| e.to_string());
    let mut instance = BTreeMap::new();
    let mut is_general = true;
    for Equation { left, right, .. } in equations {
        let sides = [apply(answer, left)?, apply(answer, right)?];
        if sides[0] != sides[1] {
            let [a, b, left, right] = [&sides[0], &sides[1], left, right].map(pretty::ty);
            let answer = pretty::substitution(answer);
            return Err(format!(
                "{answer} is not a unifier: it makes {left} = {right} into {a} = {b}"
            ));
        }
        is_general &= matches(&sides[0], &apply(general, left)?, &mut instance);
    }
    if is_general {
        return Ok(());
    }
    let [answer, general] = [answer, general].map(pretty::substitution);
    Err(format!(
        "{answer} is a unifier, but not a most general one: {general} is no instance of it"
    ))
}

/// Whether giving values to the unknowns of `pattern` makes it `target`, with those of `instance`.
fn matches(pattern: &Type, target: &Type, instance: &mut BTreeMap<Unknown, Type>) -> bool {
    match (pattern, target) {
        (Type::Unknown(unknown), _) => {
            instance.entry(*unknown).or_insert_with(|| target.clone()) == target
        }
        (Type::Constructed(a), Type::Constructed(b)) => {
            (&a.name, a.arguments.len()) == (&b.name, b.arguments.len())
                && a.arguments.iter().zip(&b.arguments).all(|(a, b)| matches(a, b, instance))
        }
        (Type::Constructed(_), Type::Unknown(_)) => false,
    }
}
