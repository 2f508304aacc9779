//! The starter as it was handed out: the workspace over which a submission is laid.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use toml::Table;

use crate::files::{self, Files};
use crate::{manifests, packed};

/// Where a copy of the starter keeps [`Starter::pack`].
pub const PACKED: &str = "kit/original.bin";

/// The names of the assignments whose solution a starter holds, one on each line.
pub const SOLVED: &str = "kit/solved.txt";

/// The folder of a student's own cases.
pub const OWN_CASES: &str = "my-cases";

/// The folder of a student's own work on the assignments whose solution they have taken in.
pub const ATTEMPTS: &str = "my-attempts";

/// The folder of the files as they were before each update.
pub const BACKUPS: &str = "before-update";

/// The folder of the crates that `cargo test` and `cargo pack` are made of.
pub const KIT: &str = "kit";

/// The folder of a crate's given parsers.
pub const GENERATED: &str = "generated";

/// The names in the file [`SOLVED`].
pub fn solved_in(list: &[u8]) -> BTreeSet<String> {
    source::decode(list).split_whitespace().map(str::to_owned).collect()
}

/// The starter's code, and what belongs to which assignment.
#[derive(Clone, Serialize, Deserialize)]
pub struct Starter {
    /// The workspace's manifest and lock file, and its crates.
    #[serde(skip)]
    pub files: Files,
    /// The assignments, in order.
    pub assignments: Vec<Assignment>,
    /// The build script of a crate that runs lalrpop.
    pub lalrpop_script: String,
    /// The grammars of earlier starters, with their parsers and build scripts. Only the grader has them.
    #[serde(skip)]
    pub earlier_parsers: Files,
}

/// What there is to build for an assignment.
#[derive(Clone, Serialize, Deserialize)]
pub struct Assignment {
    /// Its name.
    pub name: String,
    /// The crate that students write.
    pub crate_name: String,
    /// The executable.
    pub tool: String,
    /// The files with its tasks, by their paths in the workspace.
    pub task_files: Vec<String>,
}

impl Starter {
    /// The assignment called `name`.
    pub fn assignment(&self, name: &str) -> Option<&Assignment> {
        self.assignments.iter().find(|assignment| assignment.name == name)
    }

    /// The folders of its crates.
    pub fn members(&self) -> impl Iterator<Item = &str> {
        self.files.keys().filter_map(|path| path.strip_suffix("/Cargo.toml"))
    }

    /// The crates that a submission may hold its own version of, each with its executables.
    pub(crate) fn course_crates(&self) -> BTreeMap<&str, Vec<String>> {
        let with_executables = |name| {
            let manifest = self.manifest(name);
            (name, manifests::executables(&manifest).into_iter().map(str::to_owned).collect())
        };
        self.members().filter(|folder| !folder.contains('/')).map(with_executables).collect()
    }

    /// The manifest in `folder`.
    pub(crate) fn manifest(&self, folder: &str) -> Table {
        let content = self.files.get(&files::join(folder, "Cargo.toml"));
        content.and_then(|content| manifests::parse(content)).unwrap_or_default()
    }

    /// Whether a packed starter leaves out `path`. Nobody edits such a file, so it is taken from
    /// the student's copy.
    pub fn is_machinery(path: &str) -> bool {
        files::is_within(path, KIT) || path.split('/').nth(1) == Some(GENERATED)
    }

    /// As one compressed file, which no search and replace or change of line ends reaches.
    pub fn pack(&self) -> serde_json::Result<Vec<u8>> {
        packed::pack(self, self.files.iter().filter(|(path, _)| !Starter::is_machinery(path)))
    }

    /// The inverse of [`Starter::pack`], or `None` if the file is damaged.
    pub fn unpack(packed: &[u8]) -> Option<Starter> {
        packed::unpack(packed).map(|(starter, files)| Starter { files, ..starter })
    }
}
