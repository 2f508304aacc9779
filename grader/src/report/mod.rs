//! Report: the only stage that prints a grade.

mod json;
mod progress;

use std::io::{self, Write};

use engine::report::{BOLD, DIM, Detail, YELLOW};
pub use progress::Progress;

use crate::grading::Grade;

/// A form of the report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For people
    Text,
    /// For programs
    Json,
}

/// Writes `grade`. With `verbose`, the text has every failure in full, as the JSON always has.
pub fn write(out: &mut dyn Write, grade: &Grade, format: Format, verbose: bool) -> io::Result<()> {
    match format {
        Format::Text => text(out, grade, verbose),
        Format::Json => json::write(out, grade),
    }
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
    for warning in &grade.warnings {
        writeln!(out, "{YELLOW}warning:{YELLOW:#} {warning}")?;
    }
    match grade.protections.as_slice() {
        [] => writeln!(out, "{YELLOW}Sandbox: none{YELLOW:#}")?,
        protections => writeln!(out, "{DIM}Sandbox: {}{DIM:#}", protections.join(", "))?,
    }
    if let assignments @ [_, _, ..] = grade.assignments.as_slice() {
        for result in assignments.iter().map(|graded| &graded.result) {
            writeln!(out, "{:>8}: {}/{}", result.name, result.score(), result.max_score())?;
        }
    }
    writeln!(out, "{BOLD}Score: {}/{}{BOLD:#}", grade.score(), grade.max_score())
}
