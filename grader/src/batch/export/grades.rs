//! `grades.csv`, and each student's report.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;

use super::folder::put_or_remove;
use super::ledger::{self, Kept, Ledger};
use crate::batch::policy::{Row, Status};
use crate::batch::sheet::{self, inert};
use crate::report::{self, Format, html};

const FORMATS: [&str; 3] = ["html", "txt", "json"];

/// It holds no time and no path of this machine, so any way of running the batch gives the same.
pub fn table(rows: &[Row], assignments: &[&str], ledger: &Ledger) -> Result<Vec<u8>> {
    let first = ["student", "id", "status", "score", "max_score"];
    let last = ["written", "days_late", "penalty", "submission", "report", "notes"];
    let header = [&first, assignments, &last].concat().into_iter().map(Into::into).collect();
    let shown = |points: Option<Points>| points.map_or(String::new(), |points| points.to_string());
    let line = |row: &Row| {
        let (grade, (score, out_of)) = (row.grade.as_ref(), row.score().unzip());
        let (name, id) = (inert(&row.student.name), row.student.id.clone().unwrap_or_default());
        let mut cells = vec![name, id, row.status.name().into(), shown(score), shown(out_of)];
        let part =
            |name: &&str| Some(grade?.results().find(|result| result.name == *name)?.score());
        cells.extend(assignments.iter().map(part).map(shown));
        let is_counted = grade.is_some() && row.status != Status::Held;
        let days = if is_counted { row.days_late.to_string() } else { String::new() };
        let submission = row.claim.map_or("", |claim| &claim.work.chosen.shown);
        cells.extend([
            shown(row.mark.clone()),
            days,
            shown(is_counted.then(|| row.penalty.clone())),
        ]);
        let kept = ledger.students[ledger::identity(row)].kept.as_ref().map(|kept| match kept {
            Kept::Percentage(share) => {
                format!("the gradebook keeps the {share:.1}% that was set by hand")
            }
            Kept::Word(word) => format!("the gradebook keeps {word}"),
        });
        let notes =
            Vec::from_iter(Some(row.remarks()).filter(|it| !it.is_empty()).into_iter().chain(kept));
        cells.extend([inert(submission), row.report_path("html"), inert(&notes.join("; "))]);
        cells
    };
    sheet::write([header].into_iter().chain(rows.iter().map(line)), b',')
}

/// Removes the reports that no row has any more, which could be sent by mistake.
pub fn remove_reports(folder: &Path, earlier: &Ledger, rows: &[Row]) -> Result<()> {
    let current: HashSet<&str> = rows.iter().map(|row| &*row.key).collect();
    let gone = earlier.students.values().map(|entry| &*entry.report);
    let gone: HashSet<&str> = gone.filter(|key| !current.contains(key)).collect();
    for old in fs::read_dir(folder.join("reports")).into_iter().flatten().flatten() {
        let name = old.file_name().to_string_lossy().into_owned();
        if name
            .rsplit_once('.')
            .is_some_and(|(key, it)| gone.contains(key) && FORMATS.contains(&it))
        {
            fs::remove_file(old.path())?;
        }
    }
    Ok(())
}

/// Writes `reports/`.
pub fn write_reports(folder: &Path, rows: &[Row]) -> Result<()> {
    for row in rows {
        engine::interrupt::check()?;
        let texts = reports(row);
        for extension in FORMATS {
            let text = texts.iter().find(|(it, _)| *it == extension).map(|(_, it)| it.as_bytes());
            put_or_remove(&folder.join(row.report_path(extension)), text)?;
        }
    }
    Ok(())
}

fn reports(row: &Row) -> Vec<(&'static str, String)> {
    let name = &row.student.name;
    let Some(grade) = row.grade.as_ref().filter(|_| row.status != Status::Held) else {
        let reason = match row.status {
            Status::Held => "The staff have a question to settle first.",
            _ => row.reason.as_deref().unwrap_or("Nothing was handed in."),
        };
        return vec![
            ("html", html::notice(name, reason)),
            ("txt", format!("Not graded.\n{reason}\n")),
        ];
    };
    let text = |format| report::plain(|out| report::write(out, grade, format, false));
    vec![
        ("html", html::report(name, grade)),
        ("txt", text(Format::Text)),
        ("json", text(Format::Json)),
    ]
}
