//! Algorithm W, from the leaves up: `W(U) ⇝ Γ ⊢ M : τ`.
//!
//! No context is passed down. Each occurrence of a variable assumes a type of its own, and the
//! assumptions are made to agree where subterms meet.

use source::Span;

use super::Fault;
use super::judgment::{Context, Judgment};
use super::types::{Equation, Type, Unknown};
use super::unify::mgu;
use crate::syntax::{Name, Term, TermKind};

type Result<T> = std::result::Result<T, Fault>;

/// The most general judgment for `term`, which may have free variables.
pub fn infer(term: &Term) -> Result<Judgment> {
    Inference { unknowns: 0 }.w(term)
}

struct Inference {
    unknowns: u32,
}

impl Inference {
    /// An unknown that has not been used.
    fn fresh(&mut self) -> Type {
        self.unknowns += 1;
        Type::Unknown(Unknown(self.unknowns))
    }

    /// `W(term)`
    fn w(&mut self, term: &Term) -> Result<Judgment> {
        let Term { kind, span } = term;
        stepper::derivation::announce(&[term]);
        let outcome = match &**kind {
            TermKind::Bool(value) => Self::constant(*value, *span),
            TermKind::Var(x) => self.variable(x, *span),
            TermKind::Lambda(x, (), body) => self.lambda(x, body, *span),
            TermKind::Apply(u, v) => self.apply(u, v, *span),
            TermKind::If(test, yes, no) => self.conditional(test, yes, no, *span),
        };
        stepper::derivation::announce(&[term, &outcome]);
        outcome
    }

    /// `W(True) ⇝ ∅ ⊢ True : Bool`, and likewise for `False`.
    fn constant(value: bool, span: Span) -> Result<Judgment> {
        // task: w-basics
        let term = Term::new(TermKind::Bool(value), span);
        Ok(Judgment { context: Context::new(), term, ty: Type::bool() })
        // end task
    }

    /// `W(x) ⇝ x : ?k ⊢ x : ?k`, for a fresh `?k`.
    fn variable(&mut self, x: &Name, span: Span) -> Result<Judgment> {
        // task: w-basics
        let (ty, term) = (self.fresh(), Term::new(TermKind::Var(x.clone()), span));
        Ok(Judgment { context: Context::from([(x.clone(), ty.clone())]), term, ty })
        // end task
    }

    /// If `W(U) ⇝ Γ ⊢ M : τ`, then `W(λx. U) ⇝ Γ ∖ x ⊢ λx : σ. M : σ -> τ`, where `σ` is `Γ(x)`, or
    /// fresh if `Γ` has no `x`.
    fn lambda(&mut self, x: &Name, body: &Term, span: Span) -> Result<Judgment> {
        // task: w-basics
        let Judgment { mut context, term, ty } = self.w(body)?;
        let sigma = context.remove(x).unwrap_or_else(|| self.fresh());
        let term = Term::new(TermKind::Lambda(x.clone(), sigma.clone(), term), span);
        Ok(Judgment { context, term, ty: Type::arrow(sigma, ty)? })
        // end task
    }

    /// If `W(U) ⇝ Γ₁ ⊢ M : τ` and `W(V) ⇝ Γ₂ ⊢ N : σ`, then `W(U V) ⇝ S(Γ₁ ∪ Γ₂ ⊢ M N : ?k)`, where `S`
    /// unifies `τ = σ -> ?k` and makes the contexts agree.
    fn apply(&mut self, u: &Term, v: &Term, span: Span) -> Result<Judgment> {
        // task: w-application
        let (m, n, ty) = (self.w(u)?, self.w(v)?, self.fresh());
        let mut equations =
            vec![Equation { left: m.ty, right: Type::arrow(n.ty, ty.clone())?, span }];
        let context = merge(m.context, n.context, span, &mut equations);
        let term = Term::new(TermKind::Apply(m.term, n.term), span);
        Ok(Judgment { context, term, ty }.substitute(&mgu(equations)?)?)
        // end task
    }

    /// The same with three premises. `S` unifies `τ₁ = Bool` and `τ₂ = τ₃`, and the type is `S(τ₂)`.
    fn conditional(&mut self, test: &Term, yes: &Term, no: &Term, span: Span) -> Result<Judgment> {
        // task: w-conditional
        let (m, n, p) = (self.w(test)?, self.w(yes)?, self.w(no)?);
        let mut equations = vec![
            Equation { left: m.ty, right: Type::bool(), span: test.span },
            Equation { left: n.ty.clone(), right: p.ty, span },
        ];
        let context = merge(m.context, n.context, span, &mut equations);
        let context = merge(context, p.context, span, &mut equations);
        let term = Term::new(TermKind::If(m.term, n.term, p.term), span);
        Ok(Judgment { context, term, ty: n.ty }.substitute(&mgu(equations)?)?)
        // end task
    }
}

// task: w-application
/// `Γ₁ ∪ Γ₂`, and an equation `Γ₁(x) = Γ₂(x)` for each `x` in both.
fn merge(
    mut first: Context,
    second: Context,
    span: Span,
    equations: &mut Vec<Equation>,
) -> Context {
    for (x, right) in second {
        equations.extend(first.insert(x, right.clone()).map(|left| Equation { left, right, span }));
    }
    first
}
// end task
