//! Finding the course's crates among a submission's files, wherever they are.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::Result;
use engine::harmless;
use toml_edit::DocumentMut;

use super::listing::Listing;
use crate::exit::refusal;
use crate::files::{self, Files};
use crate::starter::{is_code, manifests};

/// The most bytes of all crates together. They are held in memory.
const MAX_CRATE_BYTES: u64 = 16 << 20;

/// A file larger than this, unless it is code, is taken for a document and stays out of the build.
const MAX_DATA_FILE_BYTES: u64 = 1 << 20;

/// The files of each crate in `listing` that is one of `known`, which has their executables.
pub fn find(
    listing: &mut Listing,
    known: &BTreeMap<String, Vec<String>>,
) -> Result<BTreeMap<String, Files>> {
    let mut found: BTreeMap<String, (String, Files)> = BTreeMap::new();
    let mut budget = MAX_CRATE_BYTES;
    for folder in crate_folders(listing) {
        let Some(name) = name_of(listing, &folder, known) else { continue };
        let files = read(listing, &folder, &mut budget)?;
        match found.get(&name) {
            Some((first, other)) if !same_code(other, &files) => {
                let [first, second] = [first, &folder].map(|path| harmless::line(path.as_bytes()));
                return Err(refusal!(
                    "there are two different copies of the crate {name}, in {first}/ and \
                     {second}/; remove the one that is not to be graded"
                ));
            }
            Some(_) => {}
            None => drop(found.insert(name, (folder, files))),
        }
    }
    warn_of_settings(listing);
    Ok(found.into_iter().map(|(name, (_, files))| (name, files)).collect())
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
fn name_of(
    listing: &Listing,
    folder: &str,
    known: &BTreeMap<String, Vec<String>>,
) -> Option<String> {
    let manifest = listing.files.get(format!("{folder}/Cargo.toml").trim_start_matches('/'));
    let manifest = manifest.and_then(|file| read_toml(file)).unwrap_or_default();
    let package = manifest.get("package").and_then(|package| package.get("name")?.as_str());
    let folder_name = folder.rsplit('/').next().unwrap_or_default().to_lowercase();
    let own = manifests::executables(&manifest);
    let by_tool = known.iter().find(|(_, tools)| tools.iter().any(|tool| own.contains(tool)));
    let names = [package, Some(&folder_name), by_tool.map(|(name, _)| name.as_str())];
    names.into_iter().flatten().find(|name| known.contains_key(*name)).map(str::to_owned)
}

fn read_toml(file: &Path) -> Option<DocumentMut> {
    source::decode(&source::read_bytes(file, MAX_DATA_FILE_BYTES).ok()?).parse().ok()
}

fn read(listing: &mut Listing, folder: &str, budget: &mut u64) -> Result<Files> {
    let mut crate_files = Files::new();
    let mut recoded = Vec::new();
    for (path, file) in files::below(&listing.files, folder).filter(|(p, _)| !is_setting(p)) {
        let shown = harmless::line(path.as_bytes());
        let unreadable = |cause| refusal!("cannot read {shown}: {cause}; make it readable");
        let size = file.metadata().map_err(unreadable)?.len();
        let is_text = is_code(path) || path == "Cargo.toml";
        if size > MAX_DATA_FILE_BYTES && !is_text {
            continue;
        }
        *budget = budget.checked_sub(size).ok_or_else(|| {
            let limit = MAX_CRATE_BYTES >> 20;
            refusal!("the crates hold over {limit} MiB; move data and documents out of them")
        })?;
        let mut content = std::fs::read(file).map_err(unreadable)?;
        if is_text {
            if str::from_utf8(&content).is_err() || content.contains(&0) {
                recoded.push(path.to_owned());
            }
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

fn same_code(one: &Files, other: &Files) -> bool {
    let is_code = |(path, _): &(&String, &Vec<u8>)| is_code(path) || *path == "Cargo.toml";
    one.iter().filter(is_code).eq(other.iter().filter(is_code))
}

/// Settings that would make one student's build differ from another's.
fn is_setting(path: &str) -> bool {
    path.split('/').any(|part| [".cargo", "rust-toolchain", "rust-toolchain.toml"].contains(&part))
}

/// The starter's own `.cargo/config.toml` only defines `cargo pack`, which is no cause to warn.
fn warn_of_settings(listing: &mut Listing) {
    let only_aliases = |file: &Path| {
        read_toml(file)
            .is_some_and(|config| !config.is_empty() && config.iter().all(|(k, _)| k == "alias"))
    };
    let ignored =
        listing.files.iter().filter(|(path, file)| is_setting(path) && !only_aliases(file));
    for path in ignored.map(|(path, _)| path.clone()).collect::<Vec<_>>() {
        listing.warn("Cargo settings and toolchain files are ignored", &path);
    }
}
