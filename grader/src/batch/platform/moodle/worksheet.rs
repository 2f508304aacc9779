//! Reading Moodle's grading worksheet, and filling it in.

use std::collections::HashSet;

use anyhow::Result;

use super::columns::{Columns, is_time};
use super::labels::{as_in_download, label};
use crate::batch::names;
use crate::batch::platform::gradebook::{Cell, Enrolled, Gradebook, Key};
use crate::batch::platform::interface::{Filled, Import, Request};
use crate::batch::sheet::{self, Row, Table};
use crate::exit::refusal;
use crate::pattern::pattern;
use crate::time::Time;

const NO: [&str; 17] = [
    "no",
    "non",
    "nein",
    "não",
    "nee",
    "nej",
    "nei",
    "ei",
    "ne",
    "nie",
    "nem",
    "hayır",
    "нет",
    "ні",
    "否",
    "いいえ",
    "아니오",
];

/// The number in `Participant 123`.
pub fn participant(row: &Row) -> Option<&str> {
    Some(pattern!(r"^\D+(\d+)$").captures(row.cell(0))?.get(1)?.as_str())
}

fn columns(table: &Table, grade: Option<usize>, download: &[String]) -> Result<Columns> {
    let rows: Vec<&Row> = table.rows[1..].iter().filter(|row| participant(row).is_some()).collect();
    let owners = download.iter().filter_map(|entry| label(entry));
    let owners: HashSet<String> = owners.map(|label| as_in_download(&label.owner)).collect();
    let is_owner = |cell: &str| owners.contains(&as_in_download(cell));
    Columns::find(&table.rows[0], &rows, grade, is_owner).ok_or_else(|| {
        let name = &table.name;
        refusal!("{name} has no grades with a maximum; grade it in points, and export again")
    })
}

pub fn read(table: Table, request: &Request) -> Result<Gradebook> {
    let header = &table.rows[0];
    let grade = request.column.map(|text| named_column(&table, text)).transpose()?;
    let columns = columns(&table, grade, request.download)?;
    let rows = || table.rows.iter().enumerate().skip(1);
    let cells = rows().flat_map(|(_, row)| &row.cells);
    let order =
        Time::order_of(cells.map(|cell| &**cell).filter(|cell| cell.len() < 24 && is_time(cell)));
    let student = |(at, row): (usize, &Row)| {
        let cell = |column: Option<usize>| column.map(|column| row.cell(column));
        let time = |text: Option<&str>| {
            let time = Time::parse(text.filter(|text| !["", "-"].contains(text))?, order);
            Some(time.map_err(|cause| format!("{}: {cause}", table.place(row))))
        };
        let key = |column: usize| Key {
            heading: header.cell(column).into(),
            value: row.cell(column).into(),
            is_lasting: column > 0,
        };
        let status = cell(columns.status).unwrap_or_default();
        let locked = cell(columns.can_change).unwrap_or_default().to_lowercase();
        Some(Enrolled {
            id: participant(row)?.into(),
            name: names::clean(row.cell(columns.name.unwrap_or(0))),
            keys: columns.identity.clone().chain([0]).map(key).collect(),
            group: cell(columns.group).filter(|group| !group.is_empty()).map(names::clean),
            cell: Cell::of(row.cell(columns.grade)),
            is_locked: NO.contains(&locked.as_str()),
            comment: cell(columns.comments).map(Into::into),
            submitted: time(cell(columns.submitted)),
            extension: time((1..columns.grade).find_map(|column| extension(row.cell(column)))),
            due: match columns.due {
                Some(Err(column)) => Some(Err(format!(
                    "`{}` of {} may hold due dates",
                    header.cell(column),
                    table.name
                ))),
                due => time(cell(due.and_then(Result::ok))),
            },
            notes: Vec::from_iter(
                draft(status).map(|draft| format!("the worksheet says: {draft}")),
            ),
            row: at,
        })
    };
    let students: Vec<Enrolled> = rows().filter_map(student).collect();
    let maximum = |student: &Enrolled| table.rows[student.row].cell(columns.maximum).to_owned();
    let out_of = students.first().map(maximum).unwrap_or_default();
    let due_heading = columns.due.map(|(Ok(at) | Err(at))| names::clean(header.cell(at)));
    let mut book = Gradebook::new(table, students, columns.grade, &out_of)?;
    book.due_heading = due_heading;
    Ok(book)
}

fn named_column(table: &Table, text: &str) -> Result<usize> {
    let header = &table.rows[0];
    let those = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (1..header.cells.len()).filter(|&at| fits(&header.cell(at).to_lowercase())).collect()
    };
    let text = text.to_lowercase();
    match (&those(&|cell| cell == text)[..], &those(&|cell| cell.contains(&text))[..]) {
        (&[only], _) | (_, &[only]) => Ok(only),
        _ => Err(refusal!(
            "{}: name the grades' column with --column; it has: {}",
            table.name,
            header.cells.join(", ")
        )),
    }
}

/// The time in `Extension granted until: TIME`, which is the one phrase of a status that has one.
fn extension(status: &str) -> Option<&str> {
    let phrase = status.split(" - ").skip(1).find(|phrase| is_time(phrase));
    let phrase = phrase.or(pattern!(r"^\D+[:：]").is_match(status).then_some(status))?;
    let label = pattern!(r"^\D*?[:：]\s*|^\D*").find(phrase)?;
    Some(phrase[label.end()..].trim_end_matches([' ', '-'])).filter(|time| is_time(time))
}

/// `Draft (not submitted)` is the one status with brackets, in any language.
fn draft(status: &str) -> Option<String> {
    status.split(" - ").next().filter(|first| first.ends_with([')', '）'])).map(names::clean)
}

/// An empty grade leaves the old one, but an empty comment erases it. So a file with the column of
/// comments has only the rows that get one.
pub fn fill(book: &Gradebook, filled: &[Filled]) -> Result<Vec<Import>> {
    let columns = columns(&book.table, Some(book.column), &[])?;
    let file = |rows: &mut dyn Iterator<Item = (&Row, &str, Option<&str>)>, has_comments: bool| {
        let is_kept = |at: &usize| {
            Some(*at) != columns.online_text && (has_comments || Some(*at) != columns.comments)
        };
        let kept: Vec<usize> = (0..book.header().cells.len()).filter(is_kept).collect();
        let line = |(row, grade, comment): (&Row, &str, Option<&str>)| {
            let cell = |&at: &usize| match comment {
                _ if at == columns.grade => grade.to_owned(),
                Some(comment) if Some(at) == columns.comments => as_html(comment),
                _ if row.cell(at) == "-" => "-".to_owned(),
                // Moodle's reader takes a backslash for an escape, and then refuses the whole file.
                _ => sheet::inert(&row.cell(at).replace('\\', "/")),
            };
            kept.iter().map(cell).collect()
        };
        let header = kept.iter().map(|&at| book.header().cell(at).to_owned()).collect();
        sheet::write([header].into_iter().chain(rows.map(line)), b',')
    };
    let step = step(&columns);
    if filled.iter().all(|new| new.comment.is_none()) {
        let mut grades = vec![""; book.table.rows.len()];
        filled.iter().for_each(|new| grades[new.student.row] = &new.grade);
        let mut rows = book.students.iter().map(|it| (book.row(it), grades[it.row], None));
        return Ok(vec![Import { name: "gradebook.csv", content: file(&mut rows, false)?, step }]);
    }
    let rows = |has_comment: bool| {
        let those = filled.iter().filter(move |new| new.comment.is_some() == has_comment);
        those.map(|new| (book.row(new.student), &*new.grade, new.comment.as_deref()))
    };
    let mut files =
        vec![Import { name: "gradebook.csv", content: file(&mut rows(true), true)?, step }];
    if rows(false).next().is_some() {
        let step =
            "in the same way. Its students have comments of yours, which it leaves alone.".into();
        files.push(Import {
            name: "gradebook-2.csv",
            content: file(&mut rows(false), false)?,
            step,
        });
    }
    Ok(files)
}

fn as_html(comment: &str) -> String {
    maud::html! { pre { (comment) } }.into_string().replace('\\', "&#92;")
}

fn step(columns: &Columns) -> String {
    let mut step = "Submissions > Upload grading worksheet. If any of these students has had a grade \
        or feedback before, tick \"Allow updating records that have been modified more recently in \
        Moodle than in the spreadsheet\", or Moodle skips them. That box also overwrites what you have \
        changed since the worksheet's download."
        .to_owned();
    if columns.name.is_none() {
        step += " The grades reach the course's gradebook when you reveal the identities.";
    }
    if columns.has_workflow {
        step += " Students see the grades when you release them.";
    }
    step
}
