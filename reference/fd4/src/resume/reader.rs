//! Going through the tokens of a state.

use std::ops::Range;

use source::{Diagnostic, Span};

use super::Result;
use crate::token::{Spanned, Token, tokens};

/// The name that stands for the hole of a frame.
pub const HOLE: &str = "□";

/// The tokens of a state, and how many of them are read.
pub struct Reader<'text> {
    pub text: &'text str,
    pub tokens: Vec<Spanned<'text>>,
    /// The place of the next token.
    pub at: usize,
}

impl<'text> Reader<'text> {
    pub fn new(text: &'text str) -> Result<Self> {
        let respelt = |(start, token, end)| match token {
            Token::Mark('□' | '•') => (start, Token::Name(HOLE), end),
            Token::Name("Ø") => (start, Token::Mark('∅'), end),
            Token::Name("clos_fun") => (start, Token::Name("closfun"), end),
            Token::Name("clos_fix") => (start, Token::Name("closfix"), end),
            _ => (start, token, end),
        };
        let tokens = tokens(text).map(|token| token.map(respelt)).collect::<Result<_>>()?;
        Ok(Reader { text, tokens, at: 0 })
    }

    /// Passes over a term or a closure, and gives the places of its tokens.
    pub fn skip_term(&mut self) -> Range<usize> {
        let (start, mut open) = (self.at, 0_usize);
        while let Some((_, token, _)) = self.tokens.get(self.at) {
            match token {
                Token::Mark(_) | Token::Close if open == 0 => break,
                Token::Open => open += 1,
                Token::Close => open -= 1,
                _ => {}
            }
            self.at += 1;
        }
        start..self.at
    }

    pub fn is_next(&self, token: impl Into<Token<'text>>) -> bool {
        self.tokens.get(self.at).is_some_and(|next| next.1 == token.into())
    }

    /// Reads `token` if it is next, and tells whether it was.
    pub fn take(&mut self, token: impl Into<Token<'text>>) -> bool {
        let is_next = self.is_next(token);
        self.at += usize::from(is_next);
        is_next
    }

    pub fn advanced<T>(&mut self, result: T) -> Result<T> {
        self.at += 1;
        Ok(result)
    }

    pub fn expect(&mut self, mark: char) -> Result<()> {
        if self.take(mark) { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    pub fn close(&mut self) -> Result<()> {
        if self.take(Token::Close) { Ok(()) } else { Err(self.expected("`)`")) }
    }

    pub fn span(&self) -> Span {
        let end = self.text.trim_end().len();
        self.tokens.get(self.at).map_or(end..end, |next| next.0..next.2).into()
    }

    pub fn expected(&self, what: &str) -> Diagnostic {
        Diagnostic::new(self.span(), format!("expected {what}"))
            .with_help("write a state as `--trace` prints it for this machine")
    }
}

impl From<char> for Token<'_> {
    fn from(mark: char) -> Self {
        Token::Mark(mark)
    }
}
