//! The translation to intermediate code, by the semantic equations.
//!
//! `⟦p⟧ S η` is the meaning of a phrase, at a descriptor `S` and in an environment `η`. What kind
//! of thing that is depends on its type: see [`meaning`]. Only a completion means code. All else
//! means a function that the compiler calls, which is why procedures and pairs leave no trace.
//!
//! This file picks the equation for each rule. Where one needs only the meanings of the parts, it
//! is given those: its `c₁` is `⟦c₁⟧ S η`. In the code `s`, `s1`, `s2` are `S`, `S′`, `S″`, and `k`
//! is `κ`.

pub mod booleans;
pub mod coercions;
pub mod commands;
pub mod control;
pub mod env;
pub mod meaning;
pub mod numbers;
pub mod procedures;
pub mod simple;
pub mod subroutines;
pub mod translator;
pub mod variables;

use self::env::Env;
use self::meaning::{Command, Kind, Meaning};
use self::translator::{Result, Translator};
use crate::code::{Descriptor, Instruction};
use crate::derivation::{Derivation, Rule};
use crate::syntax::{Form, Name};
use crate::types::Type;
use crate::value::Value;

/// The text of `⟦c⟧ S η S stop`, for a command `c`. `S` has a cell for each of the `parameters`,
/// and those are freed before `stop`.
pub fn program(command: &Derivation, parameters: &[Name]) -> Result<String> {
    let t = &Translator::default();
    let (empty, mut env) = (Descriptor::default(), Env::new(t));
    let s = empty + parameters.len();
    for (at, name) in parameters.iter().enumerate() {
        env = env.with(name, variables::number_expression(t, empty + at), s);
    }
    let stop = t.lift(t.emit(Instruction::Stop), empty, s);
    let c: Command = translate(command, s, env)?;
    t.print(c.at(s, stop)?)
}

/// `⟦p⟧ S η`, as the kind of meaning that the caller expects.
pub fn translate<'t, K: Kind<'t>>(p: &'t Derivation, s: Descriptor, env: Env<'t>) -> Result<K> {
    let t = env.translator();
    let meaning = t.step(|| match &*p.rule {
        Rule::Form(form) => equation(form, &p.ty, s, env),
        Rule::Subsumption(p, coercion) => coercions::coerce(t, coercion, s, translate(p, s, env)?),
    });
    K::from_meaning(meaning?, t)
}

fn equation<'t>(
    form: &'t Form<Derivation>,
    ty: &Type,
    s: Descriptor,
    env: Env<'t>,
) -> Result<Meaning<'t>> {
    let t = env.translator();
    // A closure could not give a different kind of meaning at each use.
    macro_rules! of {
        ($part:ident) => {
            translate($part, s, env)?
        };
    }
    Ok(match form {
        Form::Skip => commands::skip(t).meaning(t),
        Form::Sequence(c1, c2) if *ty == Type::Compl => {
            control::sequence(of!(c1), of!(c2), s)?.meaning(t)
        }
        Form::Sequence(c1, c2) => commands::sequence(t, of!(c1), of!(c2)).meaning(t),
        Form::Assign(a, e) => commands::assignment(t, of!(a), of!(e)).meaning(t),
        Form::Constant(Value::Bool(truth)) => booleans::constant(t, *truth).meaning(t),
        Form::Constant(number) => numbers::constant(t, *number).meaning(t),
        Form::Negate(e) => numbers::negation(t, of!(e)).meaning(t),
        Form::Arithmetic(op, e1, e2) => numbers::arithmetic(t, *op, of!(e1), of!(e2)).meaning(t),
        Form::Not(b) => booleans::not(t, of!(b)).meaning(t),
        Form::Connective(op, b1, b2) => booleans::connective(t, *op, of!(b1), of!(b2)).meaning(t),
        Form::Relation(op, e1, e2) => booleans::relation(t, *op, of!(e1), of!(e2)).meaning(t),
        Form::If(b, c1, c2) if *ty == Type::Compl => {
            control::conditional(of!(b), of!(c1), of!(c2), s)?.meaning(t)
        }
        Form::If(b, c1, c2) => booleans::conditional(t, of!(b), of!(c1), of!(c2)).meaning(t),
        Form::NewVar(name, data, c) => variables::declaration(t, name, *data, c, env).meaning(t),
        Form::Identifier(name) => env.lookup(name, s)?,
        Form::Lambda(name, _, p) => procedures::lambda(t, name, p, env).meaning(t),
        Form::Apply(p1, p2) => procedures::application(of!(p1), of!(p2), s)?,
        Form::Let(name, p1, p2) => procedures::let_in(name, of!(p1), p2, s, env)?,
        Form::Pair(p1, p2) => procedures::pair(t, of!(p1), of!(p2)),
        Form::Project(side, p) => procedures::projection(*side, of!(p)),
        Form::LetRec(name, ty, p1, p2) => subroutines::letrec(t, (name, ty), p1, p2, s, env)?,
        Form::Escape(name, c) => control::escape(t, name, c, env).meaning(t),
        Form::Loop(c) => control::endless_loop(t, of!(c), s)?.meaning(t),
        Form::While(b, c) => control::while_loop(t, of!(b), of!(c)).meaning(t),
    })
}
