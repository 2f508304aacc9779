//! The cases of families, and the smallest member that fails.

use std::num::NonZeroUsize;
use std::time::Instant;

use anyhow::Result;
use engine::process::Limit;
use engine::results::{CaseResult, Feedback, GroupResult, Verdict};
use engine::schedule::{Plan, in_parallel};
use engine::steps::{Runner, Try};
use engine::suite::{Case, Expected, Family, Group};
use engine::{Error, harmless};

/// The cases of the families of `group`, if any of them matches `filters`.
pub fn expand(
    group: &Group,
    filters: &[String],
    reference: &Runner,
    jobs: NonZeroUsize,
) -> Result<Vec<Case>> {
    let all = group
        .families
        .iter()
        .flat_map(|family| family.cases().map(move |(case, _)| (family, case)));
    let mut blank: Vec<(&Family, Case)> = all.collect();
    if !blank.iter().any(|(_, case)| case.matches(filters)) {
        blank.clear();
    }
    Ok(in_parallel(&blank, jobs, |(family, case)| {
        with_expectation(case.clone(), family, group, reference)
    })?)
}

/// `case`, expecting what its family says, or else the reference's output and exit code.
fn with_expectation(
    case: Case,
    family: &Family,
    group: &Group,
    reference: &Runner,
) -> Result<Case, Error> {
    if family.has_expectation {
        return Ok(case);
    }
    let last = reference.run(&case)?;
    let exit = last.exit_code_of(&case);
    let stdout = String::from_utf8(last.finished.stdout).ok();
    let invalid = |cause: &str| {
        let (input, messages) =
            (harmless::excerpt(&case.input, 12), harmless::excerpt(&last.finished.stderr, 12));
        Err(Error::InvalidCase(format!("{}: {cause}\n{input}\n{messages}", case.id)))
    };
    match (exit, stdout) {
        // A slip in a text would otherwise become a case that any tool passes by rejecting it.
        (Some(1), _) => {
            invalid("the reference rejects it; a family that is meant so says `exit = 1`")
        }
        (Some(_), Some(stdout)) if stdout.is_empty() && group.needs.is_empty() => {
            invalid("a tool that does no work could pass it; let its group `need` another")
        }
        (Some(exit), stdout @ Some(_)) => {
            Ok(Case { expected: Expected { exit, stdout, line: None }, ..case })
        }
        _ => invalid("the reference does not get through its steps"),
    }
}

/// The runners with which a member is tried.
pub struct Unpacker<'a> {
    pub plan: &'a Plan<'a>,
    pub student: &'a Runner<'a>,
    pub reference: &'a Runner<'a>,
    /// When it must stop.
    pub deadline: Option<Instant>,
}

impl Unpacker<'_> {
    /// Gives one failing case of the group's families its feedback. This changes no verdict.
    pub fn explain(&self, group: &Group, result: &mut GroupResult) {
        let failed = |name: &str| {
            let is_it = |it: &CaseResult| it.generated && it.name == name;
            let at = result.cases.iter().position(is_it)?;
            let case = &result.cases[at];
            (case.symptom.is_some() && case.verdict != Verdict::NotWritten)
                .then_some((at, case.verdict))
        };
        let cases =
            group.families.iter().flat_map(|family| family.cases().map(move |case| (family, case)));
        let failures = cases.filter_map(|(family, (case, members))| {
            Some((failed(&case.name)?, family, case, members))
        });
        let is_slow = |verdict| matches!(verdict, Verdict::Timeout | Verdict::MemoryLimit);
        let smallest =
            failures.min_by_key(|((_, verdict), _, case, _)| (is_slow(*verdict), case.input.len()));
        let Some(((at, _), family, case, members)) = smallest else { return };
        let mut alone: Vec<String> =
            members.chunks(1).map(|member| family.packed(member)).collect();
        alone.sort_by_key(String::len);
        // A fault may show only when members run one after another.
        let inputs = alone.into_iter().map(String::into_bytes).chain([case.input.clone()]);
        let mut tries = inputs.take_while(|_| self.deadline.is_none_or(|it| Instant::now() < it));
        let feedback =
            tries.find_map(|input| self.try_out(Case { input, ..case.clone() }, family, group));
        result.cases[at].feedback = feedback.or(result.cases[at].feedback.take());
    }

    /// The grade is already known, and is not to be lost for want of an example. So an error is none.
    fn try_out(&self, case: Case, family: &Family, group: &Group) -> Option<Feedback> {
        let case =
            with_expectation(Case { generated: false, ..case }, family, group, self.reference)
                .ok()?;
        let last =
            self.student.attempt(&case, Try { until: self.deadline, ..Try::default() }).ok()?;
        if last.limit() == Some(Limit::Deadline) || last.finished.was_held_up {
            return None;
        }
        let feedback = self.plan.result_of(&case, &last, self.student).feedback?;
        Some(Feedback {
            repeat: format!("save the input as {}, and run those commands", case.file),
            ..feedback
        })
    }
}
