//! Building and grading edited copies of the reference.

use std::fs;
use std::num::NonZeroUsize;
use std::sync::Mutex;

use anyhow::Result;
use engine::results::AssignmentResult;
use engine::schedule::in_parallel;

use crate::build::{Builder, Workshop};
use crate::intake::Submission;
use crate::mistakes::{Edit, Mistake, Variant};
use crate::pipeline::{Assignment, Grader};
use crate::progress::Progress;

/// The reference, edited.
#[derive(Clone)]
pub enum Solution<'a> {
    Mistaken(Vec<&'a Mistake>),
    Correct(&'a Variant),
}

/// A solution with its grade, or with the reason why it has none.
pub struct Trial<'a> {
    pub solution: Solution<'a>,
    pub outcome: Result<AssignmentResult, String>,
}

impl Solution<'_> {
    pub fn name(&self) -> String {
        match self {
            Solution::Mistaken(all) => all.iter().map(|m| &*m.name).collect::<Vec<_>>().join(" + "),
            Solution::Correct(variant) => variant.name.clone(),
        }
    }

    pub fn edits(&self) -> Vec<&Edit> {
        match self {
            Solution::Mistaken(all) => all.iter().flat_map(|mistake| &mistake.edits).collect(),
            Solution::Correct(variant) => variant.edits.iter().collect(),
        }
    }
}

/// Where solutions are tried.
pub struct Bench<'a> {
    pub grader: Grader<'a>,
    builder: &'a Builder<'a>,
    jobs: NonZeroUsize,
    idle: Mutex<Vec<Workshop<'a>>>,
}

impl<'a> Bench<'a> {
    pub fn new(grader: Grader<'a>, builder: &'a Builder<'a>, jobs: NonZeroUsize) -> Self {
        Bench { grader, builder, jobs, idle: Mutex::default() }
    }

    /// With `shrink`, generated programs that fail are shrunk.
    pub fn try_all<'s>(
        &self,
        assignment: &Assignment,
        solutions: &[Solution<'s>],
        shrink: bool,
    ) -> Result<Vec<Trial<'s>>> {
        let grader = Grader { shrink, ..self.grader };
        let progress = Progress::new(solutions.len());
        progress.doing(format!("auditing {}", assignment.suite.name));
        in_parallel(solutions, self.jobs, |solution| {
            let outcome = self.try_one(grader, assignment, solution, &progress)?;
            progress.advance();
            Ok(Trial { solution: solution.clone(), outcome })
        })
    }

    fn try_one(
        &self,
        grader: Grader,
        assignment: &Assignment,
        solution: &Solution,
        progress: &Progress,
    ) -> Result<Result<AssignmentResult, String>> {
        let suite = &assignment.suite;
        let mut crates = grader.course.reference();
        if let Err(cause) = solution.edits().iter().try_for_each(|edit| edit.apply(&mut crates)) {
            return Ok(Err(format!("an edit no longer applies: {cause}")));
        }
        let idle = || self.idle.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let taken = idle().pop();
        let mut workshop = match taken {
            Some(workshop) => workshop,
            None => Workshop::new(self.builder, &|news| progress.announce(news))?,
        };
        let built = workshop.build(&Submission { crates, ..Submission::default() }, &suite.name)?;
        idle().push(workshop);
        let tool = match built {
            Ok(tool) => tool,
            Err(errors) => return Ok(Err(format!("it does not build:\n{errors}"))),
        };
        let mut result = grader.run(suite, &tool, &Progress::hidden())?;
        if let Solution::Correct(_) = solution {
            result.groups.extend(grader.practise(assignment, &tool)?);
        }
        fs::remove_file(tool)?;
        Ok(Ok(result))
    }
}
