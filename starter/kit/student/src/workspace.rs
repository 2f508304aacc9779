//! The student's copy of the starter: its suites, and the files that are handed in.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};
use engine::practice::{self, Practice};
use engine::suite::{self, Case, Expectations, Group, Suite};
use source::Source;
use submission::intake::{Listing, Submission, form, is_cache, is_junk};
use submission::starter::{PACKED, Starter};
use walkdir::DirEntry;

/// The top folder. Cargo names this crate's folder at run time too, which stays right when the
/// copy is moved.
pub fn root() -> PathBuf {
    let this_crate = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&this_crate).ancestors().nth(2).unwrap_or(Path::new(".")).to_owned()
}

/// The suites in `assignments/`, in order. A slip in one is an error only if it `is_needed`.
pub fn suites(is_needed: impl Fn(&str) -> bool) -> Result<Vec<Suite>> {
    let folder = root().join("assignments");
    let entries =
        fs::read_dir(&folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let files: Vec<String> =
        entries.flatten().filter_map(|entry| entry.file_name().into_string().ok()).collect();
    let suites = files.iter().filter_map(|file| Suite::name_of(file)).filter_map(|name| {
        Some(Suite::load(&folder, name)).filter(|suite| suite.is_ok() || is_needed(name))
    });
    let mut suites = suites.collect::<Result<Vec<_>, _>>().map_err(anyhow::Error::msg)?;
    Suite::sort(&mut suites);
    Ok(suites)
}

/// A suite with its practice programs.
pub struct Exercise {
    /// The public cases.
    pub suite: Suite,
    /// The practice programs.
    pub practice: Practice,
}

impl Exercise {
    /// Reads the practice for `suite`.
    pub fn of(suite: Suite) -> Result<Exercise> {
        Ok(Exercise { practice: practice(&suite.name)?, suite })
    }

    /// The tasks, and then the groups of practice programs.
    pub fn groups(&self) -> impl Iterator<Item = &Group> {
        self.suite.groups.iter().chain(self.practice.parts.iter().map(|(_, group)| group))
    }

    /// The cases of all of those.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.groups().flat_map(|group| &group.cases)
    }
}

/// The practice for the assignment `name`. It is empty if the starter has none.
pub fn practice(name: &str) -> Result<Practice> {
    let path = format!("assignments/{}/{name}", practice::FOLDER);
    let read = |file: &str| fs::read(root().join("assignments").join(file)).ok();
    let file = |extension: &str| fs::read(root().join(format!("{path}.{extension}"))).ok();
    let Some((pool, answers)) = file("toml").zip(file("json")) else {
        return Ok(Practice::default());
    };
    let context =
        suite::Context { read: &read, known: None, expectations: Expectations::MayBeMissing };
    let source = Source::new(format!("{path}.toml"), source::decode(&pool));
    let pool = Suite::parse(name, &source, &context).map_err(anyhow::Error::msg)?;
    let answers = serde_json::from_slice(&answers)
        .with_context(|| format!("{path}.json is damaged; copy it from the starter"))?;
    let mistakes = file("mistakes.json").map(|json| serde_json::from_slice(&json)).transpose();
    let mistakes = mistakes
        .with_context(|| format!("{path}.mistakes.json is damaged; copy it from the starter"))?;
    Ok(Practice { mistakes: mistakes.unwrap_or_default(), ..Practice::new(&pool, answers) })
}

/// The starter as it was handed out.
pub fn original() -> Result<Starter> {
    let packed = fs::read(root().join(PACKED)).ok();
    let mut starter = (packed.and_then(|packed| Starter::unpack(&packed)))
        .with_context(|| format!("{PACKED} is missing or damaged; copy it from the starter"))?;
    let (root, mut listing) = (root(), Listing::new(Path::new("")));
    let is_needed = |entry: &DirEntry| belongs(entry) && entry.file_name() != "assignments";
    listing.add_folder(&root, is_needed)?;
    let members: Vec<String> = starter.members().map(str::to_owned).collect();
    for (path, file) in listing.files {
        let top = path.split('/').next().unwrap_or_default();
        if Starter::is_machinery(&path) && (top == "kit" || members.iter().any(|m| m == top)) {
            starter.files.insert(path, submission::files::read(&file)?);
        }
    }
    Ok(starter)
}

/// The work in `listing`, as the grader finds it.
pub fn submission(listing: &mut Listing, starter: &Starter) -> Result<Submission> {
    Submission::find(listing, starter)?.context("no crate of the course is left in this folder")
}

/// The files that `cargo pack` hands in.
pub fn listing() -> Result<Listing<'static>> {
    let mut listing = Listing::new(Path::new(""));
    listing.add_folder(&root(), belongs)?;
    Ok(listing)
}

/// Build output, earlier archives and the hidden files of other programs stay out. Among sources,
/// any file may be one that the code includes.
pub fn belongs(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let is_of_a_tool = name == "target" && entry.path().with_file_name("Cargo.toml").exists()
        || is_cache(entry)
        || is_junk(&name);
    let is_source = entry.path().iter().rev().take(entry.depth()).any(|part| part == "src");
    let is_generated = [".tar.gz", ".tgz", ".zip", "~"].iter().any(|end| name.ends_with(end))
        || name.ends_with(".byte") && !is_source
        || name == form::RECORD;
    let is_hidden = name.starts_with('.') && name != ".cargo" && name != ".gitignore";
    entry.depth() == 0 || !(is_of_a_tool || is_generated || is_hidden)
}
