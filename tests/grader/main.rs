//! The `grader` command, from the outside.

mod builds;
mod bvm;
mod course_tools;
mod intake;
mod reports;
mod suites;
mod support;
mod verdicts;
