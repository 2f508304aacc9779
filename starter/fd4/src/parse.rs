//! From text to surface syntax. The grammar is in `grammar.lalrpop`.

use lalrpop_util::{ParseError, lalrpop_mod};
use source::{Diagnostic, syntax_error};

use crate::syntax::{Declaration, Expr, Input};
use crate::token::{Spanned, Token, tokens};

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

/// Parses a sequence of declarations.
pub fn program(text: &str) -> Result<Vec<Declaration>, Diagnostic> {
    grammar::ProgramParser::new().parse(tokens(text)).map_err(|error| explained(text, error))
}

/// Parses one expression.
pub fn expression(text: &str) -> Result<Expr, Diagnostic> {
    expression_of(text, tokens(text))
}

/// The same from some of the tokens of `text`.
pub(crate) fn expression_of<'text>(
    text: &'text str,
    tokens: impl Iterator<Item = Result<Spanned<'text>, Diagnostic>>,
) -> Result<Expr, Diagnostic> {
    grammar::ExpressionParser::new().parse(tokens).map_err(|error| explained(text, error))
}

/// Parses declarations or an expression. Both can start with `let`, so both are tried, and the
/// error is that of the reading which got further.
pub fn input(text: &str) -> Result<Input, Diagnostic> {
    program(text).map(Input::Declarations).or_else(|one| match expression(text) {
        Ok(expr) => Ok(Input::Expression(expr)),
        Err(other) => Err(if one.span.start > other.span.start { one } else { other }),
    })
}

/// Some slips have a better next step than the list of words that could follow.
fn explained(text: &str, error: ParseError<usize, Token, Diagnostic>) -> Diagnostic {
    let has_if = || tokens(text).any(|token| matches!(token, Ok((_, Token::Name("if"), _))));
    let help = match &error {
        ParseError::UnrecognizedToken { token: (_, Token::Then, _), .. } if has_if() => {
            "the conditional is `ifz n then … else …`, which takes `then` if `n` is 0"
        }
        ParseError::UnrecognizedToken { token: (_, Token::Mark('□' | '•'), _), .. } => {
            "fill the hole, or run the frames in a state, as in `⟨5 - 1, 2 + □ > ε⟩`"
        }
        _ => return syntax_error(text, error),
    };
    syntax_error(text, error).with_help(help)
}
