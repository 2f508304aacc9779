//! Names, which files and platforms spell in different ways.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::pattern::pattern;

/// `name` with accents joined to their letters, as macOS does not have them, and with a plain space
/// for any other, and for whatever could steer a terminal or the direction of text.
pub fn clean(name: &str) -> String {
    let is_gap = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let joined: String = name.nfc().collect();
    joined.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The words of a name as it is written, in lower case. Platforms drop apostrophes, so this does.
pub fn words(name: &str) -> Vec<String> {
    let letters = name.replace(['\'', '’', '‘', 'ʼ', '`', '´'], "").nfkc().collect::<String>();
    let letters = letters.to_lowercase();
    let words = letters.split(|c: char| !c.is_alphanumeric() && !is_combining_mark(c));
    words.filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// A word in lower-case ASCII. Different names can come out the same: 章 and 张 are both `zhang`.
pub fn transliterate(word: &str) -> String {
    let ascii = deunicode::deunicode(word).to_lowercase();
    ascii.chars().filter(char::is_ascii_alphanumeric).collect()
}

/// The [`words`] of `text`, transliterated.
pub fn ascii_words(text: &str) -> Vec<String> {
    words(text).iter().map(|word| transliterate(word)).collect()
}

/// Whether `text` is in Latin letters, with or without accents.
pub fn is_latin(text: &str) -> bool {
    text.chars().all(|c| !c.is_alphabetic() || matches!(c, ..'\u{370}' | '\u{1E00}'..'\u{1F00}'))
}

/// Whether one transliterated word could be a slip for the other, or short for it.
pub fn is_alike(one: &str, other: &str) -> bool {
    if one.contains(char::is_numeric) {
        return one == other;
    }
    let shorter = one.len().min(other.len());
    let slips = if shorter >= 7 { 2 } else { usize::from(shorter >= 3) };
    shorter >= 3 && (one.starts_with(other) || other.starts_with(one))
        || shorter >= 2
            && one.len().abs_diff(other.len()) <= slips
            && strsim::osa_distance(one, other) <= slips
}

/// Whether each word of `text` is like one of `name`.
pub fn is_slip_for(text: &str, name: &str) -> bool {
    let name = ascii_words(name);
    ascii_words(text).iter().all(|word| name.iter().any(|other| is_alike(word, other)))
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

/// A name for a file, which is safe on any system. Stored results are found by it, so it must
/// never change.
pub fn key(name: &str, id: Option<&str>) -> String {
    let ascii = deunicode::deunicode(name).to_lowercase();
    let words = ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let words = words.collect::<Vec<_>>().join("-");
    format!("{words:.60}-{:.20}", id.unwrap_or_default()).trim_matches('-').to_owned()
}

/// The same, and different wherever `name` is.
pub fn slug(name: &str) -> String {
    let (plain, lower) = (key(name, None), name.to_lowercase());
    if plain == lower && !plain.is_empty() {
        return plain;
    }
    key(name, Some(&format!("{:08x}", crc32fast::hash(lower.as_bytes()))))
}

/// `Ann, Bob and Cy`, cut short if they are many.
pub fn listed<T: AsRef<str>>(names: &[T]) -> String {
    const MOST: usize = 8;
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    match names[..] {
        [] | [_] => names.concat(),
        [ref others @ .., last] if names.len() <= MOST => {
            format!("{} and {last}", others.join(", "))
        }
        _ => format!("{} and {} more", names[..MOST - 1].join(", "), names.len() + 1 - MOST),
    }
}
