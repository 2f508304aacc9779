//! Intake: from an archive or a folder to the student's crates.
//!
//! No path from a submission touches the file system here. Files are kept under numbers, and
//! links are never followed.

mod archive;
mod crates;
mod listing;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::Result;
use walkdir::WalkDir;

use crate::course::Course;
use crate::exit::refusal;
use crate::files::Files;
pub use archive::is_archive;
pub use listing::is_junk;
use listing::{Admission, Listing};

/// How many archives may stand one inside another.
const MAX_ARCHIVE_DEPTH: usize = 3;

/// What a student handed in.
#[derive(Default)]
pub struct Submission {
    /// The files of each crate of the course that it holds.
    pub crates: BTreeMap<String, Files>,
    /// Breaches of form. They cost nothing.
    pub warnings: Vec<String>,
}

/// Reads the submission at `path`, keeping files in `scratch` meanwhile.
pub fn read(path: &Path, course: &Course, scratch: &Path) -> Result<Submission> {
    let spool = tempfile::tempdir_in(scratch)?;
    let mut listing = Listing::new(spool.path());
    let metadata = fs::metadata(path)
        .map_err(|cause| refusal!("cannot read the submission {}: {cause}", path.display()))?;
    if metadata.is_dir() {
        list_folder(path, &mut listing)?;
    } else if metadata.is_file() {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let format = archive::unpack(path, &name, "", &mut listing)?;
        check_form(&name, format, &mut listing);
    } else {
        return Err(refusal!("{} is neither a file nor a folder; save it first", path.display()));
    }
    let graded: Vec<&str> = course.suites.iter().map(|suite| suite.crate_name.as_str()).collect();
    let known = course.executables()?;
    for depth in 1.. {
        let crates = crates::find(&mut listing, &known)?;
        if graded.iter().any(|name| crates.contains_key(*name)) {
            let unopened =
                listing.files.iter().find(|(path, file)| archive::is_archive(path, file));
            if let Some(path) = unopened.map(|(path, _)| path.clone()) {
                listing
                    .warn("the crates beside an archive were graded, and not what is in it", &path);
            }
            return Ok(Submission { crates, warnings: listing.into_warnings() });
        }
        if depth == MAX_ARCHIVE_DEPTH || !unpack_inner(&mut listing, metadata.is_file())? {
            break;
        }
    }
    Err(refusal!(
        "{} holds no crate of this course ({}); hand in the starter's folder, packed with `cargo pack`",
        path.display(),
        course.crates().join(", ")
    ))
}

fn list_folder(root: &Path, listing: &mut Listing) -> Result<()> {
    let mut walk = WalkDir::new(root).min_depth(1).sort_by_file_name().into_iter();
    while let Some(entry) = walk.next() {
        let entry = entry.map_err(|cause| refusal!("{cause}; make it readable, or remove it"))?;
        let name = entry.path().strip_prefix(root)?.as_os_str().as_encoded_bytes();
        match listing.admit("", name)? {
            Admission::Junk | Admission::BuildOutput if entry.file_type().is_dir() => {
                walk.skip_current_dir();
            }
            Admission::Keep(path) if entry.file_type().is_file() => {
                listing.add_existing(path, entry.path(), entry.metadata()?.len())?;
            }
            Admission::Keep(path) if !entry.file_type().is_dir() => listing.skip_special(&path),
            _ => {}
        }
    }
    Ok(())
}

/// Opens the archives among the files, and tells whether there were any. This happens only while
/// no crate is found, so an old backup beside the work is not mistaken for a second copy.
fn unpack_inner(listing: &mut Listing, warn: bool) -> Result<bool> {
    let inner: Vec<_> =
        listing.files.extract_if(.., |path, file| archive::is_archive(path, file)).collect();
    for (path, file) in &inner {
        archive::unpack(file, path, path, listing)?;
        if warn {
            listing.warn("an archive is inside the archive; hand in just that one", path);
        }
    }
    Ok(!inner.is_empty())
}

fn check_form(name: &str, format: archive::Format, listing: &mut Listing) {
    if format != archive::Format::Gzip || !name.ends_with(".tar.gz") {
        listing.warn("the archive is not a NAME1-NAME2.tar.gz, which `cargo pack` makes", name);
    }
    let tops = || listing.files.keys().map(|path| path.split_once('/').map(|(top, _)| top));
    let has_one_top = tops().all(|top| top.is_some() && Some(top) == tops().next());
    let has_readme = listing.files.keys().any(|path| {
        let name = path.split_once('/').filter(|_| has_one_top).map_or(&**path, |(_, rest)| rest);
        name.to_uppercase().starts_with("README")
    });
    if !has_one_top {
        listing.warn("the archive should hold one folder, with everything in it", name);
    }
    if !has_readme {
        listing.warn("the top folder should have a README", name);
    }
    if listing.has_build_output {
        listing.warn("build output was skipped; leave out target/", name);
    }
}
