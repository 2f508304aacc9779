//! Taking a newer starter into a student's workspace.
//!
//! Each file has three versions: the `base` that was last handed out, the student's `own`, and the
//! `new` one. All is decided in memory, and then done in [`Step`]s, of which any may be the last.

pub mod earlier;
mod incoming;
mod journal;
mod merge;
mod plan;
pub mod record;
mod report;
mod solutions;
mod text;
mod workspace;

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, bail};
pub use journal::Step;
pub use report::{Conflict, Report};

use incoming::Incoming;
use plan::Plan;
use workspace::Workspace;

/// An update that is decided on, and not yet begun.
pub struct Update {
    /// What there is to do, in order.
    pub steps: Vec<Step>,
    report: Report,
    _lock: File,
}

impl Update {
    /// Plans to take the `starter` into the `workspace`. One that seems older than the workspace is
    /// refused, unless it is wanted `again`.
    pub fn prepare(starter: &Path, workspace: &Path, again: bool) -> Result<Update> {
        let workspace = Workspace::open(workspace, starter)?;
        let mut incoming = Incoming::read(starter)?;
        let lock = journal::lock(&workspace)?;
        let base = journal::base(&workspace, &incoming)?;
        if !again && base.has_left_behind(incoming.id) {
            bail!(
                "your workspace has had this starter, and another since, so nothing was changed; \
                 use the newest, or add --again if this is the one that the staff wants you to have"
            );
        }
        if let Some(name) = incoming.outdated_assignment(&base).filter(|_| !again) {
            bail!(
                "this starter lacks the solution of {name}, which your workspace has, so it seems to \
                 be older and nothing was changed; you need only the newest, so add --again if this \
                 is that one"
            );
        }
        incoming.widen(&workspace, &base)?;
        let mut plan = Plan::new(&workspace, &base, &incoming)?;
        if !incoming.is_complete && !plan.changes.is_empty() {
            let note = "this starter lacks some of your assignments, which stay as they are; if it is \
                        older than your last, take in the newest once more, with --again";
            plan.report.notes.push(note.to_owned());
        }
        if starter.canonicalize().is_ok_and(|starter| starter.starts_with(&workspace.root)) {
            let note =
                "the new starter lies within your workspace; delete it, or it is handed in too";
            plan.report.notes.push(note.to_owned());
        }
        let steps = journal::steps(&workspace, &base, &mut plan)?;
        Ok(Update { steps, report: plan.report, _lock: lock })
    }

    /// Takes the steps.
    pub fn finish(self) -> Result<Report> {
        self.steps.iter().try_for_each(Step::take).context(
            "the update stopped, and nothing is lost; remove the cause, and run the command again",
        )?;
        Ok(self.report)
    }
}
