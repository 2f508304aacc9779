//! The sheet that says who worked with whom.

use super::assign::List;
use super::headings::{self, Meaning};
use super::layout::{Column, Layout};
use crate::batch::names;
use crate::batch::roster::{Named, Roster};

/// What a line says of a student's team.
#[derive(Clone, PartialEq)]
pub struct Teaming {
    /// At least one teammate, file or name of a team.
    pub cells: Vec<String>,
    pub kind: TeamingKind,
    /// The name of the file that it is in.
    pub source: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TeamingKind {
    /// Whose work is theirs, where `-` is nobody's.
    Work,
    /// Whom they worked with, where `-` is alone.
    Partners,
    /// The same, or a name that their teammates have too.
    Team,
}

pub fn teams(layout: &Layout, roster: &Roster) -> List<Teaming> {
    use Meaning::*;
    let is_value = |it: &&Column| !matches!(it.meaning, Reason | Ignored | Assignment);
    let is_student = |cell: &str| matches!(roster.look_up(&names::clean(cell)), Named::Student(..));
    let is_mate = |it: &&Column| {
        matches!(it.meaning, Partner | Name | Unknown)
            && layout.cells(it).any(|cell| cell.contains(char::is_alphabetic) && is_student(cell))
    };
    let mut values = layout.columns.iter().filter(is_value);
    let first = values.next();
    let columns: Vec<&Column> = first.into_iter().chain(values.filter(is_mate)).collect();
    let kind = match first {
        Some(column) if headings::is_of_groups(&column.heading) => TeamingKind::Team,
        Some(column) if matches!(column.meaning, Partner | Name) => TeamingKind::Partners,
        _ => TeamingKind::Work,
    };
    List::of(layout, roster, &columns, |line| {
        let cells = columns.iter().map(|column| names::clean(line.row.cell(column.index)));
        let cells: Vec<String> = cells.filter(|cell| !cell.is_empty()).collect();
        Ok((!cells.is_empty()).then(|| Teaming { cells, kind, source: layout.table.name.clone() }))
    })
}
