//! What the instructor adds to the grades: times, extensions, and marks for the written questions.

use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::points::Points;

use super::names;
use super::table::{self, Table, cell};
use super::time::{Order, Time};
use crate::exit::refusal;

#[derive(clap::Args)]
#[command(next_help_heading = "Adjustments")]
#[group(skip)]
pub struct Options {
    /// When the work was due, as in "2026-11-30 23:59"
    #[arg(long, value_name = "TIME", value_parser = |text: &str| Time::parse(text, Order::Unknown))]
    pub deadline: Option<Time>,
    /// The share of its score that work loses for each day begun after the deadline
    #[arg(long, value_name = "PERCENT", requires = "deadline", value_parser = crate::grade::percentage)]
    pub late_penalty: Option<Points>,
    /// A CSV of students or files, with the time at which each handed in
    #[arg(long, value_name = "FILE")]
    submitted: Option<PathBuf>,
    /// A CSV of students, with a new deadline or a number of days for each
    #[arg(long, value_name = "FILE", requires = "deadline")]
    extensions: Option<PathBuf>,
    /// A CSV of students, with the teammate or the file whose work is theirs, or - for none
    #[arg(long, value_name = "FILE")]
    teams: Option<PathBuf>,
    /// A CSV of students, with the mark of each for the written questions
    #[arg(long, value_name = "FILE", requires = "marks_out_of")]
    marks: Option<PathBuf>,
    /// What the written questions are worth
    #[arg(long, value_name = "POINTS", requires = "marks")]
    #[arg(value_parser = |text: &str| table::number(text).ok_or("write a number"))]
    pub marks_out_of: Option<Points>,
}

/// The files of [`Options`], read.
pub struct Adjustments {
    pub submitted: Entries<Time>,
    /// The new deadlines.
    pub extensions: Entries<Time>,
    pub marks: Entries<Points>,
    pub teams: Entries<String>,
}

/// A file with a student in its first column, and a value in its second.
pub struct Entries<T> {
    pub rows: Vec<Entry<T>>,
    /// A first row whose value is none, with the reason. It is a header unless it names a student.
    pub header: Option<Entry<String>>,
}

pub struct Entry<T> {
    /// A name, a number, an address, a team or a file.
    pub who: String,
    pub value: T,
    /// `FILE:LINE`
    pub place: String,
}

impl Options {
    /// The files that it names.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        [&self.submitted, &self.extensions, &self.teams, &self.marks]
            .into_iter()
            .flatten()
            .map(|path| &**path)
    }

    pub fn read(&self) -> Result<Adjustments> {
        let extension = |text: &str, order| {
            let deadline = self.deadline.ok_or("there is no --deadline")?;
            if let Ok(days @ 0..=366) = text.trim_end_matches(['d', 'a', 'y', 's', ' ']).parse() {
                return Ok(deadline.after(days));
            }
            let time =
                Time::parse(text, order).map_err(|cause| cause + ", or as a number of days")?;
            match deadline.days_late(time.like(deadline)) {
                Ok(1..) => Err(format!("{time} is before the deadline")),
                _ => Ok(time.like(deadline)),
            }
        };
        let out_of = self.marks_out_of.clone().unwrap_or_default();
        let mark = |text: &str, _| {
            let mark = table::number(text).filter(|mark| *mark <= out_of);
            mark.ok_or_else(|| format!("`{text}` is not a mark from 0 to {out_of}"))
        };
        Ok(Adjustments {
            submitted: Entries::read(self.submitted.as_deref(), Time::parse)?,
            extensions: Entries::read(self.extensions.as_deref(), extension)?,
            marks: Entries::read(self.marks.as_deref(), mark)?,
            teams: Entries::read(self.teams.as_deref(), |text, _| Ok(names::clean(text)))?,
        })
    }
}

impl<T: Clone> Entries<T> {
    pub const NONE: Entries<T> = Entries { rows: Vec::new(), header: None };

    /// A row without a value says nothing.
    fn read(
        path: Option<&Path>,
        parse: impl Fn(&str, Order) -> Result<T, String>,
    ) -> Result<Entries<T>> {
        let Some(path) = path else { return Ok(Entries::NONE) };
        let Table { name, rows, .. } = Table::read(path)?;
        let (line, first) = &rows[0];
        let fault = parse(cell(first, 1), Order::DayFirst)
            .err()
            .filter(|_| cell(first, 1).starts_with(char::is_alphabetic));
        let header = fault.map(|value| Entry {
            who: names::clean(cell(first, 0)),
            value,
            place: format!("{name}:{line}"),
        });
        let rows = &rows[usize::from(header.is_some())..];
        let order = Order::of(rows.iter().map(|(_, cells)| cell(cells, 1)));
        let mut entries = Vec::new();
        for (line, cells) in rows {
            let (place, who) = (format!("{name}:{line}"), names::clean(cell(cells, 0)));
            if cells.iter().skip(2).any(|more| table::number(more.trim()).is_some()) {
                return Err(refusal!(
                    "{place} has several values; give the student, and then just one"
                ));
            } else if !cell(cells, 1).is_empty() {
                let value = parse(cell(cells, 1), order)
                    .map_err(|cause| refusal!("{place}: in the second column, {cause}"))?;
                entries.push(Entry { who, value, place });
            }
        }
        Ok(Entries { rows: entries, header })
    }

    /// The value for the file called `file`.
    pub fn exactly(&self, file: &str) -> Option<T> {
        self.rows.iter().find(|entry| entry.who == file).map(|entry| entry.value.clone())
    }
}
