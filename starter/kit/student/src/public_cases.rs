//! `cargo test`: the public cases, on the grader's own engine.

use std::collections::BTreeSet;
use std::io::Write;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use engine::report::{self, DIM, Detail, GREEN, RED, YELLOW};
use engine::results::{AssignmentResult, Verdict};
use engine::schedule::{Outcome, default_jobs};
use engine::suite::{Case, Group, Suite};
use submission::intake::Submission;
use submission::starter::Starter;

use crate::cases::{self, Request};
use crate::tools::Tools;
use crate::{own_tests, workspace};

/// Runs the public cases. Cargo hands the same arguments to every test program, so these are
/// the flags of Rust's own.
#[derive(Parser)]
#[command(name = "cargo test", bin_name = "cargo test --")]
struct Options {
    /// Run only the cases whose `assignment::group::name` holds one of these
    filters: Vec<String>,
    /// Match the filters against the whole of that
    #[arg(long)]
    exact: bool,
    /// Leave out the cases that match this
    #[arg(long, value_name = "FILTER")]
    skip: Vec<String>,
    /// Also run cases that need the course's tools, with yours in their place
    #[arg(long)]
    include_ignored: bool,
    /// Run only those
    #[arg(long)]
    ignored: bool,
    /// List the cases, and run none
    #[arg(long)]
    list: bool,
    /// Show every failure in full
    #[arg(long, aliases = ["nocapture", "no-capture"])]
    show_output: bool,
    /// How many cases run at once
    #[arg(long, value_name = "N")]
    test_threads: Option<NonZeroUsize>,
    #[arg(short, long, hide = true)]
    quiet: bool,
    #[arg(long, hide = true)]
    color: Option<String>,
    #[arg(long, hide = true)]
    format: Option<String>,
}

impl Options {
    /// Whether the filters could be meant for the assignment `name`.
    fn may_choose(&self, name: &str) -> bool {
        let names_another = |filter: &String| {
            filter.split_once("::").is_some_and(|(first, _)| !name.ends_with(first))
        };
        self.filters.is_empty() || !self.filters.iter().all(names_another)
    }

    fn matches(&self, case: &Case) -> bool {
        let wanted = match self.exact && !self.filters.is_empty() {
            true => self.filters.contains(&case.id),
            false => case.matches(&self.filters),
        };
        let skipped = !self.skip.is_empty() && case.matches(&self.skip);
        wanted && !skipped && (case.needs_reference() || !self.ignored)
    }
}

/// The `main` of the test program.
pub fn main() -> ExitCode {
    match run(Options::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            let message = format!("{error:#}");
            eprintln!("error: {}", message.trim_start_matches("error: "));
            ExitCode::from(2)
        }
    }
}

/// Whether every case and test that ran passed.
fn run(mut options: Options) -> Result<bool> {
    let mut suites = workspace::suites(|name| options.may_choose(name))?;
    let matching: Vec<&Case> =
        suites.iter().flat_map(Suite::cases).filter(|case| options.matches(case)).collect();
    // Whoever asks for nothing but ignored cases wants them run.
    options.include_ignored |=
        options.ignored || matching.iter().all(|case| case.needs_reference());
    let mut out = anstream::stdout();
    if options.list {
        matching.iter().try_for_each(|case| writeln!(out, "{}: test", case.id))?;
        return Ok(true);
    }
    suites.retain(|suite| suite.cases().any(|case| options.matches(case)));
    let starter = workspace::original()?;
    let submission = workspace::submission(&mut workspace::listing()?, &starter)?;
    let mut failed_crates = Vec::new();
    for (name, crate_files) in &submission.crates {
        let is_chosen = |suite: &Suite| suite.crate_name == *name;
        let is_chosen =
            suites.is_empty() || options.filters.is_empty() || suites.iter().any(is_chosen);
        if is_chosen && own_tests::are_in(crate_files) && !own_tests::run(name)? {
            failed_crates.push(name.as_str());
        }
    }
    if suites.is_empty() {
        // The filter may be meant for a test of the student's own, so this is no failure.
        writeln!(
            out,
            "\n{YELLOW}No public case matches.{YELLOW:#} `cargo test -- --list` lists them.\n"
        )?;
    }
    let passed =
        suites.is_empty() || run_suites(&mut out, &suites, &options, &starter, &submission)?;
    if !failed_crates.is_empty() {
        writeln!(
            out,
            "{RED}Your own tests in {} fail:{RED:#} see above.\n",
            failed_crates.join(" and ")
        )?;
    }
    Ok(passed && failed_crates.is_empty())
}

fn run_suites(
    out: &mut dyn Write,
    suites: &[Suite],
    options: &Options,
    starter: &Starter,
    submission: &Submission,
) -> Result<bool> {
    engine::interrupt::watch()?;
    let mut tools = Tools::new(starter, submission)?;
    let request = Request {
        matches: &|case| options.matches(case),
        stand_in: options.include_ignored,
        jobs: options.test_threads.unwrap_or_else(default_jobs),
    };
    let (mut verdicts, mut all_build) = (Vec::new(), true);
    let mut warnings = BTreeSet::from_iter(submission.warnings.clone());
    writeln!(out)?;
    for suite in suites {
        let Outcome { result, warnings: new } = cases::run(suite, &request, &mut tools)?;
        if !result.groups.is_empty() || result.build_error.is_some() {
            report::write(
                out,
                &result,
                Detail { points: false, every_failure: options.show_output },
            )?;
        }
        all_build &= result.build_error.is_none();
        if result.build_error.is_none() {
            list_ignored(out, suite, options, &result)?;
        }
        verdicts.extend(result.cases().map(|(_, case)| case.verdict));
        warnings.extend(new);
    }
    for warning in warnings {
        writeln!(out, "{YELLOW}warning:{YELLOW:#} {warning}")?;
    }
    let matching =
        suites.iter().flat_map(Suite::cases).filter(|case| options.matches(case)).count();
    let passed = verdicts.iter().filter(|&&verdict| verdict == Verdict::Passed).count();
    let (failed, ignored) = (verdicts.len() - passed, matching - verdicts.len());
    let is_ok = failed == 0 && all_build;
    let (style, word) = if is_ok { (GREEN, "ok") } else { (RED, "FAILED") };
    let counts = format!("{passed} passed; {failed} failed; {ignored} ignored");
    writeln!(out, "test result: {style}{word}{style:#}. {counts}\n")?;
    Ok(is_ok)
}

fn list_ignored(
    out: &mut dyn Write,
    suite: &Suite,
    options: &Options,
    result: &AssignmentResult,
) -> Result<()> {
    let has_ignored = |group: &&Group| {
        let ran = result.cases().filter(|(found, _)| found.name == group.name).count();
        ran < group.cases.iter().filter(|case| options.matches(case)).count()
    };
    let names: Vec<&str> =
        suite.groups.iter().filter(has_ignored).map(|g| g.name.as_str()).collect();
    if names.is_empty() {
        return Ok(());
    }
    writeln!(out, "{DIM}ignored, as they need the course's tools: {}", names.join(", "))?;
    if !options.include_ignored {
        writeln!(out, "`cargo test -- --include-ignored` runs most with yours in their place.")?;
    }
    Ok(writeln!(out, "{DIM:#}")?)
}
