//! What really happened in a class, and the rules by which each grade follows from it.
//!
//! Every time is on the clock of the deadline's zone.

use std::fmt;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};

use super::course::FULL_POINTS;
use super::languages::Language;
use super::names::Name;

pub struct Class {
    pub platform: Platform,
    /// What the assignment is worth on the platform.
    pub platform_maximum: u32,
    /// Whether the platform's export has the university's numbers.
    pub shows_id_numbers: bool,
    pub zone: TimeZone,
    /// The last minute that is on time.
    pub deadline: DateTime,
    /// Per cent for each day begun.
    pub late_penalty: u32,
    pub marks_out_of: Option<u32>,
    pub teams: Vec<Team>,
}

#[derive(Clone, Copy)]
pub enum Platform {
    Moodle(MoodleAssignment),
    /// Without a file of times, only `_LATE` tells who was late.
    Canvas {
        has_times: bool,
    },
    Folder,
}

#[derive(Clone, Copy)]
pub struct MoodleAssignment {
    pub language: &'static Language,
    pub blind: bool,
    pub in_groups: bool,
    pub has_overrides: bool,
}

/// Those who share a work. Someone who works alone is a team of one.
pub struct Team {
    /// The first is the one who uploads.
    pub members: Vec<Student>,
    /// The name of their group in Moodle.
    pub group: Option<&'static str>,
    pub upload: Option<Upload>,
    /// From a line of the teacher's that names the team.
    pub extension: Option<Extension>,
}

pub struct Upload {
    /// The file's name without `.tar.gz`.
    pub stem: String,
    pub points: u32,
    pub time: DateTime,
    /// The points of an earlier upload that is still there.
    pub superseded: Option<u32>,
}

pub struct Student {
    pub name: Name,
    /// The platform's number.
    pub id: u32,
    /// From an override in Moodle.
    pub due_date: Option<DateTime>,
    pub moodle_extension: Option<DateTime>,
    /// From a line of the teacher's that names the student.
    pub extension: Option<Extension>,
    pub mark: Option<Points>,
    /// What the gradebook has already, and must keep.
    pub cell: Option<Cell>,
}

#[derive(Clone, Copy)]
pub enum Extension {
    Until(DateTime),
    Days(u32),
    Hours(u32),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Cell {
    Grade(Points),
    Excused,
    NotAssigned,
}

/// In hundredths, so that the sums are exact.
#[derive(Clone, Copy, PartialEq)]
pub struct Points(pub u32);

impl Class {
    /// Each with their team, in the order of their ids.
    pub fn students(&self) -> Vec<(&Team, &Student)> {
        let mut students: Vec<_> = (self.teams.iter())
            .flat_map(|team| team.members.iter().map(move |student| (team, student)))
            .collect();
        students.sort_by_key(|(_, student)| student.id);
        students
    }

    pub fn roster(&self) -> Vec<Name> {
        self.students().iter().map(|(_, student)| student.name).collect()
    }

    pub fn timestamp(&self, time: DateTime) -> Timestamp {
        self.zone.to_timestamp(time).unwrap()
    }

    /// The work's points and the written mark, less the penalty. There is none without either.
    pub fn score(&self, team: &Team, student: &Student) -> Option<Points> {
        let upload = team.upload.as_ref()?;
        let mark = if self.marks_out_of.is_some() { student.mark? } else { Points(0) };
        let percent_lost = self.late_penalty * self.days_late(upload, team, student);
        Some(Points((100 * upload.points + mark.0) * 100_u32.saturating_sub(percent_lost) / 100))
    }

    /// `score` on the platform's scale, rounded down.
    pub fn scaled(&self, score: Points) -> Points {
        Points(score.0 * self.platform_maximum / (FULL_POINTS + self.marks_out_of.unwrap_or(0)))
    }

    fn days_late(&self, upload: &Upload, team: &Team, student: &Student) -> u32 {
        if let Platform::Canvas { has_times: false } = self.platform {
            let has_extension = student.extension.or(team.extension).is_some();
            return u32::from(upload.days_after(self.deadline) > 0 && !has_extension);
        }
        upload.days_after(self.deadline_of(team, student))
    }

    pub fn deadline_of(&self, team: &Team, student: &Student) -> DateTime {
        match student.extension.or(team.extension) {
            Some(Extension::Until(time)) => time,
            Some(Extension::Days(days)) => self.deadline + i64::from(days).days(),
            Some(Extension::Hours(hours)) => self.deadline + i64::from(hours).hours(),
            None => student.moodle_extension.or(student.due_date).unwrap_or(self.deadline),
        }
    }
}

impl Platform {
    /// Whether there is a list of the students, apart from their uploads.
    pub fn has_roster(self) -> bool {
        !matches!(self, Platform::Folder)
    }
}

impl Upload {
    /// The days begun since the end of the minute `deadline`.
    pub fn days_after(&self, deadline: DateTime) -> u32 {
        (0..).find(|&days| self.time < deadline + i64::from(days).days().minutes(1)).unwrap()
    }
}

impl Student {
    pub fn address(&self) -> String {
        format!("u{}@example.edu", self.id + 5000)
    }

    /// The university's number.
    pub fn id_number(&self) -> String {
        (20_260_000 + 7 * self.id).to_string()
    }
}

impl Points {
    pub fn parse(text: &str) -> Option<Points> {
        let number: f64 = text.replace(',', ".").parse().ok()?;
        (number >= 0.0).then(|| Points((100.0 * number).round() as u32))
    }

    /// With two decimals, as platforms write it.
    pub fn padded(self, decimal_mark: &str) -> String {
        format!("{}{decimal_mark}{:02}", self.0 / 100, self.0 % 100)
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", f64::from(self.0) / 100.0)
    }
}

impl Cell {
    pub fn text(self, decimal_mark: &str) -> String {
        match self {
            Cell::Grade(points) => points.padded(decimal_mark),
            Cell::Excused => "EX".to_owned(),
            Cell::NotAssigned => "N/A".to_owned(),
        }
    }
}
