//! The typing rules for commands and completions.

use super::{Context, Outcome, convert, mismatch};
use crate::derivation::Derivation;
use crate::syntax::{Form, Name, Phrase};
use crate::types::{Data, Type};

impl Context {
    /// `a := e : comm` if `a : δacc` and `e : δexp`. `δ` is that of the least type of `a`.
    pub fn assign(&self, a: &Phrase, e: &Phrase) -> Outcome {
        // task: types-commands
        let found = self.infer(a)?;
        let (Type::Acc(data) | Type::Var(data)) = found.ty else {
            return Err(mismatch(a.span, "an acceptor", &found.ty));
        };
        let acceptor = convert(found, Type::Acc(data), a.span)?;
        Ok(Derivation::new(Form::Assign(acceptor, self.check(e, Type::Exp(data))?), Type::Comm))
        // end task
    }

    /// `c₁; c₂ : θ` if `c₁ : comm` and `c₂ : θ`, where `θ` is `compl` or `comm`.
    pub fn sequence(&self, c1: &Phrase, c2: &Phrase) -> Outcome {
        // task: types-commands
        let (first, second) = (self.check(c1, Type::Comm)?, self.infer(c2)?);
        let ty = least_command(&[&second]);
        Ok(Derivation::new(Form::Sequence(first, convert(second, ty.clone(), c2.span)?), ty))
        // end task
    }

    /// `if b then c₁ else c₂ : θ` if `b : boolexp` and both branches are `θ`: `compl` or `comm`.
    pub fn conditional(&self, b: &Phrase, c1: &Phrase, c2: &Phrase) -> Outcome {
        // task: types-commands
        let (test, yes, no) = (self.condition(b)?, self.infer(c1)?, self.infer(c2)?);
        let ty = least_command(&[&yes, &no]);
        let (yes, no) = (convert(yes, ty.clone(), c1.span)?, convert(no, ty.clone(), c2.span)?);
        Ok(Derivation::new(Form::If(test, yes, no), ty))
        // end task
    }

    /// `while b do c : comm` if `b : boolexp` and `c : comm`.
    pub fn while_loop(&self, b: &Phrase, c: &Phrase) -> Outcome {
        // task: types-commands
        Ok(Derivation::new(Form::While(self.condition(b)?, self.check(c, Type::Comm)?), Type::Comm))
        // end task
    }

    /// `loop c : compl` if `c : comm`.
    pub fn endless_loop(&self, c: &Phrase) -> Outcome {
        // task: types-commands
        Ok(Derivation::new(Form::Loop(self.check(c, Type::Comm)?), Type::Compl))
        // end task
    }

    /// `escape ι in c : comm` if `c : comm` where `ι : compl`.
    pub fn escape(&self, name: &Name, c: &Phrase) -> Outcome {
        // task: types-commands
        let body = self.with(name, Type::Compl).check(c, Type::Comm)?;
        Ok(Derivation::new(Form::Escape(name.clone(), body), Type::Comm))
        // end task
    }

    /// `newvar ι δ in c : comm` if `c : comm` where `ι : δvar`.
    pub fn new_variable(&self, name: &Name, data: Data, c: &Phrase) -> Outcome {
        // task: types-commands
        let body = self.with(name, Type::Var(data)).check(c, Type::Comm)?;
        Ok(Derivation::new(Form::NewVar(name.clone(), data, body), Type::Comm))
        // end task
    }
}

// task: types-commands
/// `compl` if no way through gives control back, and otherwise `comm`.
fn least_command(endings: &[&Derivation]) -> Type {
    if endings.iter().all(|ending| ending.ty == Type::Compl) { Type::Compl } else { Type::Comm }
}
// end task
