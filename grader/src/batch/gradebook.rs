//! The worksheet or gradebook that the instructor exported. Its headers are in their language, so
//! where the English ones are absent, columns are known by their places.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;

use super::names::{self, pattern};
use super::table::{self, Table, cell};
use super::time::{Order, Time};
use crate::exit::refusal;

/// Whose file it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Platform {
    Moodle,
    Canvas,
}

pub struct Gradebook {
    pub platform: Platform,
    pub seats: Vec<Seat>,
    table: Table,
    /// Where grades go.
    column: usize,
    /// What the assignment is worth, as the file has it.
    out_of: String,
}

/// A student's row.
pub struct Seat {
    pub id: String,
    pub name: String,
    pub cells: Vec<String>,
    row: usize,
}

impl Gradebook {
    /// Grades are to go under the header that holds `column`, else where the file suggests.
    pub fn read(path: &Path, column: Option<&str>, assignments: &[String]) -> Result<Gradebook> {
        let table = Table::read(path)?;
        let (name, header) = (&table.name, &table.rows[0].1);
        let (platform, seats) = seats(&table).ok_or_else(|| {
            refusal!("{name} is neither Moodle's grading worksheet nor Canvas's gradebook; export it again")
        })?;
        let headed = |is_it: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..header.len()).filter(|&at| is_it(cell(header, at))).collect()
        };
        let tasks = headed(&|text| pattern!(r"\(\d+\)$").is_match(text));
        let found = match (column, platform) {
            (Some(wanted), _) if headed(&|text| text == wanted).len() == 1 => {
                headed(&|text| text == wanted)
            }
            (Some(wanted), _) => {
                headed(&|text| text.to_lowercase().contains(&wanted.to_lowercase()))
            }
            (None, Platform::Moodle) => moodle_column(header, &seats).into_iter().collect(),
            // A column that has grades may be another assignment's.
            (None, Platform::Canvas)
                if let [only] = tasks[..]
                    && seats.iter().all(|seat| cell(&seat.cells, only).is_empty()) =>
            {
                tasks
            }
            (None, Platform::Canvas) => {
                let is_named = |at: &usize| names::is_part_of(&assignments.join(" "), &header[*at]);
                tasks.into_iter().filter(is_named).collect()
            }
        };
        let &[column] = found.as_slice() else {
            return Err(refusal!(
                "{name}: name the grades' column with --column; it has: {}",
                header.join(", ")
            ));
        };
        let is_seat = |row: &usize| seats.iter().any(|seat| seat.row == *row);
        let mut others =
            (1..table.rows.len()).filter(|row| !is_seat(row)).map(|row| &table.rows[row].1);
        let out_of = match platform {
            Platform::Moodle => Some(cell(&seats[0].cells, column + 1)),
            Platform::Canvas => others
                .find_map(|cells| Some(cell(cells, column)).filter(|c| table::number(c).is_some())),
        };
        let Some(out_of) = out_of.filter(|text| table::number(text) > Some(Points::default()))
        else {
            return Err(refusal!(
                "{name} gives no points for `{}`; grade it in points, and export again",
                header[column]
            ));
        };
        Ok(Gradebook { platform, out_of: out_of.to_owned(), column, seats, table })
    }

    /// The header of the column for the grades.
    pub fn heading(&self) -> &str {
        cell(&self.table.rows[0].1, self.column)
    }

    /// When each seat's work was handed in, as far as the file says.
    pub fn times(&self) -> Result<Vec<Option<Time>>> {
        let is_time = |text| pattern!(r"\d\d.*\d[:h]\d\d").is_match(text);
        let has_dates = |at: &usize| self.seats.iter().any(|seat| is_time(cell(&seat.cells, *at)));
        // It follows the maximum, the state of marking if there is one, and whether grades can change.
        let column = (self.column + 3..=self.column + 4).find(has_dates);
        self.moodle_times("--submitted", |seat| {
            Some(cell(&seat.cells, column?)).filter(|text| text.contains(char::is_numeric))
        })
    }

    /// The extension that Moodle has granted to each seat. In any language it ends the status, which
    /// stands before the grade: `Submitted - Extension granted until: TIME`.
    pub fn extensions(&self) -> Result<Vec<Option<Time>>> {
        self.moodle_times("--extensions", |seat| {
            let phrases =
                (1..self.column).filter_map(|at| cell(&seat.cells, at).rsplit(" - ").next());
            let mut dated =
                phrases.filter(|phrase| pattern!(r"\d{4}.*\s\d\d?[:h]\d\d").is_match(phrase));
            dated.next_back()?.rsplit(": ").next()
        })
    }

    /// The time that `find` finds in each row. `option` gives such times in another way.
    fn moodle_times<'g>(
        &'g self,
        option: &str,
        find: impl Fn(&'g Seat) -> Option<&'g str>,
    ) -> Result<Vec<Option<Time>>> {
        let text = |seat| find(seat).filter(|_| self.platform == Platform::Moodle);
        let order = Order::of(self.seats.iter().filter_map(text));
        let time = |seat: &'g Seat| {
            let (name, line) = (&self.table.name, self.table.rows[seat.row].0);
            let time = text(seat).map(|text| Time::parse(text, order)).transpose();
            time.map_err(|cause| {
                refusal!("{name}:{line}: {cause}, or give the times with {option}")
            })
        };
        self.seats.iter().map(time).collect()
    }

    /// The file, with each of these seats given that percentage of the points.
    pub fn filled(&self, grades: impl Iterator<Item = (usize, Points)>) -> Result<Vec<u8>> {
        let mut rows: Vec<Vec<String>> =
            self.table.rows.iter().map(|(_, cells)| cells.clone()).collect();
        let has_comma = match self.out_of.rfind([',', '.']) {
            Some(at) => self.out_of[at..].starts_with(','),
            None => self.table.delimiter == b';',
        };
        let out_of = table::number(&self.out_of).unwrap_or_default();
        for (seat, percentage) in grades {
            let (row, grade) =
                (&mut rows[self.seats[seat].row], out_of.percent(&percentage).to_string());
            row.resize(row.len().max(self.column + 1), String::new());
            row[self.column] = if has_comma { grade.replace('.', ",") } else { grade };
        }
        // Both platforms go by the number, so a name can change.
        for seat in &self.seats {
            let names = rows[seat.row].iter_mut().filter(|cell| names::clean(cell) == seat.name);
            names.for_each(|name| *name = table::inert(name));
        }
        // Neither needs tabs, and Canvas cannot read them.
        table::write(rows, if self.table.delimiter == b';' { b';' } else { b',' })
    }
}

/// Moodle's rows start `Participant 123,Name`, and Canvas's `Name,123`.
fn seats(table: &Table) -> Option<(Platform, Vec<Seat>)> {
    let rows = || table.rows.iter().map(|(_, cells)| cells).enumerate().skip(1);
    let seat = |row, cells: &Vec<String>, id: &str, name: usize| Seat {
        id: id.to_owned(),
        name: names::clean(cell(cells, name)),
        cells: cells.clone(),
        row,
    };
    if cell(&table.rows[0].1, 1).eq_ignore_ascii_case("id") {
        let numbered = rows().filter(|(_, cells)| cell(cells, 1).parse::<u64>().is_ok());
        let seats: Vec<Seat> =
            numbered.map(|(row, cells)| seat(row, cells, cell(cells, 1), 0)).collect();
        return (!seats.is_empty()).then_some((Platform::Canvas, seats));
    }
    // With blind marking, the status stands where the name would.
    let second: BTreeSet<&str> = rows().map(|(_, cells)| cell(cells, 1)).collect();
    let has_names = 2 * second.len() > rows().count() && cell(&table.rows[0].1, 1) != "Status";
    let numbered = rows().filter_map(|(row, cells)| {
        let id = pattern!(r"^\D+(\d+)$").captures(cell(cells, 0))?;
        Some(seat(row, cells, &id[1], usize::from(has_names)))
    });
    let seats: Vec<Seat> = numbered.collect();
    (2 * seats.len() > rows().count()).then_some((Platform::Moodle, seats))
}

/// The grade stands before its maximum, which is the last number that all rows share before a word.
fn moodle_column(header: &[String], seats: &[Seat]) -> Option<usize> {
    let is_maximum = |at: &usize| {
        let first = table::number(cell(&seats[0].cells, *at));
        let fits = |seat: &Seat| {
            table::number(cell(&seat.cells, *at)) == first
                && cell(&seat.cells, at + 1).starts_with(char::is_alphabetic)
        };
        first.is_some() && seats.iter().all(fits)
    };
    let by_name = header.iter().position(|text| text.trim().eq_ignore_ascii_case("grade"));
    by_name.or_else(|| (2..header.len()).rfind(is_maximum).map(|at| at - 1))
}
