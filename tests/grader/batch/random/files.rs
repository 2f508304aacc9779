//! What a teacher has in hand: a download, some sheets, and the options that go with them.

use std::fmt;

use encoding_rs::{Encoding, UTF_8, UTF_16LE};

use super::course::Course;
use crate::batch::class::zip;
use crate::support::Desk;

#[derive(Default)]
pub struct Files {
    pub is_zipped: bool,
    pub download: Vec<(String, Content)>,
    pub sheets: Vec<Sheet>,
    pub options: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
pub enum Content {
    Work { points: u32 },
    Prose,
}

pub struct Sheet {
    /// The option that takes it, which is also the file's name.
    pub option: &'static str,
    pub text: String,
    pub encoding: &'static Encoding,
}

impl Sheet {
    pub fn new(option: &'static str, rows: &[Vec<String>], delimiter: u8) -> Sheet {
        let mut csv =
            csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
        for row in rows {
            csv.write_record(row).unwrap();
        }
        let text = String::from_utf8(csv.into_inner().unwrap()).unwrap();
        Sheet { option, text, encoding: UTF_8 }
    }

    pub fn with_byte_order_mark(mut self) -> Sheet {
        self.text.insert(0, '\u{FEFF}');
        self
    }

    fn bytes(&self) -> Vec<u8> {
        // `encoding_rs` only reads UTF-16.
        if self.encoding == UTF_16LE {
            return self.text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        }
        self.encoding.encode(&self.text).0.into_owned()
    }
}

impl Files {
    /// Writes them into `folder`, and gives their arguments to `grader batch`.
    pub fn save(&self, desk: &Desk, folder: &str, course: &Course) -> Vec<String> {
        let entries = self.download.iter().map(|(name, content)| match *content {
            Content::Work { points } => (name.clone(), course.archive(points).to_vec()),
            Content::Prose => (name.clone(), b"Our answers.".to_vec()),
        });
        let mut download = format!("{folder}/download");
        if self.is_zipped {
            download += ".zip";
            desk.write(&download, zip(entries));
        } else {
            for (name, bytes) in entries {
                desk.write(format!("{download}/{name}"), bytes);
            }
        }
        let mut args = vec![download];
        for sheet in &self.sheets {
            let path = format!("{folder}/{}.csv", sheet.option);
            desk.write(&path, sheet.bytes());
            args.push(format!("--{}={path}", sheet.option));
        }
        [args, self.options.clone()].concat()
    }
}

impl fmt::Display for Files {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "\n== download")?;
        for (name, content) in &self.download {
            writeln!(f, "{name}: {content:?}")?;
        }
        for Sheet { option, text, encoding } in &self.sheets {
            write!(f, "\n== {option}.csv, in {}\n{text}", encoding.name())?;
        }
        Ok(())
    }
}

/// A row from its cells.
pub fn row(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|&cell| cell.to_owned()).collect()
}

/// Whether its column is shown, that column's header, and its text.
pub type HeadedCell<'a> = (bool, &'a str, String);

/// A table of the columns that are shown, with its header.
pub fn under_headers(mut rows: Vec<Vec<HeadedCell>>) -> Vec<Vec<String>> {
    for row in &mut rows {
        row.retain(|&(is_shown, ..)| is_shown);
    }
    let header = rows[0].iter().map(|&(_, header, _)| header.to_owned()).collect();
    let cells = rows.into_iter().map(|row| row.into_iter().map(|(.., text)| text).collect());
    [header].into_iter().chain(cells).collect()
}
