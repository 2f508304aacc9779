//! Comparing names, which files and platforms spell in different ways.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

/// A pattern that is compiled once.
macro_rules! pattern {
    ($text:expr) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            regex_lite::Regex::new($text).expect("the pattern is valid")
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

/// `name` with accents joined to their letters, as macOS does not have them, and with a plain space
/// for any other, and for whatever could steer a terminal or the direction of text.
pub fn clean(name: &str) -> String {
    let is_gap = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let joined: String = name.nfc().collect();
    joined.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The words of a name, in lower-case ASCII.
pub fn words(name: &str) -> Vec<String> {
    let ascii = deunicode::deunicode(name).to_lowercase();
    ascii
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|w| !w.is_empty())
        .map(Into::into)
        .collect()
}

/// Those words run together, as Canvas names its files.
pub fn squashed(name: &str) -> String {
    words(name).concat()
}

/// Whether both are one name, in whichever order.
pub fn is_same(one: &str, other: &str) -> bool {
    let is_permuted = is_part_of(one, other) && is_part_of(other, one);
    is_permuted || !words(one).is_empty() && squashed(one) == squashed(other)
}

/// Whether each word of `part`, such as a family name, is in `whole`.
pub fn is_part_of(part: &str, whole: &str) -> bool {
    let [part, whole] = [part, whole].map(|name| BTreeSet::from_iter(words(name)));
    !part.is_empty() && part.is_subset(&whole)
}

/// A file's name without its extension and without the `(2)` or `_v2` of a further copy, and the
/// number of that copy.
pub fn stem(file: &str) -> (String, u64) {
    let copy = pattern!(r"(?i) ?\((\d{1,9})\)|[ _-]v(\d{1,9})\b");
    let number =
        copy.captures(file).and_then(|found| found.get(1).or(found.get(2))?.as_str().parse().ok());
    let extension = pattern!(r"(?i)(\.(tar|tgz|gz|zip|rar|7z|xz|bz2|zst|pdf|txt|md))+$");
    let stem = extension.replace(&copy.replace(file, ""), "").trim().to_owned();
    (if stem.is_empty() { file.to_owned() } else { stem }, number.unwrap_or(0))
}

/// The members of the team `NAME1-NAME2`. `student-07` is one name.
pub fn members(team: &str) -> Vec<&str> {
    let parts: Vec<&str> = team.split('-').map(str::trim).collect();
    if parts.iter().all(|part| part.starts_with(char::is_alphabetic)) { parts } else { vec![team] }
}

/// A name for a file, which is safe on any system.
pub fn key(name: &str, id: Option<&str>) -> String {
    let parts =
        [format!("{:.60}", words(name).join("-")), format!("{:.20}", id.unwrap_or_default())];
    parts.join("-").trim_matches('-').to_owned()
}

/// The same, and different wherever `name` is.
pub fn slug(name: &str) -> String {
    let (plain, lower) = (key(name, None), name.to_lowercase());
    if plain == lower && !plain.is_empty() {
        return plain;
    }
    key(name, Some(&format!("{:08x}", crc32fast::hash(lower.as_bytes()))))
}
