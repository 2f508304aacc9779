//! From text to intermediate code. The grammar is in `grammar.lalrpop`.

use std::collections::BTreeMap;

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, Span, syntax_error};

use super::{Code, Instruction, Label, Program};
use crate::token::code_tokens;

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar,
    "/code/grammar.rs"
);

/// Code that was read from a text. Each of its labels is defined.
pub struct Listing {
    /// Its instructions and labels.
    pub program: Program,
    /// Where a run starts.
    pub entry: Code,
    spans: Vec<Span>,
}

impl Listing {
    /// Parses the first sequence, and then any number of `ℓ -> I`.
    pub fn parse(text: &str) -> Result<Listing, Diagnostic> {
        let mut reader = Reader::default();
        let parsed = grammar::ProgramParser::new().parse(&mut reader, code_tokens(text));
        let entry = parsed.map_err(|error| syntax_error(text, error))?;
        let Reader { program, spans, labels } = reader;
        match labels.into_iter().find(|(_, (label, _))| program.target(*label).is_none()) {
            None => Ok(Listing { program, entry, spans }),
            Some((name, (_, span))) => Err(Diagnostic::new(span, "this label is not defined")
                .with_help(format!("add `{name} -> …` after the first sequence"))),
        }
    }

    /// Where `code` stands in the text.
    pub fn span(&self, code: Code) -> Span {
        self.spans[code.0]
    }
}

/// What the grammar has read so far.
#[derive(Default)]
pub(super) struct Reader {
    program: Program,
    spans: Vec<Span>,
    /// Each label by its number or name, with its first mention.
    labels: BTreeMap<String, (Label, Span)>,
}

impl Reader {
    pub fn add(&mut self, instruction: Instruction, span: Span) -> Code {
        self.spans.push(span);
        self.program.add(instruction)
    }

    pub fn label(&mut self, name: String, span: Span) -> (Label, Span) {
        (self.labels.entry(name).or_insert_with(|| (self.program.new_label(), span)).0, span)
    }

    pub fn define(&mut self, (label, span): (Label, Span), code: Code) -> Result<(), Diagnostic> {
        if self.program.target(label).is_some() {
            return Err(Diagnostic::new(span, "this label is already defined"));
        }
        self.program.define(label, code);
        Ok(())
    }
}
