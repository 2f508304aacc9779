//! `grader bundle`: the grader and the course, packed for a hosted platform.

pub mod on_gradescope;

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use engine::points::Points;
use engine::process::Unconfined;
use engine::suite::Expectations;
use zip::write::SimpleFileOptions;

use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::staff_programs::Staff;
use crate::{budget, files, sandbox, scratch};

#[derive(clap::Args)]
pub struct Options {
    /// The platform
    #[arg(value_parser = ["gradescope"])]
    platform: String,
    /// The zip to write
    #[arg(short, long, value_name = "FILE", default_value = "autograder.zip")]
    output: PathBuf,
    #[command(flatten)]
    policy: Policy,
}

/// How the platform is to grade.
#[derive(clap::Args)]
pub struct Policy {
    /// The assignment that is due (repeatable) [default: what a submission was packed for, else all it holds]
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// The share of its score that work loses for each day begun after the platform's due date
    #[arg(long, value_name = "PERCENT", value_parser = crate::grade::percentage)]
    late_penalty: Option<Points>,
    /// The time on the clock for one submission. The default fits Gradescope's 10 minutes
    #[arg(long, value_name = "SECONDS", value_parser = budget::seconds, default_value = "510")]
    time_budget: Duration,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

pub fn main(course: Option<&Path>, Options { output, policy, .. }: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::Required)?;
    let suites = course.select(&policy.assignments)?;
    if !cfg!(all(target_os = "linux", target_arch = "x86_64")) {
        return Err(refusal!("the bundle holds this very program, so make it on x86-64 Linux"));
    }
    // The platform builds an edited reference for itself, but an error is better shown here.
    Staff::new(&course, &suites, &Unconfined, scratch::create()?.path())?;
    let assignments = policy.assignments.iter().map(|name| format!("--assignment={name}"));
    let sandbox = policy.sandbox.no_sandbox.then(|| "--no-sandbox".to_owned());
    let mut options: Vec<String> = assignments.chain(sandbox).collect();
    let setup = include_str!("setup.sh").replace("@OPTIONS@", &shell_words::join(&options));
    options.push(format!("--time-budget={}", policy.time_budget.as_secs_f64()));
    let penalty = policy.late_penalty.iter();
    options.extend(penalty.map(|percent| format!("--late-penalty={}", serde_json::json!(percent))));
    let run = include_str!("run_autograder")
        .replace("@UNFINISHED@", &shell_words::quote(&on_gradescope::unfinished().to_string()))
        .replace("@OPTIONS@", &shell_words::join(&options));
    let programs = [
        ("setup.sh", setup.into_bytes()),
        ("run_autograder", run.into_bytes()),
        ("grader", files::read(&std::env::current_exe()?)?),
    ];
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let with_mode =
        |mode| SimpleFileOptions::default().compression_level(Some(1)).unix_permissions(mode);
    for (name, content) in programs {
        zip.start_file(name, with_mode(0o755))?;
        zip.write_all(&content)?;
    }
    for (path, content) in &course.files {
        zip.start_file(format!("course/{path}"), with_mode(0o644))?;
        zip.write_all(content)?;
    }
    files::replace(output, &zip.finish()?.into_inner()).map_err(|cause| refusal!("{cause:#}"))?;
    eprintln!(
        "Wrote {}. It holds the solutions: upload it as the autograder, and nowhere else.",
        output.display()
    );
    Ok(Outcome::Done)
}
