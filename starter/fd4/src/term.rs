//! The core language: what is left of a program without sugar, and with indices for names.

use std::rc::Rc;

use source::Span;

pub use crate::syntax::BinaryOp;
use crate::syntax::Name;
use crate::types::Type;

/// A de Bruijn index: the number of binders between a variable and its own.
///
/// In `fun x -> fun y -> x - y`, `y` is 0 and `x` is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Index(pub u32);

/// A term of the core language. Clones share their subterms.
#[derive(Clone, Debug)]
pub struct Term {
    /// Its form.
    pub kind: Rc<TermKind>,
    /// The text that it came from.
    pub span: Span,
    size: u32,
    reach: u32,
}

/// The forms of a term. Names are kept only to print it.
#[derive(Debug)]
pub enum TermKind {
    /// A number. In a term that is compiled, it fits in 32 bits.
    Nat(u64),
    /// A variable.
    Var(Index),
    /// `succ e` or `pred e`
    Unary(UnaryOp, Term),
    /// `a + b` or `a - b`
    Binary(BinaryOp, Term, Term),
    /// `print "text" e`
    Print(Rc<str>, Term),
    /// `ifz c then a else b`
    Ifz(Term, Term, Term),
    /// `f a`
    Apply(Term, Term),
    /// `fun x -> body`. In the body, `x` is 0.
    Fun(Binder, Term),
    /// `fix f x -> body`. In the body, `x` is 0 and `f` is 1.
    Fix(Binder, Binder, Term),
    /// `let x = value in body`. In the body, `x` is 0.
    Let(Definition, Term),
}

/// An operator on one natural.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    /// Adds 1.
    Succ,
    /// Subtracts 1, and stops at 0.
    Pred,
}

/// `(name : type)`
#[derive(Clone, Debug)]
pub struct Binder {
    /// The name that the program gave the variable.
    pub name: Name,
    /// Its type.
    pub ty: Type,
}

/// `name [: type] = value`. The value does not see the name.
#[derive(Clone, Debug)]
pub struct Definition {
    /// The name that the program gave the variable.
    pub name: Name,
    /// Its type, where the program states it.
    pub annotation: Option<Type>,
    /// Its value.
    pub value: Term,
}

/// A whole program that has passed the type checker.
#[derive(Clone, Debug)]
pub struct Program {
    /// The top-level `let`s. Each sees those before it: the latest is 0, as if they were nested.
    pub definitions: Vec<Definition>,
    /// Whether the program ends by printing its last definition, which is then a `Nat`.
    pub prints_result: bool,
}

impl Term {
    /// A term that came from the text at `span`.
    pub fn new(kind: TermKind, span: Span) -> Term {
        let mut size = 1_u32;
        let mut reach = if let TermKind::Var(Index(index)) = kind { index + 1 } else { 0 };
        for (part, binders) in kind.parts() {
            size = size.saturating_add(part.size);
            reach = reach.max(part.reach.saturating_sub(binders));
        }
        Term { kind: Rc::new(kind), span, size, reach }
    }

    /// The number `n`.
    pub fn nat(n: u64) -> Term {
        TermKind::Nat(n).into()
    }

    /// The number that it is, if it is one.
    pub fn as_nat(&self) -> Option<u64> {
        if let TermKind::Nat(n) = *self.kind { Some(n) } else { None }
    }

    /// Whether it is a number, a `fun` or a `fix`.
    pub fn is_value(&self) -> bool {
        matches!(*self.kind, TermKind::Nat(_) | TermKind::Fun(..) | TermKind::Fix(..))
    }

    /// How many nodes it has when it is written out.
    pub fn size(&self) -> usize {
        self.size as usize
    }

    /// How many binders around it its variables need. That is 0 if it is closed.
    pub fn reach(&self) -> u32 {
        self.reach
    }

    /// Whether every parameter in it has a type.
    pub fn is_annotated(&self) -> bool {
        let binders = match &*self.kind {
            TermKind::Fun(x, _) => vec![x],
            TermKind::Fix(f, x, _) => vec![f, x],
            _ => Vec::new(),
        };
        binders.iter().all(|binder| !binder.ty.is_unknown())
            && self.kind.parts().all(|(part, _)| part.is_annotated())
    }

    /// Moves its subterms to `parts`, if no other term shares its node.
    fn surrender(&mut self, parts: &mut Vec<Term>) {
        if let Some(own) = Rc::get_mut(&mut self.kind) {
            parts.extend(own.parts().map(|(part, _)| part.clone()));
            *own = TermKind::Nat(0);
        }
    }
}

/// A term that a run has made, and no text.
impl From<TermKind> for Term {
    fn from(kind: TermKind) -> Term {
        Term::new(kind, Span::default())
    }
}

/// Frees a large term in a loop, since substitution can nest one deeper than Rust can recurse.
impl Drop for Term {
    fn drop(&mut self) {
        if self.size > 1000 {
            let mut parts = Vec::new();
            self.surrender(&mut parts);
            while let Some(mut part) = parts.pop() {
                part.surrender(&mut parts);
            }
        }
    }
}

impl TermKind {
    /// Its subterms, each with the number of binders that it puts around them.
    fn parts(&self) -> impl Iterator<Item = (&Term, u32)> {
        let parts = match self {
            Self::Nat(_) | Self::Var(_) => [None, None, None],
            Self::Unary(_, a) | Self::Print(_, a) => [Some((a, 0)), None, None],
            Self::Binary(_, a, b) | Self::Apply(a, b) => [Some((a, 0)), Some((b, 0)), None],
            Self::Ifz(c, a, b) => [Some((c, 0)), Some((a, 0)), Some((b, 0))],
            Self::Fun(_, body) => [Some((body, 1)), None, None],
            Self::Fix(_, _, body) => [Some((body, 2)), None, None],
            Self::Let(x, body) => [Some((&x.value, 0)), Some((body, 1)), None],
        };
        parts.into_iter().flatten()
    }
}

impl UnaryOp {
    /// The name of the predefined function.
    pub fn name(self) -> &'static str {
        match self {
            UnaryOp::Succ => "succ",
            UnaryOp::Pred => "pred",
        }
    }

    /// Its result, or `None` on overflow.
    pub fn apply(self, n: u64) -> Option<u64> {
        if self == UnaryOp::Succ { BinaryOp::Add } else { BinaryOp::Sub }.apply(n, 1)
    }
}

impl BinaryOp {
    /// `+` or `-`
    pub fn symbol(self) -> char {
        if self == BinaryOp::Add { '+' } else { '-' }
    }

    /// Its result, or `None` on overflow.
    pub fn apply(self, left: u64, right: u64) -> Option<u64> {
        match self {
            BinaryOp::Add => left.checked_add(right),
            BinaryOp::Sub => Some(left.saturating_sub(right)),
        }
    }
}
