//! CSV files, in any encoding and with any delimiter.

use std::collections::BTreeMap;

use anyhow::Result;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::*;

use super::table::{Row, Table};
use crate::exit::refusal;

/// What spreadsheets save in, where it is not Unicode.
const LEGACY: [&Encoding; 17] = [
    WINDOWS_1250,
    WINDOWS_1251,
    WINDOWS_1253,
    WINDOWS_1254,
    WINDOWS_1255,
    WINDOWS_1256,
    WINDOWS_1257,
    WINDOWS_1258,
    WINDOWS_874,
    ISO_8859_2,
    KOI8_R,
    IBM866,
    MACINTOSH,
    GBK,
    BIG5,
    SHIFT_JIS,
    EUC_KR,
];

/// The file in each encoding that it may have, the likeliest first. A list of names is too short
/// for a detector to be sure.
pub fn readings(name: &str, bytes: &[u8]) -> Result<Vec<Table>> {
    let usual = source::decode(bytes);
    let is_utf16 =
        Encoding::for_bom(bytes).is_some() || bytes.iter().take(2).any(|&byte| byte == 0);
    if is_utf16 || str::from_utf8(bytes).is_ok() {
        return Ok(Vec::from_iter(table(name, &usual)?));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let likeliest = detector.guess(None, Utf8Detection::Deny);
    let mut tables = Vec::new();
    for encoding in [likeliest, WINDOWS_1252].into_iter().chain(LEGACY) {
        let text = match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
            // That reading also takes a file of which another editor has saved parts as UTF-8.
            _ if encoding == WINDOWS_1252 => usual.clone(),
            Some(text) => text.into_owned(),
            None => continue,
        };
        let legacy_encoding = Some(encoding.name());
        tables.extend(table(name, &text)?.map(|table| Table { legacy_encoding, ..table }));
    }
    Ok(tables)
}

fn table(name: &str, text: &str) -> Result<Option<Table>> {
    let text = text.replace(['\u{FEFF}', '\u{1A}', '\0'], "");
    // In `Ada;7,5` both marks fit, and the comma is the decimal one. So it comes first, and loses.
    let readings = [b',', b';', b'\t'].map(|delimiter| (delimiter, rows(&text, delimiter)));
    let best = readings.into_iter().max_by_key(|(_, rows)| regularity(rows));
    let (delimiter, rows) = best.unwrap_or_default();
    let spans_lines = |row: &&Row| row.cells.iter().any(|cell| cell.contains('\n'));
    match rows.iter().rfind(spans_lines) {
        Some(Row { line, .. }) if text.matches('"').count() % 2 == 1 => Err(refusal!(
            "{name}:{line} has a quotation mark that is never closed; save it again as CSV"
        )),
        _ => Ok(Table::new(name, rows, Some(delimiter))),
    }
}

fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new();
    let reader =
        reader.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| Row {
        line: record.position().map_or(0, csv::Position::line),
        cells: record.iter().map(Into::into).collect(),
    };
    reader.into_records().flatten().map(row).collect()
}

/// How many rows have several cells, and how many of them the commonest width.
fn regularity(rows: &[Row]) -> (usize, usize) {
    let mut counts = BTreeMap::new();
    for row in rows.iter().filter(|row| row.cells.len() > 1) {
        *counts.entry(row.cells.len()).or_insert(0) += 1;
    }
    (counts.values().sum(), counts.into_values().max().unwrap_or(0))
}
