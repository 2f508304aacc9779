//! The starter: the course without its solutions and hidden cases.

mod commands;
pub mod leaks;
mod manifests;
mod parsers;
pub mod tasks;
mod workspace;

use anyhow::Result;
use engine::suite::Suite;
use submission::starter::{KIT, PACKED};
use toml_edit::{Item, value};
pub use workspace::whole;

use crate::build::Toolchain;
use crate::course::Course;
use crate::files::{self, Files};
use crate::manifest;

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
