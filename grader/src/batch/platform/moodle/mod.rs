//! Moodle.

mod columns;
mod labels;
mod worksheet;

use anyhow::Result;

use super::gradebook::{Enrolled, Gradebook};
use super::interface::{Address, Filled, Import, Label, Platform, Request, Returned};
use crate::batch::sheet::Table;

pub struct Moodle;

impl Platform for Moodle {
    fn name(&self) -> &'static str {
        "Moodle"
    }

    fn label(&self, entry: &str) -> Option<Label> {
        labels::label(entry)
    }

    fn headers(&self) -> &'static [&'static str] {
        &[
            "Identifier",
            "Full name",
            "*",
            "Status",
            "Allow submissions from",
            "Due date",
            "Cut-off date",
            "Group",
            "Grade",
            "Maximum grade",
            "Marking workflow state",
            "Grade can be changed",
            "Last modified (submission)",
            "Online text",
            "Last modified (grade)",
            "Feedback comments",
        ]
    }

    fn exported(&self, table: &Table) -> bool {
        let Some((header, rows)) = table.rows.split_first() else { return false };
        let participants = rows.iter().filter_map(worksheet::participant).count();
        !header.cell(1).eq_ignore_ascii_case("id") && 2 * participants > rows.len()
    }

    fn read(&self, table: Table, request: &Request) -> Result<Gradebook> {
        worksheet::read(table, request)
    }

    fn owners<'g>(
        &self,
        label: &Label,
        book: &'g Gradebook,
    ) -> Result<Vec<&'g Enrolled>, Vec<&'g Enrolled>> {
        labels::owners(label, book)
    }

    fn fill(&self, book: &Gradebook, filled: &[Filled]) -> Result<Vec<Import>> {
        worksheet::fill(book, filled)
    }

    /// Only the number counts. It must be the second part, and a name that starts with `.` or `~` is
    /// ignored.
    fn feedback(&self, Address { name, id, .. }: &Address, page: &str) -> Result<Option<Returned>> {
        let name = labels::as_in_download(name);
        let name = name.trim_start_matches(['.', '~']);
        let path = format!("{name}_{id}_assignsubmission_file/report.html");
        Ok(Some(Returned { path, content: page.into() }))
    }

    fn feedback_step(&self) -> &'static str {
        "Submissions > Upload multiple feedback files in a zip, with \"Feedback files\" switched on. \
         Do this after the grades: a file counts as a change, and Moodle would then skip them."
    }
}
