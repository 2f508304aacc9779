//! What a regrade changed: who went up or down, and through what.

use super::ledger::{Ledger, Outcome};
use crate::batch::names;

/// A line for each student whose score differs.
pub fn between(earlier: &Ledger, later: &Ledger) -> Vec<String> {
    let changed = later.students.iter().filter_map(|(identity, entry)| {
        let (old, new) = (earlier.students.get(identity)?.last.as_ref()?, entry.last.as_ref()?);
        (old.score != new.score).then(|| format!("{}: {}", entry.name, describe(old, new)))
    });
    let mut lines: Vec<String> = changed.collect();
    lines.sort();
    lines
}

fn describe(old: &Outcome, new: &Outcome) -> String {
    let way = match new.percentage - old.percentage {
        0.001.. => "up",
        ..-0.001 => "down",
        _ => "rescaled",
    };
    let only_in = |one: &[String], other: &[String]| -> Vec<String> {
        one.iter().filter(|it| !other.contains(it)).cloned().collect()
    };
    let causes = [
        ("no longer fails", old.failed.difference(&new.failed).cloned().collect()),
        ("now fails", new.failed.difference(&old.failed).cloned().collect()),
        ("no longer has", only_in(&old.adjustments, &new.adjustments)),
        ("now has", only_in(&new.adjustments, &old.adjustments)),
    ];
    let causes = causes.iter().filter(|(_, what)| !what.is_empty());
    let causes: Vec<String> =
        causes.map(|(how, what)| format!("{how} {}", names::listed(what))).collect();
    let causes = if causes.is_empty() {
        "the cases are worth other points".into()
    } else {
        causes.join("; ")
    };
    format!("{way} from {} to {}: {causes}", old.score, new.score)
}
