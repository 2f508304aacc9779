//! `ledger.json`: what earlier runs gave each student.
//!
//! By it a grade in the gradebook is known to be the grader's own, a regrade says what changed, and
//! term totals are added up. It is written before the gradebook, so that it knows of every grade
//! that can have been imported.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::Result;
use engine::results::Verdict;
use serde::{Deserialize, Serialize};

use crate::batch::policy::{Row, Seen, Status};
use crate::batch::sheet::{self, Evidence};
use crate::exit::refusal;
use crate::grade::Grade;
use crate::report::json::Report;

pub const FILE: &str = "ledger.json";

/// The newest version of the file that this grader reads.
const FORMAT: u32 = 1;

#[derive(Default, Serialize, Deserialize)]
pub struct Ledger {
    format: u32,
    pub assignments: Vec<String>,
    /// What the last run that changed any score did, a line for each student.
    pub changes: Vec<String>,
    /// By [`identity`].
    pub students: BTreeMap<String, Entry>,
    /// Known only of a folder that has no ledger: the options that its grades were made with.
    #[serde(skip)]
    pub options_used: BTreeSet<&'static str>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    /// The addresses and numbers that are the same in other assignments.
    pub keys: Vec<String>,
    pub status: Status,
    /// What stays in the gradebook in place of the grader's grade.
    pub kept: Option<Kept>,
    /// Their last final score, which may be from an earlier run.
    pub last: Option<Outcome>,
    /// Each percentage that has been in a gradebook for them.
    pub exported: Vec<f64>,
    /// A checksum of each comment that has.
    pub comments: BTreeSet<u32>,
    pub seen: Option<Seen>,
    /// The name of their files in `reports/`.
    pub report: String,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Kept {
    Percentage(f64),
    Word(String),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Outcome {
    /// As in `86.4/110`.
    pub score: String,
    pub percentage: f64,
    /// The ids of the cases that did not pass.
    pub failed: BTreeSet<String>,
    pub adjustments: Vec<String>,
}

/// The platform's number, if a gradebook vouches for it. Otherwise it may be a group's.
pub fn identity<'r>(row: &'r Row) -> &'r str {
    row.student.enrolled.as_ref().map_or(&row.key, |enrolled| &enrolled.id)
}

impl Outcome {
    pub fn of(grade: &Grade) -> Outcome {
        let failed = grade.results().flat_map(|result| {
            let failed = result.cases().filter(|(_, case)| case.verdict != Verdict::Passed);
            failed.map(|(group, case)| format!("{}::{}::{}", result.name, group.name, case.name))
        });
        Outcome {
            score: format!("{}/{}", grade.score(), grade.max_score()),
            percentage: grade.score().as_percentage_of(&grade.max_score()).to_f64(),
            failed: failed.collect(),
            adjustments: grade
                .adjustments
                .iter()
                .map(|it| format!("{} for {}", it.amount(), it.reason))
                .collect(),
        }
    }
}

impl Ledger {
    pub fn new(assignments: &[&str]) -> Ledger {
        let assignments = assignments.iter().map(|name| name.to_string()).collect();
        Ledger { format: FORMAT, assignments, ..Ledger::default() }
    }

    /// That of the results in `folder`. It is empty if there are none.
    pub fn load(folder: &Path) -> Result<Ledger> {
        let path = folder.join(FILE);
        let Ok(bytes) = fs::read(&path) else {
            return Ok(Ledger::from_grades(folder).unwrap_or_default());
        };
        match serde_json::from_slice::<Ledger>(&bytes) {
            Ok(ledger) if ledger.format == FORMAT => Ok(ledger),
            _ => Err(refusal!(
                "{} is damaged, or a newer grader wrote it. Delete it to go on from grades.csv",
                path.display()
            )),
        }
    }

    /// A folder from before there were ledgers has nearly all of it in `grades.csv` and the reports.
    fn from_grades(folder: &Path) -> Option<Ledger> {
        let table =
            sheet::read(&folder.join("grades.csv"), &Evidence::new([].into_iter(), &[])).ok()?;
        let (header, rows) = table.rows.split_first()?;
        let column = |name: &str| header.cells.iter().rposition(|cell| cell == name);
        let assignments = header.cells.get(column("max_score")? + 1..column("written")?)?.to_vec();
        let mut ledger = Ledger { format: FORMAT, assignments, ..Ledger::default() };
        let has_gradebook = folder.join("gradebook.csv").exists();
        ledger.options_used.extend(has_gradebook.then_some("gradebook"));
        for row in rows {
            let cell = |name: &str| column(name).map_or("", |at| row.cell(at));
            let status: Status = serde_json::from_value(cell("status").into()).ok()?;
            let key = cell("report").trim_start_matches("reports/").trim_end_matches(".html");
            let outcome = |(score, out_of): (engine::points::Points, _)| {
                let report = fs::read(folder.join(format!("reports/{key}.json"))).ok();
                let report = report.and_then(|bytes| serde_json::from_slice::<Report>(&bytes).ok());
                Outcome {
                    score: format!("{score}/{out_of}"),
                    percentage: score.as_percentage_of(&out_of).to_f64(),
                    ..Outcome::of(&report.map(Grade::from).unwrap_or_default())
                }
            };
            let last =
                sheet::number(cell("score")).zip(sheet::number(cell("max_score"))).map(outcome);
            ledger.options_used.extend(
                (!cell("written").is_empty() || status == Status::Unmarked).then_some("marks"),
            );
            ledger
                .options_used
                .extend((!["", "0"].contains(&cell("penalty"))).then_some("late-penalty"));
            ledger.options_used.extend(
                cell("notes")
                    .contains(" says")
                    .then_some("teams")
                    .filter(|_| cell("notes").starts_with("as ")),
            );
            let identity =
                Some(cell("id")).filter(|id| has_gradebook && !id.is_empty()).unwrap_or(key);
            let exported =
                last.iter().filter(|_| has_gradebook).map(|last| last.percentage).collect();
            let (name, keys, comments) = (cell("student").into(), Vec::new(), BTreeSet::new());
            ledger.students.insert(
                identity.into(),
                Entry {
                    name,
                    keys,
                    status,
                    kept: None,
                    last,
                    exported,
                    comments,
                    seen: None,
                    report: key.into(),
                },
            );
        }
        Some(ledger)
    }

    pub fn seen(&self, row: &Row) -> Option<Seen> {
        self.students.get(identity(row))?.seen.clone()
    }

    /// The entry for `row`, brought up to date but for what goes into the gradebook.
    pub fn carry(&self, row: &Row) -> Entry {
        let earlier = self.students.get(identity(row));
        let keys = row.student.enrolled.iter().flat_map(|enrolled| &enrolled.keys);
        let keys = keys.filter(|key| key.is_lasting && !key.value.is_empty());
        let now = row.grade.as_ref().filter(|_| row.status == Status::Graded).map(Outcome::of);
        Entry {
            name: row.student.name.clone(),
            keys: keys.map(|key| format!("{}: {}", key.heading, key.value)).collect(),
            status: row.status,
            kept: None,
            seen: row.seen.clone(),
            report: row.key.clone(),
            last: now.or(earlier.and_then(|entry| entry.last.clone())),
            exported: earlier.map(|entry| entry.exported.clone()).unwrap_or_default(),
            comments: earlier.map(|entry| entry.comments.clone()).unwrap_or_default(),
        }
    }
}
