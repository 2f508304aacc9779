//! One module for each command.

pub mod audit;
pub mod batch;
pub mod bless;
pub mod bundle;
pub mod manual;
pub mod rules;
pub mod run;
mod selection;
pub mod totals;
pub mod verify;
pub mod write_course;
pub mod write_starter;

use std::ffi::OsString;
use std::process::ExitCode;

use crate::exit::{self, refusal};

/// The end of `grader tool --help`.
pub fn tools_help() -> String {
    let names: String = staff::TOOLS.iter().map(|tool| format!("  {}\n", tool.name)).collect();
    format!(
        "Tools:\n{names}\nExamples:\n  grader tool fd4 --eval try.fd4\n  grader tool fd4 --help"
    )
}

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
