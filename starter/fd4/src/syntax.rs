//! The surface syntax: programs as they are written, with names and sugar.

use std::rc::Rc;

use source::Span;

/// A name of a variable or a type.
pub type Name = Rc<str>;

/// What a file, or a line of a session, holds.
#[derive(Debug)]
pub enum Input {
    /// Any number of declarations.
    Declarations(Vec<Declaration>),
    /// One expression, whose value is wanted.
    Expression(Expr),
}

/// One top-level declaration.
#[derive(Debug)]
pub enum Declaration {
    /// `type name = type`
    Type(Name, TypeExpr),
    /// `let binding`
    Let(Binding),
}

/// What follows `let`: `[rec] name parameters [: type] = value`.
#[derive(Debug)]
pub struct Binding {
    /// Whether `rec` is written.
    pub recursive: bool,
    /// What stands before the `=`.
    pub head: Head,
    /// What stands after it.
    pub value: Expr,
}

/// The left side of a binding.
#[derive(Debug)]
pub struct Head {
    /// The name that is bound.
    pub name: Name,
    /// Where the name stands.
    pub span: Span,
    /// Empty unless this defines a function.
    pub parameters: Vec<Parameter>,
    /// The type of the right side. The grammar demands it where there are parameters.
    pub result: Option<TypeExpr>,
}

/// One parameter. `(x y : Nat)` gives two, which share their type.
#[derive(Debug)]
pub struct Parameter {
    /// Its name.
    pub name: Name,
    /// Its type.
    pub ty: Rc<TypeExpr>,
}

/// A type as it is written.
#[derive(Debug)]
pub struct TypeExpr {
    /// Its form.
    pub kind: Box<TypeExprKind>,
    /// Where it stands.
    pub span: Span,
}

/// The forms of a written type.
#[derive(Debug)]
pub enum TypeExprKind {
    /// `Nat`
    Nat,
    /// `?`, which is also the type of a parameter that is written without one.
    Unknown,
    /// The name of a synonym.
    Named(Name),
    /// `a -> b`
    Arrow(TypeExpr, TypeExpr),
}

/// An expression as it is written.
#[derive(Debug)]
pub struct Expr {
    /// Its form.
    pub kind: Box<ExprKind>,
    /// Where it stands.
    pub span: Span,
}

/// The forms of an expression.
#[derive(Debug)]
pub enum ExprKind {
    /// `42`
    Number(u32),
    /// `4294967296`, which only a term that is not compiled may have.
    LargeNumber(u64),
    /// `x`
    Name(Name),
    /// `print "text" e`, or the function `print "text"`.
    Print(Rc<str>, Option<Expr>),
    /// `a + b` or `a - b`
    Binary(BinaryOp, Expr, Expr),
    /// `f a`
    Apply(Expr, Expr),
    /// `ifz c then a else b`
    Ifz(Expr, Expr, Expr),
    /// `fun parameters -> e`
    Fun(Vec<Parameter>, Expr),
    /// `fix (f : type) parameters -> e`
    Fix(Parameter, Vec<Parameter>, Expr),
    /// `let binding in e`
    Let(Box<Binding>, Expr),
}

/// An operator on two naturals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    /// `+`
    Add,
    /// `-`, which stops at 0.
    Sub,
}
