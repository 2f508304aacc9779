//! The `grader` command, from the outside.

mod accounts;
mod builds;
mod bvm;
mod containment;
mod course_tools;
mod intake;
mod reports;
mod suites;
mod support;
mod verdicts;
