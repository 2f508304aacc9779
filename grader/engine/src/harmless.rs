//! Text from a student's program, made safe to show and short enough to read.

use std::fmt::Write;

/// The most characters of one line that a report shows.
pub const LINE_WIDTH: usize = 160;

/// `bytes` as one line in which nothing is invisible and nothing steers a terminal.
pub fn line(bytes: &[u8]) -> String {
    let mut shown = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\\' | '\'' | '"' => shown.push(character),
                _ => shown.extend(character.escape_debug()),
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02X}");
        }
    }
    shown
}

/// As [`line`], cut off at [`LINE_WIDTH`].
pub fn short_line(bytes: &[u8]) -> String {
    // A character has at most four bytes, so this much is enough to fill the width.
    let shown = line(&bytes[..bytes.len().min(4 * (LINE_WIDTH + 1))]);
    match shown.char_indices().nth(LINE_WIDTH) {
        Some((cut, _)) => format!("{}…", &shown[..cut]),
        None => shown,
    }
}

/// The lines of `bytes`, made harmless. Of more than `most`, the first and the last are kept.
pub fn excerpt(bytes: &[u8], most: usize) -> String {
    let bytes = bytes.trim_ascii_end();
    let lines = || bytes.split(|&byte| byte == b'\n').skip_while(|line| line.is_empty());
    let show = |line: &[u8]| short_line(line.strip_suffix(b"\r").unwrap_or(line));
    let left_out = lines().count().saturating_sub(most);
    let tail = most / 3;
    let mut shown: Vec<String> = lines().take(most - tail).map(show).collect();
    if left_out > 0 {
        shown.push(format!("… {left_out} more lines …"));
    }
    shown.extend(lines().skip(most - tail + left_out).map(show));
    shown.join("\n")
}
