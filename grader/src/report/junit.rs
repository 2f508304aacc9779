//! The report as JUnit XML: a test suite for each assignment, and a class for each group.

use engine::report::write_failure;
use engine::results::{AssignmentResult, CaseResult, GroupResult, Verdict};
use maud::{Markup, html};

use super::plain;
use crate::grade::Grade;

pub fn report(grade: &Grade) -> String {
    let suites =
        html! { testsuites name="grader" { @for result in grade.results() { (suite(result)) } } };
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", suites.into_string())
}

fn suite(result: &AssignmentResult) -> Markup {
    let count = |verdict| result.cases().filter(|(_, case)| case.verdict == verdict).count();
    let (tests, skipped) = (result.cases().count(), count(Verdict::Skipped));
    let failures = tests - skipped - count(Verdict::Passed);
    html! {
        testsuite name=(result.name) tests=(tests) failures=(failures) errors="0" skipped=(skipped) {
            properties {
                property name="score" value=(result.score()) {}
                property name="max_score" value=(result.max_score()) {}
            }
            @for (group, case) in result.cases() {
                testcase classname={ (result.name) "." (group.name) } name=(case.name) {
                    (outcome(group, case))
                }
            }
            system-out {
                @if let Some(error) = &result.build_error { (error) }
                @for (sentence, _) in result.pointers() { (sentence) "\n" }
            }
        }
        "\n"
    }
}

fn outcome(group: &GroupResult, case: &CaseResult) -> Markup {
    html! {
        @match (case.verdict, &group.blocked_by) {
            (Verdict::Passed, _) => {}
            (_, Some(needed)) => skipped message={ "until " (needed) " passes" } {}
            (verdict, None) => failure type=(verdict.name()) message=(case.outcome()) {
                @if let Some(feedback) = &case.feedback {
                    (plain(|out| write_failure(out, group, case, feedback)))
                }
            }
        }
    }
}
