//! Collecting the pictures of a run, within limits that keep its page small.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{mem, thread};

use source::{Failure, Span};

use crate::json::Json;
use crate::page;
use crate::picture::{Ending, Picture, Run};

/// A page has at most so many states from the start of a run, and then the final one.
const MAX_PICTURES: usize = 1000;

/// It has fewer, if they take more room than this.
const MAX_PICTURE_BYTES: usize = 2 << 20;

pub(crate) const MAX_CODE_BYTES: usize = 100_000;
const MAX_OUTPUT_BYTES: usize = 20_000;

pub(crate) const PANICKED: &str = "The tool panicked here. Its message is in the terminal.";

thread_local! {
    static HAS_STARTED: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread has started a page.
pub(crate) fn has_started() -> bool {
    HAS_STARTED.get()
}

/// Writes a run to a page. Its clones add to the same page.
#[derive(Clone)]
pub struct Recorder(Rc<RefCell<Recording>>);

struct Recording {
    path: PathBuf,
    run: Run,
    picture_bytes: usize,
    /// How many pictures there were when the first state had to be left out.
    full_at: Option<usize>,
    /// What has been printed since the last picture.
    printed: Vec<u8>,
    output_bytes: usize,
}

impl Recorder {
    /// Starts the page at `path`, for a run of `code` on the machine called `title`.
    pub fn start(path: &Path, title: &str, code: &str) -> Result<Recorder, Failure> {
        let mut shown = code[..code.floor_char_boundary(MAX_CODE_BYTES)].to_owned();
        if shown.len() < code.len() {
            shown += "\n… The rest of the code is left out.";
        }
        let recording = Recording {
            path: path.to_owned(),
            run: Run { title: title.to_owned(), code: shown, ..Run::default() },
            picture_bytes: 0,
            full_at: None,
            printed: Vec::new(),
            output_bytes: 0,
        };
        recording.save()?;
        HAS_STARTED.set(true);
        Ok(Recorder(Rc::new(RefCell::new(recording))))
    }

    /// Counts a state, and calls `draw` if it is to be shown. A final state always is.
    pub fn see(&self, is_final: bool, draw: impl FnOnce() -> Picture) {
        if self.0.borrow_mut().count() || is_final {
            let picture = draw();
            self.0.borrow_mut().add(picture);
        }
    }

    /// Names the rule that has fired in the latest state, where only its result tells which it was.
    pub fn explain(&self, rule: String, at: Option<Span>) {
        let run = &mut self.0.borrow_mut().run;
        if let Some(latest) = run.pictures.last_mut().filter(|it| it.number + 1 == run.states) {
            (latest.rule, latest.at) = (rule, at);
        }
    }

    /// Writes to `output`, and shows that on the page too.
    pub fn tee<W: Write>(&self, output: W) -> impl Write + use<W> {
        Tee(self.clone(), output)
    }

    /// Writes the page of a run that has ended in `outcome`, and passes that on.
    pub fn finish<T>(&self, outcome: Result<T, Failure>) -> Result<T, Failure> {
        let mut recording = self.0.borrow_mut();
        recording.run.ending = match &outcome {
            Ok(_) => Ending::Done,
            Err(failure) => Ending::Failed(failure.to_string()),
        };
        recording.save().and(outcome)
    }
}

impl Recording {
    /// Counts a state, and tells whether there is room for it.
    fn count(&mut self) -> bool {
        self.run.states += 1;
        let pictures = self.run.pictures.len();
        let is_full = pictures >= MAX_PICTURES || self.picture_bytes > MAX_PICTURE_BYTES;
        if is_full && self.full_at.is_none() {
            self.full_at = Some(pictures);
            // The run may never end, and be stopped by Ctrl-C. If it does, `finish` reports errors.
            let _ = self.save();
        }
        !is_full
    }

    fn add(&mut self, picture: Picture) {
        let mut printed = String::from_utf8_lossy(&mem::take(&mut self.printed)).into_owned();
        // A program has a final state for each definition. Past the limit, the latest is kept.
        if self.full_at.is_some_and(|full_at| self.run.pictures.len() > full_at) {
            printed.insert_str(0, &self.run.pictures.pop().unwrap_or_default().printed);
        }
        let picture = Picture { number: self.run.states - 1, printed, ..picture };
        self.picture_bytes = self.picture_bytes.saturating_add(picture.to_json().len());
        self.run.pictures.push(picture);
    }

    fn print(&mut self, bytes: &[u8]) {
        let Some(room) = MAX_OUTPUT_BYTES.checked_sub(self.output_bytes) else { return };
        self.output_bytes += bytes.len();
        self.printed.extend_from_slice(&bytes[..room.min(bytes.len())]);
        if bytes.len() > room {
            self.printed.extend_from_slice("\n… The rest of the output is left out.".as_bytes());
        }
    }

    fn save(&self) -> Result<(), Failure> {
        source::write_bytes(&self.path, page::whole(&self.run).as_bytes())
    }
}

/// The steps up to a `todo!` or a panic are those that a machine's author most wants to see.
impl Drop for Recording {
    fn drop(&mut self) {
        if thread::panicking() {
            self.run.ending = Ending::Failed(PANICKED.to_owned());
            let _ = self.save();
        }
    }
}

struct Tee<W>(Recorder, W);

impl<W: Write> Write for Tee<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Tee(Recorder(recording), output) = self;
        let written = output.write(bytes)?;
        recording.borrow_mut().print(&bytes[..written]);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.1.flush()
    }
}
