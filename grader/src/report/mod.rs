//! Report: the only stage that prints a grade.

pub mod html;
pub mod json;
mod junit;
mod markdown;
pub mod platforms;

use std::io::{self, Write};

use engine::report::{BOLD, DIM, Detail, YELLOW};

use crate::grade::Grade;

/// A form of the report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For people
    Text,
    /// For programs
    Json,
    /// One page that needs no other file
    Html,
    /// JUnit XML, for any CI
    Junit,
    /// For a job summary or a comment
    Markdown,
    /// Gradescope's results.json
    Gradescope,
    /// The text, and then Autolab's line of scores
    Autolab,
}

/// Writes `grade`. With `verbose`, the text has every failure in full, as the JSON always has.
pub fn write(out: &mut dyn Write, grade: &Grade, format: Format, verbose: bool) -> io::Result<()> {
    match format {
        Format::Text => text(out, grade, verbose),
        Format::Json => {
            writeln!(out, "{}", serde_json::to_string_pretty(&json::Report::from(grade))?)
        }
        Format::Html => writeln!(out, "{}", html::report("Report", grade)),
        Format::Junit => writeln!(out, "{}", junit::report(grade)),
        Format::Markdown => out.write_all(markdown::report(grade, verbose).as_bytes()),
        Format::Gradescope => writeln!(out, "{:#}", platforms::gradescope(grade)),
        Format::Autolab => {
            text(out, grade, verbose)?;
            writeln!(out, "{}", platforms::autolab(grade))
        }
    }
}

/// What `write` writes, without colours.
pub fn plain(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> String {
    let mut text = Vec::new();
    // Writing to memory does not fail.
    let _ = write(&mut text);
    anstream::adapter::strip_str(&String::from_utf8_lossy(&text)).to_string()
}

fn text(out: &mut dyn Write, grade: &Grade, verbose: bool) -> io::Result<()> {
    for graded in &grade.assignments {
        engine::report::write(
            out,
            &graded.result,
            Detail { points: true, every_failure: verbose },
        )?;
        if let Some(explored) = &graded.explored {
            engine::report::write(out, explored, Detail { points: false, every_failure: false })?;
        }
    }
    summary(out, grade)
}

/// The warnings, and how the score comes about.
fn summary(out: &mut dyn Write, grade: &Grade) -> io::Result<()> {
    for warning in &grade.warnings {
        writeln!(out, "{YELLOW}warning:{YELLOW:#} {warning}")?;
    }
    match grade.protections.as_slice() {
        [] => writeln!(out, "{YELLOW}Sandbox: none{YELLOW:#}")?,
        protections => writeln!(out, "{DIM}Sandbox: {}{DIM:#}", protections.join(", "))?,
    }
    if grade.assignments.len() + grade.adjustments.len() > 1 {
        for result in grade.results() {
            writeln!(out, "{:>8}: {}/{}", result.name, result.score(), result.max_score())?;
        }
    }
    for adjustment in &grade.adjustments {
        writeln!(out, "{:>8}: {}", adjustment.amount(), adjustment.reason)?;
    }
    writeln!(out, "{BOLD}Score: {}/{}{BOLD:#}", grade.score(), grade.max_score())
}
