//! What grading finds, as plain data for the reporters.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use crate::divergence::Divergence;
use crate::points::Points;

/// How a case ended. A failure of the grader is not among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// It met every expectation.
    Passed,
    /// The output, or the line of an error, is wrong; or a file is missing.
    WrongOutput,
    /// The exit code is wrong.
    WrongExit,
    /// A panic or a signal.
    Crashed,
    /// It reached a `todo!`.
    NotWritten,
    /// Over the limit on time.
    Timeout,
    /// Over the limit on memory.
    MemoryLimit,
    /// Over the limit on output.
    OutputLimit,
    /// There was no program to run.
    BuildFailed,
    /// A group that it needs did not pass.
    Skipped,
}

impl Verdict {
    /// Its name in data formats.
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Passed => "passed",
            Verdict::WrongOutput => "wrong_output",
            Verdict::WrongExit => "wrong_exit",
            Verdict::Crashed => "crashed",
            Verdict::NotWritten => "not_written",
            Verdict::Timeout => "timeout",
            Verdict::MemoryLimit => "memory_limit",
            Verdict::OutputLimit => "output_limit",
            Verdict::BuildFailed => "build_failed",
            Verdict::Skipped => "skipped",
        }
    }
}

impl Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.name().replace('_', " "))
    }
}

/// The result of one assignment.
#[derive(Clone, Debug)]
pub struct AssignmentResult {
    /// The assignment's name.
    pub name: String,
    /// Its title.
    pub title: String,
    /// Why there was no program to run, if so.
    pub build_error: Option<String>,
    /// The groups from which a case was chosen.
    pub groups: Vec<GroupResult>,
    /// The known mistakes that the failures match. Only the grader fills this in.
    pub diagnoses: Vec<Diagnosis>,
    /// The rules that seem to be at fault, likeliest first.
    pub suspects: Vec<Suspect>,
    /// What else leads to a fault. Each is a sentence, and then any lines that show it.
    pub remarks: Vec<String>,
}

/// A rule that seems to be at fault. All of its text is [`crate::harmless`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suspect {
    /// The part of the assignment that has it.
    pub part: String,
    /// Its name in the handout.
    pub rule: String,
    /// The name of a case that shows the fault.
    pub case: String,
    /// What the student is told.
    pub advice: String,
    /// The first wrong step, or a failing program beside a passing one.
    pub evidence: String,
    /// The states around that step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub divergence: Option<Divergence>,
}

/// A known mistake that a submission seems to have made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnosis {
    /// Its name in the catalogue.
    pub mistake: String,
    /// What the student is told.
    pub text: String,
}

/// The result of one group.
#[derive(Clone, Debug)]
pub struct GroupResult {
    /// The group's name.
    pub name: String,
    /// What the chosen cases are worth together.
    pub max_score: Points,
    /// The needed group whose failure kept this one from running.
    pub blocked_by: Option<String>,
    /// The chosen cases.
    pub cases: Vec<CaseResult>,
}

/// The result of one case.
#[derive(Clone, Debug)]
pub struct CaseResult {
    /// The case's name.
    pub name: String,
    /// Whether the case is hidden.
    pub hidden: bool,
    /// Whether its input is a random program, or from a family.
    pub generated: bool,
    /// How it ended.
    pub verdict: Verdict,
    /// Present if it counts as a timeout without having had its full time.
    pub cut_short: Option<CutShort>,
    /// Present if it ran and failed.
    pub symptom: Option<Symptom>,
    /// Present if it ran, failed, and may be shown. What is absent no reporter can leak.
    pub feedback: Option<Feedback>,
    /// What the student's steps wrote to standard error, if it passed and may be shown.
    pub messages: String,
}

/// Why a case did not get its full time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum CutShort {
    /// The time budget ran out.
    TimeBudget,
    /// No case of its group ended, not even those that had their full time.
    EndlessGroup,
}

impl CaseResult {
    /// Its verdict as a person is told it.
    pub fn outcome(&self) -> String {
        match self.cut_short {
            Some(CutShort::TimeBudget) => "cut short".to_owned(),
            Some(CutShort::EndlessGroup) | None => self.verdict.to_string(),
        }
    }
}

/// The way in which a case failed, for comparing with the way in which it does for others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symptom {
    /// A checksum of the step, its exit code and its output.
    pub digest: u32,
    /// Whether it is a wrong answer. Many mistakes give the same error, but few the same answer.
    pub is_telling: bool,
    /// The place of the step that failed.
    pub step: usize,
}

/// What leads from a failed case to the bug. All of it is short and [`crate::harmless`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Feedback {
    /// One sentence on what went wrong.
    pub cause: String,
    /// The name of the input file.
    pub file: String,
    /// The input, or its start and end.
    pub input: String,
    /// The commands that ran.
    pub commands: Vec<String>,
    /// How the output differs from the expected one.
    pub diff: Option<String>,
    /// If that is a trace, the states around the first wrong one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub divergence: Option<Divergence>,
    /// What the last command wrote to standard error.
    pub stderr: String,
    /// The suite's hint.
    pub hint: Option<String>,
    /// A command that runs this case again.
    pub repeat: String,
    /// Present if the input is what a generated program was shrunk to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shrunk: Option<Shrunk>,
}

/// A generated program, made small.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Shrunk {
    /// The syntax nodes that it had.
    pub from_nodes: usize,
    /// Those that it has.
    pub nodes: usize,
    /// It as a `[[case]]`. None of this was written by the student's program.
    pub case: String,
}

impl AssignmentResult {
    /// The points earned.
    pub fn score(&self) -> Points {
        self.groups.iter().map(GroupResult::score).sum()
    }

    /// The points on offer.
    pub fn max_score(&self) -> Points {
        self.groups.iter().map(|group| group.max_score.clone()).sum()
    }

    /// Each sentence that points at a fault, with the lines that show it. The suspects come first.
    pub fn pointers(&self) -> impl Iterator<Item = (&str, &str)> {
        let suspects = self.suspects.iter().map(|it| (&*it.advice, &*it.evidence));
        let diagnoses = self.diagnoses.iter().map(|it| (&*it.text, ""));
        let remarks = self.remarks.iter().map(|it| it.split_once('\n').unwrap_or((it, "")));
        suspects.chain(diagnoses).chain(remarks)
    }

    /// Every case with its group, in the suite's order.
    pub fn cases(&self) -> impl Iterator<Item = (&GroupResult, &CaseResult)> {
        self.groups.iter().flat_map(|group| group.cases.iter().map(move |case| (group, case)))
    }
}

impl GroupResult {
    /// How many cases passed.
    pub fn passed(&self) -> usize {
        self.cases.iter().filter(|case| case.verdict == Verdict::Passed).count()
    }

    /// Whether every case passed.
    pub fn is_complete(&self) -> bool {
        self.passed() == self.cases.len()
    }

    /// The points earned.
    pub fn score(&self) -> Points {
        self.max_score.share(self.passed(), self.cases.len())
    }
}
