//! Boolean formulas, from those that fit one register to those that fit no three.

use super::Dice;

/// The formula for `seed`.
pub fn program(seed: u64) -> String {
    let mut dice = Dice::new(seed);
    let (variables, depth) = (1 + dice.below(16), dice.below(7));
    formula(&mut dice, variables, depth)
}

fn formula(dice: &mut Dice, variables: usize, depth: usize) -> String {
    if depth == 0 || dice.below(6) == 0 {
        return match dice.below(12) {
            0 => dice.pick(&["true", "false"]).to_owned(),
            _ => format!("v{}", dice.below(variables)),
        };
    }
    let left = formula(dice, variables, depth - 1);
    format!("({left} {} {})", dice.pick(&["&", "|"]), formula(dice, variables, depth - 1))
}
