//! `grader bless`: takes the reference's word for what cases must print.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use engine::process::{End, Unconfined};
use engine::schedule::{default_jobs, in_parallel};
use engine::steps::{LastStep, Runner};
use engine::suite::{Case, Expectations, Step, Suite};
use engine::{diff, harmless, judge};
use toml_edit::{DocumentMut, Item, Value};

use super::selection::Selection;
use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::manifest;
use crate::staff_programs::Staff;
use crate::{files, scratch};

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
}

/// A new value for one key of a case.
struct Change<'a> {
    case: &'a Case,
    key: &'static str,
    value: Value,
    shown: String,
}

pub fn main(course: Option<&Path>, options: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::MayBeMissing)?;
    let root = course.root.as_ref().ok_or_else(|| {
        refusal!("the built-in course cannot be changed; name a course's folder with --course")
    })?;
    let scratch = scratch::create()?;
    let suites = options.selection.suites(&course)?;
    let staff = Staff::new(&course, &suites, &Unconfined, scratch.path())?;
    let program_for = |step: &Step| staff.as_student(step);
    let runner =
        Runner { launcher: &Unconfined, program_for: &program_for, scratch: scratch.path() };
    // Every case is run before any file is written.
    let mut edits = Vec::new();
    for suite in suites {
        edits.push((suite, changes(suite, &options.selection.filters, &runner)?));
    }
    let mut out = anstream::stdout();
    for (suite, changes) in edits {
        let path = format!("assignments/{}.toml", suite.name);
        if !changes.is_empty() {
            rewrite(&root.join(&path), &changes)?;
        }
        for Change { case, key, shown, .. } in &changes {
            writeln!(out, "{}: {key}\n    {}", case.id, shown.replace('\n', "\n    "))?;
        }
        writeln!(out, "{path}: {} changed", changes.len())?;
    }
    Ok(Outcome::Done)
}

fn changes<'s>(suite: &'s Suite, filters: &[String], runner: &Runner) -> Result<Vec<Change<'s>>> {
    let cases: Vec<&Case> = suite.cases().filter(|case| case.matches(filters)).collect();
    let runs = in_parallel(&cases, default_jobs(), |case| runner.run(case))?;
    let mut changes = Vec::new();
    for (case, last) in cases.into_iter().zip(runs) {
        check_exit(case, &last)?;
        changes.extend(new_stdout(case, &last)?.into_iter().chain(new_line(case, &last)));
    }
    Ok(changes)
}

/// The exit code is never blessed, or a typo in a program would become a test of rejection.
fn check_exit(case: &Case, last: &LastStep) -> Result<()> {
    let code = match last.finished.end {
        End::Status(status) if last.index + 1 == case.steps.len() => status.code(),
        _ => None,
    };
    if code == Some(case.expected.exit.into()) && !last.product_missing {
        return Ok(());
    }
    let cause = judge::judge(case, last).map(|fault| fault.cause).unwrap_or_default();
    Err(refusal!(
        "with the reference as the student, {} fails: {cause}\n{}\n\
         Nothing was changed. Mend the case, or state its `exit` yourself.",
        case.id,
        harmless::excerpt(&last.finished.stderr, 12)
    ))
}

fn new_stdout<'s>(case: &'s Case, last: &LastStep) -> Result<Option<Change<'s>>> {
    let actual = &last.finished.stdout;
    let shown = match &case.expected.stdout {
        Some(expected) => diff::compare(expected.as_bytes(), actual),
        None if case.expected.exit != 0 => None,
        None => Some(diff::compare(b"", actual).unwrap_or("(nothing)".to_owned())),
    };
    let Some(shown) = shown else { return Ok(None) };
    let text = str::from_utf8(actual).map_err(|_| {
        refusal!("the output of {} is not UTF-8, so a suite cannot hold it", case.id)
    })?;
    // JSON's strings are TOML's too, and keep a short output on one line.
    let on_one_line = serde_json::to_string(text)?.parse().ok().filter(|_| text.len() <= 60);
    Ok(Some(Change { case, key: "stdout", value: on_one_line.unwrap_or(text.into()), shown }))
}

fn new_line<'s>(case: &'s Case, last: &LastStep) -> Option<Change<'s>> {
    let old = case.expected.line?;
    let new = judge::error_line(&String::from_utf8_lossy(&last.finished.stderr), &case.file)?;
    let shown = format!("- {old}\n+ {new}");
    (new != old).then(|| Change { case, key: "line", value: i64::from(new).into(), shown })
}

/// Changes only the values, and puts the new file in place in one step.
fn rewrite(path: &Path, changes: &[Change]) -> Result<()> {
    let original = files::read(path)?;
    let mut suite: DocumentMut =
        manifest::parse(&path.to_string_lossy(), &source::decode(&original))?;
    for Change { case, key, value, .. } in changes {
        let slot = &mut suite["case"][case.position][key];
        let mut value = value.clone();
        *value.decor_mut() = slot.as_value().map(|old| old.decor().clone()).unwrap_or_default();
        *slot = Item::Value(value);
    }
    let line_end = if original.contains(&b'\r') { "\r\n" } else { "\n" };
    files::replace(&path.canonicalize()?, suite.to_string().replace('\n', line_end).as_bytes())
}
