//! What each student's grade comes to.

use anyhow::Result;
use engine::points::Points;

use super::adjust::{self, Adjustments, Entries};
use super::directory::Directory;
use super::gradebook::Gradebook;
use super::names;
use super::rows::{Row, Status};
use super::store::Store;
use super::students::Student;
use super::time::Time;
use super::work::Handed;
use crate::exit::refusal;
use crate::grade::Adjustment;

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
        let mut unmatched = unmatched(class, students, gradebook.is_some());
        let directory =
            Directory { class, students, seats: gradebook.map_or(&[], |book| &book.seats) };
        let mut extensions = directory.assign(&adjustments.extensions, &mut unmatched)?;
        let marks = directory.assign(&adjustments.marks, &mut unmatched)?;
        let stated = directory.assign(&adjustments.submitted, &mut unmatched)?;
        // What the gradebook says need not be readable if the instructor has a file in its place.
        let from_gradebook = |read: fn(&Gradebook) -> Result<_>, instead: &Entries<Time>| {
            let times: Vec<Option<Time>> = match options.deadline.and(gradebook).map(read) {
                Some(Err(unreadable)) if instead.rows.is_empty() => return Err(unreadable),
                times => times.and_then(Result::ok).unwrap_or_default(),
            };
            Ok(Vec::from_iter(students.iter().map(|student| *times.get(student.seat?)?)))
        };
        let listed = from_gradebook(Gradebook::times, &adjustments.submitted)?;
        let granted = from_gradebook(Gradebook::extensions, &adjustments.extensions)?;
        for (extension, granted) in extensions.iter_mut().zip(granted) {
            let granted = granted.zip(options.deadline).map(|(time, due)| (time.like(due), due));
            let later = granted.filter(|(time, due)| time.order() > due.order());
            *extension = extension.or(later.map(|(time, _)| time));
        }
        let time_of = |(at, handed): (usize, &Handed)| {
            let of_team = |times: &[Option<Time>]| time_of_upload(at, handed, students, times);
            handed.candidate().submitted.or(of_team(&stated)).or(of_team(&listed))
        };
        let submitted = class.iter().enumerate().map(time_of).collect();
        Ok(Roll { class, students, options, submitted, extensions, marks, unmatched })
    }

    /// Whether anything says when work was handed in, and all of it can be set against the deadline.
    pub fn check_times(&self, is_from_canvas: bool) -> Result<()> {
        let Some(deadline) = self.options.deadline else { return Ok(()) };
        if !is_from_canvas && self.submitted.iter().all(Option::is_none) {
            return Err(refusal!(
                "--deadline needs times: give Moodle's worksheet as --gradebook, or a CSV as --submitted"
            ));
        }
        let mut times = self.submitted.iter().chain(&self.extensions).flatten();
        times
            .try_for_each(|time| time.days_late(deadline).map(drop))
            .map_err(|cause| refusal!("{cause}"))
    }

    /// A row for each student, from what `store` holds. `failures` has why an upload was not graded.
    pub fn rows(&self, store: &Store, failures: &[Option<String>]) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::new();
        for (at, student) in self.students.iter().enumerate() {
            let handed = student.upload.map(|upload| &self.class[upload]);
            let mut row = Row {
                key: free_key(student, &rows),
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
                if row.days_late > 0 && self.extensions[at].is_none() && self.has_extension(upload)
                {
                    row.notes.push(
                        "a teammate has an extension; to share it, name the team in --extensions"
                            .into(),
                    );
                }
            }
            rows.push(row);
        }
        rows
    }

    /// Whether any member of the team of `upload` has one.
    fn has_extension(&self, upload: usize) -> bool {
        let mut all = self.students.iter().zip(&self.extensions);
        all.any(|(student, extension)| student.upload == Some(upload) && extension.is_some())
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
        let percent = self.options.late_penalty.clone().unwrap_or_default();
        if percent.share(row.days_late as usize, 1) >= 100.into() {
            row.notes.push(format!("{} days late, which takes the whole score", row.days_late));
        }
        grade.penalise(row.days_late, &percent, &how);
    }
}

/// A line for each student, row of the gradebook and upload that fits nothing on the other side.
fn unmatched(class: &[Handed], students: &[Student], has_gradebook: bool) -> Vec<String> {
    let shown = |at: usize| &class[at].candidate().shown;
    let of_student = |Student { name, upload, seat, .. }: &Student| match (upload, seat) {
        (None, _) => Some(format!("{name} is in the gradebook, and has no submission")),
        (Some(at), None) => {
            Some(format!("{name} ({}) has no row of their own in the gradebook", shown(*at)))
        }
        _ => None,
    };
    let unclaimed = (0..class.len()).filter(|at| students.iter().all(|s| s.upload != Some(*at)));
    let students = students.iter().filter(|_| has_gradebook).filter_map(of_student);
    students.chain(unclaimed.map(|at| format!("{} counts for nobody", shown(at)))).collect()
}

/// Of the students' `times`, that of whoever uploaded `handed`: a partner's is of some other upload.
/// Failing that, the latest in the team.
fn time_of_upload(
    at: usize,
    handed: &Handed,
    students: &[Student],
    times: &[Option<Time>],
) -> Option<Time> {
    let team = students.iter().zip(times).filter(|(student, _)| student.upload == Some(at));
    let ranked = team.filter_map(|(student, time)| {
        Some((student.id.is_some() && student.id == handed.upload.id, (*time)?))
    });
    ranked.max_by_key(|(is_uploader, time)| (*is_uploader, time.order())).map(|(_, time)| time)
}

/// A name for the student's reports that none of `rows` has.
fn free_key(student: &Student, rows: &[Row]) -> String {
    let plain = names::key(&student.name, student.id.as_deref());
    let mut keys = [plain.clone()].into_iter().chain((2..).map(|n| format!("{plain}_{n}")));
    keys.find(|key| !key.is_empty() && rows.iter().all(|row| row.key != *key)).unwrap_or(plain)
}
