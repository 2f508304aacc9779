//! The results so far: a file for each upload and assignment.
//!
//! A file is put in place whole, and only by a grading that succeeded. It has a checksum of all that
//! went into it. So any number of graders may share a store, and any may be killed.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::batch::matching::Inputs;
use crate::files;
use crate::grade::Grade;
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

    /// For the inputs of each of its results of `assignment`, an upload that has it.
    pub fn index(&self, assignment: &str) -> HashMap<Inputs, String> {
        let folders = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let uploads = folders.filter_map(|folder| folder.file_name().into_string().ok());
        uploads.filter_map(|upload| Some((self.load(&upload, assignment)?.0, upload))).collect()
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
