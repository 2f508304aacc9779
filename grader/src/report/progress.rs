//! The progress bar. It is on standard error, and only where that is a terminal.

use std::io::{self, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar that counts cases, and is gone when it is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(cases: usize) -> Progress {
        let style = ProgressStyle::with_template("{spinner} {msg:18} {bar:30.green} {pos}/{len}");
        let bar = ProgressBar::new(cases as u64)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        Progress(bar)
    }

    /// A bar that is never drawn.
    pub fn hidden() -> Progress {
        Progress(ProgressBar::hidden())
    }

    /// Names what is going on.
    pub fn doing(&self, what: String) {
        self.0.set_message(what);
    }

    /// Counts one case.
    pub fn advance(&self) {
        self.0.inc(1);
    }

    /// Writes a line that stays, in a log too.
    pub fn announce(&self, news: &str) {
        let _ = self.0.suspend(|| writeln!(io::stderr(), "{news}"));
    }
}
