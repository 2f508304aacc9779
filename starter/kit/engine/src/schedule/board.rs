//! How far each case of a suite has got.

use std::time::Duration;

use super::plan::{Plan, bare};
use crate::process::Time;
use crate::results::{AssignmentResult, CaseResult, CutShort, GroupResult, Verdict};
use crate::steps::{Answer, Runner};
use crate::suite::{Case, Group};

/// How many cases a warning names.
const NAMED: usize = 5;

/// A suite that is being run.
pub struct Board<'a> {
    pub plan: &'a Plan<'a>,
    pub runner: &'a Runner<'a>,
    /// One for each group, in the suite's order.
    pub lanes: Vec<Lane<'a>>,
}

/// A group that is being run.
pub struct Lane<'a> {
    pub group: &'a Group,
    /// The lanes that it needs. They come before it.
    needs: Vec<usize>,
    /// The length of the longest chain of such needs.
    pub depth: usize,
    pub slots: Vec<Slot<'a>>,
    /// How many of its full tries were stopped.
    pub strikes: usize,
    /// The time allowed to those of them that a limit of their own stopped.
    pub wasted: Duration,
}

/// A chosen case.
pub struct Slot<'a> {
    pub case: &'a Case,
    pub state: State,
    /// What its last try would count as.
    pub result: CaseResult,
}

/// What the tries of a case have shown.
#[derive(Clone, Copy)]
pub enum State {
    /// It ended by itself.
    Ended(Answer),
    /// It passed one of its limits.
    OverLimit,
    /// It was still running after so much of its own time.
    Outran(Duration),
    /// Nothing, since the budget or the machine's load stopped it after this time, or before it began.
    Unknown(Time),
}

impl Slot<'_> {
    pub fn is_settled(&self) -> bool {
        matches!(self.state, State::Ended(_) | State::OverLimit)
    }
}

impl Lane<'_> {
    /// Whether any of its cases has ended by itself.
    pub fn is_alive(&self) -> bool {
        self.slots.iter().any(|slot| matches!(slot.state, State::Ended(_)))
    }

    /// The cases that decide whether the groups that need it count. They are those that a student
    /// can run, so that what passes at home is not skipped in the grader.
    fn gate(&self) -> impl Iterator<Item = &Slot<'_>> {
        let is_public = |case: &Case| !case.hidden && !case.generated;
        let has_public = self.group.cases.iter().any(is_public);
        self.slots.iter().filter(move |slot| is_public(slot.case) || !has_public)
    }
}

impl<'a> Board<'a> {
    pub fn new(plan: &'a Plan<'a>, runner: &'a Runner<'a>) -> Board<'a> {
        let mut lanes: Vec<Lane> = Vec::new();
        for group in &plan.suite.groups {
            let is_needed = |&lane: &usize| group.needs.contains(&lanes[lane].group.name);
            let needs: Vec<usize> = (0..lanes.len()).filter(is_needed).collect();
            let depth = needs.iter().map(|&lane| lanes[lane].depth + 1).max().unwrap_or(0);
            let untried = State::Unknown(Time::default());
            let slot = |case| Slot { case, state: untried, result: bare(case, Verdict::Timeout) };
            let slots = plan.cases_of(group).map(slot).collect();
            lanes.push(Lane { group, needs, depth, slots, strikes: 0, wasted: Duration::ZERO });
        }
        Board { plan, runner, lanes }
    }

    /// For each lane, the first that it needs and that is blocked, or in which at least half of the
    /// deciding cases `fail`. A gate is for a tool that does no work, and not for one with a fault.
    fn blockers(&self, fail: impl Fn(&Slot) -> bool) -> Vec<Option<usize>> {
        let mut blockers: Vec<Option<usize>> = Vec::new();
        for lane in &self.lanes {
            let blocks = |&need: &usize| {
                let gate = || self.lanes[need].gate();
                let failed = gate().filter(|slot| blockers[need].is_some() || fail(slot)).count();
                failed > 0 && 2 * failed >= gate().count()
            };
            blockers.push(lane.needs.iter().copied().find(blocks));
        }
        blockers
    }

    /// The lanes that may yet count, with their places.
    pub fn open_lanes(&self) -> impl Iterator<Item = (usize, &Lane<'a>)> {
        let has_failed = |slot: &Slot| slot.is_settled() && slot.result.verdict != Verdict::Passed;
        let blockers = self.blockers(has_failed);
        self.lanes.iter().enumerate().filter(move |(at, _)| blockers[*at].is_none())
    }

    /// The result, and a warning for each reason for which cases were cut short.
    pub fn into_result(self) -> (AssignmentResult, Vec<String>) {
        let blockers = self.blockers(|slot| slot.result.verdict != Verdict::Passed);
        let plan = self.plan;
        let group = |(lane, blocker): (Lane, Option<usize>)| {
            let is_endless = !lane.is_alive() && !lane.wasted.is_zero();
            let result = |slot: Slot| {
                if !slot.is_settled() {
                    (plan.on_progress)();
                }
                match blocker {
                    Some(_) => bare(slot.case, Verdict::Skipped),
                    None => conclude(slot, is_endless),
                }
            };
            let blocked_by = blocker.map(|need| plan.suite.groups[need].name.clone());
            let cases = lane.slots.into_iter().map(result).collect();
            GroupResult { blocked_by, ..plan.group(lane.group, cases) }
        };
        let groups = self.lanes.into_iter().zip(blockers).map(group).collect();
        let result = plan.assignment(groups, None);
        let reasons = [CutShort::TimeBudget, CutShort::EndlessGroup];
        let warnings = reasons.into_iter().filter_map(|reason| warning(&result, reason)).collect();
        (result, warnings)
    }
}

fn conclude(slot: Slot, is_endless: bool) -> CaseResult {
    let mut result = slot.result;
    let (reason, cause) = match slot.state {
        State::Ended(_) | State::OverLimit => return result,
        State::Outran(time) if is_endless => (
            CutShort::EndlessGroup,
            format!("it was stopped after {time:?}, since no case of its group comes to an end"),
        ),
        State::Outran(_) | State::Unknown(_) => {
            // Nothing is known of how it would have failed.
            result.symptom = None;
            (CutShort::TimeBudget, "it was cut short by the time budget".to_owned())
        }
    };
    result.feedback.iter_mut().for_each(|feedback| feedback.cause = cause.clone());
    CaseResult { cut_short: Some(reason), ..result }
}

fn warning(result: &AssignmentResult, reason: CutShort) -> Option<String> {
    let cut = result.cases().filter(|(_, case)| case.cut_short == Some(reason));
    let cut: Vec<String> =
        cut.map(|(group, case)| format!("{}::{}", group.name, case.name)).collect();
    let (name, count, plural) = (&result.name, cut.len(), if cut.len() == 1 { "" } else { "s" });
    (count > 0).then(|| match reason {
        CutShort::TimeBudget => format!(
            "the time budget cut short {count} case{plural} of {name}, which earned nothing: {}{}",
            cut[..count.min(NAMED)].join("; "),
            if count > NAMED { "; …" } else { "" }
        ),
        CutShort::EndlessGroup => format!(
            "{count} case{plural} of {name} had only a short try, since no case of the same group \
             came to an end, even with its full time"
        ),
    })
}
