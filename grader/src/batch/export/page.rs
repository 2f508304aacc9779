//! The page for a whole class. It is for staff.

use std::collections::BTreeMap;

use engine::points::Points;
use engine::results::AssignmentResult;
use maud::{Markup, PreEscaped, html};

use super::summary::{Question, Summary};
use crate::batch::policy::{Row, Status};
use crate::batch::settings::FILE;
use crate::report::html::{meter, page, prose};

/// How many of the commonest mistakes are listed.
const MISTAKES: usize = 10;

/// How many notices show without a click.
const OPEN_NOTICES: usize = 10;

/// The page for `rows`. `changes` are those of the last regrade.
pub fn view(rows: &[Row], assignments: &[&str], summary: &Summary, changes: &[String]) -> String {
    let mut percentages: Vec<Points> = rows.iter().filter_map(Row::percentage).collect();
    percentages.sort();
    let mean = percentages.iter().cloned().sum::<Points>().share(1, percentages.len());
    let median = percentages.get(percentages.len().saturating_sub(1) / 2..=percentages.len() / 2);
    let median = median.map(|middle| middle.iter().cloned().sum::<Points>().share(1, middle.len()));
    let results: Vec<&AssignmentResult> =
        rows.iter().flat_map(|row| &row.grade).flat_map(|g| g.results()).collect();
    let title = format!("Class: {}", assignments.join(", "));
    page(
        &title,
        html! {
            header { h1 { (title) } }
            @if !summary.held.is_empty() { (held(&summary.held)) }
            div.tiles {
                p { b { (rows.len()) } "students" }
                p { b { (percentages.len()) } "with a score" }
                p { b { (median.unwrap_or_default()) "%" } "median" }
                p { b { (mean) "%" } "mean" }
            }
            @if summary.notices().next().is_some() {
                details.warning #notices open[summary.notices().count() <= OPEN_NOTICES] {
                    summary { "To look into: " (summary.notices().count()) }
                    ul { @for (kind, line) in summary.notices() { li { b { (kind) ": " } (prose(line)) } } }
                }
            }
            @if !changes.is_empty() {
                details.diagnosis #changes {
                    summary { "Changed by the last regrade: " (changes.len()) }
                    ul { @for line in changes { li { (prose(line)) } } }
                }
            }
            div.columns {
                div {
                    section { h2 { "Scores" } (distribution(&percentages)) }
                    section { h2 { "Rules to teach again" } (suspects(&results)) }
                    section { h2 { "Commonest mistakes" } (mistakes(&results)) }
                }
                div { @for name in assignments { (pass_rates(name, &results)) } }
            }
            section { h2 { "Students" } (students(rows)) }
            script { (PreEscaped(include_str!("sort.js"))) }
        },
    )
}

fn held(questions: &[Question]) -> Markup {
    html! {
        section #held {
            h2.failed { "Held: these have no grade until you settle them" }
            @for Question { students, why, lines } in questions {
                div.warning {
                    b { (students) ": " } (prose(why))
                    @if !lines.is_empty() { pre { (lines.join("\n")) } }
                }
            }
            p { "Mend your file, or add the line that is true to " code { (FILE) } ". Then run the batch again." }
        }
    }
}

/// A column for each tenth, and one for full marks.
fn distribution(percentages: &[Points]) -> Markup {
    let mut counts = [0; 11];
    for percentage in percentages {
        counts[(1..=10).filter(|&tenth| *percentage >= Points::from(10 * tenth)).count()] += 1;
    }
    let highest = counts.into_iter().max().unwrap_or(0).max(1);
    html! {
        div.histogram role="img" aria-label="How many students have each share of the points" {
            @for (tenth, count) in counts.into_iter().enumerate() {
                div {
                    small { @if count > 0 { (count) } }
                    span style={ "height:" (120 * count / highest) "px" } {}
                    small { (10 * tenth) @if tenth < 10 { "+" } @else { "%" } }
                }
            }
        }
    }
}

/// How many students have each rule among their suspects.
fn suspects(results: &[&AssignmentResult]) -> Markup {
    let counts = commonest(results.iter().flat_map(|result| {
        result.suspects.iter().map(|found| (&result.name, &found.part, &found.rule))
    }));
    html! {
        @if counts.is_empty() { p { small { "No rule is under suspicion." } } }
        table #suspects {
            @for ((assignment, part, rule), count) in counts {
                tr { td.number { (count) } td { (assignment) ", " (part) ": " code { (rule) } } }
            }
        }
    }
}

fn commonest<T: Ord>(findings: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    findings.for_each(|found| *counts.entry(found).or_insert(0) += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts.truncate(MISTAKES);
    counts
}

fn mistakes(results: &[&AssignmentResult]) -> Markup {
    let counts = commonest(results.iter().flat_map(|result| {
        result.diagnoses.iter().map(|found| (&result.name, &found.mistake, &found.text))
    }));
    html! {
        @if counts.is_empty() { p { small { "No known mistake was found." } } }
        table #mistakes {
            @for ((assignment, mistake, text), count) in counts {
                tr {
                    td.number { (count) }
                    td { (assignment) ": " (mistake) br; small { (prose(text)) } }
                }
            }
        }
    }
}

/// Of the students whose work built, the share that passes each group in full.
fn pass_rates(assignment: &str, results: &[&AssignmentResult]) -> Markup {
    let built =
        results.iter().filter(|result| result.name == assignment && result.build_error.is_none());
    let mut rates: Vec<(&str, usize, usize)> = Vec::new();
    for group in built.flat_map(|result| &result.groups) {
        let passed = usize::from(group.is_complete());
        match rates.iter_mut().find(|(name, ..)| *name == group.name) {
            Some((_, passes, all)) => (*passes, *all) = (*passes + passed, *all + 1),
            None => rates.push((&group.name, passed, 1)),
        }
    }
    html! {
        section {
            h2 { (assignment) ": groups passed in full " small { "of work that builds" } }
            table.rates {
                @for (name, passes, all) in rates {
                    tr { td { (name) } td { (meter(passes, all)) } td.number { (passes) "/" (all) } }
                }
            }
        }
    }
}

fn students(rows: &[Row]) -> Markup {
    html! {
        table #students {
            thead { tr { @for name in ["Student", "Score", "Days late", "Status", "Notes"] {
                th.number[name == "Score" || name == "Days late"] { button { (name) } }
            } } }
            tbody {
                @for row in rows {
                    tr {
                        td { a href=(row.report_path("html")) { (row.student.name) } }
                        td.number data-value=(row.percentage().map_or("-1".into(), |p| p.to_string())) {
                            @if let Some((score, out_of)) = row.score() { (score) "/" (out_of) }
                        }
                        td.number data-value=(row.days_late) { @if row.days_late > 0 { (row.days_late) } }
                        @if row.status == Status::Graded && row.has_failed_build() {
                            td.failed { "build failed" }
                        } @else {
                            td.failed[row.status != Status::Graded] { (row.status.name().replace('_', " ")) }
                        }
                        td { small { (prose(&row.remarks())) } }
                    }
                }
            }
        }
    }
}
