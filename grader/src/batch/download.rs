//! Unpacking a platform's zip. Students chose the names in it, so none is trusted as a path.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};
use jiff::tz::Offset;

use crate::exit::refusal;

/// The most bytes of one file, and of all.
const MAX_FILE_BYTES: u64 = 1 << 30;
const MAX_BYTES: u64 = 32 << 30;

/// Unpacks `zip` into `folder`. A file that cannot be had is left out, and given with the reason.
pub fn unpack(zip: &Path, folder: &Path) -> Result<BTreeMap<PathBuf, String>> {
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
            Err(cause) => {
                drop(lost.insert(path, format!("it cannot be unpacked from the download: {cause}")))
            }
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
