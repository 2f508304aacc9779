//! `grader batch`

mod adjustments;
mod browser;
pub mod class;
mod everywhere;
mod people;
mod random;
mod reruns;

use crate::support::{Desk, Run};

const SHOUT: &str = "tests/fixtures/course/reference/shout";

/// A solution of `shout` that gets 100.
fn good() -> Vec<u8> {
    class::packed(SHOUT, |_, text| text)
}

/// One that gets 0.
fn flawed() -> Vec<u8> {
    class::packed(SHOUT, |_, text| text.replace("to_uppercase", "to_lowercase"))
}

/// Grades `class` into `out`.
fn batch(desk: &Desk, options: &[&str]) -> Run {
    desk.grader(&[&["batch", "class", "--out", "out"], options].concat())
}

fn grades(desk: &Desk, columns: &[&str]) -> Vec<String> {
    class::columns(desk, "out/grades.csv", columns)
}
