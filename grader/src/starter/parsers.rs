//! The parsers that students get ready-made.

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
    let grammars = files::below(starter, &format!("{name}/src"));
    let grammars = grammars.filter_map(|(path, text)| Some((path.strip_suffix(".lalrpop")?, text)));
    let parser_of = |(stem, text): (&str, &Vec<u8>)| {
        let path = format!("{name}/src/{stem}.lalrpop");
        let is_its = |p: &&staff::Parser| p.path == path && p.grammar.as_bytes() == text;
        Some((stem.to_owned(), staff::PARSERS.iter().find(is_its)?))
    };
    let parsers: Vec<_> = grammars.map(parser_of).collect::<Option<_>>().unwrap_or_default();
    let script = format!("{name}/build.rs");
    if parsers.is_empty() || starter.get(&script).is_none_or(|own| own != LALRPOP_SCRIPT.as_bytes())
    {
        return Ok(());
    }
    let mut table = Vec::new();
    for (stem, parser) in parsers {
        table.push(format!("({stem:?}, {:#010x})", checksum(parser.grammar)));
        starter.insert(format!("{name}/{GENERATED}/{stem}.rs"), parser.code.into());
    }
    let main = LALRPOP_SCRIPT.split_once("\n\n").map_or("", |(_, main)| main);
    let text = include_str!("build.rs.in").replace("@GRAMMARS@", &table.join(", "));
    starter.insert(script, text.replace("@MAIN@\n", main).into_bytes());

    let path = format!("{name}/Cargo.toml");
    let mut manifest = manifest::parse(&path, &source::decode(&starter[&path]))?;
    let optional = InlineTable::from_iter([("workspace", true), ("optional", true)]);
    manifest["build-dependencies"]["lalrpop"] = value(optional);
    starter.insert(path, manifest.to_string().into_bytes());
    Ok(())
}

/// As in `build.rs.in`. No editor's way of saving a file changes it.
fn checksum(grammar: &str) -> u32 {
    let text = grammar.bytes().filter(u8::is_ascii_graphic);
    text.fold(0, |sum, byte| sum.wrapping_mul(31) ^ u32::from(byte))
}
