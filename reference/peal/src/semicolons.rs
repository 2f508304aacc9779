//! The thesis sometimes has no `;` before an assignment. One is put in where the text could not be a
//! program without it, so no program changes its meaning.

use std::collections::HashMap;

use crate::token::{Spanned, Token, tokens};

/// The tokens of `text`, with a `;` before each `x := …` that starts a line right after another
/// assignment, or follows the name of an `escape`, which takes no argument.
pub fn with_semicolons(text: &str) -> Vec<Spanned<'_>> {
    let (mut all, mut is_escape) = (Vec::<Spanned>::new(), HashMap::new());
    // Whether an assignment is under way, at each depth of parentheses.
    let (mut is_assigning, mut around) = (false, Vec::new());
    for token in tokens(text) {
        let Ok((_, next, _)) = &token else {
            all.push(token);
            break;
        };
        match (&all[..], next) {
            ([.., Ok((_, binder, _))], Token::Name(name)) if binds(binder) => {
                *is_escape.entry(*name).or_insert(true) &= *binder == Token::Keyword("escape");
            }
            (
                [.., Ok((_, before, _)), Ok((_, last, end)), Ok((start, Token::Name(_), _))],
                Token::Becomes,
            ) => {
                let follows_assignment = is_assigning && text[*end..*start].contains('\n');
                let follows_escape = !ends_operand(before)
                    && matches!(last, Token::Name(name) if is_escape.get(name) == Some(&true));
                if ends_operand(last) && (follows_assignment || follows_escape) {
                    all.insert(all.len() - 1, Ok((*end, Token::Mark(';'), *end)));
                }
            }
            _ => {}
        }
        match next {
            Token::Becomes => is_assigning = true,
            Token::Mark('(') => around.push(std::mem::take(&mut is_assigning)),
            Token::Mark(')') => is_assigning = around.pop().unwrap_or_default(),
            Token::Keyword("fst" | "snd") => {}
            Token::Mark(_) | Token::Keyword(_) => is_assigning = false,
            _ => {}
        }
        all.push(token);
    }
    // A program in the thesis is part of a sentence, and may have its full stop or comma.
    all.pop_if(|last| matches!(last, Ok((_, Token::Mark('.' | ','), _))));
    all
}

/// The line of each `;` that [`with_semicolons`] puts in. Only those have no width.
pub fn lines_of_supplied(text: &str) -> Vec<usize> {
    let (mut lines, mut line, mut counted) = (Vec::new(), 1, 0);
    for (start, _, end) in with_semicolons(text).into_iter().flatten() {
        if start == end {
            line += text[counted..start].matches('\n').count();
            counted = start;
            lines.push(line);
        }
    }
    lines
}

fn binds(token: &Token) -> bool {
    matches!(token, Token::Lambda | Token::Keyword("let" | "letrec" | "newvar" | "escape"))
}

fn ends_operand(token: &Token) -> bool {
    use Token::{Bool, Int, Keyword, Mark, Name, Real};
    matches!(token, Name(_) | Int(_) | Real(_) | Bool(_) | Mark(')') | Keyword("skip" | "end"))
}
