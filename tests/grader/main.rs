//! The `grader` command, from the outside.

mod accounts;
mod adoption;
mod audit;
mod batch;
mod builds;
mod classroom50;
mod containment;
mod course_tools;
mod families;
mod formats;
mod generated;
mod home;
mod hosted;
mod intake;
mod memory;
mod released;
mod reports;
mod student;
mod submissions;
mod suites;
mod support;
mod suspects;
mod timing;
mod update;
mod verdicts;
mod workspaces;
