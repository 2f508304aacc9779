//! Comparing an output with the expected one, and showing how they differ.

use similar::{Algorithm, ChangeTag, capture_diff_slices, group_diff_ops};

use crate::harmless;

/// Equal lines shown around a change.
const CONTEXT: usize = 2;

/// Lines of each side that are compared, from the first difference on.
const WINDOW: usize = 100;

/// How much of a long line is shown before the place where it differs.
const LEAD: usize = 40;

/// Lines of a diff that are shown.
const SHOWN: usize = 16;

/// The lines of an output. Line ends and a missing last newline make no difference to them.
fn lines(output: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    output.split_inclusive(|&byte| byte == b'\n').map(|line| match line {
        [text @ .., b'\r', b'\n'] | [text @ .., b'\n'] | text => text,
    })
}

/// `None` if the outputs agree. Otherwise a short diff: `-` starts a line that is missing, and
/// `+` one that should not be there.
pub fn compare(expected: &[u8], actual: &[u8]) -> Option<String> {
    let (expected, actual) = (lines(expected), lines(actual));
    let same = expected.clone().zip(actual.clone()).take_while(|(a, b)| a == b).count();
    let (wanted, found) = (expected.clone().nth(same), actual.clone().nth(same));
    wanted.or(found)?;

    let skipped = same.saturating_sub(CONTEXT);
    let start = wanted.zip(found).map_or(0, |(wanted, found)| first_shown(wanted, found));
    let (old, new) = (window(expected, skipped, start), window(actual, skipped, start));
    let diff = capture_diff_slices(Algorithm::Myers, &old, &new);
    let mut shown = Vec::new();
    for hunk in group_diff_ops(diff, CONTEXT) {
        let first_line = skipped + hunk[0].old_range().start;
        if first_line > 0 {
            shown.push(format!("@ line {}", first_line + 1));
        }
        for change in hunk.iter().flat_map(|op| op.iter_changes(&old, &new)) {
            let text =
                if change.value_ref().is_empty() { "(an empty line)" } else { change.value_ref() };
            shown.push(match change.tag() {
                ChangeTag::Equal => format!("  {text}"),
                ChangeTag::Delete => format!("- {text}"),
                ChangeTag::Insert => format!("+ {text}"),
            });
        }
    }
    if shown.len() > SHOWN {
        shown.truncate(SHOWN);
        shown.push("…".to_owned());
    }
    shown.extend(wanted.zip(found).and_then(|(wanted, found)| pinpoint(same + 1, wanted, found)));
    Some(shown.join("\n"))
}

/// The byte from which lines are shown, so that the place where these two differ is in view.
fn first_shown(wanted: &[u8], found: &[u8]) -> usize {
    let same = wanted.iter().zip(found).take_while(|(a, b)| a == b).count();
    let is_in_view = harmless::line(&wanted[..same]).chars().count() < harmless::LINE_WIDTH - LEAD;
    if is_in_view { 0 } else { same.saturating_sub(LEAD) }
}

fn window<'a>(lines: impl Iterator<Item = &'a [u8]>, skipped: usize, start: usize) -> Vec<String> {
    let show = |line: &[u8]| match line.get(start..) {
        Some(rest) if start > 0 => {
            let whole = rest.iter().position(|byte| byte & 0xC0 != 0x80).unwrap_or(rest.len());
            format!("…{}", mark_trailing_spaces(&rest[whole..]))
        }
        _ => mark_trailing_spaces(line),
    };
    lines.skip(skipped).take(WINDOW).map(show).collect()
}

fn mark_trailing_spaces(line: &[u8]) -> String {
    let shown = harmless::short_line(line);
    let text = shown.trim_end_matches(' ');
    format!("{text}{}", "␣".repeat(shown.len() - text.len()))
}

/// Names the first character that differs, where the eye could miss it: it is not plain ASCII,
/// or lies far along its line.
fn pinpoint(line: usize, wanted: &[u8], found: &[u8]) -> Option<String> {
    let (wanted, found) = (String::from_utf8_lossy(wanted), String::from_utf8_lossy(found));
    let same = wanted.chars().zip(found.chars()).take_while(|(a, b)| a == b).count();
    let (wanted, found) = (wanted.chars().nth(same), found.chars().nth(same));
    let plain = [wanted, found].into_iter().flatten().all(|c| c.is_ascii_graphic());
    let name = |character: Option<char>| match character {
        Some(c) => format!("{c:?} (U+{:04X})", u32::from(c)),
        None => "the end of the line".to_owned(),
    };
    (!plain || same >= harmless::LINE_WIDTH / 2).then(|| {
        format!(
            "@ line {line}, column {}: expected {}, found {}",
            same + 1,
            name(wanted),
            name(found)
        )
    })
}
