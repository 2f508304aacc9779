//! The workbooks of Excel and LibreOffice.

use std::io::Cursor;

use anyhow::Result;
use calamine::{Data, Reader, SheetType, SheetVisible, open_workbook_auto_from_rs};

use super::table::{Row, Table};
use crate::batch::names;
use crate::exit::refusal;
use crate::pattern::pattern;

/// By its content: `.xlsx` and `.ods` are zips, and `.xls` is a compound file.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Each sheet that is not hidden and holds a table, with its title.
pub fn sheets(name: &str, bytes: &[u8]) -> Result<Vec<(String, Table)>> {
    let unreadable = |cause: calamine::Error| {
        refusal!("{name} cannot be read as a workbook ({cause}); save it as CSV")
    };
    let mut workbook = open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.visible != SheetVisible::Visible || sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let range = workbook.worksheet_range(&sheet.name).map_err(unreadable)?;
        let first = range.start().map_or(0, |(row, _)| u64::from(row)) + 1;
        let rows = range.rows().zip(first..);
        let rows = rows.filter(|(cells, _)| cells.iter().any(|cell| *cell != Data::Empty));
        let rows = rows.map(|(cells, line)| Row { line, cells: cells.iter().map(text).collect() });
        let table = Table::new(name, rows.collect(), None);
        sheets.extend(table.map(|table| (names::clean(&sheet.name), table)));
    }
    Ok(sheets)
}

/// A cell as a person would type it.
fn text(cell: &Data) -> String {
    match cell {
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            let minutes = (time.as_f64() * 24.0 * 60.0).round() as u64;
            format!("{}:{:02}", minutes / 60, minutes % 60)
        }
        Data::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            as_typed(&format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}"))
        }
        Data::DateTimeIso(time) => as_typed(&time.replace('T', " ")),
        Data::DurationIso(span) => {
            pattern!(r"^PT(\d+)H(\d\d)M.*$").replace(span, "$1:$2").into_owned()
        }
        other => other.to_string(),
    }
}

/// A cell has seconds and a time of day whether or not any were typed.
fn as_typed(time: &str) -> String {
    pattern!(r"( 00:00)?:00$").replace(time, "").into_owned()
}
