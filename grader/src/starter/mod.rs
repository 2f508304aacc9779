//! The starter: the course without its solutions and hidden cases.

mod commands;
pub mod leaks;
mod manifests;
mod parsers;
pub mod tasks;
mod updates;
mod workspace;

use anyhow::Result;
use engine::process::Unconfined;
use engine::schedule::default_jobs;
use engine::steps::Runner;
use engine::suite::{Step, Suite};
use submission::starter::{KIT, PACKED};
use toml_edit::{Item, value};
pub use workspace::whole;

use crate::build::Toolchain;
use crate::course::Course;
use crate::exit::refusal;
use crate::files::{self, Files};
use crate::staff_programs::Staff;
use crate::{manifest, practice, scratch};

/// Every file of the starter for `suites`.
pub fn generate(course: &Course, suites: &[&Suite]) -> Result<Files> {
    let mut code = workspace::of(course, suites)?;
    let mut starter = code.files.clone();
    commands::add(&mut starter)?;
    let lock = Toolchain::find()?.prune_lock_file(&starter)?;
    for files in [&mut starter, &mut code.files] {
        files.insert("Cargo.lock".to_owned(), lock.clone());
    }
    starter.insert(PACKED.to_owned(), code.pack()?);
    for name in code.members().filter(|member| !files::is_within(member, KIT)) {
        let own = files::below(&course.files, &format!("reference/{name}"));
        let handouts = own.filter(|(path, _)| path.starts_with("README") && path.ends_with(".md"));
        starter.extend(handouts.map(|(path, text)| (format!("{name}/{path}"), text.clone())));
    }
    for suite in suites {
        add_public_suite(course, suite, &mut starter)?;
        add_practice(course, suite, &mut starter)?;
    }
    for (path, content) in files::below(&course.files, "grader/starter-files") {
        starter.insert(path.to_owned(), content.clone());
    }
    if let Some(guide) = starter.remove("README.md") {
        let guide = with_table_of(suites, &source::decode(&guide), &starter);
        starter.insert("README.md".to_owned(), guide.into_bytes());
    }
    for path in ["rustfmt.toml", "LICENSE-APACHE", "LICENSE-MIT"] {
        starter.insert(path.to_owned(), course.text(path)?.into_bytes());
    }
    updates::prepare(&mut starter)?;
    Ok(starter)
}

/// The student's guide, with a row for each of `suites` in the place of its marker.
fn with_table_of(suites: &[&Suite], guide: &str, starter: &Files) -> String {
    let row = |Suite { name, title, crate_name, .. }: &&Suite| {
        let handouts =
            [format!("{crate_name}/README-{name}.md"), format!("{crate_name}/README.md")];
        let handout = handouts.into_iter().find(|path| starter.contains_key(path));
        let link = handout.map_or(String::new(), |path| format!("[`{path}`]({path})"));
        format!("| `{name}` | {title} | {link} |\n")
    };
    guide.replace("<!-- assignments -->\n", &suites.iter().map(row).collect::<String>())
}

fn add_public_suite(course: &Course, suite: &Suite, starter: &mut Files) -> Result<()> {
    let path = format!("assignments/{}.toml", suite.name);
    let mut document = manifest::parse(&path, &course.text(&path)?)?;
    let is_hidden = |case: &dyn toml_edit::TableLike| case.get("hidden")?.as_bool();
    // The comments above a case go with it.
    match document.get_mut("case") {
        Some(Item::ArrayOfTables(cases)) => cases.retain(|case| is_hidden(case) != Some(true)),
        Some(Item::Value(toml_edit::Value::Array(cases))) => {
            cases.retain(|case| case.as_inline_table().and_then(|c| is_hidden(c)) != Some(true));
        }
        _ => {}
    }
    document.remove("tools");
    document.remove("family");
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

/// The pool as it is written, and what the reference says of it and of the public cases. These
/// inputs are the course's own, so they need no sandbox.
fn add_practice(course: &Course, suite: &Suite, starter: &mut Files) -> Result<()> {
    let Some(pool) = course.pool(&suite.name)? else { return Ok(()) };
    let scratch = scratch::create()?;
    let staff = Staff::new(course, scratch.path())?;
    let program_for = &|step: &Step| staff.as_student(step);
    let reference = Runner { launcher: &Unconfined, program_for, scratch: scratch.path() };
    let made = practice::prepare(&pool, (suite, &|it| !it.hidden), &reference, default_jobs())?;
    if let Some(leak) = leaks::in_practice(suite, &made) {
        return Err(refusal!(
            "the starter would give something away: {leak}; change one of the two"
        ));
    }
    let path = format!("assignments/{}/{}", engine::practice::FOLDER, suite.name);
    starter.insert(format!("{path}.toml"), course.text(&format!("{path}.toml"))?.into_bytes());
    starter.insert(format!("{path}.json"), practice::to_json(&made.answers)?.into_bytes());
    let mistakes = crate::mistakes::record(course, &suite.name)?.of_public_cases(suite);
    starter.insert(format!("{path}.mistakes.json"), serde_json::to_vec(&mistakes)?);
    Ok(())
}
