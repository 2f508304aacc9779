//! Writing the grades, the reports and the class page.

use std::fs;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;

use super::gradebook::Gradebook;
use super::rows::Row;
use super::table::{self, inert};
use crate::files;
use crate::report::{self, Format, html};

/// What a batch writes at the top of its folder, besides `results/`.
pub const NAMES: [&str; 6] =
    ["grades.csv", "gradebook.csv", "index.html", "reports", "similarity", "logs"];

/// Writes all of it into `folder`. Each file is put in place whole.
pub fn write(
    folder: &Path,
    rows: &[Row],
    assignments: &[&str],
    gradebook: Option<&Gradebook>,
    unmatched: &[String],
) -> Result<()> {
    let mut written = Vec::new();
    for row in rows {
        for (extension, text) in reports(row) {
            let path = folder.join(row.report_path(extension));
            files::replace(&path, text.as_bytes())?;
            written.push(path);
        }
    }
    // A report that no row has any more could be sent by mistake, as could an earlier gradebook.
    let is_report = |path: &Path| {
        path.extension().is_some_and(|e| ["html", "txt", "json"].iter().any(|r| e == *r))
    };
    for old in fs::read_dir(folder.join("reports"))?.flatten().map(|entry| entry.path()) {
        if is_report(&old) && !written.contains(&old) {
            fs::remove_file(old)?;
        }
    }
    let filled = folder.join("gradebook.csv");
    if let Some(gradebook) = gradebook {
        let settled = rows.iter().filter(|row| row.status.is_final());
        files::replace(
            &filled,
            &gradebook.filled(settled.filter_map(|row| row.seat.zip(row.percentage())))?,
        )?;
    } else if filled.exists() {
        fs::rename(&filled, folder.join("gradebook.old.csv"))?;
    }
    files::replace(
        &folder.join("index.html"),
        html::class::view(rows, assignments, unmatched).as_bytes(),
    )?;
    files::replace(&folder.join("grades.csv"), &grades(rows, assignments)?)
}

fn reports(row: &Row) -> Vec<(&'static str, String)> {
    let Some(grade) = &row.grade else {
        let lines = if row.notes.is_empty() {
            &["Nothing was handed in.".to_owned()][..]
        } else {
            &row.notes
        };
        return vec![
            ("html", html::notice(&row.name, lines)),
            ("txt", format!("Not graded.\n{}\n", lines.join("\n"))),
        ];
    };
    let text = |format| report::plain(|out| report::write(out, grade, format, false));
    vec![
        ("html", html::report(&row.name, grade)),
        ("txt", text(Format::Text)),
        ("json", text(Format::Json)),
    ]
}

/// It holds no time and no path of this machine, so any way of running the batch gives the same.
fn grades(rows: &[Row], assignments: &[&str]) -> Result<Vec<u8>> {
    let first = ["student", "id", "status", "score", "max_score"];
    let last = ["written", "days_late", "penalty", "submission", "report", "notes"];
    let header = [&first, assignments, &last].concat().into_iter().map(Into::into).collect();
    let shown = |points: Option<Points>| points.map_or(String::new(), |points| points.to_string());
    let line = |row: &Row| {
        let (grade, (score, out_of)) = (row.grade.as_ref(), row.score().unzip());
        let mut cells =
            vec![inert(&row.name), row.id.clone().unwrap_or_default(), row.status.name().into()];
        cells.extend([shown(score), shown(out_of)]);
        let part =
            |name: &&str| Some(grade?.results().find(|result| result.name == *name)?.score());
        cells.extend(assignments.iter().map(part).map(shown));
        let penalty =
            grade.map(|grade| grade.adjustments.iter().map(|a| a.subtracted.clone()).sum());
        let days = grade.map_or(String::new(), |_| row.days_late.to_string());
        cells.extend([shown(row.mark.clone()), days, shown(penalty), inert(&row.submission)]);
        cells.extend([row.report_path("html"), inert(&row.notes.join("; "))]);
        cells
    };
    table::write([header].into_iter().chain(rows.iter().map(line)), b',')
}
