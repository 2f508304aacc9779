//! Running many small programs in little time, even if some never end.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::Error;
use crate::process::{End, Limit};
use crate::results::CaseResult;
use crate::schedule::{Plan, in_parallel};
use crate::steps::{Runner, Try};
use crate::suite::Case;

/// The processor time of a first try.
pub const SHORT: Duration = Duration::from_millis(100);

/// So many first tries may be stopped before the rest are put off.
const STALLS: usize = 8;

/// The exit code for a call that a tool does not understand.
const WRONG_CALL: i32 = 2;

/// The result of each of `cases`, or `None` where nothing became known. Those that a short try does
/// not settle get their full limits, until one has passed them.
pub fn run(
    cases: &[&Case],
    (plan, runner): (&Plan, &Runner),
    until: Option<Instant>,
) -> Result<Vec<Option<CaseResult>>, Error> {
    let mut results = vec![None; cases.len()];
    for (short, patience) in [(Some(SHORT), STALLS), (None, 1)] {
        let stalls = AtomicUsize::new(0);
        let open: Vec<usize> = (0..cases.len()).filter(|&at| results[at].is_none()).collect();
        let tried = in_parallel(&open, plan.jobs, |&at| {
            if stalls.load(Relaxed) >= patience || until.is_some_and(|it| it <= Instant::now()) {
                return Ok(None);
            }
            let last = runner.attempt(cases[at], Try { short, until, alone: false })?;
            stalls.fetch_add(last.limit().is_some().into(), Relaxed);
            let is_unknown = match last.finished.end {
                End::Exceeded(Limit::Deadline | Limit::Wall) => true,
                End::Exceeded(limit) => limit == Limit::Cpu && short.is_some(),
                // A tool need not know an option that no graded case uses.
                End::Status(status) => status.code() == Some(WRONG_CALL),
            };
            Ok::<_, Error>((!is_unknown).then(|| plan.result_of(cases[at], &last, runner)))
        })?;
        open.into_iter().zip(tried).for_each(|(at, result)| results[at] = result);
    }
    Ok(results)
}
