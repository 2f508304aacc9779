//! Merging a file that the student and the staff have both changed.

pub mod manifest;
mod suite;

use diffy::{ConflictStyle, MergeOptions};
use engine::suite::Suite;

use crate::report::Conflict;
use crate::text;

/// The versions of one file.
#[derive(Clone, Copy)]
pub struct Versions<'a> {
    pub path: &'a str,
    pub base: Option<&'a [u8]>,
    pub own: &'a [u8],
    pub new: &'a [u8],
}

/// Why there is no merged file, and what to put beside the student's.
pub type Clash = (Conflict, Vec<u8>);

/// Reads a file of the workspace as the update will leave it.
pub type Reader<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;

/// The file with the changes of both.
pub fn file(versions: Versions, read: Reader) -> Result<Vec<u8>, Clash> {
    let unmerged = |conflict| (conflict, versions.new.to_vec());
    let base = versions.base.ok_or_else(|| unmerged(Conflict::NoBase))?;
    if !text::is_text(base) || !text::is_text(versions.new) {
        return Err(unmerged(Conflict::Unmerged));
    }
    let [base, own, new] = [base, versions.own, versions.new].map(source::decode);
    let merged = match versions.path.strip_prefix("assignments/").and_then(Suite::name_of) {
        Some(name) => suite::merge(name, [&base, &own, &new], read),
        None if versions.path.ends_with(".toml") => settings([&base, &own, &new]),
        None => lines([&base, &own, &new]).map_err(Some),
    };
    merged.map(String::into_bytes).map_err(|marked| match marked {
        Some(marked) => (Conflict::SameLines, marked.into_bytes()),
        None => unmerged(Conflict::Unmerged),
    })
}

/// Two that add to the same place of a TOML file clash by its lines, but not by its keys.
fn settings(versions: [&str; 3]) -> Result<String, Option<String>> {
    match lines(versions) {
        Ok(merged) if text::document(merged.as_bytes()).is_some() => Ok(merged),
        by_lines => manifest::by_keys(versions).ok_or(by_lines.err()),
    }
}

/// The merged text, or else one with marks around each conflict.
fn lines(versions: [&str; 3]) -> Result<String, String> {
    // Some editors drop the last line end, which is no change to that line.
    let [base, own, new] =
        versions.map(|text| format!("{}\n", text.strip_suffix('\n').unwrap_or(text)));
    let mut options = MergeOptions::new();
    options.set_conflict_style(ConflictStyle::Merge);
    options.merge(&base, &own, &new).map_err(|marked| {
        marked
            .replace("<<<<<<< ours\n", "<<<<<<< yours\n")
            .replace(">>>>>>> theirs\n", ">>>>>>> the staff's\n")
    })
}
