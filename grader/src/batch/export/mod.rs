//! Writing the results folder. Each file is put in place whole, and is made from the rows and the
//! ledger alone, so a run that is killed and run again leaves the same.

mod answers;
mod changes;
mod feedback;
pub mod folder;
mod grades;
pub mod ledger;
mod page;
mod posting;
mod similarity;
mod summary;

use std::fs;

use anyhow::Result;
use folder::{put, put_or_remove};
use ledger::Ledger;
use posting::Posting;
pub use summary::Summary;

use super::matching::{Class, Surveyor};
use super::names;
use super::platform::{Import, Source};
use super::policy::{Row, Status};
use super::settings::Settings;

pub struct Export<'a> {
    pub settings: &'a Settings,
    pub source: &'a Source,
    pub class: &'a Class<'a>,
    pub surveyor: &'a Surveyor<'a>,
    /// Those that anyone is graded on.
    pub assignments: &'a [&'a str],
    /// Whether grades that were set by hand are to be replaced.
    pub overwrite: bool,
}

impl Export<'_> {
    /// `summary` has what is known from reading the files.
    pub fn write(&self, rows: &[Row], earlier: &Ledger, summary: Summary) -> Result<Summary> {
        let Settings { folder, options, .. } = self.settings;
        let mut summary = Summary { held: summary::questions(rows), ..summary };
        let (mut ledger, imports) = self.post(rows, earlier, &mut summary)?;
        summary.changes = changes::between(earlier, &ledger);
        let latest = if summary.changes.is_empty() { &earlier.changes } else { &summary.changes };
        ledger.changes = latest.clone();
        folder::sweep(folder)?;
        grades::remove_reports(folder, earlier, rows)?;
        put(&folder.join(ledger::FILE), &serde_json::to_vec_pretty(&ledger)?)?;
        let changes = (!ledger.changes.is_empty()).then(|| ledger.changes.join("\n") + "\n");
        put_or_remove(&folder.join("changes.txt"), changes.as_ref().map(String::as_bytes))?;
        self.write_imports(imports, &mut summary)?;
        self.write_feedback(rows, &ledger, &mut summary)?;
        grades::write_reports(folder, rows)?;
        put(
            &folder.join("index.html"),
            page::view(rows, self.assignments, &summary, &ledger.changes).as_bytes(),
        )?;
        put(&folder.join("grades.csv"), &grades::table(rows, self.assignments, &ledger)?)?;
        summary.written = vec![("index.html", ""), ("grades.csv", "")];
        if options.answers {
            answers::write(&folder.join("answers"), rows, self.surveyor)?;
            summary.written.push((
                "answers/index.html",
                ". Fill in marks.csv beside it, and give that as --marks.",
            ));
        }
        if options.similarity {
            similarity::write(&folder.join("similarity"), self.class.works, self.surveyor)?;
        }
        Ok(summary)
    }

    /// The new ledger, and the files that take the grades to the platform.
    fn post(
        &self,
        rows: &[Row],
        earlier: &Ledger,
        summary: &mut Summary,
    ) -> Result<(Ledger, Vec<Import>)> {
        let (mut ledger, mut filled) = (Ledger::new(self.assignments), Vec::new());
        let (with_comments, overwrite) = (self.settings.options.comments, self.overwrite);
        let posting = self.source.book().map(|book| Posting { book, with_comments, overwrite });
        for row in rows {
            let mut entry = earlier.carry(row);
            filled.extend(posting.as_ref().and_then(|it| it.post(row, &mut entry, summary)));
            ledger.students.insert(ledger::identity(row).to_owned(), entry);
        }
        let Some((book, platform)) = &self.source.gradebook else {
            return Ok((ledger, Vec::new()));
        };
        if with_comments && book.students.iter().all(|student| student.comment.is_none()) {
            summary
                .skipped
                .push(format!("{} has no column for comments, so there are none", book.table.name));
        }
        filled.sort_by_key(|new| new.student.row);
        Ok((ledger, platform.fill(book, &filled)?))
    }

    /// A file of an earlier run could be imported by mistake.
    fn write_imports(&self, imports: Vec<Import>, summary: &mut Summary) -> Result<()> {
        let path = |name: &str| self.settings.folder.join(name);
        if imports.is_empty() && path("gradebook.csv").exists() {
            fs::rename(path("gradebook.csv"), path("gradebook.old.csv"))?;
        }
        if imports.len() < 2 {
            put_or_remove(&path("gradebook-2.csv"), None)?;
        }
        for Import { name, content, step } in imports {
            put(&path(name), &content)?;
            summary.imports.push((name, step));
        }
        Ok(())
    }

    fn write_feedback(&self, rows: &[Row], ledger: &Ledger, summary: &mut Summary) -> Result<()> {
        let platform = self.source.gradebook.as_ref().map_or(self.source.platform, |(_, it)| *it);
        let is_final = |row: &Row| {
            row.status == Status::Graded && ledger.students[ledger::identity(row)].kept.is_none()
        };
        let feedback = feedback::pack(rows, platform, is_final)?;
        put_or_remove(&self.settings.folder.join("feedback.zip"), feedback.zip.as_deref())?;
        if feedback.zip.is_some() {
            summary.imports.push(("feedback.zip", platform.feedback_step().to_owned()));
            let (name, reports) = (platform.name(), names::listed(&feedback.undelivered));
            let undelivered =
                format!("{name} cannot deliver {reports}; send such reports yourself");
            summary.skipped.extend((!reports.is_empty()).then_some(undelivered));
        }
        Ok(())
    }
}
