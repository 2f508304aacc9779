//! The lexer.

use logos::Logos;
use source::Diagnostic;

use crate::syntax::{Arithmetic, Comparison};

/// A word of Expr.
#[derive(Clone, Debug, Logos, PartialEq)]
#[logos(skip r"[\t\n\f\p{Zs}]+", skip(r"--[^\n]*", allow_greedy = true))]
#[allow(missing_docs, reason = "each token stands beside its spelling")]
pub enum Token<'text> {
    #[token("fun")]
    #[token("λ")]
    #[token("\\")]
    Fun,
    #[token("μ")]
    #[token("\u{B5}")]
    Mu,
    #[token("let")]
    Let,
    #[token("rec")]
    Rec,
    #[token("in")]
    In,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("raise")]
    Raise,
    #[token("try")]
    Try,
    #[token("with")]
    With,
    #[token("yield")]
    Yield,
    #[token("spawn")]
    Spawn,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("->")]
    #[token("→")]
    #[token(".")]
    Arrow,
    #[token("=")]
    Equals,
    #[token("?")]
    Question,
    #[token(":")]
    Colon,
    #[token("!")]
    Not,
    #[token("&&")]
    And,
    #[token("||")]
    Or,
    #[token("+", |_| Arithmetic::Add)]
    #[token("-", |_| Arithmetic::Sub)]
    #[token("−", |_| Arithmetic::Sub)]
    #[token("*", |_| Arithmetic::Mul)]
    #[token("/", |_| Arithmetic::Div)]
    #[token("%", |_| Arithmetic::Rem)]
    Arithmetic(Arithmetic),
    #[token("<", |_| Comparison::Less)]
    #[token("<=", |_| Comparison::LessOrEqual)]
    #[token("≤", |_| Comparison::LessOrEqual)]
    #[token(">", |_| Comparison::Greater)]
    #[token(">=", |_| Comparison::GreaterOrEqual)]
    #[token("≥", |_| Comparison::GreaterOrEqual)]
    #[token("==", |_| Comparison::Equal)]
    #[token("!=", |_| Comparison::NotEqual)]
    #[token("≠", |_| Comparison::NotEqual)]
    Comparison(Comparison),
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    Number(i64),
    #[regex("[a-zA-Z_α-κν-ω][a-zA-Z0-9_'α-κν-ω]*")]
    Name(&'text str),
}

/// The tokens of `text`, each between its start and its end.
pub fn tokens(text: &str) -> impl Iterator<Item = Result<(usize, Token<'_>, usize), Diagnostic>> {
    Token::lexer(text).spanned().map(|token| source::located(text, token))
}
