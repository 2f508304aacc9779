//! Generates the reference's parsers once more, for the starter to have them ready-made.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let reference = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../../reference");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut table = String::from("&[\n");
    for entry in walkdir::WalkDir::new(&reference).sort_by_file_name() {
        let grammar = entry?.into_path();
        if grammar.extension().is_none_or(|extension| extension != "lalrpop") {
            continue;
        }
        println!("cargo::rerun-if-changed={}", grammar.display());
        let path = grammar.strip_prefix(&reference)?;
        let copy = out.join(path);
        fs::create_dir_all(copy.parent().unwrap_or(&out))?;
        fs::copy(&grammar, &copy)?;
        lalrpop::Configuration::new().process_file(&copy)?;
        let (path, code) = (path.to_string_lossy().replace('\\', "/"), copy.with_extension("rs"));
        let texts = format!("grammar: include_str!({copy:?}), code: include_str!({code:?})");
        writeln!(table, "Parser {{ path: {path:?}, {texts} }},")?;
    }
    Ok(fs::write(out.join("parsers.rs"), table + "]")?)
}
