//! The options that a results folder remembers.

use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::points::Points;
use serde::{Deserialize, Deserializer, de};

use crate::batch::sheet;
use crate::exit::refusal;
use crate::time::Time;

const GRADES: &str = "Lateness, marks and overrides";
const RETURNS: &str = "What is written";

#[derive(clap::Args, Clone, Default, Deserialize)]
#[group(skip)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Options {
    /// A folder of submissions, or a download from Moodle or Canvas [default: as last time]
    #[arg(value_name = "PATH")]
    pub download: Option<PathBuf>,
    /// The folder of the course, which is named or found as for any command.
    #[arg(skip)]
    pub course: Option<PathBuf>,
    /// The assignment that is due (repeatable) [default: each whose crate a submission holds]
    #[arg(short, long = "assignment", value_name = "NAME")]
    pub assignments: Vec<String>,
    /// Moodle's grading worksheet or Canvas's gradebook, to be filled in as DIR/gradebook.csv
    #[arg(long, value_name = "FILE")]
    pub gradebook: Option<PathBuf>,
    /// A part of the header of its column for the grades
    #[arg(long, value_name = "TEXT")]
    pub column: Option<String>,
    /// A sheet of students, with the teammate or the file whose work is theirs, or - for none
    #[arg(long, value_name = "FILE")]
    pub teams: Option<PathBuf>,
    /// When the work was due, as in "2026-11-30 23:59 America/New_York". An offset in place of the
    /// zone's name knows nothing of summer time
    #[arg(long, value_name = "TIME", help_heading = GRADES)]
    #[serde(deserialize_with = "time")]
    pub deadline: Option<Time>,
    /// The share of its score that work loses for each day begun after the deadline
    #[arg(long, value_name = "PERCENT", value_parser = crate::grade::percentage, help_heading = GRADES)]
    pub late_penalty: Option<Points>,
    /// A sheet of students or files, with the time at which each handed in
    #[arg(long, value_name = "FILE", help_heading = GRADES)]
    pub submitted: Option<PathBuf>,
    /// A sheet of students, with a new deadline, or days or hours, for each
    #[arg(long, value_name = "FILE", help_heading = GRADES)]
    pub extensions: Option<PathBuf>,
    /// A sheet of students, with their marks for the written questions
    #[arg(long, value_name = "FILE", help_heading = GRADES)]
    pub marks: Option<PathBuf>,
    /// What the written questions are worth
    #[arg(long, value_name = "POINTS", help_heading = GRADES)]
    #[arg(value_parser = |text: &str| sheet::number(text).ok_or("write a number"))]
    pub marks_out_of: Option<Points>,
    /// A sheet of students, with a final score and a reason that the student sees
    #[arg(long, value_name = "FILE", help_heading = GRADES)]
    pub overrides: Option<PathBuf>,
    /// Gather the written answers in DIR/answers, with a sheet for their marks
    #[arg(long, help_heading = RETURNS)]
    pub answers: bool,
    /// Put a short comment for each student in Moodle's worksheet
    #[arg(long, help_heading = RETURNS)]
    pub comments: bool,
    /// Lay out the sources for Dolos and JPlag in DIR/similarity
    #[arg(long, help_heading = RETURNS)]
    pub similarity: bool,
}

fn time<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Time>, D::Error> {
    String::deserialize(deserializer)?.parse().map(Some).map_err(de::Error::custom)
}

impl Options {
    /// These, and `earlier` ones where these say nothing.
    pub fn or(self, earlier: Options) -> Options {
        let has_assignments = !self.assignments.is_empty();
        Options {
            download: self.download.or(earlier.download),
            course: self.course.or(earlier.course),
            assignments: if has_assignments { self.assignments } else { earlier.assignments },
            gradebook: self.gradebook.or(earlier.gradebook),
            column: self.column.or(earlier.column),
            teams: self.teams.or(earlier.teams),
            deadline: self.deadline.or(earlier.deadline),
            late_penalty: self.late_penalty.or(earlier.late_penalty),
            submitted: self.submitted.or(earlier.submitted),
            extensions: self.extensions.or(earlier.extensions),
            marks: self.marks.or(earlier.marks),
            marks_out_of: self.marks_out_of.or(earlier.marks_out_of),
            overrides: self.overrides.or(earlier.overrides),
            answers: self.answers || earlier.answers,
            comments: self.comments || earlier.comments,
            similarity: self.similarity || earlier.similarity,
        }
    }

    /// Each option that is a path, with its key.
    pub fn paths_mut(&mut self) -> [(&'static str, &mut Option<PathBuf>); 8] {
        [
            ("download", &mut self.download),
            ("course", &mut self.course),
            ("gradebook", &mut self.gradebook),
            ("teams", &mut self.teams),
            ("submitted", &mut self.submitted),
            ("extensions", &mut self.extensions),
            ("marks", &mut self.marks),
            ("overrides", &mut self.overrides),
        ]
    }

    /// The instructor's own files.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let Options { gradebook, teams, submitted, extensions, marks, overrides, .. } = self;
        let files = [gradebook, teams, submitted, extensions, marks, overrides];
        files.into_iter().filter_map(Option::as_deref)
    }

    /// Fails unless each option has those that it needs. They may have come in different calls.
    pub fn check(&self) -> Result<()> {
        let (has_gradebook, has_deadline) = (self.gradebook.is_some(), self.deadline.is_some());
        for (option, is_given, needed, has_needed) in [
            ("gradebook", has_gradebook, "assignment", !self.assignments.is_empty()),
            ("column", self.column.is_some(), "gradebook", has_gradebook),
            ("comments", self.comments, "gradebook", has_gradebook),
            ("late-penalty", self.late_penalty.is_some(), "deadline", has_deadline),
            ("extensions", self.extensions.is_some(), "deadline", has_deadline),
            ("marks", self.marks.is_some(), "marks-out-of", self.marks_out_of.is_some()),
        ] {
            if is_given && !has_needed {
                return Err(refusal!("--{option} needs --{needed}; give that too"));
            }
        }
        if self.late_penalty > Some(100.into()) {
            return Err(refusal!("the late penalty is over 100%; write a number from 0 to 100"));
        }
        Ok(())
    }
}
