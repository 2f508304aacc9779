//! Naming the faulty rules in work that has been graded.

use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::Result;
use engine::practice::Practice;
use engine::results::{AssignmentResult, GroupResult, Verdict};
use engine::schedule::Plan;
use engine::steps::Runner;
use engine::suite::{Step, Suite};
use engine::suspects::{Inquiry, Tools, is_fault};

use super::{Assignment, Grader};
use crate::practice;

/// An inquiry begins only with this much of a time budget left.
const LEAST_TIME: Duration = Duration::from_secs(30);

/// The practice of an assignment. It is made for the first submission that has a fault.
#[derive(Default)]
pub struct LazyPractice(Mutex<Option<Arc<Practice>>>);

impl Grader<'_> {
    /// The practice for `suite`, which knows the rules of all of its cases.
    pub fn practice(&self, suite: &Suite) -> Result<Practice> {
        let Some(pool) = self.course.pool(&suite.name)? else { return Ok(Practice::default()) };
        let reference = |step: &Step| self.containment.staff.as_student(step);
        practice::prepare(&pool, (suite, &|_| true), &self.runner(&reference), self.jobs)
    }

    fn practice_for(&self, assignment: &Assignment) -> Result<Arc<Practice>> {
        Ok(match &mut *assignment.practice.0.lock().unwrap_or_else(PoisonError::into_inner) {
            Some(made) => made.clone(),
            place => place.insert(self.practice(&assignment.suite)?.into()).clone(),
        })
    }

    /// What comes of all the practice programs of `assignment` on `tool`.
    pub fn practise(&self, assignment: &Assignment, tool: &Path) -> Result<Vec<GroupResult>> {
        let (practice, programs) = (self.practice_for(assignment)?, self.programs_of(tool));
        let plan = self.plan(&assignment.suite, &|_| true, &|| {});
        let runner = self.runner(&programs);
        let mut inquiry = Inquiry::new((&plan, &runner), &practice);
        let groups = practice.parts.iter().map(|(_, it)| inquiry.practise(it, &|_| true, None));
        Ok(groups.collect::<Result<_, _>>()?)
    }

    /// Fills in the suspects of `result`. Where nothing passes, there is nothing to tell apart.
    pub(super) fn inquire(
        &self,
        assignment: &Assignment,
        (plan, runner): (&Plan, &Runner),
        result: &mut AssignmentResult,
        deadline: Option<Instant>,
    ) -> Result<()> {
        if !result.cases().any(|(_, case)| is_fault(case))
            || !result.cases().any(|(_, case)| case.verdict == Verdict::Passed)
            || deadline.is_some_and(|deadline| deadline < Instant::now() + LEAST_TIME)
        {
            return Ok(());
        }
        let practice = self.practice_for(assignment)?;
        let until = deadline.map(|deadline| deadline - LEAST_TIME / 2);
        let inquiry = Inquiry::new((plan, runner), &practice).after(result);
        Ok(inquiry.conclude(result, Tools::Course, &|_| true, until)?)
    }
}
