//! What a bundle's `run_autograder` runs.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use engine::suite::Expectations;
use serde_json::Value;
use submission::starter::Starter;

use super::Policy;
use crate::budget::Budget;
use crate::commands::selection::Selection;
use crate::course::Course;
use crate::exit::{Outcome, Refusal};
use crate::grade::Grade;
use crate::pipeline::{Grader, repeat};
use crate::progress::Progress;
use crate::report::platforms;
use crate::time::Time;
use crate::{files, intake, scratch, starter};

#[derive(clap::Args)]
pub struct Options {
    /// The folder with submission/ and results/
    root: PathBuf,
    #[command(flatten)]
    policy: Policy,
}

/// The results that stand if the grader fails, or is stopped for time or memory.
pub fn unfinished() -> Value {
    platforms::gradescope_not_graded(
        "Not graded: the autograder did not finish. The 0 is not your score. Please tell the staff.",
    )
}

/// The student always gets a message.
pub fn main(course: Option<&Path>, Options { root, policy }: &Options) -> Result<Outcome> {
    let budget = Budget::of(policy.time_budget);
    let report = |results: Value| {
        files::replace(&root.join("results/results.json"), results.to_string().as_bytes())
    };
    report(unfinished())?;
    let course = Course::open(course, Expectations::Required)?;
    match grade(&course, &starter::whole(&course)?, root, policy, budget) {
        Ok(grade) => report(platforms::gradescope(&grade))?,
        Err(error) if error.is::<Refusal>() => {
            report(platforms::gradescope_not_graded(&format!(
                "Your upload was not graded: {error:#}"
            )))?;
        }
        Err(error) => return Err(error),
    }
    Ok(Outcome::Done)
}

fn grade(
    course: &Course,
    starter: &Starter,
    root: &Path,
    policy: &Policy,
    budget: Budget,
) -> Result<Grade> {
    let scratch = scratch::create()?;
    let mut submission = intake::read(&root.join("submission"), starter, scratch.path())?;
    let selection = Selection { assignments: policy.assignments.clone(), ..Selection::default() };
    let suites = selection.suites_for(course, &mut submission, |_| false)?;
    let containment = policy.sandbox.open(course, &suites, scratch.path(), &[root]);
    // The compiler's errors on the reference are not for a student to read.
    let containment = containment.map_err(|error| anyhow!("{error:#}"))?;
    let grader = Grader {
        repeat: &|case| repeat(case, course, &["SUBMISSION".to_owned()], true),
        // There is half a processor, and memory for one program at its limit.
        jobs: NonZeroUsize::MIN,
        is_frugal: true,
        budget: budget.renewed_after(containment.staff.build_time).or(Some(budget)),
        ..Grader::new(course, starter, &containment, scratch.path())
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
        let time = |value: &Value| value.as_str()?.parse::<Time>().ok();
        // A student with an extension has a due date of their own.
        let holders = metadata["users"].as_array().into_iter().flatten().chain([&metadata]);
        let due = holders
            .filter_map(|holder| time(&holder["assignment"]["due_date"]))
            .max_by_key(Time::instant);
        let (created, due) =
            time(&metadata["created_at"]).zip(due).context("the metadata has no times")?;
        let days = created.days_late(&due).map_err(|cause| anyhow!(cause))?;
        grade.penalise(days, percent, &format!("handed in {created}, due {due}"));
    }
    Ok(grade)
}
