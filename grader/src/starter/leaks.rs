//! Looking through a starter for what students must not get.

use std::collections::HashMap;

use anyhow::Result;
use engine::practice::Practice;
use engine::suite::Suite;
use submission::starter::{PACKED, Starter};

use super::{ownership, workspace};
use crate::course::Course;
use crate::files::{self, Files, is_code};

/// Shorter texts turn up by chance.
const TELLING_LENGTH: usize = 24;

/// One sentence for each solution or hidden case that a file of `starter` holds, however spaced.
/// The tasks of the assignments that are `solved` are no secret, but their hidden cases are.
pub fn find(course: &Course, solved: &[&Suite], starter: &Files) -> Result<Vec<String>> {
    let mut secrets = Vec::new();
    for (path, content) in files::below(&course.files, "reference").filter(|(p, _)| is_code(p)) {
        let path = format!("reference/{path}");
        for solution in ownership::strip(course, solved, &path, content)?.solutions {
            secrets.push((format!("a solution from {path}"), squeeze(solution.as_bytes())));
        }
    }
    for suite in &course.suites {
        // A hidden input that is part of a public one gives nothing away.
        let public: Vec<_> =
            suite.cases().filter(|c| !c.hidden).map(|c| squeeze(&c.input)).collect();
        for case in suite.cases().filter(|case| case.hidden) {
            let input = squeeze(&case.input);
            if !public.iter().any(|other| other.contains(&input)) {
                secrets.push((format!("the input of the hidden case {}", case.id), input));
            }
        }
    }
    secrets.retain(|(_, text)| text.len() >= TELLING_LENGTH);
    let mut leaks = Vec::new();
    let packed = starter.get(PACKED).and_then(|packed| Starter::unpack(packed));
    let packed = packed.iter().flat_map(|it| &it.files);
    let only_packed = packed.filter(|(path, content)| starter.get(*path) != Some(content));
    for (path, content) in starter.iter().chain(only_packed) {
        let content = squeeze(content);
        let found = secrets.iter().filter(|(_, text)| content.contains(text));
        leaks.extend(found.map(|(what, _)| format!("{path} holds {what}")));
    }
    Ok(leaks)
}

/// The same for the code that differs once `suite` is solved, if it can be.
pub fn once_solved(course: &Course, suite: &Suite) -> Result<Vec<String>> {
    if ownership::obstacle(course, &[suite])?.is_some() {
        return Ok(Vec::new());
    }
    let open = workspace::of(course, &[suite], &[])?.files;
    let mut solved = workspace::of(course, &[suite], &[suite])?.files;
    solved.retain(|path, content| open.get(path) != Some(content));
    let leaks = find(course, &[suite], &solved)?.into_iter();
    Ok(leaks.map(|leak| format!("with --solved {}, {leak}", suite.name)).collect())
}

/// A sentence if a practice program, which a family may spell, is a hidden case of `suite`.
pub fn in_practice(suite: &Suite, practice: &Practice) -> Option<String> {
    let hidden = suite.cases().filter(|case| case.hidden).map(|it| (squeeze(&it.input), &it.id));
    let hidden: HashMap<_, _> = hidden.filter(|(text, _)| text.len() >= TELLING_LENGTH).collect();
    practice.cases().find_map(|case| {
        Some(format!("{} is the hidden case {}", case.id, hidden.get(&squeeze(&case.input))?))
    })
}

fn squeeze(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).split_whitespace().collect()
}
