//! Extensions, as new deadlines or as days and hours.

use super::assign::List;
use super::dates::{agreed, times, with_clock, with_values};
use super::decision;
use super::headings::{self, DAY, HOUR, Meaning};
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::roster::Roster;
use crate::pattern::pattern;
use crate::time::Time;

/// A number without a unit is days up to here. From here on it may be hours.
const MOST_BARE_DAYS: f64 = 11.0;
const MOST_MINUTES: f64 = 366.0 * DAY as f64;

/// In a sheet, a later date may have the wrong year.
const MOST_LIKELY_DAYS: u16 = 300;

pub fn extensions(layout: &Layout, roster: &Roster, deadline: &Time) -> List<Time> {
    use Meaning::*;
    let all = with_values(layout);
    let decision = decision::columns(layout);
    let is_earlier = |it: &Column| !it.is_settled && headings::is_earlier(&it.heading);
    let is_named = |it: &Column| matches!(it.meaning, Minutes(_) | Deadline | Extension);
    let choices: [&dyn Fn(&Column) -> bool; 3] = [
        &|it| is_named(it) && !is_earlier(it),
        &|it| matches!(it.meaning, Unknown | Change | Approval) && !is_earlier(it),
        // What was asked for counts if another column says that it was granted.
        &|it| is_named(it) && !decision.is_empty(),
    ];
    let chosen = choices.map(|fits| all.iter().copied().filter(|it| fits(it)).collect::<Vec<_>>());
    let chosen = chosen.into_iter().find(|columns| !columns.is_empty()).unwrap_or_default();
    let readers: Vec<_> = chosen.iter().map(|column| (*column, times(layout, column))).collect();
    List::of(layout, roster, &[&chosen[..], &decision].concat(), |line| {
        let place = layout.table.place(line.row);
        let doubt = |cause: String| Doubt::new(format!("{place}: {cause}"));
        if !decision::is_granted(layout, line, &chosen)? {
            return Ok(None);
        }
        let cells = layout.columns.iter().filter(|it| it.meaning != Assignment);
        let remarks = cells.map(|column| line.row.cell(column.index));
        let filled =
            readers.iter().filter(|(it, _)| !["", NONE].contains(&line.row.cell(it.index)));
        let mut values = Vec::from_iter(filled.map(|(column, time)| {
            let text = with_clock(line.row, column.index);
            let value = match text.replace(',', ".").parse::<f64>() {
                Ok(count) => own_unit(column, line, layout)
                    .unwrap_or_else(|| unit(column, count, layout))
                    .map_err(|doubt| Doubt { why: format!("{place}: {}", doubt.why), ..doubt })
                    .and_then(|unit| after(deadline, &[(count, unit)]).map_err(doubt)),
                Err(_) => extension(&text, deadline, |text| time(line.row, text)).map_err(doubt),
            };
            let value = value.and_then(|time| {
                let is_far = deadline.after_days(MOST_LIKELY_DAYS).ends_before(&time);
                if is_far { Err(doubt(format!("{time} is nearly a year later"))) } else { Ok(time) }
            });
            (*column, value)
        }));
        // A column may repeat the deadline as it was.
        let is_repeat = |value: &Result<Time, Doubt>| {
            value.as_ref().is_ok_and(|time| !deadline.ends_before(time))
        };
        if !values.iter().all(|(_, value)| is_repeat(value)) {
            values.retain(|(_, value)| !is_repeat(value));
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

/// The minutes in the unit that another cell of `line` gives to the number in `column`.
fn own_unit(column: &Column, line: &Line, layout: &Layout) -> Option<Result<u32, Doubt>> {
    // A section may be called `Day`.
    let may_have_unit = |it: &&Column| match it.meaning {
        Meaning::Ignored => !it.is_settled && headings::is_remark(&it.heading),
        Meaning::Assignment | Meaning::Team => false,
        _ => true,
    };
    let units = layout.columns.iter().filter(may_have_unit).filter_map(|it| {
        let cell = line.row.cell(it.index);
        Some((it, minutes_in(cell).filter(|_| cell.len() > 1)?))
    });
    let units: Vec<_> = units.collect();
    let stated = match column.meaning {
        Meaning::Minutes(unit) => unit,
        _ => units.first()?.1,
    };
    Some(units.iter().find(|(_, unit)| *unit != stated).map_or(Ok(stated), |(other, _)| {
        let doubt = Doubt::new("it names two units");
        Err(doubt.or(Topic::Heading, &other.subject(layout.table), NONE, "that is not the unit"))
    }))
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

/// The minutes in the unit that `word` is.
fn minutes_in(word: &str) -> Option<u32> {
    match (&*word.to_lowercase(), headings::meaning(word)) {
        _ if !word.chars().all(char::is_alphabetic) => None,
        ("d" | "dia" | "día" | "jour" | "tag" | "день" | "дня", _) => Some(DAY),
        ("w" | "wk" | "semana", _) => Some(7 * DAY),
        ("hora" | "heure" | "std", _) => Some(HOUR),
        ("min", _) => Some(1),
        (_, Meaning::Minutes(unit)) => Some(unit),
        _ => None,
    }
}

/// The new deadline that `text` gives: as a time, or as in `2 days` or `1d 12h`.
pub fn extension(
    text: &str,
    deadline: &Time,
    time: impl Fn(&str) -> Result<Time, String>,
) -> Result<Time, String> {
    let amount = pattern!(r"(\d+(?:[.,]\d+)?)\s*([^\s\d.,:/+-]+)\.?");
    let span = amount
        .captures_iter(text)
        .map(|found| Some((found[1].replace(',', ".").parse().ok()?, minutes_in(&found[2])?)));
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
