//! The course: its suites, its reference, and what the starter is made from.

mod blank_crate;
pub mod edits;
pub mod parts;
mod pool;

use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::suite::{Context, Expectations, Known, Suite};
use source::Source;

use self::edits::EditedTool;
use crate::exit::refusal;
use crate::files::{self, Files};
use crate::manifest;

const BUILT_IN: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/course.rs"));

/// A course whose suites are valid.
pub struct Course {
    /// Its top folder, unless it is the one built into the binary.
    pub root: Option<PathBuf>,
    /// Its [`parts::PARTS`].
    pub files: Files,
    /// The assignments, in order, without the groups that they drop.
    pub suites: Vec<Suite>,
    /// The staff tools that must be built from its reference, by name.
    pub edited_tools: BTreeMap<String, EditedTool>,
}

impl Course {
    /// The course in `folder`, else the one at or above the current folder, else the built-in one.
    pub fn open(folder: Option<&Path>, expectations: Expectations) -> Result<Course> {
        let root = locate(folder)?;
        let files = read(root.as_deref()).map_err(|cause| refusal!("{cause:#}"))?;
        let edited_tools = if root.is_some() { edits::tools(&files)? } else { BTreeMap::new() };
        let mut course = Course { root, files, suites: Vec::new(), edited_tools };
        course.suites = course.parse_suites(expectations)?;
        course.suites.iter_mut().for_each(Suite::remove_dropped);
        for suite in &course.suites {
            if !course.files.contains_key(&format!("reference/{}/Cargo.toml", suite.crate_name)) {
                blank_crate::add(suite, &mut course.files);
            }
        }
        Ok(course)
    }

    /// The same course with every stage. The reference and the mistakes are written for that one.
    pub fn with_every_stage(&self) -> Result<Course> {
        let mut suites = self.suites.clone();
        for suite in suites.iter_mut().filter(|suite| suite.dropped().next().is_some()) {
            let file = format!("{}.toml", suite.name);
            let text = self.text(&format!("assignments/{file}"))?;
            *suite = self.parse(&suite.name, (&file, text.as_bytes()), Expectations::Required)?;
            suite.stages.clear();
        }
        let (root, edited_tools) = (self.root.clone(), self.edited_tools.clone());
        Ok(Course { root, files: self.files.clone(), suites, edited_tools })
    }

    /// The files that go with a suite's own tool at `path`, by their paths from its folder: all in
    /// that folder, unless it is `assignments/` itself.
    pub fn files_of_tool<'c>(
        &'c self,
        path: &'c str,
    ) -> impl Iterator<Item = (&'c str, &'c Vec<u8>)> {
        let folder = path.rsplit_once('/').map(|(folder, _)| format!("assignments/{folder}"));
        let beside = files::below(&self.files, folder.as_deref().unwrap_or("assignments"));
        beside.filter(move |(name, _)| folder.is_some() || *name == path)
    }

    /// The names of the crates in `reference/`.
    pub fn crates(&self) -> Vec<&str> {
        let manifests = files::below(&self.files, "reference");
        let folders = manifests.filter_map(|(path, _)| path.strip_suffix("/Cargo.toml"));
        folders.filter(|folder| !folder.contains('/')).collect()
    }

    /// The files of each crate in `reference/`.
    pub fn reference(&self) -> BTreeMap<String, Files> {
        self.crates_in(&self.files, "reference/")
    }

    /// The files of each of its crates that stand in `files` under `prefix`.
    pub fn crates_in(&self, files: &Files, prefix: &str) -> BTreeMap<String, Files> {
        let files_of = |name: &str| {
            let below = files::below(files, &format!("{prefix}{name}"));
            (
                name.to_owned(),
                below.map(|(path, content)| (path.to_owned(), content.clone())).collect(),
            )
        };
        self.crates().into_iter().map(files_of).collect()
    }

    /// The executables of each crate in `reference/`.
    pub fn executables(&self) -> Result<BTreeMap<String, Vec<String>>> {
        let of_crate = |name: &str| {
            let path = format!("reference/{name}/Cargo.toml");
            Ok((
                name.to_owned(),
                manifest::executables(&manifest::parse(&path, &self.text(&path)?)?),
            ))
        };
        self.crates().into_iter().map(of_crate).collect()
    }

    /// The text of one of its files.
    pub fn text(&self, path: &str) -> Result<String> {
        let bytes = self.files.get(path).ok_or_else(|| refusal!("the course has no {path}"))?;
        Ok(source::decode(bytes))
    }

    /// The suites called `names`, or all of them if there are no names.
    pub fn select(&self, names: &[String]) -> Result<Vec<&Suite>> {
        let known: Vec<&str> = self.suites.iter().map(|suite| suite.name.as_str()).collect();
        if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
            return Err(refusal!(
                "there is no assignment `{name}`; there are: {}",
                known.join(", ")
            ));
        }
        Ok(self.suites.iter().filter(|s| names.is_empty() || names.contains(&s.name)).collect())
    }

    /// Reads a file of `assignments/` as a suite of the assignment `name`.
    fn parse(
        &self,
        name: &str,
        (file, bytes): (&str, &[u8]),
        expectations: Expectations,
    ) -> Result<Suite> {
        let read = |path: &str| self.files.get(&format!("assignments/{path}")).cloned();
        let tools: Vec<&str> = staff::TOOLS.iter().map(|tool| tool.name).collect();
        let generators: Vec<&str> = staff::GENERATORS.iter().map(|g| g.name).collect();
        let known =
            Known { staff_tools: &tools, generators: &generators, crates: &self.executables()? };
        let context = Context { read: &read, known: Some(known), expectations };
        let source =
            Source::new(self.folder().join(file).display().to_string(), source::decode(bytes));
        Suite::parse(name, &source, &context).map_err(|text| refusal!("{text}"))
    }

    fn folder(&self) -> PathBuf {
        self.root.clone().unwrap_or_default().join("assignments")
    }

    fn parse_suites(&self, expectations: Expectations) -> Result<Vec<Suite>> {
        let (folder, mut suites) = (self.folder(), Vec::new());
        for (file, bytes) in files::below(&self.files, "assignments") {
            let Some(name) = Suite::name_of(file) else { continue };
            let suite = self.parse(name, (file, bytes), expectations)?;
            if suite.public_only {
                let name = folder.join(file).display().to_string();
                return Err(refusal!(
                    "{name} is the students' copy; name the course with --course"
                ));
            }
            suites.push(suite);
        }
        Suite::sort(&mut suites);
        if suites.is_empty() {
            return Err(refusal!("{} has no suite; add a NAME.toml", folder.display()));
        }
        Ok(suites)
    }
}

/// The edited tools of the course that [`Course::open`] would find. This is quick, since it reads no
/// suite.
pub fn edited_tools(folder: Option<&Path>) -> Result<BTreeMap<String, EditedTool>> {
    let Some(root) = locate(folder)? else { return Ok(BTreeMap::new()) };
    edits::tools(&read_parts(Some(&root), &["reference"]).map_err(|cause| refusal!("{cause:#}"))?)
}

/// The top folder of the course, unless it is the built-in one.
fn locate(folder: Option<&Path>) -> Result<Option<PathBuf>> {
    match folder {
        Some(folder) if folder.join("assignments").is_dir() => Ok(Some(folder.to_owned())),
        Some(folder) => {
            Err(refusal!("{} is not a course: it has no assignments/ folder", folder.display()))
        }
        None => Ok(env::current_dir().ok().and_then(|here| find_from(&here))),
    }
}

/// A copy of the starter has suites too, but they are not the course's.
fn find_from(here: &Path) -> Option<PathBuf> {
    let is_course = |folder: &&Path| {
        let files = folder.join("assignments").read_dir().into_iter().flatten().flatten();
        let mut names = files.filter_map(|file| file.file_name().into_string().ok());
        names.any(|name| Suite::name_of(&name).is_some()) && !folder.join("kit/engine").exists()
    };
    here.ancestors().find(is_course).map(Path::to_owned)
}

/// The built-in course, and the kit.
pub fn built_in() -> Files {
    BUILT_IN.iter().map(|(path, content)| (path.to_string(), content.to_vec())).collect()
}

/// A part that the folder lacks is the built-in one, so a course can be just `assignments/`.
/// Only a folder with its own reference has its own manifest and lock file.
pub fn read(root: Option<&Path>) -> Result<Files> {
    read_parts(root, &parts::PARTS)
}

fn read_parts(root: Option<&Path>, wanted: &[&str]) -> Result<Files> {
    let mut course = Files::new();
    for &part in wanted {
        let is_own = |root: &&Path| {
            let stands_alone = ["assignments", "mistakes"].contains(&part);
            root.join(part).exists() && (stands_alone || root.join("reference").exists())
        };
        if let Some(root) = root.filter(is_own) {
            for path in parts::files_under(root, part)? {
                let content = files::read(&root.join(&path))?;
                course.insert(path, content);
            }
        } else {
            let built_in = BUILT_IN.iter().filter(|(path, _)| Path::new(path).starts_with(part));
            course.extend(built_in.map(|(path, content)| (path.to_string(), content.to_vec())));
        }
    }
    Ok(course)
}
