//! Sorting the entries of a download into uploads, each with its latest file in front.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::batch::names;
use crate::batch::platform::download::{children, is_archive, name_of};
use crate::batch::platform::{Download, Label, Plain, Source};
use crate::time::Time;

/// Files whose times are closer than this were copied or zipped together, in no telling order.
const SAME_TIME: Duration = Duration::from_secs(120);

/// All that one student or team handed in.
pub struct Upload {
    /// Unique in the class, and fit for a file's name.
    pub key: String,
    /// That of its first entry.
    pub label: Label,
    /// Whether a platform vouches for the label.
    pub is_from_platform: bool,
    /// At least one, with the one to try first in front.
    pub candidates: Vec<Candidate>,
    /// Its entries in the download.
    pub entries: Vec<PathBuf>,
}

/// A file or a folder that may hold the work.
pub struct Candidate {
    /// The name that the student gave it.
    pub file: String,
    /// That name, as far as it may name a team.
    pub stem: String,
    /// Its path from the top of the download.
    pub shown: String,
    /// Where it is, or why it is not there.
    pub path: Result<PathBuf, String>,
    /// Whether it is an archive or a folder, and not just a document.
    pub may_be_work: bool,
    /// Whether it is late, if the platform marks that.
    pub is_late: Option<bool>,
    submitted: Option<jiff::Timestamp>,
    /// The number of the attachment or of the copy.
    number: u64,
    modified: Option<SystemTime>,
}

impl Candidate {
    /// Whether anything says that it came after `other`, which is behind it.
    pub fn is_later_than(&self, other: &Candidate) -> bool {
        let gap =
            self.modified.zip(other.modified).and_then(|(it, other)| it.duration_since(other).ok());
        // `final.zip` may be later than `draft (2).zip`, and one upload may have two attachments.
        let is_comparable = self.stem.to_lowercase() == other.stem.to_lowercase();
        self.submitted != other.submitted
            || self.is_late != other.is_late
            || is_comparable && self.number != other.number
            || self.number == other.number && gap > Some(SAME_TIME)
    }
}

/// The uploads, in a fixed order. `times` are those of files, by their names.
pub fn find(source: &Source, times: &HashMap<String, Time>) -> Vec<Upload> {
    let mut uploads: BTreeMap<String, Upload> = BTreeMap::new();
    for entry in &source.download.entries {
        let name = name_of(entry);
        let given = source.platform.label(&name);
        let is_from_platform = given.is_some();
        let label = given.unwrap_or_else(|| Plain::label_of(&name));
        let key = match &label.id {
            Some(id) => names::key(&label.owner, Some(id)),
            None if is_from_platform => names::slug(&format!("{} (no number)", label.owner)),
            None => names::slug(&label.owner),
        };
        let found = candidates(&source.download, entry, &label);
        let new = || Upload {
            key: key.clone(),
            label,
            is_from_platform,
            candidates: vec![],
            entries: vec![],
        };
        let upload = uploads.entry(key.clone()).or_insert_with(new);
        upload.candidates.extend(found);
        upload.entries.push(entry.clone());
    }
    for Upload { candidates, .. } in uploads.values_mut() {
        let time = |it: &Candidate| times.get(&it.shown).or(times.get(&it.file)).map(Time::instant);
        // A file without a time may be the latest.
        if candidates.iter().all(|it| !it.may_be_work || time(it).is_some()) {
            candidates.iter_mut().for_each(|it| it.submitted = time(it));
        }
        candidates.sort_by_key(|it| {
            (it.may_be_work, it.submitted, it.number, it.modified, it.file.clone())
        });
        candidates.reverse();
    }
    uploads.into_values().collect()
}

/// `entry` itself, or the archives in it if it is a folder that the platform made.
fn candidates(download: &Download, entry: &Path, label: &Label) -> Vec<Candidate> {
    let candidate = |path: &Path, label: &Label| {
        let below = path.strip_prefix(&download.root).unwrap_or(path);
        let lost = download.lost.iter().find(|(lost, _)| lost.starts_with(path));
        Candidate {
            file: label.file.clone(),
            stem: label.stem.clone(),
            shown: names::clean(&source::decode(below.as_os_str().as_encoded_bytes())),
            path: lost.map_or(Ok(path.to_owned()), |(_, why)| Err(why.clone())),
            may_be_work: is_archive(path) || has_folders(path),
            is_late: label.is_late,
            submitted: None,
            number: label.number,
            modified: path.metadata().and_then(|metadata| metadata.modified()).ok(),
        }
    };
    let mut inside = Vec::new();
    if label.file.is_empty() {
        inside = children(entry).unwrap_or_default();
        inside.extend(download.lost.keys().filter(|path| path.parent() == Some(entry)).cloned());
        inside.retain(|path| is_archive(path) && !path.is_symlink());
    }
    if inside.is_empty() || entry.join("Cargo.toml").exists() {
        return vec![candidate(entry, label)];
    }
    inside.iter().map(|path| candidate(path, &Plain::label_of(&name_of(path)))).collect()
}

/// A crate has `src/`, so a folder of plain files holds only documents.
fn has_folders(path: &Path) -> bool {
    children(path).is_ok_and(|inside| inside.iter().any(|child| child.is_dir()))
}
