//! The `grader` command, from the outside.

mod accounts;
mod audit;
mod builds;
mod containment;
mod course_tools;
mod generated;
mod intake;
mod reports;
mod submissions;
mod suites;
mod support;
mod verdicts;
