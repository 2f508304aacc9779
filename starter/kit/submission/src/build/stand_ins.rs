//! Keeping one assignment's compile error from costing another its marks.

use std::collections::BTreeSet;
use std::path::Path;

use engine::harmless;

use super::layout::Workspace;
use super::log::Log;
use crate::files::{Files, is_within};
use crate::starter::{Assignment, KIT, Starter};

/// The parts of a build that belong to other assignments: their crates, and in a shared crate their
/// task files and the folders that hold only such tasks. There, a file that the student added may
/// be another's too. It is, if the build succeeds without it.
pub struct Territory<'a> {
    starter: &'a Files,
    own_tasks: &'a [String],
    /// The folder of the sources of the graded assignment's crate.
    sources: String,
    /// Those of the crates that serve it, and have no tasks.
    libraries: Vec<String>,
    parts: BTreeSet<String>,
    is_shared: bool,
}

impl<'a> Territory<'a> {
    pub fn of_others(starter: &'a Starter, graded: &'a Assignment, built: &Workspace) -> Self {
        let own_tasks = &graded.task_files;
        let mut parts = BTreeSet::new();
        for other in starter.assignments.iter().filter(|a| built.crates.contains(&a.crate_name)) {
            if other.crate_name != graded.crate_name {
                parts.insert(other.crate_name.clone());
                continue;
            }
            for file in &other.task_files {
                let is_foreign = |part: &&str| !own_tasks.iter().any(|own| is_within(own, part));
                let above = Path::new(file).ancestors().filter_map(Path::to_str);
                let within_sources = above.take_while(|part| part.split('/').count() > 2);
                parts.extend(within_sources.filter(is_foreign).last().map(str::to_owned));
            }
        }
        let is_shared = parts.iter().any(|part| is_within(part, &graded.crate_name));
        let sources = format!("{}/src", graded.crate_name);
        let has_tasks = |name: &str| starter.assignments.iter().any(|it| it.crate_name == name);
        let libraries = built.crates.iter().filter(|it| !has_tasks(it) && !is_within(it, KIT));
        let libraries = libraries.map(|name| format!("{name}/src")).collect();
        Territory { starter: &starter.files, own_tasks, sources, libraries, parts, is_shared }
    }

    /// What is to be the starter's next, now that `tried` has failed with `log`. That is as little
    /// as will do, since one assignment may use a function that the student wrote for another:
    /// first the files with errors, and then everything. If the starter's own files then have errors,
    /// the libraries and the given code around them are of an earlier starter, and are replaced too.
    pub fn next_stand_ins(
        &self,
        so_far: &BTreeSet<String>,
        log: &Log,
        tried: &Files,
    ) -> Option<BTreeSet<String>> {
        let is_added = |path: &str| !self.starter.contains_key(path) && tried.contains_key(path);
        let is_foreign = |path: &&str| self.has(path) || self.is_shared && is_added(path);
        let is_own = |path: &str| self.own_tasks.iter().any(|own| own == path);
        if so_far.is_empty() && log.blamed().any(is_own) && !log.blamed().any(|p| is_foreign(&p)) {
            return None;
        }
        let differs = |path: &str| self.starter.get(path) != tried.get(path);
        let is_new = |path: &&str| !so_far.iter().any(|part| is_within(path, part));
        let faulty = log.blamed().filter(is_foreign).filter(is_new).filter(|path| differs(path));
        let faulty: BTreeSet<String> = faulty.map(str::to_owned).collect();
        if !faulty.is_empty() {
            return Some(so_far | &faulty);
        }
        // A manifest is always rewritten, so it says nothing.
        let paths = self.starter.keys().chain(tried.keys()).map(String::as_str);
        let mut changed = paths.filter(|path| !path.ends_with("/Cargo.toml")).filter(is_foreign);
        let may_help = log.blamed().next().is_none() || changed.any(differs);
        if may_help && !self.parts.is_subset(so_far) {
            let outside = so_far.iter().filter(|path| !self.has(path));
            return Some(outside.chain(&self.parts).cloned().collect());
        }
        let is_here = |path: &str| is_within(path, &self.sources);
        let fails_here = log.blamed().any(|path| is_here(path) && !is_new(&path));
        let fails_elsewhere = log.blamed().any(|path| !is_here(path) && self.has(path));
        let is_library = |path: &str| self.libraries.iter().any(|it| is_within(path, it));
        let around = self.starter.keys().filter(|it| is_library(it) || fails_here && is_here(it));
        let outdated: BTreeSet<String> =
            around.filter(|it| !is_own(it) && differs(it)).cloned().collect();
        let may_help = (fails_here || fails_elsewhere) && !outdated.is_subset(so_far);
        may_help.then(|| so_far | &outdated)
    }

    fn has(&self, path: &str) -> bool {
        self.parts.iter().any(|part| is_within(path, part))
    }
}

/// Tells the student what stood in.
pub fn warning(starter: &Files, assignment: &Assignment, stand_ins: &BTreeSet<String>) -> String {
    let describe = |part: &String| match starter.keys().any(|path| is_within(path, part)) {
        true => format!("the starter's version of {part}"),
        false => format!("an empty {part}"),
    };
    let parts: Vec<String> = stand_ins.iter().map(describe).collect();
    format!(
        "{} was built with {}, since your work on another assignment does not compile",
        assignment.name,
        harmless::line(parts.join(" and ").as_bytes())
    )
}
