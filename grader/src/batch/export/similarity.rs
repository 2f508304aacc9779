//! Laying out the sources for a similarity detector, with the starter as the code that all share.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::batch::matching::{Surveyor, Work};
use crate::files::{self, Files};

/// Writes a folder for each upload, as JPlag reads them, and a file for each, as Dolos does.
pub fn write(folder: &Path, class: &[Work], surveyor: &Surveyor) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    let crates: BTreeSet<&str> =
        class.iter().flat_map(Work::graded_parts).map(|part| &*part.suite.crate_name).collect();
    let is_source = |path: &String| {
        path.ends_with(".rs")
            && path.split_once("/src/").is_some_and(|(name, _)| crates.contains(name))
    };
    let mut base = surveyor.starter.files.clone();
    base.retain(|path, _| is_source(path));
    files::write_all(&folder.join("jplag/base"), &base)?;
    files::write(&folder.join("dolos/base.rs"), &joined(base.values()))?;
    for work in class.iter().filter(|work| !work.graded_parts().is_empty()) {
        let crates = surveyor.read(work.chosen)?.crates.into_iter();
        let all = crates.flat_map(|(name, files)| {
            files.into_iter().map(move |(p, c)| (format!("{name}/{p}"), c))
        });
        let sources: Files = all.filter(|(path, _)| is_source(path)).collect();
        let key = work.key();
        files::write_all(&folder.join("jplag/submissions").join(key), &sources)?;
        let own = sources.iter().filter(|(path, content)| base.get(*path) != Some(content));
        files::write(
            &folder.join(format!("dolos/submissions/{key}.rs")),
            &joined(own.map(|(_, c)| c)),
        )?;
    }
    Ok(())
}

fn joined<'f>(contents: impl Iterator<Item = &'f Vec<u8>>) -> Vec<u8> {
    contents.flat_map(|content| content.iter().chain(b"\n")).copied().collect()
}
