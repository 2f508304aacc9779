//! The new starter, as it bears on one workspace.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result, bail};
use engine::suite::Suite;
use submission::files::{self, Files, is_code, is_within};
use submission::starter::{KIT, OWN_CASES, PACKED, SOLVED, Starter};

use crate::record::{self, RECORD, Record};
use crate::workspace::{self, Workspace};
use crate::{merge, text};

const GET_IT_AGAIN: &str = "unpack the new starter afresh, and run this command in that folder";

pub struct Incoming {
    /// Its files as they are on disk, since the staff may have added to what the grader wrote.
    pub files: Files,
    pub id: u32,
    /// Its `kit/original.bin`.
    pub original: Starter,
    pub solved: BTreeSet<String>,
    /// Whether it has every assignment that the workspace has.
    pub is_complete: bool,
}

impl Incoming {
    pub fn read(root: &Path) -> Result<Incoming> {
        let mut files = workspace::read_tree(root, |name| {
            let is_setting = [".cargo", ".github", ".gitignore", ".gitattributes"].contains(&name);
            (is_setting || !name.starts_with('.')) && !name.ends_with('~') && name != OWN_CASES
        })?;
        let damaged =
            |path: &str| format!("this starter's {path} is missing or damaged; {GET_IT_AGAIN}");
        let record = files.remove(RECORD).and_then(|packed| Record::unpack(&packed));
        let record = record.with_context(|| damaged(RECORD))?;
        let original = files.get(PACKED).and_then(|packed| Starter::unpack(packed));
        let original = original.with_context(|| damaged(PACKED))?;
        // What is lost on the way would pass for something that the staff has dropped.
        let is_vital = |path: &&String| is_code(path) || path.ends_with(".toml");
        if let Some(path) = record.files.keys().filter(is_vital).find(|it| !files.contains_key(*it))
        {
            bail!(damaged(path));
        }
        let solved = record::solved_in(&files);
        let open = original.assignments.iter().filter(|it| !solved.contains(&it.name));
        let is_begun = |path: &String| tasks_in(files.get(path)) < tasks_in(record.files.get(path));
        if record.starters.len() > 1 || open.flat_map(|it| &it.task_files).any(is_begun) {
            bail!("the folder that this command runs in is a workspace in use; {GET_IT_AGAIN}");
        }
        Ok(Incoming { id: record::id(&files), files, original, solved, is_complete: true })
    }

    /// An assignment that is open in this starter although the workspace has its solution, if the
    /// starter brings no assignment or solution that is new.
    pub fn outdated_assignment(&self, base: &Record) -> Option<&String> {
        let mut names = self.original.assignments.iter().map(|it| &it.name);
        let is_known = |name| base.files.contains_key(&format!("assignments/{name}.toml"));
        let has_news = !self.solved.is_subset(&base.solved) || !names.clone().all(is_known);
        names.find(|it| !has_news && base.solved.contains(*it) && !self.solved.contains(*it))
    }

    /// Adds the assignments and the solutions that the workspace has and this starter lacks. No
    /// starter takes those back.
    pub fn widen(&mut self, workspace: &Workspace, base: &Record) -> Result<()> {
        let Some(old) = workspace.original()? else { return self.check_suites(workspace) };
        let mut kept = Files::new();
        for assignment in &old.assignments {
            if base.solved.contains(&assignment.name) && self.solved.insert(assignment.name.clone())
            {
                let solution = |path: &String| Some((path.clone(), base.files.get(path)?.clone()));
                kept.extend(assignment.task_files.iter().filter_map(solution));
            }
        }
        kept.retain(|path, _| self.files.contains_key(path));
        self.files.extend(kept.clone());
        if self.solved != record::solved_in(&self.files) {
            let names: String = self.solved.iter().flat_map(|name| [name, "\n"]).collect();
            self.files.insert(SOLVED.to_owned(), names.into_bytes());
        }
        let lacking =
            old.assignments.iter().filter(|it| self.original.assignment(&it.name).is_none());
        let lacking: Vec<_> = lacking.cloned().collect();
        self.is_complete = lacking.is_empty();
        if !self.is_complete {
            self.original.assignments.splice(..0, lacking);
            self.add_crates_of(&old);
        } else if kept.is_empty() {
            return Ok(());
        }
        self.original.files.extend(kept);
        self.files.insert(PACKED.to_owned(), self.original.pack()?);
        Ok(())
    }

    /// Whether a file that was handed out, and that this starter lacks, is meant to go.
    pub fn drops(&self, path: &str) -> bool {
        let mut crates = self.files.keys().filter_map(|path| path.strip_suffix("Cargo.toml"));
        let is_of_its_crate = |folder: &str| !folder.is_empty() && path.starts_with(folder);
        self.is_complete || !path.ends_with(".md") && crates.any(is_of_its_crate)
    }

    fn add_crates_of(&mut self, old: &Starter) {
        let own = &mut self.original.files;
        for name in old.members() {
            if !own.contains_key(&files::join(name, "Cargo.toml")) {
                let of_crate = old.files.iter().filter(|(path, _)| is_within(path, name));
                own.extend(of_crate.map(|(path, content)| (path.clone(), content.clone())));
            }
        }
        let both = |path: &str| old.files.get(path).zip(own.get(path));
        let manifest = both("Cargo.toml")
            .and_then(|(old, new)| merge::manifest::of_workspace(old, old, new, &|_| true));
        let lock = both("Cargo.lock").map(|(old, new)| merge::manifest::lock(old, new));
        own.extend(manifest.map(|(text, _)| ("Cargo.toml".to_owned(), text.into_bytes())));
        own.extend(lock.map(|content| ("Cargo.lock".to_owned(), content)));
    }

    /// Without the workspace's `kit/original.bin`, the new kit can test only this starter's tools.
    fn check_suites(&mut self, workspace: &Workspace) -> Result<()> {
        for (path, content) in files::below(&workspace.read_all("assignments")?, "assignments") {
            let Some((name, suite)) = Suite::name_of(path).zip(text::document(content)) else {
                continue;
            };
            let Some(tool) = suite.get("tool").and_then(|tool| tool.as_str()) else { continue };
            if self.original.assignments.iter().all(|assignment| assignment.tool != tool) {
                bail!(
                    "your workspace has the assignment `{name}`, which this starter lacks, and its \
                     {KIT}/ is too old to go on testing that; ask the staff for a starter with \
                     `{name}` too, or move assignments/{path} away if you are done with it"
                );
            }
            self.is_complete &= self.original.assignment(name).is_some();
        }
        Ok(())
    }
}

/// How many tasks are still to be written in a file.
pub fn tasks_in(content: Option<&Vec<u8>>) -> usize {
    content.map_or(0, |content| String::from_utf8_lossy(content).matches("todo!(").count())
}
