//! From text to a formula, or to code. The grammar of formulas is in `grammar.lalrpop`.

use std::ops::Range;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::instruction::{Instruction, Register};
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

/// Parses instructions with white space between them. `#` starts a comment.
pub fn code(text: &str) -> Result<Vec<Instruction>, Diagnostic> {
    let words =
        text.lines().flat_map(|line| line.split('#').take(1)).flat_map(str::split_whitespace);
    let read = |word: &str| {
        instruction(word.as_bytes()).ok_or_else(|| {
            let start = word.as_ptr().addr() - text.as_ptr().addr();
            Diagnostic::new(start..start + word.len(), "this is not an instruction")
                .with_help("write them like `SA1`, `L12B` and `NABC`, with cells from 0 to 15")
        })
    };
    words.map(read).collect()
}

fn instruction(word: &[u8]) -> Option<Instruction> {
    let register = |letter: u8| {
        [Register::A, Register::B, Register::C].get(letter.checked_sub(b'A')? as usize).copied()
    };
    match *word {
        [b'S', x, bit @ (b'0' | b'1')] => Some(Instruction::Set(register(x)?, bit == b'1')),
        [b'N', x, y, z] => Some(Instruction::Nand(register(x)?, register(y)?, register(z)?)),
        [b'L', ref digits @ .., x] if digits.iter().all(u8::is_ascii_digit) => {
            let cell = str::from_utf8(digits).ok()?.parse().ok().filter(|&cell| cell < CELLS)?;
            Some(Instruction::Load(Cell(cell), register(x)?))
        }
        _ => None,
    }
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
