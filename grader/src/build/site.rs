//! The folder in which one build takes place.
//!
//! The compiler reuses its work on the starter only if it sees the same paths and flags. So builds
//! take one of a fixed set of folders, and every build is told to leave all of them out of paths.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};
use submission::build::Workspace;

use super::cache::Entry;
use crate::files;

/// So many builds at once can reuse the compiler's work. Further ones only take longer.
const SITES: usize = 64;

/// No grader has kept a site for so long. One that was killed has left it.
const ABANDONED: Duration = Duration::from_secs(24 * 60 * 60);

/// The time since 1970 of a file that is as it was when the cache was built: earlier than any build.
const UNCHANGED: Duration = Duration::from_secs(1_500_000_000);

/// A folder that is removed when this is dropped.
pub struct Site(PathBuf);

/// The sites in the folder `temporary`.
pub fn all_in(temporary: &Path) -> impl Iterator<Item = PathBuf> {
    (0..SITES).map(|number| temporary.join(format!("grader-build-{number}")))
}

impl Site {
    /// A free one of the fixed sites in `temporary`, or else any new folder in `scratch`.
    pub fn claim(temporary: &Path, scratch: &Path) -> Result<Site> {
        let mut private = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut private, 0o700);
        for folder in all_in(temporary).filter(|_| scratch.starts_with(temporary)) {
            let since = fs::symlink_metadata(&folder).and_then(|found| found.modified());
            if since.is_ok_and(|since| since.elapsed().is_ok_and(|idle| idle > ABANDONED)) {
                let _ = fs::remove_dir_all(&folder);
            }
            // Only one process can make a folder, so that is the claim.
            if private.create(&folder).is_ok() {
                return Ok(Site(folder));
            }
        }
        Ok(Site(
            tempfile::tempdir_in(scratch).context("cannot write in the scratch folder")?.keep(),
        ))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Writes `workspace`, with such times that Cargo reuses just what is as `entry` has built it.
    pub fn write(&self, workspace: &Workspace, entry: &Entry) -> Result<()> {
        let (built, files) = (&entry.index.sources, &workspace.files);
        let differs = |path: &&String| {
            built.get(*path).copied() != files.get(*path).map(|f| crc32fast::hash(f))
        };
        // A part counts only as a whole, since Cargo would not notice a file that was added.
        let paths = built.keys().chain(files.keys()).filter(|path| part_of(path).is_some());
        let changed: BTreeSet<_> = paths.filter(differs).filter_map(|path| part_of(path)).collect();
        let now = entry.time_of_change();
        for (path, content) in files {
            let content = if path == "Cargo.lock" { entry.index.lock.as_bytes() } else { content };
            let is_unchanged = part_of(path).is_some_and(|part| !changed.contains(&part));
            let date = if is_unchanged { SystemTime::UNIX_EPOCH + UNCHANGED } else { now };
            files::write_dated(&self.0.join(path), content, date)?;
        }
        Ok(())
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// The parts of a crate that Cargo makes again separately.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    /// Rust files in `src/`.
    Code,
    /// The build script, and what it reads: given parsers, and the other files in `src/`.
    Generated,
}

fn part_of(path: &str) -> Option<(&str, Part)> {
    let (name, rest) = path.split_once('/')?;
    match rest.split('/').next()? {
        "src" if rest.ends_with(".rs") => Some((name, Part::Code)),
        "src" | "build.rs" | submission::starter::GENERATED => Some((name, Part::Generated)),
        _ => None,
    }
}
