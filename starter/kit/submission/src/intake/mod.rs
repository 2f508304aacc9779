//! Intake: from the files of a submission to the student's crates.
//!
//! No path from a submission touches the file system here. Files are kept under numbers, and
//! links are never followed.

mod copies;
mod crates;
mod dependencies;
pub mod form;
mod listing;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use crate::files::Files;
use crate::refusal;
use crate::starter::Starter;
pub use listing::{Admission, Listing, is_cache, is_junk};

/// What a student handed in.
#[derive(Default)]
pub struct Submission {
    /// The files of each crate, by its folder in the workspace that is built. For a crate of the
    /// course that is its name. The others are the student's own, which those depend on.
    pub crates: BTreeMap<String, Files>,
    /// The crates of which nothing says which copy is meant, each with what to tell the student.
    pub doubts: BTreeMap<String, String>,
    /// The assignments that it says it is for.
    pub handed_in: Vec<String>,
    /// The assignments whose code in it is a solution that the staff has released.
    pub solved: BTreeSet<String>,
    /// Breaches of form. They cost nothing.
    pub warnings: Vec<String>,
}

impl Submission {
    /// The work in `listing`, or `None` if that holds no crate that is graded.
    pub fn find(listing: &mut Listing, starter: &Starter) -> Result<Option<Submission>> {
        let candidates = crates::find(listing, starter);
        if !starter.assignments.iter().any(|a| candidates.contains_key(&a.crate_name)) {
            return Ok(None);
        }
        let (mut chosen, mut doubts) = (BTreeMap::new(), BTreeMap::new());
        for (name, folders) in candidates {
            match copies::choose(listing, &name, &folders)? {
                Ok(folder) => drop(chosen.insert(folder, name)),
                Err(doubt) => drop(doubts.insert(name, doubt)),
            }
        }
        let handed_in = form::handed_in(listing, starter, chosen.keys());
        let solved = form::solved(listing, chosen.keys());
        let crates = dependencies::gather(listing, starter, chosen)?;
        form::check_contents(listing);
        Ok(Some(Submission { crates, doubts, handed_in, solved, warnings: listing.warnings() }))
    }

    /// Whether it has the crate `name`, in one copy or in several.
    pub fn holds(&self, name: &str) -> bool {
        self.crates.contains_key(name) || self.doubts.contains_key(name)
    }

    /// Fails if it is not known which copy of the crate `name` is meant.
    pub fn check_doubt(&self, name: &str) -> Result<()> {
        self.doubts.get(name).map_or(Ok(()), |doubt| Err(refusal!("{doubt}")))
    }
}
