//! Watching a recursive function build a derivation.
//!
//! Rules call one another with just the arguments that they have on paper, so there is no way to
//! pass an observer down. While [`watch`] runs, it is the thread that has one.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::io::{self, Write};

use source::{Failure, Span};

use crate::picture::{Node, Picture};
use crate::recorder::Recorder;

/// Deeper lines are not indented further, or a trace could grow with the square of the run.
const MAX_INDENT: usize = 32;

thread_local! {
    static IS_WATCHED: Cell<bool> = const { Cell::new(false) };
    static WATCHER: RefCell<Option<Watcher>> = const { RefCell::new(None) };
    static LISTENER: Cell<Listener> = const { Cell::new(|_| {}) };
}

/// Gets what is passed to [`announce`].
pub type Listener = fn(&[&dyn Any]);

struct Watcher {
    prints: bool,
    written: io::Result<()>,
    recorder: Option<Recorder>,
    /// The notes of each judgment that is begun and not concluded, from the root on.
    open: Vec<Vec<String>>,
}

/// One use of a rule.
pub struct Goal<'g> {
    /// The rule's name.
    pub rule: &'g str,
    /// The code that it is about.
    pub at: Option<Span>,
    /// What is asked, such as `E ⊢ e`.
    pub text: &'g dyn Fn() -> String,
}

/// Does `work`. If `prints`, each judgment is printed once it is concluded, so that its premises
/// stand above it, indented. The `recorder` gets the tree.
pub fn watch<T>(
    prints: bool,
    recorder: Option<Recorder>,
    work: impl FnOnce() -> Result<T, Failure>,
) -> Result<T, Failure> {
    IS_WATCHED.set(prints || recorder.is_some());
    WATCHER.set(Some(Watcher { prints, written: Ok(()), recorder, open: Vec::new() }));
    let _ends = EndOfWatch;
    let outcome = work();
    let Some(Watcher { written, recorder, .. }) = WATCHER.take() else { return outcome };
    let outcome = written.map_err(Failure::from).and(outcome);
    match recorder {
        Some(recorder) => recorder.finish(outcome),
        None => outcome,
    }
}

/// Lets go of the recorder after a panic too, which makes it write its page.
struct EndOfWatch;

impl Drop for EndOfWatch {
    fn drop(&mut self) {
        IS_WATCHED.set(false);
        WATCHER.set(None);
    }
}

/// Whether anybody wants to hear of rules.
#[inline]
pub fn is_watched() -> bool {
    IS_WATCHED.get()
}

/// Sets what turns announcements into [`begin`], [`note`] and [`conclude`].
pub fn listen(listener: Listener) {
    LISTENER.set(listener);
}

/// Hands `parts` to the listener, if the thread is watched. This is for a file with tasks, which
/// must build beside the given files of any starter, and so can name no module that one lacks.
#[inline]
pub fn announce(parts: &[&dyn Any]) {
    if is_watched() {
        LISTENER.get()(parts);
    }
}

/// A rule is about to derive its premises.
pub fn begin(goal: &Goal) {
    with_watcher(&mut |watcher| {
        if let Some(recorder) = &watcher.recorder {
            recorder.see(false, || goal.picture(watcher.open.len(), None, &[]));
        }
        watcher.open.push(Vec::new());
    });
}

/// The rule at work has found something besides a premise.
pub fn note(text: &str) {
    with_watcher(&mut |watcher| {
        watcher.print(watcher.open.len(), &|| text.to_owned());
        if let Some(notes) = watcher.open.last_mut() {
            notes.push(text.to_owned());
        }
    });
}

/// The rule has its `outcome`, such as `⇒ v`.
pub fn conclude(goal: &Goal, outcome: &dyn Fn() -> String) {
    with_watcher(&mut |watcher| {
        let notes = watcher.open.pop().unwrap_or_default();
        let depth = watcher.open.len();
        watcher.print(depth, &|| format!("{} {}   [{}]", (goal.text)(), outcome(), goal.rule));
        if let Some(recorder) = &watcher.recorder {
            recorder.see(depth == 0, || goal.picture(depth, Some(outcome()), &notes));
        }
    });
}

fn with_watcher(tell: &mut dyn FnMut(&mut Watcher)) {
    WATCHER.with_borrow_mut(|watcher| watcher.as_mut().map(tell));
}

impl Watcher {
    fn print(&mut self, depth: usize, line: &dyn Fn() -> String) {
        if self.prints && self.written.is_ok() {
            let indent = "  ".repeat(depth.min(MAX_INDENT));
            self.written = writeln!(io::stdout(), "{indent}{}", line());
        }
    }
}

impl Goal<'_> {
    fn picture(&self, depth: usize, outcome: Option<String>, notes: &[String]) -> Picture {
        let node = Node { depth, goal: (self.text)(), outcome, notes: notes.to_vec() };
        Picture { rule: self.rule.to_owned(), at: self.at, node: Some(node), ..Picture::default() }
    }
}
