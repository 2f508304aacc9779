//! Reading Cargo's manifests, which may hold anything.

use toml::{Table, Value};

/// The tables that list what a crate needs in order to build.
pub const DEPENDENCY_TABLES: [&str; 2] = ["dependencies", "build-dependencies"];

pub fn parse(content: &[u8]) -> Option<Table> {
    source::decode(content).parse().ok()
}

/// The value at a path of keys.
pub fn at<'t>(table: &'t Table, keys: &[&str]) -> Option<&'t Value> {
    let (first, rest) = keys.split_first()?;
    rest.iter().try_fold(table.get(*first)?, |value, key| value.get(key))
}

/// The table under `key`, which is made if there is nothing.
pub fn table_in<'t>(table: &'t mut Table, key: &str) -> Option<&'t mut Table> {
    table.entry(key).or_insert(Table::new().into()).as_table_mut()
}

pub fn package_name(manifest: &Table) -> Option<&str> {
    at(manifest, &["package", "name"])?.as_str()
}

/// The strings in a list.
pub fn strings(list: Option<&Value>) -> impl Iterator<Item = &str> {
    list.and_then(Value::as_array).into_iter().flatten().filter_map(Value::as_str)
}

/// The executables that `manifest` names: its `[[bin]]`s, or else its package.
pub fn executables(manifest: &Table) -> Vec<&str> {
    match manifest.get("bin").and_then(Value::as_array) {
        Some(bins) => bins.iter().filter_map(|bin| bin.get("name")?.as_str()).collect(),
        None => package_name(manifest).into_iter().collect(),
    }
}

/// A dependency in its long form.
pub fn long_form(dependency: &Value) -> Table {
    match dependency {
        Value::Table(table) => table.clone(),
        version => Table::from_iter([("version".to_owned(), version.clone())]),
    }
}

/// Replaces each dependency, those of each platform too, by what `change` makes of its name and its
/// long form.
pub fn change_dependencies(
    manifest: &mut Table,
    mut change: impl FnMut(&str, Table) -> Option<Table>,
) {
    let mut change_in = |owner: &mut Table| {
        for key in DEPENDENCY_TABLES {
            if let Some(table) = owner.get_mut(key).and_then(Value::as_table_mut) {
                table.retain(|name, entry| {
                    change(name, long_form(entry)).map(|new| *entry = new.into()).is_some()
                });
            }
        }
    };
    change_in(manifest);
    platforms(manifest).for_each(change_in);
}

/// The tables `[target.PLATFORM]`.
pub fn platforms(manifest: &mut Table) -> impl Iterator<Item = &mut Table> {
    let platforms = manifest.get_mut("target").and_then(Value::as_table_mut);
    platforms.into_iter().flatten().filter_map(|(_, platform)| platform.as_table_mut())
}
