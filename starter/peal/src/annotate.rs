//! Finds the type of a `letrec` that is written without one, so that later phases never lack it.
//!
//! Every `λ` states its parameter, so in `letrec f be λx : θ. p` only the result of `f` is open,
//! and there are few things that it can be. The type checker tries each, the least first.

use std::collections::BTreeSet;

use source::{Diagnostic, Span};

use crate::parse;
use crate::syntax::{Form, Name, Phrase};
use crate::typecheck::Context;
use crate::types::{Data, Type};

/// What a recursive call is assumed to give. A subtype comes before its supertype.
const RESULTS: [Type; 5] =
    [Type::Compl, Type::Comm, Type::Exp(Data::Int), Type::Exp(Data::Real), Type::Exp(Data::Bool)];

/// How many bytes of text may be checked in all. Each `letrec` within another multiplies the tries.
const BUDGET: usize = 20_000_000;

type Result<T> = std::result::Result<T, Diagnostic>;

/// Parses a phrase, and fills in the types that it leaves out. `context` has its free identifiers.
pub fn phrase(text: &str, context: &Context) -> Result<Phrase> {
    let (mut phrase, untyped) = parse::draft(text)?;
    Annotator { untyped, budget: BUDGET }.fill(&mut phrase, context).map(|()| phrase)
}

struct Annotator {
    /// Where each `letrec` without a type starts.
    untyped: BTreeSet<usize>,
    budget: usize,
}

impl Annotator {
    fn fill(&mut self, Phrase { form, span }: &mut Phrase, context: &Context) -> Result<()> {
        if self.untyped.range(span.start..span.end).next().is_none() {
            return Ok(());
        }
        match &mut **form {
            Form::LetRec(name, ty, p1, p2) => {
                if self.untyped.contains(&span.start) {
                    *ty = self.find(name, p1, context, *span)?;
                }
                let inner = context.with(name, ty.clone());
                self.fill(p1, &inner).and_then(|()| self.fill(p2, &inner))
            }
            Form::Let(name, p1, p2) => {
                let ty = self.least_type(p1, context)?;
                self.fill(p2, &context.with(name, ty))
            }
            Form::Lambda(name, ty, p) => self.fill(p, &context.with(name, ty.clone())),
            Form::NewVar(name, data, c) => self.fill(c, &context.with(name, Type::Var(*data))),
            Form::Escape(name, c) => self.fill(c, &context.with(name, Type::Compl)),
            Form::Constant(_) | Form::Skip | Form::Identifier(_) => Ok(()),
            Form::Negate(p) | Form::Not(p) | Form::Loop(p) | Form::Project(_, p) => {
                self.fill(p, context)
            }
            Form::Arithmetic(_, p, q)
            | Form::Relation(_, p, q)
            | Form::Connective(_, p, q)
            | Form::Assign(p, q)
            | Form::Sequence(p, q)
            | Form::While(p, q)
            | Form::Apply(p, q)
            | Form::Pair(p, q) => [p, q].into_iter().try_for_each(|part| self.fill(part, context)),
            Form::If(p, q, r) => {
                [p, q, r].into_iter().try_for_each(|part| self.fill(part, context))
            }
        }
    }

    /// A `θ` such that `p : θ` where `name : θ`.
    fn find(&mut self, name: &Name, p: &mut Phrase, context: &Context, at: Span) -> Result<Type> {
        let mut errors = Vec::new();
        for result in RESULTS {
            let assumed = with_result(p, result);
            assumed.check_size(p.span)?;
            match self.settle(name, assumed, p, context) {
                Ok(Some(ty)) => return Ok(ty),
                Ok(None) => {}
                Err(error) if self.budget == 0 => return Err(error),
                Err(error) => errors.push(error),
            }
        }
        // An error that no assumption changes has another cause.
        if errors.len() == RESULTS.len() && errors.iter().all(|error| *error == errors[0]) {
            return Err(errors.swap_remove(0));
        }
        Err(Diagnostic::new(at, format!("cannot find a type for `{name}`")).with_help(format!(
            "write it, as in `letrec {name} : intexp -> comm be …`, to see what does not fit"
        )))
    }

    /// The type of `p` where `name : assumed`, if `p` keeps it once `name` has that type too.
    fn settle(
        &mut self,
        name: &Name,
        assumed: Type,
        p: &mut Phrase,
        context: &Context,
    ) -> Result<Option<Type>> {
        let found = self.least_type(p, &context.with(name, assumed.clone()))?;
        let is_kept =
            found == assumed || self.least_type(p, &context.with(name, found.clone()))? == found;
        Ok(is_kept.then_some(found))
    }

    fn least_type(&mut self, p: &mut Phrase, context: &Context) -> Result<Type> {
        self.budget = self.budget.saturating_sub(p.span.end - p.span.start);
        if self.budget == 0 {
            return Err(Diagnostic::new(p.span, "it takes too long to find the missing types")
                .with_help("write the type of each letrec, as in `letrec c : comm be …`"));
        }
        self.fill(p, context)?;
        Ok(context.infer(p)?.ty)
    }
}

/// The type that takes the parameters with which `p` starts, and gives `result`.
fn with_result(p: &Phrase, result: Type) -> Type {
    match &*p.form {
        Form::Lambda(_, parameter, body) => {
            Type::procedure(parameter.clone(), with_result(body, result))
        }
        _ => result,
    }
}
