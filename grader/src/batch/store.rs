//! The results so far: a file for each upload and assignment.
//!
//! A file is put in place whole, and only by a grading that succeeded. It has a checksum of all that
//! went into it. So any number of graders may share a store, and any may be killed.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::suite::Suite;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::course::Course;
use crate::files;
use crate::grade::Grade;
use crate::intake::Submission;
use crate::report::json::Report;

/// The newest version of a result's file that this grader reads.
const FORMAT: u32 = 1;

/// The folder `results/`.
pub struct Store(PathBuf);

#[derive(Serialize, Deserialize)]
struct Stored {
    format: u32,
    inputs: Inputs,
    report: Report,
}

/// A checksum of what a result depends on.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inputs(String);

impl Inputs {
    /// All of `course` that bears on `suite`, and the grader's own code, which has the staff tools.
    /// Comments in the suite, handouts and other suites do not bear on it.
    pub fn of_course(course: &Course, suite: &Suite) -> Inputs {
        let catalogue = format!("mistakes/{}.", suite.name);
        let bears = |path: &str| match path.split_once('/').map_or(path, |(top, _)| top) {
            "reference" => !path.ends_with(".md"),
            top => top.starts_with("Cargo.") || path.starts_with(&catalogue),
        };
        let files = course.files.iter().filter(|(path, _)| bears(path));
        let tools = suite.tools.values().flat_map(|path| course.files_of_tool(path));
        let files = files.map(|(path, content)| (path.as_str(), content)).chain(tools);
        let suite = format!("{} {suite:?}", env!("GRADER_CODE_CHECKSUM"));
        Inputs::of(
            files.flat_map(|(path, content)| [path.as_bytes(), content]).chain([suite.as_bytes()]),
        )
    }

    /// These inputs and `submission`.
    pub fn with(&self, submission: &Submission) -> Inputs {
        let files = submission.crates.iter().flat_map(|(name, files)| {
            files.iter().flat_map(|(path, content)| [name.as_bytes(), path.as_bytes(), content])
        });
        Inputs::of(files.chain(submission.warnings.iter().chain([&self.0]).map(String::as_bytes)))
    }

    fn of<'p>(parts: impl Iterator<Item = &'p [u8]>) -> Inputs {
        let mut sum = Sha256::new();
        for part in parts {
            sum.update((part.len() as u64).to_le_bytes());
            sum.update(part);
        }
        Inputs(sum.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }
}

impl Store {
    /// The store of the batch in `folder`.
    pub fn of(folder: &Path) -> Store {
        Store(folder.join("results"))
    }

    /// Where it is.
    pub fn folder(&self) -> &Path {
        &self.0
    }

    /// A result, if there is one that is whole.
    pub fn load(&self, upload: &str, assignment: &str) -> Option<(Inputs, Grade)> {
        let stored: Stored =
            serde_json::from_slice(&fs::read(self.path(upload, assignment)).ok()?).ok()?;
        (stored.format == FORMAT).then(|| (stored.inputs, stored.report.into()))
    }

    /// Whether it has the result for just these `inputs`.
    pub fn has(&self, upload: &str, assignment: &str, inputs: &Inputs) -> bool {
        self.load(upload, assignment).is_some_and(|(stored, _)| stored == *inputs)
    }

    /// Keeps `grade`, which is of one assignment.
    pub fn save(
        &self,
        upload: &str,
        assignment: &str,
        inputs: &Inputs,
        grade: &Grade,
    ) -> Result<()> {
        let stored = Stored { format: FORMAT, inputs: inputs.clone(), report: grade.into() };
        files::replace(&self.path(upload, assignment), &serde_json::to_vec(&stored)?)
    }

    fn path(&self, upload: &str, assignment: &str) -> PathBuf {
        self.0.join(upload).join(format!("{assignment}.json"))
    }
}
