//! A grade: all that is known of one submission, as plain data for the reporters.

use std::time::Duration;

use engine::points::Points;
use engine::results::AssignmentResult;
use serde::Serialize;

#[derive(Clone, Default)]
pub struct Grade {
    pub assignments: Vec<Graded>,
    pub warnings: Vec<String>,
    /// The protections that were in force.
    pub protections: Vec<String>,
    pub adjustments: Vec<Adjustment>,
}

/// The result of one assignment, and what its build had to say.
#[derive(Clone)]
pub struct Graded {
    pub result: AssignmentResult,
    /// The result of programs that were tried without counting.
    pub explored: Option<AssignmentResult>,
    pub build_time: Duration,
    pub compiler_warning: Option<String>,
}

/// A change to the score that does not come from a case.
#[derive(Clone, Default, Serialize)]
pub struct Adjustment {
    pub reason: String,
    pub added: Points,
    /// What it adds to the maximum.
    pub out_of: Points,
    pub subtracted: Points,
}

impl Grade {
    pub fn results(&self) -> impl Iterator<Item = &AssignmentResult> {
        self.assignments.iter().map(|graded| &graded.result)
    }

    pub fn score(&self) -> Points {
        let added = self.adjustments.iter().map(|adjustment| adjustment.added.clone());
        let earned: Points = self.results().map(AssignmentResult::score).chain(added).sum();
        earned.less(&self.adjustments.iter().map(|adjustment| adjustment.subtracted.clone()).sum())
    }

    pub fn max_score(&self) -> Points {
        let added = self.adjustments.iter().map(|adjustment| adjustment.out_of.clone());
        self.results().map(AssignmentResult::max_score).chain(added).sum()
    }

    /// Adds those of `warnings` that are new.
    pub fn warn(&mut self, warnings: impl IntoIterator<Item = String>) {
        for warning in warnings {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
    }

    /// Takes `percent` of the score so far for each of so many `days`, and at most all of it.
    pub fn penalise(&mut self, days: u64, percent: &Points, how: &str) {
        let percent = percent.share(days as usize, 1).min(100.into());
        let plural = if days == 1 { "" } else { "s" };
        let reason = format!("{days} day{plural} late, {percent}% off ({how})");
        let subtracted = self.score().percent(&percent);
        self.adjustments
            .extend((days > 0).then(|| Adjustment { subtracted, ..Adjustment::remark(reason) }));
    }

    /// Makes it `score` out of `out_of`, whatever it has come to.
    pub fn overrule(&mut self, score: &Points, out_of: &Points, reason: &str) {
        self.adjustments.push(Adjustment {
            reason: format!("set to {score} by the staff: {reason}"),
            added: score.less(&self.score()),
            out_of: out_of.less(&self.max_score()),
            subtracted: self.score().less(score),
        });
    }
}

impl Adjustment {
    /// One that changes no points.
    pub fn remark(reason: String) -> Adjustment {
        Adjustment { reason, ..Adjustment::default() }
    }

    /// The mark for the written questions.
    pub fn mark(mark: &Points, out_of: &Points) -> Adjustment {
        let (added, out_of) = (mark.clone(), out_of.clone());
        Adjustment { added, out_of, ..Adjustment::remark("the written questions".to_owned()) }
    }

    /// Its points, as a report shows them.
    pub fn amount(&self) -> String {
        match self {
            _ if self.subtracted > Points::default() => format!("-{}", self.subtracted),
            _ if self.out_of > Points::default() => format!("+{}/{}", self.added, self.out_of),
            _ if self.added > Points::default() => format!("+{}", self.added),
            _ => "0".to_owned(),
        }
    }
}

/// Reads a percentage as a person writes it.
pub fn percentage(text: &str) -> Result<Points, &'static str> {
    let number = text.trim_end_matches('%').parse().ok().filter(|number| *number <= 100.0);
    number.and_then(Points::from_decimal).ok_or("write a number from 0 to 100")
}
