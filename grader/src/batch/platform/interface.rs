//! What a platform must be able to say and do.

use anyhow::Result;

use super::gradebook::{Enrolled, Gradebook};
use crate::batch::sheet::Table;
use crate::exit::refusal;

pub trait Platform: Sync {
    fn name(&self) -> &'static str;

    /// What the name of an entry at the top of a download says, if this platform gave it.
    fn label(&self, entry: &str) -> Option<Label>;

    /// Whether a download with these entries is this platform's.
    fn made(&self, entries: &[String]) -> bool {
        entries.iter().any(|entry| self.label(entry).is_some())
    }

    /// The English headers of its gradebook, in order, with `*` for any others.
    fn headers(&self) -> &'static [&'static str] {
        &[]
    }

    /// Whether `table` is its gradebook. The next four need one.
    fn exported(&self, _table: &Table) -> bool {
        false
    }

    fn read(&self, table: Table, _request: &Request) -> Result<Gradebook> {
        Err(refusal!("{} is no gradebook of {}", table.name, self.name()))
    }

    /// Whose an upload with `label` is. If that is in doubt, whose it may be.
    fn owners<'g>(
        &self,
        _label: &Label,
        _book: &'g Gradebook,
    ) -> Result<Vec<&'g Enrolled>, Vec<&'g Enrolled>> {
        Ok(Vec::new())
    }

    /// The files to import, which change `filled` and nothing else. The first is `gradebook.csv`.
    fn fill(&self, _book: &Gradebook, _filled: &[Filled]) -> Result<Vec<Import>> {
        Ok(Vec::new())
    }

    /// The entry of a zip that the platform hands to `address`, if it can reach them.
    fn feedback(&self, _address: &Address, _page: &str) -> Result<Option<Returned>> {
        Ok(None)
    }

    /// What to do with that zip.
    fn feedback_step(&self) -> &'static str {
        ""
    }
}

/// What a name at the top of a download says.
#[derive(Clone, Default)]
pub struct Label {
    /// The student or the group, as the platform spells them.
    pub owner: String,
    /// The platform's number for the owner.
    pub id: Option<String>,
    /// The name that the student gave the file. It is empty for a folder that the platform made.
    pub file: String,
    /// That name, without its extension and whatever marks a further copy.
    pub stem: String,
    /// Whether it is late, if the platform marks that.
    pub is_late: Option<bool>,
    /// A number that is higher for a later file.
    pub number: u64,
}

/// What helps to find the columns of a gradebook.
pub struct Request<'a> {
    /// A part of the header of the column for the grades.
    pub column: Option<&'a str>,
    pub assignments: &'a [String],
    /// The entries of the download.
    pub download: &'a [String],
}

/// What one student's row is to get.
pub struct Filled<'g> {
    pub student: &'g Enrolled,
    /// Their grade, as the file writes numbers.
    pub grade: String,
    /// A comment in plain text.
    pub comment: Option<String>,
}

/// A file for the platform.
pub struct Import {
    pub name: &'static str,
    pub content: Vec<u8>,
    /// What to do with it.
    pub step: String,
}

/// Whom a report is for.
pub struct Address<'a> {
    pub name: &'a str,
    pub id: &'a str,
    /// The entry of the download that they uploaded, if any.
    pub entry: Option<&'a str>,
}

/// An entry of the zip of feedback.
pub struct Returned {
    pub path: String,
    pub content: Vec<u8>,
}
