//! The offered dependencies and the starter, built once for each toolchain and lock file.
//!
//! Only the course's own code ever writes here. A submission gets a copy of `target/`, and may
//! read `vendor/`. Graders hold a shared lock while they use an entry, and an exclusive one while
//! they extend it. The index is written last, so an entry without one is unfinished.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File, TryLockError};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, thread};

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use submission::build::CARGO_BUILD;

use super::snapshot::Snapshot;
use super::toolchain::Toolchain;
use crate::files::{self, Files};

/// An entry that no grader has opened for so long is removed when another is made.
pub const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 60 * 60);

/// The place of one entry, which may not exist yet.
pub struct Cache {
    folder: PathBuf,
}

/// An entry that is complete, and locked against being made again.
pub struct Entry {
    folder: PathBuf,
    pub index: Index,
    _lock: Option<File>,
}

/// What an entry holds.
#[derive(Serialize, Deserialize)]
pub struct Index {
    /// The checksum of each file of the starter that was built.
    pub sources: BTreeMap<String, u32>,
    /// Its lock file, as Cargo left it.
    pub lock: String,
    /// The tools that were built.
    pub tools: BTreeSet<String>,
    /// The folder of the sites that the compiler was told of.
    pub temporary: PathBuf,
    pub target: Snapshot,
    pub vendor: Snapshot,
}

impl Index {
    /// Completes the entry in `folder`, for the one who holds its exclusive lock.
    pub fn write(&self, folder: &Path) -> Result<()> {
        let json = serde_json::to_vec(self)?;
        files::write(
            &folder.join("index"),
            &[&crc32fast::hash(&json).to_le_bytes(), &*json].concat(),
        )
    }
}

/// The folder of all entries, which may not exist yet.
pub fn root() -> Result<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let user_caches = variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
    variable("GRADER_CACHE_DIR")
        .or_else(|| Some(user_caches?.join("compilers-course-kit")))
        .context("there is no home folder for the build cache; set GRADER_CACHE_DIR")
}

impl Cache {
    /// The entry for building `base` with `toolchain`.
    pub fn locate(toolchain: &Toolchain, base: &Files) -> Result<Cache> {
        let root = root()?;
        let root =
            fs::create_dir_all(&root).and_then(|()| root.canonicalize()).with_context(|| {
                format!("cannot make the build cache {}; set GRADER_CACHE_DIR", root.display())
            })?;
        // Cargo's artefacts are tied to the path of `vendor/`, so that is part of the key.
        let mut key = DefaultHasher::new();
        (&toolchain.version, CARGO_BUILD, &root).hash(&mut key);
        base.iter()
            .filter(|(path, _)| path.contains("Cargo."))
            .for_each(|file| file.hash(&mut key));
        Ok(Cache { folder: root.join(format!("{:016x}", key.finish())) })
    }

    /// The entry. Unless it `is_ready`, `extend` first works on its folder and what it has so far.
    pub fn open(
        &self,
        is_ready: impl Fn(&Index) -> bool,
        extend: impl Fn(&Path, Option<Index>) -> Result<Index>,
    ) -> Result<Entry> {
        let path = self.folder.with_extension("lock");
        let lock = File::options().append(true).create(true).open(&path).with_context(|| {
            format!("cannot write {}; set GRADER_CACHE_DIR to a folder of yours", path.display())
        })?;
        // The time of the lock file is that of the entry's last use.
        lock.set_modified(SystemTime::now()).context("cannot write the build cache")?;
        loop {
            if acquired(lock.try_lock_shared())? {
                if let Some(index) = self.read_index().filter(&is_ready) {
                    return Ok(Entry { folder: self.folder.clone(), index, _lock: Some(lock) });
                }
                lock.unlock()?;
            }
            if acquired(lock.try_lock())? {
                // Another grader may have made it between the two locks.
                let index = self.read_index();
                if !index.as_ref().is_some_and(&is_ready) {
                    self.remove_unused_entries();
                    extend(&self.folder, index)?.write(&self.folder)?;
                    self.read_index().context("the build cache does not keep its files")?;
                }
                lock.unlock()?;
            } else {
                engine::interrupt::check()?;
                thread::sleep(Duration::from_millis(100));
            }
        }
    }

    fn read_index(&self) -> Option<Index> {
        let text = fs::read(self.folder.join("index")).ok()?;
        let (checksum, json) = text.split_first_chunk()?;
        (crc32fast::hash(json).to_le_bytes() == *checksum)
            .then(|| serde_json::from_slice(json).ok())?
    }

    /// What cannot be removed does no harm. A lock file stays, since a grader may be waiting on it.
    fn remove_unused_entries(&self) {
        let beside = self.folder.parent().and_then(|root| fs::read_dir(root).ok());
        for folder in beside.into_iter().flatten().flatten().map(|entry| entry.path()) {
            if folder.join("index").is_file()
                && folder.join("vendor").is_dir()
                && let Ok(lock) = File::options().append(true).open(folder.with_extension("lock"))
                && let Ok(used) = lock.metadata().and_then(|metadata| metadata.modified())
                && used.elapsed().is_ok_and(|idle| idle > KEPT_FOR)
                && lock.try_lock().is_ok()
            {
                let _ =
                    fs::remove_file(folder.join("index")).and_then(|()| fs::remove_dir_all(folder));
            }
        }
    }
}

impl Entry {
    /// The entry in `folder`, for the one who holds its exclusive lock.
    pub fn unlocked(folder: &Path, index: Index) -> Entry {
        Entry { folder: folder.to_owned(), index, _lock: None }
    }

    /// The sources of the offered dependencies.
    pub fn vendor(&self) -> PathBuf {
        self.folder.join("vendor")
    }

    /// Gives `site` its own copy of what is built, but for the work on the crates in the folders
    /// `unused`. Tells whether that was intact.
    pub fn copy_target(&self, site: &Path, unused: &[&str]) -> Result<bool> {
        // Cargo names what it builds of a crate `debug/KIND/NAME-HASH`, with `lib` before a library.
        let is_wanted = |path: &Path| {
            let made = path.iter().nth(2).and_then(|name| name.to_str()?.rsplit_once('-'));
            let is_of =
                |name: &str, made: &str| made == name || made.strip_prefix("lib") == Some(name);
            !made.is_some_and(|(made, _)| unused.iter().any(|name| is_of(name, made)))
        };
        let copied =
            self.index.target.copy(&self.folder.join("target"), &site.join("target"), is_wanted);
        copied.context("cannot write in the scratch folder")
    }

    /// Keeps what is built at `site`, in the place of what the entry had.
    pub fn store_target(&mut self, site: &Path) -> Result<()> {
        let (built, kept) = (site.join("target"), self.folder.join("target"));
        self.index.target = Snapshot::take(&built)?;
        // Should this be interrupted, the old index no longer matches, and the entry is made again.
        if kept.exists() {
            fs::remove_dir_all(&kept).context("cannot write the build cache")?;
        }
        self.index.target.copy(&built, &kept, |_| true).context("cannot write the build cache")?;
        Ok(())
    }

    /// The time to give a file that has changed. It must look newer than the cache, even if the
    /// clock was set back.
    pub fn time_of_change(&self) -> SystemTime {
        SystemTime::now().max(self.index.target.newest() + Duration::from_millis(1))
    }

    /// Reads every source of a dependency. That is slow, and needed only when a build has failed.
    pub fn vendor_is_intact(&self) -> bool {
        self.index.vendor.is_intact(&self.vendor())
    }

    /// Marks the entry as unfinished, so that the next grader to open it makes it again.
    pub fn discard(self) -> Result<()> {
        match fs::remove_file(self.folder.join("index")) {
            Err(cause) if cause.kind() != std::io::ErrorKind::NotFound => Err(cause.into()),
            _ => Ok(()),
        }
    }
}

fn acquired(attempt: Result<(), TryLockError>) -> Result<bool> {
    match attempt {
        Ok(()) => Ok(true),
        Err(TryLockError::WouldBlock) => Ok(false),
        Err(TryLockError::Error(cause)) => Err(cause).context("cannot lock the build cache"),
    }
}
