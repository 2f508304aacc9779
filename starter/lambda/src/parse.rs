//! From text to terms, equations and code. The grammars are in `grammar.lalrpop`.

use std::ops::Range;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::infer::types::{Equation, Substitution, Type};
use crate::secd::code::Block;
use crate::syntax::{Arith, Term};
use crate::token::{Spanned, Token, tokens};

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

type Result<T> = std::result::Result<T, Diagnostic>;

/// Parses a term.
pub fn term(text: &str) -> Result<Term> {
    let term =
        grammar::TermParser::new().parse(tokens(text, 0)).map_err(|e| syntax_error(text, e))?;
    check_depth(&term, 0).map(|()| term)
}

/// Parses one `a = b` a line.
pub fn equations(text: &str) -> Result<Vec<Equation>> {
    let (mut equations, mut start) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        let end = start + line.len();
        let parsed = grammar::EquationParser::new().parse(tokens(&text[..end], start));
        equations.extend(parsed.map_err(|error| syntax_error(text, error))?);
        start = end;
    }
    Ok(equations)
}

/// Parses `{?1 := a, …}`.
pub fn substitution(text: &str) -> Result<Substitution> {
    grammar::SubstitutionParser::new().parse(tokens(text, 0)).map_err(|e| syntax_error(text, e))
}

/// Parses an expression of the warm-up language.
pub fn arith(text: &str) -> Result<Arith> {
    Ok(grammar::SumParser::new().parse(tokens(text, 0)).map_err(|e| syntax_error(text, e))?.0)
}

/// Parses machine code.
pub fn code(text: &str) -> Result<Block> {
    fn as_code(token: Spanned) -> Spanned {
        match token? {
            (start, Token::Name(word), end) => Ok((start, Token::Code(word), end)),
            other => Ok(other),
        }
    }
    let tokens = tokens(text, 0).map(as_code);
    Ok(grammar::BlockParser::new().parse(tokens).map_err(|e| syntax_error(text, e))?.0)
}

/// A tree with its depth, which is limited so that later phases may recurse.
pub(crate) type Deep<T> = (T, usize);

pub(crate) fn deeper(depth: usize, at: Range<usize>) -> Result<usize> {
    if depth < MAX_NESTING { Ok(depth + 1) } else { Err(Diagnostic::too_deep(at.into())) }
}

fn check_depth(term: &Term, depth: usize) -> Result<()> {
    let depth = deeper(depth, term.span.start..term.span.end)?;
    term.parts().try_for_each(|part| check_depth(part, depth))
}

pub(crate) fn operation(
    make: fn(Box<Arith>, Box<Arith>) -> Arith,
    a: Deep<Arith>,
    b: Deep<Arith>,
    at: Range<usize>,
) -> Result<Deep<Arith>> {
    Ok((make(Box::new(a.0), Box::new(b.0)), deeper(a.1.max(b.1), at)?))
}

/// A name in lower case is more likely meant as an unknown than as a constructor.
pub(crate) fn constructed(name: &str, arguments: Vec<Type>, at: Range<usize>) -> Result<Type> {
    if name.starts_with(|c: char| c.is_lowercase() || c == '_') {
        return Err(Diagnostic::new(at, "a constructor starts with a capital")
            .with_help("write an unknown as ?1, ?2 and so on"));
    }
    Type::new(name.into(), arguments).map_err(|cause| Diagnostic::new(at, cause.to_string()))
}
