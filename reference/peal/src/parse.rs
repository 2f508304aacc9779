//! From text to phrases and types. The grammar is in `grammar.lalrpop`.

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::syntax::Phrase;
use crate::token::tokens;
use crate::types::Type;

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

/// Parses a phrase.
pub fn phrase(text: &str) -> Result<Phrase, Diagnostic> {
    let parsed = grammar::ProgramParser::new().parse(tokens(text));
    let phrase = parsed.map_err(|error| syntax_error(text, error))?;
    check_depth(&phrase, 0).map(|()| phrase)
}

/// Parses any number of `θ <= θ′`.
pub fn questions(text: &str) -> Result<Vec<(Type, Type)>, Diagnostic> {
    grammar::QuestionsParser::new().parse(tokens(text)).map_err(|error| syntax_error(text, error))
}

fn check_depth(phrase: &Phrase, depth: usize) -> Result<(), Diagnostic> {
    if depth >= MAX_NESTING {
        return Err(Diagnostic::too_deep(phrase.span));
    }
    phrase.form.parts().into_iter().try_for_each(|part| check_depth(part, depth + 1))
}
