//! What the instructor is told at the end of a run, and at the top of the class page.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use engine::report::{BOLD, RED, YELLOW};

use crate::batch::names;
use crate::batch::policy::{Row, Status};
use crate::batch::settings::FILE;

/// How many changes the output lists.
const MOST_CHANGES: usize = 20;

#[derive(Default)]
pub struct Summary {
    pub held: Vec<Question>,
    /// How each of the instructor's sheets was read.
    pub read: Vec<String>,
    /// The cells of the gradebook that are not the grader's.
    pub kept: Vec<String>,
    /// What an import will not do.
    pub skipped: Vec<String>,
    /// What fits nobody.
    pub unmatched: Vec<String>,
    /// What this run changed.
    pub changes: Vec<String>,
    /// The files for the platform, in order, each with what to do with it.
    pub imports: Vec<(&'static str, String)>,
    /// The other files, each with what it is.
    pub written: Vec<(&'static str, &'static str)>,
}

/// A doubt, with all whom it holds.
pub struct Question {
    pub students: String,
    pub why: String,
    pub lines: Vec<String>,
}

pub fn questions(rows: &[Row]) -> Vec<Question> {
    let mut by_why: BTreeMap<&str, (Vec<&str>, Vec<String>)> = BTreeMap::new();
    for row in rows {
        for doubt in &row.doubts {
            let (students, lines) = by_why.entry(&doubt.why).or_default();
            students.push(&row.student.name);
            let new: Vec<String> =
                doubt.lines.iter().filter(|line| !lines.contains(line)).cloned().collect();
            lines.extend(new);
        }
    }
    let question = |(why, (students, lines)): (&str, (Vec<&str>, _))| Question {
        students: names::listed(&students),
        why: why.to_owned(),
        lines,
    };
    by_why.into_iter().map(question).collect()
}

impl Summary {
    /// Each notice with its kind.
    pub fn notices(&self) -> impl Iterator<Item = (&'static str, &String)> {
        let kinds =
            [("kept", &self.kept), ("skipped", &self.skipped), ("unmatched", &self.unmatched)];
        kinds.into_iter().flat_map(|(kind, lines)| lines.iter().map(move |line| (kind, line)))
    }

    pub fn write(&self, out: &mut dyn Write, rows: &[Row], folder: &Path) -> io::Result<()> {
        let path = |name: &str| folder.join(name).display().to_string();
        for Question { students, why, lines } in &self.held {
            writeln!(out, "{RED}held:{RED:#} {students}: {why}")?;
            lines.iter().try_for_each(|line| writeln!(out, "    {line}"))?;
        }
        if !self.held.is_empty() {
            let file = path(FILE);
            writeln!(
                out,
                "To settle these, mend your file or add the line that is true to {file}, and run this again.\n"
            )?;
        }
        self.read.iter().try_for_each(|line| writeln!(out, "{BOLD}read:{BOLD:#} {line}"))?;
        self.notices()
            .try_for_each(|(kind, line)| writeln!(out, "{YELLOW}{kind}:{YELLOW:#} {line}"))?;
        let mut counts = BTreeMap::new();
        for row in rows {
            *counts.entry(row.status).or_insert(0) += 1;
            if row.status != Status::Held && !row.remarks().is_empty() {
                let (status, name) = (row.status.name(), &row.student.name);
                writeln!(out, "{YELLOW}{status}:{YELLOW:#} {name}: {}", row.remarks())?;
            }
        }
        for change in self.changes.iter().take(MOST_CHANGES) {
            writeln!(out, "{BOLD}changed:{BOLD:#} {change}")?;
        }
        if self.changes.len() > MOST_CHANGES {
            writeln!(out, "{} has all {} changes.", path("changes.txt"), self.changes.len())?;
        }
        let counts: Vec<_> =
            counts.iter().map(|(status, count)| format!("{count} {}", status.name())).collect();
        writeln!(out, "{} in all: {}", rows.len(), counts.join(", "))?;
        self.written
            .iter()
            .try_for_each(|(name, what)| writeln!(out, "Wrote {}{what}", path(name)))?;
        for ((name, step), number) in self.imports.iter().zip(1..) {
            writeln!(out, "{BOLD}{number}. Import {}:{BOLD:#} {step}", path(name))?;
        }
        Ok(())
    }
}
