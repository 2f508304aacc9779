//! Evaluation contexts, as stacks of frames.

use std::rc::Rc;

use crate::syntax::Name;
use crate::term::{BinaryOp, Term, UnaryOp};

/// A term with a hole `□` in the one part that is being evaluated. `V` is the type of a function
/// that is already a value.
#[derive(Clone)]
pub enum Frame<V = Term> {
    /// `succ □` or `pred □`
    Unary(UnaryOp),
    /// `□ + u` or `□ - u`
    Left(BinaryOp, Term),
    /// `n + □` or `n - □`
    Right(BinaryOp, u64),
    /// `print "text" □`
    Print(Rc<str>),
    /// `ifz □ then t else u`
    Ifz(Term, Term),
    /// `□ u`
    Function(Term),
    /// `v □`
    Argument(V),
    /// `let x = □ in u`
    Let(Name, Term),
}
