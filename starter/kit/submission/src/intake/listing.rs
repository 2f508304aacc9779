//! The files of a submission as they come in: which are kept, and how many and how large.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use engine::harmless;
use toml::Table;
use walkdir::{DirEntry, WalkDir};

use crate::starter::{ATTEMPTS, BACKUPS};
use crate::{files, manifests, refusal};

/// The most bytes and files that are kept.
const MAX_BYTES: u64 = 256 << 20;
const MAX_FILES: usize = 10_000;

/// The most that is looked at, with what is skipped. An archive cannot be skipped for free.
const MAX_SKIPPED_BYTES: u64 = 4 << 30;
const MAX_ENTRIES: usize = 200_000;

/// Short enough for any file system, below any scratch folder.
const MAX_PATH_BYTES: usize = 1024;
const MAX_NAME_BYTES: usize = 255;

/// No manifest is larger.
const MAX_TOML_BYTES: u64 = 1 << 20;

const SLIM_DOWN: &str = "move data and generated files out of its folder";

/// What becomes of an entry.
pub enum Admission {
    /// It is kept, under this clean path.
    Keep(String),
    /// It is something that a file manager or a version control system left.
    Junk,
    /// It is in Cargo's `target/`.
    BuildOutput,
}

/// The files so far.
pub struct Listing<'a> {
    /// Where on disk the content of each path is.
    pub files: BTreeMap<String, PathBuf>,
    /// Whether any build output was skipped.
    pub has_build_output: bool,
    spool: &'a Path,
    /// For each kind of warning, the first path that it is about, and how many there are.
    warnings: BTreeMap<String, (String, usize)>,
    entries: usize,
    kept_files: usize,
    kept_bytes: u64,
    skipped_bytes: u64,
    /// The size and the path of the largest file.
    largest: (u64, String),
}

impl<'a> Listing<'a> {
    /// An empty listing that keeps contents in the folder `spool`.
    pub fn new(spool: &'a Path) -> Self {
        Listing {
            files: BTreeMap::new(),
            has_build_output: false,
            spool,
            warnings: BTreeMap::new(),
            entries: 0,
            kept_files: 0,
            kept_bytes: 0,
            skipped_bytes: 0,
            largest: Default::default(),
        }
    }

    /// Decides on the entry called `name` in the archive that stands at `folder`.
    pub fn admit(&mut self, folder: &str, name: &[u8]) -> Result<Admission> {
        engine::interrupt::check()?;
        self.entries += 1;
        if self.entries > MAX_ENTRIES {
            return Err(refusal!("the submission has over {MAX_ENTRIES} entries; {SLIM_DOWN}"));
        }
        let text = String::from_utf8_lossy(name).replace('\\', "/").replace('\0', "\u{FFFD}");
        let parts: Vec<&str> = text.split('/').filter(|part| !["", "."].contains(part)).collect();
        let shown = || harmless::short_line(name);
        if text.starts_with('/') || text.get(1..3) == Some(":/") || parts.contains(&"..") {
            let path = shown();
            return Err(refusal!("the path {path} leaves the folder; pack it with `cargo pack`"));
        }
        if parts.iter().any(|part| is_junk(part)) {
            return Ok(Admission::Junk);
        }
        if is_build_output(&parts) {
            self.has_build_output = true;
            return Ok(Admission::BuildOutput);
        }
        if text.len() > MAX_PATH_BYTES || parts.iter().any(|part| part.len() > MAX_NAME_BYTES) {
            return Err(refusal!("the path {} is too long; give it a shorter name", shown()));
        }
        let path = [folder].into_iter().filter(|folder| !folder.is_empty()).chain(parts);
        Ok(Admission::Keep(path.collect::<Vec<_>>().join("/")))
    }

    /// Adds those entries of the folder `root` that `belong`.
    pub fn add_folder(&mut self, root: &Path, belong: impl Fn(&DirEntry) -> bool) -> Result<()> {
        let walk = WalkDir::new(root).min_depth(1).sort_by_file_name();
        let mut walk = walk.into_iter().filter_entry(|entry| belong(entry) && !is_cache(entry));
        while let Some(entry) = walk.next() {
            let entry =
                entry.map_err(|cause| refusal!("{cause}; make it readable, or remove it"))?;
            let name = entry.path().strip_prefix(root)?.as_os_str().as_encoded_bytes();
            match self.admit("", name)? {
                Admission::Junk | Admission::BuildOutput if entry.file_type().is_dir() => {
                    walk.skip_current_dir();
                }
                Admission::Keep(path) if entry.file_type().is_file() => {
                    self.add_existing(path, entry.path(), entry.metadata()?.len())?;
                }
                Admission::Keep(path) if !entry.file_type().is_dir() => self.skip_special(&path),
                _ => {}
            }
        }
        Ok(())
    }

    /// Keeps a file that is already on disk.
    pub fn add_existing(&mut self, path: String, file: &Path, size: u64) -> Result<()> {
        self.count(&path, size)?;
        self.files.insert(path, file.to_owned());
        Ok(())
    }

    /// Keeps a file from an archive. `size` is only what the archive claims.
    pub fn add(
        &mut self,
        path: String,
        size: u64,
        content: &mut dyn Read,
        damaged: &dyn Fn(std::io::Error) -> anyhow::Error,
    ) -> Result<()> {
        self.count(&path, size)?;
        let spooled = self.spool.join(self.kept_files.to_string());
        let mut file = File::create(&spooled).context("cannot write in the scratch folder")?;
        let (mut buffer, mut written) = (vec![0; 64 << 10], 0);
        while let length @ 1.. = content.read(&mut buffer).map_err(damaged)? {
            written += length as u64;
            if written > size {
                break;
            }
            file.write_all(&buffer[..length]).context("cannot write in the scratch folder")?;
        }
        if written != size {
            return Err(damaged(std::io::Error::other("a file is not as long as it claims")));
        }
        self.files.insert(path, spooled);
        Ok(())
    }

    /// Counts content that has to be read past.
    pub fn skip_bytes(&mut self, size: u64) -> Result<()> {
        self.skipped_bytes = self.skipped_bytes.saturating_add(size);
        if self.skipped_bytes > MAX_SKIPPED_BYTES {
            let limit = MAX_SKIPPED_BYTES >> 30;
            return Err(refusal!("the archive has over {limit} GiB of build output; {SLIM_DOWN}"));
        }
        Ok(())
    }

    /// Leaves out a link, a pipe or a device.
    pub fn skip_special(&mut self, path: &str) {
        self.warn("links and special files were skipped", path);
    }

    /// Adds a warning about `path`. Warnings of one kind make one line.
    pub fn warn(&mut self, kind: &str, path: &str) {
        self.warnings
            .entry(kind.to_owned())
            .or_insert_with(|| (harmless::short_line(path.as_bytes()), 0))
            .1 += 1;
    }

    /// The warnings, a line for each kind.
    pub fn warnings(&self) -> Vec<String> {
        let line = |(kind, (first, count)): (_, &(_, usize))| match *count {
            1 => format!("{kind} ({first})"),
            _ => format!("{kind} ({first} and {} more)", count - 1),
        };
        self.warnings.iter().map(line).collect()
    }

    /// The TOML file at `path`, if it is there and valid.
    pub(super) fn toml(&self, path: &str) -> Option<Table> {
        manifests::parse(&source::read_bytes(self.files.get(path)?, MAX_TOML_BYTES).ok()?)
    }

    /// The manifest in `folder`.
    pub(super) fn manifest(&self, folder: &str) -> Option<Table> {
        self.toml(&files::join(folder, "Cargo.toml"))
    }

    /// The nearest workspace at or above `folder`: its folder and its manifest.
    pub(super) fn workspace_above<'f>(&self, folder: &'f str) -> Option<(&'f str, Table)> {
        let folders = Path::new(folder).ancestors().filter_map(Path::to_str);
        let mut manifests = folders.filter_map(|above| Some((above, self.manifest(above)?)));
        manifests.find(|(_, manifest)| manifest.contains_key("workspace"))
    }

    fn count(&mut self, path: &str, size: u64) -> Result<()> {
        self.kept_files += 1;
        self.kept_bytes = self.kept_bytes.saturating_add(size);
        if size > self.largest.0 {
            self.largest = (size, harmless::short_line(path.as_bytes()));
        }
        if self.kept_files > MAX_FILES {
            let path = harmless::short_line(path.as_bytes());
            return Err(refusal!(
                "the submission has over {MAX_FILES} files, such as {path}; {SLIM_DOWN}"
            ));
        } else if self.kept_bytes > MAX_BYTES {
            let (limit, largest) = (MAX_BYTES >> 20, &self.largest.1);
            return Err(refusal!(
                "the submission expands to over {limit} MiB, with {largest} the largest; {SLIM_DOWN}"
            ));
        }
        Ok(())
    }
}

/// Whether `name` is of something that a tool or a system left.
pub fn is_junk(name: &str) -> bool {
    let of_systems = ["__MACOSX", ".DS_Store", "Thumbs.db", ".git", ".jj", ".hg"];
    let of_tools = [".venv", "site-packages", "node_modules", ".direnv", ".idea", ".vs"];
    let of_updates = [ATTEMPTS, BACKUPS];
    name.starts_with("._")
        || of_systems.iter().chain(&of_tools).chain(&of_updates).any(|it| *it == name)
}

/// In a compiler, `src/target/` may well be a module. Cargo's folder may also have another name.
fn is_build_output(parts: &[&str]) -> bool {
    let is_profile = |name: &str| ["debug", "release"].contains(&name);
    let is_cargos = |pair: &[&str]| {
        is_profile(pair[0]) && ["deps", "build", "incremental", ".fingerprint"].contains(&pair[1])
    };
    if !parts.contains(&"src") && parts.windows(2).any(is_cargos) {
        return true;
    }
    let Some(at) = parts.iter().rposition(|part| *part == "target") else { return false };
    let has_profile = parts.get(at + 1).is_some_and(|next| is_profile(next));
    has_profile && !parts[..at].ends_with(&["src"]) || !parts[..at].contains(&"src")
}

/// Cargo and other tools mark a folder whose files can be made again.
pub fn is_cache(entry: &DirEntry) -> bool {
    entry.file_type().is_dir() && entry.path().join("CACHEDIR.TAG").exists()
}
