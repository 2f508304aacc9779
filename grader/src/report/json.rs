//! The report as JSON. Scripts and stored results depend on these fields: add to them, and never
//! change one. `schemas/report.json` describes them.

use std::time::Duration;

use engine::points::Points;
use engine::results::{
    AssignmentResult, CaseResult, CutShort, Diagnosis, Feedback, GroupResult, Suspect, Verdict,
};
use serde::{Deserialize, Serialize};

use crate::grade::{Adjustment, Grade, Graded};

const SCHEMA: u32 = 1;

/// A score is not read back, since the file has it only to the nearest floating-point number.
#[derive(Serialize, Deserialize)]
pub struct Report {
    schema: u32,
    #[serde(skip_deserializing)]
    score: Points,
    #[serde(skip_deserializing)]
    max_score: Points,
    warnings: Vec<String>,
    sandbox: Vec<String>,
    assignments: Vec<Assignment>,
    #[serde(skip_deserializing, skip_serializing_if = "Vec::is_empty")]
    adjustments: Vec<Adjustment>,
}

#[derive(Serialize, Deserialize)]
struct Assignment {
    name: String,
    title: String,
    #[serde(skip_deserializing)]
    score: Points,
    #[serde(skip_deserializing)]
    max_score: Points,
    build_seconds: f64,
    build_error: Option<String>,
    groups: Vec<Group>,
    cases: Vec<Case>,
    diagnoses: Vec<Diagnosis>,
    #[serde(default)]
    suspects: Vec<Suspect>,
    #[serde(default)]
    remarks: Vec<String>,
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    explored: Option<Vec<Case>>,
}

#[derive(Serialize, Deserialize)]
struct Group {
    name: String,
    #[serde(skip_deserializing)]
    score: Points,
    max_score: Points,
    blocked_by: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Case {
    name: String,
    group: String,
    hidden: bool,
    generated: bool,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_short: Option<CutShort>,
    #[serde(skip_serializing_if = "Option::is_none")]
    feedback: Option<Feedback>,
}

impl From<&Grade> for Report {
    fn from(grade: &Grade) -> Report {
        Report {
            schema: SCHEMA,
            score: grade.score(),
            max_score: grade.max_score(),
            warnings: grade.warnings.clone(),
            sandbox: grade.protections.clone(),
            assignments: grade.assignments.iter().map(assignment).collect(),
            adjustments: grade.adjustments.clone(),
        }
    }
}

fn assignment(Graded { result, explored, build_time, .. }: &Graded) -> Assignment {
    let groups = result.groups.iter().map(|group| Group {
        name: group.name.clone(),
        score: group.score(),
        max_score: group.max_score.clone(),
        blocked_by: group.blocked_by.clone(),
    });
    Assignment {
        name: result.name.clone(),
        title: result.title.clone(),
        score: result.score(),
        max_score: result.max_score(),
        build_seconds: build_time.as_millis() as f64 / 1000.0,
        build_error: result.build_error.clone(),
        groups: groups.collect(),
        cases: cases(result),
        diagnoses: result.diagnoses.clone(),
        suspects: result.suspects.clone(),
        remarks: result.remarks.clone(),
        explored: explored.as_ref().map(cases),
    }
}

fn cases(result: &AssignmentResult) -> Vec<Case> {
    let cases = result.cases().map(|(group, case)| Case {
        name: case.name.clone(),
        group: group.name.clone(),
        hidden: case.hidden,
        generated: case.generated,
        verdict: case.verdict,
        cut_short: case.cut_short,
        feedback: case.feedback.clone(),
    });
    cases.collect()
}

/// The grade that a report was made from, if that was of whole suites and had no adjustments.
impl From<Report> for Grade {
    fn from(report: Report) -> Grade {
        Grade {
            assignments: report.assignments.into_iter().map(graded).collect(),
            warnings: report.warnings,
            protections: report.sandbox,
            adjustments: Vec::new(),
        }
    }
}

fn graded(assignment: Assignment) -> Graded {
    let Assignment {
        name,
        title,
        build_error,
        groups,
        mut cases,
        diagnoses,
        suspects,
        remarks,
        ..
    } = assignment;
    let group = |Group { name, max_score, blocked_by, .. }| {
        let own = cases.extract_if(.., |case| case.group == name);
        let cases =
            own.map(|Case { name, hidden, generated, verdict, cut_short, feedback, .. }| {
                CaseResult {
                    name,
                    hidden,
                    generated,
                    verdict,
                    cut_short,
                    symptom: None,
                    feedback,
                    messages: String::new(),
                }
            });
        GroupResult { cases: cases.collect(), name, max_score, blocked_by }
    };
    let groups = groups.into_iter().map(group).collect();
    Graded {
        result: AssignmentResult { name, title, build_error, groups, diagnoses, suspects, remarks },
        explored: None,
        build_time: Duration::try_from_secs_f64(assignment.build_seconds).unwrap_or_default(),
        compiler_warning: None,
    }
}
