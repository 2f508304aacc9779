//! The starter: the course without its solutions and hidden cases.

pub mod leaks;
pub mod manifests;
mod tasks;

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::Result;
use engine::suite::Suite;
use toml_edit::{Item, value};

use crate::build::Toolchain;
use crate::course::Course;
use crate::exit::refusal;
use crate::files::{self, Files};

/// Every file of the starter for `suites`.
pub fn generate(course: &Course, suites: &[&Suite]) -> Result<Files> {
    let mut starter = Files::new();
    for name in ["engine", "student"] {
        copy_crate(course, &format!("grader/{name}"), &format!("kit/{name}"), &mut starter)?;
    }
    let mut needed: BTreeSet<String> =
        suites.iter().map(|suite| suite.crate_name.clone()).collect();
    let mut absent = course.crates();
    while let Some(at) = absent.iter().position(|name| needed.contains(*name)) {
        let name = absent.remove(at);
        copy_crate(course, &format!("reference/{name}"), name, &mut starter)?;
        needed.extend(manifests::dependencies(&starter)?);
    }
    add_workspace(course, &mut starter)?;
    let lock = Toolchain::find()?.prune_lock_file(&starter)?;
    starter.insert("Cargo.lock".to_owned(), lock);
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

/// The workspace over which submissions are laid: the starter's language crates alone.
pub fn base_workspace(course: &Course) -> Result<Files> {
    let mut base = Files::new();
    for name in course.crates() {
        copy_crate(course, &format!("reference/{name}"), name, &mut base)?;
    }
    add_workspace(course, &mut base)?;
    Ok(base)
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

fn add_workspace(course: &Course, members: &mut Files) -> Result<()> {
    let manifest = manifests::workspace(course, members)?;
    members.insert("Cargo.toml".to_owned(), manifest.into_bytes());
    members.insert("Cargo.lock".to_owned(), course.text("Cargo.lock")?.into_bytes());
    Ok(())
}

/// Only the files named here are handed out, so notes and model answers can stay beside the
/// reference.
fn copy_crate(course: &Course, from: &str, to: &str, starter: &mut Files) -> Result<()> {
    for (path, content) in files::below(&course.files, from) {
        let origin = format!("{from}/{path}");
        let content = match path {
            "Cargo.toml" => manifests::member(&origin, &source::decode(content))?.into_bytes(),
            "tests/public.rs" => content.clone(),
            _ if path.starts_with("README") && path.ends_with(".md") => content.clone(),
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

/// Whether `path` is Rust or a grammar. Other files in `src/` may be copies that an editor made,
/// so [`leaks`] looks at those too.
pub fn is_code(path: &str) -> bool {
    Path::new(path).extension().is_some_and(|extension| extension == "rs" || extension == "lalrpop")
}

fn strip(path: &str, content: &[u8]) -> Result<tasks::Stripped> {
    tasks::strip(path, &source::decode(content)).map_err(|cause| refusal!("{cause}"))
}

fn add_public_suite(course: &Course, suite: &Suite, starter: &mut Files) -> Result<()> {
    let path = format!("assignments/{}.toml", suite.name);
    let mut document = manifests::parse(&path, &course.text(&path)?)?;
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
