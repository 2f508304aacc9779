//! The notation of the rules and of traces, so that a run can start from any state.
//!
//! ```text
//! 0, push 12 . push 7 . sub . ∅        a program
//! 0 ([1] swap pop)                     a program that pushes a packed stack, as `append` makes one
//! sub . ∅, 7 :: 12 :: ∅                a state
//! ⟨sub | 7 :: [12 :: (pop)]⟩           a state, with a packed stack in it
//! ```
//!
//! The words still go through the lexer. It gets them with spaces in place of the punctuation, byte
//! for byte, so that every span holds for the text as it was written.

use source::{Diagnostic, Span};

use crate::machine::Machine;
use crate::parse;
use crate::syntax::{Instruction, InstructionKind, Program};
use crate::token::{Token, tokens};
use crate::value::{Sequence, Stack, Value};

/// What a file holds.
pub enum Input {
    /// `n Q`
    Program(Program),
    /// `Q, S`
    State(Machine),
}

/// Reads a program or a state. Text without `⟨`, `[`, `::` or `∅` is a program as the grammar has it.
pub fn input(text: &str) -> Result<Input, Diagnostic> {
    let is_formal =
        |line| ["⟨", "[", "::", "∅"].iter().any(|mark| before_comment(line).contains(mark));
    if !text.lines().any(is_formal) {
        return parse::program(text).map(Input::Program);
    }
    let (plain, dividers) = without_punctuation(text);
    let words = tokens(&plain)?;
    if let [(Token::Number(arity), span), code @ ..] = &words[..]
        && dividers.first().is_none_or(|&divider| span.start < divider)
    {
        let arity = usize::try_from(*arity).map_err(|_| slip(*span, "this cannot be negative"))?;
        let code = sequence(text, code)?;
        return Ok(Input::Program(Program { arity, span: *span, code }));
    }
    let divider = match dividers[..] {
        [] => return Err(slip(text.trim_end().len()..text.len(), "a state has code and a stack")),
        [only] => only,
        [_, second, ..] => return Err(slip(second..second + 1, "a state has only two parts")),
    };
    let (code, values) = words.split_at(words.partition_point(|(_, span)| span.start < divider));
    let code = sequence(text, code)?.into();
    let Value::Stack(stack) = read(text, values, Nest::Stack(Vec::new()))? else {
        unreachable!("a list stays of the kind that it was begun as")
    };
    Ok(Input::State(Machine { code, stack }))
}

fn sequence(text: &str, words: &[(Token, Span)]) -> Result<Sequence, Diagnostic> {
    let Value::Sequence(sequence) = read(text, words, Nest::Code(Vec::new()))? else {
        unreachable!("a list stays of the kind that it was begun as")
    };
    Ok(sequence)
}

fn before_comment(line: &str) -> &str {
    line.split("--").next().unwrap_or(line)
}

/// Also gives the place of each `,` and `|`. Square brackets become round ones.
fn without_punctuation(text: &str) -> (String, Vec<usize>) {
    let (mut plain, mut dividers) = (String::new(), Vec::new());
    for line in text.split_inclusive('\n') {
        let (code, comment) = line.split_at(before_comment(line).len());
        for (at, character) in code.char_indices() {
            dividers.extend(",|".contains(character).then_some(plain.len()));
            match character {
                // No instruction starts with a digit, so this is a fraction, for the lexer to refuse.
                '.' if code[at + 1..].starts_with(|c: char| c.is_ascii_digit()) => plain.push('.'),
                '[' => plain.push('('),
                ']' => plain.push(')'),
                ',' | '|' | '.' | ':' | '∅' | '⟨' | '⟩' | '→' => {
                    plain += &" ".repeat(character.len_utf8())
                }
                _ => plain.push(character),
            }
        }
        plain += comment;
    }
    (plain, dividers)
}

/// A list that is being read.
enum Nest {
    Code(Vec<Instruction>),
    /// From the top down.
    Stack(Vec<Value>),
}

/// Reads `words` into `whole`. It keeps its own stack of open brackets, since those nest without limit.
fn read(text: &str, words: &[(Token, Span)], whole: Nest) -> Result<Value, Diagnostic> {
    let (mut inner, mut outer, mut words) = (whole, Vec::new(), words.iter().copied());
    while let Some((token, span)) = words.next() {
        let is_square = text[span.start..].starts_with(['[', ']']);
        match (token, &mut inner) {
            (Token::Number(n), Nest::Stack(values)) => values.push(Value::Int(n)),
            (Token::Op(op), Nest::Code(code)) => {
                code.push(Instruction { kind: InstructionKind::Op(op), span });
            }
            (Token::Push, Nest::Code(_)) => match words.next() {
                Some((Token::Number(n), at)) => {
                    inner.add(Value::Int(n), (span.start..at.end).into())
                }
                _ => return Err(slip(span, "expected a number after this")),
            },
            (Token::Open, _) => {
                let fresh =
                    if is_square { Nest::Stack(Vec::new()) } else { Nest::Code(Vec::new()) };
                outer.push((std::mem::replace(&mut inner, fresh), span));
            }
            (Token::Close, nest) if is_square == matches!(nest, Nest::Stack(_)) => {
                let (around, open) =
                    outer.pop().ok_or_else(|| slip(span, "nothing is open here"))?;
                let value = std::mem::replace(&mut inner, around).into_value();
                inner.add(value, (open.start..span.end).into());
            }
            (_, Nest::Code(_)) => return Err(slip(span, "expected an instruction")),
            (_, Nest::Stack(_)) => return Err(slip(span, "expected a value")),
        }
    }
    match outer.pop() {
        Some((_, open)) => Err(slip(open, "this is never closed")),
        None => Ok(inner.into_value()),
    }
}

impl Nest {
    fn add(&mut self, value: Value, span: Span) {
        match self {
            Nest::Code(code) => code.push(Instruction { kind: InstructionKind::Push(value), span }),
            Nest::Stack(values) => values.push(value),
        }
    }

    fn into_value(self) -> Value {
        match self {
            Nest::Code(code) => Value::Sequence(code.into_iter().collect()),
            Nest::Stack(values) => {
                let mut stack = Stack::default();
                values.into_iter().rev().for_each(|value| stack.push(value));
                Value::Stack(stack)
            }
        }
    }
}

fn slip(span: impl Into<Span>, message: &str) -> Diagnostic {
    Diagnostic::new(span, message).with_help("write a state like `⟨push 7 sub | 12 :: (pop)⟩`")
}
