//! Derivations: proofs that a phrase has a type. It is these that are translated, not phrases.

use std::io::{self, Write};

use crate::syntax::Form;
use crate::types::Type;

/// A proof of `π ⊢ p : θ`.
#[derive(Debug)]
pub struct Derivation {
    /// The last rule, with the proofs of its premises.
    pub rule: Box<Rule>,
    /// `θ`
    pub ty: Type,
}

/// A typing rule.
#[derive(Debug)]
pub enum Rule {
    /// The rule for a form of phrase. Each part has exactly the type that the rule asks for.
    Form(Form<Derivation>),
    /// From `p : θ` and `θ ≤ θ′`, that `p : θ′`.
    Subsumption(Derivation, Coercion),
}

/// A proof of `θ ≤ θ′`, which says how to turn the one into the other.
#[derive(Debug, PartialEq, Eq)]
pub enum Coercion {
    /// `θ ≤ θ`
    Same,
    /// `θ ≤ θ″`, from `θ ≤ θ′` and `θ′ ≤ θ″`.
    Then(Box<Coercion>, Box<Coercion>),
    /// `intexp ≤ realexp`
    IntToRealExp,
    /// `realacc ≤ intacc`
    RealToIntAcc,
    /// `δvar ≤ δexp`
    VarToExp,
    /// `δvar ≤ δacc`
    VarToAcc,
    /// `compl ≤ comm`
    ComplToComm,
    /// `θ₁ * θ₂ ≤ θ₁′ * θ₂′`, from `θ₁ ≤ θ₁′` and `θ₂ ≤ θ₂′`.
    Product(Box<Coercion>, Box<Coercion>),
    /// `θ₁ -> θ₂ ≤ θ₁′ -> θ₂′`, from `θ₁′ ≤ θ₁` and `θ₂ ≤ θ₂′`.
    Procedure(Box<Coercion>, Box<Coercion>),
}

impl Derivation {
    /// Concludes `form : ty`.
    pub fn new(form: Form<Derivation>, ty: Type) -> Derivation {
        Derivation { rule: Box::new(Rule::Form(form)), ty }
    }

    /// Concludes the type `ty`, to which `coercion` leads from that of `self`.
    pub fn subsume(self, coercion: Coercion, ty: Type) -> Derivation {
        match coercion {
            Coercion::Same => self,
            _ => Derivation { rule: Box::new(Rule::Subsumption(self, coercion)), ty },
        }
    }

    /// Writes one rule a line, with its premises indented below it. `depth` is 0 at the root.
    pub fn write(&self, depth: usize, out: &mut impl Write) -> io::Result<()> {
        let (rule, premises) = self.last_step();
        writeln!(out, "{}{rule} : {}", crate::indent(depth), self.ty)?;
        premises.into_iter().try_for_each(|premise| premise.write(depth + 1, out))
    }

    /// The last rule as text, and its premises.
    fn last_step(&self) -> (String, Vec<&Derivation>) {
        match &*self.rule {
            Rule::Form(form) => (outline(form), form.parts()),
            Rule::Subsumption(premise, coercion) => (format!("by {coercion:?}"), vec![premise]),
        }
    }
}

/// A form without its parts.
fn outline(form: &Form<Derivation>) -> String {
    match form {
        Form::Constant(value) => value.to_string(),
        Form::Negate(_) => "-_".into(),
        Form::Arithmetic(op, ..) => format!("_ {op} _"),
        Form::Relation(op, ..) => format!("_ {op} _"),
        Form::Not(_) => "~_".into(),
        Form::Connective(op, ..) => format!("_ {op:?} _").to_lowercase(),
        Form::Skip => "skip".into(),
        Form::Assign(..) => "_ := _".into(),
        Form::Sequence(..) => "_; _".into(),
        Form::If(..) => "if".into(),
        Form::While(..) => "while".into(),
        Form::Loop(_) => "loop".into(),
        Form::Escape(name, _) => format!("escape {name}"),
        Form::NewVar(name, ..) => format!("newvar {name}"),
        Form::Identifier(name) => name.to_string(),
        Form::Lambda(name, ..) => format!("\\{name}"),
        Form::Apply(..) => "_ _".into(),
        Form::Let(name, ..) => format!("let {name}"),
        Form::LetRec(name, ..) => format!("letrec {name}"),
        Form::Pair(..) => "(_, _)".into(),
        Form::Project(side, _) => side.of("fst", "snd").into(),
    }
}
