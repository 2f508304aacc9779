//! The typing rules for commands and completions.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::{Context, Outcome, convert, mismatch};
use crate::derivation::Derivation;
use crate::syntax::{Form, Name, Phrase};
use crate::types::{Data, Type};

impl Context {
    /// `a := e : comm` if `a : δacc` and `e : δexp`. `δ` is that of the least type of `a`.
    pub fn assign(&self, a: &Phrase, e: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `c₁; c₂ : θ` if `c₁ : comm` and `c₂ : θ`, where `θ` is `compl` or `comm`.
    pub fn sequence(&self, c1: &Phrase, c2: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `if b then c₁ else c₂ : θ` if `b : boolexp` and both branches are `θ`: `compl` or `comm`.
    pub fn conditional(&self, b: &Phrase, c1: &Phrase, c2: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `while b do c : comm` if `b : boolexp` and `c : comm`.
    pub fn while_loop(&self, b: &Phrase, c: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `loop c : compl` if `c : comm`.
    pub fn endless_loop(&self, c: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `escape ι in c : comm` if `c : comm` where `ι : compl`.
    pub fn escape(&self, name: &Name, c: &Phrase) -> Outcome {
        todo!("types-commands")
    }

    /// `newvar ι δ in c : comm` if `c : comm` where `ι : δvar`.
    pub fn new_variable(&self, name: &Name, data: Data, c: &Phrase) -> Outcome {
        todo!("types-commands")
    }
}

// Your own definitions go here, from the task types-commands on.
