//! From text to terms, equations and code. The grammars are in `grammar.lalrpop` and
//! `secd/grammar.lalrpop`.

use std::ops::Range;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, MAX_NESTING, syntax_error};

use crate::infer::annotations::{Annotated, Annotation, Claim};
use crate::infer::types::{Equation, Substitution, Type, Unknown};
use crate::secd::code::Block;
use crate::secd::start::Start;
use crate::surroundings::{self, tokens_in};
use crate::syntax::{Arith, Name, Term, TermKind};
use crate::token::{Spanned, Token, tokens};

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);
lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    secd_grammar,
    "/secd/grammar.rs"
);

type Result<T> = std::result::Result<T, Diagnostic>;

/// Parses a term, and leaves out any types that are written with it.
pub fn term(text: &str) -> Result<Term> {
    claim(text).map(|claim| claim.erased())
}

/// Parses a term with or without types, a whole judgment, or a step `W(U) ⇝ …` that ends in one.
pub fn claim(text: &str) -> Result<Claim> {
    let Some([left, right]) = surroundings::sides(text) else {
        return claim_in(text, surroundings::program(text));
    };
    let (asked, found) = (claim_in(text, left)?, claim_in(text, right)?);
    if !asked.term.differs_only_in_types(&found.term) {
        return Err(Diagnostic::new(found.term.span, "this is not the term before the `⇝`")
            .with_help("W only adds types; give `W(…)` alone to see its judgment"));
    }
    Ok(found)
}

fn claim_in(text: &str, part: Range<usize>) -> Result<Claim> {
    let parsed = grammar::ClaimParser::new().parse(surroundings::judgment(text, part));
    let claim = parsed.map_err(|error| syntax_error(text, error))?;
    check_depth(&claim.term, 0)?;
    if !claim.context.is_empty() {
        return Ok(claim);
    }
    Ok(Claim { term: surroundings::unwrapped(text, claim.term), ..claim })
}

/// Parses one `a = b` a line, or a union of sets `{a = b, …}`, which may take several lines.
pub fn equations(text: &str) -> Result<Vec<Equation>> {
    let all = surroundings::set(text);
    let mut start = all.start;
    let is_set = matches!(tokens(text, start).next(), Some(Ok((_, Token::Mark('{'), _))));
    let mut equations = Vec::new();
    for piece in text[all].split_inclusive(|c| c == '\n' && !is_set) {
        let end = start + piece.len();
        let parsed = grammar::EquationsParser::new().parse(tokens_in(text, start..end));
        equations.extend(parsed.map_err(|error| syntax_error(text, error))?);
        start = end;
    }
    Ok(equations)
}

/// Parses `{?1 := a, …}`.
pub fn substitution(text: &str) -> Result<Substitution> {
    let parsed = grammar::SubstitutionParser::new().parse(tokens_in(text, surroundings::set(text)));
    parsed.map_err(|error| syntax_error(text, error))
}

/// Parses an expression of the warm-up language.
pub fn arith(text: &str) -> Result<Arith> {
    let parsed = secd_grammar::SumParser::new().parse(tokens_in(text, surroundings::program(text)));
    Ok(parsed.map_err(|e| syntax_error(text, e))?.0)
}

/// Parses machine code. Of a whole state, it gives only the code.
pub fn code(text: &str) -> Result<Block> {
    Ok(state(text)?.code().clone())
}

/// Parses machine code, and after it as much of a state `ℓ | π | e | d` as is there.
pub fn state(text: &str) -> Result<Start> {
    let read = |text: &str| {
        secd_grammar::StateParser::new().parse(code_tokens(text)).map_err(|e| syntax_error(text, e))
    };
    // In a row of a table, tabs stand between the parts.
    let as_row = || read(&text.trim().replace('\t', "|")).ok().filter(|_| text.contains('\t'));
    read(text).or_else(|error| as_row().ok_or(error))
}

fn code_tokens(text: &str) -> impl Iterator<Item = Spanned<'_>> {
    // The lecture notes put an arrow before each state but the first.
    let is_arrow = |token: &Spanned| matches!(token, Ok((_, Token::Arrow, _)));
    tokens(text, 0).skip_while(is_arrow).map(|token| match token? {
        (start, Token::Name(word), end) => Ok((start, Token::Code(word), end)),
        other => Ok(other),
    })
}

/// A tree with its depth, which is limited so that later phases may recurse.
pub(crate) type Deep<T> = (T, usize);

pub(crate) fn deeper(depth: usize, at: Range<usize>) -> Result<usize> {
    if depth < MAX_NESTING { Ok(depth + 1) } else { Err(Diagnostic::too_deep(at.into())) }
}

fn check_depth(term: &Annotated, depth: usize) -> Result<()> {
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

/// `x : τ` in a context.
pub(crate) fn assumption(
    (term, ty): (Annotated, Option<Annotation>),
) -> Result<(Name, Annotation)> {
    match (&*term.kind, ty) {
        (TermKind::Var(x), Some(ty)) => Ok((x.clone(), ty)),
        _ => Err(Diagnostic::new(term.span, "a context has only variables with their types")
            .with_help("write it like `x : Bool, f : ?1 -> Bool ⊢ f x`")),
    }
}

/// The lexer takes `?k` for a name too.
pub(crate) fn variable(name: &str, at: Range<usize>) -> Result<Name> {
    match name.starts_with('?') {
        true => Err(Diagnostic::new(at, format!("`{name}` is an unknown, and not a variable"))),
        false => Ok(name.into()),
    }
}

/// The unknown that a small letter stands for.
pub(crate) fn letter(name: &str, at: Range<usize>) -> Result<Unknown> {
    Unknown::of_letter(name).ok_or_else(|| {
        Diagnostic::new(at, format!("`{name}` is not an unknown")).with_help(
            "write an unknown as ?1, ?2 and so on, or as one small letter, such as a or τ1",
        )
    })
}

/// A longer name in lower case, such as `bool`, is more likely a slip than an unknown.
pub(crate) fn constructed(name: &str, arguments: Vec<Type>, at: Range<usize>) -> Result<Type> {
    if let Some(unknown) = Unknown::of_letter(name).filter(|_| arguments.is_empty()) {
        return Ok(Type::Unknown(unknown));
    }
    if name.starts_with(|c: char| c.is_lowercase() || c == '_' || c == '?') {
        return Err(Diagnostic::new(at, "a constructor starts with a capital").with_help(
            "write an unknown as ?1, ?2 and so on, or as one small letter, such as a or τ1",
        ));
    }
    Type::new(name.into(), arguments).map_err(|cause| Diagnostic::new(at, cause.to_string()))
}
