//! The SECD machine, and the compilers for it.

pub mod cli;
pub mod code;
pub mod compile;
pub mod machine;
mod picture;
pub mod pretty;
pub mod rules;
pub mod start;
