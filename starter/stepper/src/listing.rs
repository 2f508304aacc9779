//! The text of code that has no source to point at.

use source::Span;

use crate::recorder::MAX_CODE_BYTES;

/// Code with one instruction a line.
#[derive(Default)]
pub struct Listing {
    /// The lines so far.
    pub text: String,
}

impl Listing {
    /// Adds a line, `depth` levels in, and gives its place. A page shows no more after a `None`.
    pub fn line(&mut self, depth: usize, line: &str) -> Option<Span> {
        if self.text.len() > MAX_CODE_BYTES {
            return None;
        }
        self.text += &"  ".repeat(depth);
        let start = self.text.len();
        self.text += line;
        self.text.push('\n');
        Some(Span { start, end: start + line.len() })
    }
}
