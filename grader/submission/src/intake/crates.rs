//! Finding the course's crates among a submission's files, wherever they are, and reading them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::Result;
use engine::harmless;

use super::form::is_setting;
use super::listing::Listing;
use crate::files::{self, Files, is_code};
use crate::starter::Starter;
use crate::{manifests, refusal};

/// The most bytes of all crates together. They are held in memory.
pub const MAX_CRATE_BYTES: u64 = 16 << 20;

/// A file larger than this, unless it is code, is taken for a document and stays out of the build.
const MAX_DATA_FILE_BYTES: u64 = 1 << 20;

/// For each crate of the course, the folders that hold a version of it.
pub fn find(listing: &Listing, starter: &Starter) -> BTreeMap<String, Vec<String>> {
    let known = starter.course_crates();
    let mut found: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for folder in crate_folders(listing) {
        if let Some(name) = name_of(listing, &folder, &known) {
            found.entry(name).or_default().push(folder);
        }
    }
    found
}

/// The folders that have a `src/lib.rs`, a `src/main.rs`, or a manifest and any `src/`.
fn crate_folders(listing: &Listing) -> BTreeSet<String> {
    let folder_of = |path: &String| {
        let path = format!("/{path}");
        let has_sources = |folder: &&str| {
            files::below(&listing.files, format!("{folder}/src").trim_start_matches('/'))
                .next()
                .is_some()
        };
        let by_root = path.strip_suffix("/src/lib.rs").or(path.strip_suffix("/src/main.rs"));
        let folder = by_root.or_else(|| path.strip_suffix("/Cargo.toml").filter(has_sources))?;
        Some(folder.trim_start_matches('/').to_owned())
    };
    listing.files.keys().filter_map(folder_of).collect()
}

/// Goes by the package's name, else the folder's, else that of an executable.
fn name_of(listing: &Listing, folder: &str, known: &BTreeMap<&str, Vec<String>>) -> Option<String> {
    let manifest = listing.manifest(folder).unwrap_or_default();
    let folder_name = folder.rsplit('/').next().unwrap_or_default().to_lowercase();
    let own = manifests::executables(&manifest);
    let by_tool = known.iter().find(|(_, tools)| tools.iter().any(|tool| own.contains(&&**tool)));
    let names = [manifests::package_name(&manifest), Some(&folder_name), by_tool.map(|(n, _)| *n)];
    names.into_iter().flatten().find(|name| known.contains_key(name)).map(str::to_owned)
}

/// The files of the crate in `folder`, but for those in the folders `apart`. Their size is taken
/// from `budget`.
pub fn read(
    listing: &mut Listing,
    folder: &str,
    apart: &[&str],
    budget: &mut u64,
) -> Result<Files> {
    let mut crate_files = Files::new();
    let mut recoded = Vec::new();
    let belongs = |path: &str| {
        let is_apart = |other: &&str| files::is_within(&files::join(folder, path), other);
        !is_setting(path) && !apart.iter().any(is_apart)
    };
    for (path, file) in files::below(&listing.files, folder).filter(|(path, _)| belongs(path)) {
        let shown = || harmless::line(path.as_bytes());
        let unreadable = |cause| refusal!("cannot read {}: {cause}; make it readable", shown());
        let size = file.metadata().map_err(unreadable)?.len();
        let is_text = is_code(path) || path == "Cargo.toml";
        if size > MAX_DATA_FILE_BYTES && !is_text {
            continue;
        }
        *budget = budget.checked_sub(size).ok_or_else(|| {
            let limit = MAX_CRATE_BYTES >> 20;
            let path = harmless::line(files::join(folder, path).as_bytes());
            refusal!(
                "the crates hold over {limit} MiB, with {path}; move data and documents out of them"
            )
        })?;
        let mut content = std::fs::read(file).map_err(unreadable)?;
        let is_foreign = str::from_utf8(&content).is_err() || content.contains(&0);
        // Most files need no change, and decoding is slow in the starter's unoptimised kit.
        if is_text && (is_foreign || content.contains(&b'\r') || content.starts_with(&[0xEF])) {
            recoded.extend(is_foreign.then(|| path.to_owned()));
            content = source::decode(&content).into_bytes();
        }
        if let Some(clash) = Path::new(path)
            .ancestors()
            .find(|above| above.to_str().is_some_and(|above| crate_files.contains_key(above)))
        {
            let clash = harmless::line(clash.as_os_str().as_encoded_bytes());
            return Err(refusal!("{clash} is both a file and a folder; pack it with `cargo pack`"));
        }
        crate_files.insert(path.to_owned(), content);
    }
    for path in recoded {
        listing.warn("sources should be saved as UTF-8, and were converted", &path);
    }
    Ok(crate_files)
}
