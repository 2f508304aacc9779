//! Reading the course's Cargo manifests, in a form that keeps their layout when they are edited.

use std::collections::BTreeSet;

use anyhow::Result;
use toml_edit::{DocumentMut, Item, TableLike};

use crate::exit::refusal;
use crate::files::Files;

/// The tables that list what a crate needs in order to build.
const DEPENDENCY_TABLES: [&str; 2] = ["dependencies", "build-dependencies"];

/// Parses one of the course's TOML files.
pub fn parse(path: &str, text: &str) -> Result<DocumentMut> {
    text.parse().map_err(|cause| refusal!("{path}: {cause}"))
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

/// The source of the executable `name`, if `manifest` states it.
pub fn path_of_executable<'m>(manifest: &'m DocumentMut, name: &str) -> Option<&'m str> {
    let mut bins = manifest.get("bin")?.as_array_of_tables()?.iter();
    bins.find(|bin| bin.get("name").and_then(Item::as_str) == Some(name))?.get("path")?.as_str()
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
fn each_dependency_table(manifest: &mut DocumentMut, mut visit: impl FnMut(&mut dyn TableLike)) {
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
