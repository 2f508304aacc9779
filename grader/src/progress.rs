//! The progress bar. It is on standard error, and only where that is a terminal.

use std::io::{self, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar that counts cases or submissions, and is gone when it is dropped.
pub struct Progress {
    bar: ProgressBar,
    /// The bar above which news goes.
    outer: ProgressBar,
}

impl Progress {
    pub fn new(cases: usize) -> Progress {
        let style = ProgressStyle::with_template("{spinner} {msg:18} {bar:30.green} {pos}/{len}");
        let bar = ProgressBar::new(cases as u64)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        Progress { outer: bar.clone(), bar }
    }

    /// A bar that is never drawn.
    pub fn hidden() -> Progress {
        Progress { bar: ProgressBar::hidden(), outer: ProgressBar::hidden() }
    }

    /// A bar for a part of this one's work. Only its news is shown.
    pub fn inner(&self) -> Progress {
        Progress { bar: ProgressBar::hidden(), outer: self.outer.clone() }
    }

    /// Names what is going on.
    pub fn doing(&self, what: String) {
        self.bar.set_message(what);
    }

    /// Counts one.
    pub fn advance(&self) {
        self.bar.inc(1);
    }

    /// Writes a line that stays, in a log too.
    pub fn announce(&self, news: &str) {
        let _ = self.outer.suspend(|| writeln!(io::stderr(), "{news}"));
    }
}
