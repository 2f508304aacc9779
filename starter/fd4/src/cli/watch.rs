//! `--trace-html` for the machines that run a term.

use std::rc::Rc;

use source::Source;

use super::{Options, Result};
use crate::interpreter::Interpreter;
use crate::picture::reduction::Watcher;

/// Does `work` with `interpreter`, and writes the page for that run of `source` if one is asked for.
pub fn reduction<T>(
    interpreter: Interpreter,
    source: &Source,
    options: &Options,
    work: impl FnOnce(Interpreter) -> Result<T>,
) -> Result<T> {
    let Some(page) = &options.trace_html else { return work(interpreter) };
    let is_one_text = options.term.is_none() || options.files.is_empty();
    let watcher = Rc::new(Watcher::start(page, options.semantics(), &source.text, is_one_text)?);
    watcher.recorder.finish(work(interpreter.watched(watcher.clone())))
}
