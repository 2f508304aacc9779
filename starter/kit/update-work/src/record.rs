//! The record of what was handed out: the base of the next update.

use std::collections::BTreeSet;

use anyhow::Result;
use serde::{Deserialize, Serialize};
use submission::files::{self, Files, is_within};
use submission::packed;
use submission::starter::{SOLVED, Starter};

use crate::text;

/// Where a starter, and so a workspace, keeps it.
pub const RECORD: &str = "kit/handed-out.bin";

/// What a workspace was given.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    /// Each file as it was handed out, and machinery by its name alone. Under the name of a
    /// conflict's file is the base that the student's version still stems from.
    #[serde(skip)]
    pub files: Files,
    /// The assignments whose solution it has.
    pub solved: BTreeSet<String>,
    /// The [`id`] of each starter that it has had. A starter bears no date, so only this tells that
    /// one is old.
    pub starters: Vec<u32>,
}

/// Adds its record to a complete `starter`.
pub fn seal(starter: &mut Files) -> Result<()> {
    starter.remove(RECORD);
    let mut record =
        Record { solved: solved_in(starter), starters: vec![id(starter)], ..Record::default() };
    starter.iter().for_each(|(path, content)| record.insert(path, content));
    starter.insert(RECORD.to_owned(), record.pack()?);
    Ok(())
}

impl Record {
    pub fn insert(&mut self, path: &str, content: &[u8]) {
        let kept = if is_machinery(path) { &[] } else { content };
        self.files.insert(path.to_owned(), kept.to_vec());
    }

    pub fn pack(&self) -> Result<Vec<u8>> {
        Ok(packed::pack(self, self.files.iter())?)
    }

    /// `None` if it is damaged, or names a file outside the workspace.
    pub fn unpack(bytes: &[u8]) -> Option<Record> {
        let (record, files): (Record, Files) = packed::unpack(bytes)?;
        let is_inside = |path: &String| files::follow("", path).as_ref() == Some(path);
        files.keys().all(is_inside).then_some(Record { files, ..record })
    }

    pub fn has_left_behind(&self, id: u32) -> bool {
        self.starters.contains(&id) && self.starters.last() != Some(&id)
    }
}

/// Whether `path` is replaced and never merged, since its parts only work together. Students are
/// told to edit `kit/run-NAME/`.
pub(crate) fn is_machinery(path: &str) -> bool {
    Starter::is_machinery(path) && !path.starts_with("kit/run-")
        || is_within(path, &format!("assignments/{}", engine::practice::FOLDER))
}

/// A checksum of a starter without its record. Line ends do not change it.
pub(crate) fn id(starter: &Files) -> u32 {
    let mut checksum = crc32fast::Hasher::new();
    for (path, content) in starter {
        checksum.update(path.as_bytes());
        match text::is_text(content) {
            true => content.split(|&byte| byte == b'\r').for_each(|part| checksum.update(part)),
            false => checksum.update(content),
        }
    }
    checksum.finalize()
}

pub(crate) fn solved_in(starter: &Files) -> BTreeSet<String> {
    starter.get(SOLVED).map(|list| submission::starter::solved_in(list)).unwrap_or_default()
}
