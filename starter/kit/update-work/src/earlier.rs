//! The base for a workspace whose starter kept no record.
//!
//! A new starter has a checksum of each line of those starters, and none of their text, which the
//! course may since have withheld. That is enough for a merge: a line of the base that neither the
//! student's file nor the new one has was changed by both, whatever it said.
//!
//! A line of a list is a path and its checksums. A `?` marks a line that was there only if some
//! assignment was handed out.

use std::collections::HashMap;

use anyhow::Result;
use submission::files::{Files, is_code};
use submission::starter::SOLVED;

use crate::record::{self, Record};
use crate::workspace::Workspace;

/// The list for the starter that had no `kit/original.bin`.
pub const WITHOUT_ORIGINAL: &str = "kit/earlier-1.txt";

/// The list for what `kit/original.bin` lacks.
pub const WITH_ORIGINAL: &str = "kit/earlier-2.txt";

/// Only the first starter has this file.
const OF_THE_FIRST: &str = "kit/student/src/bin/pack.rs";

/// Stands for a line that is known only by its checksum. It is a comment to TOML.
const UNKNOWN_LINE: &str = "# (a line of the earlier starter)";

/// What a `list` says of the files and the crates of `starter`.
pub fn excerpt(list: &str, starter: &Files) -> String {
    let is_handed_out = |line: &&str| {
        let path = line.split(' ').next().unwrap_or_default();
        starter.contains_key(path) || is_code(path) && starter.contains_key(&manifest_above(path))
    };
    list.lines().filter(is_handed_out).flat_map(|line| [line, "\n"]).collect()
}

/// What `workspace` is known to have been given, going by the lists in the `new` starter.
pub(crate) fn record(workspace: &Workspace, new: &Files) -> Result<Record> {
    let mut record = Record::default();
    let is_first = workspace.has(OF_THE_FIRST);
    let list = new.get(if is_first { WITHOUT_ORIGINAL } else { WITH_ORIGINAL });
    for line in list.map_or(String::new(), |list| source::decode(list)).lines() {
        let mut words = line.split(' ');
        let path = words.next().unwrap_or_default();
        let own = workspace.read(path)?;
        // Any other file that is missing may be of an assignment that was not handed out.
        if own.is_some() || is_code(path) && workspace.has(&manifest_above(path)) {
            let [own, new] = [own.as_ref(), new.get(path)]
                .map(|content| content.map_or(String::new(), |content| source::decode(content)));
            record.insert(path, restore(words, &own, &new).as_bytes());
        }
    }
    // Its top manifest is the grader's, and not the one that was handed out.
    let code = workspace.original()?.into_iter().flat_map(|starter| starter.files);
    record.files.extend(code.filter(|(path, _)| path != "Cargo.toml"));
    let solved = workspace.read(SOLVED)?.map(|names| (SOLVED.to_owned(), names));
    record.solved = record::solved_in(&Files::from_iter(solved));
    Ok(record)
}

fn manifest_above(path: &str) -> String {
    format!("{}/Cargo.toml", path.split('/').next().unwrap_or_default())
}

/// The text whose lines have these `checksums`.
fn restore<'c>(checksums: impl Iterator<Item = &'c str>, own: &str, new: &str) -> String {
    let (own, new) = (by_checksum(own), by_checksum(new));
    let line = |checksum: &str| match checksum.strip_prefix('?') {
        Some(optional) => own.get(optional).copied(),
        None => Some(*own.get(checksum).or(new.get(checksum)).unwrap_or(&UNKNOWN_LINE)),
    };
    checksums.filter_map(line).flat_map(|line| [line, "\n"]).collect()
}

fn by_checksum(text: &str) -> HashMap<String, &str> {
    text.lines().map(|line| (format!("{:x}", crc32fast::hash(line.as_bytes())), line)).collect()
}
