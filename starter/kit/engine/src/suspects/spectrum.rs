//! Ranking rules by how well they separate failing cases from passing ones.
//!
//! The model: a case that uses no faulty rule passes, and one that uses a faulty rule fails with a
//! chance that is that rule's own. A rule's *cost* is how unlikely the verdicts then are, in nats.

use std::collections::BTreeSet;

use crate::suite::Part;

/// How much likelier than its rival a rule must be. Cases of one family are far from independent,
/// so this was set by trial, and not by theory.
const MARGIN: f64 = 1.8;

/// What each further faulty rule adds to the cost of an explanation.
const FURTHER_RULE: f64 = 8.0;

/// One failure in so many may lack the faulty rule, since a solution may build on it elsewhere.
const STRAY_ONE_IN: usize = 20;

/// In so many cases without another rule, a rule is seen to work by itself.
const SEEN_ALONE: usize = 5;

/// A rule that leads by more than this gives way to no other.
const CLOSE: f64 = 12.0;

/// The rules that a case uses, and whether it failed.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub uses: &'a [String],
    pub has_failed: bool,
}

impl Row<'_> {
    fn has(&self, rule: &str) -> bool {
        self.uses.iter().any(|used| used == rule)
    }
}

/// How many of the cases that use `rule` failed, and how many passed.
pub fn tally(rows: &[Row], rule: &str) -> (usize, usize) {
    let users = || rows.iter().filter(|row| row.has(rule));
    let failed = users().filter(|row| row.has_failed).count();
    (failed, users().count() - failed)
}

fn cost((failed, passed): (usize, usize)) -> f64 {
    let all = (failed + passed) as f64;
    let share = |count: usize| count as f64 * (all / count.max(1) as f64).max(1.0).ln();
    share(failed) + share(passed)
}

/// The cost of `rule` alone, if it is in next to every failing case.
fn cost_alone(rows: &[Row], rule: &str) -> Option<f64> {
    let (failed, passed) = tally(rows, rule);
    let strays = rows.iter().filter(|row| row.has_failed).count() - failed;
    let others = (strays, rows.len() - failed - passed - strays);
    (strays * STRAY_ONE_IN <= failed).then(|| cost((failed, passed)) + cost(others))
}

/// Whether `rule` explains the failures, and clearly better than `rival` does.
pub fn outranks(rows: &[Row], rule: &str, rival: &str) -> bool {
    let other = cost_alone(rows, rival).unwrap_or(f64::INFINITY);
    cost_alone(rows, rule).is_some_and(|own| own + MARGIN <= other)
}

fn in_failures<'a>(rows: &[Row<'a>]) -> BTreeSet<&'a str> {
    rows.iter().filter(|row| row.has_failed).flat_map(|row| row.uses).map(|it| &**it).collect()
}

/// The rules that explain the failures, and between which the evidence does not decide.
///
/// A rule that exposes the faults of another has fewer passing cases, whichever is at fault. So it
/// never outranks that one, and it gives way to it if it is seen to work by itself. Of two that
/// expose each other, only a long lead decides.
pub fn leaders<'a>(rows: &[Row<'a>], part: &Part) -> Vec<&'a str> {
    let mut rules = Vec::from_iter(in_failures(rows));
    rules.retain(|rule| cost_alone(rows, rule).is_some());
    let exposes = |rule: &str, other: &str| {
        part.exposes.get(rule).is_some_and(|all| all.iter().any(|it| it == other))
    };
    let is_ahead = |rule: &str| !rules.iter().any(|rival| outranks(rows, rival, rule));
    let is_close = |rule: &str, other: &str| {
        cost_alone(rows, other).zip(cost_alone(rows, rule)).is_some_and(|(a, b)| a - b <= CLOSE)
    };
    let gives_way = |rule: &str, other: &str| {
        let alone = rows.iter().filter(|row| row.has(rule) && !row.has(other));
        let is_one_way = exposes(rule, other) && !exposes(other, rule);
        is_one_way && alone.count() >= SEEN_ALONE && is_close(rule, other)
    };
    let is_exposed = |rule: &str| {
        let mut ahead = rules.iter().filter(|it| is_ahead(it) && exposes(it, rule));
        ahead.any(|other| !exposes(rule, other) || is_close(other, rule))
    };
    let leads = |rule: &&str| {
        (is_ahead(rule) || is_exposed(rule)) && !rules.iter().any(|it| gives_way(rule, it))
    };
    rules.iter().copied().filter(leads).collect()
}

/// The rules that are at fault, likeliest first. None, if the evidence is weak.
pub fn blame<'a>(rows: &[Row<'a>], part: &Part) -> Vec<&'a str> {
    if rows.iter().all(|row| row.has_failed) {
        return Vec::new();
    }
    let (several, their_cost) = several(rows, &in_failures(rows));
    // A rule that is in most programs also fits the fault of a helper that a few others share.
    let stands_alone = |rule: &str| {
        let (failed, passed) = tally(rows, rule);
        failed >= 2 * passed || cost_alone(rows, rule).is_some_and(|own| own <= their_cost)
    };
    match leaders(rows, part)[..] {
        [rule] if stands_alone(rule) => vec![rule],
        _ => several,
    }
}

/// Explains the failures greedily by several rules. Gives those that stand out, and the whole cost.
fn several<'a>(rows: &[Row], rules: &BTreeSet<&'a str>) -> (Vec<&'a str>, f64) {
    let (mut left, mut clear, mut total) = (rows.to_vec(), Vec::new(), -FURTHER_RULE);
    let mut count = 0;
    while left.iter().any(|row| row.has_failed) {
        // This is the square of Ochiai's measure, but for a constant factor.
        let fit = |rule: &&str| {
            let (failed, passed) = tally(&left, rule);
            (failed * failed) as f64 / (failed + passed).max(1) as f64
        };
        let best = rules.iter().copied().max_by(|a, b| fit(a).total_cmp(&fit(b)));
        let Some(rule) = best.filter(|rule| fit(rule) > 0.0) else { break };
        let (failed, passed) = tally(&left, rule);
        total += FURTHER_RULE + cost((failed, passed));
        count += 1;
        let has_rival = rules.iter().any(|it| *it != rule && fit(it) >= 0.8 * fit(&rule));
        clear.extend((failed >= 4 && failed >= 2 * passed && !has_rival).then_some(rule));
        left.retain(|row| !row.has(rule));
    }
    if count > 1 { (clear, total) } else { (Vec::new(), f64::INFINITY) }
}
