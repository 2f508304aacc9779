//! λ-terms with booleans.

use super::Dice;
use super::typed::{Scope, Type, arrow, visible};

/// Few names, so that shadowing is common.
const NAMES: [&str; 4] = ["f", "g", "x", "y"];

/// A closed term of type `Bool`, for `seed`.
pub fn program(seed: u64) -> String {
    typed(&mut Dice::new(seed), &mut Scope::new(), &Type::Base, 5)
}

/// Any term, for `seed`. It may be open, and may have no type.
pub fn untyped(seed: u64) -> String {
    any(&mut Dice::new(seed), 4)
}

fn typed(dice: &mut Dice, scope: &mut Scope, ty: &Type, depth: u32) -> String {
    let (names, less) = (visible(scope, ty), depth.saturating_sub(1));
    match (if depth == 0 { 0 } else { dice.below(7) }, ty) {
        (0, _) if !names.is_empty() && dice.below(5) > 0 => dice.pick(&names).to_owned(),
        (0, Type::Base) => dice.pick(&["True", "False"]).to_owned(),
        (0..=2, Type::Arrow(from, to)) => {
            let name = dice.pick(&NAMES);
            scope.push((name, Type::clone(from)));
            let body = typed(dice, scope, to, less);
            scope.pop();
            format!("(\\{name}. {body})")
        }
        (3, _) => {
            let [test, yes, no] = [&Type::Base, ty, ty].map(|ty| typed(dice, scope, ty, less));
            format!("(if {test} then {yes} else {no})")
        }
        _ => {
            let from = dice.ty(1);
            let [function, argument] =
                [&arrow(&from, ty), &from].map(|ty| typed(dice, scope, ty, less));
            format!("({function} {argument})")
        }
    }
}

fn any(dice: &mut Dice, depth: u32) -> String {
    let part = |dice: &mut Dice| any(dice, depth - 1);
    match if depth == 0 { 0 } else { dice.below(8) } {
        0 | 1 => dice.pick(&["f", "g", "x", "y", "z", "w", "True"]).to_owned(),
        2..=4 => format!("(λ{}. {})", dice.pick(&NAMES), part(dice)),
        5 => format!("(if {} then {} else {})", part(dice), part(dice), part(dice)),
        _ => format!("({} {})", part(dice), part(dice)),
    }
}
