//! Tables, however a spreadsheet saved them.

mod table;
mod text;
mod workbook;

use std::collections::HashSet;
use std::path::Path;

use anyhow::Result;
pub use table::{Row, Table, inert, number, write};

use super::names;
use crate::exit::refusal;

const MAX_BYTES: u64 = 64 << 20;

/// What tells the right reading of a file from others: of its encodings, or of its worksheets.
pub struct Evidence<'a> {
    /// The words of the names and the numbers in the class.
    words: HashSet<String>,
    assignments: &'a [String],
}

impl<'a> Evidence<'a> {
    pub fn new<'n>(names: impl Iterator<Item = &'n str>, assignments: &'a [String]) -> Self {
        // Chinese and Korean names are typed without a space, and with either part first.
        let spellings = |name: &str| {
            let words = names::words(name);
            let joined = [words.concat(), words.iter().rev().cloned().collect()];
            words.into_iter().chain(joined)
        };
        Evidence { words: names.flat_map(spellings).collect(), assignments }
    }

    /// How many cells of `table` look like someone in the class. Short numbers may be marks.
    fn weight(&self, table: &Table) -> usize {
        let is_known = |cell: &&String| {
            let words = names::words(cell);
            let is_telling = cell.len() > 3 || cell.contains(char::is_alphabetic);
            is_telling && !words.is_empty() && words.iter().all(|word| self.words.contains(word))
        };
        table.rows.iter().flat_map(|row| &row.cells).filter(is_known).count()
    }

    /// How many words of `table` that are not ASCII are in someone's name.
    fn known_words(&self, table: &Table) -> usize {
        let words = table.rows.iter().flat_map(|row| &row.cells).flat_map(|it| names::words(it));
        words.filter(|word| !word.is_ascii() && self.words.contains(word)).count()
    }

    fn is_for_assignment(&self, title: &str) -> bool {
        let title = names::words(title).concat();
        self.assignments.iter().any(|name| names::words(name).concat() == title)
    }
}

/// Reads a CSV file or a workbook.
pub fn read(path: &Path, evidence: &Evidence) -> Result<Table> {
    let name = names::clean(&path.file_name().unwrap_or_default().to_string_lossy());
    let bytes = source::read_bytes(path, MAX_BYTES).map_err(|cause| refusal!("{cause}"))?;
    if !workbook::is_workbook(&bytes) {
        // Of equals the last is taken, and the likeliest comes first.
        let readings = text::readings(&name, &bytes)?.into_iter().rev();
        return readings.max_by_key(|it| (evidence.weight(it), evidence.known_words(it))).ok_or_else(|| {
            refusal!(
                "{name} is empty, or has no two columns; part them by commas, semicolons or tabs"
            )
        });
    }
    let mut sheets = workbook::sheets(&name, &bytes)?;
    if sheets.iter().any(|(_, table)| evidence.weight(table) > 0) {
        sheets.retain(|(_, table)| evidence.weight(table) > 0);
    }
    if sheets.iter().any(|(title, _)| evidence.is_for_assignment(title)) {
        sheets.retain(|(title, _)| evidence.is_for_assignment(title));
    }
    let (titles, mut tables): (Vec<String>, Vec<Table>) = sheets.into_iter().unzip();
    match tables.pop() {
        Some(only) if tables.is_empty() => Ok(only),
        Some(_) => Err(refusal!(
            "{name} has the sheets {}; name one after the assignment, or save it in a file of its own",
            names::listed(&titles)
        )),
        None => Err(refusal!("{name} has no sheet with two columns; fill one in")),
    }
}
