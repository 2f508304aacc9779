//! The type checker. [`Context::infer`] finds the least type of a phrase, and [`Context::check`]
//! adds the subsumption that leads from there to a type that is wanted. The rule for each form is
//! in one of the modules below.

mod commands;
mod expressions;
mod procedures;

use source::{Diagnostic, Element, List, Span};

use crate::derivation::Derivation;
use crate::subtype::coercion;
use crate::syntax::{Form, Name, PRINTERS, Phrase};
use crate::types::{Data, Type};

/// A derivation, or the reason why there is none.
pub type Outcome = Result<Derivation, Diagnostic>;

/// `π`: the type of each identifier in scope.
pub struct Context(List<Declaration>);

struct Declaration(Name, Type);

impl Element for Declaration {
    fn inner_list(&mut self) -> Option<&mut List<Self>> {
        None
    }
}

impl Context {
    /// The context of a program: the predefined acceptors, and its `parameters` as `intexp`s.
    pub fn of_program(parameters: &[Name]) -> Context {
        let printers = PRINTERS.map(|(name, data)| (Name::from(name), Type::Acc(data)));
        let parameters = parameters.iter().map(|name| (name.clone(), Type::Exp(Data::Int)));
        let declared = printers.into_iter().chain(parameters);
        declared.fold(Context(List::EMPTY), |context, (name, ty)| context.with(&name, ty))
    }

    /// `[π | ι : θ]`
    pub fn with(&self, name: &Name, ty: Type) -> Context {
        Context(self.0.prepend(Declaration(name.clone(), ty)))
    }

    /// `π ι`
    pub fn lookup(&self, name: &str) -> Option<&Type> {
        self.0.iter().find(|declared| &*declared.0 == name).map(|declared| &declared.1)
    }

    /// Proves `π ⊢ p : θ` for the least `θ`.
    pub fn infer(&self, phrase: &Phrase) -> Outcome {
        let derivation = match &*phrase.form {
            Form::Constant(value) => {
                Ok(Derivation::new(Form::Constant(*value), Type::Exp(value.data())))
            }
            Form::Identifier(name) => self.identifier(name, phrase.span),
            Form::Negate(e) => self.negate(e),
            Form::Arithmetic(op, e1, e2) => self.arithmetic(*op, e1, e2),
            Form::Relation(op, e1, e2) => self.relation(*op, e1, e2),
            Form::Not(b) => self.not(b),
            Form::Connective(op, b1, b2) => self.connective(*op, b1, b2),
            Form::Skip => Ok(Derivation::new(Form::Skip, Type::Comm)),
            Form::Assign(a, e) => self.assign(a, e),
            Form::Sequence(c1, c2) => self.sequence(c1, c2),
            Form::If(b, c1, c2) => self.conditional(b, c1, c2),
            Form::While(b, c) => self.while_loop(b, c),
            Form::Loop(c) => self.endless_loop(c),
            Form::Escape(name, c) => self.escape(name, c),
            Form::NewVar(name, data, c) => self.new_variable(name, *data, c),
            Form::Lambda(name, ty, p) => self.lambda(name, ty, p),
            Form::Apply(p1, p2) => self.apply(p1, p2),
            Form::Let(name, p1, p2) => self.let_in(name, p1, p2),
            Form::LetRec(name, ty, p1, p2) => self.letrec(name, ty, p1, p2),
            Form::Pair(p1, p2) => self.pair(p1, p2),
            Form::Project(side, p) => self.project(*side, p),
        }?;
        derivation.ty.check_size(phrase.span).map(|()| derivation)
    }

    /// Proves `π ⊢ p : wanted`.
    pub fn check(&self, phrase: &Phrase, wanted: Type) -> Outcome {
        convert(self.infer(phrase)?, wanted, phrase.span)
    }

    /// `π ⊢ ι : π ι`
    fn identifier(&self, name: &Name, span: Span) -> Outcome {
        let ty = self.lookup(name).ok_or_else(|| {
            Diagnostic::new(span, format!("`{name}` is not defined"))
                .with_help("declare it with newvar or let, or name it in --args")
        })?;
        Ok(Derivation::new(Form::Identifier(name.clone()), ty.clone()))
    }
}

/// Extends the derivation for the phrase at `span` to the type `wanted`, by subsumption.
pub fn convert(found: Derivation, wanted: Type, span: Span) -> Outcome {
    match coercion(&found.ty, &wanted) {
        Some(coercion) => Ok(found.subsume(coercion, wanted)),
        None => Err(mismatch(span, &format!("`{wanted}`"), &found.ty)),
    }
}

/// The error for a phrase of type `found` where `wanted`, such as "a pair", is needed.
pub fn mismatch(span: Span, wanted: &str, found: &Type) -> Diagnostic {
    Diagnostic::new(span, format!("expected {wanted}, but this has the type `{found}`"))
}
