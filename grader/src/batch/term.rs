//! Term totals: one table over the results of several assignments.

use std::collections::{BTreeMap, HashMap};

use engine::points::Points;

use super::export::ledger::{Entry, Kept, Ledger};
use super::names;
use super::policy::Status;
use super::roster::in_order;
use super::sheet::inert;

/// The results of one assignment.
pub struct Results {
    pub heading: String,
    pub weight: f64,
    pub ledger: Ledger,
}

/// One person's entry in each of the results.
type Record<'a> = Vec<Option<&'a Entry>>;

/// What an assignment adds to a total.
enum Counted {
    Percentage(f64),
    /// It is left out, and the others weigh more.
    Excused,
    /// With the reason.
    Open(String),
}

/// The table, with its header. Unless `absent_is_zero`, who is not in some results has no total.
pub fn totals(all: &[Results], absent_is_zero: bool) -> Vec<Vec<String>> {
    let headings = all.iter().map(|results| inert(&results.heading));
    let header = ["student".into(), "id".into()].into_iter().chain(headings);
    let header = header.chain(["total".into(), "notes".into()]).collect();
    let mut lines: Vec<Vec<String>> =
        records(all).iter().map(|record| line(record, all, absent_is_zero)).collect();
    lines.sort_by_cached_key(|line| (names::ascii_words(&line[0]), line[1].clone()));
    lines.insert(0, header);
    lines
}

/// Moodle numbers its participants anew for each assignment. So students go by an address or a number
/// that only they have, and by their name only where nothing says that they are two people.
fn records(all: &[Results]) -> Vec<Record<'_>> {
    let mut records: Vec<Record> = Vec::new();
    // `None` for what several have.
    let mut known: HashMap<String, Option<usize>> = HashMap::new();
    for (at, results) in all.iter().enumerate() {
        let mut counts: BTreeMap<String, usize> = BTreeMap::new();
        results
            .ledger
            .students
            .values()
            .flat_map(marks_of)
            .for_each(|mark| *counts.entry(mark).or_default() += 1);
        for entry in results.ledger.students.values() {
            let is_same = |found: &usize| {
                let record = &records[*found];
                record[at].is_none()
                    && record.iter().flatten().all(|other| may_be_same(entry, other))
            };
            let own: Vec<String> = marks_of(entry).filter(|mark| counts[mark] == 1).collect();
            let found = own
                .iter()
                .filter_map(|mark| *known.get(mark)?)
                .find(is_same)
                .unwrap_or(records.len());
            if found == records.len() {
                records.push(vec![None; all.len()]);
            }
            records[found][at] = Some(entry);
            for mark in marks_of(entry) {
                let holder = Some(found).filter(|_| counts[&mark] == 1);
                known
                    .entry(mark)
                    .and_modify(|old| *old = old.filter(|_| *old == holder))
                    .or_insert(holder);
            }
        }
    }
    records
}

/// Its addresses and numbers, and last its name.
fn marks_of(entry: &Entry) -> impl Iterator<Item = String> {
    identifying(entry).chain([in_order(&entry.name).join(" ")])
}

/// Without their headers, which are in the language of the day.
fn identifying(entry: &Entry) -> impl Iterator<Item = String> {
    let values = entry
        .keys
        .iter()
        .filter_map(|key| key.rsplit_once(": "))
        .map(|(_, value)| value.to_lowercase());
    values.filter(|value| value.contains(|c: char| c == '@' || c.is_numeric()))
}

fn may_be_same(one: &Entry, other: &Entry) -> bool {
    let [one, other] = [one, other].map(|entry| identifying(entry).collect::<Vec<_>>());
    one.is_empty() || other.is_empty() || one.iter().any(|key| other.contains(key))
}

fn count(entry: Option<&Entry>, absent_is_zero: bool) -> Counted {
    let Some(entry) = entry else {
        return if absent_is_zero {
            Counted::Percentage(0.0)
        } else {
            Counted::Open("is not listed".into())
        };
    };
    match (&entry.kept, entry.status, &entry.last) {
        (Some(Kept::Percentage(by_hand)), ..) => Counted::Percentage(*by_hand),
        (Some(Kept::Word(word)), ..) if word.eq_ignore_ascii_case("EX") => Counted::Excused,
        (Some(Kept::Word(word)), ..) => Counted::Open(format!("has {word}")),
        (None, Status::Graded, Some(last)) => Counted::Percentage(last.percentage),
        (None, Status::Missing, _) => Counted::Percentage(0.0),
        (None, status, _) => Counted::Open(format!("is {}", status.name().replace('_', " "))),
    }
}

fn line(record: &Record, all: &[Results], absent_is_zero: bool) -> Vec<String> {
    // The sum is not exact, and 49.999999 must not be rounded down.
    let shown =
        |it: f64| Points::from_decimal((it * 1e5).round() / 1e5).unwrap_or_default().to_string();
    let latest = record.iter().flatten().next_back();
    let id = record.iter().flatten().rev().find_map(|entry| identifying(entry).next());
    let mut cells =
        vec![inert(latest.map_or("", |entry| &entry.name)), inert(&id.unwrap_or_default())];
    let (mut sum, mut weights, mut is_open, mut notes) = (0.0, 0.0, false, Vec::new());
    for (entry, Results { heading, weight, .. }) in record.iter().zip(all) {
        cells.push(match count(*entry, absent_is_zero) {
            Counted::Percentage(percentage) => {
                (sum, weights) = (sum + weight * percentage, weights + weight);
                match entry {
                    Some(Entry { kept: Some(_), .. }) => {
                        notes.push(format!("{heading} was set by hand"))
                    }
                    Some(Entry { status: Status::Graded, .. }) => {}
                    _ => notes.push(format!("nothing was handed in for {heading}")),
                }
                shown(percentage)
            }
            Counted::Excused => "EX".into(),
            Counted::Open(why) => {
                is_open |= *weight > 0.0;
                notes.push(format!("in {heading}, this student {why}"));
                String::new()
            }
        });
    }
    cells.push(if is_open || weights == 0.0 { String::new() } else { shown(sum / weights) });
    cells.push(inert(&notes.join("; ")));
    cells
}
