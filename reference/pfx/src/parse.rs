//! From text to a program. The grammar is in `grammar.lalrpop`.

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, syntax_error};

use crate::syntax::Program;
use crate::token::tokens;

lalrpop_mod!(
    #[allow(clippy::all, unused, reason = "generated code")]
    grammar
);

/// Parses a program. Nothing that handles one recurses, so sequences may nest to any depth.
pub fn program(text: &str) -> Result<Program, Diagnostic> {
    let tokens = tokens(text)?.into_iter().map(|(token, span)| (span.start, token, span.end));
    grammar::ProgramParser::new().parse(tokens).map_err(|error| syntax_error(text, error))
}
