//! Pfx: a stack language whose values are integers, sequences of instructions, and stacks.
//!
//! ```text
//! text ─token→ tokens ─parse→ program ─machine→ value
//! ```

pub mod cli;
pub mod formal;
pub mod machine;
pub mod parse;
mod picture;
pub mod pretty;
pub mod syntax;
pub mod token;
pub mod value;
