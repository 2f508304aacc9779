//! Reading tar, gzip and zip archives. The format is told by content, never by name.

use std::cell::Cell;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use anyhow::Result;
use engine::harmless;
use flate2::bufread::GzDecoder;
use flate2::read::MultiGzDecoder;
use submission::intake::form::{Format, first_block};
use submission::intake::{Admission, Listing};

use crate::exit::refusal;

/// The archive crates hold these in memory whole: the headers of one tar entry, and the index of
/// a zip.
const MAX_TAR_HEADER_BYTES: u64 = 1 << 20;
const MAX_ZIP_INDEX_BYTES: u64 = 8 << 20;

/// What may follow the end of a tar archive: padding.
const MAX_TRAILER_BYTES: u64 = 16 << 20;

/// Adds the entries of the archive in `file` to `listing`, below `folder`.
pub fn unpack(file: &Path, name: &str, folder: &str, listing: &mut Listing) -> Result<Format> {
    let name = harmless::short_line(name.as_bytes());
    let open = || File::open(file).map_err(|cause| refusal!("cannot read {name}: {cause}"));
    let start = first_block(open()?);
    let Some(format) = Format::of(&start) else {
        let what = describe(&start);
        return Err(refusal!("{name} is {what}; hand in a .tar.gz, which `cargo pack` makes"));
    };
    let mut reader = Reader { name: &name, folder, listing };
    match format {
        Format::Tar => reader.tar(BufReader::new(open()?))?,
        Format::Zip => reader.zip(open()?)?,
        Format::Gzip => match Format::of(&first_block(GzDecoder::new(BufReader::new(open()?)))) {
            Some(Format::Gzip | Format::Zip) => reader.compressed_again(open()?)?,
            _ => reader.tar(MultiGzDecoder::new(open()?))?,
        },
    }
    Ok(format)
}

fn describe(start: &[u8]) -> &'static str {
    match start {
        [] => "empty",
        [b'R', b'a', b'r', b'!', ..] => "a RAR archive",
        [b'7', b'z', 0xBC, 0xAF, ..] => "a 7z archive",
        [0xFD, b'7', b'z', b'X', b'Z', ..] => "compressed with xz",
        [b'B', b'Z', b'h', ..] => "compressed with bzip2",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with zstd",
        _ => "not an archive",
    }
}

struct Reader<'a, 'spool> {
    name: &'a str,
    folder: &'a str,
    listing: &'a mut Listing<'spool>,
}

fn damaged(name: &str, cause: impl Display) -> anyhow::Error {
    let cause = harmless::short_line(cause.to_string().as_bytes());
    refusal!("{name} is cut short or damaged ({cause}); pack it and send it again")
}

impl Reader<'_, '_> {
    fn tar(&mut self, stream: impl Read) -> Result<()> {
        let name = self.name;
        let damaged = |cause: io::Error| damaged(name, cause);
        let budget = Cell::new(MAX_TAR_HEADER_BYTES);
        let mut archive = tar::Archive::new(Metered { inner: stream, budget: &budget });
        for entry in archive.entries().map_err(damaged)? {
            let mut entry = entry.map_err(damaged)?;
            let (kind, size) = (entry.header().entry_type(), entry.size());
            budget.set(u64::MAX);
            let is_file = kind.is_file() || kind.is_contiguous() || kind.is_gnu_sparse();
            let is_folder = kind.is_dir() || entry.path_bytes().ends_with(b"/");
            match self.listing.admit(self.folder, &entry.path_bytes())? {
                _ if is_folder || kind.is_pax_global_extensions() => {
                    self.listing.skip_bytes(size)?
                }
                Admission::Keep(path) if is_file => {
                    self.listing.add(path, size, &mut entry, &damaged)?;
                }
                Admission::Keep(path) => {
                    self.listing.skip_bytes(size)?;
                    self.tar_link(path, &entry)?;
                }
                Admission::Junk | Admission::BuildOutput => self.listing.skip_bytes(size)?,
            }
            io::copy(&mut entry, &mut io::sink()).map_err(damaged)?;
            budget.set(MAX_TAR_HEADER_BYTES);
        }
        // A whole archive ends with two empty blocks, of which one is read. A gzip stream's
        // checksum is checked at its end.
        let mut trailer = archive.into_inner().inner.take(MAX_TRAILER_BYTES);
        match io::copy(&mut trailer, &mut io::sink()).map_err(damaged)? {
            0 => Err(damaged(io::Error::other("its end is missing"))),
            _ => Ok(()),
        }
    }

    /// Tar stores the second name of a file as a hard link to the first. That is looked up among
    /// the archive's own files, never on disk.
    fn tar_link(&mut self, path: String, entry: &tar::Entry<impl Read>) -> Result<()> {
        let target = entry.link_name_bytes().filter(|_| entry.header().entry_type().is_hard_link());
        if let Some(Ok(Admission::Keep(first))) =
            target.map(|t| self.listing.admit(self.folder, &t))
            && let Some(file) = self.listing.files.get(&first).cloned()
        {
            return self.listing.add_existing(path, &file, file.metadata()?.len());
        }
        self.listing.skip_special(&path);
        Ok(())
    }

    fn zip(&mut self, file: File) -> Result<()> {
        let name = self.name;
        let budget = Cell::new(MAX_ZIP_INDEX_BYTES);
        let file = Metered { inner: BufReader::new(file), budget: &budget };
        let mut archive = zip::ZipArchive::new(file).map_err(|cause| damaged(name, cause))?;
        budget.set(u64::MAX);
        for index in 0..archive.len() {
            let raw = archive.by_index_raw(index).map_err(|cause| damaged(name, cause))?;
            let Admission::Keep(path) = self.listing.admit(self.folder, raw.name_raw())? else {
                continue;
            };
            if raw.encrypted() {
                return Err(refusal!("{name} is encrypted; pack it again without a password"));
            } else if raw.is_symlink() {
                self.listing.skip_special(&path);
            } else if !raw.is_dir() {
                drop(raw);
                let mut entry = archive.by_index(index).map_err(|cause| damaged(name, cause))?;
                self.listing.add(path, entry.size(), &mut entry, &|cause| damaged(name, cause))?;
            }
        }
        Ok(())
    }

    /// Some browsers and mail programs compress an archive once more. What is inside is listed as
    /// one file, to be opened like any archive in an archive.
    fn compressed_again(&mut self, mut file: File) -> Result<()> {
        let name = self.name;
        // The last word of a gzip file is the length of its content.
        let mut length = [0; 4];
        file.seek(SeekFrom::End(-4)).and_then(|_| file.read_exact(&mut length))?;
        file.rewind()?;
        let (size, mut content) = (u32::from_le_bytes(length).into(), MultiGzDecoder::new(file));
        let path = format!("{}/content", self.folder).trim_start_matches('/').to_owned();
        self.listing.add(path, size, &mut content, &|cause| damaged(name, cause))
    }
}

/// A reader that fails once its budget is spent.
struct Metered<'a, R> {
    inner: R,
    budget: &'a Cell<u64>,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.inner.read(buffer)?;
        let left = self.budget.get().checked_sub(length as u64);
        self.budget.set(left.ok_or_else(|| io::Error::other("its list of files is too large"))?);
        Ok(length)
    }
}

impl<R: Seek> Seek for Metered<'_, R> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.inner.seek(position)
    }
}
