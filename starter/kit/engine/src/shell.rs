//! Words that can be pasted into sh, cmd.exe and PowerShell alike.
//!
//! All three know double quotes, but no way to escape a character within them works in all. So a
//! filter has `?` in the place of such a character.

/// Whether one of the shells gives `character` a meaning between double quotes.
fn is_special(character: char) -> bool {
    "\"$`\\!%“”„".contains(character) || character.is_control()
}

/// `word` as an argument. One that cannot be written for all three shells is written for sh.
pub fn quote(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:=".contains(c);
    match word {
        _ if !word.is_empty() && word.chars().all(is_plain) => word.to_owned(),
        _ if word.contains(is_special) => shell_words::quote(word).into_owned(),
        _ => format!("\"{word}\""),
    }
}

/// A filter that selects the case `id`, as an argument.
pub fn filter(id: &str) -> String {
    quote(&id.replace(is_special, "?"))
}

/// Whether `id` holds `filter`.
pub fn holds(id: &str, filter: &str) -> bool {
    id.contains(filter) || filter.contains('?') && id.replace(is_special, "?").contains(filter)
}
