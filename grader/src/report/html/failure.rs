//! One failed case, with the outputs side by side.

use engine::results::{CaseResult, Feedback};
use maud::{Markup, html};

use super::prose::prose;
use super::steps;

/// A row of a side-by-side diff.
#[derive(Debug, PartialEq)]
enum Row<'d> {
    Same(&'d str),
    /// What was expected, and what came.
    Changed(Option<&'d str>, Option<&'d str>),
    Note(&'d str),
}

pub fn view(case: &CaseResult, feedback: &Feedback, is_open: bool) -> Markup {
    html! {
        details.failure open[is_open] {
            summary { span.failed { (case.outcome()) } " " (case.name) }
            dl {
                dt { "cause" } dd { (prose(&feedback.cause)) }
                dt { (feedback.file) } dd { pre { (feedback.input) } }
                dt { "ran" } dd { pre { (feedback.commands.join("\n")) } }
                @if let Some(divergence) = &feedback.divergence { dt { "steps" } dd { (steps::view(divergence)) } }
                @if let Some(diff) = &feedback.diff { dt { "output" } dd { (side_by_side(diff)) } }
                @if !feedback.stderr.is_empty() { dt { "stderr" } dd { pre { (feedback.stderr) } } }
                @if let Some(hint) = &feedback.hint { dt { "hint" } dd.hint { "About this case: " (prose(hint)) } }
                @if let Some(shrunk) = &feedback.shrunk {
                    dt { "shrunk" } dd { "from " (shrunk.from_nodes) " syntax nodes to " (shrunk.nodes) }
                    dt { "repeat" } dd { (feedback.repeat) pre { (shrunk.case) } }
                } @else {
                    dt { "repeat" } dd { pre { (feedback.repeat) } }
                }
            }
        }
    }
}

fn side_by_side(diff: &str) -> Markup {
    html! {
        table.diff {
            tr { th { "expected" } th { "actual" } }
            @for row in rows(diff) {
                tr {
                    @match row {
                        Row::Same(line) => { td { (line) } td { (line) } }
                        Row::Changed(expected, actual) => {
                            td.missing[expected.is_some()] { (expected.unwrap_or_default()) }
                            td.extra[actual.is_some()] { (actual.unwrap_or_default()) }
                        }
                        Row::Note(note) => td colspan="2" { small { (note) } }
                    }
                }
            }
        }
    }
}

/// Puts each run of `+` lines beside the run of `-` lines before it.
fn rows(diff: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    for line in diff.lines() {
        let unpaired =
            rows.iter().rev().take_while(|row| matches!(row, Row::Changed(_, None))).count();
        let first_free = rows.len() - unpaired;
        match (line.split_at_checked(2), rows.get_mut(first_free)) {
            (Some(("+ ", text)), Some(Row::Changed(_, free))) => *free = Some(text),
            (Some(("+ ", text)), _) => rows.push(Row::Changed(None, Some(text))),
            (Some(("- ", text)), _) => rows.push(Row::Changed(Some(text), None)),
            (Some(("  ", text)), _) => rows.push(Row::Same(text)),
            _ => rows.push(Row::Note(line.trim_start_matches("@ "))),
        }
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::Row::*;

    #[test]
    fn changed_lines_stand_side_by_side() {
        let expected = [
            Note("line 3"),
            Changed(Some("a"), Some("c")),
            Changed(Some("b"), None),
            Same("- d"),
            Changed(Some("e"), Some("f")),
            Changed(None, Some("g")),
        ];
        assert_eq!(super::rows("@ line 3\n- a\n- b\n+ c\n  - d\n- e\n+ f\n+ g"), expected);
    }
}
