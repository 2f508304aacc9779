//! The lexer, written by hand.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::fmt::{self, Display};

use source::{Diagnostic, Span};

use crate::syntax::Op;

/// A word of Pfx.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// `42` or `-7`
    Number(i64),
    /// `push`
    Push,
    /// Any other instruction.
    Op(Op),
    /// `(`
    Open,
    /// `)`
    Close,
}

/// The tokens of `text`, each with the bytes that it covers.
///
/// A parenthesis is a token by itself. Any other word ends at white space, a parenthesis or a
/// comment, which runs from `--` to the end of the line. A word is a number that fits in 64 bits,
/// with an optional `-`, or the name of an instruction in any letter case. For the first word that
/// is neither, give a [`Diagnostic`] whose span is that word.
pub fn tokens(text: &str) -> Result<Vec<(Token, Span)>, Diagnostic> {
    todo!("lexer")
}

// Your own definitions go here, from the task lexer on.

impl Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Token::Number(n) => write!(f, "{n}"),
            Token::Push => f.write_str("push"),
            Token::Op(op) => f.write_str(op.name()),
            Token::Open => f.write_str("("),
            Token::Close => f.write_str(")"),
        }
    }
}
