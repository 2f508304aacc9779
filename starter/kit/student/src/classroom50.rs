//! The report that Classroom 50 reads: `classroom50/result/v1`.
//!
//! Its scores are whole numbers, so each public case counts 1. That is no grade in any case: this
//! runs in the student's repository.

use std::env;
use std::time::{SystemTime, UNIX_EPOCH};

use anyhow::{Context, Result};
use engine::results::AssignmentResult;
use engine::suite::{Case, Suite};
use serde_json::{Value, json};

/// The file that the platform's runner looks for in the top folder.
pub const RESULT: &str = "result.json";

/// A report that is being put together.
pub struct Report {
    header: Value,
    tests: Vec<Value>,
}

impl Report {
    /// An empty report on the submission that the runner's variables name.
    pub fn new() -> Result<Report> {
        let optional = |name: &str| env::var(name).ok().filter(|value| !value.is_empty());
        let required = |name: &str| {
            optional(name).with_context(|| {
                format!(
                    "{name} is not set; --classroom50 is for that platform's runner, which sets it"
                )
            })
        };
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let header = json!({
            "schema": "classroom50/result/v1",
            "classroom": required("CLASSROOM")?,
            "assignment": required("ASSIGNMENT")?,
            "assignment_type": optional("ASSIGNMENT_TYPE").unwrap_or("individual".to_owned()),
            "owner": required("OWNER").or_else(|error| optional("USERNAME").ok_or(error))?,
            "submission": required("SUBMISSION_TAG")?,
            "commit": required("COMMIT_URL")?,
            "release": required("RELEASE_URL")?,
            "review": required("REVIEW_URL").or_else(|_| required("COMMIT_URL"))?,
            // The runner puts the commit's time in its place.
            "datetime": timestamp(now.as_secs()),
        });
        Ok(Report { header, tests: Vec::new() })
    }

    /// Adds a test for each task with cases that `count`. One that could not run has not passed, so
    /// the maximum is the same for every student.
    pub fn add(
        &mut self,
        suite: &Suite,
        counts: impl Fn(&Case) -> bool,
        result: &AssignmentResult,
    ) {
        for group in &suite.groups {
            let most = group.cases.iter().filter(|case| counts(case)).count();
            let found = result.groups.iter().find(|found| found.name == group.name);
            let passed = found.map_or(0, |found| found.passed()).min(most);
            if most > 0 {
                let name = format!("{}::{}", suite.name, group.name);
                let is_complete = passed == most;
                self.tests.push(
                    json!({ "test-name": name, "passed": is_complete, "score": passed, "max-score": most }),
                );
            }
        }
    }

    /// Writes [`RESULT`].
    pub fn write(self) -> Result<()> {
        let Report { header: mut report, tests } = self;
        for key in ["score", "max-score"] {
            report[key] = tests.iter().filter_map(|test| test[key].as_u64()).sum::<u64>().into();
        }
        report["tests"] = tests.into();
        submission::files::replace(&crate::root().join(RESULT), format!("{report:#}\n").as_bytes())
    }
}

/// The time in UTC, `seconds` after the start of 1970. A crate for this would slow every student's
/// first build.
fn timestamp(seconds: u64) -> String {
    let (mut year, mut month, mut day) = (1970_u64, 1, seconds / 86_400);
    loop {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let length = match month {
            2 => 28 + u64::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if day < length {
            break;
        }
        (year, month, day) = (year + month / 12, month % 12 + 1, day - length);
    }
    let (hour, minute, second) = (seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
    format!("{year}-{month:02}-{:02}T{hour:02}:{minute:02}:{second:02}Z", day + 1)
}
