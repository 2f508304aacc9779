//! From text to a formula. The grammar is in `grammar.lalrpop`.

use std::ops::Range;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::syntax::{CELLS, Cell, Connective, Formula};
use crate::token::tokens;

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

/// Parses a formula, and gives it with the names of its variables in the order of their cells.
pub fn formula(text: &str) -> Result<(Formula, Vec<&str>), Diagnostic> {
    let mut names = Vec::new();
    let parsed = grammar::DisjunctionParser::new().parse(&mut names, tokens(text));
    Ok((parsed.map_err(|error| syntax_error(text, error))?.formula, names))
}

/// A formula with the depth of its tree, which is limited so that later phases may recurse.
pub(crate) struct Parsed {
    pub formula: Formula,
    pub depth: usize,
}

pub(crate) fn join(
    op: Connective,
    a: Parsed,
    b: Parsed,
    at: Range<usize>,
) -> Result<Parsed, Diagnostic> {
    let depth = 1 + a.depth.max(b.depth);
    if depth > MAX_NESTING {
        return Err(Diagnostic::too_deep(at.into()));
    }
    Ok(Parsed { formula: Formula::Binary(op, Box::new(a.formula), Box::new(b.formula)), depth })
}

/// Variables take cells in the order in which they first occur.
pub(crate) fn cell_of<'text>(
    name: &'text str,
    names: &mut Vec<&'text str>,
    at: Range<usize>,
) -> Result<Cell, Diagnostic> {
    if let Some(cell) = names.iter().position(|known| *known == name) {
        return Ok(Cell(cell));
    }
    if names.len() == CELLS {
        return Err(Diagnostic::new(at, format!("there is no cell left for `{name}`"))
            .with_help(format!("a formula has at most {CELLS} variables")));
    }
    names.push(name);
    Ok(Cell(names.len() - 1))
}
