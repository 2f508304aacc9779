//! Keeping one assignment's compile error from costing another its marks.

use std::collections::BTreeSet;
use std::path::Path;

use engine::harmless;

use super::layout::Workspace;
use super::log::Log;
use crate::files::{Files, is_within};
use crate::starter::{Assignment, Starter};

/// The parts of a build that belong to other assignments: their crates, and in a shared crate their
/// task files and the folders that hold only such tasks.
pub struct Territory<'a> {
    starter: &'a Files,
    own_tasks: &'a [String],
    parts: BTreeSet<String>,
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
        Territory { starter: &starter.files, own_tasks, parts }
    }

    /// What is to be the starter's next, now that `tried` has failed with `log`. That is as little
    /// as will do, since one assignment may use a function that the student wrote for another:
    /// first the files with errors, and then everything.
    pub fn next_stand_ins(
        &self,
        so_far: &BTreeSet<String>,
        log: &Log,
        tried: &Files,
    ) -> Option<BTreeSet<String>> {
        let is_foreign = |path: &&str| self.parts.iter().any(|part| is_within(path, part));
        let is_own = |path: &str| self.own_tasks.iter().any(|own| own == path);
        if so_far.is_empty() && log.blamed().any(is_own) && !log.blamed().any(|p| is_foreign(&p)) {
            return None;
        }
        let differs = |path: &str| self.starter.get(path) != tried.get(path);
        let faulty = log.blamed().filter(is_foreign).filter(|path| differs(path));
        let faulty =
            faulty.filter(|path| self.starter.contains_key(*path) && !so_far.contains(*path));
        let faulty: BTreeSet<String> = faulty.map(str::to_owned).collect();
        if !faulty.is_empty() {
            return Some(so_far | &faulty);
        }
        // A manifest is always rewritten, so it says nothing.
        let paths = self.starter.keys().chain(tried.keys()).map(String::as_str);
        let mut changed = paths.filter(|path| !path.ends_with("/Cargo.toml")).filter(is_foreign);
        let may_help = log.blamed().next().is_none() || changed.any(differs);
        (may_help && !self.parts.is_subset(so_far)).then(|| self.parts.clone())
    }
}

/// Tells the student what stood in.
pub fn warning(assignment: &Assignment, stand_ins: &BTreeSet<String>) -> String {
    let parts: Vec<&str> = stand_ins.iter().map(String::as_str).collect();
    format!(
        "{} was built with the starter's version of {}, which is another assignment's, since yours \
         does not compile",
        assignment.name,
        harmless::line(parts.join(" and ").as_bytes())
    )
}
