//! Terms.

use std::rc::Rc;

use source::Span;

/// The name of a variable or of a type constructor.
pub type Name = Rc<str>;

/// A term whose every `λ` carries an `A`: nothing as it is parsed, and a type once that is inferred.
#[derive(Debug)]
pub struct Term<A = ()> {
    /// Its form.
    pub kind: Box<TermKind<A>>,
    /// Where it stands.
    pub span: Span,
}

/// The forms of a term.
#[derive(Debug)]
pub enum TermKind<A = ()> {
    /// `True` or `False`
    Bool(bool),
    /// `x`
    Var(Name),
    /// `λx. M`, or `λx : τ. M`
    Lambda(Name, A, Term<A>),
    /// `M N`
    Apply(Term<A>, Term<A>),
    /// `if M then N else P`
    If(Term<A>, Term<A>, Term<A>),
}

impl<A> Term<A> {
    /// A term that stands at `span`.
    pub fn new(kind: TermKind<A>, span: Span) -> Self {
        Term { kind: Box::new(kind), span }
    }

    /// Its immediate subterms.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let parts = match &*self.kind {
            TermKind::Bool(_) | TermKind::Var(_) => [None, None, None],
            TermKind::Lambda(_, _, body) => [Some(body), None, None],
            TermKind::Apply(m, n) => [Some(m), Some(n), None],
            TermKind::If(m, n, p) => [Some(m), Some(n), Some(p)],
        };
        parts.into_iter().flatten()
    }

    /// Whether the two are the same once their types are erased.
    pub(crate) fn differs_only_in_types(&self, other: &Self) -> bool {
        let is_same_form = match (&*self.kind, &*other.kind) {
            (TermKind::Bool(a), TermKind::Bool(b)) => a == b,
            (TermKind::Var(x), TermKind::Var(y))
            | (TermKind::Lambda(x, ..), TermKind::Lambda(y, ..)) => x == y,
            (TermKind::Apply(..), TermKind::Apply(..)) | (TermKind::If(..), TermKind::If(..)) => {
                true
            }
            _ => false,
        };
        is_same_form && self.parts().zip(other.parts()).all(|(m, n)| m.differs_only_in_types(n))
    }
}

/// The constant that was probably meant by a free variable such as `true`.
pub fn meant_constant(variable: &str) -> Option<&'static str> {
    ["True", "False"].into_iter().find(|constant| constant.eq_ignore_ascii_case(variable))
}

/// An expression of the warm-up language.
#[derive(Debug)]
pub enum Arith {
    /// `n`
    Number(u64),
    /// `a + b`
    Add(Box<Arith>, Box<Arith>),
    /// `a * b`
    Mul(Box<Arith>, Box<Arith>),
}
