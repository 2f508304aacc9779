//! Intake: from an archive or a folder to the student's crates. The archives are opened here, and
//! [`submission::intake`] has the rules for what is in them.

mod archive;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
pub use submission::intake::form::is_archive;
use submission::intake::{Listing, form};
pub use submission::intake::{Submission, is_junk};
use submission::starter::Starter;

use crate::exit::refusal;

/// How many archives may stand one inside another.
const MAX_ARCHIVE_DEPTH: usize = 3;

/// Reads the submission at `path`, keeping files in `scratch` meanwhile.
pub fn read(path: &Path, starter: &Starter, scratch: &Path) -> Result<Submission> {
    read_with(path, starter, scratch, |_| Ok(())).map(|(submission, ())| submission)
}

/// The same, with what `inspect` makes of all of its files while they are on disk.
pub fn read_with<T>(
    path: &Path,
    starter: &Starter,
    scratch: &Path,
    inspect: impl FnOnce(&BTreeMap<String, PathBuf>) -> Result<T>,
) -> Result<(Submission, T)> {
    let spool = tempfile::tempdir_in(scratch)?;
    let mut listing = Listing::new(spool.path());
    let metadata = fs::metadata(path)
        .map_err(|cause| refusal!("cannot read the submission {}: {cause}", path.display()))?;
    if metadata.is_dir() {
        listing.add_folder(path, |_| true)?;
    } else if metadata.is_file() {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let format = archive::unpack(path, &name, "", &mut listing)?;
        form::check_archive(&name, format, &mut listing);
    } else {
        return Err(refusal!("{} is neither a file nor a folder; save it first", path.display()));
    }
    for depth in 1.. {
        if let Some(submission) = Submission::find(&mut listing, starter)? {
            return Ok((submission, inspect(&listing.files)?));
        }
        if depth == MAX_ARCHIVE_DEPTH || !unpack_inner(&mut listing, metadata.is_file())? {
            break;
        }
    }
    let crates: Vec<&str> = starter.members().filter(|folder| !folder.contains('/')).collect();
    Err(refusal!(
        "{} holds no crate of this course ({}); hand in the starter's folder, packed with `cargo pack`",
        path.display(),
        crates.join(", ")
    ))
}

/// Opens the archives among the files, and tells whether there were any. This happens only while
/// no crate is found, so an old backup beside the work is not mistaken for a second copy.
fn unpack_inner(listing: &mut Listing, warn: bool) -> Result<bool> {
    let inner: Vec<_> = listing.files.extract_if(.., |path, file| is_archive(path, file)).collect();
    for (path, file) in &inner {
        archive::unpack(file, path, path, listing)?;
        if warn {
            listing.warn("an archive is inside the archive; hand in just that one", path);
        }
    }
    Ok(!inner.is_empty())
}
