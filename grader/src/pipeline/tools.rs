//! Getting the tool of each assignment of one submission, within the time budget.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use engine::suite::Suite;

use super::Grader;
use crate::build::{Attempts, Builder, Built};
use crate::intake::Submission;
use crate::progress::Progress;

/// The tool of one assignment.
pub struct Tool {
    pub built: Built,
    /// How long its build took.
    pub time: Duration,
}

/// The tools of a submission.
#[derive(Default)]
pub struct Tools {
    /// One for each suite.
    pub each: Vec<Tool>,
    /// When the time budget ends.
    pub deadline: Option<Instant>,
    pub warning: Option<String>,
}

impl Tool {
    /// An executable that needs no build.
    pub fn ready(program: &Path) -> Tool {
        let built =
            Built { tool: Ok(program.to_owned()), warnings: Vec::new(), log: Default::default() };
        Tool { built, time: Duration::ZERO }
    }
}

/// The tool of each of `suites` is among `programs`, or is built from `submission`.
pub fn obtain(
    grader: &Grader,
    suites: &[&Suite],
    submission: &Submission,
    programs: &BTreeMap<String, PathBuf>,
    progress: &Progress,
) -> Result<Tools> {
    let announce = &|news: &str| progress.announce(news);
    let mut tools = Tools { deadline: grader.budget.map(|b| b.deadline()), ..Tools::default() };
    let unbuilt = suites.iter().filter(|suite| !programs.contains_key(&suite.tool));
    let unbuilt: Vec<&str> = unbuilt.map(|suite| suite.name.as_str()).collect();
    // Grading only programs needs no toolchain.
    if unbuilt.is_empty() {
        tools.each.extend(suites.iter().map(|suite| Tool::ready(&programs[&suite.tool])));
        return Ok(tools);
    }
    let start = Instant::now();
    let mut builder = Builder::new(grader.starter, &*grader.containment.launcher, grader.scratch)?;
    if grader.is_frugal {
        builder.jobs = builder.jobs.min(grader.jobs);
    }
    builder.warm(&unbuilt, announce)?;
    if let Some(renewed) = grader.budget.and_then(|budget| budget.renewed_after(start.elapsed())) {
        tools.warning = Some("the time budget began only once the build cache was made".to_owned());
        tools.deadline = Some(renewed.deadline());
    }
    let mut attempts = Attempts::default();
    for suite in suites {
        if let Some(program) = programs.get(&suite.tool) {
            tools.each.push(Tool::ready(program));
            continue;
        }
        progress.doing(format!("building {}", suite.crate_name));
        // A build that never ends must leave time for the other assignments.
        let (start, part) = (Instant::now(), if suites.len() == 1 { 1 } else { 2 });
        let until = tools.deadline.map(|end| start + end.saturating_duration_since(start) / part);
        let built = builder.build(submission, &suite.name, &mut attempts, until, announce)?;
        tools.each.push(Tool { built, time: start.elapsed() });
    }
    Ok(tools)
}
