//! Builds the course into the binary, for use where there is no checkout, and a checksum of the code
//! by which the binary grades.

#[path = "src/course/parts.rs"]
mod parts;

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

/// The code that goes into every starter. It is always the grader's own, so that the two agree.
const KIT: [&str; 6] = [
    "grader/engine",
    "grader/pack",
    "grader/public",
    "grader/student",
    "grader/submission",
    "grader/update",
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let mut table = String::from("&[\n");
    for part in parts::PARTS.into_iter().chain(KIT) {
        println!("cargo::rerun-if-changed=../{part}");
        for name in parts::files_under(&root, part)? {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/../\", {name:?})");
            writeln!(table, "({name:?}, include_bytes!({path})),")?;
        }
    }
    let mut code = crc32fast::Hasher::new();
    for folder in ["grader/src", "grader/engine", "grader/staff", "grader/submission", "reference"]
    {
        println!("cargo::rerun-if-changed=../{folder}");
        for name in parts::files_under(&root, folder)?.iter().filter(|name| !name.ends_with(".md"))
        {
            code.update(&fs::read(root.join(name))?);
        }
    }
    println!("cargo::rustc-env=GRADER_CODE_CHECKSUM={:08x}", code.finalize());
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("course.rs"), table + "]")?)
}
