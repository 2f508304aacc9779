//! Filling an entry of the cache: first the dependencies' sources, and then each tool of the starter
//! as a submission needs it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use submission::build::{self, Log};
use submission::starter::Assignment;

use super::Builder;
use super::cache::{Entry, Index};
use super::cargo::DEPENDENCY_LIMITS;
use super::site::Site;
use super::snapshot::Snapshot;
use crate::files;
use crate::intake::Submission;

/// Builds the starter's tools for `assignments` into the entry in `folder`, of which `index` tells
/// what it has so far. Only a new entry needs the network.
pub fn extend(
    builder: &Builder,
    folder: &Path,
    index: Option<Index>,
    assignments: &[&Assignment],
) -> Result<Index> {
    let index = index.map_or_else(|| start(builder, folder), Ok)?;
    let mut entry = Entry::unlocked(folder, index);
    let starter = builder.starter;
    let checksum = |(path, content): (&String, &Vec<u8>)| (path.clone(), crc32fast::hash(content));
    let sources: BTreeMap<String, u32> = starter.files.iter().map(checksum).collect();
    let mut outdated: Vec<&str> = Vec::new();
    if sources != entry.index.sources {
        outdated.extend(starter.members());
        (entry.index.sources, entry.index.tools) = (sources, BTreeSet::new());
    }
    let site = Site::claim(&entry.index.temporary, builder.scratch)?;
    if !entry.copy_target(site.path(), &outdated)? {
        drop(site);
        return extend(builder, folder, None, assignments);
    }
    for assignment in assignments {
        if !entry.index.tools.insert(assignment.tool.clone()) {
            continue;
        }
        site.write(&build::workspace(starter, &Submission::default(), assignment), &entry)?;
        let cargo = builder.cargo(&entry, DEPENDENCY_LIMITS, None);
        match cargo.build(site.path(), &assignment.tool)? {
            // It must never pass for a student's.
            (_, Some(executable)) => fs::remove_file(executable)?,
            (_, None) if !entry.vendor_is_intact() => {
                return extend(builder, folder, None, assignments);
            }
            (log, None) => {
                // After a slip in the course's code, the dependencies need not be built again.
                if log.blamed().any(|path| starter.files.contains_key(path)) {
                    entry.index.tools.remove(&assignment.tool);
                    entry.store_target(site.path())?;
                    entry.index.write(folder)?;
                }
                return Err(broken_starter(&log, assignment));
            }
        }
    }
    entry.store_target(site.path())?;
    Ok(entry.index)
}

/// Clears `folder`, and puts the dependencies' sources in it.
fn start(builder: &Builder, folder: &Path) -> Result<Index> {
    if folder.exists() {
        fs::remove_dir_all(folder)
            .with_context(|| format!("cannot clear {}; remove it", folder.display()))?;
    }
    let (workspace, vendor) = (tempfile::tempdir_in(builder.scratch)?, folder.join("vendor"));
    files::write_all(workspace.path(), &builder.starter.files)?;
    fs::create_dir_all(&vendor).context("cannot write the build cache")?;
    let vendoring = ["vendor", "--respect-source-config", &vendor.to_string_lossy()];
    builder.toolchain.cargo_with_registry(workspace.path(), &vendoring)?;
    Ok(Index {
        sources: BTreeMap::new(),
        lock: fs::read_to_string(workspace.path().join("Cargo.lock"))?,
        tools: BTreeSet::new(),
        temporary: env::temp_dir().canonicalize()?,
        target: Snapshot::default(),
        vendor: Snapshot::take(&vendor)?,
    })
}

/// The compiler's errors on the starter.
#[derive(Debug, thiserror::Error)]
#[error("the course's own starter does not build on this machine:\n{0}")]
pub struct BrokenStarter(String);

pub fn broken_starter(log: &Log, assignment: &Assignment) -> anyhow::Error {
    BrokenStarter(log.explain(assignment)).into()
}
