//! The parts of an assignment, in each of which a faulty rule is looked for.

use std::collections::BTreeMap;

use serde::Deserialize;

/// A machine, a compiler or another piece of work with rules of its own.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    /// Its name. A group of this name is about it, and so is one that goes on with `-`.
    pub name: String,
    /// Other such names of groups.
    #[serde(default)]
    pub groups: Vec<String>,
    /// The staff's reader that tells which rules an input uses.
    pub language: String,
    /// Where a student finds its code and its rules.
    pub place: String,
    /// The parts whose faults make this one fail too.
    #[serde(default)]
    pub needs: Vec<String>,
    /// The part that stands in for the course's tool at home.
    pub runs_on: Option<String>,
    /// What stands between the bars in a state of its trace.
    #[serde(default)]
    pub fields: Vec<String>,
    /// For a rule, the others whose faults may show only through it.
    #[serde(default)]
    pub exposes: BTreeMap<String, Vec<String>>,
}

impl Part {
    /// Whether the cases of `group` are about this part.
    pub fn has(&self, group: &str) -> bool {
        let rests = self.groups.iter().chain([&self.name]).filter_map(|it| group.strip_prefix(it));
        rests.into_iter().any(|rest| rest.is_empty() || rest.starts_with('-'))
    }
}
