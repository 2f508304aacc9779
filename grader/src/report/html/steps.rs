//! A wrong trace in the stepper, expected beside actual.
//!
//! A student's tool is not asked for a page, which could hold anything. The pictures are made from
//! the text of its trace, by its punctuation alone.

use engine::divergence::Divergence;
use maud::{Markup, PreEscaped};
use stepper::{Panel, Picture, Run, Slot};

/// What stands between the entries of a list in a state.
const LIST_SEPARATORS: [&str; 3] = [" :: ", " : ", " > "];

/// A part of a state is drawn as boxes only if each of them is sure to be shown in full.
const MOST_BOXES: usize = 10;
const MOST_BYTES: usize = 240;

/// The stepper, at the first wrong state.
pub fn view(Divergence { skipped, expected, actual, fields }: &Divergence) -> Markup {
    let wrong = expected.iter().zip(actual).take_while(|(a, b)| a == b).count();
    let picture = |at: usize| {
        let states =
            [expected, actual].map(|it| it.get(at).map_or("(nothing more)", String::as_str));
        let [panels, actual] = side_by_side(states, fields);
        let rule = match at {
            _ if at == wrong => "The first wrong step",
            _ if states[0] != states[1] => "After the first wrong step",
            _ => "",
        };
        let (number, rule) = (skipped.saturating_add(at) as u64, rule.to_owned());
        Picture { number, rule, panels, actual: Some(actual), ..Picture::default() }
    };
    let pictures: Vec<Picture> = (0..expected.len().max(actual.len())).map(picture).collect();
    let states = skipped.saturating_add(pictures.len()) as u64;
    let run = Run { title: "Trace".to_owned(), pictures, states, ..Run::default() };
    PreEscaped(stepper::page::embedded(&run, wrong))
}

/// Two states, cut up alike. Where that cannot be done, or would hide a difference, each is whole.
fn side_by_side(states: [&str; 2], fields: &[String]) -> [Vec<Panel>; 2] {
    let [one, other] = states.map(parts);
    let is_alike = one.len() == other.len() && (one == other) == (states[0] == states[1]);
    if !is_alike {
        return states.map(|state| vec![Panel::text("", state.to_owned())]);
    }
    let mut sides = [Vec::new(), Vec::new()];
    for (at, pair) in one.iter().zip(&other).map(|(a, b)| [*a, *b]).enumerate() {
        let title = fields.get(at).filter(|_| one.len() > 1).map_or("", String::as_str);
        let lists = pair.map(|part| split(part, &LIST_SEPARATORS));
        let is_list = (2..=MOST_BOXES).contains(&lists[0].len().max(lists[1].len()))
            && pair.iter().all(|part| part.len() <= MOST_BYTES);
        for ((side, part), list) in sides.iter_mut().zip(pair).zip(lists) {
            side.push(match is_list {
                true => Panel::stack(title, list.len(), list.into_iter().map(Slot::new)),
                false => Panel::text(title, part.to_owned()),
            });
        }
    }
    sides
}

/// What stands between the bars, or else between the commas of a tuple.
fn parts(state: &str) -> Vec<&str> {
    let within = |(open, close)| state.strip_prefix(open)?.strip_suffix(close);
    let inner = [('⟨', '⟩'), ('⟪', '⟫')].into_iter().find_map(within);
    match (split(inner.unwrap_or(state), &[" | "]), inner) {
        (parts, Some(tuple)) if parts.len() == 1 => split(tuple, &[", "]),
        (parts, _) => parts,
    }
}

/// Cuts `text` at each of `separators` that is not within brackets.
fn split<'t>(text: &'t str, separators: &[&str]) -> Vec<&'t str> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (at, character) in text.char_indices() {
        match character {
            '(' | '[' | '{' | '⟨' | '⟪' => depth += 1,
            ')' | ']' | '}' | '⟩' | '⟫' => depth = depth.saturating_sub(1),
            _ if depth > 0 || at < start => {}
            _ => {
                if let Some(separator) = separators.iter().find(|it| text[at..].starts_with(**it)) {
                    pieces.push(&text[start..at]);
                    start = at + separator.len();
                }
            }
        }
    }
    pieces.push(&text[start..]);
    pieces
}

#[cfg(test)]
mod tests {
    fn texts(states: [&str; 2]) -> [Vec<Vec<String>>; 2] {
        let slots = |panel: stepper::Panel| panel.slots.into_iter().map(|it| it.text).collect();
        super::side_by_side(states, &[]).map(|side| side.into_iter().map(slots).collect())
    }

    #[test]
    fn a_state_is_cut_at_its_own_punctuation_and_not_at_that_of_a_closure() {
        let [expected, actual] = texts(["AP | tt : ⟨RET, ff : tt⟩ | []", "AP | tt | []"]);
        assert_eq!(expected, [vec!["AP"], vec!["tt", "⟨RET, ff : tt⟩"], vec!["[]"]]);
        assert_eq!(actual, [["AP"], ["tt"], ["[]"]]);
        assert_eq!(texts(["⟨2, □ + 3 > ε⟩"; 2])[0], [vec!["2"], vec!["□ + 3", "ε"]]);
    }

    #[test]
    fn a_difference_in_the_brackets_is_not_lost() {
        assert_eq!(texts(["⟨2, ε⟩", "⟪2, ε⟫"]), [[["⟨2, ε⟩"]], [["⟪2, ε⟫"]]]);
    }
}
