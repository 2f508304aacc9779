//! Making a failing program small.
//!
//! The generators put parentheses around every phrase, so one shrinker serves all languages: it
//! cuts and moves bracketed text, and the generator's front end throws out what is not valid.

use std::collections::HashSet;
use std::ops::Range;

use crate::Generator;

/// What came of trying a program on the tool that fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trial {
    /// It shows the fault.
    Fails,
    /// It does not.
    Passes,
    /// There is no budget left to find out.
    GiveUp,
}

/// The smallest program found on which `try_out` fails. It fails on `text`.
pub fn shrink(generator: &Generator, text: &str, mut try_out: impl FnMut(&str) -> Trial) -> String {
    let weigh = |text: &str| weight(generator, text);
    let (mut best, mut tried) = (text.to_owned(), HashSet::new());
    // Parentheses go last, since without them there is less to take hold of.
    for changes in [cuts, unbracketed] {
        let (mut at, mut since_progress) = (0, 0);
        while let (all, Some(heaviest)) = (pieces(&best), weigh(&best))
            && since_progress < all.len()
        {
            at %= all.len();
            let untried =
                changes(generator, &best, &all, at).into_iter().filter(|t| !tried.contains(t));
            let mut lighter: Vec<_> =
                untried.filter_map(|text| Some((weigh(&text)?, text))).collect();
            lighter.retain(|(weight, _)| *weight < heaviest);
            lighter.sort();
            lighter.dedup();
            (at, since_progress) = (at + 1, since_progress + 1);
            for (_, candidate) in lighter {
                match try_out(&candidate) {
                    Trial::Passes => drop(tried.insert(candidate)),
                    Trial::GiveUp => return best,
                    Trial::Fails => {
                        (best, at, since_progress) = (candidate, at - 1, 0);
                        break;
                    }
                }
            }
        }
    }
    best
}

/// What shrinking lowers: the nodes, then the words that are no atoms, then the length. A variable
/// must turn into an atom before its phrase can leave its binder.
fn weight(generator: &Generator, text: &str) -> Option<(usize, usize, usize)> {
    let words = text.split([' ', '\n', '(', ')']).filter(|word| !word.is_empty());
    let others = words.filter(|word| !generator.atoms.contains(word)).count();
    Some(((generator.size)(text)?, others, text.len()))
}

/// Each line, bracketed phrase, string and word. One comes before those within it.
fn pieces(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut open, mut line, mut at) = (Vec::new(), Vec::new(), 0, 0);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let length = match first {
            '(' | ')' | ' ' | '\n' | ';' | ',' => 1,
            '"' => string_length(rest),
            _ => rest.find(['(', ')', ' ', '\n', ';', ',']).unwrap_or(rest.len()),
        };
        match first {
            '(' => open.push(at),
            ')' => found.extend(open.pop().map(|start| start..at + 1)),
            '\n' => found.push(std::mem::replace(&mut line, at + 1)..at + 1),
            ' ' | ';' | ',' => {}
            _ => found.push(at..at + length),
        }
        at += length;
    }
    found.extend((line < text.len()).then_some(line..text.len()));
    found.sort_by_key(|piece| (piece.start, usize::MAX - piece.end));
    found.dedup();
    found
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    let closes = |c| {
        !std::mem::replace(&mut is_escaped, false) && {
            is_escaped = c == '\\';
            c == '"'
        }
    };
    text.find(closes).map_or(text.len(), |end| end + 1)
}

/// `text` without piece `at`, alone or with the next few; with an atom in its place; and with each
/// piece within it in its place.
fn cuts(generator: &Generator, text: &str, all: &[Range<usize>], at: usize) -> Vec<String> {
    let piece = &all[at];
    let within = all[at + 1..].iter().take_while(|other| other.end <= piece.end);
    // A name that is being bound would only be confused with the atom.
    let (before, after) = (&text[..piece.start], &text[piece.end..]);
    let is_binder = ["let ", "rec "].iter().any(|word| before.ends_with(word))
        || before.ends_with('(') && after.starts_with(" :");
    let atoms = generator.atoms.iter().copied().filter(|_| !is_binder);
    let parts = within.map(|part| &text[part.clone()]).chain(atoms);
    let empty_string = text[piece.clone()].starts_with('"').then_some("\"\"");
    let replaced = parts.chain(empty_string).map(|part| splice(text, piece.clone(), part));
    let ends = all[at..].iter().filter(|other| other.end >= piece.end).take(4);
    replaced.chain(ends.map(|last| splice(text, piece.start..last.end, ""))).collect()
}

/// `text` without the parentheses of piece `at`.
fn unbracketed(_: &Generator, text: &str, all: &[Range<usize>], at: usize) -> Vec<String> {
    let inside = text[all[at].clone()].strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inside.map(|inside| splice(text, all[at].clone(), inside)).into_iter().collect()
}

fn splice(text: &str, old: Range<usize>, new: &str) -> String {
    let (before, after) = (&text[..old.start], &text[old.end..]);
    let is_gap = new.is_empty() && (after.is_empty() || after.starts_with([' ', ')']));
    [if is_gap { before.trim_end_matches(' ') } else { before }, new, after].concat()
}
