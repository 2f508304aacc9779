//! One assignment's result for a terminal. Colours are always written; the stream that the caller
//! hands in removes them where they do not belong.

mod failures;

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

pub use self::failures::{write_failure, write_failures};
use crate::points::Points;
use crate::practice::SUFFIX;
use crate::results::{AssignmentResult, GroupResult, Verdict};

/// For headings.
pub const BOLD: Style = Style::new().bold();
/// For what passed.
pub const GREEN: Style = AnsiColor::Green.on_default();
/// For what failed.
pub const RED: Style = AnsiColor::Red.on_default();
/// For warnings and hints.
pub const YELLOW: Style = AnsiColor::Yellow.on_default();
/// For what matters less.
pub const DIM: Style = Style::new().dimmed();

/// What a report holds.
#[derive(Clone, Copy, Debug)]
pub struct Detail {
    /// Points beside each group.
    pub points: bool,
    /// Every failure in full, and not just the most useful ones.
    pub every_failure: bool,
}

/// Writes a line for each group, and then the failures.
pub fn write(out: &mut dyn Write, result: &AssignmentResult, detail: Detail) -> io::Result<()> {
    writeln!(out, "{BOLD}{}: {}{BOLD:#}", result.name, result.title)?;
    if let Some(error) = &result.build_error {
        writeln!(out, "{RED}✗ build failed,{RED:#} so no case ran")?;
        failures::field(out, "cause", error, |_| Style::new())?;
        return writeln!(out);
    }
    let width = result.groups.iter().map(|group| group.name.chars().count()).max().unwrap_or(0);
    for group in &result.groups {
        let (mark, style) = match (group.is_complete(), &group.blocked_by) {
            (true, _) => ('✓', GREEN),
            (false, None) => ('✗', RED),
            (false, Some(_)) => ('·', DIM),
        };
        let cases = format!("{}/{}", group.passed(), group.cases.len());
        write!(out, "  {style}{mark}{style:#} {:width$} {cases:>7} cases", group.name)?;
        let is_practice = group.name.ends_with(SUFFIX) && group.max_score == Points::default();
        if detail.points && !is_practice {
            write!(out, " {:>8} points", format!("{}/{}", group.score(), group.max_score))?;
        }
        match trouble(group) {
            Some(note) => writeln!(out, "  {DIM}{note}{DIM:#}")?,
            None => writeln!(out)?,
        }
    }
    writeln!(out)?;
    for (sentence, lines) in result.pointers() {
        writeln!(out, "{YELLOW}{BOLD}→ {sentence}{BOLD:#}")?;
        lines.lines().try_for_each(|line| writeln!(out, "    {line}"))?;
        writeln!(out)?;
    }
    write_failures(out, result, detail.every_failure)
}

/// Writes what the student's program wrote to standard error in the cases that passed.
pub fn write_messages(out: &mut dyn Write, result: &AssignmentResult) -> io::Result<()> {
    for (group, case) in result.cases().filter(|(_, case)| !case.messages.is_empty()) {
        writeln!(out, "{GREEN}✓ passed:{GREEN:#} {BOLD}{}::{}{BOLD:#}", group.name, case.name)?;
        failures::field(out, "stderr", &case.messages, |_| Style::new())?;
        writeln!(out)?;
    }
    Ok(())
}

/// The verdicts of a group that did not pass, in a few words.
pub fn trouble(group: &GroupResult) -> Option<String> {
    if let Some(needed) = &group.blocked_by {
        return Some(format!("skipped until {needed} passes"));
    }
    let mut verdicts: Vec<String> = Vec::new();
    for case in group.cases.iter().filter(|case| case.verdict != Verdict::Passed) {
        if !verdicts.contains(&case.outcome()) {
            verdicts.push(case.outcome());
        }
    }
    (!verdicts.is_empty()).then(|| verdicts.join(", "))
}
