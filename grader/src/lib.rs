//! `grader`: builds a submission, runs the course's suites on it, and gives a grade.
//!
//! A submission flows one way: [`intake`], [`build`], the cases of [`engine`], [`report`]. Stages
//! hand on plain data, and only reporters print. This is a library only so that it can be fuzzed.

mod batch;
mod budget;
mod build;
mod cli;
mod commands;
mod course;
mod exit;
#[doc(hidden)]
pub mod fuzzing;
mod generated;
mod grade;
mod intake;
mod manifest;
mod mistakes;
mod pattern;
mod pipeline;
mod practice;
mod progress;
mod report;
mod rules;
mod sandbox;
mod scratch;
mod staff_programs;
mod starter;
mod time;

pub use cli::main;
use submission::files;
