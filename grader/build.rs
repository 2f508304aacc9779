//! Builds the course into the binary, for use where there is no checkout.

#[path = "src/course/parts.rs"]
mod parts;

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let mut table = String::from("&[\n");
    for part in parts::PARTS {
        println!("cargo::rerun-if-changed=../{part}");
        for name in parts::files_under(&root, part)? {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/../\", {name:?})");
            writeln!(table, "({name:?}, include_bytes!({path})),")?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("course.rs"), table + "]")?)
}
