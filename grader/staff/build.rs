//! Generates the reference's parsers once more, for the starter to have them ready-made, and those of
//! the grammars in `earlier/`, for work from earlier starters.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let (here, out) = (env::var("CARGO_MANIFEST_DIR")?, PathBuf::from(env::var("OUT_DIR")?));
    for (name, folder) in [("parsers", "../../reference"), ("earlier_parsers", "earlier")] {
        let table = generate(&Path::new(&here).join(folder), &out.join(name))?;
        fs::write(out.join(format!("{name}.rs")), table)?;
    }
    Ok(())
}

/// Makes a parser in `out` for each grammar in `crates`, and gives their table as Rust.
fn generate(crates: &Path, out: &Path) -> Result<String, Box<dyn Error>> {
    let mut table = String::from("&[\n");
    for entry in walkdir::WalkDir::new(crates).sort_by_file_name() {
        let grammar = entry?.into_path();
        if grammar.extension().is_none_or(|extension| extension != "lalrpop") {
            continue;
        }
        println!("cargo::rerun-if-changed={}", grammar.display());
        let path = grammar.strip_prefix(crates)?;
        let copy = out.join(path);
        fs::create_dir_all(copy.parent().unwrap_or(out))?;
        fs::copy(&grammar, &copy)?;
        lalrpop::Configuration::new().process_file(&copy)?;
        let (path, code) = (path.to_string_lossy().replace('\\', "/"), copy.with_extension("rs"));
        let texts = format!("grammar: include_str!({copy:?}), code: include_str!({code:?})");
        writeln!(table, "Parser {{ path: {path:?}, {texts} }},")?;
    }
    Ok(table + "]")
}
