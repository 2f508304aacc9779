//! How many days late a student's work is.

use super::calendar::{Arrival, Calendar, EarlyDues, ON_TIME};
use super::seen::Seen;
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::matching::Work;
use crate::batch::roster::StudentId;
use crate::time::Time;

#[derive(Default)]
pub struct Lateness {
    pub days: u64,
    /// For the student: how the days come about.
    pub how: String,
    /// The student's own deadline, if it is later than the class's.
    pub extension: Option<Time>,
    pub notes: Vec<String>,
    /// Only those that could change the days.
    pub doubts: Vec<Doubt>,
    pub seen: Option<Seen>,
}

impl Calendar<'_> {
    /// `seen` is what an earlier run went by.
    pub fn lateness(&self, id: StudentId, work: &Work, seen: Option<&Seen>) -> Lateness {
        let student = &self.class.roster.students[id];
        let (due, mut doubts) = self.due(id);
        let extension = Some(due.clone()).filter(|due| self.deadline.ends_before(due));
        let mut lateness = Lateness { extension, ..Lateness::default() };
        let arrival = self.arrival(id, work).and_then(|arrival| {
            let Arrival::Listed(time) = &arrival else { return Ok(arrival) };
            lateness.seen = Seen::check(work, time, seen).map_err(|doubt| vec![doubt])?;
            Ok(arrival)
        });
        let is_after_deadline = match &arrival {
            Ok(Arrival::At(time) | Arrival::Listed(time)) => time.days_late(self.deadline) != Ok(0),
            other => matches!(other, Ok(Arrival::Late)),
        };
        let counted = arrival.and_then(|arrival| match arrival {
            Arrival::OnTime => Ok((0, String::new())),
            Arrival::Late if lateness.extension.is_some() => {
                lateness
                    .notes
                    .push("late by an unknown time, taken to be within the extension".into());
                Ok((0, String::new()))
            }
            Arrival::Late => {
                lateness.notes.push("late by an unknown time, counted as one day".into());
                Ok((1, "the platform marks it as late".to_owned()))
            }
            Arrival::At(time) | Arrival::Listed(time) => {
                let days = time.days_late(&due).map_err(|cause| vec![Doubt::new(cause)])?;
                if let EarlyDues::Doubtful(heading) = self.early_dues
                    && due.ends_before(self.deadline)
                    && time.days_late(self.deadline) != Ok(days)
                {
                    let doubt =
                        Doubt::new(format!("the worksheet's `{heading}` is before --deadline"));
                    let doubt =
                        doubt.or(Topic::Heading, heading, "deadline", "each student's own counts");
                    lateness.doubts.push(doubt.or(
                        Topic::Heading,
                        heading,
                        NONE,
                        "it counts only where it is later",
                    ));
                }
                Ok((
                    days,
                    format!("handed in {}, due {due}", time.on_clock_of(&due).unwrap_or(time)),
                ))
            }
        });
        match counted {
            Ok(counted) => (lateness.days, lateness.how) = counted,
            Err(doubts) => lateness.doubts.extend(doubts.into_iter().map(|doubt| {
                let meaning = format!("or a time, for {}", student.described());
                doubt.or(Topic::Time, &student.handle, ON_TIME, meaning)
            })),
        }
        // A doubt about an extension is nothing to a student who is on time, unless they are so by
        // the platform's, which a line of the sheet would replace.
        if lateness.days > 0 || is_after_deadline && !self.extensions.said[id].doubts.is_empty() {
            for doubt in doubts.iter_mut().filter(|doubt| doubt.lines.is_empty()) {
                let meaning =
                    format!("or a time, or as in \"2 days\", for {}", student.described());
                *doubt = doubt.clone().or(Topic::Extension, &student.handle, NONE, meaning);
            }
            lateness.doubts.extend(doubts);
            let is_extended = |mate| self.deadline.ends_before(&self.due(mate).0);
            if lateness.extension.is_none() && self.class.team(work).any(is_extended) {
                lateness.notes.push(
                    "a teammate has an extension; to share it, name the team in --extensions"
                        .into(),
                );
            }
        }
        lateness
    }
}
