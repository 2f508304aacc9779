//! Bytecode written by hand, to try a machine before there is a compiler.
//!
//! The notation is translated word for word, and nothing checks that the result makes sense:
//!
//! | Written | Words |
//! |---|---|
//! | `CALL`, in any letter case | the instruction's code |
//! | `PRINT;` or `PRINT` alone on a line, as in the lecture notes | the code of `PRINTN` |
//! | `CONST(42)`, `ACCESS(42)` | the same as without the parentheses |
//! | `42` | that word |
//! | `"text"` | its code points, then 0 |
//! | `( … )` | the number of words inside, then those words |
//! | `;`, `:`, a `# comment`, an address such as `12:` | none |

use source::{Diagnostic, Span};

use super::{Bytecode, Malformed, Op, Word};
use crate::token::{Spanned, Token, tokens, too_large};

/// The words that `text` spells.
pub fn assemble(text: &str) -> Result<Vec<Word>, Diagnostic> {
    let mut words = Vec::new();
    // For each open parenthesis: the word that awaits the length, and the place in the text.
    let mut open: Vec<(usize, Span)> = Vec::new();
    let all = code_tokens(text)?;
    let mut rest = &all[..];
    while let Some((&(start, ref token, end), after)) = rest.split_first() {
        let span = Span { start, end };
        match token {
            Token::Semicolon | Token::Colon => {}
            Token::LargeNumber(_) => return Err(too_large(span)),
            Token::Number(_) if starts_with_address(rest) => {}
            Token::Number(n) => words.push(*n),
            Token::String(text) => words.extend(text.chars().map(Word::from).chain([0])),
            Token::Open => {
                open.push((words.len(), span));
                words.push(0);
            }
            Token::Close => {
                let (at, _) = open.pop().ok_or_else(|| Diagnostic::new(span, "unmatched `)`"))?;
                words[at] = (words.len() - at - 1) as Word;
            }
            _ => {
                let op = operation(&text[start..end], span)?;
                let is_bare = op == Op::Print && ends_instruction(text, end, after);
                words.push(if is_bare { Op::PrintN } else { op } as Word);
                if let Some((n, after)) = number_of(op, after) {
                    words.push(n);
                    rest = after;
                    continue;
                }
            }
        }
        rest = after;
    }
    match open.pop() {
        Some((_, span)) => Err(Diagnostic::new(span, "this `(` is never closed")),
        None => Ok(words),
    }
}

fn code_tokens(text: &str) -> Result<Vec<Spanned<'_>>, Diagnostic> {
    let checked = tokens(text).map(|token| match token? {
        (start, Token::Mark('⟨'), end) => {
            Err(Diagnostic::new(start..end, "the BVM cannot start from a state")
                .with_help("give the code alone; `CONST` and `SHIFT` can fill `s` and `e`"))
        }
        other => Ok(other),
    });
    checked.collect()
}

/// The number that `op` takes from the start of `rest`, and what is left.
fn number_of<'a>(op: Op, rest: &'a [Spanned<'a>]) -> Option<(Word, &'a [Spanned<'a>])> {
    match (op, rest) {
        (Op::Const | Op::Access | Op::Jump | Op::CJump, [(_, Token::Number(n), _), rest @ ..])
        | (
            Op::Const | Op::Access,
            [(_, Token::Open, _), (_, Token::Number(n), _), (_, Token::Close, _), rest @ ..],
        ) => Some((*n, rest)),
        _ => None,
    }
}

/// Whether an instruction ends at the byte `end`: by a mark, or by its line if no text follows.
fn ends_instruction(text: &str, end: usize, rest: &[Spanned]) -> bool {
    match rest.first() {
        Some((_, Token::Semicolon | Token::Colon | Token::Close, _)) => true,
        Some((_, Token::String(_) | Token::Number(_), _)) if !starts_with_address(rest) => false,
        Some(&(start, ..)) => text[end..start].contains('\n'),
        None => false,
    }
}

fn starts_with_address(tokens: &[Spanned]) -> bool {
    matches!(tokens, [(_, Token::Number(_), _), (_, Token::Colon, _), ..])
}

/// Refuses an instruction that would take the code of the next one for its operand.
fn check_operands(text: &str) -> Result<(), Diagnostic> {
    let all = code_tokens(text)?;
    for (at, &(start, _, end)) in all.iter().enumerate() {
        let (Some(op), rest) = (named(&text[start..end]), &all[at + 1..]) else { continue };
        let forms = match (op, rest.first().map(|next| &next.1)) {
            (_, Some(Token::Number(_) | Token::LargeNumber(_))) => continue,
            (Op::Const | Op::Access, _) if number_of(op, rest).is_none() => format!("`{op} 0`"),
            (_, Some(Token::Open)) => continue,
            (Op::Function | Op::Fixpoint | Op::Jump | Op::CJump, _) => format!("`{op}(…)`"),
            (Op::Print, Some(Token::Name(_))) if !ends_instruction(text, end, rest) => {
                "`PRINT \"text\"`, or `PRINTN` for a number".to_owned()
            }
            _ => continue,
        };
        return Err(Diagnostic::new(start..end, format!("`{op}` lacks its operand"))
            .with_help(format!("write it like {forms}")));
    }
    Ok(())
}

/// The same for code that need not be a whole program. Without a `STOP`, it ends by printing the
/// top of the stack. The lecture notes write `k` for such an end.
pub fn assemble_fragment(text: &str) -> Result<Vec<Word>, Diagnostic> {
    check_operands(text)?;
    let words =
        tokens(text).map_while(Result::ok).filter(|(_, token, _)| *token != Token::Semicolon);
    let last = words.last().map_or(0..0, |(start, _, end)| start..end);
    let prints = matches!(named(&text[last.clone()]), Some(Op::Print | Op::PrintN));
    let text = if &text[last.clone()] == "k" { &text[..last.start] } else { text };
    let mut words = assemble(&format!("{text}\n;"))?;
    if Bytecode::new(words.clone()) == Err(Malformed::NoStop) {
        words.extend((!prints).then_some(Op::PrintN as Word));
        words.push(Op::Stop as Word);
    }
    Ok(words)
}

fn named(name: &str) -> Option<Op> {
    Op::ALL.into_iter().find(|op| op.to_string().eq_ignore_ascii_case(name))
}

fn operation(name: &str, span: Span) -> Result<Op, Diagnostic> {
    named(name).ok_or_else(|| {
        let names = Op::ALL.map(|op| op.to_string()).join(", ");
        Diagnostic::new(span, format!("`{name}` is not an instruction"))
            .with_help(format!("the instructions are {names}"))
    })
}
