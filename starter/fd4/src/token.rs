//! The lexer.

use logos::{Lexer, Logos};
use source::{Diagnostic, Span};

/// A word of FD4.
#[derive(Clone, Debug, Logos, PartialEq)]
#[logos(error(Diagnostic, unexpected_character))]
#[logos(skip r"[\t\n\f\p{Zs}]+", skip(r"#[^\n]*", allow_greedy = true))]
#[allow(missing_docs, reason = "each token stands beside its spelling")]
pub enum Token<'text> {
    #[token("let")]
    Let,
    #[token("rec")]
    Rec,
    #[token("in")]
    In,
    #[token("type")]
    Type,
    #[token("Nat")]
    #[token("ℕ", priority = 9)]
    Nat,
    #[token("fun")]
    #[token("λ")]
    #[token("\\")]
    Fun,
    #[token("fix")]
    Fix,
    #[token("ifz")]
    Ifz,
    #[token("then")]
    Then,
    #[token("else")]
    Else,
    #[token("print")]
    Print,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(":")]
    Colon,
    #[token("=")]
    Equals,
    #[token("->")]
    #[token("→")]
    Arrow,
    #[token(".")]
    Dot,
    #[token("?")]
    Question,
    #[token("+")]
    Plus,
    #[token("-")]
    #[token("−")]
    Minus,
    #[token(";")]
    Semicolon,
    /// A symbol in the state of a machine, or what a keyboard has for it.
    #[regex("[⟨⟩⟪⟫□•·∅↦,>]", |lexer| lexer.slice().chars().next(), priority = 9)]
    #[token("<", |_| '⟨')]
    #[token("[]", |_| '□')]
    #[token("{}", |_| '∅')]
    #[token("|->", |_| '↦')]
    Mark(char),
    Number(u32),
    /// A number that does not fit in a word of bytecode, as a run may print one. [`tokens`] turns the
    /// others into `Number`s.
    #[regex("[0-9]+", |lexer| lexer.slice().parse().map_err(|_| too_large(lexer.span())))]
    LargeNumber(u64),
    #[regex(
        r"[a-zA-Z_[^\x00-\x7F\p{Zs}→−⟨⟩⟪⟫□•·∅↦λ]][a-zA-Z0-9_'[^\x00-\x7F\p{Zs}→−⟨⟩⟪⟫□•·∅↦]]*",
        name
    )]
    Name(&'text str),
    #[token("\"", string)]
    String(String),
}

/// A token between its start and its end.
pub type Spanned<'text> = (usize, Token<'text>, usize);

/// The tokens of `text`.
pub fn tokens(text: &str) -> impl Iterator<Item = Result<Spanned<'_>, Diagnostic>> {
    let narrowed = |token| match token {
        Token::LargeNumber(n) => u32::try_from(n).map_or(token, Token::Number),
        _ => token,
    };
    Token::lexer(text)
        .spanned()
        .map(move |(token, span)| Ok((span.start, narrowed(token?), span.end)))
}

fn unexpected_character<'text>(lexer: &mut Lexer<'text, Token<'text>>) -> Diagnostic {
    Diagnostic::unexpected_character(lexer.source(), lexer.span().start)
}

/// The error for a literal that no word of bytecode can hold.
pub(crate) fn too_large(span: impl Into<Span>) -> Diagnostic {
    Diagnostic::new(span, "this number does not fit in 32 bits")
        .with_help(format!("the largest literal is {}", u32::MAX))
}

/// The pattern lets in most of Unicode, which keeps the lexer small. Only letters may stay.
fn name<'text>(lexer: &mut Lexer<'text, Token<'text>>) -> Result<&'text str, Diagnostic> {
    let name = lexer.slice();
    match name.char_indices().find(|(_, c)| !c.is_ascii() && !c.is_alphabetic()) {
        Some((offset, _)) => {
            Err(Diagnostic::unexpected_character(lexer.source(), lexer.span().start + offset))
        }
        None => Ok(name),
    }
}

/// Reads from just after the opening quote to the closing one.
fn string<'text>(lexer: &mut Lexer<'text, Token<'text>>) -> Result<String, Diagnostic> {
    let start = lexer.span().end;
    let mut text = String::new();
    let mut rest = lexer.remainder().char_indices().take_while(|&(_, c)| c != '\n');
    while let Some((offset, character)) = rest.next() {
        let at = start + offset;
        match character {
            '"' => {
                lexer.bump(offset + 1);
                return Ok(text);
            }
            '\\' => text.push(escape(at, rest.next().map(|(_, c)| c))?),
            // In bytecode a 0 ends the text.
            '\0' => return Err(Diagnostic::unexpected_character(lexer.source(), at)),
            _ => text.push(character),
        }
    }
    Err(Diagnostic::new(lexer.span(), "this string is never closed")
        .with_help(r#"end it with `"` on the same line; write a line break as `\n`"#))
}

fn escape(backslash: usize, letter: Option<char>) -> Result<char, Diagnostic> {
    match letter {
        Some('n') => Ok('\n'),
        Some('t') => Ok('\t'),
        Some(itself @ ('"' | '\\')) => Ok(itself),
        _ => Err(Diagnostic::new(backslash..backslash + 1, "unknown escape")
            .with_help(r#"the escapes are `\n`, `\t`, `\"` and `\\`"#)),
    }
}

/// The string literal that stands for `text`.
pub fn quote(text: &str) -> String {
    let escaped = text.replace('\\', r"\\").replace('"', "\\\"");
    format!("\"{}\"", escaped.replace('\n', r"\n").replace('\t', r"\t"))
}
