//! Data types, which values have, and phrase types, which parts of a program have.

use std::fmt::{self, Display};
use std::rc::Rc;

use source::{Diagnostic, Span};

/// The most parts in a type. Each `let p be (q, q)` can double one.
pub const MAX_TYPE_SIZE: usize = 1_000;

/// `δ`: the type of what a cell can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Data {
    Int,
    Real,
    Bool,
}

/// `θ`: the type of a phrase.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    /// `δexp`: an expression, which gives a value.
    Exp(Data),
    /// `δacc`: an acceptor, which takes a value.
    Acc(Data),
    /// `δvar`: a variable, which does both.
    Var(Data),
    /// A command.
    Comm,
    /// A completion: a command that never gives control back.
    Compl,
    /// `θ₁ * θ₂`
    Product(Rc<Type>, Rc<Type>),
    /// `θ₁ -> θ₂`
    Procedure(Rc<Type>, Rc<Type>),
}

impl Type {
    /// `first * second`
    pub fn product(first: Type, second: Type) -> Type {
        Type::Product(Rc::new(first), Rc::new(second))
    }

    /// `parameter -> result`
    pub fn procedure(parameter: Type, result: Type) -> Type {
        Type::Procedure(Rc::new(parameter), Rc::new(result))
    }

    /// Rejects the type of what stands at `span` if it is over [`MAX_TYPE_SIZE`].
    pub fn check_size(&self, span: Span) -> Result<(), Diagnostic> {
        if self.size() <= MAX_TYPE_SIZE {
            return Ok(());
        }
        Err(Diagnostic::new(span, format!("the type here has over {MAX_TYPE_SIZE} parts"))
            .with_help("use smaller pairs and procedures"))
    }

    fn size(&self) -> usize {
        match self {
            Type::Product(a, b) | Type::Procedure(a, b) => 1 + a.size() + b.size(),
            _ => 1,
        }
    }
}

impl Display for Data {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Data::Int => "int",
            Data::Real => "real",
            Data::Bool => "bool",
        })
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let factor = |ty: &Type| match ty {
            Type::Product(..) | Type::Procedure(..) => format!("({ty})"),
            _ => ty.to_string(),
        };
        match self {
            Type::Exp(data) => write!(f, "{data}exp"),
            Type::Acc(data) => write!(f, "{data}acc"),
            Type::Var(data) => write!(f, "{data}var"),
            Type::Comm => f.write_str("comm"),
            Type::Compl => f.write_str("compl"),
            Type::Product(a, b) => write!(f, "{} * {}", factor(a), factor(b)),
            Type::Procedure(a, b) if matches!(**a, Type::Procedure(..)) => {
                write!(f, "({a}) -> {b}")
            }
            Type::Procedure(a, b) => write!(f, "{a} -> {b}"),
        }
    }
}
