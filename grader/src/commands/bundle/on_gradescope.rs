//! What a bundle's `run_autograder` runs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use engine::suite::{Expectations, Suite};
use serde_json::Value;

use super::Policy;
use crate::batch::time::{Order, Time};
use crate::course::Course;
use crate::exit::{Outcome, Refusal, refusal};
use crate::grade::Grade;
use crate::grading::{Grader, repeat};
use crate::report::{Progress, platforms};
use crate::{files, intake, scratch};

#[derive(clap::Args)]
pub struct Options {
    /// The folder with submission/ and results/
    root: PathBuf,
    #[command(flatten)]
    policy: Policy,
}

/// The student always gets a message. Only work that is refused gets a 0 with it.
pub fn main(course: Option<&Path>, Options { root, policy }: &Options) -> Result<Outcome> {
    let report = |results: Value| {
        files::replace(&root.join("results/results.json"), results.to_string().as_bytes())
    };
    // This stands if the grader fails, or is stopped for time or memory.
    report(platforms::gradescope_message(
        "Not graded: the autograder did not finish. This is not a score. Please tell the staff.",
    ))?;
    let course = Course::open(course, Expectations::Required)?;
    match grade(&course, root, policy) {
        Ok(grade) => report(platforms::gradescope(&grade))?,
        Err(error) if error.is::<Refusal>() => {
            let mut results =
                platforms::gradescope_message(&format!("Your upload was not graded: {error:#}"));
            results["score"] = 0.into();
            report(results)?;
        }
        Err(error) => return Err(error),
    }
    Ok(Outcome::Done)
}

fn grade(course: &Course, root: &Path, policy: &Policy) -> Result<Grade> {
    let scratch = scratch::create()?;
    let submission = intake::read(&root.join("submission"), course, scratch.path())?;
    let mut suites = course.select(&policy.assignments)?;
    let is_held = |suite: &&Suite| submission.crates.contains_key(&suite.crate_name);
    suites.retain(|suite| is_held(suite) || !policy.assignments.is_empty());
    if let Some(Suite { name, crate_name, .. }) = suites.iter().find(|suite| !is_held(suite)) {
        return Err(refusal!(
            "{name} needs the crate {crate_name}; upload what `cargo pack` makes"
        ));
    }
    let containment = policy.sandbox.open(course, scratch.path(), &[root])?;
    let grader = Grader {
        repeat: &|case| repeat(case, course, &["SUBMISSION".to_owned()], true),
        ..Grader::new(course, &containment, scratch.path())
    };
    // From here on, nothing that is refused is the student's doing.
    let graded = grader.prepare(&suites).and_then(|assignments| {
        grader.grade(
            &Vec::from_iter(&assignments),
            &submission,
            &BTreeMap::new(),
            &Progress::hidden(),
        )
    });
    let mut grade = graded.map_err(|error| anyhow!("{error:#}"))?;
    if let Some(percent) = &policy.late_penalty {
        let metadata: Value =
            serde_json::from_slice(&files::read(&root.join("submission_metadata.json"))?)?;
        let time = |value: &Value| Time::parse(value.as_str()?, Order::Unknown).ok();
        // A student with an extension has a due date of their own.
        let holders = metadata["users"].as_array().into_iter().flatten().chain([&metadata]);
        let due = holders
            .filter_map(|holder| time(&holder["assignment"]["due_date"]))
            .max_by_key(|t| t.order());
        let (created, due) =
            time(&metadata["created_at"]).zip(due).context("the metadata has no times")?;
        let days = created.days_late(due).map_err(|cause| anyhow!(cause))?;
        grade.penalise(days, percent, &format!("handed in {created}, due {due}"));
    }
    Ok(grade)
}
