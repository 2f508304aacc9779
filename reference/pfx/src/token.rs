//! The lexer, written by hand.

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
    // task: lexer
    let mut tokens = Vec::new();
    let mut rest = skip_blanks(text);
    while !rest.is_empty() {
        let (word, after) = rest.split_at(word_length(rest));
        let span = Span { start: text.len() - rest.len(), end: text.len() - after.len() };
        tokens.push((classify(word, span)?, span));
        rest = skip_blanks(after);
    }
    Ok(tokens)
    // end task
}

// task: lexer
/// `text` from its first token on.
fn skip_blanks(mut text: &str) -> &str {
    while let Some(comment) = text.trim_start().strip_prefix("--") {
        text = comment.trim_start_matches(|c| c != '\n');
    }
    text.trim_start()
}

/// The length of the token with which `text` starts.
fn word_length(text: &str) -> usize {
    let ends_word = |&(at, c): &(usize, char)| {
        c.is_whitespace() || c == '(' || c == ')' || text[at..].starts_with("--")
    };
    // Only a parenthesis can end a word at its first byte, and then it is the token.
    text.char_indices().find(ends_word).map_or(text.len(), |(at, _)| at.max(1))
}

fn classify(word: &str, span: Span) -> Result<Token, Diagnostic> {
    let digits = word.strip_prefix('-').unwrap_or(word);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let too_large = |_| Diagnostic::new(span, "this number does not fit in 64 bits");
        return word.parse().map(Token::Number).map_err(too_large);
    }
    match word.to_ascii_lowercase().as_str() {
        "(" => Ok(Token::Open),
        ")" => Ok(Token::Close),
        "push" => Ok(Token::Push),
        name => Op::ALL.into_iter().find(|op| op.name() == name).map(Token::Op).ok_or_else(|| {
            let names = Op::ALL.map(Op::name).join(", ");
            Diagnostic::new(span, "this is neither a number nor an instruction")
                .with_help(format!("the instructions are push, {names}"))
        }),
    }
}
// end task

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
