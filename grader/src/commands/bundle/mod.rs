//! `grader bundle`: the grader and the course, packed for a hosted platform.

pub mod on_gradescope;

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::points::Points;
use engine::suite::Expectations;
use zip::write::SimpleFileOptions;

use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::{files, sandbox};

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
    /// The assignment that is due (repeatable) [default: each whose crate a submission holds]
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// The share of its score that work loses for each day begun after the platform's due date
    #[arg(long, value_name = "PERCENT", value_parser = super::percent)]
    late_penalty: Option<Points>,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

pub fn main(course: Option<&Path>, Options { output, policy, .. }: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::Required)?;
    course.select(&policy.assignments)?;
    if !cfg!(all(target_os = "linux", target_arch = "x86_64")) {
        return Err(refusal!("the bundle holds this very program, so make it on x86-64 Linux"));
    } else if let Some(cause) = course.stale_tools() {
        return Err(refusal!("{cause}"));
    }
    let assignments: Vec<String> =
        policy.assignments.iter().map(|name| format!("--assignment={name}")).collect();
    let penalty = policy
        .late_penalty
        .iter()
        .map(|percent| format!("--late-penalty={}", serde_json::json!(percent)));
    let sandbox = policy.sandbox.no_sandbox.then(|| "--no-sandbox".to_owned());
    let setup = include_str!("setup.sh")
        .replace("@RUST@", env!("CARGO_PKG_RUST_VERSION"))
        .replace("@ASSIGNMENTS@", &shell_words::join(&assignments));
    let options = shell_words::join(assignments.into_iter().chain(penalty).chain(sandbox));
    let programs = [
        ("setup.sh", setup.into_bytes()),
        (
            "run_autograder",
            include_str!("run_autograder").replace("@OPTIONS@", &options).into_bytes(),
        ),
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
