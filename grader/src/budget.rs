//! The time on the clock within which a report is written.

use std::time::{Duration, Instant};

/// What is kept back for writing the report and clearing up: a tenth of the budget, up to this.
const RESERVE: Duration = Duration::from_secs(2);

/// A time budget that has begun.
#[derive(Clone, Copy)]
pub struct Budget {
    start: Instant,
    length: Duration,
}

impl Budget {
    /// One that begins now.
    pub fn of(length: Duration) -> Budget {
        Budget { start: Instant::now(), length }
    }

    /// When the student's code must have stopped.
    pub fn deadline(self) -> Instant {
        self.start + self.length - RESERVE.min(self.length / 10)
    }

    /// Making the build cache took `time`. If that was most of the budget, it begins again, since
    /// the cache is not the student's doing.
    pub fn renewed_after(self, time: Duration) -> Option<Budget> {
        (time > self.length / 2).then(|| Budget::of(self.length))
    }
}

/// Reads the length of a budget from the command line.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (1.0..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("write a number of seconds from 1 to 86400")
}
