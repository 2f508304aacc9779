//! Errors that point at the source.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};

use crate::{Failure, MAX_NESTING, Source};

/// The renderer measures all of a line, and compiled code may have a megabyte on one. Of a line
/// that is longer than this, only [`EXCERPT`] bytes are quoted.
const LONGEST_QUOTED_LINE: usize = 4096;
const EXCERPT: usize = 60;

/// A stretch of a source text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The offset of the first byte.
    pub start: usize,
    /// The offset just past the last byte.
    pub end: usize,
}

impl From<Range<usize>> for Span {
    fn from(Range { start, end }: Range<usize>) -> Self {
        Span { start, end }
    }
}

/// An error at one place in a source text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostic {
    /// Where it is.
    pub span: Span,
    /// What is wrong.
    pub message: String,
    /// What to do about it, where the message does not make that plain.
    pub help: Option<String>,
}

impl Diagnostic {
    /// An error at `span`.
    pub fn new(span: impl Into<Span>, message: impl Into<String>) -> Self {
        Diagnostic { span: span.into(), message: message.into(), help: None }
    }

    /// Adds the next step.
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Diagnostic { help: Some(help.into()), ..self }
    }

    /// The error for the character at `offset` in `text`, which starts no token.
    pub fn unexpected_character(text: &str, offset: usize) -> Self {
        let character = text[offset..].chars().next().unwrap_or_default();
        let message = match character.is_ascii_graphic() {
            true => format!("unexpected character '{character}'"),
            false => format!("unexpected character {character:?} (U+{:04X})", u32::from(character)),
        };
        Diagnostic::new(offset..offset + character.len_utf8(), message)
            .with_help("no word of this language starts with it; the handout lists its symbols")
    }

    /// The error for a tree deeper than [`MAX_NESTING`].
    pub fn too_deep(span: Span) -> Self {
        Diagnostic::new(span, format!("this nests more than {MAX_NESTING} levels deep"))
            .with_help("split it into smaller definitions")
    }
}

impl Source {
    /// The error as a person reads it: `FILE:LINE:COLUMN`, and the line with the place marked.
    pub fn render(&self, diagnostic: &Diagnostic) -> String {
        let Range { start, end } = self.first_line_of(diagnostic.span);
        let help = diagnostic.help.as_ref().map(|help| Level::HELP.message(help));
        let title = Level::ERROR.primary_title(&diagnostic.message);
        let line_start = self.text[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let line_end = self.text[start..].find('\n').map_or(self.text.len(), |at| start + at);
        let report = if line_end - line_start <= LONGEST_QUOTED_LINE {
            let mark = AnnotationKind::Primary.span(start..end);
            title.element(Snippet::source(&self.text).path(&self.name).annotation(mark))
        } else {
            let line = self.text[..start].matches('\n').count() + 1;
            let column = self.text[line_start..start].chars().count() + 1;
            let to = self.text.ceil_char_boundary(start + EXCERPT).min(line_end);
            title
                .element(Origin::path(&self.name).line(line).char_column(column))
                .element(Level::NOTE.message(format!("there it reads {:?}", &self.text[start..to])))
        };
        Renderer::plain().render(&[report.elements(help)])
    }

    /// Rejects this source because of `diagnostic`.
    pub fn reject(&self, diagnostic: &Diagnostic) -> Failure {
        let rest = &self.text[self.text.floor_char_boundary(diagnostic.span.start)..];
        let rest = rest.lines().next().unwrap_or_default().trim_end();
        if rest.ends_with('…') && !rest.contains('#')
            || rest.contains("… |")
            || rest.ends_with("…⟩")
        {
            let help = "a trace cuts off a long line with `…`, and what is left cannot be read";
            return Failure::Rejected(self.render(&diagnostic.clone().with_help(help)));
        }
        Failure::Rejected(self.render(diagnostic))
    }

    /// The part of `span` on its first line, so that a long construct makes a short message.
    fn first_line_of(&self, span: Span) -> Range<usize> {
        let start = self.text.floor_char_boundary(span.start);
        let end = self.text.ceil_char_boundary(span.end).max(start);
        let line_end = self.text[start..end].find('\n').map_or(end, |offset| start + offset);
        start..line_end
    }
}
