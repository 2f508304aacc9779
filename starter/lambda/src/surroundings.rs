//! What the lecture notes and the traces write around an input, and the grammars know nothing of.

use std::ops::Range;

use crate::infer::annotations::{Annotated, erase};
use crate::syntax::{Term, TermKind};
use crate::token::{Spanned, Token, tokens};

/// The tokens of a part of `text`, with their places in the whole.
pub fn tokens_in(text: &str, part: Range<usize>) -> impl Iterator<Item = Spanned<'_>> {
    tokens(&text[..part.end], part.start)
}

/// The set in `E = {…}`, `mgu {…}`, `mgu({…})` or a trace's `Swap: {…}`. Otherwise all of `text`.
pub fn set(text: &str) -> Range<usize> {
    let first: Vec<_> = tokens(text, 0).take(3).map_while(Result::ok).collect();
    let ends_title = |token: &(usize, Token, usize)| matches!(token.1, Token::Mark(':' | '='));
    let start = match first[..] {
        [(_, Token::Name("Delete" | "Decompose" | "Swap" | "Elim"), _), ..] => {
            match tokens(text, 0).map_while(Result::ok).find(ends_title) {
                Some((_, Token::Mark(':'), end)) => end,
                _ => 0,
            }
        }
        [(_, Token::Name("mgu"), _), (_, Token::Mark('('), start), ..] => {
            return up_to_closing(text, start, ')');
        }
        [(_, Token::Name(_), _), (_, Token::Mark('='), _), (start, Token::Mark('{'), _)]
        | [(_, Token::Name("mgu"), _), (start, Token::Mark('{'), _), ..] => start,
        _ => 0,
    };
    start..text.len()
}

/// The program in `C{…}` or `C[]{…}`, which is the compiler's name. Otherwise all of `text`.
pub fn program(text: &str) -> Range<usize> {
    let mut first = tokens(text, 0).map_while(Result::ok).filter(|it| it.1 != Token::Nil);
    match (first.next(), first.next()) {
        (Some((_, Token::Name("C" | "C_"), _)), Some((_, Token::Mark('{'), start))) => {
            up_to_closing(text, start, '}')
        }
        _ => 0..text.len(),
    }
}

/// From `start` to the last token, if that is `bracket`. If not, the grammar will refuse the whole.
fn up_to_closing(text: &str, start: usize, bracket: char) -> Range<usize> {
    match tokens(text, start).last() {
        Some(Ok((end, Token::Mark(last), _))) if last == bracket => start..end,
        _ => 0..text.len(),
    }
}

/// The two sides of `W(U) ⇝ Γ ⊢ M : τ`, without the `[rule]` that a trace puts after it.
pub fn sides(text: &str) -> Option<[Range<usize>; 2]> {
    let mut words = tokens(text, 0).map_while(Result::ok);
    let (left_end, _, right_start) = words.find(|it| it.1 == Token::Mark('⇝'))?;
    let rule = words.last().filter(|it| it.1 == Token::Rule);
    let rule = rule.filter(|&(_, _, end)| tokens(text, end).next().is_none());
    Some([0..left_end, right_start..rule.map_or(text.len(), |it| it.0)])
}

/// The tokens of a judgment, whose context may stand in braces.
pub fn judgment(text: &str, part: Range<usize>) -> impl Iterator<Item = Spanned<'_>> {
    let braces = context_braces(text, part.clone());
    let is_brace = move |start: &usize| braces.is_some_and(|both| both.contains(start));
    tokens_in(text, part).filter(move |token| !matches!(token, Ok((start, ..)) if is_brace(start)))
}

/// Where the two braces stand, if `part` starts with `{…} ⊢`.
fn context_braces(text: &str, part: Range<usize>) -> Option<[usize; 2]> {
    let mut words = tokens_in(text, part).map_while(Result::ok);
    let (open, ..) = words.next().filter(|it| it.1 == Token::Mark('{'))?;
    let (close, ..) = words.find(|it| it.1 == Token::Mark('}'))?;
    words.next().filter(|it| it.1 == Token::Mark('⊢')).map(|_| [open, close])
}

/// Around a whole term, `W(…)` and `erase(…)` are the functions of the lecture notes. With a space
/// before the parenthesis, they are variables.
pub fn unwrapped(text: &str, term: Annotated) -> Annotated {
    let is_call = |of: &str, f: &Annotated| {
        &text[f.span.start..f.span.end] == of && text[f.span.end..].starts_with('(')
    };
    match *term.kind {
        TermKind::Apply(f, argument) if is_call("W", &f) => unwrapped(text, argument),
        TermKind::Apply(f, argument) if is_call("erase", &f) => erase(&unwrapped(text, argument)),
        kind => Term::new(kind, term.span),
    }
}
