//! Fitting a student's manifest to the course's workspace.
//!
//! Only what describes the crate itself is kept. Versions, features of dependencies and profiles
//! are the course's. Whatever is left out must not break a build that does not need it.

use std::collections::BTreeSet;

use engine::harmless;
use toml_edit::{DocumentMut, InlineTable, Item, TableLike, value};

use crate::files::Files;
use crate::starter::manifests::{self, DEPENDENCY_TABLES};

/// The manifest for the crate `name`, or `None` if the starter's must stand in for `own`.
pub fn adapt(
    name: &str,
    own: &[u8],
    crate_files: &Files,
    offered: &BTreeSet<String>,
    warnings: &mut Vec<String>,
) -> Option<String> {
    let parsed = source::decode(own).parse::<DocumentMut>().ok();
    let Some(mut manifest) = parsed.filter(|m| m.get("package").is_some_and(Item::is_table_like))
    else {
        warnings
            .push(format!("{name}/Cargo.toml is not a valid manifest, so the starter's was used"));
        return None;
    };
    let own_keys = ["package", "lib", "bin", "features", "target"];
    manifest.retain(|key, _| own_keys.contains(&key) || DEPENDENCY_TABLES.contains(&key));
    rename(&mut manifest, name, crate_files.contains_key("src/lib.rs"))?;
    let kept = inherit_dependencies(&mut manifest, name, offered, warnings);
    prune_features(&mut manifest, &kept);
    Some(manifest.to_string())
}

/// The package takes the course's name. Its library keeps the name by which the code knows it.
fn rename(manifest: &mut DocumentMut, name: &str, has_library: bool) -> Option<()> {
    let package = manifest.get_mut("package")?.as_table_like_mut()?;
    let own_name = package.get("name").and_then(Item::as_str).unwrap_or(name).replace('-', "_");
    let kept = ["description", "build", "version", "edition", "rust-version", "license", "publish"];
    retain(package, |key| kept.contains(&key));
    package.insert("name", value(name));
    if own_name != name && (has_library || manifest.contains_key("lib")) {
        let library = manifest.entry("lib").or_insert(toml_edit::table()).as_table_like_mut()?;
        library.entry("name").or_insert(value(own_name));
    }
    Some(())
}

/// Makes each offered dependency the workspace's and leaves out the others. Gives those that stay.
fn inherit_dependencies(
    manifest: &mut DocumentMut,
    name: &str,
    offered: &BTreeSet<String>,
    warnings: &mut Vec<String>,
) -> BTreeSet<String> {
    if let Some(platforms) = manifest.get_mut("target").and_then(Item::as_table_like_mut) {
        for platform in platforms.iter_mut().filter_map(|(_, item)| item.as_table_like_mut()) {
            retain(platform, |key| DEPENDENCY_TABLES.contains(&key));
        }
    }
    let (mut listed, mut with_features) = (BTreeSet::new(), BTreeSet::new());
    manifests::each_dependency_table(manifest, |table| {
        listed.extend(table.iter().map(|(key, _)| key.to_owned()));
        retain(table, |key| offered.contains(key));
        for (key, entry) in table.iter_mut() {
            with_features.extend(entry.get("features").map(|_| key.to_owned()));
            let mut inherited = InlineTable::from_iter([("workspace", true)]);
            inherited
                .extend(entry.get("optional").and_then(Item::as_bool).map(|o| ("optional", o)));
            *entry = value(inherited);
        }
    });
    let list = |names: &BTreeSet<String>| {
        harmless::short_line(names.iter().cloned().collect::<Vec<_>>().join(", ").as_bytes())
    };
    if !listed.is_subset(offered) {
        let (refused, offered) = (list(&(&listed - offered)), list(offered));
        warnings.push(format!(
            "{name} was built without {refused}, which the course does not offer; it offers {offered}"
        ));
    }
    if !with_features.is_empty() {
        let names = list(&with_features);
        warnings
            .push(format!("{name} was built with the course's features of {names}, not its own"));
    }
    &listed & offered
}

/// Cargo refuses a feature that names a dependency which is not there.
fn prune_features(manifest: &mut DocumentMut, dependencies: &BTreeSet<String>) {
    let Some(features) = manifest.get_mut("features").and_then(Item::as_table_like_mut) else {
        return;
    };
    let own: BTreeSet<String> = features.iter().map(|(key, _)| key.to_owned()).collect();
    for enables in features.iter_mut().filter_map(|(_, item)| item.as_array_mut()) {
        enables.retain(|entry| {
            let entry = entry.as_str().unwrap_or_default();
            own.contains(entry) || dependencies.contains(entry.trim_start_matches("dep:"))
        });
    }
}

fn retain(table: &mut dyn TableLike, keep: impl Fn(&str) -> bool) {
    let unwanted: Vec<_> =
        table.iter().map(|(key, _)| key.to_owned()).filter(|k| !keep(k)).collect();
    unwanted.iter().for_each(|key| drop(table.remove(key)));
}
