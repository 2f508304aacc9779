//! From the verdicts in one part to its faulty rules, each with what shows it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::spectrum::{self, Row};
use super::trace::WrongStep;
use crate::divergence::Divergence;
use crate::harmless;
use crate::practice::{Answer, OUTPUT};
use crate::results::{CaseResult, Suspect, Verdict};
use crate::schedule::{Plan, in_parallel};
use crate::steps::Runner;
use crate::suite::{Case, Part};

/// So many of the shortest failures are traced.
const TRACED: usize = 24;

/// The most suspects in a part.
const MOST: usize = 3;

/// The most lines of a program that are shown.
const LINES: usize = 6;

/// A case that passed or failed by the student's own doing.
#[derive(Clone, Copy)]
pub struct Sighting<'a> {
    pub case: &'a Case,
    pub result: &'a CaseResult,
    pub answer: &'a Answer,
}

impl Sighting<'_> {
    pub fn has_failed(&self) -> bool {
        self.result.verdict != Verdict::Passed
    }

    fn is_public(&self) -> bool {
        !self.case.hidden && !self.case.generated
    }

    fn uses(&self, rule: &str) -> bool {
        self.answer.uses.iter().any(|used| used == rule)
    }
}

pub fn rows<'a>(seen: &[Sighting<'a>]) -> Vec<Row<'a>> {
    seen.iter().map(|it| Row { uses: &it.answer.uses, has_failed: it.has_failed() }).collect()
}

/// The suspects in `part`, likeliest first.
pub fn suspects(part: &Part, seen: &[Sighting], (plan, runner): (&Plan, &Runner)) -> Vec<Suspect> {
    let mut failing: Vec<&Sighting> = seen.iter().filter(|it| it.has_failed()).collect();
    failing.sort_by_key(|it| (!it.is_public(), it.answer.uses.len(), it.case.input.len()));
    let can_trace = failing.iter().filter(|it| it.is_public() && !it.answer.steps.is_empty());
    let can_trace: Vec<&Sighting> = can_trace.copied().take(TRACED).collect();
    let steps = in_parallel(&can_trace, plan.jobs, |&it| {
        Ok::<_, ()>(WrongStep::of(it.case, it.answer, runner).map(|step| (it, step)))
    });
    let steps: Vec<_> = steps.into_iter().flatten().flatten().collect();
    let rows = rows(seen);
    let rules = Some(by_steps(part, &steps, &rows)).filter(|rules| !rules.is_empty());
    let rules = rules.unwrap_or_else(|| spectrum::blame(&rows, part));
    let suspect = |rule: &str| {
        let step = steps.iter().find(|(it, step)| {
            candidates(part, it, step).contains(&rule) || step.rule.is_empty() && it.uses(rule)
        });
        let example = step.map(|(it, _)| it).or(failing.iter().find(|it| it.uses(rule)))?;
        let (failed, passed) = spectrum::tally(&rows, rule);
        let (summary, evidence) = match step {
            Some((_, step)) => {
                (step.summary(), [labelled("program", example.case), step.lines(part)].concat())
            }
            None => (
                format!("It fails in {failed} of the {} programs that use it.", failed + passed),
                contrast(example, rule, seen),
            ),
        };
        Some(Suspect {
            part: part.name.clone(),
            rule: rule.to_owned(),
            case: example.case.name.clone(),
            advice: format!("Look at `{rule}` ({}). {summary}", part.place),
            evidence: evidence.join("\n"),
            divergence: step
                .and_then(|(_, step)| step.divergence.clone())
                .map(|it| Divergence { fields: part.fields.clone(), ..it }),
        })
    };
    rules.into_iter().take(MOST).filter_map(suspect).collect()
}

fn is_named(rule: &str) -> bool {
    !rule.is_empty() && rule != OUTPUT
}

/// The rules that a wrong step may be the fault of, starting with its own.
fn candidates<'a>(part: &'a Part, seen: &Sighting, step: &WrongStep<'a>) -> Vec<&'a str> {
    let earlier = part.exposes.get(step.rule).into_iter().flatten().map(|rule| &**rule);
    let own = Some(step.rule).filter(|rule| is_named(rule));
    own.into_iter().chain(earlier.filter(|rule| seen.uses(rule))).collect()
}

/// One rule if it accounts for every wrong step, or else those that have wrong steps of their own.
fn by_steps<'a>(
    part: &'a Part,
    steps: &[(&Sighting, WrongStep<'a>)],
    rows: &[Row],
) -> Vec<&'a str> {
    let each: Vec<_> = steps.iter().map(|(it, step)| candidates(part, it, step)).collect();
    let mut common = each.first().cloned().unwrap_or_default();
    common.retain(|rule| each.iter().all(|rules| rules.contains(rule)));
    let is_own = |rule: &&str| steps.iter().any(|(_, step)| step.rule == *rule);
    let is_best = |rule: &&str| {
        common.iter().all(|rival| rival == rule || spectrum::outranks(rows, rule, rival))
    };
    if !common.is_empty() {
        let best = common.iter().copied().find(is_best).or(common.iter().copied().find(is_own));
        return best.into_iter().collect();
    }
    let own = steps.iter().map(|(_, step)| step.rule).filter(|rule| is_named(rule));
    let mut own = Vec::from_iter(own.collect::<BTreeSet<_>>());
    own.sort_by_key(|rule| Reverse(steps.iter().filter(|(_, step)| step.rule == *rule).count()));
    own
}

/// The failing program, and the passing one that is most like it.
pub fn contrast(failing: &Sighting, rule: &str, seen: &[Sighting]) -> Vec<String> {
    if !failing.is_public() {
        return Vec::new();
    }
    let own = &failing.case.input;
    let distance = |other: &&Sighting| {
        let (mine, theirs) = (&failing.answer.uses, &other.answer.uses);
        let lost = mine.iter().filter(|it| *it != rule && !theirs.contains(it)).count();
        let gained = theirs.iter().filter(|it| !mine.contains(it)).count();
        let text = &other.case.input;
        let start = own.iter().zip(text).take_while(|(a, b)| a == b).count();
        let ends = own[start..].iter().rev().zip(text[start..].iter().rev());
        let shared = start + ends.take_while(|(a, b)| a == b).count();
        own.len() + text.len() - 2 * shared + 10 * (lost + gained)
    };
    let passing = seen.iter().filter(|it| it.is_public() && !it.has_failed());
    let nearest = passing.filter(|it| it.case.input != *own).min_by_key(distance);
    let mut lines = labelled("fails", failing.case);
    lines.extend(nearest.into_iter().flat_map(|it| labelled("passes", it.case)));
    lines.extend(failing.result.feedback.iter().map(|it| format!("{:10}{}", "repeat", it.repeat)));
    lines
}

fn labelled(label: &str, case: &Case) -> Vec<String> {
    let text = harmless::excerpt(&case.input, LINES);
    let labels = [label].into_iter().chain(std::iter::repeat(""));
    labels.zip(text.lines()).map(|(label, line)| format!("{label:10}{line}")).collect()
}
