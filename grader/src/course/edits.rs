//! Which staff tools a course has changed, by an edit to its `reference/`.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::BUILT_IN;
use crate::files::{self, Files};
use crate::manifest;

/// A staff tool of which the version in this binary is not the course's.
#[derive(Clone)]
pub struct EditedTool {
    /// The crate that builds it.
    pub crate_name: String,
    /// That crate, and those of the course that it depends on.
    pub crates: BTreeSet<String>,
}

/// The edited tools of the course with these files, by name. A crate that only the course has, or
/// only the grader, makes no tool an edited one unless that depends on it.
pub fn tools(course: &Files) -> Result<BTreeMap<String, EditedTool>> {
    let mut edited = BTreeMap::new();
    for (path, content) in BUILT_IN.iter().filter(|(path, _)| course.contains_key(*path)) {
        let folder = path.strip_prefix("reference/").and_then(|it| it.strip_suffix("/Cargo.toml"));
        let Some(name) = folder else { continue };
        let crates = with_dependencies(course, name)?;
        if crates.iter().all(|name| is_as_built_in(course, name)) {
            continue;
        }
        let mut executables =
            manifest::executables(&manifest::parse(path, &source::decode(content))?);
        executables.retain(|name| staff::TOOLS.iter().any(|tool| tool.name == name));
        let checkers = staff::CHECKERS.iter().filter(|checker| checker.crate_name == name);
        let tool = EditedTool { crate_name: name.to_owned(), crates };
        let names = executables.into_iter().chain(checkers.map(|it| it.name.to_owned()));
        edited.extend(names.map(|name| (name, tool.clone())));
    }
    Ok(edited)
}

/// Whether the file at `path` from a crate's folder goes into its executables.
pub fn is_compiled(path: &str) -> bool {
    ["Cargo.toml", "build.rs"].contains(&path) || path.starts_with("src/")
}

fn with_dependencies(course: &Files, name: &str) -> Result<BTreeSet<String>> {
    let (mut found, mut waiting) = (BTreeSet::new(), vec![name.to_owned()]);
    while let Some(name) = waiting.pop() {
        let path = format!("reference/{name}/Cargo.toml");
        if let Some(content) = course.get(&path).filter(|_| found.insert(name)) {
            waiting.extend(manifest::dependencies(&Files::from([(path, content.clone())]))?);
        }
    }
    Ok(found)
}

/// A checkout with CRLF is no edit.
fn is_as_built_in(course: &Files, name: &str) -> bool {
    let own = files::below(course, &format!("reference/{name}"));
    let own: BTreeMap<_, _> = own.filter(|(path, _)| is_compiled(path)).collect();
    let folder = format!("reference/{name}/");
    let built_in = BUILT_IN.iter().filter_map(|(path, it)| Some((path.strip_prefix(&folder)?, it)));
    let built_in: Vec<_> = built_in.filter(|(path, _)| is_compiled(path)).collect();
    let with_lf = |bytes| source::decode(bytes).replace("\r\n", "\n");
    own.len() == built_in.len()
        && built_in.iter().all(|(path, content)| {
            own.get(path).is_some_and(|own| own == content || with_lf(own) == with_lf(content))
        })
}
