//! Which assignment a task is for, and so what a starter has in its place.

use anyhow::Result;
use engine::suite::Suite;

use super::tasks::{self, Fate, Stripped};
use crate::course::Course;
use crate::exit::refusal;
use crate::files::{self, is_code};

/// Strips the course's file at `path` for a starter in which the assignments `solved` are.
pub fn strip(course: &Course, solved: &[&Suite], path: &str, content: &[u8]) -> Result<Stripped> {
    strip_with(path, content, &|task| {
        let owners = owners(course, path, task);
        let is_solved = |owner: &&Suite| solved.iter().any(|suite| suite.name == owner.name);
        match owners.as_slice() {
            [] => Fate::Open,
            _ if owners.iter().all(is_solved) => Fate::Solved,
            _ if owners.iter().all(|owner| drops(owner, task)) => Fate::Dropped,
            _ => Fate::Open,
        }
    })
}

/// The same file as a student would have it who has done all that the course asks, and no more.
pub fn as_asked(course: &Course, path: &str, content: &[u8]) -> Result<Stripped> {
    strip_with(path, content, &|task| match owners(course, path, task).as_slice() {
        [] => Fate::Solved,
        owners if owners.iter().all(|owner| drops(owner, task)) => Fate::Dropped,
        _ => Fate::Solved,
    })
}

/// The tasks of `suite`, each with the path of its file in a workspace.
pub fn tasks_of(course: &Course, suite: &Suite) -> Result<Vec<(String, String)>> {
    let (name, mut own) = (&suite.crate_name, Vec::new());
    let sources = files::below(&course.files, &format!("reference/{name}/src"));
    for (path, content) in sources.filter(|(path, _)| is_code(path)) {
        let (path, origin) = (format!("{name}/src/{path}"), format!("reference/{name}/src/{path}"));
        let tasks = strip_with(&origin, content, &|_| Fate::Open)?.tasks.into_iter();
        let is_own =
            |task: &String| owners(course, &origin, task).iter().any(|it| it.name == suite.name);
        own.extend(tasks.filter(is_own).map(|task| (path.clone(), task)));
    }
    Ok(own)
}

/// Why the assignments `solved` cannot be handed out as such, if there is a reason.
pub fn obstacle(course: &Course, solved: &[&Suite]) -> Result<Option<String>> {
    for suite @ Suite { name, crate_name, .. } in solved.iter().copied() {
        let tasks = tasks_of(course, suite)?;
        if tasks.is_empty() {
            return Ok(Some(format!(
                "reference/{crate_name} has no task of {name}, so there is no solution to put in; \
                 hand one out by itself"
            )));
        }
        for (path, task) in tasks {
            let mut owners = owners(course, &format!("reference/{path}"), &task).into_iter();
            if let Some(open) = owners.find(|owner| solved.iter().all(|it| it.name != owner.name)) {
                return Ok(Some(format!(
                    "the task {task} in reference/{path} is for {0} too, which is still open; name \
                     the task after a group that only {name} has, or add --solved {0}",
                    open.name
                )));
            }
        }
    }
    Ok(None)
}

fn strip_with(path: &str, content: &[u8], fate: &dyn Fn(&str) -> Fate) -> Result<Stripped> {
    tasks::strip(path, &source::decode(content), fate).map_err(|cause| refusal!("{cause}"))
}

/// In a crate that two assignments share, a task is for the one with a group of its name, or with
/// groups whose names go on from it. One that is for neither is for both.
fn owners<'c>(course: &'c Course, path: &str, task: &str) -> Vec<&'c Suite> {
    let is_in = |suite: &&Suite| files::is_within(path, &format!("reference/{}", suite.crate_name));
    let sharers = || course.suites.iter().filter(is_in);
    let named: Vec<_> = sharers().filter(|it| grades(it, task) || drops(it, task)).collect();
    if named.is_empty() { sharers().collect() } else { named }
}

fn grades(suite: &Suite, task: &str) -> bool {
    suite.groups.iter().any(|group| is_named_after(&group.name, task))
}

fn drops(suite: &Suite, task: &str) -> bool {
    let mut dropped = suite.dropped().flat_map(|stage| &stage.groups);
    dropped.any(|group| is_named_after(group, task)) && !grades(suite, task)
}

fn is_named_after(group: &str, task: &str) -> bool {
    group.strip_prefix(task).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
}
