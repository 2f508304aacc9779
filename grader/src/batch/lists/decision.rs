//! Whether what a line asks for was granted.

use super::headings::{Meaning, has_any};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::names;
use crate::pattern::pattern;

const YES: &str = "yes y x true ok approved granted accepted upheld si sim oui ja aprobado aprobada aprovado да 是";
const NO: &str = "no n false not non nein nao нет 否";
const REFUSED: &str = "denied rejected refused declined withdrawn cancelled canceled revoked rescinded void denegado denegada rechazado rechazada anulado abgelehnt refuse";
const OPEN: &str = "pending awaiting tbc tbd unapproved unconfirmed pendiente";

/// The column that says yes or no. One with digits says what was approved, or when.
pub fn column<'l>(layout: &'l Layout) -> Option<&'l Column> {
    let is_verdict = |cell: &str| !cell.contains(char::is_numeric);
    layout
        .columns
        .iter()
        .find(|it| it.meaning == Meaning::Approval && layout.cells(it).all(is_verdict))
}

/// What a cell of that column says, if it is clear.
pub fn answer(cell: &str) -> Option<bool> {
    match (has_any(cell, YES), has_any(cell, NO) || has_any(cell, REFUSED)) {
        _ if has_any(cell, "yet if") || has_any(cell, OPEN) || cell.contains('?') => None,
        (_, true) if !has_any(cell, "yes") => Some(false),
        (true, false) => Some(true),
        _ => None,
    }
}

/// Whether a remark says that something was not granted, or not yet.
pub fn casts_doubt(text: &str) -> bool {
    let negated = pattern!(
        r"(?i)(\bnot|n['’]t|\bno longer|\bnever) (\w+ )?(approved|granted|accepted|confirmed|valid|needed)"
    );
    has_any(text, REFUSED) || has_any(text, OPEN) || negated.is_match(text)
}

/// Whether the extension in `line` was granted, by the `decision` and all else that the line says.
pub fn is_granted(layout: &Layout, line: &Line, decision: Option<&Column>) -> Result<bool, Doubt> {
    let place = layout.table.place(line.row);
    let doubt = Doubt::new(format!("{place}: it is not clear that the extension was granted"));
    match decision.map_or(Some(true), |column| answer(line.row.cell(column.index))) {
        Some(true) => {}
        Some(false) => return Ok(false),
        None => return Err(doubt),
    }
    let is_ignored = |column: &Column| column.is_settled && column.meaning == Meaning::Ignored;
    for column in layout.columns.iter().filter(|it| !is_ignored(it)) {
        let cell = line.row.cell(column.index);
        let is_no = names::words(cell).len() == 1 && has_any(cell, NO);
        let is_against = match casts_doubt(&column.heading) {
            true => !is_no && !["", NONE].contains(&cell),
            false => is_no && column.meaning == Meaning::Unknown,
        };
        if casts_doubt(cell) {
            return Err(doubt);
        } else if is_against {
            let subject = column.subject(layout.table);
            return Err(doubt.or(Topic::Heading, &subject, NONE, "it does not bear on that"));
        }
    }
    Ok(true)
}
