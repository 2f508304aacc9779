//! The parsers that students get ready-made.

use std::collections::BTreeSet;

use anyhow::Result;
use submission::starter::GENERATED;
use toml_edit::{InlineTable, value};

use crate::files::{self, Files};
use crate::manifest;

/// The build script of every reference crate that has a grammar.
pub const LALRPOP_SCRIPT: &str = include_str!("../../../reference/nand/build.rs");

/// Gives the crate `name` its parsers, and a build script that does without lalrpop. A crate stays
/// as it is if a grammar is a task, or is not the one that this grader was built with.
pub fn hand_out(name: &str, starter: &mut Files) -> Result<()> {
    let script = format!("{name}/build.rs");
    let is_usual = starter.get(&script).is_some_and(|own| own == LALRPOP_SCRIPT.as_bytes());
    let Some(made) = ready_made(name, starter).filter(|_| is_usual) else { return Ok(()) };
    starter.extend(made);

    let path = format!("{name}/Cargo.toml");
    let mut manifest = manifest::parse(&path, &source::decode(&starter[&path]))?;
    let optional = InlineTable::from_iter([("workspace", true), ("optional", true)]);
    manifest["build-dependencies"]["lalrpop"] = value(optional);
    starter.insert(path, manifest.to_string().into_bytes());
    Ok(())
}

/// The grammars of earlier starters, with their parsers and build scripts.
pub fn of_earlier_starters() -> Files {
    let grammars = staff::EARLIER_PARSERS.iter().map(|it| (it.path.to_owned(), it.grammar.into()));
    let mut all = Files::from_iter(grammars);
    let crates = staff::EARLIER_PARSERS.iter().filter_map(|it| it.path.split('/').next());
    for name in BTreeSet::from_iter(crates) {
        all.extend(ready_made(name, &all).unwrap_or_default());
    }
    all
}

/// The parsers of the crate `name` with their build script, if there is one for each of its grammars.
fn ready_made(name: &str, starter: &Files) -> Option<Files> {
    let (mut made, mut table) = (Files::new(), Vec::new());
    for (path, text) in files::below(starter, &format!("{name}/src")) {
        let Some(stem) = path.strip_suffix(".lalrpop") else { continue };
        let path = format!("{name}/src/{path}");
        let mut known = staff::PARSERS.iter().chain(staff::EARLIER_PARSERS);
        let parser = known.find(|it| it.path == path && it.grammar.as_bytes() == text)?;
        table.push(format!("({stem:?}, {:#010x})", checksum(parser.grammar)));
        made.insert(format!("{name}/{GENERATED}/{stem}.rs"), parser.code.into());
    }
    let main = LALRPOP_SCRIPT.split_once("\n\n").map_or("", |(_, main)| main);
    let text = include_str!("build.rs.in").replace("@GRAMMARS@", &table.join(", "));
    made.insert(format!("{name}/build.rs"), text.replace("@MAIN@\n", main).into_bytes());
    (!table.is_empty()).then_some(made)
}

/// As in `build.rs.in`. No editor's way of saving a file changes it.
fn checksum(grammar: &str) -> u32 {
    let text = grammar.bytes().filter(u8::is_ascii_graphic);
    text.fold(0, |sum, byte| sum.wrapping_mul(31) ^ u32::from(byte))
}
