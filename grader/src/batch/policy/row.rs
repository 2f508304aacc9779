//! A student's line of the results.

use engine::points::Points;
use serde::{Deserialize, Serialize};

use super::seen::Seen;
use crate::batch::doubt::Doubt;
use crate::batch::matching::Claim;
use crate::batch::roster::Student;
use crate::grade::Grade;

/// How far a student's grading has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Graded,
    /// The written questions have no mark yet.
    Unmarked,
    /// The instructor must settle a doubt.
    Held,
    /// The work or the course has changed, and the regrade has failed or is not done.
    Outdated,
    /// The grader failed, or has not got there.
    NotGraded,
    /// The upload cannot be read.
    Refused,
    /// There is no upload.
    Missing,
}

pub struct Row<'a> {
    pub student: &'a Student,
    /// Unique, and fit for a file's name.
    pub key: String,
    /// Their work, if it is sure to be theirs.
    pub claim: Option<Claim<'a>>,
    pub status: Status,
    pub grade: Option<Grade>,
    pub mark: Option<Points>,
    /// What its time was last known to belong to.
    pub seen: Option<Seen>,
    pub days_late: u64,
    pub penalty: Points,
    /// Why there is no grade, in words for the student.
    pub reason: Option<String>,
    /// These two are for the staff, as they may name classmates.
    pub notes: Vec<String>,
    pub doubts: Vec<Doubt>,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["graded", "unmarked", "held", "outdated", "not_graded", "refused", "missing"]
            [self as usize]
    }
}

impl Row<'_> {
    /// The score and its maximum.
    pub fn score(&self) -> Option<(Points, Points)> {
        let has_score = matches!(self.status, Status::Graded | Status::Outdated);
        self.grade.as_ref().filter(|_| has_score).map(|grade| (grade.score(), grade.max_score()))
    }

    pub fn percentage(&self) -> Option<Points> {
        self.score().map(|(score, out_of)| score.as_percentage_of(&out_of))
    }

    /// The percentage, if it may go into a gradebook.
    pub fn final_percentage(&self) -> Option<Points> {
        self.percentage().filter(|_| self.status == Status::Graded)
    }

    pub fn has_failed_build(&self) -> bool {
        self.grade.iter().flat_map(Grade::results).any(|result| result.build_error.is_some())
    }

    /// All that the staff should know of it.
    pub fn remarks(&self) -> String {
        let doubts = self.doubts.iter().map(|doubt| &doubt.why);
        doubts.chain(&self.reason).chain(&self.notes).cloned().collect::<Vec<_>>().join("; ")
    }

    pub fn report_path(&self, extension: &str) -> String {
        format!("reports/{}.{extension}", self.key)
    }
}
