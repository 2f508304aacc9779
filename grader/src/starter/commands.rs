//! What plain Cargo commands mean in the starter's top folder.
//!
//! `cargo test nand::` compiles the library of every default member, so no assignment's crate can be
//! one: all would be built for each, and an error in one would stop the tests of all. Yet `cargo run
//! --bin nand` looks only among the default members. So each crate gets one that has just its
//! executables.

use anyhow::Result;
use submission::starter::KIT;
use toml_edit::{Array, Item, value};

use crate::files::{self, Files};
use crate::manifest;

/// Adds those members to the workspace in `starter`, and makes them and the kit's programs the
/// default ones.
pub fn add(starter: &mut Files) -> Result<()> {
    let parse =
        |path: &str, starter: &Files| manifest::parse(path, &source::decode(&starter[path]));
    let crates = starter.keys().filter_map(|path| path.strip_suffix("/Cargo.toml"));
    let crates: Vec<String> =
        crates.filter(|name| !files::is_within(name, KIT)).map(Into::into).collect();
    for name in crates {
        let manifest = parse(&format!("{name}/Cargo.toml"), starter)?;
        let has = |path: &str| starter.contains_key(&format!("{name}/{path}"));
        let mut text = format!(
            "# Lets `cargo run --bin` and `cargo build` find the executables of {name} from the top folder.\n\
             # If you move or delete that crate, or need more in its main.rs, do the same here.\n\
             [package]\nname = \"run-{name}\"\nversion.workspace = true\nedition.workspace = true\n"
        );
        let mut has_executable = false;
        for tool in manifest::executables(&manifest) {
            let usual = [format!("src/bin/{tool}.rs"), "src/main.rs".to_owned()];
            let stated = manifest::path_of_executable(&manifest, &tool).map(str::to_owned);
            if let Some(path) = stated.into_iter().chain(usual).find(|path| has(path)) {
                text += &format!(
                    "\n[[bin]]\nname = \"{tool}\"\npath = \"../../{name}/{path}\"\ntest = false\n"
                );
                has_executable = true;
            }
        }
        text += "\n[dependencies]\n";
        if has("src/lib.rs") {
            text += &format!("{name}.path = \"../../{name}\"\n");
        }
        let dependencies = manifest.get("dependencies").and_then(Item::as_table_like);
        for (dependency, _) in dependencies.into_iter().flat_map(|table| table.iter()) {
            text += &format!("{dependency}.workspace = true\n");
        }
        if has_executable {
            starter.insert(format!("{KIT}/run-{name}/Cargo.toml"), text.into_bytes());
        }
    }
    let mut workspace = parse("Cargo.toml", starter)?;
    let programs = ["pack", "public", "run-*"].map(|name| format!("{KIT}/{name}"));
    workspace["workspace"]["default-members"] = value(programs.iter().collect::<Array>());
    if let Some(members) = workspace["workspace"]["members"].as_array_mut() {
        members
            .retain(|member| !member.as_str().is_some_and(|folder| files::is_within(folder, KIT)));
        members.push(format!("{KIT}/*"));
        members.fmt();
    }
    starter.insert("Cargo.toml".to_owned(), workspace.to_string().into_bytes());
    Ok(())
}
