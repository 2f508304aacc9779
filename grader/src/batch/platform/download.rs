//! A platform's zip, or a folder. Students chose the names in it, so none is trusted as a path.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};
use jiff::tz::Offset;

use crate::batch::names;
use crate::exit::refusal;
use crate::intake;
use crate::pattern::pattern;

/// The most bytes of one file, and of all.
const MAX_FILE_BYTES: u64 = 1 << 30;
const MAX_BYTES: u64 = 32 << 30;

/// The files that the class handed in, on disk.
pub struct Download {
    pub root: PathBuf,
    /// What is at its top, in a fixed order.
    pub entries: Vec<PathBuf>,
    /// The files that could not be unpacked, each with the reason.
    pub lost: BTreeMap<PathBuf, String>,
}

impl Download {
    /// A zip is unpacked in `scratch`. `own` are the files of the call, which may lie among the
    /// uploads. `is_labelled` tells a name that a platform gave.
    pub fn open(
        path: &Path,
        own: &[&Path],
        scratch: &Path,
        is_labelled: impl Fn(&str) -> bool,
    ) -> Result<Download> {
        let (mut root, mut lost) = (path.to_owned(), BTreeMap::new());
        let is_upload = |path: &PathBuf| is_archive(path) || is_labelled(&name_of(path));
        if !path.is_dir() {
            root = scratch.join("download");
            fs::create_dir(&root)?;
            lost = unpack(path, &root)?;
            // A zip of the folder of submissions.
            if let [only] = children(&root)?.as_slice()
                && !is_labelled(&name_of(only))
                && children(only).is_ok_and(|inside| inside.iter().any(is_upload))
            {
                root = only.clone();
            }
        }
        if root.join("Cargo.toml").exists() {
            return Err(refusal!(
                "{} is one submission; grade it with `grader run`",
                path.display()
            ));
        }
        let own: Vec<PathBuf> = own.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let mut entries = children(&root)?;
        entries.retain(|entry| entry.canonicalize().ok().is_none_or(|real| !own.contains(&real)));
        entries.retain(|entry| !name_of(entry).starts_with('.') || is_upload(entry));
        let top = |lost: &PathBuf| Some(root.join(lost.strip_prefix(&root).ok()?.iter().next()?));
        entries.extend(lost.keys().filter_map(top));
        entries.sort();
        entries.dedup();
        if entries.is_empty() {
            let path = path.display();
            return Err(refusal!("{path} is empty; name the folder or the zip of submissions"));
        }
        Ok(Download { root, entries, lost })
    }

    /// The names of its entries.
    pub fn names(&self) -> Vec<String> {
        self.entries.iter().map(|entry| name_of(entry)).collect()
    }
}

/// By its name too, so that one that is damaged is reported as such.
pub fn is_archive(path: &Path) -> bool {
    let name = name_of(path);
    pattern!(r"(?i)\.(tar|tgz|gz|zip|rar|7z|xz|bz2|zst)$").is_match(&name)
        || path.is_file() && intake::is_archive(&name, path)
}

pub fn children(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.collect::<Result<Vec<_>, _>>());
    let entries = entries.map_err(|cause| refusal!("cannot read {}: {cause}", folder.display()))?;
    let mut paths: Vec<PathBuf> = entries.into_iter().map(|entry| entry.path()).collect();
    paths.retain(|path| !intake::is_junk(&name_of(path)));
    paths.sort();
    Ok(paths)
}

pub fn name_of(path: &Path) -> String {
    names::clean(&source::decode(path.file_name().unwrap_or_default().as_encoded_bytes()))
}

/// Unpacks `zip` into `folder`. A file that cannot be had is left out, and given with the reason.
fn unpack(zip: &Path, folder: &Path) -> Result<BTreeMap<PathBuf, String>> {
    let name = zip.display();
    let file = File::open(zip).map_err(|cause| refusal!("cannot read {name}: {cause}"))?;
    let mut archive = zip::ZipArchive::new(file).map_err(|cause| {
        refusal!("{name} is not a whole zip ({cause}); download it again, or name a folder")
    })?;
    let (mut lost, mut total) = (BTreeMap::new(), 0);
    for index in 0..archive.len() {
        engine::interrupt::check()?;
        let entry =
            archive.by_index_raw(index).map_err(|cause| refusal!("{name} is damaged: {cause}"))?;
        let (path, modified) =
            (safe_path(entry.name_raw()), entry.last_modified().and_then(time_of));
        if entry.is_dir() {
            continue;
        }
        drop(entry);
        let target = folder.join(&path);
        let mut extract = || {
            fs::create_dir_all(target.parent().unwrap_or(folder))?;
            let mut file = File::create_new(&target)?;
            let copied = archive.by_index(index).map_err(io::Error::other).and_then(|entry| {
                let bytes = io::copy(&mut entry.take(MAX_FILE_BYTES + 1), &mut file)?;
                total += bytes;
                if bytes > MAX_FILE_BYTES {
                    Err(io::Error::other("it is over 1 GiB"))
                } else {
                    Ok(())
                }
            });
            copied.inspect_err(|_| drop(fs::remove_file(&target)))?;
            file.set_modified(modified.unwrap_or(SystemTime::UNIX_EPOCH))
        };
        match extract() {
            Err(cause)
                if matches!(
                    cause.kind(),
                    io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded
                ) =>
            {
                return Err(cause).context("cannot unpack the download; set TMPDIR");
            }
            Err(cause) => drop(
                lost.insert(target, format!("it cannot be unpacked from the download: {cause}")),
            ),
            Ok(()) if total > MAX_BYTES => {
                return Err(refusal!("{name} holds over 32 GiB; unpack it yourself"));
            }
            Ok(()) => {}
        }
    }
    Ok(lost)
}

/// A path that stays below its folder. A name that is not UTF-8 is taken for Windows-1252.
fn safe_path(name: &[u8]) -> PathBuf {
    let name = source::decode(name).replace('\0', "_");
    let parts = name.split(['/', '\\']).filter(|part| !["", "."].contains(part));
    parts.map(|part| if part == ".." { "__" } else { part }).collect()
}

/// Only the order of these times is used, so their zone does not matter.
fn time_of(time: zip::DateTime) -> Option<SystemTime> {
    let [month, day, hour, minute, second] =
        [time.month(), time.day(), time.hour(), time.minute(), time.second()].map(|n| n as i8);
    let civil = jiff::civil::DateTime::new(time.year() as i16, month, day, hour, minute, second, 0);
    let seconds = Offset::UTC.to_timestamp(civil.ok()?).ok()?.as_second();
    Some(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds.try_into().ok()?))
}
