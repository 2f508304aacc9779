//! Dates as platforms, spreadsheets and people write them, and how late one is.

use std::fmt::{self, Display};

use jiff::SignedDuration;
use jiff::civil::{self, DateTime};
use jiff::tz::Offset;

use super::names::{pattern, words};

const DAY_SECONDS: i64 = 24 * 60 * 60;

/// English, Spanish, French, German, Portuguese and Italian, without accents.
const MONTHS: [&str; 12] = [
    "january jan enero janvier januar janeiro gennaio",
    "february feb febrero fevrier februar fevereiro febbraio",
    "march mar marzo mars marz marco",
    "april apr abril avril aprile",
    "may mayo mai maio maggio",
    "june jun junio juin juni junho giugno",
    "july jul julio juillet juli julho luglio",
    "august aug agosto aout",
    "september sep sept septiembre setiembre septembre setembro settembre",
    "october oct octubre octobre oktober outubro ottobre",
    "november nov noviembre novembre novembro",
    "december dec diciembre decembre dezember dezembro dicembre",
];

/// A time on some clock. Those without an offset are all taken to be on the deadline's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    start: DateTime,
    /// How many more seconds it takes in: `23:59` lasts a minute, and a date all day.
    slack: i64,
    offset: Option<Offset>,
}

/// Which comes first in `01/02/2026`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Unknown,
    DayFirst,
    MonthFirst,
}

impl Order {
    /// That of a column of dates, if one of them shows it.
    pub fn of<'t>(dates: impl Iterator<Item = &'t str> + Clone) -> Order {
        let fits = |order| dates.clone().filter(|date| Time::parse(date, order).is_ok()).count();
        match fits(Order::DayFirst).cmp(&fits(Order::MonthFirst)) {
            std::cmp::Ordering::Greater => Order::DayFirst,
            std::cmp::Ordering::Less => Order::MonthFirst,
            std::cmp::Ordering::Equal => Order::Unknown,
        }
    }
}

impl Time {
    pub fn parse(text: &str, order: Order) -> Result<Time, String> {
        let advice = |cause: &str| format!("`{text}` {cause}; write it as 2026-11-30 23:59");
        let ascii = deunicode::deunicode(text);
        let clock = pattern!(concat!(
            r"(?i)T?(\d{1,2})[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?",
            r"(?:\s*([ap])\.?\s?m\b\.?)?\s*(?:(Z|UTC|GMT)?([+-]\d\d):?(\d\d)?|(Z|UTC|GMT))?"
        ));
        let date = date(clock.replace(&ascii, "").trim(), order).map_err(advice)?;
        let Some(found) = clock.captures(&ascii) else {
            return Ok(Time { start: date.into(), slack: DAY_SECONDS - 1, offset: None });
        };
        let number = |at| found.get(at).and_then(|digits| digits.as_str().parse::<i8>().ok());
        let hour = match (number(1).unwrap_or(0), found.get(4).map(|half| half.as_str())) {
            (hour, Some("a" | "A")) => hour % 12,
            (hour, Some(_)) => hour % 12 + 12,
            (hour, None) => hour,
        };
        let time = civil::Time::new(hour, number(2).unwrap_or(0), number(3).unwrap_or(0), 0);
        let offset = found.get(6).map(|hours| {
            let minutes =
                60 * i32::from(number(6).unwrap_or(0).abs()) + i32::from(number(7).unwrap_or(0));
            Offset::from_seconds(
                60 * if hours.as_str().starts_with('-') { -minutes } else { minutes },
            )
        });
        let offset = offset.or(found.get(8).map(|_| Ok(Offset::UTC))).transpose();
        let (Ok(time), Ok(offset)) = (time, offset) else { return Err(advice("has no such time")) };
        Ok(Time {
            start: date.to_datetime(time),
            slack: if number(3).is_some() { 0 } else { 59 },
            offset,
        })
    }

    /// So many days later.
    pub fn after(self, days: u16) -> Time {
        Time {
            start: self.start.saturating_add(SignedDuration::from_hours(24 * i64::from(days))),
            ..self
        }
    }

    /// A number that grows with the time.
    pub fn order(self) -> i64 {
        let since = self.start.duration_since(DateTime::default()).as_secs();
        since - self.offset.map_or(0, |offset| offset.seconds().into())
    }

    /// This time, on the clock of `other` unless it names its own.
    pub fn like(self, other: Time) -> Time {
        Time { offset: self.offset.or(other.offset), ..self }
    }

    /// How many days after `deadline` have begun by this time.
    pub fn days_late(self, deadline: Time) -> Result<u64, String> {
        if self.offset.is_some() && deadline.offset.is_none() {
            return Err(format!(
                "{self} names its time zone, so --deadline must: add one, as in +01:00"
            ));
        }
        let late = self.like(deadline).order() - deadline.order() - deadline.slack;
        Ok(u64::try_from(late).unwrap_or(0).div_ceil(DAY_SECONDS as u64))
    }
}

fn date(text: &str, order: Order) -> Result<civil::Date, &'static str> {
    let build = |year: i16, month: i16, day: i16| {
        let year = if year < 100 { 2000 + year } else { year };
        civil::Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()
    };
    let words = words(text);
    let numbers: Vec<i16> = words.iter().filter_map(|word| word.parse().ok()).collect();
    let month_of =
        |word: &String| MONTHS.iter().zip(1..).find(|(all, _)| all.split(' ').any(|m| m == word));
    let date = match (words.iter().rev().find_map(month_of), numbers.as_slice()) {
        (Some((_, month)), &[day, year]) => build(year, month, day),
        (None, _) if words.len() != 3 => None,
        (None, &[year, month, day]) if year > 31 => build(year, month, day),
        (None, &[first, second, year]) => {
            match (build(year, second, first), build(year, first, second)) {
                (day_first, _) if order == Order::DayFirst || text.contains('.') => day_first,
                (_, month_first) if order == Order::MonthFirst => month_first,
                (Some(one), Some(other)) if one != other => {
                    return Err("may start with the day or the month");
                }
                (one, other) => one.or(other),
            }
        }
        _ => None,
    };
    date.ok_or("is not a date")
}

impl Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let layout = match self.slack {
            0 => "%F %T",
            59 => "%F %R",
            _ => "%F",
        };
        write!(f, "{}", self.start.strftime(layout))?;
        self.offset.iter().try_for_each(|offset| write!(f, " {offset}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn time(text: &str) -> Time {
        Time::parse(text, Order::Unknown).unwrap()
    }

    #[test]
    fn one_time_in_many_spellings() {
        for text in [
            "2026-03-31T17:05",
            "2026/03/31 17:05",
            "31/03/2026 17:05",
            "3/31/26 5:05 PM",
            "31.03.2026 17:05",
            "Tuesday, 31 March 2026, 5:05 PM",
            "Tuesday, March 31, 2026, 5:05\u{202f}PM",
            "martes, 31 de marzo de 2026, 17:05",
            "mardi 31 mars 2026, 17h05",
            "Dienstag, 31. März 2026, 17:05",
        ] {
            assert_eq!(time(text).to_string(), "2026-03-31 17:05", "{text}");
        }
        assert_eq!(time("2026-03-31 12:05 AM").to_string(), "2026-03-31 00:05");
    }

    #[test]
    fn nothing_is_guessed() {
        for text in [
            "01/02/2026",
            "2026-02-30",
            "2026-03-31 25:00",
            "2026-03-31 17:05 CET",
            "46112",
            "-",
            "",
        ] {
            assert!(Time::parse(text, Order::Unknown).is_err(), "{text}");
        }
        assert!(Order::of(["01/02/2026", "13/02/2026"].into_iter()) == Order::DayFirst);
        assert!(time("2026-03-31T17:05Z").days_late(time("2026-03-31")).is_err());
    }

    #[test]
    fn each_day_that_is_begun_counts() {
        for (submitted, deadline, days) in [
            ("2026-03-31 23:59:59", "2026-03-31", 0),
            ("2026-03-31 23:59:59", "2026-03-31 23:59", 0),
            ("2026-04-01 00:00", "2026-03-31 23:59", 1),
            ("2026-04-01 23:59", "2026-03-31 23:59", 1),
            ("2026-04-02 00:00", "2026-03-31 23:59", 2),
            ("2026-04-01T02:00:00.5Z", "2026-03-31 23:59 -03:00", 0),
            ("2026-04-01T03:00:00Z", "2026-03-31 23:59 -03:00", 1),
            ("2026-03-31 23:00", "2026-03-31 23:59 -03:00", 0),
        ] {
            assert_eq!(
                time(submitted).days_late(time(deadline)),
                Ok(days),
                "{submitted} {deadline}"
            );
        }
    }
}
