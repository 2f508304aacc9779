//! From core terms back to text that parses to the same terms.

use std::fmt::{self, Display};

use crate::scope::Scope;
use crate::syntax::Name;
use crate::term::{Binder, Definition, Program, Term, TermKind, UnaryOp};
use crate::token::quote;
use crate::types::Type;

/// Writes synonyms by name; `{:#}` expands them.
impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let by_name = |ty: &Type, f: &fmt::Formatter| ty.synonym().is_some() && !f.alternate();
        if by_name(self, f) {
            return f.write_str(self.synonym().unwrap_or_default());
        }
        let Some((from, to)) = self.as_arrow() else {
            return f.write_str(if self.is_unknown() { "?" } else { "Nat" });
        };
        let nested = from.as_arrow().is_some() && !by_name(from, f);
        f.write_str(if nested { "(" } else { "" })?;
        Display::fmt(from, f)?;
        f.write_str(if nested { ") -> " } else { " -> " })?;
        Display::fmt(to, f)
    }
}

/// The text of `term`, whose free variables are in `scope`.
pub fn term(term: &Term, scope: &Scope) -> String {
    let mut printer = Printer { scope: scope.clone(), ..Printer::default() };
    printer.term(term, Level::Open);
    printer.text
}

/// `term` without types and with its names as they are, for traces: `fun x. x + 4`. `names` are
/// those of its free variables, by index.
pub fn untyped(term: &Term, names: Vec<Name>, place: Level) -> String {
    let mut printer = Printer { untyped: true, ..Printer::default() };
    names.into_iter().rev().for_each(|name| printer.scope.push(name));
    printer.term(term, place);
    printer.text
}

/// The text of `program`, one definition a line.
pub fn program(program: &Program) -> String {
    let mut printer = Printer::default();
    for definition in &program.definitions {
        printer.definition(definition);
        printer.put("\n");
    }
    printer.text
}

/// How tightly a form holds together. One that is looser than its place allows gets parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    /// `fun`, `fix`, `ifz` and `let`.
    Open,
    /// `+` and `-`.
    Sum,
    /// A function or an operator with its argument.
    Application,
    /// A number or a variable.
    Atom,
}

fn level_of(term: &Term) -> Level {
    match *term.kind {
        TermKind::Nat(_) | TermKind::Var(_) => Level::Atom,
        TermKind::Unary(..) | TermKind::Print(..) | TermKind::Apply(..) => Level::Application,
        TermKind::Binary(..) => Level::Sum,
        TermKind::Ifz(..) | TermKind::Fun(..) | TermKind::Fix(..) | TermKind::Let(..) => {
            Level::Open
        }
    }
}

#[derive(Default)]
struct Printer {
    text: String,
    scope: Scope,
    renamed: usize,
    untyped: bool,
}

impl Printer {
    fn put(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn term(&mut self, term: &Term, place: Level) -> &mut Self {
        if level_of(term) < place {
            return self.put("(").term(term, Level::Open).put(")");
        }
        match &*term.kind {
            TermKind::Nat(n) => self.put(&n.to_string()),
            TermKind::Var(index) => match self.scope.name_of(*index).cloned() {
                Some(name) => self.put(&name),
                None => self.put(&format!("#{}", index.0)),
            },
            TermKind::Unary(op, operand) => self.put(op.name()).put(" ").term(operand, Level::Atom),
            TermKind::Print(text, operand) => {
                self.put(&format!("print {} ", quote(text))).term(operand, Level::Atom)
            }
            TermKind::Binary(op, left, right) => {
                let symbol = format!(" {} ", op.symbol());
                self.term(left, Level::Sum).put(&symbol).term(right, Level::Application)
            }
            TermKind::Apply(function, argument) => {
                self.term(function, Level::Application).put(" ").term(argument, Level::Atom)
            }
            TermKind::Ifz(test, zero, other) => {
                self.put("ifz ").term(test, Level::Open);
                self.put(" then ").term(zero, Level::Open);
                self.put(" else ").term(other, Level::Open)
            }
            TermKind::Fun(x, body) => self.put("fun").binder(x).arrow(x).body(body, 1),
            TermKind::Fix(f, x, body) => self.put("fix").binder(f).binder(x).arrow(x).body(body, 2),
            TermKind::Let(definition, body) => {
                self.definition(definition).put(" in ").body(body, 1)
            }
        }
    }

    /// Prints a binder and enters it.
    fn binder(&mut self, Binder { name, ty }: &Binder) -> &mut Self {
        let name = self.fresh(name);
        self.scope.push(name.clone());
        let is_bare = self.untyped || ty.is_unknown();
        self.put(&if is_bare { format!(" {name}") } else { format!(" ({name} : {ty:#})") })
    }

    fn arrow(&mut self, last: &Binder) -> &mut Self {
        self.put(if self.untyped || last.ty.is_unknown() { ". " } else { " -> " })
    }

    /// Prints a definition and enters it.
    fn definition(&mut self, Definition { name, annotation, value }: &Definition) -> &mut Self {
        let name = self.fresh(name);
        let annotation = annotation
            .as_ref()
            .filter(|_| !self.untyped)
            .map(|ty| format!(" : {ty:#}"))
            .unwrap_or_default();
        self.put(&format!("let {name}{annotation} = ")).term(value, Level::Open);
        self.scope.push(name);
        self
    }

    /// Prints the body of so many binders, and leaves them.
    fn body(&mut self, body: &Term, binders: usize) -> &mut Self {
        self.term(body, Level::Open);
        (0..binders).for_each(|_| self.scope.pop());
        self
    }

    /// A name like `wanted` that hides no other, so that no variable is captured. Traces are graded
    /// as text, so there every name stays, even a `succ` that hides the predefined one.
    fn fresh(&mut self, wanted: &Name) -> Name {
        let predefined = [UnaryOp::Succ.name(), UnaryOp::Pred.name()];
        let mut name = wanted.clone();
        while !self.untyped
            && (self.scope.index_of(&name).is_some() || predefined.contains(&&*name))
        {
            self.renamed += 1;
            name = format!("{wanted}{}", self.renamed).into();
        }
        name
    }
}
