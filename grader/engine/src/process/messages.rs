//! Standard error in bounded memory. Any amount may be written, so the middle is dropped.

/// How much is kept of the start, and of the end.
const KEPT_BYTES: usize = 32 << 10;

/// How much is kept of a place in the middle: enough for a file's name, a line and some words.
const PLACE_BYTES: usize = 400;

/// The start and the end of what a program wrote to standard error.
pub struct Messages {
    start: Vec<u8>,
    end: Vec<u8>,
    /// `FILE:`. A case can ask which line is blamed, so the first `FILE:LINE` is never dropped.
    file: Vec<u8>,
    first_place: Option<Vec<u8>>,
    total: u64,
}

impl Messages {
    /// `file` is the name of the case's input.
    pub fn new(file: &str) -> Messages {
        let file = format!("{file}:").into_bytes();
        Messages { start: Vec::new(), end: Vec::new(), file, first_place: None, total: 0 }
    }

    pub fn push(&mut self, chunk: &[u8]) {
        self.total += chunk.len() as u64;
        self.end.extend_from_slice(chunk);
        // Less than this is kept whole. What stays after a cut holds any place that it splits.
        if self.end.len() < 3 * KEPT_BYTES {
            return;
        }
        let cut = self.end.len() - KEPT_BYTES;
        if self.first_place.is_none() {
            let place = self.find_place().filter(|&at| at < cut);
            self.first_place = place.map(|at| self.end[at..at + PLACE_BYTES].to_vec());
        }
        if self.start.is_empty() {
            self.start = self.end[..KEPT_BYTES].to_vec();
            // A number that is cut in two would name another line.
            while self.start.len() > 1 && self.start.pop_if(|byte| byte.is_ascii_digit()).is_some()
            {
            }
        }
        self.end.drain(..cut);
    }

    /// Where the first `FILE:LINE` stands in what is not yet cut.
    fn find_place(&self) -> Option<usize> {
        let (text, length) = (&self.end, self.file.len());
        // This sees every byte of a flood, and the library's search is fast in any build.
        let mut colons = std::io::Cursor::new(text);
        loop {
            std::io::BufRead::skip_until(&mut colons, b':').ok().filter(|&skipped| skipped > 0)?;
            let after = colons.position() as usize;
            if text.get(after)?.is_ascii_digit() && text[..after].ends_with(&self.file) {
                return Some(after - length);
            }
        }
    }

    /// How many bytes were written.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// What is kept, with a line for each gap.
    pub fn into_text(self) -> Vec<u8> {
        let has_gap = !self.start.is_empty();
        let parts = has_gap.then_some(self.start).into_iter().chain(self.first_place);
        parts.chain([self.end]).collect::<Vec<_>>().join("\n…\n".as_bytes())
    }
}
