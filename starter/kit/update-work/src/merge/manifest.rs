//! Merging Cargo's files by their keys: the new file, with what the student has added or set.

use submission::files::is_within;
use submission::starter::KIT;
use toml_edit::{DocumentMut, Item, TableLike, Value};

use crate::text::document;

/// The merged file, unless one is not valid, or the two gave a key different values.
pub fn by_keys(versions: [&str; 3]) -> Option<String> {
    let [base, own, new] = versions.map(|text| document(text.as_bytes()));
    let (base, own, mut new) = (base?, own?, new?);
    let overruled = carry(Some(base.as_table()), own.as_table(), new.as_table_mut());
    overruled.is_empty().then(|| new.to_string())
}

/// The top manifest, and the keys whose value of the student's was overruled. It keeps every member
/// that `is_crate` and every dependency, since crates that the new starter lacks may need them.
pub fn of_workspace(
    base: &[u8],
    own: &[u8],
    new: &[u8],
    is_crate: &dyn Fn(&str) -> bool,
) -> Option<(String, Vec<String>)> {
    let (mut base, mut own, mut new) =
        (document(base).unwrap_or_default(), document(own)?, document(new)?);
    let offered = |manifest: &DocumentMut, name: &str| {
        manifest.get("workspace").and_then(|it| it.get("dependencies")?.get(name)).is_some()
    };
    if let Some(dependencies) = table_at(&mut base, &["workspace", "dependencies"]) {
        let names: Vec<String> = dependencies.iter().map(|(name, _)| name.to_owned()).collect();
        names
            .iter()
            .filter(|name| !offered(&new, name))
            .for_each(|it| drop(dependencies.remove(it)));
    }
    let own_workspace = table_at(&mut own, &["workspace"])?;
    let own_members = own_workspace.remove("members");
    // Without a base, those of an earlier starter would pass for the student's.
    if base.get("workspace").and_then(|it| it.get("default-members")).is_none() {
        own_workspace.remove("default-members");
    }
    let overruled = carry(Some(base.as_table()), own.as_table(), new.as_table_mut());

    let members = table_at(&mut new, &["workspace"])?.get_mut("members")?.as_array_mut()?;
    let own_members =
        own_members.iter().filter_map(Item::as_array).flatten().filter_map(Value::as_str);
    for member in own_members.filter(|member| !is_within(member, KIT)) {
        if members.iter().all(|other| other.as_str() != Some(member)) {
            members.push(member);
        }
    }
    members.retain(|member| member.as_str().is_some_and(|it| it.contains('*') || is_crate(it)));
    members.fmt();
    Some((new.to_string(), overruled))
}

/// The `new` lock file, with the packages that only the student's has. Cargo mends the rest, and
/// drops what nothing needs.
pub fn lock(own: &[u8], new: &[u8]) -> Vec<u8> {
    let merge = || {
        let (own, mut merged) = (document(own)?, document(new)?);
        let packages = merged.get_mut("package")?.as_array_of_tables_mut()?;
        let name = |package: &toml_edit::Table| Some(package.get("name")?.as_str()?.to_owned());
        let given: Vec<_> = packages.iter().map(name).collect();
        let mut text = merged.to_string();
        for package in own.get("package")?.as_array_of_tables()? {
            if !given.contains(&name(package)) {
                text += &format!("\n[[package]]\n{package}");
            }
        }
        Some(text.into_bytes())
    };
    merge().unwrap_or_else(|| new.to_vec())
}

/// Sets in `new` what `own` has changed since `base`, and gives the keys that both have changed.
fn carry(
    base: Option<&dyn TableLike>,
    own: &dyn TableLike,
    new: &mut dyn TableLike,
) -> Vec<String> {
    let mut overruled = Vec::new();
    for (key, own_item) in own.iter() {
        let base_item = base.and_then(|base| base.get(key));
        let is_base = |item: &Item| base_item.is_some_and(|base| meaning(base) == meaning(item));
        let Some(new_item) = new.get_mut(key) else {
            if !is_base(own_item) {
                insert_as_written(own, key, new);
            }
            continue;
        };
        if is_base(own_item) || meaning(own_item) == meaning(new_item) {
            continue;
        }
        if let Some((own, new)) = own_item.as_table_like().zip(new_item.as_table_like_mut()) {
            let within = carry(base_item.and_then(Item::as_table_like), own, new);
            overruled.extend(within.into_iter().map(|inner| format!("{key}.{inner}")));
        } else if is_base(new_item) {
            *new_item = own_item.clone();
        } else {
            overruled.push(key.to_owned());
        }
    }
    overruled
}

/// The comments above a key go with it.
fn insert_as_written(from: &dyn TableLike, key: &str, to: &mut dyn TableLike) {
    if let Some((key, item)) = from.get_key_value(key) {
        to.entry_format(key).or_insert(item.clone());
    }
}

/// The value of `item`, however it is laid out.
fn meaning(item: &Item) -> Option<toml::Table> {
    let mut value = item.clone().into_value().ok()?;
    value.decor_mut().clear();
    format!("value = {value}").parse().ok()
}

fn table_at<'m>(manifest: &'m mut DocumentMut, keys: &[&str]) -> Option<&'m mut dyn TableLike> {
    let top: &mut dyn TableLike = manifest.as_table_mut();
    keys.iter().try_fold(top, |table, key| table.get_mut(key)?.as_table_like_mut())
}
