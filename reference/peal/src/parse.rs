//! From text to phrases and types. The grammar is in `grammar.lalrpop`.

use std::collections::BTreeSet;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::semicolons::with_semicolons;
use crate::syntax::Phrase;
use crate::token::{Spanned, Token, tokens};
use crate::types::Type;

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

/// Parses a phrase in which every `letrec` has its type.
pub fn phrase(text: &str) -> Result<Phrase, Diagnostic> {
    phrase_of(text, tokens(text))
}

/// Parses a phrase in which a `letrec` may have no type, and tells where each of those starts.
/// They have `comm` until [`crate::annotate`] has found a better one.
pub(crate) fn draft(text: &str) -> Result<(Phrase, BTreeSet<usize>), Diagnostic> {
    let (mut completed, mut untyped) = (Vec::<Spanned>::new(), BTreeSet::new());
    for token in with_semicolons(text) {
        if let [.., Ok((start, Token::Keyword("letrec"), _)), Ok((_, Token::Name(_), end))] =
            completed[..]
            && let Ok((_, Token::Keyword("be"), _)) = token
        {
            untyped.insert(start);
            completed
                .extend([Token::Mark(':'), Token::Type(Type::Comm)].map(|t| Ok((end, t, end))));
        }
        let is_error = token.is_err();
        completed.push(token);
        if is_error {
            break;
        }
    }
    Ok((phrase_of(text, completed.into_iter())?, untyped))
}

fn phrase_of<'text>(
    text: &'text str,
    tokens: impl Iterator<Item = Spanned<'text>>,
) -> Result<Phrase, Diagnostic> {
    let parsed = grammar::ProgramParser::new().parse(tokens);
    let phrase = parsed.map_err(|error| syntax_error(text, error))?;
    check_depth(&phrase, 0).map(|()| phrase)
}

/// Parses any number of `θ <= θ′`. A data type stands for its expressions, which are in the same order.
pub fn questions(text: &str) -> Result<Vec<(Type, Type)>, Diagnostic> {
    let tokens = tokens(text).map(|token| match token? {
        (start, Token::Data(data), end) => Ok((start, Token::Type(Type::Exp(data)), end)),
        other => Ok(other),
    });
    grammar::QuestionsParser::new().parse(tokens).map_err(|error| syntax_error(text, error))
}

fn check_depth(phrase: &Phrase, depth: usize) -> Result<(), Diagnostic> {
    if depth >= MAX_NESTING {
        return Err(Diagnostic::too_deep(phrase.span));
    }
    phrase.form.parts().into_iter().try_for_each(|part| check_depth(part, depth + 1))
}
