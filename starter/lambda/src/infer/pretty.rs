//! Types, judgments and equations as text.

use std::collections::BTreeMap;

use super::judgment::Judgment;
use super::types::{Substitution, Type, Unknown};
use super::unify::{Problem, Rule};
use crate::syntax::{Term, TermKind};

/// Writes types either with their own unknowns, or with those renumbered in order of appearance.
/// Renumbered, two answers that differ only in the names of their unknowns are the same text.
struct Printer {
    text: String,
    numbers: Option<BTreeMap<Unknown, usize>>,
}

/// How tightly a form holds together. One that is looser than its place allows gets parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Open,
    Product,
    Application,
    Atom,
}

/// `τ`
pub fn ty(ty: &Type) -> String {
    Printer::new(false).ty(ty, Level::Open).take()
}

/// `τ`, renumbered.
pub fn renumbered(ty: &Type) -> String {
    Printer::new(true).ty(ty, Level::Open).take()
}

/// `Γ ⊢ M : τ`, renumbered, with the context in alphabetical order.
pub fn judgment(judgment: &Judgment) -> String {
    write_judgment(judgment, Printer::new(true))
}

/// The same with its own unknowns, as a step of a derivation.
pub(super) fn judgment_as_it_is(judgment: &Judgment) -> String {
    write_judgment(judgment, Printer::new(false))
}

fn write_judgment(Judgment { context, term, ty }: &Judgment, mut printer: Printer) -> String {
    for (position, (name, ty)) in context.iter().enumerate() {
        printer.put(if position == 0 { "" } else { ", " }).put(name).put(" : ").ty(ty, Level::Open);
    }
    printer.put(if context.is_empty() { "∅ ⊢ " } else { " ⊢ " }).term(term, Level::Open);
    printer.put(" : ").ty(ty, Level::Open).take()
}

/// `{?1 := τ, …}`
pub fn substitution(substitution: &Substitution) -> String {
    braces(substitution.0.iter().map(|(unknown, image)| format!("{unknown} := {}", ty(image))))
}

/// `{τ = σ, …}`
pub fn problem(problem: &Problem) -> String {
    braces(
        problem.iter().map(|equation| format!("{} = {}", ty(&equation.left), ty(&equation.right))),
    )
}

/// The name of a rule.
pub fn rule(rule: &Rule) -> String {
    match rule {
        Rule::Delete => "Delete".to_owned(),
        Rule::Decompose => "Decompose".to_owned(),
        Rule::Swap => "Swap".to_owned(),
        Rule::Elim(unknown, image) => format!("Elim {unknown} := {}", ty(image)),
    }
}

fn braces(items: impl Iterator<Item = String>) -> String {
    format!("{{{}}}", items.collect::<Vec<_>>().join(", "))
}

impl Printer {
    fn new(renumber: bool) -> Printer {
        Printer { text: String::new(), numbers: renumber.then(BTreeMap::new) }
    }

    fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    fn put(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn ty(&mut self, ty: &Type, place: Level) -> &mut Self {
        let constructed = match ty {
            Type::Unknown(unknown) => return self.unknown(*unknown),
            Type::Constructed(constructed) => constructed,
        };
        match (&*constructed.name, &constructed.arguments[..]) {
            (name, []) => self.put(name),
            ("->", [a, b]) if place == Level::Open => {
                self.ty(a, Level::Product).put(" -> ").ty(b, place)
            }
            ("*", [a, b]) if place <= Level::Product => {
                self.ty(a, Level::Application).put(" * ").ty(b, Level::Product)
            }
            (name, arguments) if place <= Level::Application && name != "->" && name != "*" => {
                arguments.iter().fold(self.put(name), |this, a| this.put(" ").ty(a, Level::Atom))
            }
            _ => self.put("(").ty(ty, Level::Open).put(")"),
        }
    }

    fn unknown(&mut self, unknown: Unknown) -> &mut Self {
        let Some(numbers) = &mut self.numbers else { return self.put(&unknown.to_string()) };
        let next = numbers.len() + 1;
        let number = *numbers.entry(unknown).or_insert(next);
        self.put(&format!("?{number}"))
    }

    fn term(&mut self, term: &Term<Type>, place: Level) -> &mut Self {
        match &*term.kind {
            TermKind::Bool(value) => self.put(if *value { "True" } else { "False" }),
            TermKind::Var(name) => self.put(name),
            TermKind::Apply(m, n) if place <= Level::Application => {
                self.term(m, Level::Application).put(" ").term(n, Level::Atom)
            }
            TermKind::Lambda(x, ty, body) if place == Level::Open => {
                self.put("λ").put(x).put(" : ").ty(ty, Level::Open).put(". ").term(body, place)
            }
            TermKind::If(m, n, p) if place == Level::Open => self
                .put("if ")
                .term(m, place)
                .put(" then ")
                .term(n, place)
                .put(" else ")
                .term(p, place),
            _ => self.put("(").term(term, Level::Open).put(")"),
        }
    }
}
