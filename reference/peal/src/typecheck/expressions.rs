//! The typing rules for operators. `δ̂` is `int` or `real`.

use super::{Context, Outcome, convert};
use crate::derivation::Derivation;
use crate::subtype::coercion;
use crate::syntax::{Connective, Form, Phrase};
use crate::types::{Data, Type};
use crate::value::{Arithmetic, Relation};

impl Context {
    /// `-e : δ̂exp` if `e : δ̂exp`.
    pub fn negate(&self, e: &Phrase) -> Outcome {
        // task: types-expressions
        let found = self.infer(e)?;
        let ty = least_number(&[&found]);
        Ok(Derivation::new(Form::Negate(convert(found, ty.clone(), e.span)?), ty))
        // end task
    }

    /// `e₁ ⊕ e₂ : δ̂exp` if both are `δ̂exp`. `/` is for reals only, and `%` and `rem` for integers.
    pub fn arithmetic(&self, op: Arithmetic, e1: &Phrase, e2: &Phrase) -> Outcome {
        // task: types-expressions
        let (left, right) = (self.infer(e1)?, self.infer(e2)?);
        let ty = match op {
            Arithmetic::Div => Type::Exp(Data::Real),
            Arithmetic::Quotient | Arithmetic::Rem => Type::Exp(Data::Int),
            _ => least_number(&[&left, &right]),
        };
        let left = convert(left, ty.clone(), e1.span)?;
        let right = convert(right, ty.clone(), e2.span)?;
        Ok(Derivation::new(Form::Arithmetic(op, left, right), ty))
        // end task
    }

    /// `e₁ ⊗ e₂ : boolexp` if both are `δ̂exp`. Two integers are compared as integers.
    pub fn relation(&self, op: Relation, e1: &Phrase, e2: &Phrase) -> Outcome {
        // task: types-expressions
        let (left, right) = (self.infer(e1)?, self.infer(e2)?);
        let ty = least_number(&[&left, &right]);
        let (left, right) = (convert(left, ty.clone(), e1.span)?, convert(right, ty, e2.span)?);
        Ok(Derivation::new(Form::Relation(op, left, right), Type::Exp(Data::Bool)))
        // end task
    }

    /// `~b : boolexp` if `b : boolexp`.
    pub fn not(&self, b: &Phrase) -> Outcome {
        // task: types-expressions
        Ok(Derivation::new(Form::Not(self.condition(b)?), Type::Exp(Data::Bool)))
        // end task
    }

    /// `b₁ ⊕ b₂ : boolexp` if both are `boolexp`.
    pub fn connective(&self, op: Connective, b1: &Phrase, b2: &Phrase) -> Outcome {
        // task: types-expressions
        let form = Form::Connective(op, self.condition(b1)?, self.condition(b2)?);
        Ok(Derivation::new(form, Type::Exp(Data::Bool)))
        // end task
    }

    /// Proves `b : boolexp`.
    pub fn condition(&self, b: &Phrase) -> Outcome {
        self.check(b, Type::Exp(Data::Bool))
    }
}

// task: types-expressions
/// `intexp` if every operand can have that type, and otherwise `realexp`.
fn least_number(operands: &[&Derivation]) -> Type {
    let is_int = |operand: &&Derivation| coercion(&operand.ty, &Type::Exp(Data::Int)).is_some();
    Type::Exp(if operands.iter().all(is_int) { Data::Int } else { Data::Real })
}
// end task
