//! The report as hosted platforms read it.

use engine::report::write_failures;
use engine::results::{AssignmentResult, GroupResult};
use serde_json::{Map, Value, json};

use super::{plain, summary};
use crate::grade::Grade;

/// A test for each group. All are visible, since one that is not hides the student's total; what
/// a hidden case holds is not in a grade to begin with.
pub fn gradescope(grade: &Grade) -> Value {
    let (mut tests, mut output) = (Vec::new(), String::new());
    for (result, outer) in grade.results().zip(1..) {
        let numbered = result.groups.iter().zip(1..);
        tests
            .extend(numbered.map(|(group, inner)| test(result, group, format!("{outer}.{inner}"))));
        output.extend(
            result.build_error.iter().map(|error| format!("The build failed:\n{error}\n\n")),
        );
        output.extend(
            result.pointers().map(|(sentence, lines)| {
                format!("{}\n\n", format!("{sentence}\n{lines}").trim_end())
            }),
        );
    }
    let mut results = with_output(&(output + &plain(|out| summary(out, grade))));
    results["score"] = json!(grade.score());
    results["tests"] = tests.into();
    results
}

/// Results for work that has no grade. Gradescope takes none without a score, so they have 0, and a
/// failed test by which the staff can find them.
pub fn gradescope_not_graded(reason: &str) -> Value {
    let mut results = with_output(reason);
    results["score"] = 0.into();
    results["tests"] =
        json!([{ "name": "Not graded", "score": 0, "status": "failed", "output": reason }]);
    results
}

/// The default format would eat `Vec<Token>` as a tag.
fn with_output(output: &str) -> Value {
    json!({
        "output": output,
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "visibility": "visible",
        "stdout_visibility": "hidden",
    })
}

fn test(result: &AssignmentResult, group: &GroupResult, number: String) -> Value {
    let alone = AssignmentResult { groups: vec![group.clone()], ..result.clone() };
    let note = engine::report::trouble(group).map_or(String::new(), |note| format!(": {note}"));
    let failures = plain(|out| write_failures(out, &alone, false));
    json!({
        "name": format!("{}: {}", result.name, group.name),
        "number": number,
        "score": group.score(),
        "max_score": group.max_score,
        "status": if group.is_complete() { "passed" } else { "failed" },
        "output": format!("{}/{} cases{note}\n\n{failures}", group.passed(), group.cases.len()),
        "output_format": "text",
        "visibility": "visible",
    })
}

/// A problem for each assignment. Autolab cannot read a colon in a problem's name.
pub fn autolab(grade: &Grade) -> Value {
    let score = |result: &AssignmentResult| (result.name.replace(':', "_"), json!(result.score()));
    json!({ "scores": grade.results().map(score).collect::<Map<_, _>>() })
}
