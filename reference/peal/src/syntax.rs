//! Phrases. Expressions, commands and procedures are all phrases, and only types tell them apart.

use std::rc::Rc;

use source::Span;

use crate::types::{Data, Type};
use crate::value::{Arithmetic, Relation, Value};

/// `ι`: an identifier.
pub type Name = Rc<str>;

/// The predefined acceptors. Each writes what it is given, on a line.
pub const PRINTERS: [(&str, Data); 3] =
    [("print_int", Data::Int), ("print_real", Data::Real), ("print_bool", Data::Bool)];

/// The type that the predefined acceptor `name` takes, if there is one of that name.
pub fn printer(name: &str) -> Option<Data> {
    PRINTERS.iter().find(|(printer, _)| *printer == name).map(|&(_, data)| data)
}

/// A phrase.
#[derive(Debug)]
pub struct Phrase {
    /// Its form.
    pub form: Box<Form<Phrase>>,
    /// Where it stands.
    pub span: Span,
}

/// The forms of a phrase. `P` is what its parts are: phrases, or the derivations of their types.
#[derive(Debug)]
pub enum Form<P> {
    /// `42`, `2.5`, `true`
    Constant(Value),
    /// `-e`
    Negate(P),
    /// `e₁ + e₂` and the like.
    Arithmetic(Arithmetic, P, P),
    /// `e₁ <= e₂` and the like.
    Relation(Relation, P, P),
    /// `~b`
    Not(P),
    /// `b₁ /\ b₂` and the like.
    Connective(Connective, P, P),
    /// `skip`
    Skip,
    /// `a := e`
    Assign(P, P),
    /// `c₁; c₂`
    Sequence(P, P),
    /// `if b then c₁ else c₂`
    If(P, P, P),
    /// `while b do c`
    While(P, P),
    /// `loop c`
    Loop(P),
    /// `escape ι in c`
    Escape(Name, P),
    /// `newvar ι δ in c`
    NewVar(Name, Data, P),
    /// `ι`
    Identifier(Name),
    /// `\ι : θ . p`
    Lambda(Name, Type, P),
    /// `p₁ p₂`
    Apply(P, P),
    /// `let ι be p₁ in p₂`
    Let(Name, P, P),
    /// `letrec ι : θ be p₁ in p₂`
    LetRec(Name, Type, P, P),
    /// `(p₁, p₂)`
    Pair(P, P),
    /// `fst p` or `snd p`
    Project(Side, P),
}

/// An operator on two booleans. The right one is evaluated only if the result depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// `/\`
    And,
    /// `\/`
    Or,
    /// `=>`
    Implies,
    /// `<=>`
    Iff,
}

/// A half of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `fst`
    First,
    /// `snd`
    Second,
}

impl Side {
    /// That half of `(first, second)`.
    pub fn of<T>(self, first: T, second: T) -> T {
        match self {
            Side::First => first,
            Side::Second => second,
        }
    }
}

impl<P> Form<P> {
    /// Its immediate parts, from left to right.
    pub fn parts(&self) -> Vec<&P> {
        match self {
            Form::Constant(_) | Form::Skip | Form::Identifier(_) => vec![],
            Form::Negate(p)
            | Form::Not(p)
            | Form::Loop(p)
            | Form::Escape(_, p)
            | Form::NewVar(_, _, p)
            | Form::Lambda(_, _, p)
            | Form::Project(_, p) => vec![p],
            Form::Arithmetic(_, p, q)
            | Form::Relation(_, p, q)
            | Form::Connective(_, p, q)
            | Form::Assign(p, q)
            | Form::Sequence(p, q)
            | Form::While(p, q)
            | Form::Apply(p, q)
            | Form::Let(_, p, q)
            | Form::LetRec(_, _, p, q)
            | Form::Pair(p, q) => vec![p, q],
            Form::If(p, q, r) => vec![p, q, r],
        }
    }
}
