//! Whom a file's name mentions, as in `NAME1-NAME2`.

use std::collections::{HashMap, HashSet};

use crate::batch::names;
use crate::batch::roster::{Fit, Named, Roster, StudentId, Students, in_order};
use crate::pattern::pattern;

/// What starts a family name, and so belongs to the next part.
const PARTICLES: [&str; 14] =
    ["van", "von", "der", "den", "de", "del", "della", "di", "da", "dos", "la", "ten", "al", "el"];

/// No team's name has more parts.
const MAX_PARTS: usize = 16;

/// One name in a file's name.
pub struct Mention {
    pub text: String,
    /// Whom it may be. It is sure if that is just one.
    pub students: Students,
    /// Whether it is likely to be some other word than a name.
    pub is_noise: bool,
}

/// The parts of names that are about the work, and not about its authors.
pub struct Noise(HashSet<String>);

impl Noise {
    /// Those are the `names` of assignments, and whatever most of the `stems` share.
    pub fn of<'s>(stems: &[&str], names: impl Iterator<Item = &'s str>) -> Noise {
        let mut counts: HashMap<String, usize> = HashMap::new();
        for stem in stems {
            let own: HashSet<String> = parts(stem).iter().map(|part| part.to_lowercase()).collect();
            own.into_iter().for_each(|part| *counts.entry(part).or_default() += 1);
        }
        counts.retain(|_, count| *count >= 3 && 2 * *count > stems.len());
        Noise(counts.into_keys().chain(names.map(str::to_lowercase)).collect())
    }

    fn has(&self, part: &str) -> bool {
        let usual = pattern!(concat!(
            r"^(?:\d+|(?:hw|homework|lab|tp|ex|assignment|project|week|a|p|v)[ _]?\d\d?|hw|homework|assignment|",
            r"project|work|final|submission|solution|late|new|fixed|copy|main|master|starter|and)$"
        ));
        usual.is_match(&part.to_lowercase()) || self.0.contains(&part.to_lowercase())
    }
}

fn parts(stem: &str) -> Vec<&str> {
    let parts = stem.split(['-', '+', '&']).map(str::trim).filter(|part| !part.is_empty());
    parts.take(MAX_PARTS).collect()
}

/// The names in `stem`, where there is no roster to go by. `student-07` is one name.
pub fn members(stem: &str, noise: &Noise) -> Vec<String> {
    let mut parts = parts(stem);
    if !parts.iter().all(|part| part.starts_with(char::is_alphabetic)) {
        return vec![stem.to_owned()];
    }
    parts.retain(|part| !noise.has(part));
    let names = parts.split_inclusive(|part| !PARTICLES.contains(part)).map(|name| name.join("-"));
    Some(names.collect::<Vec<_>>())
        .filter(|names| !names.is_empty())
        .unwrap_or(vec![stem.to_owned()])
}

/// Those of `roster` whom `stem` mentions.
pub fn authors(stem: &str, roster: &Roster, noise: &Noise) -> Vec<Mention> {
    match roster.look_up(stem) {
        Named::Student(id, fit) if fit != Fit::Part => {
            vec![Mention { text: stem.into(), students: [id].into(), is_noise: false }]
        }
        _ => mentions(&parts(stem), roster, noise),
    }
}

/// Those whom `stem` mentions besides its `owner`. A name without the owner's is no team's.
pub fn partners(stem: &str, owner: StudentId, roster: &Roster, noise: &Noise) -> Vec<Mention> {
    let (parts, name) = (parts(stem), &roster.students[owner].name);
    let runs = (1..=parts.len())
        .rev()
        .flat_map(|length| (0..=parts.len() - length).map(move |at| at..at + length));
    let is_own = |run: &std::ops::Range<usize>| {
        let text = parts[run.clone()].join("-");
        is_in(&text, name) || roster.look_up(&text) == Named::Student(owner, Fit::Key)
    };
    let Some(own) = runs.into_iter().find(is_own) else { return Vec::new() };
    // A team that goes by family names does so for all its members.
    let by_family = is_family_name(&parts[own.clone()].join("-"), name);
    let mut found = mentions(&parts[..own.start], roster, noise);
    found.extend(mentions(&parts[own.end..], roster, noise));
    for Mention { text, students, .. } in &mut found {
        students.remove(&owner);
        let fits = |id: &StudentId| is_family_name(text, &roster.students[*id].name);
        if by_family && students.iter().any(fits) {
            students.retain(fits);
        }
    }
    found
}

/// Whether a partner who is mentioned as `text` is so in another way than the owner, as `stem` has them.
pub fn is_odd_one_out(text: &str, partner: &str, (stem, owner): (&str, &str)) -> bool {
    let is_given = |text: &str, name: &str| {
        names::words(text).len() == 1 && is_in(text, name) && !is_family_name(text, name)
    };
    let parts = parts(stem);
    let is_own = |part: &&str| is_in(part, owner) && *part != text;
    let (before, after) = parts.split_at(parts.iter().position(|it| *it == text).unwrap_or(0));
    // As in `Stone-rust`.
    let is_plain_word = text.chars().all(char::is_lowercase)
        && parts.iter().any(|part| is_own(part) && part.starts_with(char::is_uppercase));
    // As in `Ann-Marie-Stone`.
    let is_middle_name = before.iter().any(is_own) && after.iter().any(is_own);
    is_plain_word
        || is_middle_name
        || is_given(text, partner)
            && in_order(partner).len() > 1
            && !parts.iter().any(|part| is_given(part, owner))
}

/// Takes the longest run of parts that names somebody, again and again.
fn mentions(mut parts: &[&str], roster: &Roster, noise: &Noise) -> Vec<Mention> {
    let mut found = Vec::new();
    while let Some(first) = parts.first() {
        let is_noise = noise.has(first);
        let named = |length: usize| {
            let text = parts[..length].join("-");
            let named = called(&text, roster, is_noise);
            (named != Named::Nobody).then_some((length, text, named))
        };
        let unknown = || {
            let length =
                parts.iter().position(|part| !PARTICLES.contains(part)).map_or(1, |at| at + 1);
            (length, parts[..length].join("-"), Named::Nobody)
        };
        let (length, text, named) = (1..=parts.len()).rev().find_map(named).unwrap_or_else(unknown);
        let mut students = named.students();
        // `Stone-Field` is one person's double name, unless there are a Stone and a Field too.
        if length > 1 && matches!(named, Named::Student(_, Fit::Part)) {
            let others: Vec<Students> =
                parts[..length].iter().map(|it| &roster.with_words(it) - &students).collect();
            if others.iter().all(|others| !others.is_empty()) {
                students.extend(others.into_iter().flatten());
            }
        }
        let is_noise = students.is_empty() && (is_noise || named == Named::Outsider);
        found.push(Mention { text, students, is_noise });
        parts = &parts[length..];
    }
    found
}

/// The 2 of `Stone-2` is nobody's number.
fn called(text: &str, roster: &Roster, is_noise: bool) -> Named {
    match roster.look_up(text) {
        Named::Student(_, Fit::Key) if text.len() < 4 && is_noise => Named::Nobody,
        named => named,
    }
}

/// Whether `text` is words of `name` that follow each other, in either order of the two ends.
fn is_in(text: &str, name: &str) -> bool {
    let (text, name) = if names::is_latin(text) || names::is_latin(name) {
        (
            names::transliterate(text),
            in_order(name).iter().map(|it| names::transliterate(it)).collect(),
        )
    } else {
        (names::words(text).concat(), in_order(name))
    };
    let twice: Vec<&str> = name.iter().chain(&name).map(String::as_str).collect();
    let has_run =
        (1..=name.len()).any(|length| twice.windows(length).any(|run| run.concat() == text));
    // Canvas runs a name's words together, and Chinese has no spaces.
    let is_end = matches!(&name[..], [only] if only.starts_with(&text) || only.ends_with(&text));
    has_run || is_end && text.len() > 1
}

/// A name is `Family, Given`, or else taken to have one given name in front.
fn is_family_name(text: &str, name: &str) -> bool {
    let family = name
        .split_once(',')
        .map(|(family, _)| family)
        .or(name.split_once(' ').map(|(_, rest)| rest));
    family.is_some_and(|family| {
        let words = names::ascii_words(family);
        is_in(text, family) && (words.len() > 1 || words.concat() == names::transliterate(text))
    })
}
