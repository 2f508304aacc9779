//! Dates, in numbers or with the names of months in many languages.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use jiff::civil::Date;

use crate::pattern::pattern;

/// Which comes first in `01/02/2026`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Unknown,
    DayFirst,
    MonthFirst,
}

/// The names of one language, in lower-case ASCII. Each comes with its number, from January as 1
/// and from Sunday as 0.
struct Language {
    months: Vec<(String, i8)>,
    weekdays: Vec<(String, i8)>,
}

macro_rules! languages {
    ($($locale:ident)*) => {
        vec![$({
            use pure_rust_locales::$locale::LC_TIME::{ABDAY, ABMON, ALT_MON, DAY, MON};
            Language {
                months: numbered(&[MON, ABMON, ALT_MON.unwrap_or_default()], 1),
                weekdays: numbered(&[DAY, ABDAY], 0),
            }
        }),*]
    };
}

static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| {
    languages!(
        en_US es_ES es_PE pt_BR fr_FR de_DE de_AT it_IT ca_ES gl_ES eu_ES nl_NL sv_SE da_DK nb_NO fi_FI et_EE lv_LV lt_LT
        pl_PL cs_CZ sk_SK sl_SI hr_HR sr_RS hu_HU ro_RO bg_BG ru_RU uk_UA el_GR tr_TR id_ID he_IL
    )
});

/// Words that stand in dates and say nothing, besides those of one or two letters.
const FILLERS: [&str; 9] = ["the", "del", "las", "den", "feira", "uhr", "klo", "ore", "goda"];

fn numbered(lists: &[&[&str]], first: i8) -> Vec<(String, i8)> {
    let names = lists.iter().flat_map(|list| list.iter().zip(first..));
    // Catalan has `de gener`, and Portuguese `segunda-feira`.
    let longest = |name: &str| words(name).into_iter().rev().max_by_key(String::len);
    names.filter_map(|(name, number)| Some((longest(name)?, number))).collect()
}

fn words(text: &str) -> Vec<String> {
    let ascii = deunicode::deunicode(text).replace('\'', "").to_lowercase();
    pattern!(r"[a-z]+|\d+").find_iter(&ascii).map(|word| word.as_str().to_owned()).collect()
}

/// The number of the one name that `word` is, abbreviates, or adds a case's ending to.
fn number_of(word: &str, names: &[(String, i8)]) -> Option<i8> {
    let those = |fits: &dyn Fn(&str) -> bool| -> BTreeSet<i8> {
        names.iter().filter(|(name, _)| fits(name)).map(|(_, number)| *number).collect()
    };
    let mut found = those(&|name| name == word);
    if found.is_empty() && word.len() >= 3 {
        found = those(&|name| name.starts_with(word) || name.len() >= 5 && word.starts_with(name));
    }
    found.pop_first().filter(|_| found.is_empty())
}

/// The date that `text` is, or what is wrong with it.
pub fn date(text: &str, order: Order) -> Result<Date, &'static str> {
    let with_units = pattern!(r"(\d{4})\s*[年년]\s*(\d\d?)\s*[月월]\s*(\d\d?)");
    if let Some(found) = with_units.captures(text) {
        let number = |at: usize| found[at].parse().unwrap_or(0);
        return build(number(1), number(2), number(3)).ok_or("is not a date");
    }
    let mut names = words(text);
    let numbers: Vec<i16> = names.iter().filter_map(|word| word.parse().ok()).collect();
    names.retain(|word| word.parse::<i16>().is_err());
    let explains = |language: &&Language| {
        names.iter().all(|word| {
            let is_name = number_of(word, &language.months).or(number_of(word, &language.weekdays));
            is_name.is_some() || word.len() < 3 || FILLERS.contains(&word.as_str())
        })
    };
    let mut languages = LANGUAGES.iter().filter(explains).peekable();
    match numbers[..] {
        _ if languages.peek().is_none() => Err("is not a date"),
        [first, second, third] => numeric([first, second, third], order, text.contains('.')),
        [year @ (32..), day] | [day, year] => named(year, day, &names, languages),
        _ => Err("is not a date"),
    }
}

/// One word is different months in Polish and in Croatian, so the weekday may have to decide.
fn named<'l>(
    year: i16,
    day: i16,
    words: &[String],
    languages: impl Iterator<Item = &'l Language>,
) -> Result<Date, &'static str> {
    let reading = |language: &Language| {
        // `mar` is a Tuesday too, and weekdays come first.
        let month = words.iter().rev().find_map(|word| number_of(word, &language.months))?;
        let date = build(year, month.into(), day)?;
        let weekday = Some(date.weekday().to_sunday_zero_offset());
        let fits_weekday = words.iter().any(|word| number_of(word, &language.weekdays) == weekday);
        // `Mar` is March, and only the start of the Finnish for November.
        let is_exact =
            language.months.iter().any(|(name, it)| *it == month && words.contains(name));
        Some(((fits_weekday, is_exact), date))
    };
    let mut readings: BTreeSet<((bool, bool), Date)> = languages.filter_map(reading).collect();
    match (readings.pop_last(), readings.last()) {
        (None, _) => Err("is not a date"),
        (Some((fits, _)), Some((other_fits, _))) if fits == *other_fits => {
            Err("is different months in different languages")
        }
        (Some((_, date)), _) => Ok(date),
    }
}

fn numeric(numbers: [i16; 3], order: Order, has_dots: bool) -> Result<Date, &'static str> {
    let [first, second, third] = numbers;
    let date = match (build(third, second, first), build(third, first, second)) {
        _ if first > 31 => build(first, second, third),
        (day_first, _) if order == Order::DayFirst || has_dots => day_first,
        (_, month_first) if order == Order::MonthFirst => month_first,
        (Some(one), Some(other)) if one != other => {
            return Err("may start with the day or the month");
        }
        (one, other) => one.or(other),
    };
    date.ok_or("is not a date")
}

fn build(year: i16, month: i16, day: i16) -> Option<Date> {
    let year = if year < 100 { 2000 + year } else { year };
    let date = Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok();
    date.filter(|_| (1970..2200).contains(&year))
}
