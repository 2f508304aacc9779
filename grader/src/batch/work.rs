//! Reading each upload, and grading those whose results are not in the store.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

use anyhow::{Result, anyhow};
use engine::schedule::in_parallel;
use engine::suite::{Case, Suite};
use submission::starter::Starter;

use super::names;
use super::rows::Status;
use super::store::{Inputs, Store};
use super::uploads::{Candidate, Upload};
use crate::course::Course;
use crate::exit::{Refusal, refusal};
use crate::grade::Grade;
use crate::intake::{self, Submission};
use crate::pipeline::{Assignment, Grader, repeat};
use crate::progress::Progress;

/// An upload that has been read.
pub struct Handed<'a> {
    pub upload: &'a Upload,
    /// The index of the candidate that counts.
    chosen: usize,
    /// What it is graded on, or why it is refused.
    work: Result<Vec<(&'a Suite, Inputs)>, String>,
    pub notes: Vec<String>,
}

/// Reads uploads for some assignments.
pub struct Reader<'a> {
    pub course: &'a Course,
    pub starter: &'a Starter,
    /// Each with the checksum of the course's part in it.
    pub suites: Vec<(&'a Suite, Inputs)>,
    /// Whether an upload must have the crate of each. Otherwise it is graded on those that it has.
    pub needs_all: bool,
    pub scratch: &'a Path,
}

impl<'a> Reader<'a> {
    /// Takes the latest of an upload's files that holds the work.
    pub fn survey(&self, upload: &'a Upload) -> Result<Handed<'a>> {
        let mut reasons = Vec::new();
        let others = upload.candidates.iter().filter(|other| other.may_be_work).count();
        for (chosen, candidate) in upload.candidates.iter().enumerate() {
            engine::interrupt::check()?;
            match self.read(candidate) {
                Ok(submission) => {
                    let held = self
                        .suites
                        .iter()
                        .filter(|(s, _)| submission.crates.contains_key(&s.crate_name));
                    let work =
                        held.map(|(suite, inputs)| (*suite, inputs.with(&submission))).collect();
                    let passed_over = reasons
                        .iter()
                        .map(|reason| format!("a later upload was passed over: {reason}"));
                    let count = (others > 1)
                        .then(|| format!("of {others} uploads, {} counts", candidate.file));
                    let notes = count.into_iter().chain(passed_over).collect();
                    return Ok(Handed { upload, chosen, work: Ok(work), notes });
                }
                Err(error) if error.is::<Refusal>() => reasons.push(reason(&error, candidate)),
                Err(error) => {
                    return Err(error.context(format!("while reading {}", candidate.shown)));
                }
            }
        }
        Ok(Handed { upload, chosen: 0, work: Err(reasons.swap_remove(0)), notes: Vec::new() })
    }

    pub fn read(&self, candidate: &Candidate) -> Result<Submission> {
        let path =
            candidate.path.as_ref().map_err(|cause| refusal!("{}: {cause}", candidate.shown))?;
        let submission = intake::read(path, self.starter, self.scratch)?;
        // A row has one total, so doubt about any part of it holds the whole row.
        self.suites.iter().try_for_each(|(suite, _)| submission.check_doubt(&suite.crate_name))?;
        let absent: Vec<_> = self
            .suites
            .iter()
            .filter(|(s, _)| !submission.crates.contains_key(&s.crate_name))
            .collect();
        match absent.first() {
            Some((Suite { name, crate_name, .. }, _)) if self.needs_all => Err(refusal!(
                "{name} needs the crate {crate_name}, which is not in {}",
                path.display()
            )),
            _ => Ok(submission),
        }
    }
}

/// The same on any machine, and so without the path at which this one has the file.
fn reason(error: &anyhow::Error, candidate: &Candidate) -> String {
    let path =
        candidate.path.as_ref().map_or(candidate.shown.clone(), |path| path.display().to_string());
    names::clean(&format!("{error:#}").replace(&path, &candidate.shown))
}

impl<'a> Handed<'a> {
    /// The file or folder that counts.
    pub fn candidate(&self) -> &'a Candidate {
        &self.upload.candidates[self.chosen]
    }

    /// Whether it holds the same work as `other`.
    pub fn has_work_of(&self, other: &Handed) -> bool {
        let others = other.work.iter().flatten().map(|(_, inputs)| inputs);
        self.work.iter().flatten().map(|(_, inputs)| inputs).eq(others)
    }

    /// The suites on which it is graded.
    pub fn suites(&self) -> impl Iterator<Item = &'a Suite> {
        self.work.iter().flatten().map(|(suite, _)| *suite)
    }

    /// Those of them whose results `store` lacks.
    pub fn pending(&self, store: &Store) -> Vec<&'a Suite> {
        let work = self.work.iter().flatten();
        work.filter(|(suite, inputs)| !store.has(&self.upload.key, &suite.name, inputs))
            .map(|(s, _)| *s)
            .collect()
    }

    /// Takes what `store` lacks from `other`.
    pub fn gather(&self, store: &Store, other: &Store) -> Result<()> {
        for (Suite { name, .. }, inputs) in self.work.iter().flatten() {
            let found = other.load(&self.upload.key, name).filter(|(stored, _)| stored == inputs);
            if let Some((_, grade)) = found.filter(|_| !store.has(&self.upload.key, name, inputs)) {
                store.save(&self.upload.key, name, inputs, &grade)?;
            }
        }
        Ok(())
    }

    /// Its grade as far as there is one, and the reason if that is not all.
    pub fn result(
        &self,
        store: &Store,
        failure: Option<&str>,
    ) -> (Status, Option<Grade>, Option<String>) {
        let work = match &self.work {
            Ok(work) => work,
            Err(reason) => return (Status::Refused, None, Some(reason.clone())),
        };
        let failure = failure
            .map_or("it is not graded yet; run the batch again".to_owned(), |cause| {
                format!("the grader failed: {cause}")
            });
        let (mut whole, mut is_current) = (Grade::default(), true);
        for (suite, inputs) in work {
            let Some((stored, part)) = store.load(&self.upload.key, &suite.name) else {
                return (Status::NotGraded, None, Some(failure));
            };
            is_current &= stored == *inputs;
            whole.warn(part.warnings);
            whole.assignments.extend(part.assignments);
            whole.protections = part.protections;
        }
        whole.warn(self.notes.clone());
        if is_current {
            return (Status::Graded, Some(whole), None);
        }
        let reason =
            format!("this score is from before the work or the course changed, and {failure}");
        whole.warn([reason.clone()]);
        (Status::Outdated, Some(whole), Some(reason))
    }
}

/// Grades what `store` lacks of `class`, so many uploads at once. Gives, for each upload, why that
/// failed. Only an interruption, or a fault of the course, stops it.
pub fn grade(
    class: &[Handed],
    reader: &Reader,
    grader: Grader,
    store: &Store,
) -> Result<Vec<Option<String>>> {
    let pending: Vec<Vec<&Suite>> = class.iter().map(|handed| handed.pending(store)).collect();
    let is_needed = |suite: &&Suite| pending.iter().flatten().any(|other| other.name == suite.name);
    let assignments = grader
        .prepare(&reader.suites.iter().map(|(s, _)| *s).filter(is_needed).collect::<Vec<_>>())?;
    let count = pending.iter().filter(|suites| !suites.is_empty()).count();
    let progress = Progress::new(count);
    progress.doing("grading".to_owned());
    let jobs = NonZeroUsize::new(grader.jobs.get() / count.max(1)).unwrap_or(NonZeroUsize::MIN);
    in_parallel(&class.iter().zip(&pending).collect::<Vec<_>>(), grader.jobs, |(handed, suites)| {
        let due: Vec<_> =
            assignments.iter().filter(|a| suites.iter().any(|s| s.name == a.suite.name)).collect();
        if due.is_empty() {
            return Ok(None);
        }
        let work = || grade_one(handed, &due, reader, Grader { jobs, ..grader }, store, &progress);
        let outcome = panic::catch_unwind(AssertUnwindSafe(work))
            .unwrap_or_else(|_| Err(anyhow!("this is a bug")));
        engine::interrupt::check()?;
        progress.advance();
        let failure = outcome.err().map(|error| reason(&error, handed.candidate()));
        failure.iter().for_each(|cause| {
            progress.announce(&format!("error: {}: {cause}", handed.candidate().shown))
        });
        Ok(failure)
    })
}

fn grade_one(
    handed: &Handed,
    due: &[&Assignment],
    reader: &Reader,
    grader: Grader,
    store: &Store,
    progress: &Progress,
) -> Result<()> {
    let (submission, scratch) =
        (reader.read(handed.candidate())?, tempfile::tempdir_in(grader.scratch)?);
    let repeat =
        |case: &Case| repeat(case, reader.course, &[handed.candidate().shown.clone()], true);
    let grader = Grader { scratch: scratch.path(), repeat: &repeat, ..grader };
    let mut grade = grader.grade(due, &submission, &BTreeMap::new(), &progress.inner())?;
    for graded in std::mem::take(&mut grade.assignments) {
        let name = graded.result.name.clone();
        grade.assignments = vec![graded];
        // The checksum is of what was graded, in case the file has changed since the survey.
        for (_, inputs) in reader.suites.iter().filter(|(suite, _)| suite.name == name) {
            store.save(&handed.upload.key, &name, &inputs.with(&submission), &grade)?;
        }
    }
    Ok(())
}
