//! Taking in the staff's solution in the place of the student's attempt.

use std::collections::BTreeSet;

use anyhow::Result;
use submission::files::{self, Files, is_code, is_within};
use submission::starter::{ATTEMPTS, Assignment};

use crate::incoming::{Incoming, tasks_in};
use crate::record::{Record, is_machinery};
use crate::text::is_same;
use crate::workspace::Workspace;

/// What the assignments that are newly solved mean for a workspace.
#[derive(Default)]
pub struct Solutions {
    /// The files that become the starter's, or go, whatever the student has made of them.
    pub imposed: BTreeSet<String>,
    /// Each folder to make, with the crate as the student had it.
    pub attempts: Vec<(String, Files)>,
    /// What the student is told.
    pub news: Vec<String>,
}

impl Solutions {
    pub fn find(workspace: &Workspace, base: &Record, incoming: &Incoming) -> Result<Solutions> {
        let mut found = Solutions::default();
        let is_new = |it: &&Assignment| {
            incoming.solved.contains(&it.name) && !base.solved.contains(&it.name)
        };
        for assignment in incoming.original.assignments.iter().filter(is_new) {
            let own = workspace.read_all(&assignment.crate_name)?;
            let imposed = imposed_by(assignment, &own, incoming);
            let is_edited = |(path, content): &(&String, &Vec<u8>)| {
                let mut given =
                    [&base.files, &incoming.files].into_iter().flat_map(|it| it.get(*path));
                is_source(path, assignment) && !given.any(|given| is_same(content, given))
            };
            let edited: Vec<&String> = own.iter().filter(is_edited).map(|(path, _)| path).collect();
            let mut news = format!("{} is now the staff's solution.", assignment.name);
            if edited.iter().any(|path| imposed.contains(*path)) {
                let folder = found.keep_attempt(workspace, assignment, &own, &edited)?;
                news += &format!(" Your own attempt is in {folder}/.");
            }
            let is_task = |path: &String| {
                incoming.original.assignments.iter().any(|it| it.task_files.contains(path))
            };
            for path in edited.iter().filter(|path| !imposed.contains(**path) && !is_task(path)) {
                news += &format!(
                    "\n  Your edits to {path} stay, since an open assignment may need them."
                );
            }
            found.news.push(news);
            found.imposed.extend(imposed);
        }
        Ok(found)
    }

    /// Gives the folder that has the `edited` files. An update that was stopped may have made it.
    fn keep_attempt(
        &mut self,
        workspace: &Workspace,
        assignment: &Assignment,
        own: &Files,
        edited: &[&String],
    ) -> Result<String> {
        let name = &assignment.crate_name;
        let mut folder = format!("{ATTEMPTS}/{}", assignment.name);
        for number in 2.. {
            if !workspace.has(&folder) {
                let whole = files::below(own, name).map(|(path, it)| (path.to_owned(), it.clone()));
                self.attempts.push((folder.clone(), whole.collect()));
                break;
            }
            let kept = workspace.read_all(&folder)?;
            if edited
                .iter()
                .all(|path| kept.get(&path.replacen(name, &folder, 1)) == own.get(*path))
            {
                break;
            }
            folder = format!("{ATTEMPTS}/{}-{number}", assignment.name);
        }
        Ok(folder)
    }
}

/// The solution is sure to work only with the given code around it, so a crate in which nothing is
/// left to write becomes the starter's. In any other, only the files of this assignment alone do.
fn imposed_by(assignment: &Assignment, own: &Files, incoming: &Incoming) -> BTreeSet<String> {
    let open =
        incoming.original.assignments.iter().filter(|it| !incoming.solved.contains(&it.name));
    let open: Vec<&String> = open.flat_map(|it| &it.task_files).collect();
    let has_tasks = |path: &String| open.contains(&path) || tasks_in(incoming.files.get(path)) > 0;
    let sources = incoming.files.keys().chain(own.keys()).filter(|it| is_source(it, assignment));
    match sources.clone().any(has_tasks) {
        true => assignment.task_files.iter().filter(|path| !has_tasks(path)).cloned().collect(),
        false => sources.cloned().collect(),
    }
}

fn is_source(path: &str, Assignment { crate_name, .. }: &Assignment) -> bool {
    let is_in = |part| is_within(path, &files::join(crate_name, part));
    !is_machinery(path)
        && (is_in("src") && is_code(path) || is_in("build.rs") || is_in("Cargo.toml"))
}
