//! The form in which work is to be handed in. A breach is a warning, and costs nothing.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::listing::Listing;
use crate::files;
use crate::starter::{SOLVED, Starter, solved_in};

/// The file in an archive's top folder that says which assignments it is for.
pub const RECORD: &str = "handed-in.toml";

/// No list of assignments is longer.
const MAX_LIST_BYTES: u64 = 4 << 10;

/// The content of [`RECORD`].
#[derive(Serialize, Deserialize)]
struct Record {
    assignments: Vec<String>,
}

/// The text of a [`RECORD`].
pub fn record(assignments: &[String]) -> Result<String, toml::ser::Error> {
    toml::to_string(&Record { assignments: assignments.to_vec() })
}

/// The assignments that the record above the `crates` names. One elsewhere is of an earlier hand-in.
pub(super) fn handed_in<'c>(
    listing: &mut Listing,
    starter: &Starter,
    crates: impl Iterator<Item = &'c String>,
) -> Vec<String> {
    let folders = crates.flat_map(|folder| Path::new(folder).ancestors().filter_map(Path::to_str));
    let mut records = folders.map(|folder| files::join(folder, RECORD));
    let Some(path) = records.find(|path| listing.files.contains_key(path)) else {
        return Vec::new();
    };
    let record = listing.toml(&path).and_then(|table| table.try_into::<Record>().ok());
    let is_known =
        |record: &Record| record.assignments.iter().all(|a| starter.assignment(a).is_some());
    match record.filter(is_known) {
        Some(record) => record.assignments,
        None => {
            listing.warn("a record that names no assignment of this course was ignored", &path);
            Vec::new()
        }
    }
}

/// The assignments for which the workspace of the `crates` has taken in the staff's solution.
pub(super) fn solved<'c>(
    listing: &Listing,
    crates: impl Iterator<Item = &'c String>,
) -> BTreeSet<String> {
    let folders = crates.filter_map(|folder| Path::new(folder).parent()?.to_str());
    let lists = folders.filter_map(|folder| listing.files.get(&files::join(folder, SOLVED)));
    let lists = lists.filter_map(|file| source::read_bytes(file, MAX_LIST_BYTES).ok());
    lists.flat_map(|list| solved_in(&list)).collect()
}

/// A kind of archive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Compressed with gzip.
    Gzip,
    /// Tar, not compressed.
    Tar,
    /// Zip.
    Zip,
}

impl Format {
    /// The format of what starts with the [`first_block`] `start`. It is never told by a name.
    pub fn of(start: &[u8]) -> Option<Format> {
        match start {
            [0x1F, 0x8B, ..] => Some(Format::Gzip),
            [b'P', b'K', 3 | 5 | 7, ..] => Some(Format::Zip),
            _ => has_tar_checksum(start).then_some(Format::Tar),
        }
    }
}

/// The oldest tar format has no magic number, but every one has the sum of a header's bytes, in
/// octal. The field of the sum counts as spaces.
fn has_tar_checksum(block: &[u8]) -> bool {
    let Some(field) = block.get(148..156).filter(|_| block.len() == 512) else { return false };
    let digits = String::from_utf8_lossy(field);
    let digits = digits.split('\0').next().unwrap_or_default().trim();
    let sum = |bytes: &[u8]| bytes.iter().map(|&byte| u32::from(byte)).sum::<u32>();
    u32::from_str_radix(digits, 8).is_ok_and(|s| s == sum(block) - sum(field) + sum(&[b' '; 8]))
}

/// As much of the first tar block as can be read. A later, full read reports any error.
pub fn first_block(reader: impl Read) -> Vec<u8> {
    let mut block = Vec::new();
    let _ = reader.take(512).read_to_end(&mut block);
    block
}

/// Whether `file`, found at `path` in a submission, is an archive to open. Office documents are
/// zips too.
pub fn is_archive(path: &str, file: &Path) -> bool {
    let is_document = [".docx", ".xlsx", ".pptx", ".odt", ".ods"].iter().any(|e| path.ends_with(e));
    !is_document && File::open(file).is_ok_and(|file| Format::of(&first_block(file)).is_some())
}

/// Checks the archive `name`, whose files are those of `listing`.
pub fn check_archive(name: &str, format: Format, listing: &mut Listing) {
    if format != Format::Gzip || !name.ends_with(".tar.gz") {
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

/// Settings that would make one student's build differ from another's.
pub(super) fn is_setting(path: &str) -> bool {
    path.split('/').any(|part| [".cargo", "rust-toolchain", "rust-toolchain.toml"].contains(&part))
}

/// Warns of what lies beside the crates and is not used.
pub(super) fn check_contents(listing: &mut Listing) {
    // The starter's own `.cargo/config.toml` only defines `cargo pack`, which is no cause to warn.
    let only_aliases = |path: &str| {
        let config = listing.toml(path);
        config.is_some_and(|config| !config.is_empty() && config.keys().all(|key| key == "alias"))
    };
    let ignored = listing.files.keys().filter(|path| is_setting(path) && !only_aliases(path));
    for path in ignored.cloned().collect::<Vec<_>>() {
        listing.warn("Cargo settings and toolchain files are ignored", &path);
    }
    let unopened = listing.files.iter().find(|(path, file)| is_archive(path, file));
    if let Some(path) = unopened.map(|(path, _)| path.clone()) {
        listing.warn("the crates beside an archive were graded, and not what is in it", &path);
    }
}
