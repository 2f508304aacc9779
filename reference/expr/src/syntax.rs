//! Expressions. The parser has already turned `true`, `false`, `!`, `&&` and `||` into numbers and
//! conditionals, and `let rec` into a `let` of a named function.

use std::rc::Rc;

use source::Span;

/// The name of a variable.
pub type Name = Rc<str>;

/// An expression whose every variable is bound, in it or as an argument.
pub struct Program {
    /// The names of its arguments, in the order of `-a`.
    pub parameters: Vec<Name>,
    /// The expression.
    pub body: Expr,
    /// Whether `raise`, `try`, `yield` or `spawn` occurs in it.
    pub uses_control: bool,
}

/// An expression.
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
    Int(i64),
    /// `x`
    Var(Name),
    /// `-e`
    Negate(Expr),
    /// `a + b`, `a < b` and the like.
    Binary(BinaryOp, Expr, Expr),
    /// `c ? a : b`
    If(Expr, Expr, Expr),
    /// `let x = value in body`
    Let(Name, Expr, Expr),
    /// `fun x -> e`
    Fun(Function),
    /// `f a`
    Apply(Expr, Expr),
    /// `raise e`
    Raise(Expr),
    /// `try body with x -> handler`
    Try(Expr, Name, Expr),
    /// `yield e`
    Yield(Expr),
    /// `spawn partner in body`
    Spawn(Expr, Expr),
}

/// A function.
#[derive(Debug)]
pub struct Function {
    /// What its body calls the function itself, if it comes from `let rec`.
    pub name: Option<Name>,
    /// Its parameter, which hides `name` if they are the same.
    pub parameter: Name,
    /// Its body.
    pub body: Expr,
    /// Its free variables, each once: those of the body that are bound outside the function.
    pub free: Vec<Name>,
}

/// An operator on two integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    /// One that gives any integer.
    Arithmetic(Arithmetic),
    /// One that gives 1 or 0.
    Comparison(Comparison),
}

/// `+ - * / %`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
}

/// `< <= > >= == !=`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Comparison {
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}
