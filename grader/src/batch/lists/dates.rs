//! Columns of times, and the sheet of when work was handed in.

use std::collections::HashSet;

use super::assign::{List, Value};
use super::headings::{self, Meaning};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::names;
use crate::batch::roster::Roster;
use crate::batch::sheet::Row;
use crate::pattern::pattern;
use crate::time::{Order, Time};

/// A cell, with the time of day that the next one may have for it.
pub fn with_clock(row: &Row, column: usize) -> String {
    let (date, next) = (row.cell(column), row.cell(column + 1));
    let is_joined = is_clock(next) && !date.is_empty() && !date.contains(':');
    if is_joined { format!("{date} {next}") } else { date.to_owned() }
}

fn is_clock(text: &str) -> bool {
    pattern!(r"(?i)^\d\d?:\d\d(:\d\d)?(\s*[ap]\.?m\.?)?$").is_match(text)
}

/// The columns that have digits, other than those that only add a time of day.
pub fn with_values<'l>(layout: &'l Layout) -> Vec<&'l Column> {
    let is_value = |column: &&Column| {
        let follows_date = |line: &Line| {
            let before = column.index.checked_sub(1).map_or("", |at| line.row.cell(at));
            is_clock(line.row.cell(column.index))
                && Time::parse(before, Order::DayFirst)
                    .or(Time::parse(before, Order::MonthFirst))
                    .is_ok()
        };
        use Meaning::*;
        !matches!(column.meaning, Reason | Ignored | Team | Assignment)
            && layout
                .cells(column)
                .any(|it| it.contains(char::is_numeric) && zone_in(it) != Some(it))
            && !layout.lines.iter().any(follows_date)
    };
    layout.columns.iter().filter(is_value).collect()
}

fn zone_in(text: &str) -> Option<&str> {
    let zone = pattern!(concat!(
        r"\b(?:(?:UTC|GMT)(?:[+-][\d:]+)?|(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia",
        r"|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific|US)/[A-Z][\w/+-]+",
        r"|[ECMP][SD]?T|CES?T|BST|IST|AE[SD]T)\b"
    ));
    zone.find(text).map(|zone| zone.as_str())
}

/// Reads the times of a column. A cell of the row, the header or the title may name their zone.
pub fn times<'l>(
    layout: &'l Layout,
    column: &'l Column,
) -> impl Fn(&Row, &str) -> Result<Time, String> + use<'l> {
    let order = match column.heading.to_lowercase() {
        heading if heading.contains("dd/mm") => Order::DayFirst,
        heading if heading.contains("mm/dd") && !heading.contains("y/mm") => Order::MonthFirst,
        _ => Time::order_of(layout.cells(column)),
    };
    let stated = zone_in(&column.heading).or(zone_in(&layout.title));
    move |row, text| {
        // Elsewhere `MT` may be someone's initials.
        let is_zone = |it: &&Column| {
            let cell = row.cell(it.index);
            let is_named = zone_in(cell) == Some(cell);
            is_named && (cell.len() > 2 || it.index == column.index + 1)
                || headings::is_of_zones(&it.heading)
                    && !cell.is_empty()
                    && it.index != column.index
        };
        let zone = layout.columns.iter().find(is_zone).map(|it| row.cell(it.index)).or(stated);
        let time = Time::parse(text, order)?;
        let Some(zone) = zone.filter(|_| !time.has_zone()) else { return Ok(time) };
        Some(Time::parse(&format!("{text} {zone}"), order)?)
            .filter(Time::has_zone)
            .ok_or_else(|| format!("`{zone}` is no zone; write it as America/New_York"))
    }
}

/// The one value that `columns` give a line. `meaning` is what to call the column that counts.
pub fn agreed(
    (layout, line): (&Layout, &Line),
    mut values: Vec<(&Column, Result<Time, Doubt>)>,
    meaning: &str,
) -> Value<Time> {
    let Some((_, first)) = values.first() else { return Ok(None) };
    if values.iter().all(|(_, value)| value == first) {
        return values.swap_remove(0).1.map(Some);
    }
    let why = format!("{}: it is not clear which column counts", layout.table.place(line.row));
    Err(values.iter().fold(Doubt::new(why), |doubt, (column, _)| {
        doubt.or(
            Topic::Heading,
            &column.subject(layout.table),
            NONE,
            format_args!("it is not {meaning}"),
        )
    }))
}

/// `passed_over` are files that do not count, whose times do not either.
pub fn submitted(layout: &Layout, roster: &Roster, passed_over: &HashSet<&str>) -> List<Time> {
    let mut columns = with_values(layout);
    let has_times = |it: &&Column| layout.cells(it).any(|cell| pattern!(r"\d\D+\d").is_match(cell));
    columns.retain(|column| column.meaning != Meaning::Deadline);
    if columns.iter().any(has_times) {
        columns.retain(has_times);
    }
    if columns.iter().any(|column| column.meaning == Meaning::Submitted) {
        columns.retain(|column| column.meaning == Meaning::Submitted);
    }
    let readers: Vec<_> = columns.iter().map(|column| (*column, times(layout, column))).collect();
    List::of(layout, roster, &columns, |line| {
        if line.row.cells.iter().any(|cell| passed_over.contains(&*names::clean(cell))) {
            return Ok(None);
        }
        let doubt = |cause| Doubt::new(format!("{}: {cause}", layout.table.place(line.row)));
        let filled =
            readers.iter().filter(|(it, _)| !["", NONE].contains(&line.row.cell(it.index)));
        let values = filled.map(|(it, read)| {
            (*it, read(line.row, &with_clock(line.row, it.index)).map_err(doubt))
        });
        agreed((layout, line), values.collect(), "when work was handed in")
    })
}
