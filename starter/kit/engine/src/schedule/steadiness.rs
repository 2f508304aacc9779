//! Finding out whether a program answers differently on identical runs. This changes no verdict.

use std::cmp::Reverse;
use std::time::{Duration, Instant};

use super::board::{Board, State};
use super::parallel::in_parallel;
use crate::Error;
use crate::results::Verdict;
use crate::steps::{Answer, Try};
use crate::suite::Case;

/// One case in so many is run again, within these bounds.
const ONE_IN: usize = 8;
const FEWEST: usize = 3;
const MOST: usize = 16;

/// Slower cases are run again only for want of others.
const QUICK: Duration = Duration::from_millis(200);

/// Runs a few cases again, and gives a warning if one then has another answer.
pub fn check(board: &Board, deadline: Option<Instant>) -> Result<Option<String>, Error> {
    let differs = |&(case, first): &(&Case, Answer)| {
        if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Ok(false);
        }
        let short = Some(QUICK + 4 * first.time);
        match board.runner.attempt(case, Try { short, until: deadline, alone: false }) {
            Ok(again) => Ok(again.limit().is_none() && again.answer.digest != first.digest),
            Err(Error::Interrupted) => Err(Error::Interrupted),
            // The grade is already known, and is not to be lost for want of a warning.
            Err(_) => Ok(false),
        }
    };
    let sample = sample(board);
    let found = in_parallel(&sample, board.plan.jobs, differs)?;
    let unsteady =
        sample.iter().zip(found).filter(|(_, differs)| *differs).map(|((case, _), _)| case);
    Ok(unsteady.min_by_key(|case| (case.hidden || case.generated, case.input.len())).map(|case| {
        format!(
            "your program answers differently on identical runs of the case {}, so its grade may \
             vary; look for a loop over a HashMap or a HashSet, or for use of the time or of addresses",
            case.id
        )
    }))
}

/// Failures and passes in turn, each spread over the groups. A long answer has the most room to vary.
fn sample<'a>(board: &Board<'a>) -> Vec<(&'a Case, Answer)> {
    let mut kinds = [Vec::new(), Vec::new()];
    for (_, lane) in board.open_lanes() {
        for (passed, kind) in [false, true].into_iter().zip(&mut kinds) {
            let slots = lane.slots.iter().filter(|slot| slot.result.verdict != Verdict::NotWritten);
            let slots = slots.filter(|slot| (slot.result.verdict == Verdict::Passed) == passed);
            let ended = slots.filter_map(|slot| match slot.state {
                State::Ended(answer) => Some((slot.case, answer)),
                _ => None,
            });
            let mut ended: Vec<_> = ended.collect();
            ended.sort_by_key(|(_, answer)| (answer.time > QUICK, Reverse(answer.bytes)));
            kind.extend(ended.into_iter().enumerate());
        }
    }
    let ranked = kinds.into_iter().flat_map(|mut kind| {
        kind.sort_by_key(|(rank, (_, answer))| (answer.time > QUICK, *rank, Reverse(answer.bytes)));
        kind.into_iter().map(|(_, run)| run).enumerate()
    });
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(rank, (_, answer))| (answer.time > QUICK, *rank));
    let count = (ranked.len() / ONE_IN).clamp(FEWEST, MOST);
    let runs = ranked.into_iter().map(|(_, run)| run).take(count).enumerate();
    runs.filter(|(at, (_, answer))| answer.time <= QUICK || *at < FEWEST).map(|r| r.1).collect()
}
