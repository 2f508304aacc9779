//! The starter: the course without its solutions and hidden cases.

mod commands;
pub mod handouts;
pub mod leaks;
mod manifests;
mod ownership;
mod parsers;
mod suites;
pub mod tasks;
mod updates;
mod workspace;

use anyhow::Result;
use engine::suite::Suite;
use submission::starter::{KIT, PACKED, SOLVED};
pub use workspace::{reference_as_asked, whole};

use crate::build::Toolchain;
use crate::course::Course;
use crate::exit::refusal;
use crate::files::{self, Files};

/// Every file of the starter for `suites`, with the solutions to those of them that are `solved`.
pub fn generate(course: &Course, suites: &[&Suite], solved: &[&Suite]) -> Result<Files> {
    if let Some(cause) = ownership::obstacle(course, solved)? {
        return Err(refusal!("{cause}"));
    }
    let mut code = workspace::of(course, suites, solved)?;
    let mut starter = code.files.clone();
    commands::add(&mut starter)?;
    let lock = Toolchain::find()?.prune_lock_file(&starter)?;
    for files in [&mut starter, &mut code.files] {
        files.insert("Cargo.lock".to_owned(), lock.clone());
    }
    starter.insert(PACKED.to_owned(), code.pack()?);
    for name in code.members().filter(|member| !files::is_within(member, KIT)) {
        handouts::add(course, suites, name, &mut starter)?;
    }
    for suite in suites {
        suites::add_public(course, suite, &mut starter)?;
        suites::add_practice(course, suite, &mut starter)?;
    }
    if !solved.is_empty() {
        let names: String = solved.iter().map(|suite| format!("{}\n", suite.name)).collect();
        starter.insert(SOLVED.to_owned(), names.into_bytes());
    }
    for (path, content) in files::below(&course.files, "grader/starter-files") {
        starter.insert(path.to_owned(), content.clone());
    }
    if let Some(guide) = starter.remove("README.md") {
        let guide = with_table_of(course, suites, solved, &source::decode(&guide));
        starter.insert("README.md".to_owned(), guide.into_bytes());
    }
    for path in ["rustfmt.toml", "LICENSE-APACHE", "LICENSE-MIT"] {
        starter.insert(path.to_owned(), course.text(path)?.into_bytes());
    }
    updates::prepare(&mut starter)?;
    Ok(starter)
}

/// The student's guide, with a row for each of `suites` in the place of its marker.
fn with_table_of(course: &Course, suites: &[&Suite], solved: &[&Suite], guide: &str) -> String {
    let row = |suite @ Suite { name, title, .. }: &Suite| {
        let handout = handouts::path_of(course, suite);
        let link = handout.map_or(String::new(), |path| format!("[`{path}`]({path})"));
        let note = if solved.iter().any(|it| it.name == *name) { " (solved)" } else { "" };
        format!("| `{name}` | {title}{note} | {link} |\n")
    };
    guide.replace("<!-- assignments -->\n", &suites.iter().copied().map(row).collect::<String>())
}
