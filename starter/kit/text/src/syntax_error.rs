//! From a lexer's or a parser's error to a [`Diagnostic`].

use std::ops::Range;

use lalrpop_util::ParseError;

use crate::Diagnostic;

/// A token of `text` between its start and its end, as lalrpop takes it, from one as logos gives it.
pub fn located<T>(
    text: &str,
    (token, span): (Result<T, ()>, Range<usize>),
) -> Result<(usize, T, usize), Diagnostic> {
    let is_digit = |c: char| c.is_ascii_digit();
    match token {
        Ok(token) => Ok((span.start, token, span.end)),
        Err(()) if text[span.start..].starts_with(is_digit) => {
            Err(Diagnostic::new(span, "this number does not fit in 64 bits"))
        }
        Err(()) if text[span.clone()].ends_with(is_digit) => {
            Err(Diagnostic::new(span, "this number is too large"))
        }
        Err(()) => Err(Diagnostic::unexpected_character(text, span.start)),
    }
}

/// Words a lalrpop error about `text`. The grammar writes fixed tokens in quotes (`"then"`) and
/// classes of tokens in capitals (`NAME`), of which a message has the last word.
pub fn syntax_error<T>(text: &str, error: ParseError<usize, T, Diagnostic>) -> Diagnostic {
    let unexpected =
        |start, end| Diagnostic::new(start..end, format!("unexpected `{}`", &text[start..end]));
    match error {
        ParseError::User { error } => error,
        ParseError::InvalidToken { location } => {
            Diagnostic::new(location..location, "unexpected character")
        }
        ParseError::ExtraToken { token: (start, _, end) } => unexpected(start, end),
        ParseError::UnrecognizedToken { token: (start, _, end), expected } => {
            unexpected(start, end).with_help(one_of(&expected))
        }
        ParseError::UnrecognizedEof { location, expected } => {
            Diagnostic::new(location..location, "the text ends too soon")
                .with_help(one_of(&expected))
        }
    }
}

fn one_of(tokens: &[String]) -> String {
    let mut names: Vec<String> = tokens.iter().map(|token| describe(token)).collect();
    names.dedup();
    match names.as_slice() {
        [] => "expected nothing more".to_owned(),
        [only] => format!("expected {only}"),
        [others @ .., last] => format!("expected {} or {last}", others.join(", ")),
    }
}

fn describe(token: &str) -> String {
    if let Some(spelling) = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        return format!("`{spelling}`");
    }
    let class = token.rsplit('_').next().unwrap_or(token).to_lowercase();
    format!("{} {class}", if class.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}
