//! Looking through a starter for what students must not get.

use std::collections::HashMap;

use anyhow::Result;
use engine::practice::Practice;
use engine::suite::Suite;

use super::workspace::strip;
use crate::course::Course;
use crate::files::{self, Files, is_code};

/// Shorter texts turn up by chance.
const TELLING_LENGTH: usize = 24;

/// One sentence for each solution or hidden case that a file of `starter` holds, however spaced.
pub fn find(course: &Course, starter: &Files) -> Result<Vec<String>> {
    let mut secrets = Vec::new();
    for (path, content) in files::below(&course.files, "reference").filter(|(p, _)| is_code(p)) {
        let path = format!("reference/{path}");
        for solution in strip(&path, content)?.solutions {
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
    for (path, content) in starter {
        let content = squeeze(content);
        let found = secrets.iter().filter(|(_, text)| content.contains(text));
        leaks.extend(found.map(|(what, _)| format!("{path} holds {what}")));
    }
    Ok(leaks)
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
