//! Naming the rule that is at fault, by evidence that does not depend on how a solution is written:
//! its own trace, and which small programs fail. This changes no verdict.

mod blame;
mod probing;
mod spectrum;
mod trace;

use std::collections::BTreeSet;
use std::time::Instant;

pub use trace::traced;

use self::blame::Sighting;
use crate::Error;
use crate::practice::{self, Practice};
use crate::results::{AssignmentResult, CaseResult, GroupResult, Verdict};
use crate::schedule::Plan;
use crate::steps::Runner;
use crate::suite::{Case, Group, Part, Role};

/// Whose programs do the steps that name the course's.
#[derive(Clone, Copy)]
pub enum Tools<'a> {
    /// The course's own.
    Course,
    /// The student's.
    StandIn {
        /// The tools of other assignments that fail their own practice.
        unsound: &'a BTreeSet<&'a String>,
    },
}

/// What has run of one assignment.
pub struct Inquiry<'a> {
    plan: &'a Plan<'a>,
    runner: &'a Runner<'a>,
    practice: &'a Practice,
    /// Each case that has run, with the name of its group.
    runs: Vec<(&'a str, &'a Case, CaseResult)>,
}

/// Whether a case failed by a fault, and not for want of code, a build or time.
pub fn is_fault(result: &CaseResult) -> bool {
    result.symptom.is_some() && result.verdict != Verdict::NotWritten
}

/// Whether a case stopped because the student's stand-in for a tool of the course is not written.
pub fn lacks_stand_in(case: &Case, result: &CaseResult) -> bool {
    let step = result.symptom.and_then(|symptom| case.steps.get(symptom.step));
    result.verdict == Verdict::NotWritten && step.is_some_and(|step| step.role == Role::Reference)
}

impl<'a> Inquiry<'a> {
    /// One in which nothing has run yet.
    pub fn new((plan, runner): (&'a Plan<'a>, &'a Runner<'a>), practice: &'a Practice) -> Self {
        Inquiry { plan, runner, practice, runs: Vec::new() }
    }

    /// The same, knowing the `result` of its plan.
    pub fn after(self, result: &AssignmentResult) -> Self {
        let plan = self.plan;
        let runs = result.cases().filter_map(|(group, found)| {
            let group = plan.suite.groups.iter().find(|it| it.name == group.name)?;
            let case = group.cases.iter().find(|it| it.name == found.name)?;
            Some((&*group.name, case, found.clone()))
        });
        Inquiry { runs: runs.collect(), ..self }
    }

    /// Runs those programs of `group` that are `wanted` and have not run.
    pub fn practise(
        &mut self,
        group: &'a Group,
        wanted: &dyn Fn(&Case) -> bool,
        until: Option<Instant>,
    ) -> Result<GroupResult, Error> {
        let is_new = |case: &Case| !self.runs.iter().any(|(_, it, _)| std::ptr::eq(*it, case));
        let cases: Vec<&Case> = group.cases.iter().filter(|it| wanted(it) && is_new(it)).collect();
        let results = probing::run(&cases, (self.plan, self.runner), until)?;
        let mut known = Vec::new();
        for (case, result) in cases.into_iter().zip(results) {
            if let Some(result) = result.filter(|result| !lacks_stand_in(case, result)) {
                known.push(result.clone());
                self.runs.push((&group.name, case, result));
            }
        }
        let (name, max_score) = (group.name.clone(), Default::default());
        Ok(GroupResult { name, max_score, blocked_by: None, cases: known })
    }

    /// The tools of other assignments that failing cases use.
    pub fn lent_tools(&self) -> BTreeSet<&'a String> {
        self.practice.parts.iter().flat_map(|(part, _)| self.lent_to(part)).collect()
    }

    /// Whether some part rests on another that is known to fail by itself.
    pub fn has_faulty_support(&self, tools: Tools) -> bool {
        self.practice.parts.iter().any(|(part, _)| self.excuse(part, tools).is_some())
    }

    fn lent_to(&self, part: &Part) -> impl Iterator<Item = &'a String> {
        let steps = self.faults(part).flat_map(|case| &case.steps);
        let lent = steps.filter(|it| it.role == Role::Reference && it.tool != self.plan.suite.tool);
        lent.map(|step| &step.tool)
    }

    /// Runs whatever else may tell, of the programs that `can_run`, and fills in the suspects.
    pub fn conclude(
        mut self,
        result: &mut AssignmentResult,
        tools: Tools,
        can_run: &dyn Fn(&Case) -> bool,
        until: Option<Instant>,
    ) -> Result<(), Error> {
        let parts = &self.practice.parts;
        let failing = parts.iter().map(|(part, _)| part).filter(|it| self.faults(it).count() > 0);
        let failing: Vec<&Part> = failing.collect();
        for (part, group) in parts {
            let rests_on_it = |other: &&Part| supports(other, tools).any(|name| *name == part.name);
            if failing.iter().any(|other| other.name == part.name || rests_on_it(other)) {
                self.practise(group, can_run, until)?;
            }
        }
        for part in failing {
            name_fields(part, result);
            let seen = self.sightings(part);
            match self.excuse(part, tools) {
                Some(remark) => result.remarks.push(remark),
                None if seen.iter().any(Sighting::has_failed) => {
                    let suspects = blame::suspects(part, &seen, (self.plan, self.runner));
                    if suspects.is_empty() {
                        result.remarks.extend(self.pointer(part, &seen, tools));
                    }
                    result.suspects.extend(suspects);
                }
                None => {}
            }
        }
        Ok(())
    }

    fn faults(&self, part: &Part) -> impl Iterator<Item = &'a Case> {
        let runs =
            self.runs.iter().filter(|(group, _, result)| part.has(group) && is_fault(result));
        runs.map(|(_, case, _)| *case)
    }

    fn sightings(&self, part: &Part) -> Vec<Sighting<'_>> {
        let telling = self.runs.iter().filter(|(group, _, result)| {
            part.has(group) && (result.verdict == Verdict::Passed || is_fault(result))
        });
        let sightings = telling.filter_map(|(_, case, result)| {
            Some(Sighting {
                case,
                result,
                answer: self.practice.answers.get(&practice::key(case))?,
            })
        });
        sightings.filter(|it| !it.answer.uses.is_empty()).collect()
    }

    /// What to say if the failures of `part` may be another's fault.
    fn excuse(&self, part: &Part, tools: Tools) -> Option<String> {
        let is_faulty = |name: &&String| {
            let mut others = self.practice.parts.iter().filter(|(other, _)| other.name == **name);
            others.any(|(other, _)| self.faults(other).any(|case| !case.needs_reference()))
        };
        let unsound = match tools {
            Tools::StandIn { unsound } => self.lent_to(part).find(|tool| unsound.contains(tool)),
            Tools::Course => None,
        };
        let (name, other) = (&part.name, supports(part, tools).find(is_faulty).or(unsound)?);
        Some(format!("Mend `{other}` first: it fails by itself, and the cases of `{name}` use it."))
    }

    /// What can be said where no rule stands out.
    fn pointer(&self, part: &Part, seen: &[Sighting], tools: Tools) -> Option<String> {
        let shown = seen.iter().filter(|it| it.has_failed() && it.result.feedback.is_some());
        let smallest = shown.min_by_key(|it| it.case.input.len())?;
        let Part { name, place, runs_on, .. } = part;
        let half = runs_on.as_ref().filter(|_| matches!(tools, Tools::StandIn { .. }));
        let half = half.map_or(String::new(), |it| format!(" `{it}` passes its own cases."));
        let common = match &spectrum::leaders(&blame::rows(seen), part)[..] {
            tied @ ([_, _] | [_, _, _]) => {
                format!(" The failures share `{}`.", tied.join("` and `"))
            }
            _ => String::new(),
        };
        let lines = blame::contrast(smallest, "", seen).join("\n");
        Some(format!("Look in `{name}` ({place}). No one rule stands out.{common}{half}\n{lines}"))
    }
}

/// Tells the wrong traces of `part` what the parts of a state are called.
fn name_fields(part: &Part, result: &mut AssignmentResult) {
    let groups = result.groups.iter_mut().filter(|group| part.has(&group.name));
    for case in groups.flat_map(|group| &mut group.cases) {
        if let Some(divergence) = case.feedback.as_mut().and_then(|it| it.divergence.as_mut()) {
            divergence.fields.clone_from(&part.fields);
        }
    }
}

/// The parts whose faults make `part` fail too.
fn supports<'p>(part: &'p Part, tools: Tools) -> impl Iterator<Item = &'p String> {
    let is_at_home = matches!(tools, Tools::StandIn { .. });
    part.needs.iter().chain(part.runs_on.iter().filter(move |_| is_at_home))
}
