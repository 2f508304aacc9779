//! `answers/`: the written answers in one place, with a sheet for their marks.
//!
//! The marker works in this folder, so nothing of theirs in it is replaced or removed.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use maud::html;

use super::folder::put;
use crate::batch::matching::{Surveyor, Work};
use crate::batch::names;
use crate::batch::platform::download::{children, name_of};
use crate::batch::policy::Row;
use crate::batch::sheet::{self, Evidence, inert};
use crate::files::{self, Files};
use crate::intake;
use crate::pattern::pattern;
use crate::report::html::page;

const HEADER: [&str; 5] = ["id", "student", "answers", "mark", "comment"];

/// The top of a starter has these, besides its crates.
const GIVEN_FOLDERS: [&str; 2] = ["kit", "assignments"];

const MAX_BYTES: u64 = 64 << 20;

pub fn write(folder: &Path, rows: &[Row], surveyor: &Surveyor) -> Result<()> {
    let mut teams: BTreeMap<&str, (&Work, Vec<&Row>)> = BTreeMap::new();
    for (row, claim) in rows.iter().filter_map(|row| Some((row, row.claim?))) {
        teams.entry(claim.work.key()).or_insert((claim.work, Vec::new())).1.push(row);
    }
    let (mut sheet, mut index) = (vec![HEADER.map(String::from).to_vec()], Vec::new());
    for (key, (work, rows)) in teams {
        engine::interrupt::check()?;
        let documents = documents(work, surveyor)?;
        // Other answers get another folder, and those that were read and annotated stay.
        let sum = crc32fast::hash(&documents.values().flatten().copied().collect::<Vec<u8>>());
        let own =
            if documents.is_empty() { String::new() } else { format!("{key}-{:04x}", sum >> 16) };
        for (name, content) in
            documents.iter().filter(|(name, _)| !folder.join(&own).join(name).exists())
        {
            files::replace(&folder.join(&own).join(name), content)?;
        }
        for Row { student, .. } in &rows {
            let id = Some(&student.handle).filter(|it| **it != student.name).map(|it| inert(it));
            sheet.push(vec![
                id.unwrap_or_default(),
                inert(&student.name),
                own.clone(),
                String::new(),
                String::new(),
            ]);
        }
        index.push(html! { tr {
            td { (rows.iter().map(|row| &*row.student.name).collect::<Vec<_>>().join(", ")) }
            td {
                @if documents.is_empty() { small { "no answers were found" } }
                @for name in documents.keys() { a href={ (own) "/" (name) } { (name) } br; }
            }
        } });
    }
    let body =
        html! { header { h1 { "Written answers" } } table { @for line in index { (line) } } };
    put(&folder.join("index.html"), page("Written answers", body).as_bytes())?;
    let path = folder.join("marks.csv");
    if is_untouched(&path) { put(&path, &sheet::write(sheet, b',')?) } else { Ok(()) }
}

fn is_untouched(path: &Path) -> bool {
    let is_blank = |row: &sheet::Row| (3..row.cells.len()).all(|at| row.cell(at).is_empty());
    let table = sheet::read(path, &Evidence::new([].into_iter(), &[]));
    !path.exists()
        || table.is_ok_and(|it| {
            it.rows
                .split_first()
                .is_some_and(|(top, rows)| top.cells == HEADER && rows.iter().all(is_blank))
        })
}

/// The documents in the work that the starter did not give, and those uploaded beside it.
fn documents(work: &Work, surveyor: &Surveyor) -> Result<Files> {
    let mut found: Vec<(String, Vec<u8>)> = Vec::new();
    if let (Ok(path), Ok(_)) = (&work.chosen.path, &work.parts) {
        let own = |all: &BTreeMap<String, PathBuf>| {
            let documents = all.iter().filter_map(|(path, file)| Some((path, read(path, file)?)));
            let own = documents.filter(|(path, content)| is_own(path, content, work, surveyor));
            Ok(own
                .map(|(path, content)| {
                    (path.rsplit('/').next().unwrap_or(path).to_owned(), content)
                })
                .collect())
        };
        found = intake::read_with(path, surveyor.starter, surveyor.scratch, own)?.1;
    }
    for entry in work
        .upload
        .entries
        .iter()
        .filter(|it| work.chosen.path.as_ref() != Ok(it) || work.parts.is_err())
    {
        let beside = if entry.is_dir() { children(entry)? } else { vec![entry.clone()] };
        found.extend(
            beside.iter().filter_map(|file| Some((name_of(file), read(&name_of(file), file)?))),
        );
    }
    let mut documents = Files::new();
    for (name, content) in found {
        let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
        // A student's page would run its scripts in the marker's browser.
        let extension = extension.to_lowercase().replace("html", "html.txt");
        let stem =
            Some(names::key(stem, None)).filter(|it| !it.is_empty()).unwrap_or("answers".into());
        let mut free = (1..).map(|n| {
            if n == 1 { format!("{stem}.{extension}") } else { format!("{stem}-{n}.{extension}") }
        });
        documents
            .extend(free.find(|name| !documents.contains_key(name)).map(|name| (name, content)));
    }
    Ok(documents)
}

fn read(name: &str, file: &Path) -> Option<Vec<u8>> {
    let document = pattern!(r"(?i)\.(pdf|txt|md|docx?|odt|rtf|tex|typ|html|png|jpe?g|heic)$");
    let is_fit = fs::symlink_metadata(file).is_ok_and(|it| it.is_file() && it.len() <= MAX_BYTES);
    let content = (document.is_match(name) && is_fit).then(|| fs::read(file).ok()).flatten();
    // A page that `--trace-html` left behind is no answer.
    content.filter(|content| !stepper::page::is_whole(content))
}

/// Whether it is neither the starter's, nor in the crate of another assignment.
fn is_own(path: &str, content: &[u8], work: &Work, surveyor: &Surveyor) -> bool {
    let parts: Vec<&str> = path.split('/').collect();
    let is_due = |name: &str| work.graded_parts().iter().any(|part| part.suite.crate_name == name);
    let is_other = |name: &&str| {
        GIVEN_FOLDERS.contains(name)
            || surveyor.starter.members().any(|it| it == *name && !is_due(it))
    };
    let mut given =
        (0..parts.len()).filter_map(|at| surveyor.starter.files.get(&parts[at..].join("/")));
    // The starter's own guide has a table of the assignments put in.
    let prose = |content: &[u8]| -> Vec<String> {
        let text = source::decode(content);
        text.lines().filter(|line| !line.starts_with(['|', '<'])).map(Into::into).collect()
    };
    let is_same = |given: &Vec<u8>| source::decode(given) == source::decode(content);
    let guide = surveyor.course.files.get("grader/starter-files/README.md");
    let is_guide = guide.is_some_and(|guide| prose(guide) == prose(content));
    !parts[..parts.len() - 1].iter().skip(1).any(is_other) && !given.any(is_same) && !is_guide
}
