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
}

/// The forms of a term. Names are kept only to print it.
#[derive(Debug)]
pub enum TermKind {
    /// A number. One that comes from a literal fits in 32 bits.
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
        Term { kind: Rc::new(kind), span }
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
}
