//! Which cases of a suite run, and how what they did becomes a result.

use std::num::NonZeroUsize;

use crate::divergence::Divergence;
use crate::judge::{judge, symptom};
use crate::results::{AssignmentResult, CaseResult, Feedback, GroupResult, Verdict};
use crate::steps::{LastStep, Runner};
use crate::suite::{Case, Group, Role, Suite};
use crate::{Error, harmless};

/// Which cases of a suite run, and what is told of them.
pub struct Plan<'a> {
    /// The suite.
    pub suite: &'a Suite,
    /// Chooses the cases. One that is not chosen blocks no group and is worth nothing.
    pub chosen: &'a (dyn Fn(&Case) -> bool + Sync),
    /// How many cases run at once.
    pub jobs: NonZeroUsize,
    /// Whether hidden cases get feedback too.
    pub show_hidden: bool,
    /// The command that repeats a case.
    pub repeat: &'a (dyn Fn(&Case) -> String + Sync),
    /// Called as each case is settled.
    pub on_progress: &'a (dyn Fn() + Sync),
}

impl Plan<'_> {
    /// The result when there is no program to run.
    pub fn build_failed(&self, error: String) -> AssignmentResult {
        let not_run = |group: &Group| {
            let cases = self.cases_of(group).inspect(|_| (self.on_progress)());
            self.group(group, cases.map(|case| bare(case, Verdict::BuildFailed)).collect())
        };
        self.assignment(self.suite.groups.iter().map(not_run).collect(), Some(error))
    }

    /// Runs one case.
    pub fn run_case(&self, case: &Case, runner: &Runner) -> Result<CaseResult, Error> {
        let last = runner.run(case)?;
        (self.on_progress)();
        Ok(self.result_of(case, &last, runner))
    }

    /// Judges a run of `case`. A generated one is too long to show, except to staff.
    pub fn result_of(&self, case: &Case, last: &LastStep, runner: &Runner) -> CaseResult {
        let is_shown = self.show_hidden || !(case.hidden || case.generated);
        let Some(fault) = judge(case, last) else {
            let is_students = case.steps[last.index].role == Role::Student;
            let own = if is_students { &last.finished.stderr[..] } else { &[] };
            let all = [&last.earlier_messages[..], own].concat();
            let messages = if is_shown { messages(&all) } else { String::new() };
            return CaseResult { messages, ..bare(case, Verdict::Passed) };
        };
        let commands = case.steps[..=last.index].iter().map(|step| match step.role {
            Role::Student => format!("{step}  # yours"),
            _ if (runner.program_for)(step).trusted => format!("{step}  # the course's"),
            Role::Given => format!("{step}  # given"),
            Role::Reference => format!("{step}  # yours, in place of the course's"),
        });
        let feedback = is_shown.then(|| Feedback {
            cause: fault.cause,
            file: case.file.clone(),
            input: harmless::excerpt(&case.input, 24),
            commands: commands.collect(),
            divergence: fault.diff.as_ref().and_then(|_| divergence(case, last)),
            diff: fault.diff,
            stderr: messages(&[&last.earlier_messages[..], &last.finished.stderr].concat()),
            hint: case.hint.clone(),
            repeat: (self.repeat)(case),
            shrunk: None,
        });
        let symptom = Some(symptom(last, fault.verdict));
        CaseResult { feedback, symptom, ..bare(case, fault.verdict) }
    }

    pub(super) fn cases_of<'g>(&self, group: &'g Group) -> impl Iterator<Item = &'g Case> {
        group.cases.iter().filter(|case| (self.chosen)(case))
    }

    pub(super) fn group(&self, group: &Group, cases: Vec<CaseResult>) -> GroupResult {
        let max_score = group.points.share(cases.len(), group.cases.len());
        GroupResult { name: group.name.clone(), max_score, blocked_by: None, cases }
    }

    pub(super) fn assignment(
        &self,
        mut groups: Vec<GroupResult>,
        build_error: Option<String>,
    ) -> AssignmentResult {
        groups.retain(|group| !group.cases.is_empty());
        let (name, title) = (self.suite.name.clone(), self.suite.title.clone());
        let (diagnoses, suspects, remarks) = Default::default();
        AssignmentResult { name, title, build_error, groups, diagnoses, suspects, remarks }
    }
}

/// A result that has only its verdict.
pub(super) fn bare(case: &Case, verdict: Verdict) -> CaseResult {
    let (name, Case { hidden, generated, .. }) = (case.name.clone(), case);
    let (hidden, generated) = (*hidden, *generated);
    let (cut_short, symptom, feedback, messages) = Default::default();
    CaseResult { name, hidden, generated, verdict, cut_short, symptom, feedback, messages }
}

/// Steps have no environment, so a panic's advice to set a variable would mislead.
fn messages(stderr: &[u8]) -> String {
    let excerpt = harmless::excerpt(stderr, 9);
    let useful = excerpt.lines().filter(|line| !line.starts_with("note: run with `RUST_BACKTRACE"));
    useful.collect::<Vec<_>>().join("\n")
}

/// Where the trace of a case that printed something else went wrong, if it prints one.
fn divergence(case: &Case, last: &LastStep) -> Option<Divergence> {
    let expected = case.expected.stdout.as_ref().filter(|_| case.is_traced())?;
    let expected: Vec<&str> = expected.lines().collect();
    Divergence::between(&expected, &String::from_utf8_lossy(&last.finished.stdout))
}
