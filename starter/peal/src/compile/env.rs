//! Environments.

use super::meaning::{Kind, Meaning};
use super::translator::{Error, Result, Translator};
use super::variables::{bool_acceptor, number_acceptor};
use crate::code::{Descriptor, Place};
use crate::syntax::printer;
use crate::types::Data;

/// `η`: the meaning of each identifier in scope.
///
/// The equations lift a whole environment whenever the descriptor grows. Lifting twice is the same
/// as lifting once, all the way; so here a binding keeps its descriptor, and is lifted when used.
#[derive(Clone, Copy)]
pub struct Env<'t> {
    translator: &'t Translator,
    innermost: Option<&'t Binding<'t>>,
}

#[derive(Clone, Copy)]
struct Binding<'t> {
    name: &'t str,
    meaning: Meaning<'t>,
    made_at: Descriptor,
    outer: Option<&'t Binding<'t>>,
}

impl<'t> Env<'t> {
    /// The environment of the predefined acceptors alone.
    pub fn new(translator: &'t Translator) -> Self {
        Env { translator, innermost: None }
    }

    /// The translation that it is part of.
    pub fn translator(self) -> &'t Translator {
        self.translator
    }

    /// `[η | ι : meaning]`, for a meaning at `s`. An identifier can be used many times, so the
    /// completions in its meaning are shared.
    pub fn with(self, name: &'t str, meaning: impl Kind<'t>, s: Descriptor) -> Self {
        let t = self.translator;
        let meaning = t.share_all(meaning.meaning(t));
        let binding = Binding { name, meaning, made_at: s, outer: self.innermost };
        Env { innermost: Some(t.keep(binding)), ..self }
    }

    /// `⟦ι⟧ S η = η ι`
    pub fn lookup(self, name: &str, s: Descriptor) -> Result<Meaning<'t>> {
        let t = self.translator;
        let mut bindings = std::iter::successors(self.innermost, |binding| binding.outer);
        match (bindings.find(|binding| binding.name == name), printer(name)) {
            (Some(binding), _) => Ok(t.lift_all(binding.meaning, binding.made_at, s)),
            (None, Some(Data::Bool)) => Ok(bool_acceptor(t, Place::Output(Data::Bool)).meaning(t)),
            (None, Some(data)) => Ok(number_acceptor(t, Place::Output(data)).meaning(t)),
            (None, None) => Err(Error::Unbound(name.to_owned())),
        }
    }
}
