//! The order in which cases get their time.
//!
//! Every case has a short try first, which settles nearly all. The others then get their full
//! limits, and the groups whose tries were stopped least often go first. A group in which no case
//! has ended gets one full try at a time. Once those have wasted enough, its other cases are left.
//!
//! Without a deadline, a slow case of a group with an end is sure to get its full try. It has that at
//! once while its suite has no failure, so that correct work runs nothing twice.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::board::{Board, Lane, State};
use super::parallel::in_parallel;
use crate::Error;
use crate::process::{Limit, Time};
use crate::results::{CaseResult, Verdict};
use crate::steps::{LastStep, Try};
use crate::suite::Case;

/// The processor time of a short try.
const SHORT: Duration = Duration::from_millis(200);

/// What a suite's groups without an end may waste together, beyond one full try each.
const WASTE: Duration = Duration::from_secs(30);

/// A case is not left before it has had so many times what its program takes for a usual case.
const SLOWNESS: u32 = 4;

/// Under any budget, a try gets enough of the clock to start a program.
const GLANCE: Duration = Duration::from_millis(50);

/// Where a case stands among the boards.
#[derive(Clone, Copy)]
struct Place {
    board: usize,
    lane: usize,
    slot: usize,
}

/// A try that is due.
#[derive(Clone, Copy)]
struct Turn {
    place: Place,
    /// Its processor time, unless it has the case's full limits.
    short: Option<Duration>,
}

struct Rounds<'b, 'a> {
    boards: &'b mut [Board<'a>],
    deadline: Option<Instant>,
    /// Whether a program has slept through its time while it ran alone. Others that sleep are then
    /// believed at once.
    has_sleeper: AtomicBool,
    /// For each board, whether a try has failed.
    has_failure: Vec<AtomicBool>,
}

/// Tries the cases of `boards` until all are settled or left, or the `deadline` has come.
pub fn play(boards: &mut [Board], deadline: Option<Instant>) -> Result<(), Error> {
    let has_failure = boards.iter().map(|_| AtomicBool::new(false)).collect();
    let mut rounds = Rounds { boards, deadline, has_sleeper: AtomicBool::new(false), has_failure };
    let deepest = rounds.lanes().map(|(.., lane)| lane.depth).max().unwrap_or(0);
    for depth in 0..=deepest {
        let lanes = rounds.lanes().filter(|(.., lane)| lane.depth == depth);
        let turns =
            lanes.map(|(board, at, lane)| turns(board, at, 0..lane.slots.len(), Some(SHORT)));
        rounds.run(&interleaved(turns.collect()))?;
    }
    while rounds.time_left() != Some(Duration::ZERO) {
        let due = Some(rounds.full_tries()).filter(|due| !due.is_empty());
        match due.unwrap_or_else(|| rounds.longer_tries()) {
            due if due.is_empty() => break,
            due => rounds.run(&due)?,
        }
    }
    rounds.check_load()
}

impl<'a> Rounds<'_, 'a> {
    /// Each lane that may yet count, with its board and its place there.
    fn lanes(&self) -> impl Iterator<Item = (usize, usize, &Lane<'a>)> {
        let boards = self.boards.iter().enumerate();
        boards
            .flat_map(|(at, board)| board.open_lanes().map(move |(place, lane)| (at, place, lane)))
    }

    fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// The next round of full tries.
    fn full_tries(&self) -> Vec<Turn> {
        let due = self.lanes().map(|(board, at, lane)| {
            let endless = self.boards[board].lanes.iter().filter(|lane| !lane.is_alive());
            let may_waste = endless.map(|lane| lane.wasted).sum::<Duration>() < WASTE;
            let slots = due_in(lane, may_waste, self.time_left());
            ((lane.strikes, lane.depth), turns(board, at, slots, None))
        });
        let due: Vec<_> = due.filter(|(_, turns)| !turns.is_empty()).collect();
        let first = due.iter().map(|(rank, _)| *rank).min();
        interleaved(due.into_iter().filter(|(rank, _)| Some(*rank) == first).map(|d| d.1).collect())
    }

    /// For a program that is slow throughout, a short try shows nothing. Its cases get a longer one.
    fn longer_tries(&self) -> Vec<Turn> {
        let due = self.lanes().map(|(board, at, lane)| {
            let patience = SLOWNESS * usual_time(&self.boards[board]);
            let is_due = |&slot: &usize| {
                matches!(lane.slots[slot].state, State::Outran(time) if 2 * time <= patience)
            };
            turns(board, at, (0..lane.slots.len()).filter(is_due), Some(patience))
        });
        interleaved(due.collect())
    }

    /// Runs one round. A lane's full tries end with the first that is stopped.
    fn run(&mut self, turns: &[Turn]) -> Result<(), Error> {
        let Some(jobs) = self.boards.iter().map(|board| board.plan.jobs).min() else {
            return Ok(());
        };
        let flags = |board: &Board| board.lanes.iter().map(|_| AtomicBool::new(false)).collect();
        let for_each_lane = || self.boards.iter().map(flags).collect::<Vec<Vec<AtomicBool>>>();
        let (struck, passed) = (for_each_lane(), for_each_lane());
        let is_unsettled = |lane: &Lane| lane.slots.iter().any(|slot| !slot.is_settled());
        let lanes = self.lanes().filter(|(.., lane)| is_unsettled(lane)).count();
        let waiting = AtomicUsize::new(turns.len());
        let tries = in_parallel(turns, jobs, |&Turn { place, short }| {
            let (struck, waiting) =
                (&struck[place.board][place.lane], waiting.fetch_sub(1, Relaxed));
            if struck.load(Relaxed) || self.time_left() == Some(Duration::ZERO) {
                return Ok(None);
            }
            let (passed, has_failure) =
                (&passed[place.board][place.lane], &self.has_failure[place.board]);
            let is_trusted = passed.load(Relaxed) && !has_failure.load(Relaxed);
            let is_full_round = short.is_none();
            let short = short.filter(|_| !is_trusted || self.deadline.is_some());
            // Short tries leave half of the time, and full ones leave each group its part.
            let shares = if short.is_some() { 2 * waiting } else { lanes };
            let tried = self.try_once(place, short, jobs.get() as f64 / shares.max(1) as f64)?;
            struck.fetch_or(is_full_round && !matches!(tried.state, State::Ended(_)), Relaxed);
            match tried.state {
                _ if tried.result.verdict == Verdict::Passed => passed.store(true, Relaxed),
                State::Ended(_) | State::OverLimit => has_failure.store(true, Relaxed),
                State::Outran(_) | State::Unknown(_) => {}
            }
            Ok(Some((tried, short)))
        })?;
        for (turn, tried) in turns.iter().zip(tries) {
            let Some((Tried { state, result, wasted }, short)) = tried else { continue };
            let lane = &mut self.boards[turn.place.board].lanes[turn.place.lane];
            if short.is_none() && !matches!(state, State::Ended(_)) {
                lane.strikes += 1;
                lane.wasted += wasted;
            }
            let slot = &mut lane.slots[turn.place.slot];
            (slot.state, slot.result) = (state, result);
        }
        Ok(())
    }

    /// Tries a case, within `share` of the time that is left.
    fn try_once(&self, place: Place, short: Option<Duration>, share: f64) -> Result<Tried, Error> {
        let Board { plan, runner, lanes } = &self.boards[place.board];
        let slot = &lanes[place.lane].slots[place.slot];
        let (case, before) = (slot.case, time_had(slot.state));
        let until = self.time_left().map(|left| {
            Instant::now() + left.mul_f64(share.min(1.0)).max(2 * before).max(GLANCE).min(left)
        });
        let mut last = runner.attempt(case, Try { short, until, alone: false })?;
        let is_believed = !last.finished.was_held_up && self.has_sleeper.load(Relaxed);
        if short.is_none() && last.limit() == Some(Limit::Wall) && !is_believed {
            last = runner.run_alone(case, self.deadline)?;
            self.has_sleeper.fetch_or(last.limit() == Some(Limit::Wall), Relaxed);
        }
        let state = state_after(case, &last, short);
        if matches!(state, State::Ended(_) | State::OverLimit) {
            (plan.on_progress)();
        }
        let wasted = match last.limit() {
            None | Some(Limit::Deadline) => Duration::ZERO,
            Some(Limit::Wall) => case.limits.wall,
            Some(_) => case.limits.cpu,
        };
        Ok(Tried { state, result: plan.result_of(case, &last, runner), wasted })
    }

    /// A budget may cost a slow program its points, but a busy machine may not.
    fn check_load(&self) -> Result<(), Error> {
        let mut all = Time::default();
        for slot in self.lanes().flat_map(|(.., lane)| &lane.slots) {
            if let State::Unknown(Time { wall, own }) = slot.state {
                all = Time { wall: all.wall + wall, own: all.own + own };
            }
        }
        match all.is_starved() {
            true => Err(Error::overloaded("what the time budget cut short", all)),
            false => Ok(()),
        }
    }
}

/// What came of one try.
struct Tried {
    state: State,
    result: CaseResult,
    wasted: Duration,
}

fn state_after(case: &Case, last: &LastStep, short: Option<Duration>) -> State {
    match (last.limit(), short) {
        (None, _) => State::Ended(last.answer),
        (Some(Limit::Deadline), _) => State::Unknown(last.finished.time),
        _ if last.finished.was_held_up => State::Unknown(last.finished.time),
        (Some(Limit::Wall), Some(short)) => State::Outran(short),
        (Some(Limit::Cpu), Some(short)) if short < case.limits.cpu => State::Outran(short),
        (Some(_), _) => State::OverLimit,
    }
}

/// The time that a case is known to need more than.
fn time_had(state: State) -> Duration {
    match state {
        State::Outran(time) | State::Unknown(Time { wall: time, .. }) => time,
        State::Ended(_) | State::OverLimit => Duration::ZERO,
    }
}

/// The slots of `lane` that get a full try now.
fn due_in(lane: &Lane, may_waste: bool, time_left: Option<Duration>) -> Vec<usize> {
    let state = |slot: usize| lane.slots[slot].state;
    let fits = |slot: usize| time_left.is_none_or(|left| 2 * time_had(state(slot)) < left);
    let mut due: Vec<usize> = (0..lane.slots.len())
        .filter(|&slot| !lane.slots[slot].is_settled() && fits(slot))
        .collect();
    if !lane.is_alive() {
        // Neighbours tend to fail alike, so the samples come from either end in turn.
        let outran = due.iter().copied().filter(|&slot| matches!(state(slot), State::Outran(_)));
        let sample = if lane.strikes.is_multiple_of(2) { outran.min() } else { outran.max() };
        let sample = sample.filter(|_| may_waste || lane.wasted.is_zero());
        due.retain(|&slot| Some(slot) == sample || matches!(state(slot), State::Unknown(_)));
    }
    due.sort_by_key(|&slot| time_had(state(slot)).max(SHORT));
    due
}

/// The median own time of the cases that have ended.
fn usual_time(board: &Board) -> Duration {
    let slots = board.lanes.iter().flat_map(|lane| &lane.slots);
    let ended = slots.filter_map(|slot| match slot.state {
        State::Ended(answer) => Some(answer.time),
        _ => None,
    });
    let mut times: Vec<Duration> = ended.collect();
    times.sort();
    times.get(times.len() / 2).copied().unwrap_or_default()
}

fn turns(
    board: usize,
    lane: usize,
    slots: impl IntoIterator<Item = usize>,
    short: Option<Duration>,
) -> Vec<Turn> {
    slots.into_iter().map(|slot| Turn { place: Place { board, lane, slot }, short }).collect()
}

/// The first turn of each lane, then the second of each, and so on.
fn interleaved(lanes: Vec<Vec<Turn>>) -> Vec<Turn> {
    let mut all: Vec<_> =
        lanes.into_iter().flat_map(|turns| turns.into_iter().enumerate()).collect();
    all.sort_by_key(|(rank, _)| *rank);
    all.into_iter().map(|(_, turn)| turn).collect()
}
