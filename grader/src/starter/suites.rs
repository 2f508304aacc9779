//! The students' copies of a suite and of its practice.

use anyhow::Result;
use engine::process::Unconfined;
use engine::schedule::default_jobs;
use engine::steps::Runner;
use engine::suite::{Step, Suite};
use toml_edit::{DocumentMut, Item, TableLike, Value, value};

use super::leaks;
use crate::course::Course;
use crate::exit::refusal;
use crate::files::Files;
use crate::staff_programs::Staff;
use crate::{manifest, mistakes, practice, scratch};

/// Adds the public cases of `suite`.
pub fn add_public(course: &Course, suite: &Suite, starter: &mut Files) -> Result<()> {
    let path = format!("assignments/{}.toml", suite.name);
    let mut document = manifest::parse(&path, &course.text(&path)?)?;
    keep_what_is_in(suite, &mut document);
    retain(&mut document, "case", |it| it.get("hidden").and_then(Item::as_bool) != Some(true));
    for key in ["tools", "family", "stage", "drop"] {
        document.remove(key);
    }
    document.set_trailing("");
    document["public_only"] = value(true);
    starter.insert(path, document.to_string().into_bytes());
    for case in suite.cases().filter(|case| !case.hidden) {
        if let Some(file) = &case.source_file {
            starter.insert(format!("assignments/{file}"), case.input.clone());
        }
    }
    Ok(())
}

/// Adds the pool as it is written, and what the reference says of it and of the public cases. These
/// inputs are the course's own, so they need no sandbox.
pub fn add_practice(course: &Course, suite: &Suite, starter: &mut Files) -> Result<()> {
    let Some(pool) = course.pool(&suite.name)? else { return Ok(()) };
    let scratch = scratch::create()?;
    let staff = Staff::new(course, &[suite], &Unconfined, scratch.path())?;
    let program_for = &|step: &Step| staff.as_student(step);
    let reference = Runner { launcher: &Unconfined, program_for, scratch: scratch.path() };
    let made = practice::prepare(&pool, (suite, &|it| !it.hidden), &reference, default_jobs())?;
    if let Some(leak) = leaks::in_practice(suite, &made) {
        return Err(refusal!(
            "the starter would give something away: {leak}; change one of the two"
        ));
    }
    let stem = format!("assignments/{}/{}", engine::practice::FOLDER, suite.name);
    let path = format!("{stem}.toml");
    let mut text = course.text(&path)?;
    if suite.dropped().next().is_some() {
        let mut document = manifest::parse(&path, &text)?;
        keep_what_is_in(&pool, &mut document);
        text = document.to_string();
        // The students' kit must be able to read what is left.
        course.parse_pool(&suite.name, text.as_bytes()).map_err(|cause| {
            refusal!("without the dropped stages, {path} is not valid; change its text\n{cause}")
        })?;
    }
    starter.insert(path, text.into_bytes());
    starter.insert(format!("{stem}.json"), practice::to_json(&made.answers)?.into_bytes());
    let mistakes = mistakes::record(course, &suite.name)?.of_public_cases(suite);
    starter.insert(format!("{stem}.mistakes.json"), serde_json::to_vec(&mistakes)?);
    Ok(())
}

/// Removes from the file of `suite` what went with a dropped stage.
fn keep_what_is_in(suite: &Suite, document: &mut DocumentMut) {
    let is = |table: &dyn TableLike, key, name: &str| {
        table.get(key).and_then(Item::as_str) == Some(name)
    };
    let group_of = |it: &dyn TableLike| suite.groups.iter().find(|g| is(it, "group", &g.name));
    retain(document, "group", |it| suite.groups.iter().any(|group| is(it, "name", &group.name)));
    retain(document, "case", |it| {
        group_of(it).is_some_and(|group| group.cases.iter().any(|case| is(it, "name", &case.name)))
    });
    retain(document, "family", |it| {
        group_of(it).is_some_and(|group| group.families.iter().any(|f| is(it, "name", f.name())))
    });
}

/// Keeps some of the tables at `key`. The comments above a table go with it.
fn retain(document: &mut DocumentMut, key: &str, is_kept: impl Fn(&dyn TableLike) -> bool) {
    match document.get_mut(key) {
        Some(Item::ArrayOfTables(tables)) => tables.retain(|table| is_kept(table)),
        Some(Item::Value(Value::Array(tables))) => {
            tables.retain(|table| table.as_inline_table().is_some_and(|table| is_kept(table)));
        }
        _ => {}
    }
}
