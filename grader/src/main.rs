//! `grader`: builds a submission, runs the course's suites on it, and gives a grade.
//!
//! A submission flows one way: [`intake`], [`build`], the cases of [`engine`], [`report`]. Stages
//! hand on plain data, and only reporters print.

mod batch;
mod build;
mod commands;
mod course;
mod exit;
mod files;
mod generated;
mod grade;
mod grading;
mod intake;
mod mistakes;
mod report;
mod sandbox;
mod scratch;
mod starter;

use std::ffi::OsString;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use commands::{audit, bless, bundle, run, verify, write_starter};

/// Grades submissions to a compilers course.
///
/// This program holds the solutions and the hidden cases, so it is for staff only.
#[derive(Parser)]
#[command(version, after_help = EXIT_CODES)]
struct Options {
    /// The course [default: the one at or above the current folder, else the built-in one]
    #[arg(long, global = true, value_name = "DIR")]
    course: Option<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

const EXIT_CODES: &str = "Exit codes:
  0  graded, whatever the score
  1  below --fail-under, or verify or audit found a fault
  2  wrong call, invalid course, or submission refused
  3  the grader itself failed, and some work has no grade";

#[derive(Subcommand)]
enum Command {
    /// Grade a submission
    Run(run::Options),
    /// Grade a class
    Batch(Box<commands::batch::Options>),
    /// Pack the grader and the course for a hosted platform
    Bundle(bundle::Options),
    #[command(hide = true)]
    OnGradescope(bundle::on_gradescope::Options),
    /// Check the course: its suites, its reference and its starter
    Verify(sandbox::Options),
    /// Check the suites against the catalogue of known mistakes
    Audit(audit::Options),
    /// Write the starter that students get
    Starter {
        /// An empty folder, or the course's own starter/
        dir: PathBuf,
    },
    /// Fill in or update the expected outputs of cases from the reference
    Bless(bless::Options),
    /// Run a staff tool, as in `grader tool fd4 --help`
    Tool {
        /// The tool's name, and then its arguments
        #[arg(required = true, allow_hyphen_values = true, value_name = "NAME ARGS")]
        words: Vec<OsString>,
    },
}

fn main() -> ExitCode {
    let Options { course, command } = Options::parse();
    let course = course.as_deref();
    let work: Box<dyn FnOnce() -> _> = match command {
        Command::Run(options) => Box::new(move || run::main(course, &options)),
        Command::Batch(options) => Box::new(move || commands::batch::main(course, &options)),
        Command::Bundle(options) => Box::new(move || bundle::main(course, &options)),
        Command::OnGradescope(options) => {
            Box::new(move || bundle::on_gradescope::main(course, &options))
        }
        Command::Verify(options) => Box::new(move || verify::main(course, &options)),
        Command::Audit(options) => Box::new(move || audit::main(course, &options)),
        Command::Starter { dir } => Box::new(move || write_starter::main(course, &dir)),
        Command::Bless(options) => Box::new(move || bless::main(course, &options)),
        // A staff tool's panic must look like one, or it could pass for the student's fault.
        Command::Tool { words } => return commands::tool(words),
    };
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    exit::code(outcome.unwrap_or_else(|_| Err(anyhow::anyhow!("this is a bug; please report it"))))
}
