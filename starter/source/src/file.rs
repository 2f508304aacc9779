//! Reading and writing files.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Failure, MAX_CODE_BYTES, MAX_SOURCE_BYTES, plain};

/// A text, with the name by which errors refer to it.
#[derive(Clone, Debug)]
pub struct Source {
    /// Usually the file's path.
    pub name: String,
    /// The text. Spans are offsets into it.
    pub text: String,
}

impl Source {
    /// A source that is already in memory.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Source { name: name.into(), text: text.into() }
    }

    /// Reads and [`decode`]s a file, and makes its text [`plain`].
    pub fn load(path: &Path) -> Result<Self, Failure> {
        Source::load_up_to(path, MAX_SOURCE_BYTES)
    }

    /// The same for a machine's code, which a compiler may have made from a much shorter source.
    pub fn load_code(path: &Path) -> Result<Self, Failure> {
        Source::load_up_to(path, MAX_CODE_BYTES)
    }

    fn load_up_to(path: &Path, limit: u64) -> Result<Self, Failure> {
        Ok(Source::new(path.display().to_string(), plain(&decode(&read_bytes(path, limit)?))))
    }
}

/// Reads a file, and rejects it if it is longer than `limit` bytes.
pub fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>, Failure> {
    let name = path.display();
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|error| Failure::usage(format_args!("cannot read {name}: {error}")))?;
    if bytes.len() as u64 > limit {
        let mebibytes = limit >> 20;
        return Err(Failure::rejected(format_args!("{name} is over the limit of {mebibytes} MiB")));
    }
    Ok(bytes)
}

/// Writes a file.
pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    fs::write(path, bytes)
        .map_err(|error| Failure::usage(format_args!("cannot write {}: {error}", path.display())))
}

/// The text in `bytes`, however an editor saved it, with `\n` for every line end.
pub fn decode(bytes: &[u8]) -> String {
    // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=127, 0, ..] => UTF_16LE.decode(bytes).0.into_owned(),
        [0xFE, 0xFF, ..] | [0, 1..=127, ..] => UTF_16BE.decode(bytes).0.into_owned(),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => utf8_or_windows(rest),
    };
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Decides byte by byte, since a file that two editors have saved can have accents of both kinds.
fn utf8_or_windows(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}
