//! Errors that point at a place in a suite's file.

use source::Diagnostic;
use toml::Spanned;

pub type Result<T> = std::result::Result<T, Diagnostic>;

pub fn error<T>(
    at: &Spanned<T>,
    message: impl Into<String>,
    help: impl Into<String>,
) -> Diagnostic {
    Diagnostic::new(at.span(), message).with_help(help)
}

/// A name that is safe as one part of a path and as one word of a command.
pub fn file_name(name: &Spanned<String>) -> Result<String> {
    let text = name.get_ref();
    let starts_well = text.starts_with(char::is_alphanumeric);
    if starts_well && text.chars().all(|c| c.is_alphanumeric() || "._-".contains(c)) {
        return Ok(text.clone());
    }
    Err(error(name, "this is not a plain name", "use letters, digits, `.`, `_` and `-`"))
}
