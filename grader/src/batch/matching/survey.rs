//! Reading each upload, to find which of its files counts and what that is graded on.

use std::collections::HashSet;
use std::path::Path;

use anyhow::Result;
use engine::suite::Suite;
use submission::starter::Starter;

use super::inputs::Inputs;
use super::uploads::{Candidate, Upload};
use crate::batch::names;
use crate::course::Course;
use crate::exit::{Refusal, refusal};
use crate::intake::{self, Submission};

/// The work in an upload.
pub struct Work<'a> {
    pub upload: &'a Upload,
    /// The file or folder that counts.
    pub chosen: &'a Candidate,
    /// What it is graded on, or why it is refused.
    pub parts: Result<Vec<Part<'a>>, String>,
    /// Files with other work, of which nothing says that they are earlier.
    pub rivals: Vec<&'a Candidate>,
    pub notes: Vec<String>,
    /// Breaches of form, for the student's report.
    pub warnings: Vec<String>,
    /// A checksum of its crates alone.
    pub content: Option<Inputs>,
}

/// One assignment of a piece of work.
pub struct Part<'a> {
    pub suite: &'a Suite,
    pub inputs: Inputs,
}

/// Reads uploads for some assignments.
pub struct Surveyor<'a> {
    pub course: &'a Course,
    pub starter: &'a Starter,
    /// Each with the checksum of the course's share in it.
    pub due: Vec<Part<'a>>,
    /// Whether an upload must have the crate of each. Otherwise it is graded on those that it has.
    pub needs_all: bool,
    /// The paths of files that the instructor has said count.
    pub preferred: HashSet<&'a str>,
    pub scratch: &'a Path,
}

impl<'a> Surveyor<'a> {
    /// Takes the latest of an upload's files that holds the work.
    pub fn survey(&self, upload: &'a Upload) -> Result<Work<'a>> {
        let count = upload.candidates.iter().filter(|it| it.may_be_work).count();
        let preferred = upload.candidates.iter().find(|it| self.preferred.contains(&*it.shown));
        let candidates = preferred.map_or(&upload.candidates[..], std::slice::from_ref);
        let mut reasons = Vec::new();
        for (at, chosen) in candidates.iter().enumerate() {
            let submission = match self.try_reading(chosen)? {
                Ok(submission) => submission,
                Err(reason) => {
                    reasons.push(reason);
                    continue;
                }
            };
            let content = Inputs::of_crates(&submission);
            let mut rivals = Vec::new();
            for other in
                candidates[at + 1..].iter().filter(|it| it.may_be_work && !chosen.is_later_than(it))
            {
                let differs =
                    self.try_reading(other)?.is_ok_and(|it| Inputs::of_crates(&it) != content);
                rivals.extend(differs.then_some(other));
            }
            let choice = (count > 1 && rivals.is_empty())
                .then(|| format!("of {count} uploads, {} counts", chosen.file));
            let passed_over =
                reasons.iter().map(|why| format!("a later upload was passed over: {why}"));
            let notes = choice.into_iter().chain(passed_over).collect();
            let parts = Ok(self.parts_of(&submission));
            let (warnings, content) = (submission.warnings, Some(content));
            return Ok(Work { upload, chosen, parts, rivals, notes, warnings, content });
        }
        let parts = Err(reasons.swap_remove(0));
        Ok(Work {
            upload,
            chosen: &candidates[0],
            parts,
            rivals: vec![],
            notes: vec![],
            warnings: vec![],
            content: None,
        })
    }

    pub fn parts_of(&self, submission: &Submission) -> Vec<Part<'a>> {
        let held = self.due.iter().filter(|Part { suite, .. }| {
            submission.crates.contains_key(&suite.crate_name)
                && !submission.solved.contains(&suite.name)
        });
        held.map(|due| Part { suite: due.suite, inputs: due.inputs.with(submission) }).collect()
    }

    /// The inner error is the student's, and the outer the grader's.
    fn try_reading(&self, candidate: &Candidate) -> Result<Result<Submission, String>> {
        engine::interrupt::check()?;
        match self.read(candidate) {
            Ok(submission) => Ok(Ok(submission)),
            Err(error) if error.is::<Refusal>() => Ok(Err(reason(&error, candidate))),
            Err(error) => Err(error.context(format!("while reading {}", candidate.shown))),
        }
    }

    pub fn read(&self, candidate: &Candidate) -> Result<Submission> {
        let path =
            candidate.path.as_ref().map_err(|cause| refusal!("{}: {cause}", candidate.shown))?;
        let submission = intake::read(path, self.starter, self.scratch)?;
        let mut suites = self.due.iter().map(|due| due.suite);
        // A row has one total, so doubt about any part of it holds the whole row.
        suites.clone().try_for_each(|suite| submission.check_doubt(&suite.crate_name))?;
        if let Some(Suite { name, .. }) =
            suites.clone().find(|it| submission.solved.contains(&it.name))
            && (self.needs_all || self.parts_of(&submission).is_empty())
        {
            return Err(refusal!(
                "{} has the staff's solution of {name}; grade what was packed before its release",
                path.display()
            ));
        }
        match suites.find(|suite| !submission.crates.contains_key(&suite.crate_name)) {
            Some(Suite { name, crate_name, .. }) if self.needs_all => Err(refusal!(
                "{name} needs the crate {crate_name}, which is not in {}",
                path.display()
            )),
            _ => Ok(submission),
        }
    }
}

/// The same on any machine, and so without the path at which this one has the file.
pub fn reason(error: &anyhow::Error, candidate: &Candidate) -> String {
    let path =
        candidate.path.as_ref().map_or(candidate.shown.clone(), |path| path.display().to_string());
    names::clean(&format!("{error:#}").replace(&path, &candidate.shown))
}

impl<'a> Work<'a> {
    pub fn key(&self) -> &'a str {
        &self.upload.key
    }

    /// None if it is refused.
    pub fn graded_parts(&self) -> &[Part<'a>] {
        self.parts.as_deref().unwrap_or_default()
    }

    pub fn is_same_as(&self, other: &Work) -> bool {
        self.key() == other.key() || self.content.is_some() && self.content == other.content
    }
}
