//! The handouts as students get them: with their suites' points, without the dropped stages, and with
//! their images.

pub mod images;
mod points;
mod stages;

use anyhow::Result;
use engine::suite::Suite;

use crate::course::Course;
use crate::exit::refusal;
use crate::files::{self, Files};

/// The path in a starter of the handout of `suite`, if it has one.
pub fn path_of(course: &Course, Suite { name, crate_name, .. }: &Suite) -> Option<String> {
    let paths = [format!("{crate_name}/README-{name}.md"), format!("{crate_name}/README.md")];
    paths.into_iter().find(|path| course.files.contains_key(&format!("reference/{path}")))
}

/// Adds the handouts of the crate `name`, and the images that they show, to the starter for `suites`.
pub fn add(course: &Course, suites: &[&Suite], name: &str, starter: &mut Files) -> Result<()> {
    for (file, content) in files::below(&course.files, &format!("reference/{name}")) {
        if !file.starts_with("README") || !file.ends_with(".md") {
            continue;
        }
        let (path, text) = (format!("{name}/{file}"), source::decode(content));
        let text = render(&path, &text, suite_of(course, suites, &path, &text))?;
        let images = images::shown_in(&text).filter_map(|link| image(course, &path, &link));
        starter.extend(images.map(|(path, content)| (path, content.clone())));
        starter.insert(path, text.into_bytes());
    }
    Ok(())
}

/// A sentence for each place where the handout of `suite` is at odds with it, or lacks an image.
pub fn faults(course: &Course, suite: &Suite) -> Result<Vec<String>> {
    let Some(path) = path_of(course, suite) else { return Ok(Vec::new()) };
    let text = course.text(&format!("reference/{path}"))?;
    if suite_of(course, &[suite], &path, &text).is_none_or(|it| it.name != suite.name) {
        return Ok(Vec::new());
    }
    let text = render(&path, &text, Some(suite))?;
    let missing = images::shown_in(&text).filter(|link| image(course, &path, link).is_none());
    let missing =
        missing.map(|link| format!("there is no image {link}; put it beside the handout"));
    let faults = points::faults(&text, suite).into_iter().chain(missing);
    Ok(faults.map(|fault| format!("the handout {path}: {fault}")).collect())
}

/// The suite that a handout is about. A further suite for a crate need have no handout of its own, so
/// this is the one with most of the tasks in its table, and among equals one that is `preferred`.
fn suite_of<'c>(
    course: &'c Course,
    preferred: &[&Suite],
    path: &str,
    text: &str,
) -> Option<&'c Suite> {
    let users = course.suites.iter().filter(|it| path_of(course, it).is_some_and(|it| it == path));
    users.max_by_key(|suite| {
        (points::rows_of(text, suite), preferred.iter().any(|it| it.name == suite.name))
    })
}

fn render(path: &str, text: &str, suite: Option<&Suite>) -> Result<String> {
    let text = stages::without_dropped(text, suite);
    Ok(points::fill(&text.map_err(|cause| refusal!("reference/{path}:{cause}"))?, suite))
}

/// The path in a starter and the content of what the handout at `path` shows as `link`.
fn image<'c>(course: &'c Course, path: &str, link: &str) -> Option<(String, &'c Vec<u8>)> {
    let path = files::follow(path.rsplit_once('/')?.0, link)?;
    let content = course.files.get(&format!("reference/{path}"))?;
    Some((path, content))
}
