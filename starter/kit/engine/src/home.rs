//! A run with only what the starter holds: `cargo test`, and `grader run --as-student`.

use std::time::{Duration, Instant};

use crate::Error;
use crate::mistakes::diagnosis::diagnose;
use crate::mistakes::record::{CaseKey, observe};
use crate::practice::Practice;
use crate::results::AssignmentResult;
use crate::schedule::{self, Outcome, Plan};
use crate::steps::Runner;
use crate::suite::{Case, Suite};
use crate::suspects::{Inquiry, Tools, is_fault, lacks_stand_in};

/// The time for practice programs that were not asked for, and only serve to name a rule.
const INQUIRY: Duration = Duration::from_millis(800);

/// A student's desk.
pub struct Home<'a> {
    /// Has the student's tools in the place of the course's.
    pub runner: &'a Runner<'a>,
    /// Whether there is a program for each step of a case.
    pub can_run: &'a (dyn Fn(&Case) -> bool + Sync),
    /// The practice for the assignment that builds a tool.
    pub practice_of: &'a dyn Fn(&str) -> Option<&'a Practice>,
}

impl Home<'_> {
    /// Runs all that can run of `plan` and of `practice`. The result has no other case.
    pub fn run(&self, plan: &Plan, practice: &Practice) -> Result<Outcome, Error> {
        let (asked_for, can_run) = (plan.chosen, self.can_run);
        let chosen = |case: &Case| asked_for(case) && can_run(case);
        let runnable = Plan { chosen: &chosen, ..*plan };
        let mut outcome = schedule::run_all(&[(&runnable, self.runner)], None)?.remove(0);
        leave_out_unknown(&mut outcome.result, plan);
        let mut inquiry = Inquiry::new((plan, self.runner), practice).after(&outcome.result);
        for (_, group) in &practice.parts {
            let found = inquiry.practise(group, &chosen, None)?;
            outcome.result.groups.extend(Some(found).filter(|found| !found.cases.is_empty()));
        }
        let until = Some(Instant::now() + INQUIRY);
        let mut unsound = inquiry.lent_tools();
        unsound.retain(|tool| !self.is_sound(tool, plan));
        let (tools, result) = (Tools::StandIn { unsound: &unsound }, &mut outcome.result);
        let has_faulty_support = inquiry.has_faulty_support(tools);
        inquiry.conclude(result, tools, can_run, until)?;
        let mut observed = observe(plan.suite, result);
        // A stand-in's faults would pass for mistakes in the part that it serves.
        for case in plan.suite.cases().filter(|case| has_faulty_support && case.needs_reference()) {
            observed.remove(&CaseKey::of(case));
        }
        result.diagnoses = diagnose(&practice.mistakes, &observed);
        Ok(outcome)
    }

    /// Whether the student's `tool` has no fault that its own practice shows.
    fn is_sound(&self, tool: &str, plan: &Plan) -> bool {
        let Some(practice) = (self.practice_of)(tool) else { return false };
        let mut inquiry = Inquiry::new((plan, self.runner), practice);
        practice.parts.iter().all(|(_, group)| {
            let found = inquiry.practise(group, self.can_run, None);
            found.is_ok_and(|found| !found.cases.iter().any(is_fault))
        })
    }
}

/// Takes out the cases whose stand-in is not written, and the groups of which that leaves it unknown
/// whether the grader would count them.
fn leave_out_unknown(result: &mut AssignmentResult, plan: &Plan) {
    let Suite { groups, .. } = plan.suite;
    let mut unknown: Vec<&String> = Vec::new();
    for group in groups {
        let found = result.groups.iter_mut().find(|found| found.name == group.name);
        let left = found.map_or(0, |found| {
            found.cases.retain(|result| {
                let mut cases = group.cases.iter().filter(|case| case.name == result.name);
                !cases.any(|case| lacks_stand_in(case, result))
                    && !group.needs.iter().any(|gate| unknown.contains(&gate))
            });
            found.max_score = group.points.share(found.cases.len(), group.cases.len());
            found.cases.len()
        });
        if 2 * left < group.cases.iter().filter(|case| (plan.chosen)(case)).count() {
            unknown.push(&group.name);
        }
    }
    result.groups.retain(|found| !found.cases.is_empty());
}
