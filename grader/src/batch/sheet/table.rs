//! Rows of cells.

use anyhow::Result;
use engine::points::Points;
use unicode_normalization::UnicodeNormalization;

/// The cells of a file.
pub struct Table {
    /// The file's name, for messages.
    pub name: String,
    /// The text above the table.
    pub title: String,
    /// None is empty.
    pub rows: Vec<Row>,
    /// What parts the cells, unless it is a workbook.
    pub delimiter: Option<u8>,
    /// The encoding that it was taken to have, if it is not Unicode.
    pub legacy_encoding: Option<&'static str>,
}

#[derive(Clone)]
pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
}

impl Row {
    /// A cell without the spaces around it. A row may end early.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    /// How many cells are not empty.
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.trim().is_empty()).count()
    }
}

impl Table {
    /// The table starts at the first row with two cells. There is none if there is only a title.
    pub fn new(name: &str, mut rows: Vec<Row>, delimiter: Option<u8>) -> Option<Table> {
        rows.retain(|row| row.filled() > 0);
        let start = rows.iter().position(|row| row.filled() > 1);
        let start = start.or(rows.iter().position(|row| row.cells.len() > 1))?;
        let title = rows.drain(..start).flat_map(|row| row.cells).collect::<Vec<_>>().join(" ");
        Some(Table { name: name.to_owned(), title, rows, delimiter, legacy_encoding: None })
    }

    /// Undoes a reordering of the columns. Those whose headers are not in `order` go where it has `*`.
    pub fn arrange(&mut self, order: &[&str]) {
        let Some(header) = self.rows.first().cloned() else { return };
        let rank = |text: &str| order.iter().position(|known| known.eq_ignore_ascii_case(text));
        let mut columns: Vec<usize> = (0..header.cells.len()).collect();
        let ranks = || columns.iter().filter_map(|&at| rank(header.cell(at)));
        if !ranks().is_sorted() && ranks().count() > 2 {
            columns.sort_by_key(|&at| rank(header.cell(at)).or(rank("*")));
            for row in &mut self.rows {
                row.cells = columns
                    .iter()
                    .map(|&at| row.cells.get(at).cloned().unwrap_or_default())
                    .collect();
            }
        }
    }

    /// `FILE:LINE`
    pub fn place(&self, row: &Row) -> String {
        format!("{}:{}", self.name, row.line)
    }
}

/// A number of points, with a decimal point or a decimal comma.
pub fn number(text: &str) -> Option<Points> {
    let text: String = text.nfkc().collect();
    // Where there are both marks, the first parts thousands.
    let decimal = text.rfind([',', '.']).map_or("", |at| &text[at..=at]);
    let digits = text.replace(if decimal == "," { '.' } else { ',' }, "").replace(',', ".");
    // A formula's result has more digits than points do.
    let value: f64 = digits.trim().parse().ok()?;
    Points::from_decimal((value * 1e6).round() / 1e6)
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
