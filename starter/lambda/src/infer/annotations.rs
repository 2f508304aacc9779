//! Types that the input itself states.
//!
//! Algorithm W takes a term without types, and gives its most general judgment. Any other judgment
//! for that term is an instance of it. So the written types are erased for W, and then unified
//! with those that it has found.

use std::collections::BTreeSet;

use source::Span;

use super::Fault;
use super::judgment::Judgment;
use super::types::{Equation, Substitution, Type, Unknown};
use super::unify::mgu;
use crate::syntax::{Name, Term, TermKind};

/// A type in the input.
#[derive(Debug)]
pub struct Annotation {
    /// The type. Its unknowns may still be solved.
    pub ty: Type,
    /// Where it stands.
    pub span: Span,
}

/// A term in which any `λ` may have a type.
pub type Annotated = Term<Option<Annotation>>;

/// As much of `Γ ⊢ M : τ` as is written.
#[derive(Debug)]
pub struct Claim {
    /// `Γ`, which need not have every free variable.
    pub context: Vec<(Name, Annotation)>,
    /// `M`
    pub term: Annotated,
    /// `τ`
    pub ty: Option<Annotation>,
}

impl Claim {
    pub(crate) fn new(
        context: Vec<(Name, Annotation)>,
        (term, ty): (Annotated, Option<Annotation>),
    ) -> Claim {
        Claim { context, term, ty }
    }

    /// `erase(M)`
    pub fn erased(&self) -> Term {
        erase(&self.term)
    }

    /// The most general instance of `found` that has the written types. `found` is what W gives
    /// for the erased term.
    pub fn impose(&self, found: Judgment) -> Result<Judgment, Fault> {
        // This also holds the judgment to the limit on its size.
        let found = found.substitute(&Substitution::default())?;
        let written = self.annotations();
        if written.iter().all(Option::is_none) && self.context.is_empty() {
            return Ok(found);
        }
        let apart = self.renaming_apart(&found);
        let mut found = found.substitute(&apart)?;
        let equation = |Annotation { ty, span }: &Annotation, inferred: &Type| Equation {
            left: ty.clone(),
            right: inferred.clone(),
            span: *span,
        };
        let mut equations = Vec::new();
        for (x, assumed) in &self.context {
            let inferred = found.context.entry(x.clone()).or_insert_with(|| assumed.ty.clone());
            equations.push(equation(assumed, inferred));
        }
        let pairs = written.into_iter().zip(types_of(&found));
        equations
            .extend(pairs.filter_map(|(written, inferred)| Some(equation(written?, inferred))));
        Ok(found.substitute(&mgu_by_halves(&equations)?)?)
    }

    /// What is written on each `λ`, and then for the whole term.
    fn annotations(&self) -> Vec<Option<&Annotation>> {
        on_lambdas(&self.term).chain([&self.ty]).map(Option::as_ref).collect()
    }

    /// Gives the unknowns of `found` numbers that the input does not use. Its `?1` is not W's.
    fn renaming_apart(&self, found: &Judgment) -> Substitution {
        let assumed = self.context.iter().map(|(_, assumed)| assumed);
        let written = self.annotations().into_iter().flatten().chain(assumed);
        let taken = unknowns(written.map(|annotation| &annotation.ty));
        let free = (1..).map(Unknown).filter(|unknown| !taken.contains(unknown));
        let inferred = unknowns(types_of(found).chain(found.context.values()));
        inferred.into_iter().zip(free.map(Type::Unknown)).collect()
    }
}

/// `mgu(E)`. Each Elim goes through all the other equations, so many are solved half by half.
fn mgu_by_halves(equations: &[Equation]) -> Result<Substitution, Fault> {
    if equations.len() <= 64 {
        return mgu(equations.iter().cloned());
    }
    let (first, second) = equations.split_at(equations.len() / 2);
    let (earlier, mut rest) = (mgu_by_halves(first)?, second.to_vec());
    for Equation { left, right, .. } in &mut rest {
        (*left, *right) = (earlier.apply(left)?, earlier.apply(right)?);
    }
    let later = mgu_by_halves(&rest)?;
    let mut both = later.clone();
    for (unknown, image) in earlier.0 {
        both.0.insert(unknown, later.apply(&image)?);
    }
    Ok(both)
}

/// The type on each `λ`, and then that of the whole term.
fn types_of(judgment: &Judgment) -> impl Iterator<Item = &Type> {
    on_lambdas(&judgment.term).chain([&judgment.ty])
}

/// What each `λ` carries, in an order that depends only on the shape of the term.
fn on_lambdas<A>(term: &Term<A>) -> impl Iterator<Item = &A> {
    let (mut waiting, mut found) = (vec![term], Vec::new());
    while let Some(term) = waiting.pop() {
        if let TermKind::Lambda(_, carried, _) = &*term.kind {
            found.push(carried);
        }
        waiting.extend(term.parts());
    }
    found.into_iter()
}

fn unknowns<'t>(types: impl Iterator<Item = &'t Type>) -> BTreeSet<Unknown> {
    let (mut waiting, mut found) = (Vec::from_iter(types), BTreeSet::new());
    while let Some(ty) = waiting.pop() {
        match ty {
            Type::Unknown(unknown) => drop(found.insert(*unknown)),
            Type::Constructed(constructed) => waiting.extend(&constructed.arguments),
        }
    }
    found
}

/// `term` with nothing written on its `λ`s.
pub(crate) fn erase<A: Default>(term: &Annotated) -> Term<A> {
    let kind = match &*term.kind {
        TermKind::Bool(value) => TermKind::Bool(*value),
        TermKind::Var(x) => TermKind::Var(x.clone()),
        TermKind::Lambda(x, _, body) => TermKind::Lambda(x.clone(), A::default(), erase(body)),
        TermKind::Apply(m, n) => TermKind::Apply(erase(m), erase(n)),
        TermKind::If(m, n, p) => TermKind::If(erase(m), erase(n), erase(p)),
    };
    Term::new(kind, term.span)
}
