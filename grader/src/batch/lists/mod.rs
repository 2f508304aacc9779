//! The instructor's own files: a row for each student, with a mark, a time, an extension or a team.
//!
//! [`layout`] finds whom each row is about, and [`scope`] which rows count. [`marks`], [`dates`],
//! [`extensions`] and [`teams`] read the values, and [`assign`] gives them out. Whatever is not certain
//! becomes a doubt of those it may be about.

mod amount;
mod assign;
pub mod dates;
mod decision;
pub mod extensions;
mod header;
mod headings;
mod layout;
pub mod marks;
mod scheme;
pub mod scope;
pub mod teams;

use std::collections::HashMap;
use std::path::Path;

pub use amount::Amount;
use anyhow::Result;
pub use assign::{List, Said};
pub use layout::Layout;

use super::names;
use super::roster::Roster;
use super::settings::Settings;
use super::sheet::{self, Evidence, Table};
use crate::time::{Order, Time};

/// Reads files for one class.
pub struct Reader<'a> {
    roster: &'a Roster,
    settings: &'a Settings,
    evidence: Evidence<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(roster: &'a Roster, settings: &'a Settings) -> Reader<'a> {
        let known = roster.students.ids().map(|id| &roster.students[id]).flat_map(|student| {
            let keys = student.enrolled.iter().flat_map(|enrolled| &enrolled.keys);
            keys.map(|key| &*key.value).chain([&*student.name, &*student.handle])
        });
        Reader { roster, settings, evidence: Evidence::new(known, &settings.options.assignments) }
    }

    /// What `interpret` makes of the file at `path`, if there is one.
    pub fn read<T: Clone + PartialEq>(
        &self,
        path: Option<&Path>,
        interpret: impl FnOnce(&Layout) -> List<T>,
    ) -> Result<List<T>> {
        let Some(path) = path else { return Ok(List::empty(self.roster)) };
        let table = sheet::read(path, &self.evidence)?;
        let Settings { options, settled, .. } = self.settings;
        let mut layout = Layout::of(&table, self.roster, &settled.heading);
        let assignments = options.assignments.iter().chain(&options.column).cloned().collect();
        scope::narrow(&mut layout, assignments, &settled.heading)?;
        Ok(interpret(&layout))
    }
}

/// For each text in a row with just one time, that time. It puts a student's files in order.
pub fn times_by_cell(table: &Table) -> HashMap<String, Time> {
    let cells = table.rows.iter().flat_map(|row| &row.cells);
    let order: Order = Time::order_of(cells.map(String::as_str));
    let mut times = HashMap::new();
    for row in &table.rows {
        let at = |column| Time::parse(&dates::with_clock(row, column), order).ok();
        if let [time] = &(0..row.cells.len()).filter_map(at).collect::<Vec<_>>()[..] {
            times.extend(row.cells.iter().map(|cell| (names::clean(cell), time.clone())));
        }
    }
    times
}
