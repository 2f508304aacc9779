//! `grader course`

use std::path::Path;

use anyhow::Result;

use crate::course;
use crate::exit::{Outcome, refusal};
use crate::files;
use crate::manifest;

pub fn main(folder: &Path) -> Result<Outcome> {
    if folder.exists() && !folder.read_dir().is_ok_and(|mut entries| entries.next().is_none()) {
        return Err(refusal!("{} is in use; name a new or an empty folder", folder.display()));
    }
    let mut course = course::read(None)?;
    // The grader's own crates are no part of a course, and Cargo would miss them.
    let mut manifest = manifest::parse("Cargo.toml", &source::decode(&course["Cargo.toml"]))?;
    if let Some(members) = manifest["workspace"]["members"].as_array_mut() {
        let is_there = |member: &str| {
            member.ends_with('*') || course.contains_key(&format!("{member}/Cargo.toml"))
        };
        members.retain(|member| member.as_str().is_some_and(is_there));
    }
    course.insert("Cargo.toml".to_owned(), manifest.to_string().into_bytes());
    files::write_all(folder, &course).map_err(|cause| refusal!("{cause:#}"))?;
    eprintln!(
        "Wrote the course to {0}. Use it from that folder, or with --course {0}.",
        folder.display()
    );
    Ok(Outcome::Done)
}
