//! The starter's code: the kit, and the reference without its solutions.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use engine::suite::Suite;
use submission::starter::{Assignment, KIT, Starter};

use super::tasks::Stripped;
use super::{manifests, ownership, parsers};
use crate::course::{self, Course};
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
    with_crates(course, &course.select(&[])?, &[], every)
}

/// The workspace for `suites` alone, with the solutions to those that are `solved`.
pub fn of(course: &Course, suites: &[&Suite], solved: &[&Suite]) -> Result<Starter> {
    with_crates(
        course,
        suites,
        solved,
        suites.iter().map(|suite| suite.crate_name.clone()).collect(),
    )
}

fn with_crates(
    course: &Course,
    suites: &[&Suite],
    solved: &[&Suite],
    mut needed: BTreeSet<String>,
) -> Result<Starter> {
    let strip = &|path: &str, content: &[u8]| ownership::strip(course, solved, path, content);
    let (mut files, mut absent) = (Files::new(), course.crates());
    while let Some(at) = absent.iter().position(|name| needed.contains(*name)) {
        let name = absent.remove(at);
        copy_crate(&course.files, &format!("reference/{name}"), name, strip, &mut files)?;
        parsers::hand_out(name, &mut files)?;
        needed.extend(manifest::dependencies(&files)?);
    }
    let built_in = course::built_in();
    if manifests::lists_the_kit(course)? {
        for (from, name) in KIT_CRATES {
            copy_crate(&built_in, from, &format!("{KIT}/{name}"), strip, &mut files)?;
        }
    }
    let manifest = manifests::workspace(course, &built_in, &files)?;
    files.insert("Cargo.toml".to_owned(), manifest.into_bytes());
    files.insert("Cargo.lock".to_owned(), course.text("Cargo.lock")?.into_bytes());
    let assignments =
        suites.iter().map(|suite| assignment(course, suite)).collect::<Result<_>>()?;
    let lalrpop_script = parsers::LALRPOP_SCRIPT.to_owned();
    Ok(Starter {
        files,
        assignments,
        lalrpop_script,
        earlier_parsers: parsers::of_earlier_starters(),
    })
}

fn assignment(course: &Course, suite: &Suite) -> Result<Assignment> {
    let tasks = ownership::tasks_of(course, suite)?;
    let mut task_files: Vec<String> = tasks.into_iter().map(|(path, _)| path).collect();
    task_files.dedup();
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
fn copy_crate(
    sources: &Files,
    from: &str,
    to: &str,
    strip: &dyn Fn(&str, &[u8]) -> Result<Stripped>,
    starter: &mut Files,
) -> Result<()> {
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

/// The reference's crates as a student would have them who has done all that the course asks: without
/// the tasks of the dropped stages.
pub fn reference_as_asked(course: &Course) -> Result<BTreeMap<String, Files>> {
    let mut crates = course.reference();
    for Suite { crate_name, .. } in course.suites.iter().filter(|it| it.dropped().next().is_some())
    {
        let origin = |path: &str| format!("reference/{crate_name}/{path}");
        for (path, content) in crates.get_mut(crate_name).into_iter().flatten() {
            if is_code(path) {
                *content = ownership::as_asked(course, &origin(path), content)?.text.into_bytes();
            }
        }
    }
    Ok(crates)
}
