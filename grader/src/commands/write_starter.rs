//! `grader starter`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use engine::suite::Expectations;

use crate::course::{Course, parts};
use crate::exit::{Outcome, refusal};
use crate::files::{self, Files};
use crate::starter;

#[derive(clap::Args)]
pub struct Options {
    /// An empty folder, or the course's own starter/
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Hand out only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// Hand out this assignment with the reference's solution in its tasks (repeatable)
    #[arg(long, value_name = "NAME")]
    solved: Vec<String>,
}

pub fn main(course: Option<&Path>, options: &Options) -> Result<Outcome> {
    let Options { folder, assignments, solved } = options;
    let course = Course::open(course, Expectations::Required)?;
    let named = if assignments.is_empty() { Vec::new() } else { [&**assignments, solved].concat() };
    let suites = course.select(&named)?;
    let solved = if solved.is_empty() { Vec::new() } else { course.select(solved)? };
    let wanted = starter::generate(&course, &suites, &solved)?;
    if let Some(leak) = starter::leaks::find(&course, &solved, &wanted)?.first() {
        return Err(refusal!("the starter would give something away: {leak}; remove it"));
    }
    let present = read(folder).map_err(|cause| refusal!("{cause:#}"))?;
    // Any other folder with files in it may be somebody's work.
    let own = course.root.as_ref().and_then(|root| root.join("starter").canonicalize().ok());
    let is_own = own.is_some() && own == folder.canonicalize().ok();
    if !is_own && present.iter().any(|(path, content)| wanted.get(path) != Some(content)) {
        return Err(refusal!("{} has other files in it; name an empty folder", folder.display()));
    }
    for path in present.keys().filter(|path| !wanted.contains_key(*path)) {
        eprintln!(
            "warning: {path} is no part of the starter; remove it, or move it to grader/starter-files"
        );
    }
    for suite in suites {
        let faults = starter::handouts::faults(&course, suite)?;
        faults.iter().for_each(|fault| eprintln!("warning: {fault}"));
    }
    files::write_all(folder, &wanted)?;
    eprintln!("Wrote {} files to {}", wanted.len(), folder.display());
    Ok(Outcome::Done)
}

/// The files in a starter's folder, if there is one.
pub fn read(folder: &Path) -> Result<Files> {
    if !folder.exists() {
        return Ok(Files::new());
    }
    let paths = parts::files_under(folder, "")
        .with_context(|| format!("cannot read the folder {}", folder.display()))?;
    paths.into_iter().map(|path| Ok((path.clone(), files::read(&folder.join(path))?))).collect()
}
