//! Many files and a header as one compressed file.

use miniz_oxide::{deflate, inflate};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::files::Files;

/// A line of JSON with `header` and the length of each file, and then their contents.
pub fn pack<'f>(
    header: &impl Serialize,
    files: impl Iterator<Item = (&'f String, &'f Vec<u8>)> + Clone,
) -> serde_json::Result<Vec<u8>> {
    let lengths: Vec<_> = files.clone().map(|(path, content)| (path, content.len())).collect();
    let mut bytes = serde_json::to_vec(&(header, lengths))?;
    bytes.push(b'\n');
    files.for_each(|(_, content)| bytes.extend(content));
    Ok(deflate::compress_to_vec_zlib(&bytes, 6))
}

/// The inverse of [`pack`], or `None` if the file is damaged.
pub fn unpack<H: DeserializeOwned>(packed: &[u8]) -> Option<(H, Files)> {
    let bytes = inflate::decompress_to_vec_zlib(packed).ok()?;
    let (header, rest) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n')?);
    let (header, lengths): (H, Vec<(String, usize)>) = serde_json::from_slice(header).ok()?;
    let (mut rest, mut files) = (&rest[1..], Files::new());
    for (path, length) in lengths {
        files.insert(path, rest.split_off(..length)?.to_vec());
    }
    Some((header, files))
}
