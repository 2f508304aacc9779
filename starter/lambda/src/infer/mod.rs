//! Type inference: unification, and algorithm W on top of it.

pub mod annotations;
pub mod check;
pub mod cli;
mod derivation;
pub mod judgment;
mod picture;
pub mod pretty;
pub mod types;
pub mod unify;
mod unknown;
pub mod w;

use source::Span;
use types::{TooLarge, Type, Unknown};

/// Why there is no answer.
#[derive(Debug)]
pub enum Fault {
    /// The rule Clash, on an equation that came from the text at the span.
    Clash(Type, Type, Span),
    /// The rule Occurs-Check, likewise.
    Occurs(Unknown, Type, Span),
    /// A limit is reached.
    TooLarge,
}

impl From<TooLarge> for Fault {
    fn from(_: TooLarge) -> Fault {
        Fault::TooLarge
    }
}
