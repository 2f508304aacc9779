//! Algorithm W, from the leaves up: `W(U) ⇝ Γ ⊢ M : τ`.
//!
//! No context is passed down. Each occurrence of a variable assumes a type of its own, and the
//! assumptions are made to agree where subterms meet.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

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
        todo!("w-basics")
    }

    /// `W(x) ⇝ x : ?k ⊢ x : ?k`, for a fresh `?k`.
    fn variable(&mut self, x: &Name, span: Span) -> Result<Judgment> {
        todo!("w-basics")
    }

    /// If `W(U) ⇝ Γ ⊢ M : τ`, then `W(λx. U) ⇝ Γ ∖ x ⊢ λx : σ. M : σ -> τ`, where `σ` is `Γ(x)`, or
    /// fresh if `Γ` has no `x`.
    fn lambda(&mut self, x: &Name, body: &Term, span: Span) -> Result<Judgment> {
        todo!("w-basics")
    }

    /// If `W(U) ⇝ Γ₁ ⊢ M : τ` and `W(V) ⇝ Γ₂ ⊢ N : σ`, then `W(U V) ⇝ S(Γ₁ ∪ Γ₂ ⊢ M N : ?k)`, where `S`
    /// unifies `τ = σ -> ?k` and makes the contexts agree.
    fn apply(&mut self, u: &Term, v: &Term, span: Span) -> Result<Judgment> {
        todo!("w-application")
    }

    /// The same with three premises. `S` unifies `τ₁ = Bool` and `τ₂ = τ₃`, and the type is `S(τ₂)`.
    fn conditional(&mut self, test: &Term, yes: &Term, no: &Term, span: Span) -> Result<Judgment> {
        todo!("w-conditional")
    }
}

// Your own definitions go here, from the task w-application on.
