//! The columns of an instructor's file, and whom each row is about.

use super::header;
use super::headings::{self, Meaning};
use crate::batch::doubt::{Doubt, Lines, NONE};
use crate::batch::names;
use crate::batch::roster::{Fit, Named, Roster};
use crate::batch::sheet::{Row, Table};

pub struct Layout<'t> {
    pub table: &'t Table,
    /// The text above the rows, which may name a unit.
    pub title: String,
    /// Those that do not say whom a row is about.
    pub columns: Vec<Column>,
    /// Those that do.
    pub identity: Vec<Column>,
    pub header: Option<&'t Row>,
    pub lines: Vec<Line<'t>>,
}

#[derive(Clone)]
pub struct Column {
    pub index: usize,
    /// Empty if it has none.
    pub heading: String,
    pub meaning: Meaning,
    /// Whether the instructor has said what it holds.
    pub is_settled: bool,
}

pub struct Line<'t> {
    pub row: &'t Row,
    /// What it calls the student.
    pub who: String,
    pub named: Named,
    /// Why it may not be meant to count.
    pub doubt: Option<Doubt>,
}

impl Column {
    /// What a line of `batch.toml` calls it.
    pub fn subject(&self, table: &Table) -> String {
        match &*self.heading {
            "" => format!("{} column {}", table.name, self.index + 1),
            heading => heading.to_owned(),
        }
    }

    /// What a message calls it.
    pub fn shown(&self) -> String {
        match &*self.heading {
            "" => format!("column {}", self.index + 1),
            heading => format!("`{heading}`"),
        }
    }

    pub fn says_who(&self) -> bool {
        use Meaning::*;
        matches!(self.meaning, Name | GivenName | FamilyName | Key)
    }
}

impl<'t> Layout<'t> {
    pub fn of(table: &'t Table, roster: &Roster, settled: &Lines) -> Layout<'t> {
        let header = header::find(table, roster);
        let (above, rows) = table.rows.split_at(header.map_or(0, |at| at + 1));
        let (header, titles) = above.split_last().unzip();
        let column = |index: usize| {
            let heading = names::clean(header.map_or("", |row| row.cell(index)));
            let column = Column { index, heading, meaning: Meaning::Unknown, is_settled: false };
            let answer = settled.get(&column.subject(table));
            let meaning = match answer {
                Some(NONE) => Meaning::Ignored,
                Some(answer) if rows.iter().any(|row| row.cell(index) == answer) => {
                    Meaning::Assignment
                }
                _ => headings::meaning(answer.unwrap_or(&column.heading)),
            };
            Column { meaning, is_settled: answer.is_some(), ..column }
        };
        let used = |row: &Row| row.cells.iter().rposition(|cell| !cell.trim().is_empty());
        let width = table.rows.iter().filter_map(used).max().unwrap_or(0).max(1) + 1;
        let mut columns: Vec<Column> = (0..width).map(column).collect();
        let identity = identity(&mut columns, rows, roster);
        let teams: Vec<&Column> = columns.iter().filter(|it| it.meaning == Meaning::Team).collect();
        let read = |is_order_sure: bool| -> Vec<Line<'t>> {
            rows.iter().map(|row| line(row, (&identity, &teams), roster, is_order_sure)).collect()
        };
        let mut lines = read(true);
        // A file that has one name the other way round may have them all so.
        if lines.iter().any(|line| matches!(line.named, Named::Student(_, Fit::Reversed))) {
            lines = read(false);
        }
        let titles = titles.into_iter().flatten().flat_map(|row| &row.cells);
        let title = titles.fold(table.title.clone(), |title, cell| title + " " + cell);
        Layout { table, title, columns, identity, header, lines }
    }

    /// How many cells the header has, if there is one.
    pub fn width(&self) -> Option<usize> {
        self.header.map(|row| row.cells.len())
    }

    /// The filled cells of `column`.
    pub fn cells(&self, column: &Column) -> impl Iterator<Item = &'t str> {
        self.lines.iter().map(|line| line.row.cell(column.index)).filter(|cell| !cell.is_empty())
    }
}

/// Takes the columns that say whom a row is about out of `columns`, and leaves at least one.
fn identity(columns: &mut Vec<Column>, rows: &[Row], roster: &Roster) -> Vec<Column> {
    let named = |row: &Row, column: &Column| {
        roster
            .look_up_under(&names::clean(row.cell(column.index)), &column.heading, true)
            .students()
    };
    let names_any = |column: &Column| rows.iter().any(|row| !named(row, column).is_empty());
    let counts_rows = |column: &Column| {
        rows.iter().zip(1..).all(|(row, n): (_, usize)| row.cell(column.index) == n.to_string())
    };
    let is_text = |column: &Column| {
        rows.iter().any(|row| row.cell(column.index).contains(char::is_alphabetic))
    };
    if let [first, second, _, ..] = &columns[..]
        && counts_rows(first)
        && is_text(second)
        && names_any(second)
    {
        columns.remove(0);
    }
    let is_open = |column: &Column| matches!(column.meaning, Meaning::Unknown | Meaning::Team);
    let first = columns.iter().position(Column::says_who).unwrap_or_else(|| {
        let is_likely =
            |it: &Column| is_open(it) && (it.index == 0 || is_text(it)) && names_any(it);
        let of_teams = columns.iter().position(|it| headings::is_of_groups(&it.heading));
        columns.iter().position(is_likely).or(of_teams).unwrap_or(0)
    });
    let mut identity = vec![columns.remove(first)];
    let mut at = 0;
    while at < columns.len() && columns.len() > 1 {
        let column = &columns[at];
        let agrees = |row: &&Row| !named(row, column).is_disjoint(&named(row, &identity[0]));
        let is_taken = match column.meaning {
            Meaning::Name if identity.iter().all(|it| it.meaning != Meaning::Name) => true,
            Meaning::Name | Meaning::Unknown => 2 * rows.iter().filter(agrees).count() > rows.len(),
            _ => column.says_who(),
        };
        if is_taken {
            identity.push(columns.remove(at));
        } else {
            at += 1;
        }
    }
    identity
}

/// All that a row says of whom it is about must agree.
fn line<'t>(
    row: &'t Row,
    (identity, teams): (&[Column], &[&Column]),
    roster: &Roster,
    is_order_sure: bool,
) -> Line<'t> {
    let cell = |column: &Column| names::clean(row.cell(column.index));
    let look_up =
        |column: &Column| roster.look_up_under(&cell(column), &column.heading, is_order_sure);
    let mut filled: Vec<&Column> = identity.iter().filter(|it| !cell(it).is_empty()).collect();
    if filled.is_empty() {
        filled.extend(teams.iter().find(|it| !cell(it).is_empty()));
    }
    let (keys, parts): (Vec<&Column>, Vec<&Column>) = filled.iter().partition(|column| {
        let is_key = matches!(look_up(column), Named::Student(_, Fit::Key));
        column.meaning == Meaning::Key || column.meaning == Meaning::Unknown && is_key
    });
    let those = |meanings: &[Meaning]| {
        let those = parts.iter().filter(|column| meanings.contains(&column.meaning));
        those.map(|column| cell(column)).collect::<Vec<_>>().join(" ")
    };
    let (family, given) = (those(&[Meaning::FamilyName]), those(&[Meaning::GivenName]));
    let name = match &parts[..] {
        [_, _, ..] if !family.is_empty() && !given.is_empty() => format!("{family}, {given}"),
        [_, _, ..] if !family.is_empty() => format!("{family}, {}", those(&[Meaning::Name])),
        [_, _] if !given.is_empty() => {
            format!("{}, {given}", those(&[Meaning::Name, Meaning::Unknown]))
        }
        _ => parts.iter().map(|column| cell(column)).collect::<Vec<_>>().join(" "),
    };
    let by_name = match &parts[..] {
        [only] if headings::is_of_groups(&only.heading) => roster.look_up_group(&name),
        _ => roster.look_up_under(&name, "", is_order_sure),
    };
    let mut said = keys.iter().map(|column| look_up(column)).chain([by_name]);
    let first = said.next().unwrap_or(Named::Nobody);
    let who =
        Some(name).filter(|name| !name.is_empty()).or(keys.first().map(|column| cell(column)));
    Line { row, who: who.unwrap_or_default(), named: said.fold(first, Named::and), doubt: None }
}
