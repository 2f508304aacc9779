//! Which folder is the course.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::suite::Suite;

use crate::exit::refusal;

/// The top folder of the course, unless it is the built-in one.
pub fn locate(folder: Option<&Path>) -> Result<Option<PathBuf>> {
    match folder {
        Some(folder) if folder.join("assignments").is_dir() => Ok(Some(folder.to_owned())),
        Some(folder) => {
            Err(refusal!("{} is not a course: it has no assignments/ folder", folder.display()))
        }
        None => Ok(env::current_dir()
            .ok()
            .and_then(|here| here.ancestors().find(|it| is_course(it)).map(Path::to_owned))),
    }
}

/// A course in a subfolder of the current one, which its owner may well mean.
pub fn find_below() -> Option<PathBuf> {
    let folders = Path::new(".").read_dir().ok()?.flatten().map(|entry| entry.path());
    folders.filter(|folder| is_course(folder)).min()
}

/// A copy of the starter has suites too, but they are not the course's.
fn is_course(folder: &Path) -> bool {
    let files = folder.join("assignments").read_dir().into_iter().flatten().flatten();
    let mut names = files.filter_map(|file| file.file_name().into_string().ok());
    names.any(|name| Suite::name_of(&name).is_some()) && !folder.join("kit/engine").exists()
}
