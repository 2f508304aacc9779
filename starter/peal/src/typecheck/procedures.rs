//! The typing rules for procedures, definitions and pairs.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::{Context, Outcome, mismatch};
use crate::derivation::Derivation;
use crate::syntax::{Form, Name, Phrase, Side};
use crate::types::Type;

impl Context {
    /// `\ι : θ . p : θ -> θ′` if `p : θ′` where `ι : θ`.
    pub fn lambda(&self, name: &Name, parameter: &Type, p: &Phrase) -> Outcome {
        todo!("types-procedures")
    }

    /// `p₁ p₂ : θ′` if `p₁ : θ -> θ′` and `p₂ : θ`.
    pub fn apply(&self, p1: &Phrase, p2: &Phrase) -> Outcome {
        todo!("types-procedures")
    }

    /// `let ι be p₁ in p₂ : θ′` if `p₁ : θ`, and `p₂ : θ′` where `ι : θ`.
    pub fn let_in(&self, name: &Name, p1: &Phrase, p2: &Phrase) -> Outcome {
        todo!("types-procedures")
    }

    /// `letrec ι : θ be p₁ in p₂ : θ′` if `p₁ : θ` and `p₂ : θ′`, both where `ι : θ`.
    pub fn letrec(&self, name: &Name, declared: &Type, p1: &Phrase, p2: &Phrase) -> Outcome {
        todo!("types-procedures")
    }

    /// `(p₁, p₂) : θ₁ * θ₂` if `p₁ : θ₁` and `p₂ : θ₂`.
    pub fn pair(&self, p1: &Phrase, p2: &Phrase) -> Outcome {
        let (first, second) = (self.infer(p1)?, self.infer(p2)?);
        let ty = Type::product(first.ty.clone(), second.ty.clone());
        Ok(Derivation::new(Form::Pair(first, second), ty))
    }

    /// `fst p : θ₁` and `snd p : θ₂` if `p : θ₁ * θ₂`.
    pub fn project(&self, side: Side, p: &Phrase) -> Outcome {
        todo!("types-procedures")
    }
}
