//! The starter's Cargo manifests, cut down from the course's own.

use std::collections::BTreeSet;

use anyhow::Result;
use toml_edit::{Array, DocumentMut, Item, TableLike, value};

use crate::course::Course;
use crate::exit::refusal;
use crate::files::Files;

/// The tables that list what a crate needs in order to build.
pub const DEPENDENCY_TABLES: [&str; 2] = ["dependencies", "build-dependencies"];

/// Parses one of the course's TOML files.
pub fn parse(path: &str, text: &str) -> Result<DocumentMut> {
    text.parse().map_err(|cause| refusal!("{path}: {cause}"))
}

/// A member's manifest, without the staff's lints and tests, and with the public cases on.
pub fn member(path: &str, text: &str) -> Result<String> {
    let mut manifest = parse(path, text)?;
    manifest.remove("lints");
    manifest.remove("dev-dependencies");
    let tests = manifest.get_mut("test").and_then(Item::as_array_of_tables_mut);
    for test in tests.into_iter().flat_map(|tests| tests.iter_mut()) {
        test.remove("test");
        test.decor_mut().set_prefix("\n");
    }
    Ok(manifest.to_string())
}

/// The manifest of a workspace whose members are the crates in `files`.
pub fn workspace(course: &Course, files: &Files) -> Result<String> {
    let members: Vec<&str> = files.keys().filter_map(|p| p.strip_suffix("/Cargo.toml")).collect();
    let used = dependencies(files)?;
    let mut manifest = parse("Cargo.toml", &course.text("Cargo.toml")?)?;
    let workspace = manifest.get_mut("workspace").and_then(Item::as_table_mut);
    let workspace =
        workspace.ok_or_else(|| refusal!("the course's Cargo.toml has no [workspace]"))?;
    workspace.retain(|key, _| ["resolver", "members", "package", "dependencies"].contains(&key));
    workspace["members"] = value(members.iter().copied().collect::<Array>());
    // `cargo test` would otherwise announce "0 tests" for each given library.
    let has_work = |member: &&str| {
        crate::files::below(files, member)
            .any(|(path, _)| path == "src/main.rs" || path.starts_with("src/bin/"))
    };
    workspace["default-members"] =
        value(members.iter().copied().filter(has_work).collect::<Array>());
    if let Some(offered) = workspace.get_mut("dependencies").and_then(Item::as_table_mut) {
        offered.retain(|name, _| used.contains(name));
        for member in members {
            let name = member.rsplit('/').next().unwrap_or(member);
            if let Some(entry) = offered.get_mut(name).and_then(Item::as_inline_table_mut) {
                entry.insert("path", member.into());
                entry.fmt();
            }
        }
    }
    Ok(manifest.to_string())
}

/// The executables that `manifest` names: its `[[bin]]`s, or else its package.
pub fn executables(manifest: &DocumentMut) -> Vec<String> {
    let name = |table: &dyn TableLike| Some(table.get("name")?.as_str()?.to_owned());
    match manifest.get("bin").and_then(Item::as_array_of_tables) {
        Some(bins) => bins.iter().filter_map(|bin| name(bin)).collect(),
        None => manifest
            .get("package")
            .and_then(Item::as_table_like)
            .and_then(name)
            .into_iter()
            .collect(),
    }
}

/// Every crate that a manifest in `files` needs in order to build.
pub fn dependencies(files: &Files) -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::new();
    for (path, content) in files.iter().filter(|(path, _)| path.ends_with("/Cargo.toml")) {
        let mut manifest = parse(path, &source::decode(content))?;
        each_dependency_table(&mut manifest, |table| {
            names.extend(table.iter().map(|(name, _)| name.to_owned()));
        });
    }
    Ok(names)
}

/// Visits the [`DEPENDENCY_TABLES`] of a manifest, and those of each of its platforms.
pub fn each_dependency_table(
    manifest: &mut DocumentMut,
    mut visit: impl FnMut(&mut dyn TableLike),
) {
    let mut visit_in = |owner: &mut dyn TableLike| {
        for key in DEPENDENCY_TABLES {
            if let Some(table) = owner.get_mut(key).and_then(Item::as_table_like_mut) {
                visit(table);
            }
        }
    };
    visit_in(manifest.as_table_mut());
    if let Some(platforms) = manifest.get_mut("target").and_then(Item::as_table_like_mut) {
        platforms.iter_mut().filter_map(|(_, item)| item.as_table_like_mut()).for_each(visit_in);
    }
}
