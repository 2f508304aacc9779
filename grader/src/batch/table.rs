//! CSV files, however a spreadsheet saved them.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;

use crate::exit::refusal;

const MAX_BYTES: u64 = 64 << 20;

/// The cells of a file.
#[derive(Clone)]
pub struct Table {
    /// The file's name, for messages.
    pub name: String,
    /// Each row with its line. Rows that are empty, and titles above the table, are not among them.
    pub rows: Vec<(u64, Vec<String>)>,
    pub delimiter: u8,
}

impl Table {
    pub fn read(path: &Path) -> Result<Table> {
        let name = path.display().to_string();
        let bytes = source::read_bytes(path, MAX_BYTES).map_err(|cause| refusal!("{cause}"))?;
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err(refusal!("{name} is a workbook; save it as CSV"));
        }
        let text = source::decode(&bytes).replace(['\u{FEFF}', '\u{1A}'], "");
        if text.matches('"').count() % 2 == 1 {
            return Err(refusal!(
                "{name} has a quotation mark that is never closed; save it again as CSV"
            ));
        }
        // In `Ada;7,5` both marks fit, and the comma is the decimal one. So it comes first, and loses.
        let readings = [b',', b';', b'\t'].map(|delimiter| (delimiter, rows(&text, delimiter)));
        let best = readings.into_iter().max_by_key(|(_, rows)| regularity(rows));
        let (delimiter, mut rows) = best.unwrap_or_default();
        let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.trim().is_empty()).count();
        rows.retain(|(_, cells)| filled(cells) > 0);
        let titles = rows.iter().take_while(|(_, cells)| filled(cells) < 2).count();
        if titles == rows.len() {
            return Err(refusal!(
                "{name} has no two columns; part them by commas, semicolons or tabs"
            ));
        }
        rows.drain(..titles);
        Ok(Table { name, rows, delimiter })
    }
}

fn rows(text: &str, delimiter: u8) -> Vec<(u64, Vec<String>)> {
    let mut reader = csv::ReaderBuilder::new();
    let reader =
        reader.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        (record.position().map_or(0, csv::Position::line), record.iter().map(Into::into).collect())
    };
    reader.into_records().flatten().map(row).collect()
}

/// How many rows have the commonest width above 1.
fn regularity(rows: &[(u64, Vec<String>)]) -> usize {
    let mut counts = BTreeMap::new();
    for (_, cells) in rows.iter().filter(|(_, cells)| cells.len() > 1) {
        *counts.entry(cells.len()).or_insert(0) += 1;
    }
    counts.into_values().max().unwrap_or(0)
}

/// Cell `column` without the spaces around it. A row may end early.
pub fn cell(cells: &[String], column: usize) -> &str {
    cells.get(column).map_or("", |cell| cell.trim())
}

/// A number of points, with a decimal point or a decimal comma.
pub fn number(text: &str) -> Option<Points> {
    // Where there are both marks, the first parts thousands.
    let decimal = text.rfind([',', '.']).map_or("", |at| &text[at..=at]);
    let digits = text.replace(if decimal == "," { '.' } else { ',' }, "").replace(',', ".");
    Points::from_decimal(digits.parse().ok()?)
}

/// `text`, such that no spreadsheet takes it for a formula.
pub fn inert(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

/// A file in UTF-8. Excel garbles accents unless it starts with a byte-order mark, so with any it does.
pub fn write(rows: impl IntoIterator<Item = Vec<String>>, delimiter: u8) -> Result<Vec<u8>> {
    let mut writer =
        csv::WriterBuilder::new().flexible(true).delimiter(delimiter).from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.write_record(row))?;
    let text = writer.into_inner()?;
    Ok(if text.is_ascii() { text } else { ["\u{FEFF}".as_bytes(), &text].concat() })
}
