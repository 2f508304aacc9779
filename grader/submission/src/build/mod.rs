//! Build: from a student's crates to an executable, or to the reason why there is none.

mod layout;
mod log;
mod manifest;
mod parsers;
mod stand_ins;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::Result;
pub use layout::Workspace;
pub use log::{Log, OUTSIDE_THE_CRATES};

use crate::files::Files;
use crate::intake::Submission;
use crate::starter::{Assignment, Starter};
use layout::{Choices, Layout};
use stand_ins::Territory;

/// How Cargo is called, at home and in the grader. The checks are those of any debug build. The
/// speed is that of a release build: see the starter's `Cargo.toml`.
pub const CARGO_BUILD: [&str; 8] = [
    "build",
    "--color=never",
    "--message-format=json",
    "--config=profile.dev.opt-level=3",
    "--config=profile.dev.debug=false",
    "--config=profile.dev.debug-assertions=true",
    "--config=profile.dev.overflow-checks=true",
    "--config=profile.dev.panic='unwind'",
];

/// The variables that Cargo gets. `GRADED` turns off what only the reference has.
pub const CARGO_VARIABLES: [(&str, &str); 1] = [("GRADED", "1")];

/// What came of one run of Cargo.
#[derive(Clone)]
pub struct Attempt {
    /// The executable, unless the build failed.
    pub tool: Option<PathBuf>,
    /// What Cargo said.
    pub log: Log,
    /// The lock file as Cargo left it.
    pub lock: Vec<u8>,
}

/// What came of building the tool of an assignment.
#[derive(Clone)]
pub struct Built {
    /// The tool, or what to tell the student.
    pub tool: Result<PathBuf, String>,
    /// Where the build departs from what the student wrote.
    pub warnings: Vec<String>,
    /// What Cargo said.
    pub log: Log,
}

/// Runs Cargo on a workspace, to build its tool.
pub type Compile<'a> = &'a mut dyn FnMut(&Workspace) -> Result<Attempt>;

/// The workspace that holds `assignment` as `submission` has it.
pub fn workspace(starter: &Starter, submission: &Submission, assignment: &Assignment) -> Workspace {
    Layout::new(starter, submission, assignment, &Choices::default()).workspace
}

/// Builds the tool of `assignment`. If the fault for a failure may lie in another assignment's
/// files, it tries again with the starter's version of those.
pub fn build(
    starter: &Starter,
    submission: &Submission,
    assignment: &Assignment,
    compile: Compile,
) -> Result<Built> {
    submission.check_doubt(&assignment.crate_name)?;
    let lay = |choices: &Choices| Layout::new(starter, submission, assignment, choices);
    let mut choices = Choices::default();
    let mut layout = lay(&choices);
    let mut first = compile(&layout.workspace)?;
    if layout.has_own_features && needs_other_packages(&first, &starter.files) {
        choices.only_the_courses_features = true;
        layout = lay(&choices);
        first = compile(&layout.workspace)?;
    }
    if first.tool.is_none() {
        let territory = Territory::of_others(starter, assignment, &layout.workspace);
        let (mut tried, mut last) = (layout.workspace.files.clone(), first.clone());
        while let Some(stand_ins) = territory.next_stand_ins(&choices.stand_ins, &last.log, &tried)
        {
            choices.stand_ins = stand_ins;
            let Layout { workspace, mut warnings, .. } = lay(&choices);
            (last, tried) = (compile(&workspace)?, workspace.files);
            if let Some(tool) = last.tool {
                warnings.push(stand_ins::warning(&starter.files, assignment, &choices.stand_ins));
                return Ok(Built { tool: Ok(tool), warnings, log: last.log });
            }
        }
        // The starter's version stood in for such a crate, and the student's may have built.
        layout.workspace.crates.iter().try_for_each(|name| submission.check_doubt(name))?;
    }
    let tool = first.tool.ok_or_else(|| first.log.explain(assignment));
    Ok(Built { tool, warnings: layout.warnings, log: first.log })
}

/// A feature can bring in packages that the course lacks. Without a network Cargo then gives up
/// before it compiles anything, and with one it adds them to the lock file.
fn needs_other_packages(attempt: &Attempt, starter: &Files) -> bool {
    let checksums = |lock: &[u8]| -> BTreeSet<String> {
        let lock = String::from_utf8_lossy(lock);
        lock.lines().filter(|line| line.starts_with("checksum")).map(str::to_owned).collect()
    };
    let offered = checksums(starter.get("Cargo.lock").map_or(&[], Vec::as_slice));
    attempt.tool.is_none() && attempt.log.blamed().next().is_none()
        || !checksums(&attempt.lock).is_subset(&offered)
}
