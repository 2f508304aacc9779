//! The results folder, in which a batch must never overwrite anything but its own earlier output.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use anyhow::Result;

use super::ledger::{self, Ledger};
use crate::batch::grading::Store;
use crate::batch::matching::Class;
use crate::batch::names;
use crate::batch::settings::{self, Settings};
use crate::exit::refusal;
use crate::files;

/// What every batch has written at the top of its folder, besides `results/`.
const OUTPUTS: [&str; 6] =
    ["grades.csv", "gradebook.csv", "index.html", "reports", "similarity", "logs"];

/// What only one with a `batch.toml` has.
const NEWER_OUTPUTS: [&str; 5] =
    [ledger::FILE, "gradebook-2.csv", "feedback.zip", "changes.txt", "answers"];

/// Fails if writing the results would overwrite something that is not a batch's.
pub fn check_free(settings: &Settings, store: &Store) -> Result<()> {
    let real = |path: &Path| path.canonicalize().ok();
    let (folder, is_remembered) = (&settings.folder, settings.remembered.is_some());
    for name in OUTPUTS.iter().chain(&NEWER_OUTPUTS) {
        let Some(target) = real(&folder.join(name)) else { continue };
        let is_ours = is_remembered || OUTPUTS.contains(name) && store.folder().exists();
        // The marker fills in a sheet there, and nothing in that folder is ever replaced.
        let mut given =
            settings.options.files().filter(|_| *name != "answers").chain([&*settings.download]);
        if !is_ours || given.any(|path| real(path).is_some_and(|path| path.starts_with(&target))) {
            let target = folder.join(name);
            return Err(refusal!(
                "the batch would overwrite {}; move it, or name another --out",
                target.display()
            ));
        }
    }
    if real(folder).is_some() && real(folder) == real(&settings.download) {
        return Err(refusal!("--out is the folder of the submissions; name another"));
    }
    Ok(())
}

/// Fails if this call would take the place of another assignment's results.
pub fn check_assignments(
    settings: &Settings,
    earlier: &Ledger,
    assignments: &[&str],
) -> Result<()> {
    let is_dropped = |name: &&String| !assignments.contains(&name.as_str());
    let dropped: Vec<&String> = earlier.assignments.iter().filter(is_dropped).collect();
    // Who edits the file means it.
    let named = settings.remembered.as_ref().map(|options| &options.assignments);
    let is_edited = named.is_some_and(|it| !it.is_empty() && *it == settings.options.assignments);
    if dropped.is_empty() || is_edited || earlier.students.values().all(|it| it.last.is_none()) {
        return Ok(());
    }
    Err(refusal!(
        "{} has the grades of {}; give each assignment an --out of its own",
        settings.folder.display(),
        names::listed(&dropped)
    ))
}

/// Fails if this call would take the place of another class's results, or lose a part of the grades.
pub fn check_class(settings: &Settings, earlier: &Ledger, class: &Class) -> Result<()> {
    let (folder, options) = (settings.folder.display(), &settings.options);
    let scored = || earlier.students.iter().filter(|(_, entry)| entry.last.is_some());
    let students = class.roster.students.ids().filter(|id| class.shares[*id].claim.is_some());
    let students = students.map(|id| &class.roster.students[id]);
    let (mut ids, mut names) = (HashSet::new(), HashMap::new());
    for student in students {
        ids.extend([names::key(&student.name, student.id.as_deref()), student.handle.clone()]);
        names.insert(&student.name, student.id.is_some());
    }
    // Moodle numbers the same students anew for each assignment, so a name counts only without a number.
    let is_present = |identity: &String, name: &String| {
        let had_id = *identity != names::key(name, None);
        ids.contains(identity) || names.get(name).is_some_and(|has_id| !has_id || !had_id)
    };
    let gone = scored().filter(|(identity, entry)| !is_present(identity, &entry.name)).count();
    if !settings.has_same_download() && 2 * gone > scored().count() {
        return Err(refusal!(
            "{folder} has the grades of {gone} students who are not in {}; give it an --out of its own",
            settings.download.display()
        ));
    }
    let lacks = |option: &&str| match *option {
        "marks" => options.marks.is_none(),
        "late-penalty" => options.late_penalty.is_none(),
        "teams" => options.teams.is_none(),
        _ => false,
    };
    match earlier.options_used.iter().copied().find(lacks).filter(|_| settings.remembered.is_none())
    {
        Some(option) => Err(refusal!(
            "the grades in {folder} were made with --{option}. Give all their options once more, and \
             {} will remember them; or delete grades.csv to do without",
            settings::FILE
        )),
        None => Ok(()),
    }
}

/// Puts a file in place whole, unless it is there already.
pub fn put(path: &Path, content: &[u8]) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == content) {
        Ok(())
    } else {
        files::replace(path, content)
    }
}

/// The same, or takes it away.
pub fn put_or_remove(path: &Path, content: Option<&[u8]>) -> Result<()> {
    match content {
        Some(content) => put(path, content),
        None if path.exists() => Ok(fs::remove_file(path)?),
        None => Ok(()),
    }
}

/// Removes the halves of files that a killed run left.
pub fn sweep(folder: &Path) -> Result<()> {
    let is_ours = |entry: &walkdir::DirEntry| {
        entry.depth() != 1
            || !entry.file_type().is_dir()
            || ["reports", "results", "answers"].iter().any(|it| entry.file_name() == *it)
    };
    for entry in walkdir::WalkDir::new(folder).into_iter().filter_entry(is_ours).flatten() {
        let is_draft = crate::pattern::pattern!(r"^\.tmp\w{6}$")
            .is_match(&entry.file_name().to_string_lossy());
        if is_draft && entry.file_type().is_file() {
            fs::remove_file(entry.path())?;
        }
    }
    Ok(())
}
