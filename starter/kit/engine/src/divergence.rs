//! The states around the first one in which a machine's trace is wrong.

use serde::{Deserialize, Serialize};

use crate::harmless;

/// The right states that are kept before it.
const BEFORE: usize = 12;

/// The states that are kept from it on.
const FROM_THERE: usize = 3;

/// A state is cut off after so many bytes.
const STATE_BYTES: usize = 800;

/// A stretch of two traces. All of its text is [`harmless`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Divergence {
    /// How many states came before these.
    pub skipped: usize,
    /// The states that should have come.
    pub expected: Vec<String>,
    /// Those that did.
    pub actual: Vec<String>,
    /// The names of what stands between the bars in a state, where they are known.
    pub fields: Vec<String>,
}

impl Divergence {
    /// `None` if there is no trace, or no difference in as much of a state as is kept.
    pub fn between(expected: &[&str], actual: &str) -> Option<Divergence> {
        let same = expected.iter().zip(actual.lines()).take_while(|(a, b)| *a == b).count();
        let skipped = same.saturating_sub(BEFORE);
        let kept = |lines: &mut dyn Iterator<Item = &str>| -> Vec<String> {
            lines.take(same + FROM_THERE).skip(skipped).map(shown).collect()
        };
        let (expected, actual) = (kept(&mut expected.iter().copied()), kept(&mut actual.lines()));
        let is_visible = expected.get(same - skipped) != actual.get(same - skipped);
        (is_visible && !actual.is_empty()).then_some(Divergence {
            skipped,
            expected,
            actual,
            fields: Vec::new(),
        })
    }
}

fn shown(state: &str) -> String {
    let start = &state[..state.floor_char_boundary(STATE_BYTES)];
    harmless::line(start.as_bytes()) + if start.len() < state.len() { "…" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::Divergence;

    #[test]
    fn only_the_states_near_the_first_wrong_one_are_kept() {
        let right: Vec<String> = (0..100).map(|n| n.to_string()).collect();
        let right: Vec<&str> = right.iter().map(String::as_str).collect();
        let found = Divergence::between(&right, &(right[..50].join("\n") + "\n\x1b[2J")).unwrap();
        assert_eq!((found.skipped, found.expected.len(), found.actual.len()), (38, 15, 13));
        assert_eq!([&found.expected[12], &found.actual[12]], ["50", "\\u{1b}[2J"]);
        assert_eq!(Divergence::between(&right, &right.join("\r\n")), None);
        assert_eq!(Divergence::between(&right, ""), None);
    }
}
