//! Boolean formulas, a machine whose only operation is NAND, and a compiler between the two.

pub mod check;
pub mod cli;
pub mod compile;
pub mod eval;
pub mod instruction;
pub mod machine;
pub mod parse;
mod picture;
pub mod syntax;
pub mod token;
