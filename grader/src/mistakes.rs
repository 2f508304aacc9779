//! The catalogue of an assignment: mistakes that students make, and other correct solutions, each
//! as edits to the reference.

use std::collections::BTreeMap;

use anyhow::Result;
use engine::mistakes::record::Record;
use serde::Deserialize;
use source::{Diagnostic, Source};

use crate::course::Course;
use crate::exit::refusal;
use crate::files::Files;

/// The newest version of the catalogue's format that this grader reads.
const FORMAT: u32 = 1;

/// `mistakes/NAME.toml`
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Catalogue {
    format: u32,
    #[serde(default, rename = "mistake")]
    pub mistakes: Vec<Mistake>,
    #[serde(default, rename = "variant")]
    pub variants: Vec<Variant>,
}

/// A wrong solution, which must lose points.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mistake {
    pub name: String,
    /// What completes "Your failures match …".
    pub matches: String,
    pub edits: Vec<Edit>,
}

/// A correct solution, which must not.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Variant {
    pub name: String,
    pub edits: Vec<Edit>,
}

/// A change to one file of `reference/`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    file: String,
    /// The text to replace, in which white space makes no difference. Without it, all of the file.
    old: Option<String>,
    new: String,
}

/// Where a course keeps the record of an assignment's mistakes.
pub fn record_path(assignment: &str) -> String {
    format!("mistakes/{assignment}.symptoms")
}

/// That record, which is empty if the course has none.
pub fn record(course: &Course, assignment: &str) -> Result<Record> {
    let path = record_path(assignment);
    let Ok(text) = course.text(&path) else { return Ok(Record::default()) };
    let advice = "remove it, and run `grader audit --record`";
    let record = Record::parse(&text).ok_or_else(|| refusal!("{path} is damaged; {advice}"))?;
    let mistakes = Catalogue::of(course, assignment)?.mistakes.into_iter();
    Ok(Record { descriptions: mistakes.map(|it| (it.name, it.matches)).collect(), ..record })
}

impl Catalogue {
    /// The catalogue of the assignment `name`, which is empty if the course has none.
    pub fn of(course: &Course, name: &str) -> Result<Catalogue> {
        let path = format!("mistakes/{name}.toml");
        let Ok(text) = course.text(&path) else { return Ok(Catalogue::default()) };
        let source = Source::new(&path, text);
        let catalogue: Catalogue = toml::from_str(&source.text).map_err(|error| {
            let error = Diagnostic::new(error.span().unwrap_or_default(), error.message());
            refusal!("{}", source.render(&error))
        })?;
        if catalogue.format != FORMAT {
            return Err(refusal!("{path}: this grader reads only `format = {FORMAT}`"));
        }
        let mistakes = catalogue.mistakes.iter().map(|mistake| &mistake.name);
        let names: Vec<_> = mistakes.chain(catalogue.variants.iter().map(|v| &v.name)).collect();
        for (at, name) in names.iter().enumerate() {
            if name.is_empty() || name.contains(char::is_whitespace) || names[..at].contains(name) {
                return Err(refusal!("{path}: give `{name}` a name of its own, without spaces"));
            }
        }
        Ok(catalogue)
    }
}

impl Edit {
    /// Changes one of `crates`, or says why it cannot.
    pub fn apply(&self, crates: &mut BTreeMap<String, Files>) -> Result<(), String> {
        let file = &self.file;
        let content = (file.split_once('/'))
            .and_then(|(name, path)| crates.get_mut(name)?.get_mut(path))
            .ok_or_else(|| format!("there is no reference/{file}"))?;
        let mut text = source::decode(content);
        let place = match self.old.as_deref().map(|old| (old, places(&text, old))) {
            None => 0..text.len(),
            Some((_, found)) if found.len() == 1 => found[0].clone(),
            Some((old, found)) => {
                let count = found.len();
                return Err(format!("reference/{file} has `{old}` {count} times, and not once"));
            }
        };
        text.replace_range(place, &self.new);
        *content = text.into_bytes();
        Ok(())
    }
}

/// Where `text` has `wanted`, however either is laid out.
fn places(text: &str, wanted: &str) -> Vec<std::ops::Range<usize>> {
    let kept: Vec<(usize, char)> =
        text.char_indices().filter(|(_, c)| !c.is_whitespace()).collect();
    let wanted: Vec<char> = wanted.chars().filter(|c| !c.is_whitespace()).collect();
    let matching =
        kept.windows(wanted.len().max(1)).filter(|w| w.iter().map(|(_, c)| c).eq(&wanted));
    let range = |window: &[(usize, char)]| {
        let (last, character) = window[window.len() - 1];
        window[0].0..last + character.len_utf8()
    };
    matching.map(range).collect()
}
