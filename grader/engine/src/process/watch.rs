//! Watching a program until it ends or passes a limit.
//!
//! A program's *own time* is its processor time and the time that it sleeps. That is how long it
//! takes on a quiet machine. The rest of the time on the clock is the machine's load.

use std::io;
use std::time::{Duration, Instant};

use super::capture::Capture;
use super::{Limit, Process, Terms};
use crate::interrupt;
use crate::suite::Limits;

/// How often a running program is measured.
const TICK: Duration = Duration::from_millis(10);

/// Over a longer gap between measurements, the watcher itself was held up or suspended.
const LONGEST_GAP: Duration = Duration::from_secs(1);

/// A program that wrote this much between measurements may be asleep only because a pipe is full.
const BUSY_PIPE_BYTES: u64 = 16 << 10;

/// A run alone is timed by its own time, and is given up after so many times its limit.
const PATIENCE_ALONE: u32 = 3;

/// How long a program ran.
#[derive(Clone, Copy, Debug, Default)]
pub struct Time {
    /// On the clock.
    pub wall: Duration,
    /// Its own time, to the last measurement.
    pub own: Duration,
}

impl Time {
    /// Whether the program got so little of the clock that a time budget says nothing of it. Half
    /// a processor is what some hosts give, so it takes much less than that.
    pub fn is_starved(self) -> bool {
        self.wall > Duration::from_secs(1) && self.own < self.wall / 5
    }
}

/// Waits until the process ends, passes a limit, or the user asks to stop.
pub fn watch(
    process: &mut dyn Process,
    capture: &mut Capture,
    limits: &Limits,
    terms: &Terms,
) -> io::Result<(Option<Limit>, Time)> {
    let start = Instant::now();
    let (mut time, mut asleep, mut piped) = (Time::default(), Duration::ZERO, 0);
    loop {
        let patience = if capture.wait(TICK)? { Duration::ZERO } else { TICK };
        if capture.has_overflowed() || process.ends_within(patience)? || interrupt::check().is_err()
        {
            return Ok((None, Time { wall: start.elapsed(), ..time }));
        }
        let gap = start.elapsed() - time.wall;
        if gap < TICK {
            continue;
        }
        let usage = process.usage();
        if !usage.is_awake && gap < LONGEST_GAP && capture.total() - piped < BUSY_PIPE_BYTES {
            asleep += gap;
        }
        piped = capture.total();
        time = Time { wall: time.wall + gap, own: usage.cpu + asleep };
        let is_late = match terms.alone {
            true => time.own > limits.wall || time.wall > PATIENCE_ALONE * limits.wall,
            false => time.wall > limits.wall,
        };
        let is_due = terms.until.is_some_and(|until| Instant::now() >= until);
        let by_clock = is_late.then_some(Limit::Wall).or(is_due.then_some(Limit::Deadline));
        if let Some(limit) = usage.exceeds(limits).or(by_clock) {
            return Ok((Some(limit), time));
        }
    }
}
