//! Measuring the folder in which a confined program writes.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::time::Instant;

/// What even an empty file or folder counts for, so that their number is limited too.
const ENTRY_BYTES: u64 = 4096;

/// A job's folder, and its size when last measured.
pub struct Folder {
    path: PathBuf,
    size: u64,
    next_measurement: Instant,
}

impl Folder {
    pub fn new(path: &Path) -> Folder {
        Folder { path: path.to_owned(), size: 0, next_measurement: Instant::now() }
    }

    /// The size, measured so seldom that this takes at most 2% of the time.
    pub fn recent_size(&mut self) -> u64 {
        let start = Instant::now();
        if start >= self.next_measurement {
            self.size = self.size();
            self.next_measurement = start + 50 * start.elapsed();
        }
        self.size
    }

    /// The size now. What cannot be measured, such as a path of thousands of folders, counts as
    /// over any limit.
    pub fn size(&self) -> u64 {
        let (mut total, mut waiting) = (0_u64, vec![self.path.clone()]);
        while let Some(folder) = waiting.pop() {
            match size_of_entries(&folder, &mut waiting) {
                Ok(size) => total = total.saturating_add(size),
                Err(error) if is_gone(&error) => {}
                Err(_) => total = u64::MAX,
            }
        }
        total
    }
}

fn size_of_entries(folder: &Path, subfolders: &mut Vec<PathBuf>) -> io::Result<u64> {
    let mut total = 0_u64;
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let metadata = match entry.metadata() {
            Err(error) if is_gone(&error) => continue,
            metadata => metadata?,
        };
        total = total.saturating_add(metadata.len().max(ENTRY_BYTES));
        if metadata.is_dir() {
            // A folder made without these could be neither measured nor removed. The program
            // cannot make links, so this path stays inside.
            if metadata.permissions().mode() & 0o700 != 0o700 {
                let _ = fs::set_permissions(entry.path(), Permissions::from_mode(0o700));
            }
            subfolders.push(entry.path());
        }
    }
    Ok(total)
}

/// A running program removes and renames things while they are counted.
fn is_gone(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}
