//! `cargo test`: the public cases, on the grader's own engine.

use std::collections::HashMap;
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::Parser;
use engine::process::Unconfined;
use engine::report::{self, DIM, Detail, GREEN, RED, YELLOW};
use engine::results::Verdict;
use engine::schedule::{Plan, default_jobs};
use engine::steps::{Program, Runner};
use engine::suite::{Case, Step, Suite};

use crate::workspace;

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
    fn matches(&self, case: &Case) -> bool {
        let wanted = match self.exact && !self.filters.is_empty() {
            true => self.filters.contains(&case.id),
            false => case.matches(&self.filters),
        };
        let skipped = !self.skip.is_empty() && case.matches(&self.skip);
        wanted && !skipped && (case.needs_reference() || !self.ignored)
    }

    fn runs(&self, case: &Case, tools: &HashMap<String, PathBuf>) -> bool {
        let allowed = !case.needs_reference() || self.ignored || self.include_ignored;
        self.matches(case)
            && allowed
            && case.steps.iter().all(|step| tools.contains_key(&step.tool))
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

/// Whether every case that ran passed.
fn run(mut options: Options) -> Result<bool> {
    let suites = workspace::suites()?;
    let matching: Vec<&Case> =
        suites.iter().flat_map(Suite::cases).filter(|case| options.matches(case)).collect();
    // Whoever asks for nothing but ignored cases wants them run.
    options.include_ignored |= matching.iter().all(|case| case.needs_reference());
    let options = &options;
    let mut out = anstream::stdout();
    if options.list {
        matching.iter().try_for_each(|case| writeln!(out, "{}: test", case.id))?;
        return Ok(true);
    }
    if matching.is_empty() {
        // The filter may be meant for a test of the student's own, so this is no failure.
        let groups = suites.iter().flat_map(|suite| &suite.groups).map(|group| group.name.as_str());
        let groups = groups.collect::<Vec<_>>().join(", ");
        writeln!(out, "\n{YELLOW}No public case matches.{YELLOW:#} The groups are: {groups}\n")?;
        return Ok(true);
    }
    writeln!(out)?;
    let tools = workspace::build_tools()?;
    engine::interrupt::watch()?;
    let mut verdicts = Vec::new();
    for suite in suites.iter().filter(|suite| suite.cases().any(|case| options.matches(case))) {
        verdicts.extend(run_suite(&mut out, suite, options, &tools)?);
        list_ignored(&mut out, suite, options, &tools)?;
    }
    let passed = verdicts.iter().filter(|&&verdict| verdict == Verdict::Passed).count();
    let (failed, ignored) = (verdicts.len() - passed, matching.len() - verdicts.len());
    let (style, word) = if failed == 0 { (GREEN, "ok") } else { (RED, "FAILED") };
    let counts = format!("{passed} passed; {failed} failed; {ignored} ignored");
    writeln!(out, "test result: {style}{word}{style:#}. {counts}\n")?;
    Ok(failed == 0)
}

fn run_suite(
    out: &mut dyn Write,
    suite: &Suite,
    options: &Options,
    tools: &HashMap<String, PathBuf>,
) -> Result<Vec<Verdict>> {
    if !tools.contains_key(&suite.tool) {
        bail!("no crate builds `{}`; restore the [[bin]] in its Cargo.toml", suite.tool);
    }
    let scratch = tempfile::tempdir()?;
    let program_for = |step: &Step| Program::untrusted(tools[&step.tool].clone());
    let runner =
        Runner { launcher: &Unconfined, program_for: &program_for, scratch: scratch.path() };
    let plan = Plan {
        suite,
        chosen: &|case| options.runs(case, tools),
        jobs: options.test_threads.unwrap_or_else(default_jobs),
        show_hidden: false,
        repeat: &Case::cargo_test_command,
        on_progress: &|| {},
    };
    let result = plan.run(&runner)?;
    if !result.groups.is_empty() {
        report::write(out, &result, Detail { points: false, every_failure: options.show_output })?;
    }
    Ok(result.cases().map(|(_, case)| case.verdict).collect())
}

fn list_ignored(
    out: &mut dyn Write,
    suite: &Suite,
    options: &Options,
    tools: &HashMap<String, PathBuf>,
) -> Result<()> {
    let is_ignored = |case: &Case| options.matches(case) && !options.runs(case, tools);
    let groups = suite.groups.iter().filter(|group| group.cases.iter().any(is_ignored));
    let names: Vec<&str> = groups.map(|group| group.name.as_str()).collect();
    if names.is_empty() {
        return Ok(());
    }
    writeln!(out, "{DIM}ignored, as they need the course's tools: {}", names.join(", "))?;
    if !options.ignored && !options.include_ignored {
        writeln!(out, "`cargo test -- --include-ignored` runs most with yours in their place.")?;
    }
    Ok(writeln!(out, "{DIM:#}")?)
}
