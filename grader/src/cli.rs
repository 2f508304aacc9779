//! The command line.

use std::env;
use std::ffi::OsString;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::commands::bundle::on_gradescope;
use crate::commands::{
    self, audit, batch, bless, bundle, manual, rules, run, totals, verify, write_course,
    write_starter,
};
use crate::exit::{self, Outcome};
use crate::staff_programs::{LINKED_TOOL, run_edited_tool};

/// Grades submissions to a compilers course.
///
/// This program holds the solutions and the hidden cases, so it is for staff only.
#[derive(Parser)]
#[command(name = "grader", version, after_help = AFTER_HELP)]
struct Options {
    /// The course [default: the one at or above the current folder, else the built-in one]
    #[arg(long, global = true, value_name = "DIR")]
    course: Option<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "Examples:
  grader starter handout
  grader run Ada-Grace.tar.gz -a bvm
  grader batch download.zip --out results -a bvm

Exit codes:
  0  graded, whatever the score
  1  below --fail-under, or verify or audit found a fault
  2  wrong call, invalid course, or submission refused
  3  the grader itself failed, and some work has no grade";

#[derive(Subcommand)]
enum Command {
    /// Grade a submission
    #[command(after_help = "Examples:
  grader run Ada-Grace.tar.gz -a bvm --format html -o report.html
  grader run --program fd4=their/fd4 --case compiler-let")]
    Run(run::Options),
    /// Grade a class
    #[command(after_help = "Examples:
  grader batch download.zip --out results -a bvm --gradebook worksheet.csv
  grader batch --out results --marks marks.xlsx --marks-out-of 20
  grader batch submissions --out results -a bvm --slurm --sbatch=--time=30")]
    Batch(Box<batch::Options>),
    /// Add up a term's results, with weights
    #[command(after_help = "Example:\n  grader totals nand=20 pfx=30 bvm=50 -o term.csv")]
    Totals(totals::Options),
    /// Write the starter that students get
    #[command(
        after_help = "Example:\n  grader starter handout -a nand -a pfx\n  grader starter next -a pfx -a expr --solved pfx"
    )]
    Starter(write_starter::Options),
    /// Write the built-in course as a folder, for you to edit
    #[command(after_help = "Example:\n  grader course ours")]
    Course {
        /// A new or an empty folder
        dir: PathBuf,
    },
    /// Check the course: its suites, its reference and its starter
    #[command(after_help = "Example:\n  grader verify --course ours -a nand")]
    Verify(verify::Options),
    /// List the rules of the reference, and the cases that use each
    #[command(after_help = "Examples:\n  grader rules -a cek\n  grader rules --case 'pred'")]
    Rules(rules::Options),
    /// Fill in or update the expected outputs of cases from the reference
    #[command(after_help = "Example:\n  grader bless --case 'my new case'")]
    Bless(bless::Options),
    /// Check the suites against the catalogue of known mistakes
    #[command(after_help = "Example:\n  grader audit -a bvm --only my-new-mistake --record")]
    Audit(audit::Options),
    /// Pack the grader and the course for a hosted platform
    #[command(after_help = "Example:\n  grader bundle gradescope -a bvm --late-penalty 10")]
    Bundle(bundle::Options),
    #[command(hide = true)]
    OnGradescope(on_gradescope::Options),
    /// Run a staff tool
    #[command(after_help = commands::tools_help())]
    Tool {
        /// The tool's name, and then its arguments
        #[arg(required = true, allow_hyphen_values = true, value_name = "NAME ARGS")]
        words: Vec<OsString>,
    },
    /// Print the completions for a shell
    #[command(after_help = "Example:\n  grader completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  grader man pages")]
    Man {
        /// Write it here instead, with a page for each command
        dir: Option<PathBuf>,
    },
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    // A staff tool's panic must look like one, or it could pass for the student's fault.
    if env::args_os().nth(1).is_some_and(|word| word == LINKED_TOOL) {
        return commands::tool(env::args_os().skip(2).collect());
    }
    let Options { course, command } = Options::parse();
    if let Command::Tool { words } = command {
        return run_edited_tool(course.as_deref(), &words).unwrap_or_else(|| commands::tool(words));
    }
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| obey(course.as_deref(), &command)));
    exit::code(outcome.unwrap_or_else(|_| Err(anyhow::anyhow!("this is a bug; please report it"))))
}

fn obey(course: Option<&Path>, command: &Command) -> anyhow::Result<Outcome> {
    match command {
        Command::Run(options) => run::main(course, options),
        Command::Batch(options) => batch::main(course, options),
        Command::Totals(options) => totals::main(options),
        Command::Starter(options) => write_starter::main(course, options),
        Command::Course { dir } => write_course::main(dir),
        Command::Verify(options) => verify::main(course, options),
        Command::Rules(options) => rules::main(course, options),
        Command::Bless(options) => bless::main(course, options),
        Command::Audit(options) => audit::main(course, options),
        Command::Bundle(options) => bundle::main(course, options),
        Command::OnGradescope(options) => on_gradescope::main(course, options),
        Command::Completions { shell } => manual::completions(Options::command(), *shell),
        Command::Man { dir } => manual::man(Options::command(), dir.as_deref()),
        Command::Tool { .. } => anyhow::bail!("a tool runs in place of the grader"),
    }
}
