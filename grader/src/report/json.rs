//! The report as JSON. Scripts depend on these fields: add to them, and never change one.

use std::io::{self, Write};

use engine::points::Points;
use engine::results::{AssignmentResult, Diagnosis, Feedback, Verdict};
use serde::Serialize;

use crate::grading::{Grade, Graded};

const SCHEMA: u32 = 1;

#[derive(Serialize)]
struct Report<'a> {
    schema: u32,
    score: Points,
    max_score: Points,
    warnings: &'a [String],
    sandbox: &'a [&'a str],
    assignments: Vec<Assignment<'a>>,
}

#[derive(Serialize)]
struct Assignment<'a> {
    name: &'a str,
    title: &'a str,
    score: Points,
    max_score: Points,
    build_seconds: f64,
    build_error: &'a Option<String>,
    groups: Vec<Group<'a>>,
    cases: Vec<Case<'a>>,
    diagnoses: &'a [Diagnosis],
    #[serde(skip_serializing_if = "Option::is_none")]
    explored: Option<Vec<Case<'a>>>,
}

#[derive(Serialize)]
struct Group<'a> {
    name: &'a str,
    score: Points,
    max_score: &'a Points,
    blocked_by: &'a Option<String>,
}

#[derive(Serialize)]
struct Case<'a> {
    name: &'a str,
    group: &'a str,
    hidden: bool,
    generated: bool,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    feedback: &'a Option<Feedback>,
}

pub fn write(out: &mut dyn Write, grade: &Grade) -> io::Result<()> {
    let report = Report {
        schema: SCHEMA,
        score: grade.score(),
        max_score: grade.max_score(),
        warnings: &grade.warnings,
        sandbox: &grade.protections,
        assignments: grade.assignments.iter().map(assignment).collect(),
    };
    serde_json::to_writer_pretty(&mut *out, &report)?;
    writeln!(out)
}

fn assignment(Graded { result, explored, build_time, .. }: &Graded) -> Assignment<'_> {
    let groups = result.groups.iter().map(|group| Group {
        name: &group.name,
        score: group.score(),
        max_score: &group.max_score,
        blocked_by: &group.blocked_by,
    });

    Assignment {
        name: &result.name,
        title: &result.title,
        score: result.score(),
        max_score: result.max_score(),
        build_seconds: build_time.as_millis() as f64 / 1000.0,
        build_error: &result.build_error,
        groups: groups.collect(),
        cases: cases(result),
        diagnoses: &result.diagnoses,
        explored: explored.as_ref().map(cases),
    }
}

fn cases(result: &AssignmentResult) -> Vec<Case<'_>> {
    let cases = result.cases().map(|(group, case)| Case {
        name: &case.name,
        group: &group.name,
        hidden: case.hidden,
        generated: case.generated,
        verdict: case.verdict,
        feedback: &case.feedback,
    });
    cases.collect()
}
