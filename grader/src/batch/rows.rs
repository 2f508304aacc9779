//! What each student's grade comes to.

use anyhow::Result;
use engine::points::Points;

use super::adjust::{self, Adjustments, Entries};
use super::gradebook::Gradebook;
use super::names::{self, is_part_of, is_same};
use super::store::Store;
use super::students::Student;
use super::time::Time;
use super::work::Handed;
use crate::exit::refusal;
use crate::grade::{Adjustment, Grade};

/// How far a student's grading has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Graded,
    /// The written questions have no mark yet.
    Unmarked,
    /// The work or the course has changed, and the regrade has failed or is not done.
    Outdated,
    /// The grader failed, or has not got there.
    NotGraded,
    /// The upload cannot be read.
    Refused,
    /// There is no upload.
    Missing,
}

/// One student's line of the results.
pub struct Row {
    pub name: String,
    pub id: Option<String>,
    pub seat: Option<usize>,
    /// Unique, and fit for a file's name.
    pub key: String,
    /// What was handed in.
    pub submission: String,
    pub status: Status,
    pub grade: Option<Grade>,
    pub mark: Option<Points>,
    pub days_late: u64,
    pub notes: Vec<String>,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["graded", "unmarked", "outdated", "not_graded", "refused", "missing"][self as usize]
    }

    /// Whether the score may go into a gradebook.
    pub fn is_final(self) -> bool {
        self == Status::Graded
    }
}

impl Row {
    /// The score and its maximum.
    pub fn score(&self) -> Option<(Points, Points)> {
        let grade = self.grade.as_ref().filter(|_| self.status != Status::Unmarked)?;
        Some((grade.score(), grade.max_score()))
    }

    pub fn percentage(&self) -> Option<Points> {
        self.score().map(|(score, out_of)| score.as_percentage_of(&out_of))
    }

    pub fn report_path(&self, extension: &str) -> String {
        format!("reports/{}.{extension}", self.key)
    }
}

/// The class, with all that is said of it.
pub struct Roll<'a> {
    class: &'a [Handed<'a>],
    students: &'a [Student],
    options: &'a adjust::Options,
    /// For each upload.
    submitted: Vec<Option<Time>>,
    /// For each student, as are the marks.
    extensions: Vec<Option<Time>>,
    marks: Vec<Option<Points>>,
    /// What fits nobody, on either side.
    pub unmatched: Vec<String>,
}

impl<'a> Roll<'a> {
    /// Finds whom each entry is about. This comes before grading, so that an error costs no time.
    pub fn call(
        class: &'a [Handed<'a>],
        students: &'a [Student],
        gradebook: Option<&Gradebook>,
        (options, adjustments): (&'a adjust::Options, &Adjustments),
    ) -> Result<Roll<'a>> {
        let (submitted, extensions, marks, unmatched) = Default::default();
        let mut roll = Roll { class, students, options, submitted, extensions, marks, unmatched };
        for student in students.iter().filter(|_| gradebook.is_some()) {
            let name = &student.name;
            roll.unmatched.extend(match (student.upload, student.seat) {
                (None, _) => Some(format!("{name} is in the gradebook, and has no submission")),
                (Some(at), None) => Some(format!(
                    "{name} ({}) has no row of their own in the gradebook",
                    class[at].candidate().shown
                )),
                _ => None,
            });
        }
        roll.extensions = roll.assign(&adjustments.extensions, gradebook)?;
        roll.marks = roll.assign(&adjustments.marks, gradebook)?;
        let stated = roll.assign(&adjustments.submitted, gradebook)?;
        let listed =
            gradebook.filter(|_| options.deadline.is_some() && adjustments.submitted.0.is_empty());
        let listed = listed.map(Gradebook::times).transpose()?.unwrap_or_default();
        for (at, handed) in class.iter().enumerate() {
            let team =
                students.iter().zip(&stated).filter(|(student, _)| student.upload == Some(at));
            let times = team
                .filter_map(|(student, stated)| stated.or_else(|| *listed.get(student.seat?)?));
            roll.submitted
                .push(handed.candidate().submitted.or(times.max_by_key(|time| time.order())));
        }
        Ok(roll)
    }

    /// The value for each student. One that names them comes before one for their team.
    fn assign<T: Clone + PartialEq>(
        &mut self,
        entries: &Entries<T>,
        gradebook: Option<&Gradebook>,
    ) -> Result<Vec<Option<T>>> {
        let mut values: Vec<[Option<T>; 2]> = vec![[None, None]; self.students.len()];
        for entry in &entries.0 {
            let (who, place) = (entry.who.as_str(), &entry.place);
            let those = |fits: &dyn Fn(&Student) -> bool| -> Vec<usize> {
                (0..self.students.len()).filter(|&at| fits(&self.students[at])).collect()
            };
            let has_cell = |student: &Student| {
                let cells = student.seat.zip(gradebook).map(|(seat, book)| &book.seats[seat].cells);
                let is_key = |at: usize, cell: &str| at == 0 || cell.contains('@');
                cells.is_some_and(|cells| {
                    cells
                        .iter()
                        .enumerate()
                        .any(|(at, cell)| is_key(at, cell) && cell.trim().eq_ignore_ascii_case(who))
                })
            };
            let upload = |student: &Student| student.upload.map(|at| &self.class[at]);
            let is_team = |handed: &Handed| {
                let file = &handed.candidate().file;
                who == file
                    || is_same(who, &handed.upload.name)
                    || is_same(who, &names::stem(file).0)
            };
            let by_name =
                those(&|s| s.id.as_deref() == Some(who) || is_same(who, &s.name) || has_cell(s));
            let by_team = those(&|student| upload(student).is_some_and(is_team));
            let by_part = those(&|student| is_part_of(who, &student.name));
            let is_one_team = by_team
                .iter()
                .all(|&at| self.students[at].upload == self.students[by_team[0]].upload);
            let (found, level) = match (by_name.len(), by_team.len(), by_part.len()) {
                (1, ..) => (by_name, 0),
                (0, 1.., _) if is_one_team => (by_team, 1),
                (0, 0, 1) => (by_part, 0),
                (0, 0, 0) => {
                    let is_other_file =
                        self.class.iter().flat_map(|h| &h.upload.candidates).any(|c| c.file == who);
                    self.unmatched.extend(
                        (!is_other_file).then(|| format!("{place}: nobody is called {who}")),
                    );
                    continue;
                }
                _ => {
                    return Err(refusal!(
                        "{place}: `{who}` could be several students; give a number, an address or a file"
                    ));
                }
            };
            for at in found {
                if values[at][level]
                    .replace(entry.value.clone())
                    .is_some_and(|old| old != entry.value)
                {
                    return Err(refusal!("{place}: {who} has another value above; keep one"));
                }
            }
        }
        Ok(values.into_iter().map(|[own, teams]| own.or(teams)).collect())
    }

    /// Whether anything says when work was handed in, and all of it can be set against the deadline.
    pub fn check_times(&self, is_from_canvas: bool) -> Result<()> {
        let Some(deadline) = self.options.deadline else { return Ok(()) };
        if !is_from_canvas && self.submitted.iter().all(Option::is_none) {
            return Err(refusal!(
                "--deadline needs times: give Moodle's worksheet as --gradebook, or a CSV as --submitted"
            ));
        }
        let times = self.submitted.iter().chain(&self.extensions).flatten();
        times
            .into_iter()
            .try_for_each(|time| time.days_late(deadline).map(drop))
            .map_err(|cause| refusal!("{cause}"))
    }

    /// A row for each student, from what `store` holds. `failures` has why an upload was not graded.
    pub fn rows(&self, store: &Store, failures: &[Option<String>]) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::new();
        for (at, student) in self.students.iter().enumerate() {
            let handed = student.upload.map(|upload| &self.class[upload]);
            let plain = names::words(&format!(
                "{:.60} {}",
                student.name,
                student.id.as_deref().unwrap_or("")
            ))
            .join("-");
            let keys = (1..).map(|n| {
                if n == 1 && !plain.is_empty() { plain.clone() } else { format!("{plain}_{n}") }
            });
            let mut row = Row {
                key: keys
                    .into_iter()
                    .find(|key| rows.iter().all(|row| row.key != *key))
                    .unwrap_or_default(),
                name: student.name.clone(),
                id: student.id.clone(),
                seat: student.seat,
                submission: handed.map_or(String::new(), |handed| handed.candidate().shown.clone()),
                status: Status::Missing,
                grade: None,
                mark: self.marks[at].clone(),
                days_late: 0,
                notes: student.notes.clone(),
            };
            if let Some((handed, upload)) = handed.zip(student.upload) {
                let reason;
                (row.status, row.grade, reason) = handed.result(store, failures[upload].as_deref());
                row.notes.extend(reason.into_iter().chain(handed.notes.clone()));
                self.adjust(
                    &mut row,
                    (self.submitted[upload], handed.candidate().is_late),
                    self.extensions[at],
                );
            }
            rows.push(row);
        }
        rows
    }

    fn adjust(
        &self,
        row: &mut Row,
        (submitted, is_flagged): (Option<Time>, bool),
        extension: Option<Time>,
    ) {
        let Some(grade) = &mut row.grade else { return };
        match (&self.options.marks_out_of, &row.mark) {
            (Some(out_of), Some(mark)) => grade.adjustments.push(Adjustment::mark(mark, out_of)),
            (Some(_), None) => {
                row.status = row.status.max(Status::Unmarked);
                row.notes.push(
                    "the written questions have no mark; give 0 if there are no answers".into(),
                );
                grade
                    .adjustments
                    .push(Adjustment::remark("the written questions are not marked yet".into()));
            }
            (None, _) => {}
        }
        let Some(deadline) = extension.or(self.options.deadline) else { return };
        grade
            .adjustments
            .extend(extension.map(|time| Adjustment::remark(format!("an extension to {time}"))));
        let how = match submitted {
            Some(time) => {
                row.days_late = time.days_late(deadline).unwrap_or(0);
                format!("handed in {time}, due {deadline}")
            }
            None if is_flagged && extension.is_none() => {
                row.days_late = 1;
                row.notes.push("late by an unknown time, counted as one day".into());
                "the platform marks it as late".to_owned()
            }
            None => {
                let is_in_doubt = is_flagged || self.submitted.iter().any(Option::is_some);
                return row.notes.extend(
                    is_in_doubt.then(|| "its time is unknown, so it counts as on time".into()),
                );
            }
        };
        grade.penalise(row.days_late, &self.options.late_penalty.clone().unwrap_or_default(), &how);
    }
}
