//! One line of a trace.

/// Closures within closures can make a state exponentially long, so a line is cut off here.
pub const MAX_LINE_BYTES: usize = 4000;

/// A line in the making. A printer passes on the `None` that means that it is full.
pub struct Line {
    text: String,
    limit: usize,
}

impl Line {
    /// What `fill` writes, up to [`MAX_LINE_BYTES`], and then `…` if there was more.
    pub fn limited(fill: impl FnOnce(&mut Line) -> Option<&mut Line>) -> String {
        Line::filled(MAX_LINE_BYTES, fill)
    }

    /// All that `fill` writes.
    pub fn unlimited(fill: impl FnOnce(&mut Line) -> Option<&mut Line>) -> String {
        Line::filled(usize::MAX, fill)
    }

    /// What `fill` writes, if that is at most `limit` bytes.
    pub fn within(
        limit: usize,
        fill: impl FnOnce(&mut Line) -> Option<&mut Line>,
    ) -> Option<String> {
        let mut line = Line { text: String::new(), limit };
        fill(&mut line).is_some().then_some(line.text)
    }

    /// Appends as much of `text` as fits, and gives `None` if that is not all.
    pub fn put(&mut self, text: &str) -> Option<&mut Line> {
        let room = text.floor_char_boundary(self.limit - self.text.len());
        self.text.push_str(&text[..room]);
        (room == text.len()).then_some(self)
    }

    fn filled(limit: usize, fill: impl FnOnce(&mut Line) -> Option<&mut Line>) -> String {
        let mut line = Line { text: String::new(), limit };
        if fill(&mut line).is_some() { line.text } else { line.text + "…" }
    }
}
