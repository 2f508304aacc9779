//! Pfx programs of two arguments. They run to their end, and leave a result.

use pfx::syntax::Op;
use pfx::{machine, parse};

use super::Dice;

/// The arguments on which a program is sure to work.
pub const ARGUMENTS: [i64; 2] = [7, -3];

/// The program for `seed`. It grows by whichever random instructions keep it running.
pub fn program(seed: u64) -> String {
    let mut dice = Dice::new(seed);
    let mut text = ARGUMENTS.len().to_string();
    for _ in 0..40 {
        let longer = format!("{text} {}", instruction(&mut dice, 2));
        if runs(&longer) {
            text = longer;
        }
    }
    text
}

/// Whether `text` is a program that gives a result soon.
pub fn runs(text: &str) -> bool {
    parse::program(text)
        .is_ok_and(|code| machine::run(&code, &ARGUMENTS, Some(200), |_| Ok(())).is_ok())
}

fn instruction(dice: &mut Dice, depth: u32) -> String {
    match dice.below(10) {
        0 | 1 => format!("push {}", dice.pick(&[0, 0, 1, 2, 5, -4])),
        2 => format!("push {} get", dice.below(3)),
        3 | 4 if depth > 0 => {
            let body: Vec<_> = (0..dice.below(4)).map(|_| instruction(dice, depth - 1)).collect();
            format!("({}){}", body.join(" "), dice.pick(&["", " exec", " swap append"]))
        }
        _ => dice.pick(&Op::ALL).name().to_owned(),
    }
}
