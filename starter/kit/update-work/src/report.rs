//! What the student is told.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use crate::plan::CONFLICT;

/// What an update did, and what it left to the student.
#[derive(Default)]
pub struct Report {
    pub(crate) added: usize,
    pub(crate) replaced: usize,
    pub(crate) removed: usize,
    pub(crate) merged: Vec<String>,
    pub(crate) solutions: Vec<String>,
    /// The folder of the copies, if there are any.
    pub(crate) backup: Option<String>,
    pub(crate) notes: Vec<String>,
    /// The files that lack a change of the staff's.
    pub conflicts: BTreeMap<String, Conflict>,
}

/// Why a file lacks a change of the staff's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conflict {
    /// Both changed the same lines.
    SameLines,
    /// The two versions make no valid file together, or are not text.
    Unmerged,
    /// Nothing says what was handed out, and so who changed what.
    NoBase,
    /// The student deleted or moved it.
    Deleted,
    /// An earlier update left it, and it is not yet settled.
    Earlier,
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Report { added, replaced, removed, merged, .. } = self;
        if added + replaced + removed + merged.len() > 0 {
            let merged = merged.len();
            writeln!(
                f,
                "Files: {added} added, {replaced} replaced, {merged} merged, {removed} removed."
            )?;
        } else if self.conflicts.is_empty() {
            writeln!(f, "Your workspace is up to date.")?;
        }
        merged.iter().try_for_each(|path| writeln!(f, "  merged with your changes: {path}"))?;
        self.solutions.iter().try_for_each(|news| writeln!(f, "{news}"))?;
        if let Some(folder) = &self.backup {
            writeln!(f, "What was changed or removed is in {folder}/, as it was.")?;
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "warning: {note}"))?;
        for (path, conflict) in &self.conflicts {
            let (cause, next) = explain(*conflict, path, &format!("{path}{CONFLICT}"));
            writeln!(f, "\nconflict: {path}: {cause}\n  {next}")?;
        }
        if !self.conflicts.is_empty() {
            writeln!(f, "\nA file with a conflict is as you left it. All else is up to date.")?;
        }
        Ok(())
    }
}

/// The cause, and what to do.
fn explain(conflict: Conflict, path: &str, beside: &str) -> (&'static str, String) {
    let by_hand =
        format!("{beside} is the staff's version. Copy what you need from it, and delete it.");
    match conflict {
        Conflict::SameLines => (
            "you and the staff changed the same lines",
            format!(
                "{beside} has both versions. Settle each <<<<<<< in it, and rename it to {path}."
            ),
        ),
        Conflict::Unmerged => ("your changes and the staff's do not fit together", by_hand),
        Conflict::NoBase => {
            ("it differs from the staff's, and nothing tells who changed it", by_hand)
        }
        Conflict::Deleted => ("the staff changed it, and you moved or deleted it", by_hand),
        Conflict::Earlier => (
            "an earlier update left this to you",
            format!("Bring the staff's change from {beside} into your file, and delete {beside}."),
        ),
    }
}
