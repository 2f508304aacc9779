//! Taking the time of day and the zone out of a text.

use jiff::civil;
use jiff::tz::{Offset, TimeZone};
use unicode_normalization::UnicodeNormalization;

use crate::pattern::pattern;

/// How much a time takes in: `23:59` lasts a minute, and a date all day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Second,
    Minute,
    Day,
}

/// A text, taken apart.
pub struct Parts {
    /// What is left without the others.
    pub date: String,
    pub clock: civil::Time,
    pub precision: Precision,
    pub zone: Option<TimeZone>,
}

pub fn split(text: &str) -> Result<Parts, &'static str> {
    let text = text.nfkc().collect::<String>().replace('\u{2212}', "-");
    let (text, named) = named_zone(text.trim())?;
    // Finnish and Danish write `23.59`, and a person `5pm`.
    let text = pattern!(r"(\d{4},?\s+(?:[a-z]+\.?\s+)?\d\d?)\.(\d\d)$").replace(text, "$1:$2");
    let text = pattern!(r"(?i)(\s\d\d?)\s?([ap]\.?m\b)").replace(&text, "$1:00 $2");
    let clock = pattern!(concat!(
        r"(?i)(?:(上午|午前|오전|下午|午後|오후)\s*|T)?(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?",
        r"(?:\s*([ap])\.?\s?m\b\.?)?\s*(?:(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?|(Z|UTC|GMT)\b)?"
    ));
    let Some(found) = clock.captures(&text) else {
        let (date, clock) = (text.into_owned(), civil::Time::midnight());
        return Ok(Parts { date, clock, precision: Precision::Day, zone: named });
    };
    let part = |at: usize| found.get(at).map(|part| part.as_str());
    let number = |at: usize| part(at).and_then(|digits| digits.parse::<i8>().ok()).unwrap_or(0);
    // `CST` is three zones, and `EST` is written in summer too.
    let rest = &text[found.get(0).map_or(0, |all| all.end())..];
    if pattern!(r"(?i)^\W*([a-z]{1,4}t|mes?z|msk)\W*$").is_match(rest) {
        return Err("abbreviates its zone, which needs a name such as America/New_York");
    }
    let hour = match (number(2), part(1).or(part(5))) {
        (hour @ 13.., _) | (hour, None) => hour,
        (hour, Some("a" | "A" | "上午" | "午前" | "오전")) => hour % 12,
        (hour, Some(_)) => hour % 12 + 12,
    };
    let east = 3600 * i32::from(number(7)) + 60 * i32::from(number(8));
    let offset = match part(6) {
        Some(sign) => Some(Offset::from_seconds(if sign == "-" { -east } else { east })),
        None => part(9).map(|_| Ok(Offset::UTC)),
    };
    let offset = offset.transpose().map_err(|_| "has no such offset")?;
    Ok(Parts {
        date: clock.replace(&text, " ").into_owned(),
        clock: civil::Time::new(hour, number(3), number(4), 0).map_err(|_| "has no such time")?,
        precision: if part(4).is_some() { Precision::Second } else { Precision::Minute },
        zone: named.or(offset.map(TimeZone::fixed)),
    })
}

/// `text` without the name of a zone at its end, and that zone.
fn named_zone(text: &str) -> Result<(&str, Option<TimeZone>), &'static str> {
    let name = pattern!(r"[\s\[(]+([A-Za-z]{2,}/[A-Za-z][\w/+-]*|UTC)[\])]?$");
    let Some(found) = name.captures(text) else { return Ok((text, None)) };
    let zone = TimeZone::get(&found[1]).map_err(|_| "names no zone that is known")?;
    Ok((&text[..text.len() - found[0].len()], Some(zone)))
}
