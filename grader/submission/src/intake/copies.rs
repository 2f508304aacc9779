//! Choosing among several copies of a crate. Students keep backups, under any name.

use anyhow::Result;
use engine::harmless;

use super::crates::{self, MAX_CRATE_BYTES};
use super::listing::Listing;
use crate::files::{self, is_code, is_within};
use crate::manifests;

/// The one of `folders` that is meant as the crate `name`, or else what to tell the student.
pub fn choose(
    listing: &mut Listing,
    name: &str,
    folders: &[String],
) -> Result<Result<String, String>> {
    let mut left: Vec<&str> = folders.iter().map(String::as_str).collect();
    if left.len() > 1 {
        narrow(listing, name, &mut left);
    }
    let Some((&first, others)) = left.split_first() else { return Ok(Err(String::new())) };
    for &other in others {
        if code_of(listing, first)? != code_of(listing, other)? {
            let [first, other] = [first, other].map(|path| harmless::line(path.as_bytes()));
            return Ok(Err(format!(
                "there are two different copies of the crate {name}, in {first}/ and {other}/; \
                 remove the one that is not to be graded"
            )));
        }
    }
    for ignored in folders.iter().filter(|folder| !left.contains(&folder.as_str())) {
        let kind =
            format!("a copy of the crate {name} was ignored, as it is not the workspace's own");
        listing.warn(&kind, &format!("{ignored}/"));
    }
    Ok(Ok(first.to_owned()))
}

/// Keeps the copies that Cargo would build. A folder's name alone settles nothing: `pfx-final/`
/// is as likely to be meant as `pfx/`.
fn narrow(listing: &Listing, name: &str, copies: &mut Vec<&str>) {
    let mut prefer = |is_better: &dyn Fn(&str, &[&str]) -> bool| {
        let better: Vec<&str> = copies.iter().copied().filter(|c| is_better(c, copies)).collect();
        if !better.is_empty() {
            *copies = better;
        }
    };
    prefer(&|copy, _| workspace_with(listing, copy).is_some());
    // A backup of a whole workspace may lie within the workspace.
    prefer(&|copy, all| {
        let own = workspace_with(listing, copy);
        let mut roots = all.iter().filter_map(|other| workspace_with(listing, other));
        own.is_some_and(|own| roots.all(|root| is_within(root, own)))
    });
    // Cargo lets only one member of a workspace have the name.
    prefer(&|copy, all| {
        let own = workspace_with(listing, copy);
        own.is_some()
            && all.iter().all(|other| workspace_with(listing, other) == own)
            && listing.manifest(copy).is_some_and(|m| manifests::package_name(&m) == Some(name))
    });
    prefer(&|copy, all| {
        listing.manifest(copy).is_some() && all.iter().all(|other| is_within(other, copy))
    });
    // Sources without a manifest, beside a crate that has one, are not what Cargo builds.
    prefer(&|copy, _| listing.files.contains_key(&files::join(copy, "Cargo.toml")));
}

/// The folder of the workspace that lists `folder` as a member.
fn workspace_with<'f>(listing: &Listing, folder: &'f str) -> Option<&'f str> {
    let (root, manifest) = listing.workspace_above(folder)?;
    let lists = |key| {
        let patterns = manifests::strings(manifests::at(&manifest, &["workspace", key]));
        patterns.filter_map(|pattern| files::follow(root, pattern)).any(|p| matches(&p, folder))
    };
    (root == folder || lists("members") && !lists("exclude")).then_some(root)
}

/// A part of `pattern` may have one `*`.
fn matches(pattern: &str, folder: &str) -> bool {
    let fits = |(pattern, part): (&str, &str)| match pattern.split_once('*') {
        Some((start, end)) => part.starts_with(start) && part.ends_with(end),
        None => pattern.eq_ignore_ascii_case(part),
    };
    let (patterns, parts) = (pattern.split('/'), folder.split('/'));
    patterns.clone().count() == parts.clone().count() && patterns.zip(parts).all(fits)
}

fn code_of(listing: &mut Listing, folder: &str) -> Result<files::Files> {
    let mut code = crates::read(listing, folder, &[], &mut { MAX_CRATE_BYTES })?;
    code.retain(|path, _| is_code(path) || path == "Cargo.toml");
    Ok(code)
}
