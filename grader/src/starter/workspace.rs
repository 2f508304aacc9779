//! The starter's code: the kit, and the reference without its solutions.

use std::collections::BTreeSet;

use anyhow::Result;
use engine::suite::Suite;
use submission::starter::{Assignment, KIT, Starter};

use super::{manifests, parsers, tasks};
use crate::course::{self, Course};
use crate::exit::refusal;
use crate::files::{self, Files, is_code};
use crate::manifest;

/// The kit's crates in the grader's own sources, and their names in the starter. The kit has its own
/// copy of `source`, so that no edit to the student's keeps them from testing or handing in.
const KIT_CRATES: [(&str, &str); 7] = [
    ("grader/engine", "engine"),
    ("grader/pack", "pack"),
    ("grader/public", "public"),
    ("grader/student", "student"),
    ("grader/submission", "submission"),
    ("grader/update", "update-work"),
    ("reference/source", manifests::KIT_SOURCE),
];

/// The workspace over which submissions are laid: that for all assignments.
pub fn whole(course: &Course) -> Result<Starter> {
    let every = course.crates().into_iter().map(str::to_owned).collect();
    with_crates(course, &course.select(&[])?, every)
}

/// The workspace for `suites` alone.
pub fn of(course: &Course, suites: &[&Suite]) -> Result<Starter> {
    with_crates(course, suites, suites.iter().map(|suite| suite.crate_name.clone()).collect())
}

fn with_crates(
    course: &Course,
    suites: &[&Suite],
    mut needed: BTreeSet<String>,
) -> Result<Starter> {
    let (mut files, mut absent) = (Files::new(), course.crates());
    while let Some(at) = absent.iter().position(|name| needed.contains(*name)) {
        let name = absent.remove(at);
        copy_crate(&course.files, &format!("reference/{name}"), name, &mut files)?;
        parsers::hand_out(name, &mut files)?;
        needed.extend(manifest::dependencies(&files)?);
    }
    let built_in = course::built_in();
    if manifests::lists_the_kit(course)? {
        for (from, name) in KIT_CRATES {
            copy_crate(&built_in, from, &format!("{KIT}/{name}"), &mut files)?;
        }
    }
    let manifest = manifests::workspace(course, &built_in, &files)?;
    files.insert("Cargo.toml".to_owned(), manifest.into_bytes());
    files.insert("Cargo.lock".to_owned(), course.text("Cargo.lock")?.into_bytes());
    let assignments =
        suites.iter().map(|suite| assignment(course, suite)).collect::<Result<_>>()?;
    Ok(Starter { files, assignments, lalrpop_script: parsers::LALRPOP_SCRIPT.to_owned() })
}

/// In a crate that two assignments share, a task is for the one with a group of its name, or with
/// groups whose names go on from it. One that is for neither is for both.
fn assignment(course: &Course, suite: &Suite) -> Result<Assignment> {
    let is_for = |suite: &Suite, task: &str| {
        let rests = suite.groups.iter().filter_map(|group| group.name.strip_prefix(task));
        rests.into_iter().any(|rest| rest.is_empty() || rest.starts_with('-'))
    };
    let sharers = || course.suites.iter().filter(|other| other.crate_name == suite.crate_name);
    let is_own = |task: &String| is_for(suite, task) || !sharers().any(|other| is_for(other, task));
    let (name, mut task_files) = (&suite.crate_name, Vec::new());
    for (path, content) in files::below(&course.files, &format!("reference/{name}/src")) {
        let path = format!("{name}/src/{path}");
        if is_code(&path) && strip(&format!("reference/{path}"), content)?.tasks.iter().any(is_own)
        {
            task_files.push(path);
        }
    }
    let Suite { name, crate_name, tool, .. } = suite;
    Ok(Assignment {
        name: name.clone(),
        crate_name: crate_name.clone(),
        tool: tool.clone(),
        task_files,
    })
}

/// Only the files named here are handed out, so notes and model answers can stay beside the
/// reference.
fn copy_crate(sources: &Files, from: &str, to: &str, starter: &mut Files) -> Result<()> {
    let is_kit = files::is_within(to, KIT);
    for (path, content) in files::below(sources, from) {
        let origin = format!("{from}/{path}");
        let content = match path {
            "Cargo.toml" => {
                manifests::member(&origin, &source::decode(content), is_kit)?.into_bytes()
            }
            "tests/public.rs" => content.clone(),
            _ if path != "build.rs" && !path.starts_with("src/") => continue,
            _ if is_code(path) => match strip(&origin, content)? {
                stripped if stripped.is_gone() => continue,
                stripped => stripped.text.into_bytes(),
            },
            _ => content.clone(),
        };
        starter.insert(format!("{to}/{path}"), content);
    }
    Ok(())
}

pub fn strip(path: &str, content: &[u8]) -> Result<tasks::Stripped> {
    tasks::strip(path, &source::decode(content)).map_err(|cause| refusal!("{cause}"))
}
