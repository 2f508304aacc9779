//! Running a suite: cases in parallel, and each group after those that it needs.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

use crate::judge::{judge, symptom};
use crate::results::{AssignmentResult, CaseResult, Feedback, GroupResult, Verdict};
use crate::steps::Runner;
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

/// As many jobs as the machine has cores.
pub fn default_jobs() -> NonZeroUsize {
    thread::available_parallelism().unwrap_or(NonZeroUsize::MIN)
}

impl Plan<'_> {
    /// Runs the chosen cases.
    pub fn run(&self, runner: &Runner) -> Result<AssignmentResult, Error> {
        let mut done: Vec<GroupResult> = Vec::new();
        let mut waiting: Vec<&Group> = self.suite.groups.iter().collect();
        // A group needs only earlier ones, so each wave has at least the first that is waiting.
        while !waiting.is_empty() {
            let is_ready = |group: &mut &Group| {
                group.needs.iter().all(|name| done.iter().any(|result| result.name == *name))
            };
            let wave: Vec<&Group> = waiting.extract_if(.., is_ready).collect();
            let results = self.run_wave(&wave, &done, runner)?;
            done.extend(results);
        }
        done.sort_by_key(|result| self.suite.groups.iter().position(|g| g.name == result.name));
        Ok(self.assignment(done, None))
    }

    /// The result when there is no program to run.
    pub fn build_failed(&self, error: String) -> AssignmentResult {
        let groups =
            self.suite.groups.iter().map(|group| self.not_run(group, Verdict::BuildFailed));
        self.assignment(groups.collect(), Some(error))
    }

    fn run_wave(
        &self,
        wave: &[&Group],
        done: &[GroupResult],
        runner: &Runner,
    ) -> Result<Vec<GroupResult>, Error> {
        let free = wave.iter().filter(|group| blocker(group, done).is_none());
        let cases: Vec<&Case> = free.flat_map(|group| self.cases_of(group)).collect();
        let results = in_parallel(&cases, self.jobs, |case| self.run_case(case, runner))?;
        let mut results = results.into_iter();
        let settle = |group: &&Group| match blocker(group, done) {
            None => {
                self.group(group, results.by_ref().take(self.cases_of(group).count()).collect())
            }
            blocked_by => GroupResult { blocked_by, ..self.not_run(group, Verdict::Skipped) },
        };
        Ok(wave.iter().map(settle).collect())
    }

    /// Runs one case. A generated one is too long to show, except to staff.
    pub fn run_case(&self, case: &Case, runner: &Runner) -> Result<CaseResult, Error> {
        let last = runner.run(case)?;
        let Some(fault) = judge(case, &last) else { return Ok(self.settle(case, Verdict::Passed)) };
        let commands = case.steps[..=last.index].iter().map(|step| match step.role {
            Role::Student => format!("{step}  # yours"),
            _ if (runner.program_for)(step).trusted => format!("{step}  # the course's"),
            Role::Given => format!("{step}  # given"),
            Role::Reference => format!("{step}  # yours, in place of the course's"),
        });
        let feedback = (self.show_hidden || !(case.hidden || case.generated)).then(|| Feedback {
            cause: fault.cause,
            file: case.file.clone(),
            input: harmless::excerpt(&case.input, 24),
            commands: commands.collect(),
            diff: fault.diff,
            stderr: messages(&last.finished.stderr),
            hint: case.hint.clone(),
            repeat: (self.repeat)(case),
            shrunk: None,
        });
        let symptom = Some(symptom(&last, fault.verdict));
        Ok(CaseResult { feedback, symptom, ..self.settle(case, fault.verdict) })
    }

    fn cases_of<'g>(&self, group: &'g Group) -> impl Iterator<Item = &'g Case> {
        group.cases.iter().filter(|case| (self.chosen)(case))
    }

    fn settle(&self, case: &Case, verdict: Verdict) -> CaseResult {
        (self.on_progress)();
        let Case { hidden, generated, .. } = *case;
        CaseResult {
            name: case.name.clone(),
            hidden,
            generated,
            verdict,
            symptom: None,
            feedback: None,
        }
    }

    fn not_run(&self, group: &Group, verdict: Verdict) -> GroupResult {
        self.group(group, self.cases_of(group).map(|case| self.settle(case, verdict)).collect())
    }

    fn group(&self, group: &Group, cases: Vec<CaseResult>) -> GroupResult {
        let max_score = group.points.share(cases.len(), group.cases.len());
        GroupResult { name: group.name.clone(), max_score, blocked_by: None, cases }
    }

    fn assignment(&self, mut groups: Vec<GroupResult>, error: Option<String>) -> AssignmentResult {
        groups.retain(|group| !group.cases.is_empty());
        let (name, title) = (self.suite.name.clone(), self.suite.title.clone());
        AssignmentResult { name, title, build_error: error, groups, diagnoses: Vec::new() }
    }
}

/// Steps have no environment, so a panic's advice to set a variable would mislead.
fn messages(stderr: &[u8]) -> String {
    let excerpt = harmless::excerpt(stderr, 9);
    let useful = excerpt.lines().filter(|line| !line.starts_with("note: run with `RUST_BACKTRACE"));
    useful.collect::<Vec<_>>().join("\n")
}

/// The first group that `group` needs and that did not pass in full.
fn blocker(group: &Group, done: &[GroupResult]) -> Option<String> {
    let failed =
        done.iter().find(|other| group.needs.contains(&other.name) && !other.is_complete());
    failed.map(|other| other.name.clone())
}

/// `work` on each item, with the results in the items' order. An error stops further work.
pub fn in_parallel<T: Sync, R: Send, E: Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let mut results = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { return results };
            let result = work(item).inspect_err(|_| next.store(items.len(), Ordering::Relaxed));
            results.push((index, result));
        }
    };
    let mut results: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> =
            (0..jobs.get().min(items.len())).map(|_| scope.spawn(worker)).collect();
        let join = |worker: thread::ScopedJoinHandle<_>| {
            worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
        };
        workers.into_iter().flat_map::<Vec<_>, _>(join).collect()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
