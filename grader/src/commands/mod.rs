//! One module for each command.

pub mod audit;
pub mod batch;
pub mod bless;
pub mod bundle;
pub mod manual;
pub mod run;
pub mod verify;
pub mod write_course;
pub mod write_starter;

use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::Result;
use engine::points::Points;
use engine::suite::Suite;

use crate::course::Course;
use crate::exit::{self, refusal};

/// `grader tool NAME ARGS…`
pub fn tool(words: Vec<OsString>) -> ExitCode {
    let name = words.first().map(|name| name.to_string_lossy().into_owned()).unwrap_or_default();
    match staff::TOOLS.iter().find(|tool| tool.name == name) {
        Some(tool) => (tool.main)(words),
        None => {
            let names: Vec<&str> = staff::TOOLS.iter().map(|tool| tool.name).collect();
            exit::code(Err(refusal!("there is no tool `{name}`; there are: {}", names.join(", "))))
        }
    }
}

/// The options that choose cases.
#[derive(clap::Args)]
pub struct Selection {
    /// Only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// Only the cases whose `assignment::group::name` holds this text (repeatable)
    #[arg(long = "case", visible_alias = "filter", value_name = "TEXT")]
    filters: Vec<String>,
}

impl Selection {
    /// The suites from which a case is chosen. Unless they are named, `is_default` picks them.
    fn suites<'c>(
        &self,
        course: &'c Course,
        is_default: impl Fn(&Suite) -> bool,
    ) -> Result<Vec<&'c Suite>> {
        let mut suites = course.select(&self.assignments)?;
        suites.retain(|suite| !self.assignments.is_empty() || is_default(suite));
        suites.retain(|suite| suite.matches(&self.filters));
        if suites.is_empty() {
            let filters = self.filters.join("` or `");
            return Err(refusal!("no case matches `{filters}`; give a part of a case's name"));
        }
        Ok(suites)
    }
}

/// Reads a percentage from the command line.
pub fn percent(text: &str) -> Result<Points, &'static str> {
    let number = text.trim_end_matches('%').parse().ok().filter(|number| *number <= 100.0);
    number.and_then(Points::from_decimal).ok_or("write a number from 0 to 100")
}
