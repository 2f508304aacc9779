//! One lexer for phrases, types and intermediate code.

use logos::Logos;
use source::Diagnostic;

use crate::types::{Data, Type};
use crate::value::{Arithmetic, Relation};

/// A word of any of those.
#[derive(Clone, Debug, Logos, PartialEq)]
#[logos(skip r"[\t\n\f\p{Zs}]+", skip(r"#[^\n]*", allow_greedy = true))]
#[allow(missing_docs, reason = "each token stands beside its spelling")]
pub enum Token<'text> {
    #[regex(
        "if|then|else|while|do|loop|skip|escape|newvar|end|let|letrec|be|in|fst|snd",
        priority = 9
    )]
    Keyword(&'text str),
    #[token("\\")]
    #[token("λ")]
    Lambda,
    #[token("->")]
    #[token("→")]
    #[token("↦")]
    Arrow,
    #[token(":=")]
    Becomes,
    #[token("~")]
    #[token("¬")]
    #[token("∼")]
    Not,
    #[token("/\\")]
    #[token("∧")]
    And,
    #[token("\\/")]
    #[token("∨")]
    Or,
    #[token("=>")]
    #[token("⇒")]
    Implies,
    #[token("<=>")]
    #[token("⇔")]
    Iff,
    #[token("+", |_| Arithmetic::Add)]
    #[token("-", |_| Arithmetic::Sub)]
    #[token("−", |_| Arithmetic::Sub)]
    #[token("*", |_| Arithmetic::Mul)]
    #[token("×", |_| Arithmetic::Mul)]
    #[token("/", |_| Arithmetic::Div)]
    #[token("%", |_| Arithmetic::Quotient)]
    #[token("÷", |_| Arithmetic::Quotient)]
    #[token("rem", |_| Arithmetic::Rem)]
    Arithmetic(Arithmetic),
    #[token("<", |_| Relation::Less)]
    #[token("<=", |_| Relation::LessOrEqual)]
    #[token("≤", |_| Relation::LessOrEqual)]
    #[token(">", |_| Relation::Greater)]
    #[token(">=", |_| Relation::GreaterOrEqual)]
    #[token("≥", |_| Relation::GreaterOrEqual)]
    #[token("=", |_| Relation::Equal)]
    #[token("!=", |_| Relation::NotEqual)]
    #[token("≠", |_| Relation::NotEqual)]
    Relation(Relation),
    #[token("int", |_| Data::Int)]
    #[token("real", |_| Data::Real)]
    #[token("bool", |_| Data::Bool)]
    Data(Data),
    #[token("intexp", |_| Type::Exp(Data::Int))]
    #[token("realexp", |_| Type::Exp(Data::Real))]
    #[token("boolexp", |_| Type::Exp(Data::Bool))]
    #[token("intacc", |_| Type::Acc(Data::Int))]
    #[token("realacc", |_| Type::Acc(Data::Real))]
    #[token("boolacc", |_| Type::Acc(Data::Bool))]
    #[token("intvar", |_| Type::Var(Data::Int))]
    #[token("realvar", |_| Type::Var(Data::Real))]
    #[token("boolvar", |_| Type::Var(Data::Bool))]
    #[token("comm", |_| Type::Comm)]
    #[token("compl", |_| Type::Compl)]
    Type(Type),
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"[()\[\].,;:]", |lexer| lexer.slice().chars().next())]
    #[token("⟨", |_| '(')]
    #[token("⟩", |_| ')')]
    Mark(char),
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    Int(i64),
    #[regex(r"[0-9]+\.[0-9]+", |lexer| lexer.slice().parse().ok().filter(|x: &f64| x.is_finite()))]
    Real(f64),
    #[regex("[a-zA-Z_α-κμ-ω][a-zA-Z0-9_'α-κμ-ω]*")]
    Name(&'text str),
}

/// A token between its start and its end.
pub type Spanned<'text> = Result<(usize, Token<'text>, usize), Diagnostic>;

/// The tokens of `text`.
pub fn tokens(text: &str) -> impl Iterator<Item = Spanned<'_>> {
    Token::lexer(text).spanned().map(|token| source::located(text, token))
}

/// The tokens of intermediate code. The subscript of `lit_int 7` may have lost its `_` and the space
/// after it, as it does when it is pasted. `<0,0>` is what a keyboard has for `⟨0,0⟩`.
pub(crate) fn code_tokens(text: &str) -> impl Iterator<Item = Spanned<'_>> {
    let (mut lexer, mut is_in_descriptor) = (Token::lexer(text), false);
    std::iter::from_fn(move || {
        let (mut token, span) = (lexer.next()?, lexer.span());
        match token {
            // In a comparison, `<` has no bare number after it.
            Ok(Token::Relation(Relation::Less))
                if matches!(lexer.clone().next(), Some(Ok(Token::Int(_)))) =>
            {
                (token, is_in_descriptor) = (Ok(Token::Mark('(')), true);
            }
            Ok(Token::Relation(Relation::Greater)) if is_in_descriptor => {
                (token, is_in_descriptor) = (Ok(Token::Mark(')')), false);
            }
            _ => {}
        }
        let Some((literal, value)) = token.as_ref().ok().and_then(typed_literal) else {
            return Some(source::located(text, (token, span)));
        };
        let end = span.end - value.len();
        lexer = Token::lexer(text);
        lexer.bump(end);
        Some(Ok((span.start, Token::Name(literal), end)))
    })
}

/// The kind of literal with which a name starts, and what it has of the value.
fn typed_literal<'text>(token: &Token<'text>) -> Option<(&'static str, &'text str)> {
    let Token::Name(name) = *token else { return None };
    let subscript = name.strip_prefix("lit")?.trim_start_matches('_');
    ["lit_int", "lit_real", "lit_bool"].into_iter().find_map(|literal| {
        let value = subscript.strip_prefix(&literal["lit_".len()..])?;
        let is_value = ["", "true", "false"].contains(&value)
            || value.starts_with(|c: char| c.is_ascii_digit());
        is_value.then_some((literal, value))
    })
}
