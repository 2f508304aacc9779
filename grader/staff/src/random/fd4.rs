//! FD4 programs that are well typed and end.

use std::fmt::{self, Display};

use super::Dice;
use super::typed::{Scope, Type, arrow, visible};

/// Few names, so that shadowing is common. `succ` shadows the predefined function.
const NAMES: [&str; 6] = ["a", "b", "x", "y'", "_z", "succ"];

const TEXTS: [&str; 5] = ["", "", "n = ", "λ→😀 ", r#"\t\"\\\n"#];

/// The program for `seed`. Its last definition is a `Nat`.
pub fn program(seed: u64) -> String {
    definitions(Generator { dice: Dice::new(seed), scope: Vec::new(), is_core: false })
}

/// The same, with no `let` without its type, no `print` without its text, and no `succ` or `pred`.
pub fn core(seed: u64) -> String {
    definitions(Generator { dice: Dice::new(seed), scope: Vec::new(), is_core: true })
}

fn definitions(mut generator: Generator) -> String {
    let mut text = String::new();
    for _ in 0..generator.dice.below(4) {
        let (name, ty) = (generator.name(), generator.dice.ty(2));
        text += &format!("let {name} : {ty} = {}\n", generator.term(&ty, 3));
        generator.scope.push((name, ty));
    }
    let print = if generator.is_core { "print \"\"" } else { "print" };
    text + &format!("let result : Nat = {print} {}\n", generator.term(&Type::Base, 5))
}

/// A type as FD4 writes it.
impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Type::Base => f.write_str("Nat"),
            Type::Arrow(from, to) => write!(f, "({from} -> {to})"),
        }
    }
}

struct Generator {
    dice: Dice,
    scope: Scope,
    is_core: bool,
}

impl Generator {
    /// An atom of type `ty`, at most `depth` forms deep.
    fn term(&mut self, ty: &Type, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(ty) };
        match (self.dice.below(9), ty) {
            (0, _) => self.leaf(ty),
            (1, _) => {
                let test = self.term(&Type::Base, depth);
                format!("(ifz {test} then {} else {})", self.term(ty, depth), self.term(ty, depth))
            }
            (2, _) => {
                let (name, bound) = (self.name(), self.dice.ty(1));
                let value = self.term(&bound, depth);
                let binder = self.binder(name, &bound);
                format!("(let {binder} = {value} in {})", self.under(name, &bound, ty, depth))
            }
            (3 | 4, _) => {
                let from = self.dice.ty(1);
                format!("({} {})", self.term(&arrow(&from, ty), depth), self.term(&from, depth))
            }
            (5, _) => self.recursion(ty, depth),
            (_, Type::Arrow(from, to)) => self.function(from, to, depth),
            (6, Type::Base) => {
                format!("(print \"{}\" {})", self.dice.pick(&TEXTS), self.term(ty, depth))
            }
            (_, Type::Base) => {
                let operator = self.dice.pick(&["+", "+", "-"]);
                format!("({} {operator} {})", self.term(ty, depth), self.term(ty, depth))
            }
        }
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let mut names = visible(&self.scope, ty);
        if !self.is_core && *ty == arrow(&Type::Base, &Type::Base) {
            names.extend(["pred", "(print \"f \")"]);
            names.extend(self.scope.iter().all(|(name, _)| *name != "succ").then_some("succ"));
        }
        match ty {
            _ if !names.is_empty() && self.dice.below(4) > 0 => self.dice.pick(&names).to_owned(),
            Type::Base => {
                self.dice.pick(&["0", "0", "1", "2", "7", "13", "256", "70000"]).to_owned()
            }
            Type::Arrow(from, to) => self.function(from, to, 0),
        }
    }

    fn function(&mut self, from: &Type, to: &Type, depth: u32) -> String {
        let name = self.name();
        format!("(fun ({name} : {from}) -> {})", self.under(name, from, to, depth))
    }

    /// A loop that counts down from a small number, so that it ends. Nothing else can name `go`.
    fn recursion(&mut self, ty: &Type, depth: u32) -> String {
        let (count, name) = (self.dice.below(4), self.name());
        let start = self.term(ty, depth);
        let step = self.under(name, ty, ty, depth);
        if self.dice.below(2) == 0 {
            let head = format!("let rec go (n : Nat) ({name} : {ty}) : {ty}");
            format!(
                "({head} = (ifz n then {name} else (go (n - 1) {step})) in (go {count} {start}))"
            )
        } else {
            let head = format!("fix (go : Nat -> {ty}) (n : Nat)");
            let (binder, less) =
                (self.binder(name, ty), if self.is_core { "n - 1" } else { "pred n" });
            format!(
                "(({head} -> (ifz n then {start} else (let {binder} = (go ({less})) in {step}))) {count})"
            )
        }
    }

    fn under(&mut self, name: &'static str, bound: &Type, ty: &Type, depth: u32) -> String {
        self.scope.push((name, bound.clone()));
        let body = self.term(ty, depth);
        self.scope.pop();
        body
    }

    fn name(&mut self) -> &'static str {
        self.dice.pick(if self.is_core { &NAMES[..4] } else { &NAMES })
    }

    fn binder(&self, name: &str, ty: &Type) -> String {
        if self.is_core { format!("{name} : {ty}") } else { name.to_owned() }
    }
}
