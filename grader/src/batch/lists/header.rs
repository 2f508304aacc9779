//! Finding the header of an instructor's file.

use super::headings::{self, Meaning};
use crate::batch::names;
use crate::batch::roster::{Fit, Named, Roster};
use crate::batch::sheet::{Row, Table};

/// The header stands above the first row that names a student in full. It has a word for them, or
/// else no number.
pub fn find(table: &Table, roster: &Roster) -> Option<usize> {
    let is_student = |cell: &str, least: Fit| match roster.look_up(&names::clean(cell)) {
        Named::Student(_, fit) => fit <= least,
        Named::Several(_) => least == Fit::Part,
        named => named != Named::Nobody,
    };
    let has_value = |row: &Row| row.cells.iter().any(|it| it.trim().starts_with(char::is_numeric));
    let is_heading = |cell: &String| {
        use Meaning::*;
        matches!(headings::meaning(cell), Name | GivenName | FamilyName | Key | Team)
            && !cell.contains(|c: char| c == '@' || c.is_numeric())
    };
    // The header of a question may be a student's number, and `mark` their name.
    let is_data = |row: &Row| {
        let is_telling =
            |(at, cell): &(usize, &String)| *at == 0 || cell.contains(char::is_alphabetic);
        let mut cells = row.cells.iter().enumerate().filter(is_telling);
        let starts_header = is_heading(&row.cells[0]) && !is_student(&row.cells[0], Fit::Respelt);
        !starts_header && cells.any(|(_, cell)| is_student(cell, Fit::Respelt))
    };
    let above: Vec<&Row> = table.rows.iter().take_while(|row| !is_data(row)).collect();
    let is_named = |row: &&Row| row.filled() > 1 && row.cells.iter().take(3).any(is_heading);
    let is_plain = |row: &&Row| {
        let is_known = |cell: &String| headings::meaning(cell) != Meaning::Unknown;
        let is_about_someone =
            !roster.resembling(row.cell(0)).is_empty() && !row.cells.iter().any(is_known);
        row.filled() > usize::from(!row.cell(0).is_empty()) && !has_value(row) && !is_about_someone
    };
    // A misspelt team, or a comment beside a misspelt name, can have a header's word.
    let is_sure =
        |row: &&Row| is_named(row) && (headings::is_all_known(row.cell(0)) || !has_value(row));
    let mut top = above.iter().copied();
    let last_titled = top.clone().rposition(|row| is_sure(&row) && !has_value(row));
    last_titled
        .or(top.clone().position(|row| is_sure(&row)))
        .or(top.rposition(|row| is_plain(&row)))
}
