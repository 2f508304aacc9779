//! Peal, an Algol-like language, compiled by its functor-category semantics.
//!
//! A text is [`parse`]d to a phrase. [`typecheck`] proves that the phrase has a type, [`compile`]
//! turns that proof into intermediate [`code`], and the [`machine`] runs the code. [`eval`] runs
//! the phrase itself, as a check on all that.

pub mod annotate;
pub mod cli;
pub mod code;
pub mod compile;
pub mod derivation;
pub mod eval;
pub mod machine;
pub mod parse;
mod picture;
mod semicolons;
pub mod subtype;
pub mod syntax;
pub mod token;
pub mod typecheck;
pub mod types;
pub mod value;

/// The margin of a line `depth` levels in. It stops growing, or deep code would print in quadratic
/// space.
fn indent(depth: usize) -> String {
    "  ".repeat(depth.min(16))
}
