//! The typing rules for operators. `δ̂` is `int` or `real`.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::{Context, Outcome, convert};
use crate::derivation::Derivation;
use crate::subtype::coercion;
use crate::syntax::{Connective, Form, Phrase};
use crate::types::{Data, Type};
use crate::value::{Arithmetic, Relation};

impl Context {
    /// `-e : δ̂exp` if `e : δ̂exp`.
    pub fn negate(&self, e: &Phrase) -> Outcome {
        todo!("types-expressions")
    }

    /// `e₁ ⊕ e₂ : δ̂exp` if both are `δ̂exp`. `/` is for reals only, and `%` and `rem` for integers.
    pub fn arithmetic(&self, op: Arithmetic, e1: &Phrase, e2: &Phrase) -> Outcome {
        todo!("types-expressions")
    }

    /// `e₁ ⊗ e₂ : boolexp` if both are `δ̂exp`. Two integers are compared as integers.
    pub fn relation(&self, op: Relation, e1: &Phrase, e2: &Phrase) -> Outcome {
        todo!("types-expressions")
    }

    /// `~b : boolexp` if `b : boolexp`.
    pub fn not(&self, b: &Phrase) -> Outcome {
        todo!("types-expressions")
    }

    /// `b₁ ⊕ b₂ : boolexp` if both are `boolexp`.
    pub fn connective(&self, op: Connective, b1: &Phrase, b2: &Phrase) -> Outcome {
        todo!("types-expressions")
    }

    /// Proves `b : boolexp`.
    pub fn condition(&self, b: &Phrase) -> Outcome {
        self.check(b, Type::Exp(Data::Bool))
    }
}

// Your own definitions go here, from the task types-expressions on.
