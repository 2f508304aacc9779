//! Extensions, and the times at which work was handed in.

use std::collections::HashSet;

use super::assign::{List, Value};
use super::headings::{self, DAY, HOUR, Meaning};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::roster::Roster;
use crate::batch::sheet::Row;
use crate::pattern::pattern;
use crate::time::{Order, Time};

const YES: &str =
    "yes y x true ok approved granted accepted si sim oui ja aprobado aprobada aprovado да 是";
const NO: &str = "no n false not denied rejected refused declined withdrawn cancelled canceled non nein nao denegado rechazado нет 否";
/// In a remark, these put the line in doubt.
const DOUBTFUL: &str =
    "denied rejected refused declined withdrawn cancelled canceled pending denegado rechazado";

/// A number without a unit is days up to here. From here on it may be hours.
const MOST_BARE_DAYS: f64 = 11.0;
const MOST_MINUTES: f64 = 366.0 * DAY as f64;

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
fn with_values<'l>(layout: &'l Layout) -> Vec<&'l Column> {
    let is_value = |column: &&Column| {
        let follows_date = |line: &Line| {
            let before = column.index.checked_sub(1).map_or("", |at| line.row.cell(at));
            is_clock(line.row.cell(column.index))
                && Time::parse(before, Order::DayFirst)
                    .or(Time::parse(before, Order::MonthFirst))
                    .is_ok()
        };
        !matches!(column.meaning, Meaning::Reason | Meaning::Ignored | Meaning::Team)
            && layout.cells(column).any(|cell| cell.contains(char::is_numeric))
            && !layout.lines.iter().any(follows_date)
    };
    layout.columns.iter().filter(is_value).collect()
}

/// Reads the times of a column, whose header may name their zone.
fn times<'l>(
    layout: &Layout,
    column: &'l Column,
) -> impl Fn(&str) -> Result<Time, String> + use<'l> {
    let order = match column.heading.to_lowercase() {
        heading if heading.contains("dd/mm") => Order::DayFirst,
        heading if heading.contains("mm/dd") && !heading.contains("y/mm") => Order::MonthFirst,
        _ => Time::order_of(layout.cells(column)),
    };
    let zone = pattern!(
        r"\b(?:(?:UTC|GMT)(?:[+-][\d:]+)?|[A-Z][a-z]+/[A-Z][\w/]+|[ECMP][SD]?T|CES?T|BST|IST|AE[SD]T)\b"
    );
    let zone = zone.find(&column.heading).map(|zone| zone.as_str());
    move |text| {
        let time = Time::parse(text, order)?;
        zone.filter(|_| !time.has_zone())
            .map_or(Ok(time), |zone| Time::parse(&format!("{text} {zone}"), order))
    }
}

/// The one value that `columns` give a line. `meaning` is what to call the column that counts.
fn agreed(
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
    List::of(layout, roster, |line| {
        if line
            .row
            .cells
            .iter()
            .any(|cell| passed_over.contains(&*crate::batch::names::clean(cell)))
        {
            return Ok(None);
        }
        let doubt = |cause| Doubt::new(format!("{}: {cause}", layout.table.place(line.row)));
        let filled =
            readers.iter().filter(|(it, _)| !["", NONE].contains(&line.row.cell(it.index)));
        let values =
            filled.map(|(it, read)| (*it, read(&with_clock(line.row, it.index)).map_err(doubt)));
        agreed((layout, line), values.collect(), "when work was handed in")
    })
}

pub fn extensions(layout: &Layout, roster: &Roster, deadline: &Time) -> List<Time> {
    use Meaning::*;
    let all = with_values(layout);
    let is_decision =
        |it: &&Column| it.meaning == Approval && all.iter().all(|other| other.index != it.index);
    let decision = layout.columns.iter().find(is_decision);
    let is_earlier = |it: &Column| !it.is_settled && headings::is_earlier(&it.heading);
    let is_named = |it: &Column| matches!(it.meaning, Minutes(_) | Deadline | Extension);
    let choices: [&dyn Fn(&Column) -> bool; 3] = [
        &|it| is_named(it) && !is_earlier(it),
        &|it| matches!(it.meaning, Unknown | Approval) && !is_earlier(it),
        // What was asked for counts if another column says that it was granted.
        &|it| is_named(it) && decision.is_some(),
    ];
    let chosen = choices.map(|fits| all.iter().copied().filter(|it| fits(it)).collect::<Vec<_>>());
    let chosen = chosen.into_iter().find(|columns| !columns.is_empty()).unwrap_or_default();
    let readers: Vec<_> = chosen.iter().map(|column| (*column, times(layout, column))).collect();
    List::of(layout, roster, |line| {
        let place = layout.table.place(line.row);
        let doubt = |cause: String| Doubt::new(format!("{place}: {cause}"));
        let answer = decision.map(|column| line.row.cell(column.index));
        let remarks = layout.columns.iter().map(|column| line.row.cell(column.index));
        if answer.is_some_and(|answer| {
            headings::has_any(answer, NO) && !headings::has_any(answer, "yet")
        }) {
            return Ok(None);
        } else if answer
            .is_some_and(|answer| !headings::has_any(answer, YES) || headings::has_any(answer, NO))
            || remarks.clone().any(|cell| headings::has_any(cell, DOUBTFUL))
        {
            return Err(doubt("it is not clear that the extension was granted".into()));
        }
        let filled =
            readers.iter().filter(|(it, _)| !["", NONE].contains(&line.row.cell(it.index)));
        let mut values = Vec::from_iter(filled.map(|(column, time)| {
            let text = with_clock(line.row, column.index);
            let value = match text.replace(',', ".").parse::<f64>() {
                Ok(count) => unit(column, count, layout)
                    .map_err(|doubt| Doubt { why: format!("{place}: {}", doubt.why), ..doubt })
                    .and_then(|unit| after(deadline, &[(count, unit)]).map_err(doubt)),
                Err(_) => extension(&text, deadline, time).map_err(doubt),
            };
            (*column, value)
        }));
        // A column may repeat the deadline as it was.
        if values.iter().any(|(_, value)| value.as_ref() != Ok(deadline)) {
            values.retain(|(_, value)| value.as_ref() != Ok(deadline));
        }
        let says_more = remarks.filter(|cell| !["", NONE].contains(cell)).count() > 0;
        if values.is_empty() && says_more {
            let doubt = doubt("it has no new deadline, and no days or hours".into());
            let subjects =
                all.iter().filter(|_| chosen.is_empty()).map(|it| it.subject(layout.table));
            return Err(subjects.fold(doubt, |doubt, it| {
                doubt.or(Topic::Heading, &it, "extension", "it was granted")
            }));
        }
        agreed((layout, line), values, "the extension")
    })
}

/// The minutes in each of `count` in `column`.
fn unit(column: &Column, count: f64, layout: &Layout) -> Result<u32, Doubt> {
    let is_bare = column.heading.is_empty()
        || matches!(column.meaning, Meaning::Extension | Meaning::Approval);
    let in_title = layout
        .title
        .split_whitespace()
        .map(headings::meaning)
        .find(|it| matches!(it, Meaning::Minutes(_)));
    match (column.meaning, in_title) {
        (Meaning::Minutes(unit), _) => Ok(unit),
        (_, Some(Meaning::Minutes(unit))) if is_bare => Ok(unit),
        _ if count == 0.0 || is_bare && count <= MOST_BARE_DAYS => Ok(DAY),
        _ => {
            let subject = column.subject(layout.table);
            let doubt = Doubt::new(format!("{count} has no unit"));
            Err(["days", "hours"].iter().fold(doubt, |doubt, unit| {
                doubt.or(Topic::Heading, &subject, unit, "the whole column")
            }))
        }
    }
}

/// The new deadline that `text` gives: as a time, or as in `2 days` or `1d 12h`.
pub fn extension(
    text: &str,
    deadline: &Time,
    time: impl Fn(&str) -> Result<Time, String>,
) -> Result<Time, String> {
    let amount = pattern!(r"(\d+(?:[.,]\d+)?)\s*([^\s\d.,:/+-]+)\.?");
    let span = amount.captures_iter(text).map(|found| {
        let unit = match (&*found[2].to_lowercase(), headings::meaning(&found[2])) {
            ("d" | "dia" | "día" | "jour" | "tag" | "день" | "дня", _) => DAY,
            ("w" | "wk" | "semana", _) => 7 * DAY,
            ("hora" | "heure" | "std", _) => HOUR,
            ("min", _) => 1,
            (_, Meaning::Minutes(unit)) => unit,
            _ => return None,
        };
        Some((found[1].replace(',', ".").parse().ok()?, unit))
    });
    let rest = amount.replace_all(text, "").replace("and", "");
    match span.collect::<Option<Vec<(f64, u32)>>>() {
        Some(span) if !span.is_empty() && rest.trim_matches([' ', '+', ',']).is_empty() => {
            after(deadline, &span)
        }
        _ => {
            let time = time(text)
                .map_err(|cause| cause + ", or as 2 days or 12 hours")?
                .on_clock_of(deadline)?;
            if time.ends_before(deadline) {
                Err(format!("{time} is before the deadline"))
            } else {
                Ok(time)
            }
        }
    }
}

/// Whole days go by the clock, and hours as they pass.
fn after(deadline: &Time, span: &[(f64, u32)]) -> Result<Time, String> {
    let minutes = |is_days: bool| -> f64 {
        let those = span.iter().filter(|(_, unit)| (*unit >= DAY) == is_days);
        those.map(|(count, unit)| count * f64::from(*unit)).sum()
    };
    let (in_days, in_hours) = (minutes(true), minutes(false));
    if !(0.0..=MOST_MINUTES).contains(&(in_days + in_hours)) {
        return Err("an extension is from nothing to a year".into());
    }
    let (in_days, in_hours) = (in_days.round() as u32, in_hours.round() as u32);
    Ok(deadline.after_days((in_days / DAY) as u16).after_minutes(in_days % DAY + in_hours))
}
