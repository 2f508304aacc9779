//! Choosing the failures that are worth a student's attention, and showing them.

use std::collections::HashSet;
use std::io::{self, Write};

use anstyle::Style;

use super::{BOLD, DIM, GREEN, RED, YELLOW};
use crate::results::{AssignmentResult, CaseResult, Feedback, GroupResult, Shrunk, Verdict};

/// Failures shown in full.
const IN_FULL: usize = 3;

/// Further failures that are named.
const NAMED: usize = 10;

type Failure<'a> = (&'a GroupResult, &'a CaseResult);

/// Writes the most useful failures in full, or `every` one, and names the others.
pub fn write_failures(
    out: &mut dyn Write,
    result: &AssignmentResult,
    every: bool,
) -> io::Result<()> {
    let mut causes = HashSet::new();
    let mut in_full = 0;
    let mut others = Vec::new();
    for failure @ (group, case) in most_useful_first(result) {
        let is_new = causes.insert(cause_of(failure));
        match &case.feedback {
            Some(feedback) if every || feedback.shrunk.is_some() || is_new && in_full < IN_FULL => {
                in_full += 1;
                write_failure(out, group, case, feedback)?;
            }
            // The table of groups already says what is not written, and counts the random programs.
            _ if (case.verdict == Verdict::NotWritten || case.generated) && !every => {}
            _ => others.push(failure),
        }
    }
    if others.is_empty() {
        return Ok(());
    }
    let shown_causes = causes.iter().filter(|(_, detail)| detail.is_some()).count();
    if shown_causes == 1 && others.len() > NAMED && !every {
        return writeln!(
            out,
            "{} more cases fail, most likely for the same reason.\n",
            others.len()
        );
    }
    writeln!(out, "{BOLD}{}{BOLD:#}", if in_full == 0 { "Failed" } else { "Also failed" })?;
    let named = if every { others.len() } else { NAMED.min(others.len()) };
    for (group, case) in &others[..named] {
        let hidden = if case.hidden { " (hidden)" } else { "" };
        let (verdict, group) = (case.outcome(), &group.name);
        writeln!(out, "  {RED}{verdict:12}{RED:#} {group}::{}{DIM}{hidden}{DIM:#}", case.name)?;
    }
    if named < others.len() {
        writeln!(out, "  and {} more", others.len() - named)?;
    }
    writeln!(out)
}

/// What can be shown comes before what cannot, a bug before work that is not begun, an early
/// task before those that build on it, and a short input before a long one.
fn most_useful_first(result: &AssignmentResult) -> Vec<Failure<'_>> {
    let ran_and_failed =
        |(_, case): &Failure| !matches!(case.verdict, Verdict::Passed | Verdict::Skipped);
    let mut failures: Vec<Failure> = result.cases().filter(ran_and_failed).collect();
    failures.sort_by_key(|(group, case)| {
        let task = result.groups.iter().position(|other| other.name == group.name);
        let length = case.feedback.as_ref().map(|feedback| feedback.input.len());
        let is_unwritten = case.verdict == Verdict::NotWritten;
        (length.is_none(), is_unwritten, case.cut_short.is_some(), task, length)
    });
    failures
}

/// Failures for which this is equal probably come from one bug, so one of them is enough.
fn cause_of((group, case): Failure) -> (Verdict, Option<String>) {
    let detail = case.feedback.as_ref().map(|feedback| match case.verdict {
        Verdict::WrongOutput if feedback.cause.ends_with("something else") => group.name.clone(),
        // Numbers are addresses, lines and thread ids, which differ from case to case.
        Verdict::Crashed | Verdict::WrongExit => feedback.stderr.replace(char::is_numeric, ""),
        _ => String::new(),
    });
    (case.verdict, detail)
}

/// Writes one failure in full.
pub fn write_failure(
    out: &mut dyn Write,
    group: &GroupResult,
    case: &CaseResult,
    feedback: &Feedback,
) -> io::Result<()> {
    writeln!(out, "{RED}✗ {}:{RED:#} {BOLD}{}::{}{BOLD:#}", case.outcome(), group.name, case.name)?;
    let plain = |_: &str| Style::new();
    field(out, "cause", &feedback.cause, plain)?;
    field(out, &feedback.file, &feedback.input, plain)?;
    field(out, "ran", &feedback.commands.join("\n"), plain)?;
    if let Some(diff) = &feedback.diff {
        field(out, "diff", "(- expected, + actual)", |_| DIM)?;
        field(out, "", diff, |line| match line.chars().next() {
            Some('-') => GREEN,
            Some('+') => RED,
            _ => DIM,
        })?;
    }
    field(out, "stderr", &feedback.stderr, plain)?;
    let hint = feedback.hint.as_ref().map(|hint| format!("About this case: {hint}"));
    field(out, "hint", &hint.unwrap_or_default(), |_| YELLOW)?;
    if let Some(Shrunk { from_nodes, nodes, case }) = &feedback.shrunk {
        field(out, "shrunk", &format!("from {from_nodes} syntax nodes to {nodes}"), plain)?;
        field(out, "repeat", &feedback.repeat, plain)?;
        return writeln!(out, "\n{case}");
    }
    field(out, "repeat", &feedback.repeat, plain)?;
    writeln!(out)
}

/// Every line stands behind a bar, so that nothing a program prints can pose as the report.
pub fn field(
    out: &mut dyn Write,
    mut label: &str,
    text: &str,
    style_of: impl Fn(&str) -> Style,
) -> io::Result<()> {
    for line in text.lines() {
        let style = style_of(line);
        writeln!(out, "{DIM}{label:>10} │{DIM:#} {style}{line}{style:#}")?;
        label = "";
    }
    Ok(())
}
