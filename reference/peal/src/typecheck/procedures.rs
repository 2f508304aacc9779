//! The typing rules for procedures, definitions and pairs.

use super::{Context, Outcome, mismatch};
use crate::derivation::Derivation;
use crate::syntax::{Form, Name, Phrase, Side};
use crate::types::Type;

impl Context {
    /// `\ι : θ . p : θ -> θ′` if `p : θ′` where `ι : θ`.
    pub fn lambda(&self, name: &Name, parameter: &Type, p: &Phrase) -> Outcome {
        // task: types-procedures
        let body = self.with(name, parameter.clone()).infer(p)?;
        let ty = Type::procedure(parameter.clone(), body.ty.clone());
        Ok(Derivation::new(Form::Lambda(name.clone(), parameter.clone(), body), ty))
        // end task
    }

    /// `p₁ p₂ : θ′` if `p₁ : θ -> θ′` and `p₂ : θ`.
    pub fn apply(&self, p1: &Phrase, p2: &Phrase) -> Outcome {
        // task: types-procedures
        let procedure = self.infer(p1)?;
        let Type::Procedure(parameter, result) = procedure.ty.clone() else {
            return Err(mismatch(p1.span, "a procedure", &procedure.ty));
        };
        let argument = self.check(p2, Type::clone(&parameter))?;
        Ok(Derivation::new(Form::Apply(procedure, argument), Type::clone(&result)))
        // end task
    }

    /// `let ι be p₁ in p₂ : θ′` if `p₁ : θ`, and `p₂ : θ′` where `ι : θ`.
    pub fn let_in(&self, name: &Name, p1: &Phrase, p2: &Phrase) -> Outcome {
        // task: types-procedures
        let bound = self.infer(p1)?;
        let body = self.with(name, bound.ty.clone()).infer(p2)?;
        let ty = body.ty.clone();
        Ok(Derivation::new(Form::Let(name.clone(), bound, body), ty))
        // end task
    }

    /// `letrec ι : θ be p₁ in p₂ : θ′` if `p₁ : θ` and `p₂ : θ′`, both where `ι : θ`.
    pub fn letrec(&self, name: &Name, declared: &Type, p1: &Phrase, p2: &Phrase) -> Outcome {
        // task: types-procedures
        let inner = self.with(name, declared.clone());
        let (bound, body) = (inner.check(p1, declared.clone())?, inner.infer(p2)?);
        let ty = body.ty.clone();
        Ok(Derivation::new(Form::LetRec(name.clone(), declared.clone(), bound, body), ty))
        // end task
    }

    /// `(p₁, p₂) : θ₁ * θ₂` if `p₁ : θ₁` and `p₂ : θ₂`.
    pub fn pair(&self, p1: &Phrase, p2: &Phrase) -> Outcome {
        let (first, second) = (self.infer(p1)?, self.infer(p2)?);
        let ty = Type::product(first.ty.clone(), second.ty.clone());
        Ok(Derivation::new(Form::Pair(first, second), ty))
    }

    /// `fst p : θ₁` and `snd p : θ₂` if `p : θ₁ * θ₂`.
    pub fn project(&self, side: Side, p: &Phrase) -> Outcome {
        // task: types-procedures
        let pair = self.infer(p)?;
        let Type::Product(first, second) = &pair.ty else {
            return Err(mismatch(p.span, "a pair", &pair.ty));
        };
        let ty = Type::clone(side.of(first, second));
        Ok(Derivation::new(Form::Project(side, pair), ty))
        // end task
    }
}
