//! Running suites: cases in parallel, quick ones first, and each group after those that it needs.

mod board;
mod parallel;
mod plan;
mod rounds;
mod steadiness;

use std::time::Instant;

pub use parallel::{default_jobs, in_parallel};
pub use plan::Plan;

use crate::Error;
use crate::results::AssignmentResult;
use crate::steps::Runner;
use board::Board;

/// What came of running one suite.
pub struct Outcome {
    /// The verdicts.
    pub result: AssignmentResult,
    /// What whoever reads them should know.
    pub warnings: Vec<String>,
}

/// Runs the chosen cases of each plan with its runner. They take turns, so that none can use up
/// the time before the `deadline` that another needs.
pub fn run_all(
    plans: &[(&Plan, &Runner)],
    deadline: Option<Instant>,
) -> Result<Vec<Outcome>, Error> {
    let mut boards: Vec<Board> =
        plans.iter().map(|(plan, runner)| Board::new(plan, runner)).collect();
    rounds::play(&mut boards, deadline)?;
    let finish = |board: Board| {
        let unsteady = steadiness::check(&board, deadline)?;
        let (result, mut warnings) = board.into_result();
        warnings.extend(unsteady);
        Ok(Outcome { result, warnings })
    };
    boards.into_iter().map(finish).collect()
}

impl Plan<'_> {
    /// Runs the chosen cases, for their verdicts alone.
    pub fn run(&self, runner: &Runner) -> Result<AssignmentResult, Error> {
        let mut board = Board::new(self, runner);
        rounds::play(std::slice::from_mut(&mut board), None)?;
        Ok(board.into_result().0)
    }
}
