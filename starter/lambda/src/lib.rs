//! The λ-calculus with booleans. [`infer`] finds the type of a term, and [`secd`] runs it.

pub mod infer;
pub mod parse;
pub mod secd;
mod surroundings;
pub mod syntax;
pub mod token;
