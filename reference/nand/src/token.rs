//! The lexer of formulas.

use logos::Logos;
use source::Diagnostic;

/// A word of a formula.
#[derive(Clone, Debug, Logos, PartialEq)]
#[logos(skip r"[\t\n\f\p{Zs}]+", skip(r"#[^\n]*", allow_greedy = true))]
#[allow(missing_docs, reason = "each token stands beside its spelling")]
pub enum Token<'text> {
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("&")]
    #[token("∧")]
    #[token("/\\")]
    And,
    #[token("|")]
    #[token("∨")]
    #[token("\\/")]
    Or,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex("[a-zA-Z_α-ω][a-zA-Z0-9_'α-ω]*")]
    Name(&'text str),
}

/// The tokens of `text`, each between its start and its end.
pub fn tokens(text: &str) -> impl Iterator<Item = Result<(usize, Token<'_>, usize), Diagnostic>> {
    Token::lexer(text).spanned().map(|token| source::located(text, token))
}
