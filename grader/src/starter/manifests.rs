//! The starter's Cargo manifests, cut down from the course's own.

use anyhow::Result;
use toml_edit::{Array, DocumentMut, InlineTable, Item, TableLike, value};

use crate::course::Course;
use crate::exit::refusal;
use crate::files::Files;
use crate::manifest::{dependencies, parse};

/// The name of the kit's own copy of `source`.
pub const KIT_SOURCE: &str = "text";

/// A member's manifest, without the staff's lints and tests, and with the public cases on.
pub fn member(path: &str, text: &str, is_kit: bool) -> Result<String> {
    let mut manifest = parse(path, text)?;
    manifest.remove("lints");
    manifest.remove("dev-dependencies");
    if is_kit {
        use_the_kits_source(&mut manifest);
    }
    let tests = manifest.get_mut("test").and_then(Item::as_array_of_tables_mut);
    for test in tests.into_iter().flat_map(|tests| tests.iter_mut()) {
        test.remove("test");
        test.decor_mut().set_prefix("\n");
    }
    Ok(manifest.to_string())
}

fn use_the_kits_source(manifest: &mut DocumentMut) {
    if manifest["package"]["name"].as_str() == Some("source") {
        manifest["package"]["name"] = value(KIT_SOURCE);
    } else if let Some(source) = manifest["dependencies"].get_mut("source").filter(|s| !s.is_none())
    {
        let path = format!("../{KIT_SOURCE}");
        *source = value(InlineTable::from_iter([("package", KIT_SOURCE), ("path", &path)]));
    }
}

/// Whether the course's manifest provides for the kit. One that does not can only grade.
pub fn lists_the_kit(course: &Course) -> Result<bool> {
    let manifest = parse("Cargo.toml", &course.text("Cargo.toml")?)?;
    Ok(offered(&manifest).is_some_and(|offered| offered.contains_key("engine")))
}

fn offered(manifest: &DocumentMut) -> Option<&dyn TableLike> {
    manifest.get("workspace")?.get("dependencies")?.as_table_like()
}

/// The manifest of a workspace whose members are the crates in `files`. A course that an earlier
/// grader wrote lacks some of the kit's dependencies, and gets them from the `built_in` one.
pub fn workspace(course: &Course, built_in: &Files, files: &Files) -> Result<String> {
    let members: Vec<&str> = files.keys().filter_map(|p| p.strip_suffix("/Cargo.toml")).collect();
    let used = dependencies(files)?;
    let mut manifest = parse("Cargo.toml", &course.text("Cargo.toml")?)?;
    let built_in = parse("Cargo.toml", &source::decode(&built_in["Cargo.toml"]))?;
    manifest.retain(|key, _| key != "profile");
    let workspace = manifest.get_mut("workspace").and_then(Item::as_table_mut);
    let workspace =
        workspace.ok_or_else(|| refusal!("the course's Cargo.toml has no [workspace]"))?;
    workspace.retain(|key, _| ["resolver", "members", "package", "dependencies"].contains(&key));
    workspace["members"] = value(members.iter().copied().collect::<Array>());
    if let Some(own) = workspace.get_mut("dependencies").and_then(Item::as_table_mut) {
        for (name, entry) in offered(&built_in).into_iter().flat_map(TableLike::iter) {
            own.entry(name).or_insert(entry.clone());
        }
        own.retain(|name, _| used.contains(name));
        for &member in &members {
            let name = member.rsplit('/').next().unwrap_or(member);
            if let Some(entry) = own.get_mut(name).and_then(Item::as_inline_table_mut) {
                entry.insert("path", member.into());
                entry.fmt();
            }
        }
    }
    let kit = members.iter().filter_map(|member| member.strip_prefix("kit/"));
    let kit: String = kit
        .map(|name| format!("{name} = {{ opt-level = 0, debug = false, incremental = false }}\n"))
        .collect();
    Ok(format!("{manifest}{}{kit}", include_str!("profile.toml")))
}
