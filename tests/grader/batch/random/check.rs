//! Compares what the command exported with the truth.

use std::collections::BTreeMap;

use super::canvas;
use super::truth::{Class, Platform, Points, Student, Team};
use crate::batch::class::table;
use crate::support::Desk;

type Row = BTreeMap<String, String>;

/// What is wrong in the results folder `out`. A class `is_clear` if its files leave no doubt.
pub fn faults(class: &Class, is_clear: bool, desk: &Desk, out: &str) -> Vec<String> {
    let mut check = Check { class, is_clear, faults: Vec::new() };
    check.grades(table(desk, &format!("{out}/grades.csv")));
    let gradebook = || read_gradebook(&desk.read(&format!("{out}/gradebook.csv")));
    match class.platform {
        Platform::Moodle(moodle) => {
            check.gradebook(gradebook(), moodle.language.identifier, moodle.language.grade);
        }
        Platform::Canvas { .. } => {
            let rows = gradebook();
            if rows
                .iter()
                .any(|row| canvas::OTHER_COLUMNS.iter().any(|&other| row.contains_key(other)))
            {
                check.faults.push("gradebook.csv has another assignment's grades".to_owned());
            }
            check.gradebook(rows, "ID", &canvas::column());
        }
        Platform::Folder => {}
    }
    check.faults
}

struct Check<'a> {
    class: &'a Class,
    is_clear: bool,
    faults: Vec<String>,
}

impl Check<'_> {
    fn grades(&mut self, mut rows: Vec<Row>) {
        let class = self.class;
        for (team, student) in class.students() {
            let is_theirs = |row: &mut Row| match class.platform {
                Platform::Folder => row["student"] == student.name.handle(),
                _ => number_in(&row["id"]) == Some(student.id),
            };
            let theirs: Vec<Row> = rows.extract_if(.., is_theirs).collect();
            let truth = class.score(team, student);
            let is_right = |row: &Row| match row["status"].as_str() {
                "graded" => truth.is_some() && Points::parse(&row["score"]) == truth,
                "held" => !self.is_clear && row["score"].is_empty(),
                _ => !self.must_export(team, student),
            };
            let is_right = match &theirs[..] {
                [] => !self.must_export(team, student),
                [row] => is_right(row),
                _ => false,
            };
            if !is_right {
                let found = theirs.iter().map(|row| [&row["status"], &row["score"], &row["notes"]]);
                self.blame(student, truth, format!("grades.csv has {:?}", Vec::from_iter(found)));
            }
        }
        // An upload that fits nobody may have a row, but only doubt can leave it so.
        for row in rows.iter().filter(|row| row["status"] != "missing") {
            if self.is_clear || row["status"] == "graded" {
                let (name, status) = (&row["student"], &row["status"]);
                self.faults
                    .push(format!("grades.csv has {name}, {status}, who is not in the class"));
            }
        }
    }

    fn gradebook(&mut self, mut rows: Vec<Row>, id_column: &str, grade_column: &str) {
        let class = self.class;
        for (team, student) in class.students() {
            let cells: Vec<String> = rows
                .extract_if(.., |row| number_in(&row[id_column]) == Some(student.id))
                .map(|row| row[grade_column].clone())
                .collect();
            let truth = class.score(team, student).map(|score| class.scaled(score));
            let is_right = match (&cells[..], student.cell) {
                ([], _) => !self.must_export(team, student),
                // An empty cell changes nothing in Moodle, but erases a grade in Canvas.
                ([cell], Some(_)) if cell.is_empty() => {
                    matches!(class.platform, Platform::Moodle(_))
                }
                ([cell], None) if cell.is_empty() => !self.must_export(team, student),
                ([cell], Some(kept)) => is_same(cell, &kept.text(".")),
                ([cell], None) => truth.is_some() && Points::parse(cell) == truth,
                _ => false,
            };
            if !is_right {
                let truth = student
                    .cell
                    .map(|kept| format!("their old {}", kept.text(".")))
                    .or(truth.map(|grade| grade.to_string()));
                self.blame(student, truth, format!("gradebook.csv has {cells:?}"));
            }
        }
        for row in
            rows.iter().filter(|row| !row[id_column].is_empty() && !row[grade_column].is_empty())
        {
            self.faults
                .push(format!("gradebook.csv grades {}, who is not in the class", row[id_column]));
        }
    }

    fn must_export(&self, team: &Team, student: &Student) -> bool {
        self.is_clear && student.cell.is_none() && self.class.score(team, student).is_some()
    }

    fn blame(&mut self, student: &Student, truth: Option<impl ToString>, found: String) {
        let truth = truth.map_or("no grade".to_owned(), |truth| truth.to_string());
        let name = student.name.given_first();
        self.faults.push(format!("{name} ({}) ought to get {truth}, but {found}", student.id));
    }
}

/// With commas or semicolons, as its header shows.
fn read_gradebook(text: &str) -> Vec<Row> {
    let delimiter = if text.lines().next().unwrap().contains(';') { b';' } else { b',' };
    let mut csv = csv::ReaderBuilder::new().delimiter(delimiter).from_reader(text.as_bytes());
    csv.deserialize().map(Result::unwrap).collect()
}

/// Of `17` or `Participant 17`.
fn number_in(identifier: &str) -> Option<u32> {
    identifier.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

/// Whether two cells have the same text or the same number.
fn is_same(a: &str, b: &str) -> bool {
    a == b || Points::parse(a).is_some_and(|number| Points::parse(b) == Some(number))
}
