//! Expr programs of the arguments `x` and `y`. They end, in a number or in a run-time error.

use super::Dice;
use super::typed::{Scope, Type, arrow, visible};

/// The names of the arguments.
pub const PARAMETERS: [&str; 2] = ["x", "y"];

/// Few names, so that shadowing is common.
const NAMES: [&str; 4] = ["a", "f", "x", "y"];

const OPERATORS: [&str; 16] =
    ["+", "+", "-", "-", "*", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&&", "||"];

/// The program for `seed`. Odd seeds give exceptions and threads.
pub fn program(seed: u64) -> String {
    if seed % 2 == 1 { with_control(seed) } else { plain(seed) }
}

/// A program without exceptions or threads.
pub fn plain(seed: u64) -> String {
    generate(seed, false)
}

/// A program with both.
pub fn with_control(seed: u64) -> String {
    generate(seed, true)
}

fn generate(seed: u64, control: bool) -> String {
    let scope = PARAMETERS.map(|name| (name, Type::Base)).into();
    let mut generator = Generator { dice: Dice::new(seed), scope, control };
    let body = generator.term(&Type::Base, 5);
    if !generator.control {
        return body;
    }
    let partner = generator.term(&arrow(&Type::Base, &Type::Base), 4);
    format!("(try (spawn {partner} in {body}) with e -> (e - 1000))")
}

struct Generator {
    dice: Dice,
    scope: Scope,
    control: bool,
}

impl Generator {
    /// An atom of type `ty`, at most `depth` forms deep.
    fn term(&mut self, ty: &Type, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(ty) };
        match (self.dice.below(if self.control { 14 } else { 10 }), ty) {
            (0, _) => self.leaf(ty),
            (1, _) => {
                let test = self.term(&Type::Base, depth);
                format!("({test} ? {} : {})", self.term(ty, depth), self.term(ty, depth))
            }
            (2, _) => {
                let (name, bound) = (self.dice.pick(&NAMES), self.dice.ty(1));
                let value = self.term(&bound, depth);
                format!("(let {name} = {value} in {})", self.under(name, &bound, ty, depth))
            }
            (3 | 4, _) => {
                let from = self.dice.ty(1);
                format!("({} {})", self.term(&arrow(&from, ty), depth), self.term(&from, depth))
            }
            (5, _) => self.recursion(ty, depth),
            (10, _) => self.control(ty, depth),
            (_, Type::Arrow(from, to)) => self.function(from, to, depth),
            (6, Type::Base) => {
                format!("({} {})", self.dice.pick(&["-", "!"]), self.term(ty, depth))
            }
            (11.., Type::Base) => format!("(yield {})", self.term(ty, depth)),
            (_, Type::Base) => {
                let operator = self.dice.pick(&OPERATORS);
                format!("({} {operator} {})", self.term(ty, depth), self.term(ty, depth))
            }
        }
    }

    fn control(&mut self, ty: &Type, depth: u32) -> String {
        let number = &Type::Base;
        match self.dice.below(4) {
            0 => format!("(raise {})", self.term(number, depth)),
            1 => format!(
                "(spawn {} in {})",
                self.term(&arrow(number, number), depth),
                self.term(ty, depth)
            ),
            _ => {
                let (body, name) = (self.term(ty, depth), self.dice.pick(&NAMES));
                format!("(try {body} with {name} -> {})", self.under(name, number, ty, depth))
            }
        }
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let names = visible(&self.scope, ty);
        match ty {
            // A value of the wrong kind, or one that overflows soon.
            _ if self.dice.below(200) == 0 => {
                self.dice.pick(&["(fun a -> 0)", "9223372036854775807"]).to_owned()
            }
            _ if !names.is_empty() && self.dice.below(3) > 0 => self.dice.pick(&names).to_owned(),
            Type::Base => self.dice.pick(&["0", "1", "2", "3", "7", "100", "true"]).to_owned(),
            Type::Arrow(from, to) => self.function(from, to, 0),
        }
    }

    fn function(&mut self, from: &Type, to: &Type, depth: u32) -> String {
        let name = self.dice.pick(&NAMES);
        format!("(fun {name} -> {})", self.under(name, from, to, depth))
    }

    /// A recursion that counts down from a small number. Nothing else can name `go` or `n`.
    fn recursion(&mut self, ty: &Type, depth: u32) -> String {
        let (count, name) = (self.dice.below(4), self.dice.pick(&NAMES));
        let (start, step) = (self.term(ty, depth), self.under(name, ty, ty, depth));
        format!(
            "(let rec go n = (n ? (let {name} = (go (n - 1)) in {step}) : {start}) in (go {count}))"
        )
    }

    fn under(&mut self, name: &'static str, bound: &Type, ty: &Type, depth: u32) -> String {
        self.scope.push((name, bound.clone()));
        let body = self.term(ty, depth);
        self.scope.pop();
        body
    }
}
