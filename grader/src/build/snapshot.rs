//! A record of the files in a folder, by which they are checked and copied.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

/// The files of a folder as they were when it was made.
#[derive(Default, Serialize, Deserialize)]
pub struct Snapshot(Vec<Record>);

#[derive(Serialize, Deserialize)]
struct Record {
    path: PathBuf,
    checksum: u32,
    /// Cargo goes by these times, so a copy needs them to the nanosecond.
    modified: SystemTime,
}

impl Snapshot {
    /// Records the files below `folder`.
    pub fn take(folder: &Path) -> Result<Snapshot> {
        let mut records = Vec::new();
        for entry in WalkDir::new(folder) {
            let entry = entry?;
            if entry.file_type().is_file() {
                let checksum = pour(&mut File::open(entry.path())?, &mut io::sink())?;
                records.push(Record {
                    path: entry.path().strip_prefix(folder)?.to_owned(),
                    checksum: checksum.with_context(|| format!("cannot read {entry:?}"))?,
                    modified: entry.metadata()?.modified()?,
                });
            }
        }
        Ok(Snapshot(records))
    }

    /// The time of the newest file.
    pub fn newest(&self) -> SystemTime {
        self.0.iter().map(|record| record.modified).max().unwrap_or(SystemTime::UNIX_EPOCH)
    }

    /// Whether every file is still in `folder`, unchanged.
    pub fn is_intact(&self, folder: &Path) -> bool {
        self.0.iter().all(|record| {
            let file = File::open(folder.join(&record.path));
            let checksum = file.and_then(|mut file| pour(&mut file, &mut io::sink()));
            checksum.is_ok_and(|checksum| checksum == Some(record.checksum))
        })
    }

    /// Copies the `wanted` files, and tells whether they were all intact. An error is about the copy.
    pub fn copy(&self, from: &Path, to: &Path, wanted: impl Fn(&Path) -> bool) -> io::Result<bool> {
        for record in self.0.iter().filter(|record| wanted(&record.path)) {
            let Ok(mut original) = File::open(from.join(&record.path)) else { return Ok(false) };
            let path = to.join(&record.path);
            fs::create_dir_all(path.parent().unwrap_or(to))?;
            let mut copy = File::create(path)?;
            if pour(&mut original, &mut copy)? != Some(record.checksum) {
                return Ok(false);
            }
            copy.set_permissions(original.metadata()?.permissions())?;
            copy.set_modified(record.modified)?;
        }
        Ok(true)
    }
}

/// Copies `from` to `to` and gives the checksum, or `None` if `from` cannot be read.
fn pour(from: &mut File, to: &mut dyn Write) -> io::Result<Option<u32>> {
    let mut hasher = crc32fast::Hasher::new();
    let mut buffer = [0; 64 << 10];
    loop {
        match from.read(&mut buffer) {
            Ok(0) => return Ok(Some(hasher.finalize())),
            Ok(length) => {
                hasher.update(&buffer[..length]);
                to.write_all(&buffer[..length])?;
            }
            Err(_) => return Ok(None),
        }
    }
}
