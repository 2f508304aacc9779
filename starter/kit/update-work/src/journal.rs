//! Changing the workspace so that the process may be killed at any moment.
//!
//! The copies and the new files are first written to a folder of their own, and then each is moved
//! to its place in one step. So what is still in that folder tells the next run which files have
//! which base. That run plans afresh, and keeps whatever was edited in between.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use submission::starter::BACKUPS;

use crate::earlier;
use crate::incoming::Incoming;
use crate::plan::{CONFLICT, Plan};
use crate::record::{RECORD, Record};
use crate::workspace::Workspace;

/// One change on disk.
pub enum Step {
    /// Writes a file that nothing reads until a later step has moved it.
    Write(PathBuf, Vec<u8>),
    /// Moves a file or a folder. A file takes the permissions of the one that it replaces.
    Move(PathBuf, PathBuf),
    /// Removes a file, and the folders that this leaves empty.
    Remove(PathBuf),
    /// Removes a folder with all that is in it.
    Clear(PathBuf),
}

impl Step {
    /// Makes the change.
    pub fn take(&self) -> Result<()> {
        let (Step::Write(path, _) | Step::Move(_, path) | Step::Remove(path) | Step::Clear(path)) =
            self;
        self.try_take().with_context(|| format!("cannot change {}", path.display()))
    }

    fn try_take(&self) -> io::Result<()> {
        let unless_gone = |removed: io::Result<()>| match removed {
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(()),
            removed => removed,
        };
        match self {
            Step::Write(path, content) => {
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                let mut file = File::create(path)?;
                file.write_all(content)?;
                file.sync_data()
            }
            Step::Move(from, to) => {
                to.parent().map_or(Ok(()), fs::create_dir_all)?;
                if let Ok(old) = to.metadata() {
                    // Not every file system has permissions.
                    let _ = fs::set_permissions(from, old.permissions());
                }
                fs::rename(from, to)
            }
            Step::Remove(path) => {
                unless_gone(fs::remove_file(path))?;
                // Cargo takes any folder in kit/ for a crate.
                let _ = path.ancestors().skip(1).try_for_each(|it| unless_gone(fs::remove_dir(it)));
                Ok(())
            }
            Step::Clear(folder) => unless_gone(fs::remove_dir_all(folder)),
        }
    }
}

/// The path of `part` in the folder of the update that is under way.
fn staged(part: &str) -> String {
    format!("{BACKUPS}/unfinished/{part}")
}

/// Keeps a second update out. The file that is locked also keeps the copies out of git.
pub fn lock(workspace: &Workspace) -> Result<File> {
    let open = || {
        fs::create_dir_all(workspace.path(BACKUPS))?;
        File::options()
            .create(true)
            .append(true)
            .read(true)
            .open(workspace.path(BACKUPS).join(".gitignore"))
    };
    let mut file = open().context("cannot write in your workspace; make it writable")?;
    // Not every file system has locks.
    if let Err(TryLockError::WouldBlock) = file.try_lock() {
        bail!("another update of this workspace is running; wait for it to end");
    }
    if file.metadata()?.len() == 0 {
        file.write_all(b"*\n").context("cannot write in your workspace; free some space")?;
    }
    Ok(file)
}

/// What the files of the workspace stem from, also if an update was stopped half way.
pub fn base(workspace: &Workspace, incoming: &Incoming) -> Result<Record> {
    let read = |path: &str| anyhow::Ok(workspace.read(path)?.and_then(|it| Record::unpack(&it)));
    let mut base = match read(RECORD)? {
        Some(record) => record,
        None => earlier::record(workspace, &incoming.files)?,
    };
    if let Some(next) = read(&staged("record"))? {
        let is_due = |path: &str| workspace.has(&staged(&format!("new/{path}")));
        let is_done = |path: &str| !is_due(path) && !is_due(&format!("{path}{CONFLICT}"));
        base.files.extend(next.files.into_iter().filter(|(path, _)| is_done(path)));
    }
    Ok(base)
}

/// The steps that carry out `plan`. Its report learns where the copies go.
pub fn steps(workspace: &Workspace, base: &Record, plan: &mut Plan) -> Result<Vec<Step>> {
    let at = |part: &str| workspace.path(&staged(part));
    let mut steps = Vec::new();
    // The base is on record before anything goes from which it was worked out.
    if workspace.read(RECORD)?.and_then(|it| Record::unpack(&it)).as_ref() != Some(base) {
        steps.push(Step::Write(at("base"), base.pack()?));
        steps.push(Step::Move(at("base"), workspace.path(RECORD)));
    }
    steps.extend([Step::Remove(at("record")), Step::Clear(at(""))]);
    if plan.changes.is_empty() && plan.record == *base {
        return Ok(steps);
    }
    let mut copies = plan.attempts.clone();
    if !plan.backup.is_empty() {
        plan.report.backup =
            (1..).map(|it| format!("{BACKUPS}/{it}")).find(|it| !workspace.has(it));
        copies.extend(plan.report.backup.clone().map(|folder| (folder, plan.backup.clone())));
    }
    for (folder, files) in copies {
        steps.extend(
            files.into_iter().map(|(path, it)| Step::Write(at(&format!("copy/{path}")), it)),
        );
        steps.push(Step::Move(at("copy"), workspace.path(&folder)));
    }
    let mut changes = Vec::new();
    for (path, content) in &plan.changes {
        let draft = at(&format!("new/{path}"));
        match content {
            Some(content) => {
                steps.push(Step::Write(draft.clone(), content.clone()));
                changes.push(Step::Move(draft, workspace.path(path)));
            }
            // The file before it in this order must have the staff's change first.
            None if path.ends_with(CONFLICT) => changes.push(Step::Remove(workspace.path(path))),
            None => changes.insert(0, Step::Remove(workspace.path(path))),
        }
    }
    // Half a record does not unpack, so from here on all new files are known to be complete.
    steps.push(Step::Write(at("record"), plan.record.pack()?));
    steps.extend(changes);
    steps.extend([Step::Move(at("record"), workspace.path(RECORD)), Step::Clear(at(""))]);
    Ok(steps)
}
