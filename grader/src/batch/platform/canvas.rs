//! Canvas.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use anyhow::Result;
use flate2::write::GzEncoder;

use super::gradebook::{Cell, Enrolled, Gradebook, Key};
use super::interface::{Address, Filled, Import, Label, Platform, Request, Returned};
use crate::batch::names;
use crate::batch::sheet::{self, Row, Table};
use crate::exit::refusal;
use crate::pattern::pattern;

pub struct Canvas;

/// The columns that say who a student is, after `ID`.
const KEYS: [&str; 3] = ["SIS User ID", "SIS Login ID", "Integration ID"];

impl Platform for Canvas {
    fn name(&self) -> &'static str {
        "Canvas"
    }

    /// `name[_LATE]_ID_` or `[LATE_]anon_ID_`, and then `ATTACHMENT_file`, a text or a link.
    fn label(&self, entry: &str) -> Option<Label> {
        let anonymous = pattern!(
            r"(?s)^(LATE_|late_)?(anon)_([A-Za-z0-9]{5})_(?:(\d+)_(.+)|(?:text|link)\.html)$"
        );
        let named = pattern!(r"(?s)^(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$");
        let (found, owner, late) = match anonymous.captures(entry) {
            Some(found) => (found, 2, 1),
            None => (named.captures(entry)?, 1, 2),
        };
        let file = found.get(5).map_or(entry, |file| file.as_str());
        // A name that the student has used before gets `-1` to `-7`, and after that a UUID.
        let suffix = pattern!(r"-(?:\d|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(\.|$)");
        Some(Label {
            owner: found[owner].into(),
            id: Some(found[3].into()),
            stem: names::stem(&suffix.replace(file, "$1")).0,
            file: file.into(),
            is_late: Some(found.get(late).is_some()),
            number: found.get(4).and_then(|number| number.as_str().parse().ok()).unwrap_or(0),
        })
    }

    /// `ada_2026_12_20.zip` looks like a name of Canvas's, but there no two owners have one number.
    fn made(&self, entries: &[String]) -> bool {
        let labels: Vec<Label> = entries.iter().filter_map(|entry| self.label(entry)).collect();
        let owners: BTreeMap<_, _> = labels.iter().map(|label| (&label.id, &label.owner)).collect();
        2 * labels.len() > entries.len()
            && labels.iter().all(|label| *owners[&label.id] == label.owner)
    }

    fn headers(&self) -> &'static [&'static str] {
        &[
            "Student",
            "LastName",
            "FirstName",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Integration ID",
            "Root Account",
            "Section",
            "*",
        ]
    }

    fn exported(&self, table: &Table) -> bool {
        id_column(table).is_some_and(|id| table.rows.iter().any(|row| is_student(row, id)))
    }

    fn read(&self, table: Table, request: &Request) -> Result<Gradebook> {
        let (header, id) = (&table.rows[0], id_column(&table).unwrap_or(1));
        let rows = || table.rows.iter().enumerate().filter(|(_, row)| is_student(row, id));
        let column = grade_column(&table, id, request)?;
        let student = |(at, row): (usize, &Row)| {
            let key = |column: usize| Key {
                heading: header.cell(column).into(),
                value: row.cell(column).into(),
                is_lasting: true,
            };
            let keys = (id + 1..column).filter(|&at| KEYS.contains(&header.cell(at)));
            let name = (0..id).map(|at| row.cell(at)).filter(|part| !part.is_empty());
            Enrolled {
                id: row.cell(id).trim_end_matches(".0").into(),
                name: names::clean(&name.collect::<Vec<_>>().join(", ")),
                keys: keys.chain([id]).map(key).collect(),
                cell: Cell::of(row.cell(column)),
                row: at,
                ..Enrolled::default()
            }
        };
        let mut students: Vec<Enrolled> = rows().map(student).collect();
        students.pop_if(|last| is_test_student(last));
        let out_of = points_possible(&table, column).map_or("", |row| row.cell(column)).to_owned();
        Gradebook::new(table, students, column, &out_of)
    }

    fn owners<'g>(
        &self,
        label: &Label,
        book: &'g Gradebook,
    ) -> Result<Vec<&'g Enrolled>, Vec<&'g Enrolled>> {
        Ok(Vec::from_iter(label.id.as_deref().and_then(|id| book.enrolled(id))))
    }

    /// Canvas takes every cell that differs from its own for a change, an empty one too. So the file
    /// has no other assignment, and no student whose grade is to stay.
    fn fill(&self, book: &Gradebook, filled: &[Filled]) -> Result<Vec<Import>> {
        let (header, id) = (book.header(), id_column(&book.table).unwrap_or(1));
        let says_who = |at: &usize| {
            KEYS.contains(&header.cell(*at))
                || ["Root Account", "Section"].contains(&header.cell(*at))
        };
        let last = (id + 1..book.column).rfind(says_who).unwrap_or(id);
        let line = |row: &Row, grade: &str| {
            let cell = |at: usize| match row.cells.get(at) {
                Some(name) if at < id => sheet::inert(name.as_str()),
                other => other.cloned().unwrap_or_default(),
            };
            (0..=last).map(cell).chain([grade.to_owned()]).collect()
        };
        let top = [header].into_iter().chain(points_possible(&book.table, book.column));
        let top = top.map(|row| line(row, row.cell(book.column)));
        let students = filled.iter().map(|new| line(book.row(new.student), &new.grade));
        let delimiter = if book.table.delimiter == Some(b';') { b';' } else { b',' };
        Ok(vec![Import {
            name: "gradebook.csv",
            content: sheet::write(top.chain(students), delimiter)?,
            step: format!("Grades > Import. It changes only `{}`.", header.cell(book.column)),
        }])
    }

    /// Canvas shows the file under the name of the student's own attachment, so it must be an archive
    /// of that kind.
    fn feedback(&self, address: &Address, page: &str) -> Result<Option<Returned>> {
        let Some(entry) = address.entry else { return Ok(None) };
        let content = match entry.to_lowercase() {
            name if name.ends_with(".zip") => {
                let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
                zip.start_file("report.html", zip::write::SimpleFileOptions::DEFAULT)?;
                zip.write_all(page.as_bytes())?;
                zip.finish()?.into_inner()
            }
            name if name.ends_with("gz") => {
                tar(page, GzEncoder::new(Vec::new(), Default::default()))?.finish()?
            }
            name if name.ends_with(".tar") => tar(page, Vec::new())?,
            _ => return Ok(None),
        };
        Ok(Some(Returned { path: entry.to_owned(), content }))
    }

    fn feedback_step(&self) -> &'static str {
        "the assignment > Re-Upload Submissions. Each student gets a comment with an archive that is \
         named as their own, and holds report.html. Each upload adds a comment, so do it once."
    }
}

fn tar<W: Write>(page: &str, out: W) -> Result<W> {
    let (mut tar, mut header) = (tar::Builder::new(out), tar::Header::new_ustar());
    header.set_size(page.len() as u64);
    header.set_mode(0o644);
    tar.append_data(&mut header, "report.html", page.as_bytes())?;
    Ok(tar.into_inner()?)
}

/// It follows `Student`, or `LastName,FirstName`.
fn id_column(table: &Table) -> Option<usize> {
    (1..=2)
        .find(|&at| table.rows.first().is_some_and(|row| row.cell(at).eq_ignore_ascii_case("id")))
}

fn is_student(row: &Row, id: usize) -> bool {
    row.cell(id).trim_end_matches(".0").parse::<u64>().is_ok()
}

/// Its name may be translated, but its login is always a checksum.
fn is_test_student(student: &Enrolled) -> bool {
    let has_checksum = |key: &Key| pattern!("^[0-9a-f]{40}$").is_match(&key.value);
    student.name == "Student, Test" || student.keys.iter().any(has_checksum)
}

fn points_possible(table: &Table, column: usize) -> Option<&Row> {
    let id = id_column(table)?;
    let mut above = table.rows.iter().skip(1).take_while(|row| !is_student(row, id));
    above.find(|row| sheet::number(row.cell(column)).is_some())
}

/// An assignment's header is `Title (ID)`.
fn grade_column(table: &Table, id: usize, request: &Request) -> Result<usize> {
    let header = &table.rows[0];
    let title = |at: usize| pattern!(r"\s*\(\d+\)$").replace(header.cell(at), "");
    let assignments: Vec<usize> =
        (id + 1..header.cells.len()).filter(|&at| title(at) != header.cell(at)).collect();
    let those = |fits: &dyn Fn(usize) -> bool| -> Vec<usize> {
        assignments.iter().copied().filter(|&at| fits(at)).collect()
    };
    let is_blank =
        |at| table.rows.iter().all(|row| !is_student(row, id) || row.cell(at).is_empty());
    let wanted = names::words(&request.assignments.join(" "));
    let choices = match request.column {
        Some(text) => vec![
            those(&|at| header.cell(at) == text || title(at) == text),
            those(&|at| has_part(header.cell(at), text)),
        ],
        None => vec![
            those(&|at| wanted.iter().all(|word| names::words(&title(at)).contains(word))),
            // A column that has grades may be another assignment's.
            those(&|at| assignments.len() == 1 && is_blank(at)),
        ],
    };
    match choices.into_iter().find(|found| !found.is_empty()).as_deref() {
        Some(&[only]) => Ok(only),
        _ => Err(refusal!(
            "{}: name the grades' column with --column; it has: {}",
            table.name,
            assignments.iter().map(|&at| header.cell(at)).collect::<Vec<_>>().join(", ")
        )),
    }
}

/// `Homework 1` is no part of `Homework 10`.
fn has_part(heading: &str, part: &str) -> bool {
    let (heading, part) = (heading.to_lowercase(), part.to_lowercase());
    heading.match_indices(&part).any(|(at, _)| {
        let (before, after) = (&heading[..at], &heading[at + part.len()..]);
        let splits_number = |left: &str, right: &str| {
            left.ends_with(char::is_numeric) && right.starts_with(char::is_numeric)
        };
        !splits_number(before, &part) && !splits_number(&part, after)
    })
}
