//! The files that make up a course. The build script shares this module.

use std::io;
use std::path::Path;

use walkdir::WalkDir;

/// The files and folders of a course, from its top folder.
pub const PARTS: [&str; 9] = [
    "assignments",
    "mistakes",
    "reference",
    "Cargo.toml",
    "Cargo.lock",
    "rustfmt.toml",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "grader/starter-files",
];

/// The files at or below `root/part`, as paths from `root` with `/`. Build output and what
/// editors and file managers leave behind are not among them.
pub fn files_under(root: &Path, part: &str) -> io::Result<Vec<String>> {
    let walk = WalkDir::new(root.join(part)).sort_by_file_name().follow_links(true);
    let mut files = Vec::new();
    for entry in walk.into_iter().filter_entry(|entry| entry.depth() == 0 || belongs(entry.path()))
    {
        let entry = match entry {
            Err(error) if error.path().is_some_and(|path| !belongs(path)) => continue,
            entry => entry?,
        };
        if let (true, Ok(path)) = (entry.file_type().is_file(), entry.path().strip_prefix(root)) {
            let names: Vec<_> = path.iter().map(|name| name.to_string_lossy()).collect();
            files.push(names.join("/"));
        }
    }
    Ok(files)
}

fn belongs(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_build_output = name == "target" && path.with_file_name("Cargo.toml").exists();
    let is_hidden = name.starts_with('.') && ![".cargo", ".github", ".gitignore"].contains(&&*name);
    !(is_build_output || is_hidden || name.ends_with('~'))
}
