//! One lexer for terms, types, arithmetic and machine code.

use logos::{Lexer, Logos};
use source::Diagnostic;

/// A word of any of those.
#[derive(Clone, Debug, Logos, PartialEq)]
#[logos(skip r"[\t\n\f\p{Zs}]+", skip(r"#[^\n]*", allow_greedy = true))]
#[allow(missing_docs, reason = "each token stands beside its spelling")]
pub enum Token<'text> {
    #[token("\\")]
    #[token("λ")]
    Lambda,
    #[token("if")]
    If,
    #[token("then")]
    Then,
    #[token("else")]
    Else,
    #[token("True")]
    True,
    #[token("False")]
    False,
    #[token("->")]
    #[token("−>")]
    #[token("→")]
    Arrow,
    #[token("*")]
    #[token("×")]
    Star,
    #[token(":=")]
    Becomes,
    #[token("[]")]
    Nil,
    /// The name of a rule, at the end of a line of a derivation.
    #[regex(r"\[[a-z]+\]")]
    Rule,
    #[regex(r"[(){}⟨⟩.,:;+|⊢∅∪⇝]", |lexer| lexer.slice().chars().next())]
    #[token("=", equals)]
    #[token("|-", |_| '⊢')]
    #[token("~>", |_| '⇝')]
    #[regex(r"≟|\?=", |_| '=')]
    #[token("<", |_| '⟨')]
    #[token(">", |_| '⟩')]
    Mark(char),
    #[regex(r"\?[0-9]+", |lexer| lexer.slice()[1..].parse().ok())]
    Unknown(u32),
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    Number(u64),
    #[regex(r"(\?[a-zα-κμ-ω]|[a-zA-Z_α-κμ-ω])[a-zA-Z0-9_'α-κμ-ω]*")]
    Name(&'text str),
    /// A name in machine code, which has no variables. Elsewhere `AP` or `tt` is free to be one.
    Code(&'text str),
}

/// `=?` is `≟` too, unless the `?` starts an unknown.
fn equals<'text>(lexer: &mut Lexer<'text, Token<'text>>) -> char {
    let starts_unknown =
        |rest: &str| rest.starts_with(|c: char| c.is_numeric() || c.is_lowercase());
    if lexer.remainder().strip_prefix('?').is_some_and(|rest| !starts_unknown(rest)) {
        lexer.bump(1);
    }
    '='
}

/// A token between its start and its end.
pub type Spanned<'text> = Result<(usize, Token<'text>, usize), Diagnostic>;

/// The tokens of `text` from the byte `start` on.
pub fn tokens(text: &str, start: usize) -> impl Iterator<Item = Spanned<'_>> {
    let mut lexer = Token::lexer(text);
    lexer.bump(start);
    lexer.spanned().map(|token| source::located(text, token))
}
