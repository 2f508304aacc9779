//! Web pages. Each needs no other file, and loads nothing.

mod failure;
mod prose;
mod steps;

use engine::report::trouble;
use engine::results::{AssignmentResult, GroupResult, Verdict};
use maud::{DOCTYPE, Markup, PreEscaped, html};

pub use self::prose::prose;
use crate::grade::Grade;

pub fn page(title: &str, body: Markup) -> String {
    let policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(policy);
                title { (title) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body { main { (body) } }
        }
    };
    page.into_string()
}

/// A bar that is `part` of `whole` full.
pub fn meter(part: usize, whole: usize) -> Markup {
    html! { span.meter { span style={ "width:" (100 * part / whole.max(1)) "%" } {} } }
}

/// The page for work that has no grade.
pub fn notice(title: &str, reason: &str) -> String {
    page(
        title,
        html! {
            header { h1 { (title) } p.score { "Not graded" } }
            p.warning { (prose(reason)) }
        },
    )
}

/// The page for one grade.
pub fn report(title: &str, grade: &Grade) -> String {
    let explored = grade.assignments.iter().filter_map(|graded| graded.explored.as_ref());
    let has_steps = grade.results().chain(explored).any(has_wrong_trace);
    page(
        title,
        html! {
            header {
                h1 { (title) }
                p.score { (grade.score()) small { "/" (grade.max_score()) } }
            }
            @if grade.assignments.len() + grade.adjustments.len() > 1 {
                table.sum {
                    @for result in grade.results() {
                        tr { td { (result.name) } td.number { (result.score()) "/" (result.max_score()) } }
                    }
                    @for adjustment in &grade.adjustments {
                        tr { td { (adjustment.reason) } td.number { (adjustment.amount()) } }
                    }
                }
            }
            @for warning in &grade.warnings { p.warning { (prose(warning)) } }
            @for graded in &grade.assignments {
                (assignment(&graded.result))
                @if let Some(explored) = &graded.explored { (assignment(explored)) }
            }
            @if has_steps { (PreEscaped(stepper::page::VIEWER)) }
            footer {
                "Sandbox: "
                @if grade.protections.is_empty() { "none" } @else { (grade.protections.join(", ")) }
            }
        },
    )
}

fn has_wrong_trace(result: &AssignmentResult) -> bool {
    let mut feedback = result.cases().filter_map(|(_, case)| case.feedback.as_ref());
    feedback.any(|it| it.divergence.is_some())
        || result.suspects.iter().any(|it| it.divergence.is_some())
}

fn assignment(result: &AssignmentResult) -> Markup {
    let first_failing = result.groups.iter().position(|group| {
        group
            .cases
            .iter()
            .any(|case| case.feedback.is_some() && case.verdict != Verdict::NotWritten)
    });
    html! {
        section {
            h2 { (result.name) ": " (result.title) }
            @for (at, (sentence, lines)) in result.pointers().enumerate() {
                p.diagnosis { (prose(sentence)) }
                @if !lines.is_empty() { pre { (lines) } }
                @if let Some(it) = result.suspects.get(at).and_then(|it| it.divergence.as_ref()) { (steps::view(it)) }
            }
            @if let Some(error) = &result.build_error {
                p.failed { "The build failed, so no case ran." }
                pre { (error) }
            } @else {
                @for (at, one) in result.groups.iter().enumerate() {
                    (group(one, Some(at) == first_failing))
                }
            }
        }
    }
}

fn group(group: &GroupResult, is_open: bool) -> Markup {
    let (passed, all) = (group.passed(), group.cases.len());
    let in_full = group.cases.iter().filter_map(|case| Some((case, case.feedback.as_ref()?)));
    html! {
        details.group open[is_open] {
            summary {
                @if group.is_complete() { span.passed { "✓" } } @else { span.failed { "✗" } }
                span { (group.name) " " small { (trouble(group).unwrap_or_default()) } }
                (meter(passed, all))
                span.number { (passed) "/" (all) small { " cases" } }
                span.number { (group.score()) "/" (group.max_score) small { " points" } }
            }
            @for (at, (case, feedback)) in in_full.enumerate() { (failure::view(case, feedback, at == 0)) }
            ul.cases {
                @for case in group.cases.iter().filter(|case| case.feedback.is_none()) {
                    li {
                        span class=(if case.verdict == Verdict::Passed { "passed" } else { "failed" }) {
                            (case.outcome())
                        }
                        " " (case.name)
                        @if case.hidden { small { " (hidden)" } }
                    }
                }
            }
        }
    }
}
