//! Laying a student's crates over the starter.

use std::collections::BTreeSet;

use engine::harmless;
use toml::Table;

use super::manifest::Fitter;
use super::parsers;
use crate::files::{self, Files, is_within};
use crate::intake::Submission;
use crate::manifests;
use crate::starter::{Assignment, KIT, Starter};

/// How paths start that only the student's own machine has, as they stand in code.
const LOCAL_PATHS: [&str; 5] = ["\"/tmp/", "\"/home/", "\"/Users/", "\"C:\\", "\"C:/"];

/// What Cargo is run on.
#[derive(Clone, PartialEq, Eq)]
pub struct Workspace {
    /// The executable to build.
    pub tool: String,
    /// The folders of its crate, and of those that this depends on.
    pub crates: BTreeSet<String>,
    /// Every file.
    pub files: Files,
}

impl Workspace {
    /// Whether the compiler may read the file at `path`. The kit's crates depend on each other.
    pub fn compiles(&self, path: &str) -> bool {
        let is_kit = |path: &str| is_within(path, KIT);
        self.crates.iter().any(|place| is_within(path, place) || is_kit(place) && is_kit(path))
    }
}

/// Where a build departs from the submission.
#[derive(Default)]
pub struct Choices {
    /// The files and folders that are the starter's.
    pub stand_ins: BTreeSet<String>,
    /// Whether the features that the student asks of dependencies are left out.
    pub only_the_courses_features: bool,
}

pub struct Layout {
    pub workspace: Workspace,
    pub warnings: Vec<String>,
    /// Whether a dependency has features that the course does not give it.
    pub has_own_features: bool,
}

impl Layout {
    /// The starter, with the crate of `assignment` and those that it depends on taken from
    /// `submission`. The others stay the starter's, so that a fault in one cannot cost the points
    /// of another.
    pub fn new(
        starter: &Starter,
        submission: &Submission,
        assignment: &Assignment,
        choices: &Choices,
    ) -> Layout {
        let mut fitter =
            Fitter::new(starter, submission, assignment, choices.only_the_courses_features);
        let (mut waiting, mut crates) = (vec![assignment.crate_name.clone()], BTreeSet::new());
        let mut own = Files::new();
        while let Some(place) = waiting.pop() {
            if !crates.insert(place.clone()) || is_within(&place, KIT) {
                continue;
            }
            let mut crate_files = crate_at(&place, starter, submission, &choices.stand_ins);
            let mut manifest = fitter.manifest_of(&place, &crate_files);
            if choices.stand_ins.iter().any(|part| is_within(part, &place)) {
                add_given_dependencies(&mut manifest, starter.manifest(&place));
            }
            parsers::fit(starter, &place, &mut crate_files, &mut manifest);
            waiting.extend(fitter.fit(&place, &mut manifest, &crate_files));
            let manifest = toml::to_string(&manifest).unwrap_or_default();
            crate_files.insert("Cargo.toml".to_owned(), manifest.into_bytes());
            own.extend(
                crate_files.into_iter().map(|(path, bytes)| (files::join(&place, &path), bytes)),
            );
        }
        let mut warnings = fitter.warnings;
        warnings.extend(local_path(&own, &starter.files));
        warnings.extend(crates.iter().filter_map(|place| {
            let (doubt, name) = (submission.doubts.get(place)?, &assignment.name);
            Some(format!("{name} was built with the starter's {place}, since {doubt}"))
        }));
        add_lower_case_twins(&mut own);
        let is_given = |path: &&String| {
            is_within(path, KIT) || !crates.iter().any(|place| is_within(path, place))
        };
        let given = starter.files.iter().filter(|(path, _)| is_given(path));
        own.extend(given.map(|(path, content)| (path.clone(), content.clone())));
        let workspace = Workspace { tool: assignment.tool.clone(), crates, files: own };
        Layout { workspace, warnings, has_own_features: fitter.has_own_features }
    }
}

/// The student's version of a crate but for the `stand_ins`, or else the starter's.
fn crate_at(
    place: &str,
    starter: &Starter,
    submission: &Submission,
    stand_ins: &BTreeSet<String>,
) -> Files {
    let own = submission.crates.get(place);
    let is_given = |path: &str| {
        own.is_none() || stand_ins.iter().any(|part| is_within(&files::join(place, path), part))
    };
    let given = files::below(&starter.files, place).filter(|(path, _)| is_given(path));
    let own = own.into_iter().flatten().map(|(path, content)| (path.as_str(), content));
    // A folder that is called Cargo.toml would be in the manifest's way.
    let own = own.filter(|(path, _)| !is_given(path) && !path.starts_with("Cargo.toml/"));
    let mut all: Files =
        own.chain(given).map(|(path, bytes)| (path.to_owned(), bytes.clone())).collect();
    // A `mod` elsewhere may name a file that the starter lacks.
    let added = stand_ins.iter().filter(|path| path.ends_with(".rs"));
    for path in added.filter_map(|path| path.strip_prefix(place)?.strip_prefix('/')) {
        all.entry(path.to_owned()).or_default();
    }
    all.retain(|path, content| !is_nested_workspace(path, content));
    all
}

/// A file that stands in is today's, and may use a crate that the manifest of an earlier starter lacks.
fn add_given_dependencies(manifest: &mut Table, mut given: Table) -> Option<()> {
    let own = manifests::table_in(manifest, "dependencies")?;
    for (name, entry) in given.remove("dependencies")?.as_table()? {
        own.entry(name).or_insert(entry.clone());
    }
    Some(())
}

/// Cargo would take it for the workspace of an own crate that lies below it.
fn is_nested_workspace(path: &str, content: &[u8]) -> bool {
    path.ends_with("/Cargo.toml")
        && manifests::parse(content).is_none_or(|manifest| manifest.contains_key("workspace"))
}

/// On macOS and Windows, `mod compile;` finds `Compile.rs`.
fn add_lower_case_twins(own: &mut Files) {
    let has_capital = |path: &&String| path.ends_with(".rs") && path.contains(char::is_uppercase);
    for path in own.keys().filter(has_capital).cloned().collect::<Vec<_>>() {
        let Some((place, source)) = path.split_once("/src/") else { continue };
        let lower = format!("{place}/src/{}", source.to_ascii_lowercase());
        if !own.keys().any(|other| is_within(other, &lower) || is_within(&lower, other)) {
            own.insert(lower, own[&path].clone());
        }
    }
}

/// Such a path works at home, so only a warning can tell the student in time.
fn local_path(own: &Files, starter: &Files) -> Option<String> {
    let is_source = |path: &str| path.ends_with(".rs") && path.contains("/src/");
    let mut changed =
        own.iter().filter(|(p, content)| is_source(p) && starter.get(*p) != Some(content));
    changed.find_map(|(path, content)| {
        let names_one = |line: &str| {
            let code = line.split("//").next().unwrap_or_default();
            code.contains('"') && LOCAL_PATHS.iter().any(|start| code.contains(start))
        };
        let line = 1 + String::from_utf8_lossy(content).lines().position(names_one)?;
        Some(format!(
            "{}:{line} names a file on your machine, and in the grader a program can use only the \
             folder that it starts in",
            harmless::short_line(path.as_bytes())
        ))
    })
}
