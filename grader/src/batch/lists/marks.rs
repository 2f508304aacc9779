//! Marks for the written questions, and overrides.

use engine::points::Points;

use super::amount::Amount;
use super::assign::List;
use super::decision;
use super::headings::{self, Meaning};
use super::layout::{Column, Layout, Line};
use super::scheme::{Scheme, is_summary};
use crate::batch::doubt::Doubt;
use crate::batch::names;
use crate::batch::roster::Roster;

/// A score that stands in place of all else.
#[derive(Clone, PartialEq)]
pub struct Override {
    pub score: Amount,
    pub reason: String,
}

/// The words of a header over what students are not to see.
const PRIVATE: &str = "staff private internal confidential ta marker by";

pub fn marks(layout: &Layout, roster: &Roster, out_of: &Points) -> List<Points> {
    let scheme = Scheme::of(layout);
    let amount = |line: &Line| scheme.as_ref().map_err(Doubt::clone)?.read(layout, line);
    let amounts = layout.lines.iter().filter_map(|line| amount(line).ok().flatten());
    let points: Vec<Points> = amounts.map(|amount| amount.points).collect();
    // A workbook has 0.85 for a cell that shows 85%.
    let may_be_shares = layout.table.delimiter.is_none()
        && *out_of > 2.into()
        && points.iter().all(|points| *points <= 1.into())
        && points.iter().any(|points| *points > 0.into() && *points < 1.into());
    let used = scheme.as_ref().map_or(Vec::new(), Scheme::columns);
    let mut students = layout.lines.iter().filter(|it| !is_summary(it)).map(|it| it.row.line);
    let among_students = students.next().unwrap_or(0)..students.next_back().unwrap_or(0);
    List::of(layout, roster, &used, |line| {
        // There, `Mean` may be a slip for Mena.
        let may_be_name =
            || among_students.contains(&line.row.line) && !roster.resembling(&line.who).is_empty();
        let counts = !is_summary(line) || may_be_name();
        let Some(amount) = counts.then(|| amount(line)).transpose()?.flatten() else {
            return Ok(None);
        };
        if may_be_shares {
            let file = &layout.table.name;
            return Err(Doubt::new(format!(
                "no mark in {file} is over 1, so they may be percentages; save it as CSV"
            )));
        }
        let place = layout.table.place(line.row);
        amount
            .of(out_of)
            .map(Some)
            .map_err(|cause| Doubt::new(format!("{place}: the mark {cause}")))
    })
}

pub fn overrides(layout: &Layout, roster: &Roster) -> List<Override> {
    let scheme = Scheme::of(layout);
    let scores = scheme.as_ref().map_or(Vec::new(), Scheme::columns);
    let decision = decision::columns(layout);
    let mut reasons = Vec::from_iter(layout.columns.iter().filter(|column| {
        scores.iter().chain(&decision).all(|it| it.index != column.index)
            && column.meaning != Meaning::Assignment
            && (column.is_settled || !headings::has_any(&column.heading, PRIVATE))
            && layout.cells(column).any(|cell| cell.contains(char::is_alphabetic))
    }));
    // The student sees it, so a column of other remarks is not taken in its place.
    if layout.columns.iter().any(|column| column.meaning == Meaning::Reason) {
        reasons.retain(|column| column.meaning == Meaning::Reason);
    }
    List::of(layout, roster, &[&scores[..], &reasons, &decision].concat(), |line| {
        let scheme = scheme.as_ref().map_err(Doubt::clone)?;
        let place = layout.table.place(line.row);
        let cell = |column: &&Column| names::clean(line.row.cell(column.index));
        match decision::verdict(layout, line, &scores) {
            Some(true) => {}
            Some(false) => return Ok(None),
            None => {
                return Err(Doubt::new(format!("{place}: it is not clear that it was approved")));
            }
        }
        let texts = reasons.iter().map(cell).filter(|it| it.contains(char::is_alphabetic));
        match (scheme.read(layout, line)?, &texts.collect::<Vec<_>>()[..]) {
            (None, []) => Ok(None),
            (Some(score), [reason]) => Ok(Some(Override { score, reason: reason.clone() })),
            _ => Err(Doubt::new(format!(
                "{place}: an override needs a score, and one `reason` for the student"
            ))),
        }
    })
}
