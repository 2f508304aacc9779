//! The type checker: the simply typed λ-calculus with naturals and `fix`.
//!
//! Where the type that a term must have is known, it is pushed inward, so that an error points
//! at the smallest part that is wrong.
//!
//! A parameter without a type has `?`, which fits any other. So a term with no types can run, and
//! only a term with all of them is sure not to get stuck.

use source::{Diagnostic, Span};

use crate::term::{Binder, Definition, Index, Term, TermKind};
use crate::types::Type;

type Result<T> = std::result::Result<T, Diagnostic>;

/// Γ: the types of the variables in scope, with the innermost last.
#[derive(Clone, Debug, Default)]
pub struct Context(Vec<Type>);

impl Context {
    /// Checks a top-level definition and keeps it in scope.
    pub fn declare(&mut self, definition: &Definition) -> Result<Type> {
        let ty = self.definition(definition)?;
        self.0.push(ty.clone());
        Ok(ty)
    }

    /// The same for one that is written with no types at all, and so is never refused.
    pub fn declare_untyped(&mut self, definition: &Definition) -> Type {
        let ty = self.guess(&definition.value);
        self.0.push(ty.clone());
        ty
    }

    /// The type of `term`, or `?` if it has none.
    pub fn guess(&mut self, term: &Term) -> Type {
        self.infer(term).unwrap_or(Type::UNKNOWN)
    }

    /// The type of `term`.
    pub fn infer(&mut self, term: &Term) -> Result<Type> {
        match &*term.kind {
            TermKind::Nat(_) => Ok(Type::NAT),
            TermKind::Var(index) => self.variable(*index, term.span),
            TermKind::Unary(_, operand) | TermKind::Print(_, operand) => {
                self.check(operand, &Type::NAT)?;
                Ok(Type::NAT)
            }
            TermKind::Binary(_, left, right) => {
                self.check(left, &Type::NAT)?;
                self.check(right, &Type::NAT)?;
                Ok(Type::NAT)
            }
            TermKind::Ifz(test, zero, other) => {
                self.check(test, &Type::NAT)?;
                let ty = self.infer(zero)?;
                self.check(other, &ty)?;
                Ok(ty)
            }
            TermKind::Apply(function, argument) => self.apply(function, argument),
            TermKind::Fun(parameter, body) => {
                let result = self.under(&parameter.ty, |this| this.infer(body))?;
                Type::arrow(parameter.ty.clone(), result, term.span)
            }
            TermKind::Fix(function, parameter, body) => {
                self.fix(function, parameter, body, term.span)
            }
            TermKind::Let(definition, body) => {
                let ty = self.definition(definition)?;
                self.under(&ty, |this| this.infer(body))
            }
        }
    }

    /// Succeeds if `term` has the type `expected`.
    pub fn check(&mut self, term: &Term, expected: &Type) -> Result<()> {
        match (&*term.kind, expected.as_arrow()) {
            (TermKind::Fun(parameter, body), Some((from, to))) if parameter.ty.fits(from) => {
                self.under(&parameter.ty, |this| this.check(body, to))
            }
            (TermKind::Ifz(test, zero, other), _) => {
                self.check(test, &Type::NAT)?;
                self.check(zero, expected)?;
                self.check(other, expected)
            }
            (TermKind::Let(definition, body), _) => {
                let ty = self.definition(definition)?;
                self.under(&ty, |this| this.check(body, expected))
            }
            _ => match self.infer(term)? {
                found if found.fits(expected) => Ok(()),
                found => {
                    let message = format!("expected `{expected}`, but this has type `{found}`");
                    Err(Diagnostic::new(term.span, message))
                }
            },
        }
    }

    fn variable(&self, Index(index): Index, span: Span) -> Result<Type> {
        let ty = self.0.iter().rev().nth(index as usize);
        ty.cloned().ok_or_else(|| Diagnostic::new(span, "this variable is not in scope"))
    }

    /// If Γ ⊢ f : A -> B and Γ ⊢ a : A, then Γ ⊢ f a : B.
    fn apply(&mut self, function: &Term, argument: &Term) -> Result<Type> {
        let ty = self.infer(function)?;
        if ty.is_unknown() {
            return self.infer(argument).map(|_| ty);
        }
        let Some((from, to)) = ty.as_arrow() else {
            let message = format!("this has type `{ty}`, so it cannot take an argument");
            return Err(Diagnostic::new(function.span, message)
                .with_help("look for a missing operator or an argument too many"));
        };
        self.check(argument, from)?;
        Ok(to.clone())
    }

    /// If Γ, f : A -> B, x : A ⊢ e : B, then Γ ⊢ fix (f : A -> B) (x : A) -> e : A -> B.
    fn fix(&mut self, f: &Binder, x: &Binder, body: &Term, span: Span) -> Result<Type> {
        if f.ty.is_unknown() {
            let to = self.under(&f.ty, |this| this.under(&x.ty, |this| this.infer(body)))?;
            return Type::arrow(x.ty.clone(), to, span);
        }
        let Some((_, to)) = f.ty.as_arrow().filter(|(from, _)| from.fits(&x.ty)) else {
            let message =
                format!("`{}` must be a function of `{}`, but has type `{}`", f.name, x.ty, f.ty);
            return Err(Diagnostic::new(span, message));
        };
        self.under(&f.ty, |this| this.under(&x.ty, |this| this.check(body, to)))?;
        Ok(f.ty.clone())
    }

    fn definition(&mut self, Definition { annotation, value, .. }: &Definition) -> Result<Type> {
        match annotation {
            Some(ty) => self.check(value, ty).map(|()| ty.clone()),
            None => self.infer(value),
        }
    }

    /// Does `work` in Γ, x : `ty`.
    fn under<T>(&mut self, ty: &Type, work: impl FnOnce(&mut Self) -> T) -> T {
        self.0.push(ty.clone());
        let result = work(self);
        self.0.pop();
        result
    }
}
