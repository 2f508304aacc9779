//! Finding who handed in what, in a folder or in a platform's download.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::Result;

use super::names::{self, pattern};
use super::time::Time;
use super::{adjust::Entries, download};
use crate::exit::refusal;
use crate::intake;

/// All that one student or team handed in.
pub struct Upload {
    /// Unique in the class, and fit for a file's name.
    pub key: String,
    /// The platform's name for its owner, or `NAME1-NAME2`.
    pub name: String,
    /// The platform's number for its owner.
    pub id: Option<String>,
    /// Whether its platform marks each file that is late.
    pub marks_lateness: bool,
    /// At least one, with the one to try first in front.
    pub candidates: Vec<Candidate>,
}

/// A file or a folder that may hold the work.
pub struct Candidate {
    /// The name that the student gave it.
    pub file: String,
    /// Its path from the top of the download.
    pub shown: String,
    /// Where it is, or why it is not there.
    pub path: Result<PathBuf, String>,
    /// Whether it is an archive or a folder, and not just a document.
    pub may_be_work: bool,
    /// Whether the platform marks it as late.
    pub is_late: bool,
    /// When it was handed in, if a file of times says.
    pub submitted: Option<Time>,
    /// The number of the attachment or of the copy, and the time of the file.
    rank: (u64, Option<SystemTime>),
}

/// What a name at the top of a download says.
struct Label {
    owner: String,
    id: Option<String>,
    file: String,
    is_late: bool,
    number: u64,
}

/// The uploads at `path`, in a fixed order. A zip is unpacked in `scratch`. `own` are the files of
/// the call, which may lie among the uploads.
pub fn find(
    path: &Path,
    own: &[&Path],
    times: &Entries<Time>,
    scratch: &Path,
) -> Result<Vec<Upload>> {
    let (mut root, mut lost) = (path.to_owned(), BTreeMap::new());
    if !path.is_dir() {
        root = scratch.join("download");
        fs::create_dir(&root)?;
        lost = download::unpack(path, &root)?;
        // A zip of the folder of submissions.
        if let [only] = children(&root)?.as_slice()
            && moodle(&name_of(only)).is_none()
            && children(only).is_ok_and(|inside| {
                inside.iter().any(|p| is_archive(p) || moodle(&name_of(p)).is_some())
            })
        {
            let top = only.strip_prefix(&root)?;
            lost = lost
                .into_iter()
                .map(|(p, why)| (p.strip_prefix(top).unwrap_or(&p).to_owned(), why))
                .collect();
            root = only.clone();
        }
    }
    if root.join("Cargo.toml").exists() {
        return Err(refusal!("{} is one submission; grade it with `grader run`", path.display()));
    }
    let own: Vec<PathBuf> = own.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let mut tops = children(&root)?;
    tops.retain(|top| top.canonicalize().ok().is_none_or(|real| !own.contains(&real)));
    tops.retain(|top| {
        !name_of(top).starts_with('.') || is_archive(top) || moodle(&name_of(top)).is_some()
    });
    tops.extend(lost.keys().filter_map(|path| Some(root.join(path.iter().next()?))));
    tops.sort();
    tops.dedup();
    let is_canvas = is_from_canvas(&tops);
    let mut uploads: BTreeMap<String, Upload> = BTreeMap::new();
    for top in &tops {
        let name = name_of(top);
        let label = moodle(&name).or_else(|| canvas(&name).filter(|_| is_canvas));
        let label = label.unwrap_or_else(|| plain(&name));
        let key = match &label.id {
            Some(id) => names::key(&label.owner, Some(id)),
            None => names::slug(&label.owner),
        };
        let upload = uploads.entry(key.clone()).or_insert_with(|| Upload {
            key,
            name: label.owner.clone(),
            id: label.id.clone(),
            marks_lateness: is_canvas,
            candidates: Vec::new(),
        });
        upload.candidates.extend(candidates(&root, top, &label, &lost, times)?);
    }
    if uploads.is_empty() {
        return Err(refusal!(
            "{} is empty; name the folder or the zip of submissions",
            path.display()
        ));
    }
    for Upload { candidates, .. } in uploads.values_mut() {
        candidates
            .sort_by_key(|c| (c.may_be_work, c.submitted.map(Time::order), c.rank, c.file.clone()));
        candidates.reverse();
    }
    Ok(uploads.into_values().collect())
}

/// The entry `top` itself, or the archives in it if it is Moodle's folder for a student.
fn candidates(
    root: &Path,
    top: &Path,
    label: &Label,
    lost: &BTreeMap<PathBuf, String>,
    times: &Entries<Time>,
) -> Result<Vec<Candidate>> {
    let candidate = |path: &Path, file: &str| {
        let below = path.strip_prefix(root).unwrap_or(path);
        let trouble =
            lost.iter().find(|(lost, _)| lost.starts_with(below)).map(|(_, why)| why.clone());
        Candidate {
            file: file.to_owned(),
            shown: names::clean(&source::decode(below.as_os_str().as_encoded_bytes())),
            may_be_work: is_archive(path) || has_folders(path),
            path: trouble.map_or(Ok(path.to_owned()), Err),
            is_late: label.is_late,
            submitted: times.exactly(file),
            rank: (
                label.number.max(names::stem(file).1),
                path.metadata().and_then(|m| m.modified()).ok(),
            ),
        }
    };
    let mut inside = Vec::new();
    if label.id.is_some() && label.file.is_empty() {
        inside = children(top).unwrap_or_default();
        inside.extend(
            lost.keys().map(|path| root.join(path)).filter(|path| path.parent() == Some(top)),
        );
        inside.retain(|path| is_archive(path) && !path.is_symlink());
    }
    if inside.is_empty() || top.join("Cargo.toml").exists() {
        return Ok(vec![candidate(top, &label.file)]);
    }
    Ok(inside.iter().map(|path| candidate(path, &name_of(path))).collect())
}

/// `Full Name_ID_assignsubmission_file`, with `_` and the file's name unless it is a folder.
fn moodle(name: &str) -> Option<Label> {
    let found = pattern!(r"(?s)^(.*?)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$").captures(name)?;
    let file = found.get(3).map_or("", |file| file.as_str()).to_owned();
    Some(Label {
        owner: found[1].into(),
        id: Some(found[2].into()),
        file,
        is_late: false,
        number: 0,
    })
}

/// `name[_LATE]_ID_ATTACHMENT_file`, or a text or a link without an attachment.
fn canvas(name: &str) -> Option<Label> {
    let pattern = pattern!(r"(?s)^(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$");
    let found = pattern.captures(name)?;
    Some(Label {
        owner: found[1].into(),
        id: Some(found[3].into()),
        file: found.get(5).map_or(name, |file| file.as_str()).into(),
        is_late: found.get(2).is_some(),
        number: found.get(4).and_then(|number| number.as_str().parse().ok()).unwrap_or(0),
    })
}

fn plain(name: &str) -> Label {
    Label { owner: names::stem(name).0, id: None, file: name.into(), is_late: false, number: 0 }
}

/// `ada_2026_12_20.zip` looks like a name of Canvas's, but there no two owners have one number.
fn is_from_canvas(tops: &[PathBuf]) -> bool {
    let labels: Vec<Label> = tops.iter().filter_map(|top| canvas(&name_of(top))).collect();
    let owners: BTreeMap<_, _> = labels.iter().map(|label| (&label.id, &label.owner)).collect();
    2 * labels.len() > tops.len() && labels.iter().all(|label| *owners[&label.id] == label.owner)
}

/// By its name too, so that one that is damaged is reported as such.
fn is_archive(path: &Path) -> bool {
    let name = name_of(path);
    pattern!(r"(?i)\.(tar|tgz|gz|zip|rar|7z|xz|bz2|zst)$").is_match(&name)
        || path.is_file() && intake::is_archive(&name, path)
}

/// A crate has `src/`, so a folder of plain files holds only documents.
fn has_folders(path: &Path) -> bool {
    children(path).is_ok_and(|inside| inside.iter().any(|child| child.is_dir()))
}

fn children(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.collect::<Result<Vec<_>, _>>());
    let entries = entries.map_err(|cause| refusal!("cannot read {}: {cause}", folder.display()))?;
    let paths = entries.into_iter().map(|entry| entry.path());
    Ok(paths.filter(|path| !intake::is_junk(&name_of(path))).collect())
}

fn name_of(path: &Path) -> String {
    names::clean(&source::decode(path.file_name().unwrap_or_default().as_encoded_bytes()))
}
