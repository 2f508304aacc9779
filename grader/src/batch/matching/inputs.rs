//! The checksum by which work is known to be the same, and a result to be current.

use engine::points::Points;
use engine::suite::Suite;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::course::Course;
use crate::intake::Submission;

/// A checksum of what a result depends on.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Inputs(String);

impl Inputs {
    /// All of `course` that bears on `suite`, and the grader's own code, which has the staff tools.
    /// Points, comments in the suite, handouts and other suites do not bear on it.
    pub fn of_course(course: &Course, suite: &Suite) -> Inputs {
        let catalogue = format!("mistakes/{}.", suite.name);
        let bears = |path: &str| match path.split_once('/').map_or(path, |(top, _)| top) {
            "reference" => !path.ends_with(".md"),
            top => top.starts_with("Cargo.") || path.starts_with(&catalogue),
        };
        let files = course.files.iter().filter(|(path, _)| bears(path));
        let tools = suite.tools.values().flat_map(|path| course.files_of_tool(path));
        let files = files.map(|(path, content)| (path.as_str(), content)).chain(tools);
        let mut suite = suite.clone();
        suite.groups.iter_mut().for_each(|group| group.points = Points::default());
        let suite = format!("{} {suite:?}", env!("GRADER_CODE_CHECKSUM"));
        Inputs::of(
            files.flat_map(|(path, content)| [path.as_bytes(), content]).chain([suite.as_bytes()]),
        )
    }

    /// The code in `submission`, however it was packed.
    pub fn of_crates(submission: &Submission) -> Inputs {
        Inputs::of(submission.crates.iter().flat_map(|(name, files)| {
            files.iter().flat_map(|(path, content)| [name.as_bytes(), path.as_bytes(), content])
        }))
    }

    /// These inputs and the code in `submission`.
    pub fn with(&self, submission: &Submission) -> Inputs {
        Inputs::of([&self.0, &Inputs::of_crates(submission).0].into_iter().map(String::as_bytes))
    }

    fn of<'p>(parts: impl Iterator<Item = &'p [u8]>) -> Inputs {
        let mut sum = Sha256::new();
        for part in parts {
            sum.update((part.len() as u64).to_le_bytes());
            sum.update(part);
        }
        Inputs(sum.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }
}
