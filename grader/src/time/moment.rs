//! A time, and how late it is.

use std::fmt::{self, Display};
use std::str::FromStr;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};

use super::calendar::{self, Order};
use super::clock::{self, Parts, Precision};

const DAY_SECONDS: u64 = 24 * 60 * 60;

/// A time on some clock. One that names no zone is on the clock of the deadline.
#[derive(Clone, Debug, PartialEq)]
pub struct Time {
    start: DateTime,
    precision: Precision,
    zone: Option<TimeZone>,
}

impl Time {
    pub fn parse(text: &str, order: Order) -> Result<Time, String> {
        let advice = |cause: &str| format!("`{text}` {cause}; write it as 2026-11-30 23:59");
        let Parts { date, clock, precision, zone } = clock::split(text).map_err(advice)?;
        let date = calendar::date(&date, order).map_err(advice)?;
        Ok(Time { start: date.to_datetime(clock), precision, zone })
    }

    /// The order of a column of dates, if some show it and none contradicts them.
    pub fn order_of<'t>(dates: impl IntoIterator<Item = &'t str>) -> Order {
        let shown = |date: &str| {
            let fits = |order| Time::parse(date, order).is_ok();
            Some(fits(Order::DayFirst)).filter(|day_first| *day_first != fits(Order::MonthFirst))
        };
        let shown: Vec<bool> = dates.into_iter().filter_map(shown).collect();
        match (shown.contains(&true), shown.contains(&false)) {
            (true, false) => Order::DayFirst,
            (false, true) => Order::MonthFirst,
            _ => Order::Unknown,
        }
    }

    /// The same time of day, so many days later.
    pub fn after_days(&self, days: u16) -> Time {
        let start = self.start.saturating_add(SignedDuration::from_hours(24 * i64::from(days)));
        Time { start, ..self.clone() }
    }

    /// When so many minutes have passed, whatever the clocks do meanwhile.
    pub fn after_minutes(&self, minutes: u32) -> Time {
        let time = match self.precision {
            _ if minutes == 0 => return self.clone(),
            Precision::Day => {
                let start = self.start.date().at(23, 59, 0, 0);
                Time { start, precision: Precision::Minute, ..self.clone() }
            }
            _ => self.clone(),
        };
        let later = time.instant().saturating_add(SignedDuration::from_mins(minutes.into()));
        let zone = time.zone.clone().unwrap_or(TimeZone::UTC);
        Time { start: later.map_or(time.start, |later| zone.to_datetime(later)), ..time }
    }

    /// For sorting times that all have a zone, or are all on one clock.
    pub fn instant(&self) -> Timestamp {
        self.zone.as_ref().unwrap_or(&TimeZone::UTC).to_timestamp(self.start).unwrap_or_default()
    }

    pub fn has_zone(&self) -> bool {
        self.zone.is_some()
    }

    /// This time, as the clock of `deadline` shows it.
    pub fn on_clock_of(&self, deadline: &Time) -> Result<Time, String> {
        let start = match (&self.zone, &deadline.zone) {
            (None, _) => self.start,
            (Some(_), Some(zone)) => zone.to_datetime(self.instant()),
            (Some(_), None) => {
                return Err(format!(
                    "{self} names its time zone, so --deadline must too, as in \"{deadline} America/New_York\""
                ));
            }
        };
        Ok(Time { start, precision: self.precision, zone: deadline.zone.clone() })
    }

    /// Whether it ends before `other` does. Both are on one clock.
    pub fn ends_before(&self, other: &Time) -> bool {
        self.end() < other.end()
    }

    /// How many days after `deadline` have begun by this time. They go by the deadline's clock, so
    /// one may have 23 hours or 25.
    pub fn days_late(&self, deadline: &Time) -> Result<u64, String> {
        let time = self.on_clock_of(deadline)?;
        let days = |moment: DateTime| {
            let seconds = moment.duration_since(deadline.end()).as_secs();
            u64::try_from(seconds).unwrap_or(0).div_ceil(DAY_SECONDS)
        };
        if time.precision == Precision::Day && days(time.start) != days(time.end()) {
            return Err(format!("{self} has no time of day, and the work was due {deadline}"));
        }
        Ok(days(time.start))
    }

    /// Its last second.
    fn end(&self) -> DateTime {
        self.start.saturating_add(SignedDuration::from_secs(match self.precision {
            Precision::Second => 0,
            Precision::Minute => 59,
            Precision::Day => DAY_SECONDS as i64 - 1,
        }))
    }
}

impl FromStr for Time {
    type Err = String;

    fn from_str(text: &str) -> Result<Time, String> {
        Time::parse(text, Order::Unknown)
    }
}

/// In a form that is read back as the same time.
impl Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let layout = match self.precision {
            Precision::Second => "%F %T",
            Precision::Minute => "%F %R",
            Precision::Day => "%F",
        };
        write!(f, "{}", self.start.strftime(layout))?;
        match &self.zone {
            Some(zone) if let Some(name) = zone.iana_name() => write!(f, " {name}"),
            Some(zone) => write!(f, " {}", zone.to_offset(self.instant())),
            None => Ok(()),
        }
    }
}
