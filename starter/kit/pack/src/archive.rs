//! Writing the archive.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use flate2::Compression;
use flate2::write::GzEncoder;
use submission::intake::form;
use walkdir::WalkDir;

/// The time of every entry, so that the same work gives the same archive.
const MODIFIED: u64 = 1_500_000_000;

/// Packs the workspace in `root` for `team`, and gives the archive with the number of its files.
/// What cannot be packed is left out with a warning.
pub fn write(root: &Path, team: &str, assignments: &[String]) -> Result<(PathBuf, usize)> {
    // An earlier archive stays whole until this one is complete.
    let draft = tempfile::Builder::new().suffix(".tar.gz").make_in(root, |p| File::create_new(p));
    let draft = draft.with_context(|| format!("cannot write in {}", root.display()))?;
    let mut archive = tar::Builder::new(GzEncoder::new(draft, Compression::fast()));
    let mut count = 0;
    let mut add = |path: &Path, content: &[u8]| {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.len() as u64);
        header.set_mode(0o644);
        header.set_mtime(MODIFIED);
        count += 1;
        (archive.append_data(&mut header, Path::new(team).join(path), content))
            .with_context(|| format!("cannot pack {}", path.display()))
    };
    for entry in
        WalkDir::new(root).sort_by_file_name().into_iter().filter_entry(student::workspace::belongs)
    {
        let entry = match entry {
            Ok(entry) => entry,
            Err(cause) => {
                eprintln!("warning: left out what cannot be read: {cause}");
                continue;
            }
        };
        let path = entry.path().strip_prefix(root)?;
        if entry.file_type().is_symlink() {
            eprintln!("warning: left out the link {}; copy the file in its place", path.display());
        } else if entry.file_type().is_file() {
            if path.extension().is_some_and(|extension| extension == "conflict") {
                let path = path.display();
                eprintln!(
                    "warning: {path} has a change of the staff's that your file may lack; settle it"
                );
            }
            match fs::read(entry.path()) {
                Ok(content) => add(path, &content)?,
                Err(cause) => eprintln!("warning: left out {}: {cause}", path.display()),
            }
        }
    }
    if !assignments.is_empty() {
        add(Path::new(form::RECORD), form::record(assignments)?.as_bytes())?;
    }
    let destination = root.join(format!("{team}.tar.gz"));
    (archive.into_inner()?.finish()?.persist(&destination).map_err(|error| error.error))
        .with_context(|| format!("cannot write {}", destination.display()))?;
    Ok((destination, count))
}
