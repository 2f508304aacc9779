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

/// The columns that say yes or no. One with digits says what was approved, or when.
pub fn columns<'l>(layout: &'l Layout) -> Vec<&'l Column> {
    let has_verdicts = |column: &Column| {
        let is_verdict = |cell: &str| !has_digits(cell) || has_any(cell, YES);
        layout.cells(column).any(is_verdict) || layout.cells(column).next().is_none()
    };
    layout.columns.iter().filter(|it| it.meaning == Meaning::Approval && has_verdicts(it)).collect()
}

fn has_digits(cell: &str) -> bool {
    cell.contains(char::is_numeric)
}

/// What the columns about approval say of `line`, if that is clear. `values` are those that give
/// what was approved.
pub fn verdict(layout: &Layout, line: &Line, values: &[&Column]) -> Option<bool> {
    let about = layout.columns.iter().filter(|it| it.meaning == Meaning::Approval);
    let (mut answers, mut is_blank) = (Vec::new(), false);
    for column in about {
        match line.row.cell(column.index) {
            "" | NONE => is_blank |= values.iter().all(|it| it.index != column.index),
            // In `ref. no 12` there is no refusal.
            cell if has_digits(cell) && (has_any(cell, NO) || casts_doubt(cell)) => return None,
            cell if has_digits(cell) => answers.extend(answer(cell)),
            cell => answers.push(answer(cell)?),
        }
    }
    match answers.first() {
        Some(first) => answers.iter().all(|it| it == first).then_some(*first),
        None => (!is_blank).then_some(true),
    }
}

/// What a cell says, if it is clear.
fn answer(cell: &str) -> Option<bool> {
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

/// Whether the extension in `line` was granted, by its [`verdict`] and all else that it says.
pub fn is_granted(layout: &Layout, line: &Line, values: &[&Column]) -> Result<bool, Doubt> {
    let place = layout.table.place(line.row);
    let doubt = Doubt::new(format!("{place}: it is not clear that the extension was granted"));
    match verdict(layout, line, values) {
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
