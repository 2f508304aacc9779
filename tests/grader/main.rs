//! The `grader` command, from the outside.

mod accounts;
mod adoption;
mod audit;
mod batch;
mod builds;
mod containment;
mod course_tools;
mod formats;
mod generated;
mod hosted;
mod intake;
mod memory;
mod reports;
mod submissions;
mod suites;
mod support;
mod verdicts;
