//! The report as Markdown. All that a student's program wrote stands in fenced blocks.

use engine::report::{trouble, write_failures};
use engine::results::AssignmentResult;

use super::{plain, summary};
use crate::grade::Grade;

pub fn report(grade: &Grade, verbose: bool) -> String {
    let mut text = format!("# Score: {}/{}\n\n", grade.score(), grade.max_score());
    for graded in &grade.assignments {
        text.extend(
            [&graded.result].into_iter().chain(&graded.explored).map(|r| assignment(r, verbose)),
        );
    }
    text + &fenced(&plain(|out| summary(out, grade)))
}

fn assignment(result: &AssignmentResult, verbose: bool) -> String {
    let mut text = format!("## {}: {}\n\n", escaped(&result.name), escaped(&result.title));
    if let Some(error) = &result.build_error {
        return text + "The build failed, so no case ran.\n\n" + &fenced(error);
    }
    text += "| | Group | Cases | Points | |\n|---|---|--:|--:|---|\n";
    for group in &result.groups {
        let mark = if group.is_complete() { '✓' } else { '✗' };
        let (name, note) = (escaped(&group.name), escaped(&trouble(group).unwrap_or_default()));
        let cases = format!("{}/{}", group.passed(), group.cases.len());
        text += &format!(
            "| {mark} | {name} | {cases} | {}/{} | {note} |\n",
            group.score(),
            group.max_score
        );
    }
    text += "\n";
    text.extend(
        result
            .pointers()
            .map(|(sentence, lines)| format!("> {}\n\n{}", escaped(sentence), fenced(lines))),
    );
    text + &fenced(&plain(|out| write_failures(out, result, verbose)))
}

/// A block whose fence is longer than any within it.
fn fenced(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest + 1));
    if text.is_empty() {
        String::new()
    } else {
        format!("{fence}text\n{}\n{fence}\n\n", text.trim_end())
    }
}

fn escaped(text: &str) -> String {
    let escape = |c| "\\`*_[]<>|&~$".contains(c).then_some('\\').into_iter().chain([c]);
    text.chars().flat_map(escape).collect()
}
