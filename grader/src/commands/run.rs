//! `grader run`

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use engine::points::Points;
use engine::schedule::default_jobs;
use engine::suite::{Expectations, MAX_GENERATED};

use super::selection::Selection;
use crate::budget::{self, Budget};
use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::grade::Grade;
use crate::intake::{self, Submission};
use crate::pipeline::{Assignment, Grader, repeat};
use crate::report::{self, Format};
use crate::{files, generated, sandbox, scratch, starter};

#[derive(clap::Args)]
pub struct Options {
    /// An archive or a folder. It is graded on what it was packed for, else on all that it holds
    #[arg(required_unless_present = "programs")]
    submission: Option<PathBuf>,
    /// Grade this executable, in any language, as the tool NAME (repeatable)
    #[arg(long = "program", value_name = "NAME=PATH", value_parser = program)]
    programs: Vec<(String, PathBuf)>,
    #[command(flatten)]
    selection: Selection,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Write the report here, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Exit with 1 if the score is below this share of the points
    #[arg(long, value_name = "PERCENT", value_parser = crate::grade::percentage)]
    fail_under: Option<Points>,
    /// How many cases run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Write the report within this time on the clock; cases that do not fit earn nothing
    #[arg(long, value_name = "SECONDS", value_parser = budget::seconds)]
    time_budget: Option<Duration>,
    /// Show every failure in full, and not just the most useful ones
    #[arg(short, long)]
    verbose: bool,
    /// Show the inputs and outputs of hidden cases too. Such a report is not for students
    #[arg(long)]
    show_hidden: bool,
    /// Run only what the starter holds, as `cargo test` does: public cases and practice programs
    #[arg(long, conflicts_with_all = ["show_hidden", "explore", "time_budget"])]
    as_student: bool,
    /// Also try N fresh programs on each group that generates some. They do not count
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=MAX_GENERATED.into()))]
    explore: Option<u32>,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

fn program(text: &str) -> Result<(String, PathBuf), String> {
    let (name, path) = text.split_once('=').ok_or("write NAME=PATH, as in fd4=./my-fd4")?;
    let path = Path::new(path).canonicalize().map_err(|cause| format!("{path}: {cause}"))?;
    let metadata = path.metadata().map_err(|cause| cause.to_string())?;
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::mode(&metadata) & 0o111 == 0 {
        return Err("that file is not executable; use `chmod +x`".to_owned());
    }
    metadata.is_file().then(|| (name.to_owned(), path)).ok_or("that is not a file".to_owned())
}

pub fn main(course: Option<&Path>, options: &Options) -> Result<Outcome> {
    let budget = options.time_budget.map(Budget::of);
    let course = Course::open(course, Expectations::Required)?;
    check_call(&course, options)?;
    let scratch = scratch::create()?;
    let starter = starter::whole(&course)?;
    let mut submission = match &options.submission {
        Some(path) => intake::read(path, &starter, scratch.path())?,
        None => Submission::default(),
    };
    let programs: BTreeMap<String, PathBuf> = options.programs.iter().cloned().collect();
    let suites = Selection { has_practice: options.as_student, ..options.selection.clone() }
        .suites_for(&course, &mut submission, |suite| programs.contains_key(&suite.tool))?;
    let mut arguments: Vec<String> =
        options.submission.iter().map(|path| path.display().to_string()).collect();
    for (name, path) in &options.programs {
        arguments.extend(["--program".to_owned(), format!("{name}={}", path.display())]);
    }
    let private = options.submission.as_deref();
    let containment = options.sandbox.open(&course, &suites, scratch.path(), private.as_slice())?;
    let jobs = options.jobs.unwrap_or_else(default_jobs);
    let grader = Grader {
        // More jobs than cores would spend the budget on waiting for each other.
        jobs: if budget.is_some() { jobs.min(default_jobs()) } else { jobs },
        budget: budget.map(|it| it.renewed_after(containment.staff.build_time).unwrap_or(it)),
        filters: &options.selection.filters,
        show_hidden: options.show_hidden,
        repeat: &|case| repeat(case, &course, &arguments, programs.is_empty()),
        ..Grader::new(&course, &starter, &containment, scratch.path())
    };
    let mut grade = if options.as_student {
        grader.as_student(&suites, &submission, &programs)?
    } else {
        let mut assignments = grader.prepare(&suites)?;
        if let Some(count) = options.explore {
            explore(&grader, &mut assignments, count)?;
        }
        let progress = grader.progress(&assignments);
        grader.grade(&Vec::from_iter(&assignments), &submission, &programs, &progress)?
    };
    let names = suites.iter().map(|suite| &suite.name);
    grade.warnings.extend(cautions(options, names.filter(|it| submission.solved.contains(*it))));
    deliver(&grade, options)?;
    let threshold = options.fail_under.as_ref().map(|percent| grade.max_score().percent(percent));
    Ok(if Some(grade.score()) < threshold { Outcome::Faulty } else { Outcome::Done })
}

/// Adds `count` programs that nobody has seen to each group that generates some.
fn explore(grader: &Grader, assignments: &mut [Assignment], count: u32) -> Result<()> {
    let seed = RandomState::new().hash_one(()) as u32;
    for assignment in assignments.iter_mut() {
        let fresh = grader.expand(&generated::exploration(&assignment.suite, count, seed))?;
        assignment.exploration = Some(fresh).filter(|fresh| fresh.matches(grader.filters));
    }
    if assignments.iter().all(|assignment| assignment.exploration.is_none()) {
        return Err(refusal!("--explore needs a group with `generate`, and none is chosen"));
    }
    Ok(())
}

/// Finds what is wrong with the call before any time is spent on it.
fn check_call(course: &Course, options: &Options) -> Result<()> {
    course.select(&options.selection.assignments)?;
    let mut tools: Vec<&str> = course.suites.iter().map(|suite| suite.tool.as_str()).collect();
    tools.sort_unstable();
    tools.dedup();
    if let Some((name, _)) = options.programs.iter().find(|(name, _)| !tools.contains(&&**name)) {
        return Err(refusal!("no assignment has a tool `{name}`; there are: {}", tools.join(", ")));
    }
    let Some(output) = &options.output else { return Ok(()) };
    let has_folder = output.parent().is_some_and(|above| above == Path::new("") || above.is_dir());
    if output.is_dir() || !has_folder {
        return Err(refusal!(
            "cannot write {}; name a file in a folder that exists",
            output.display()
        ));
    }
    let real = |path: &PathBuf| path.canonicalize().ok();
    if real(output).is_some() && real(output) == options.submission.as_ref().and_then(real) {
        return Err(refusal!("-o would overwrite the submission; name another file"));
    }
    Ok(())
}

/// What about this call a reader of the report should know. The `solved` assignments were handed out so.
fn cautions<'a>(options: &Options, solved: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut cautions: Vec<String> =
        solved.map(|it| format!("{it} is the staff's solution, so this is no grade")).collect();
    if !options.selection.filters.is_empty() {
        cautions.push("only the cases that match --case ran, so this is no grade".to_owned());
    }
    if options.as_student {
        cautions.push("only what the starter holds ran, so this is no grade".to_owned());
    }
    let grader = std::env::current_exe().unwrap_or_default();
    for (name, path) in &options.programs {
        if path.parent().is_some_and(|folder| grader.starts_with(folder)) {
            cautions.push(format!(
                "{name} could read its folder, where the grader is too; give it a folder of its own"
            ));
        }
    }
    cautions
}

fn deliver(grade: &Grade, options: &Options) -> Result<()> {
    let mut text = Vec::new();
    report::write(&mut text, grade, options.format, options.verbose)?;
    let Some(path) = &options.output else {
        return match anstream::stdout().write_all(&text) {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            written => written.context("cannot write the report"),
        };
    };
    files::write(path, &anstream::adapter::strip_bytes(&text).into_vec())
}
