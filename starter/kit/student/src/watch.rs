//! `--watch`: one task at a time, again after each save.

use std::io::Write;
use std::path::PathBuf;
use std::thread;
use std::time::{Duration, SystemTime};

use anyhow::Result;
use engine::report::{self, BOLD, DIM, Detail, GREEN};
use engine::suite::Case;

use crate::cases::{self, Request};
use crate::tools::Tools;
use crate::workspace::{self, Exercise};

/// How often the files are looked at.
const PAUSE: Duration = Duration::from_millis(200);

/// Stays at each task of `exercises` until it passes.
pub fn run(out: &mut dyn Write, exercises: &[Exercise], request: &Request) -> Result<()> {
    let starter = workspace::original()?;
    let tasks = exercises.iter().flat_map(|it| it.groups().map(move |group| (it, group)));
    let mut tasks = tasks.filter(|(_, group)| group.cases.iter().any(request.matches)).peekable();
    loop {
        // This comes first, so that a save during the run starts another.
        let saved = snapshot();
        let submission = workspace::submission(&mut workspace::listing()?, &starter)?;
        let mut tools = Tools::new(&starter, &submission)?;
        loop {
            let Some(&(exercise, group)) = tasks.peek() else {
                return Ok(writeln!(
                    out,
                    "\n{GREEN}Every task that can run here passes.{GREEN:#}"
                )?);
            };
            let name = format!("{}::{}", exercise.suite.name, group.name);
            let prefix = format!("{name}::");
            let matches = &|case: &Case| case.id.starts_with(&prefix) && (request.matches)(case);
            let result = cases::run(exercise, &Request { matches, ..*request }, &mut tools)?.result;
            if result.groups.is_empty() {
                writeln!(out, "{DIM}· {name} cannot run here yet{DIM:#}")?;
            } else if result.groups.iter().all(|found| found.is_complete()) {
                writeln!(out, "{GREEN}✓{GREEN:#} {name}")?;
            } else {
                writeln!(out)?;
                report::write(out, &result, Detail { points: true, every_failure: false })?;
                writeln!(out, "{BOLD}Save a file to try {name} again. Ctrl-C stops.{BOLD:#}")?;
                break;
            }
            tasks.next();
        }
        while snapshot() == saved {
            engine::interrupt::check()?;
            thread::sleep(PAUSE);
        }
    }
}

/// Each file with its time. An editor may remove a file while it saves, so an error is no file.
fn snapshot() -> Vec<(PathBuf, Option<SystemTime>)> {
    let files = workspace::listing().into_iter().flat_map(|listing| listing.files);
    files
        .map(|(_, path)| (path.clone(), path.metadata().and_then(|it| it.modified()).ok()))
        .collect()
}
