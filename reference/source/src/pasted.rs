//! Text as it comes out of a PDF, with a typesetter's characters in place of those on a keyboard.

use std::str::Chars;

/// `text` with the plain spelling of each such character. Strings stay as they are, and so does
/// every line break, so that an error still has its line.
pub fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text.chars());
    let mut previous = ' ';
    while let Some(character) = rest.next() {
        match character {
            '"' => copy_string(&['"'], &mut rest, &mut plain),
            '“' | '”' => copy_string(&['"', '“', '”'], &mut rest, &mut plain),
            'ﬀ'..='ﬄ' => {
                plain += ["ff", "fi", "fl", "ffi", "ffl"][character as usize - 'ﬀ' as usize]
            }
            // An index is part of a name, and never of a number.
            '₀'..='₉' if !previous.is_ascii_digit() => {
                plain.extend(shifted('0', character as u32 - '₀' as u32));
            }
            _ => plain.push(symbol(character).or(letter(character)).unwrap_or(character)),
        }
        previous = character;
    }
    plain
}

/// Copies a string whose opening quote has been read. It ends with its line at the latest.
fn copy_string(closing_quotes: &[char], rest: &mut Chars, plain: &mut String) {
    plain.push('"');
    let mut is_escaped = false;
    for character in rest {
        if closing_quotes.contains(&character) && !is_escaped {
            return plain.push('"');
        }
        plain.push(character);
        if character == '\n' {
            return;
        }
        is_escaped = character == '\\' && !is_escaped;
    }
}

fn symbol(character: char) -> Option<char> {
    Some(match character {
        // Not `-`, since two of those would start a comment.
        '‐' | '‑' | '–' => '−',
        '∗' => '*',
        '′' | '’' => '\'',
        '⩽' | '≼' => '≤',
        '⩾' => '≥',
        '\u{2329}' | '\u{3008}' => '⟨',
        '\u{232A}' | '\u{3009}' => '⟩',
        '⟶' => '→',
        '∣' => '|',
        '⋅' => '·',
        '⌀' => '∅',
        'ϵ' | '𝜖' => 'ε',
        _ if character.is_whitespace() && !character.is_ascii() => ' ',
        _ => return None,
    })
}

/// Unicode has the letters and digits once more for each mathematical font, such as `𝑥` and `𝜆`.
fn letter(character: char) -> Option<char> {
    let place = |first: char, alphabet: u32| (character as u32 - first as u32) % alphabet;
    match character {
        'ℎ' => Some('h'),
        '𝐀'..='𝚣' => ('A'..='Z').chain('a'..='z').nth(place('𝐀', 52) as usize),
        '𝚨'..='𝟉' => ('α'..='ω').nth(place('𝚨', 58).checked_sub(26)? as usize),
        '𝟎'..='𝟿' => shifted('0', place('𝟎', 10)),
        _ => None,
    }
}

fn shifted(first: char, by: u32) -> Option<char> {
    char::from_u32(first as u32 + by)
}
