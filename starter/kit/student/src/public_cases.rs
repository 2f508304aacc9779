//! `cargo test`: the public cases, on the grader's own engine.

use std::collections::BTreeSet;
use std::io::Write;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use engine::points::Points;
use engine::practice::Practice;
use engine::report::{self, BOLD, DIM, Detail, GREEN, RED, YELLOW};
use engine::results::{AssignmentResult, Verdict};
use engine::schedule::{Outcome, default_jobs};
use engine::suite::{Case, Group, Suite};
use submission::intake::Submission;
use submission::starter::Starter;

use crate::cases::{self, Request};
use crate::tools::Tools;
use crate::workspace::{self, Exercise};
use crate::{classroom50, own_cases, own_tests, watch};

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
    /// Stay at the first task that fails, and run it again after each save
    #[arg(long)]
    watch: bool,
    /// Write result.json for Classroom 50. Cases that fail are then no error
    #[arg(long, conflicts_with_all = ["watch", "list"])]
    classroom50: bool,
    #[arg(long, hide = true)]
    include_ignored: bool,
    /// Run only the cases that need the course's tools, with yours in their place
    #[arg(long)]
    ignored: bool,
    /// List the cases, and run none
    #[arg(long)]
    list: bool,
    /// Show every failure in full, and what passing cases wrote to standard error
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

    fn chooses_from(&self, suite: &Suite) -> bool {
        suite.cases().any(|case| self.matches(case))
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
fn run(options: Options) -> Result<bool> {
    let mut suites = workspace::suites(|name| options.may_choose(name))?;
    if options.classroom50 {
        return run_for_classroom50(&options, suites).map(|()| true);
    }
    for suite in &mut suites {
        own_cases::add_to(suite)
            .or_else(|it| if options.may_choose(&suite.name) { Err(it) } else { Ok(()) })?;
    }
    let suites = suites
        .into_iter()
        .filter(|suite| options.may_choose(&suite.name) || options.chooses_from(suite));
    let mut suites = suites.map(Exercise::of).collect::<Result<Vec<_>>>()?;
    suites.retain(|exercise| exercise.cases().any(|case| options.matches(case)));
    let mut out = anstream::stdout();
    if options.list {
        let mut matching = suites.iter().flat_map(Exercise::cases).filter(|it| options.matches(it));
        matching.try_for_each(|case| writeln!(out, "{}: test", case.id))?;
        return Ok(true);
    }
    let request = Request {
        matches: &|case| options.matches(case),
        jobs: options.test_threads.unwrap_or_else(default_jobs),
    };
    if options.watch && !suites.is_empty() {
        engine::interrupt::watch()?;
        return watch::run(&mut out, &suites, &request).map(|()| true);
    }
    let starter = workspace::original()?;
    let submission = workspace::submission(&mut workspace::listing()?, &starter)?;
    let mut failed_crates = Vec::new();
    for (name, crate_files) in &submission.crates {
        let is_chosen = |it: &Exercise| it.suite.crate_name == *name;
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
    let passed = suites.is_empty()
        || run_suites(&mut out, &suites, (&request, options.show_output), &starter, &submission)?;
    if !failed_crates.is_empty() {
        writeln!(
            out,
            "{RED}Your own tests in {} fail:{RED:#} see above.\n",
            failed_crates.join(" and ")
        )?;
    }
    Ok(passed && failed_crates.is_empty())
}

/// Only the public cases run, and of those only the ones for which a student can have every tool.
fn run_for_classroom50(options: &Options, mut suites: Vec<Suite>) -> Result<()> {
    let (mut summary, mut out) = (classroom50::Report::new()?, anstream::stdout());
    let starter = workspace::original()?;
    suites.retain(|suite| starter.assignment(&suite.name).is_some() && options.chooses_from(suite));
    ensure!(!suites.is_empty(), "no public case matches; name the assignment, as in `pfx::`");
    let submission = workspace::submission(&mut workspace::listing()?, &starter)?;
    engine::interrupt::watch()?;
    let mut tools = Tools::new(&starter, &submission)?;
    let is_built = |tool: &String| starter.assignments.iter().any(|it| it.tool == *tool);
    let matches =
        &|case: &Case| options.matches(case) && case.steps.iter().all(|it| is_built(&it.tool));
    let request = Request { matches, jobs: options.test_threads.unwrap_or_else(default_jobs) };
    for suite in suites {
        let exercise = Exercise { suite, practice: Practice::default() };
        let result = cases::run(&exercise, &request, &mut tools)?.result;
        report::write(&mut out, &result, Detail { points: true, every_failure: false })?;
        summary.add(&exercise.suite, matches, &result);
    }
    summary.write()
}

/// `in_full` shows every failure, and the messages of passing cases.
fn run_suites(
    out: &mut dyn Write,
    exercises: &[Exercise],
    (request, in_full): (&Request, bool),
    starter: &Starter,
    submission: &Submission,
) -> Result<bool> {
    engine::interrupt::watch()?;
    let mut tools = Tools::new(starter, submission)?;
    let (mut verdicts, mut all_build) = (Vec::new(), true);
    let mut warnings = BTreeSet::from_iter(submission.warnings.clone());
    warnings.extend(own_cases::strays());
    writeln!(out)?;
    for exercise in exercises {
        let Outcome { result, warnings: new } = cases::run(exercise, request, &mut tools)?;
        if !result.groups.is_empty() || result.build_error.is_some() {
            report::write(out, &result, Detail { points: true, every_failure: in_full })?;
        }
        if in_full {
            report::write_messages(out, &result)?;
        }
        all_build &= result.build_error.is_none();
        if result.build_error.is_none() {
            sum_up(out, &exercise.suite, request, &result)?;
        }
        verdicts.extend(result.cases().map(|(_, case)| case.verdict));
        warnings.extend(new);
    }
    for warning in warnings {
        writeln!(out, "{YELLOW}warning:{YELLOW:#} {warning}")?;
    }
    let matching = exercises.iter().flat_map(Exercise::cases).filter(|it| (request.matches)(it));
    let passed = verdicts.iter().filter(|&&verdict| verdict == Verdict::Passed).count();
    let (failed, ignored) = (verdicts.len() - passed, matching.count() - verdicts.len());
    let is_ok = failed == 0 && all_build;
    let (style, word) = if is_ok { (GREEN, "ok") } else { (RED, "FAILED") };
    let counts = format!("{passed} passed; {failed} failed; {ignored} ignored");
    writeln!(out, "test result: {style}{word}{style:#}. {counts}\n")?;
    Ok(is_ok)
}

/// Writes the points, and names the tasks of which some cases could not run.
fn sum_up(
    out: &mut dyn Write,
    suite: &Suite,
    request: &Request,
    result: &AssignmentResult,
) -> Result<()> {
    if result.max_score() > Points::default() {
        let (name, score, most) = (&suite.name, result.score(), result.max_score());
        let all: Points = suite.groups.iter().map(|group| group.points.clone()).sum();
        writeln!(
            out,
            "{BOLD}{name}: {score}/{most} points{BOLD:#} on the public cases that ran; the grader has {all} in all"
        )?;
    }
    let has_ignored = |group: &&Group| {
        let ran = result.cases().filter(|(found, _)| found.name == group.name).count();
        ran < group.cases.iter().filter(|case| (request.matches)(case)).count()
    };
    let names: Vec<&str> = suite.groups.iter().filter(has_ignored).map(|it| &*it.name).collect();
    if !names.is_empty() {
        let names = names.join(", ");
        writeln!(
            out,
            "{DIM}ignored, as they need one of the course's tools, and yours cannot stand in: {names}{DIM:#}"
        )?;
    }
    Ok(writeln!(out)?)
}
