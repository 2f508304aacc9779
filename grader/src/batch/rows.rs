//! A student's line of the results.

use engine::points::Points;

use crate::grade::Grade;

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
