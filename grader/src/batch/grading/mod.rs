//! Grading whatever the [`Store`] lacks: here, or in a Slurm job array.

pub mod slurm;
mod store;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};

use anyhow::{Result, anyhow};
use engine::schedule::in_parallel;
use engine::suite::{Case, Suite};
pub use store::Store;

use super::matching::{Inputs, Part, Surveyor, Work, survey};
use crate::grade::Grade;
use crate::pipeline::{Assignment, Grader, repeat};
use crate::progress::Progress;

/// Why the grader failed on a piece of work, by its key.
pub type Failures<'a> = HashMap<&'a str, String>;

/// Work, with those of its parts whose results the store lacks.
pub struct Pending<'a> {
    pub work: &'a Work<'a>,
    parts: Vec<&'a Part<'a>>,
}

/// What the store has for a piece of work. Each error has the reason.
pub enum Stored {
    Current(Grade),
    /// From before the work or the course changed.
    Outdated(Grade, String),
    NotGraded(String),
    Refused(String),
}

pub fn pending<'a>(works: &'a [Work<'a>], store: &Store) -> Vec<Pending<'a>> {
    let of = |work: &'a Work<'a>| {
        let is_lacking = |part: &&Part| !store.has(work.key(), &part.suite.name, &part.inputs);
        Pending { work, parts: work.graded_parts().iter().filter(is_lacking).collect() }
    };
    works.iter().map(of).filter(|pending| !pending.parts.is_empty()).collect()
}

/// Takes what is `pending` from `other`, which may be `store` itself: the same work has the same
/// result, whoever handed it in.
pub fn adopt(pending: &mut Vec<Pending>, store: &Store, other: &Store) -> Result<()> {
    let mut indices: HashMap<&str, HashMap<Inputs, String>> = HashMap::new();
    for Pending { work, parts } in pending.iter_mut() {
        for part @ Part { suite, inputs } in std::mem::take(parts) {
            let index = indices.entry(&suite.name).or_insert_with(|| other.index(&suite.name));
            let holders = [work.key()].into_iter().chain(index.get(inputs).map(String::as_str));
            let mut results = holders.filter_map(|holder| other.load(holder, &suite.name));
            match results.find(|(stored, _)| stored == inputs) {
                Some((_, grade)) => store.save(work.key(), &suite.name, inputs, &grade)?,
                None => parts.push(part),
            }
        }
    }
    pending.retain(|pending| !pending.parts.is_empty());
    Ok(())
}

/// Grades so many pieces of work at once. Only an interruption, or a fault of the course, stops it.
pub fn grade<'a>(
    mut pending: Vec<Pending<'a>>,
    surveyor: &Surveyor,
    grader: Grader,
    store: &Store,
) -> Result<Failures<'a>> {
    let needed: HashSet<&str> =
        pending.iter().flat_map(|it| &it.parts).map(|it| &*it.suite.name).collect();
    let suites =
        surveyor.due.iter().map(|due| due.suite).filter(|suite| needed.contains(&*suite.name));
    let assignments = grader.prepare(&suites.collect::<Vec<&Suite>>())?;
    let inputs = |pending: &Pending<'a>| -> Vec<&'a Inputs> {
        pending.parts.iter().map(|part| &part.inputs).collect()
    };
    let mut seen = HashSet::new();
    let distinct: Vec<&Pending> =
        pending.iter().filter(|pending| seen.insert(inputs(pending))).collect();
    let progress = Progress::new(distinct.len());
    progress.doing("grading".to_owned());
    let jobs =
        NonZeroUsize::new(grader.jobs.get() / distinct.len().max(1)).unwrap_or(NonZeroUsize::MIN);
    let failures = in_parallel(&distinct, grader.jobs, |pending| -> Result<_> {
        let Pending { work, parts } = pending;
        let is_due = |it: &&Assignment| parts.iter().any(|part| part.suite.name == it.suite.name);
        let due: Vec<&Assignment> = assignments.iter().filter(is_due).collect();
        let attempt =
            || grade_one(work, &due, surveyor, Grader { jobs, ..grader }, store, &progress);
        let outcome = panic::catch_unwind(AssertUnwindSafe(attempt))
            .unwrap_or_else(|_| Err(anyhow!("this is a bug")));
        engine::interrupt::check()?;
        progress.advance();
        let failure = outcome.err().map(|error| survey::reason(&error, work.chosen));
        failure
            .iter()
            .for_each(|cause| progress.announce(&format!("error: {}: {cause}", work.chosen.shown)));
        Ok(failure.map(|cause| (inputs(pending), cause)))
    })?;
    let failures: HashMap<Vec<&Inputs>, String> = failures.into_iter().flatten().collect();
    let failed =
        pending.iter().filter_map(|it| Some((it.work.key(), failures.get(&inputs(it))?.clone())));
    let failed = failed.collect();
    adopt(&mut pending, store, store)?;
    Ok(failed)
}

fn grade_one(
    work: &Work,
    due: &[&Assignment],
    surveyor: &Surveyor,
    grader: Grader,
    store: &Store,
    progress: &Progress,
) -> Result<()> {
    let (mut submission, scratch) =
        (surveyor.read(work.chosen)?, tempfile::tempdir_in(grader.scratch)?);
    // A result names no file, since it serves for anyone with the same work.
    submission.warnings.clear();
    let repeat = |case: &Case| repeat(case, surveyor.course, &["SUBMISSION".to_owned()], true);
    let grader = Grader { scratch: scratch.path(), repeat: &repeat, ..grader };
    let mut grade = grader.grade(due, &submission, &BTreeMap::new(), &progress.inner())?;
    // The checksums are of what was graded, in case the file has changed since the survey.
    let parts = surveyor.parts_of(&submission);
    for graded in std::mem::take(&mut grade.assignments) {
        let part = parts.iter().find(|part| part.suite.name == graded.result.name);
        grade.assignments = vec![graded];
        part.map_or(Ok(()), |part| store.save(work.key(), &part.suite.name, &part.inputs, &grade))?;
    }
    Ok(())
}

/// The grade of `work`, with the points that its suites give today.
pub fn stored(work: &Work, store: &Store, failures: &Failures) -> Stored {
    let parts = match &work.parts {
        Ok(parts) => parts,
        Err(reason) => return Stored::Refused(reason.clone()),
    };
    let failure = match failures.get(work.key()) {
        Some(cause) => format!("the grader failed: {cause}"),
        None => "it is not graded yet; run the batch again".to_owned(),
    };
    let (mut whole, mut is_current) = (Grade::default(), true);
    whole.warn(work.warnings.clone());
    for Part { suite, inputs } in parts {
        let Some((stored, mut part)) = store.load(work.key(), &suite.name) else {
            return Stored::NotGraded(failure);
        };
        is_current &= stored == *inputs;
        let groups = part.assignments.iter_mut().flat_map(|graded| &mut graded.result.groups);
        for group in groups.filter(|_| stored == *inputs) {
            let today = suite.groups.iter().find(|today| today.name == group.name);
            today.iter().for_each(|today| group.max_score = today.points.clone());
        }
        whole.warn(part.warnings);
        whole.assignments.extend(part.assignments);
        whole.protections = part.protections;
    }
    whole.warn(work.notes.clone());
    if is_current {
        return Stored::Current(whole);
    }
    let reason = format!("this score is from before the work or the course changed, and {failure}");
    whole.warn([reason.clone()]);
    Stored::Outdated(whole, reason)
}
