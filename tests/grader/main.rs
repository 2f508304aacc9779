//! The `grader` command, from the outside.

mod accounts;
mod builds;
mod containment;
mod course_tools;
mod intake;
mod reports;
mod submissions;
mod suites;
mod support;
mod verdicts;
