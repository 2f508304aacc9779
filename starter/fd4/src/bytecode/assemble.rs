//! Bytecode written by hand, to try a machine before there is a compiler.
//!
//! The notation is translated word for word, and nothing checks that the result makes sense:
//!
//! | Written | Words |
//! |---|---|
//! | `CALL`, in any letter case | the instruction's code |
//! | `PRINT;`, which is how the lecture notes write it | the code of `PRINTN` |
//! | `42` | that word |
//! | `"text"` | its code points, then 0 |
//! | `( … )` | the number of words inside, then those words |
//! | `;`, `:`, a `# comment`, an address such as `12:` | none |

use source::{Diagnostic, Span};

use super::{Bytecode, Malformed, Op, Word};
use crate::token::{Token, tokens, too_large};

/// The words that `text` spells.
pub fn assemble(text: &str) -> Result<Vec<Word>, Diagnostic> {
    let mut words = Vec::new();
    // For each open parenthesis: the word that awaits the length, and the place in the text.
    let mut open: Vec<(usize, Span)> = Vec::new();
    let mut operand_at = None;
    let mut tokens = tokens(text).peekable();
    while let Some(token) = tokens.next() {
        let (start, token, end) = token?;
        let span = Span { start, end };
        match token {
            Token::Semicolon | Token::Colon => {}
            Token::Mark('⟨') => {
                return Err(Diagnostic::new(span, "the BVM cannot start from a state")
                    .with_help("give the code alone; `CONST` and `SHIFT` can fill `s` and `e`"));
            }
            Token::LargeNumber(_) => return Err(too_large(span)),
            Token::Number(n) => {
                let is_address = matches!(tokens.peek(), Some(Ok((_, Token::Colon, _))));
                if operand_at == Some(words.len()) || !is_address {
                    words.push(n);
                }
            }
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
                let is_bare = matches!(tokens.peek(), Some(Ok((_, Token::Semicolon, _))));
                let op = operation(&text[start..end], span)?;
                words.push(if op == Op::Print && is_bare { Op::PrintN } else { op } as Word);
                operand_at = matches!(op, Op::Const | Op::Access | Op::Jump | Op::CJump)
                    .then_some(words.len());
            }
        }
    }
    match open.pop() {
        Some((_, span)) => Err(Diagnostic::new(span, "this `(` is never closed")),
        None => Ok(words),
    }
}

/// The same for code that need not be a whole program. Without a `STOP`, it ends by printing the
/// top of the stack. The lecture notes write `k` for such an end.
pub fn assemble_fragment(text: &str) -> Result<Vec<Word>, Diagnostic> {
    let words =
        tokens(text).map_while(Result::ok).filter(|(_, token, _)| *token != Token::Semicolon);
    let last = words.last().map_or(0..0, |(start, _, end)| start..end);
    let prints = ["PRINT", "PRINTN"].iter().any(|it| text[last.clone()].eq_ignore_ascii_case(it));
    let text = if &text[last.clone()] == "k" { &text[..last.start] } else { text };
    let mut words = assemble(&format!("{text}\n;"))?;
    if Bytecode::new(words.clone()) == Err(Malformed::NoStop) {
        words.extend((!prints).then_some(Op::PrintN as Word));
        words.push(Op::Stop as Word);
    }
    Ok(words)
}

fn operation(name: &str, span: Span) -> Result<Op, Diagnostic> {
    Op::ALL.into_iter().find(|op| op.to_string().eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names = Op::ALL.map(|op| op.to_string()).join(", ");
        Diagnostic::new(span, format!("`{name}` is not an instruction"))
            .with_help(format!("the instructions are {names}"))
    })
}
