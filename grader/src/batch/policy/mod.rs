//! What each student's grade comes to, with lateness, marks and overrides.
//!
//! All of it is worked out afresh on each run, so no change of it causes a regrade.

mod calendar;
mod lateness;
mod row;
mod seen;

use std::collections::HashSet;

use anyhow::Result;
use calendar::Calendar;
use engine::points::Points;
pub use row::{Row, Status};
pub use seen::Seen;

use super::doubt::{Doubt, Topic};
use super::grading::Stored;
use super::lists::marks::{self, Override};
use super::lists::{Amount, List, Reader, Said};
use super::matching::{Class, Work};
use super::names;
use super::platform::Source;
use super::roster::StudentId;
use super::settings::{FILE, Options, Settings};
use crate::exit::refusal;
use crate::grade::Adjustment;

pub struct Policy<'a> {
    class: &'a Class<'a>,
    options: &'a Options,
    calendar: Option<Calendar<'a>>,
    marks: List<Points>,
    overrides: List<Override>,
    /// What the assignment is worth in the gradebook.
    book_maximum: Option<Points>,
}

impl<'a> Policy<'a> {
    /// Reads the instructor's files. This comes before grading, so that an error costs no time.
    pub fn read(
        class: &'a Class<'a>,
        source: &'a Source,
        settings: &'a Settings,
    ) -> Result<Policy<'a>> {
        let (roster, options) = (&class.roster, &settings.options);
        let reader = Reader::new(roster, settings);
        let calendar = options
            .deadline
            .as_ref()
            .map(|it| Calendar::read((class, source), it, &reader, settings));
        let out_of = options.marks_out_of.clone().unwrap_or_default();
        let mut marks =
            reader.read(options.marks.as_deref(), |it| marks::marks(it, roster, &out_of))?;
        for (who, text) in settings.settled.mark.iter() {
            let mark = Amount::parse(text)
                .ok_or("is not a number".to_owned())
                .and_then(|it| it.of(&out_of));
            let mark = mark.map_err(|cause| refusal!("in {FILE}, the mark `{text}` {cause}"))?;
            marks.settle(roster.settled(Topic::Mark, who)?, Some(mark));
        }
        let overrides =
            reader.read(options.overrides.as_deref(), |it| marks::overrides(it, roster))?;
        let book_maximum = source.book().map(|book| book.out_of.clone());
        Ok(Policy {
            class,
            options,
            calendar: calendar.transpose()?,
            marks,
            overrides,
            book_maximum,
        })
    }

    /// How each of those files was read.
    pub fn readings(&self) -> impl Iterator<Item = &String> {
        let times =
            self.calendar.iter().flat_map(|it| [&it.submitted.reading, &it.extensions.reading]);
        times.chain([&self.marks.reading, &self.overrides.reading]).flatten()
    }

    /// The lines of those files that went to nobody.
    pub fn unmatched(&self) -> impl Iterator<Item = &String> {
        let times =
            self.calendar.iter().flat_map(|it| [&it.submitted.unmatched, &it.extensions.unmatched]);
        times.chain([&self.marks.unmatched, &self.overrides.unmatched]).flatten()
    }

    /// A row for each student, by name. `due` is what the assignments that are due are worth.
    pub fn rows(
        &self,
        due: &Points,
        stored: impl Fn(&Work) -> Stored,
        seen: impl Fn(&Row) -> Option<Seen>,
    ) -> Vec<Row<'a>> {
        let students = &self.class.roster.students;
        let mut order: Vec<StudentId> = students.ids().collect();
        order.sort_by_cached_key(|id| {
            (names::key(&students[*id].name, None), &students[*id].handle)
        });
        let mut keys = HashSet::new();
        let row = |id: StudentId| {
            let plain = names::key(&students[id].name, students[id].id.as_deref());
            let mut free = [plain.clone()].into_iter().chain((2..).map(|n| format!("{plain}_{n}")));
            let key = free.find(|key| !key.is_empty() && keys.insert(key.clone())).unwrap_or(plain);
            let mut row = self.graded(id, key, &stored);
            row.seen = seen(&row);
            self.add_mark(id, &mut row);
            self.penalise(id, &mut row);
            self.overrule(id, &mut row, due);
            if !row.doubts.is_empty() && !matches!(row.status, Status::NotGraded | Status::Outdated)
            {
                row.status = Status::Held;
            } else if !row.doubts.is_empty() {
                (row.status, row.grade) = (Status::NotGraded, None);
            }
            row
        };
        order.into_iter().map(row).collect()
    }

    /// The row as the cases leave it.
    fn graded(&self, id: StudentId, key: String, stored: impl Fn(&Work) -> Stored) -> Row<'a> {
        let (student, share) = (&self.class.roster.students[id], &self.class.shares[id]);
        let claim = share.claim.filter(|_| share.doubts.is_empty());
        let (status, grade, reason) = match claim.map(|claim| stored(claim.work)) {
            None => (Status::Missing, None, None),
            Some(Stored::Current(grade)) => (Status::Graded, Some(grade), None),
            Some(Stored::Outdated(grade, why)) => (Status::Outdated, Some(grade), Some(why)),
            Some(Stored::NotGraded(why)) => (Status::NotGraded, None, Some(why)),
            Some(Stored::Refused(why)) => (Status::Refused, None, Some(why)),
        };
        let enrolled = student.enrolled.iter().flat_map(|enrolled| &enrolled.notes);
        let notes = enrolled.chain(&share.notes).chain(claim.iter().flat_map(|it| &it.work.notes));
        let mut row = Row {
            notes: notes.cloned().collect(),
            doubts: share.doubts.clone(),
            mark: self.marks.said[id].value.clone(),
            seen: None,
            days_late: 0,
            penalty: Points::default(),
            student,
            key,
            claim,
            status,
            grade,
            reason,
        };
        row.notes.extend(row.has_failed_build().then(|| "the build failed".to_owned()));
        row
    }

    fn add_mark(&self, id: StudentId, row: &mut Row) {
        let (Some(grade), Some(out_of)) = (&mut row.grade, &self.options.marks_out_of) else {
            return;
        };
        let Said { value, doubts, strays, note } = &self.marks.said[id];
        if let Some(mark) = value {
            row.notes.extend(note.clone());
            return grade.adjustments.push(Adjustment::mark(mark, out_of));
        }
        let settle = |doubt: &Doubt| match doubt.lines.is_empty() {
            true => doubt.clone().or(
                Topic::Mark,
                &row.student.handle,
                "?",
                format_args!("with the mark of {}", row.student.described()),
            ),
            false => doubt.clone(),
        };
        row.doubts.extend(doubts.iter().chain(strays).map(settle));
        row.status = row.status.max(Status::Unmarked);
        grade
            .adjustments
            .push(Adjustment::remark("the written questions are not marked yet".into()));
        if doubts.is_empty() && strays.is_empty() {
            row.notes
                .push("the written questions have no mark; give 0 if there are no answers".into());
        }
    }

    fn penalise(&self, id: StudentId, row: &mut Row) {
        let (Some(grade), Some(calendar), Some(claim)) =
            (&mut row.grade, &self.calendar, row.claim)
        else {
            return;
        };
        let lateness = calendar.lateness(id, claim.work, row.seen.as_ref());
        row.seen = lateness.seen.or(row.seen.take());
        let percent = self.options.late_penalty.clone().unwrap_or_default();
        row.notes.extend(lateness.notes);
        row.notes.extend(
            [&calendar.submitted, &calendar.extensions]
                .iter()
                .filter_map(|it| it.said[id].note.clone()),
        );
        // Where lateness costs nothing, neither does a doubt about it.
        if percent == Points::default() {
            row.notes.extend(lateness.doubts.into_iter().map(|doubt| doubt.why));
        } else if !lateness.doubts.is_empty() {
            return row.doubts.extend(lateness.doubts);
        }
        if percent.share(lateness.days as usize, 1) >= 100.into() {
            row.notes.push(format!("{} days late, which takes the whole score", lateness.days));
        }
        let before = grade.score();
        grade.adjustments.extend(
            lateness.extension.map(|it| Adjustment::remark(format!("an extension to {it}"))),
        );
        grade.penalise(lateness.days, &percent, &lateness.how);
        (row.days_late, row.penalty) = (lateness.days, before.less(&grade.score()));
    }

    /// An override is final, so it ends every doubt.
    fn overrule(&self, id: StudentId, row: &mut Row, due: &Points) {
        let Said { value, doubts, note, .. } = &self.overrides.said[id];
        let Some(Override { score, reason }) = value else {
            return row.doubts.extend(doubts.clone());
        };
        let cases = row.grade.as_ref().map(|grade| grade.results().map(|it| it.max_score()).sum());
        let out_of: Points = [cases.unwrap_or(due.clone())]
            .into_iter()
            .chain(self.options.marks_out_of.clone())
            .sum();
        match score.final_score(&out_of, self.book_maximum.as_ref()) {
            Ok(score) => {
                let grade = row.grade.get_or_insert_default();
                grade.adjustments.retain(|it| {
                    row.status != Status::Unmarked || it.subtracted > Points::default()
                });
                grade.overrule(&score, &out_of, reason);
                row.notes.retain(|note| !note.starts_with("the written questions"));
                row.notes.extend(note.clone().into_iter().chain([format!("overridden: {reason}")]));
                (row.status, row.reason, row.doubts) = (Status::Graded, None, Vec::new());
            }
            Err(cause) => row
                .doubts
                .push(Doubt::new(format!("the override for {} {cause}", row.student.name))),
        }
    }
}
