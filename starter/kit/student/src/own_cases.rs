//! The student's own cases: `my-cases/NAME.toml` has further `[[case]]`s for the assignment `NAME`.

use std::fs;

use anyhow::{Result, anyhow};
use engine::points::Points;
use engine::suite::{Context, Expectations, Group, Suite};
use source::Source;
use submission::files;
use submission::starter::OWN_CASES;

/// Starts the name of the group in which the own cases of a task run.
const PREFIX: &str = "my-";

/// Adds them to `suite`, in groups of their own, so that they change no points and block no task.
pub fn add_to(suite: &mut Suite) -> Result<()> {
    let (root, name) = (crate::root(), &suite.name);
    let [public, own] = ["assignments", OWN_CASES].map(|folder| format!("{folder}/{name}.toml"));
    if !root.join(&own).exists() {
        return Ok(());
    }
    let load =
        |path: &str| anyhow::Ok(Source::new(path, source::decode(&files::read(&root.join(path))?)));
    let read = &|path: &str| {
        ["assignments", OWN_CASES].iter().find_map(|it| fs::read(root.join(it).join(path)).ok())
    };
    let context = Context { read, known: None, expectations: Expectations::Required };
    let both = Suite::parse_with(name, &load(&public)?, &load(&own)?, &context);
    let public_count = suite.cases().count();
    for Group { name: task, mut cases, .. } in both.map_err(|error| anyhow!(error))?.groups {
        let name = format!("{PREFIX}{task}");
        cases.retain(|case| case.position >= public_count);
        for case in &mut cases {
            case.id = format!("{}::{name}::{}", suite.name, case.name);
        }
        if !cases.is_empty() {
            let (points, needs, families) = (Points::default(), Vec::new(), Vec::new());
            suite.groups.push(Group { name, points, needs, cases, generated: None, families });
        }
    }
    Ok(())
}

/// A warning for each file that is named after no assignment, and so never runs.
pub fn strays() -> Vec<String> {
    let root = crate::root();
    let entries = fs::read_dir(root.join(OWN_CASES)).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let is_stray = |file: &String| {
        Suite::name_of(file).is_some() && !root.join("assignments").join(file).exists()
    };
    let warning =
        |file| format!("{OWN_CASES}/{file} did not run; name it as its suite in assignments/");
    names.filter(is_stray).map(warning).collect()
}
