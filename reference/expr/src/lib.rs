//! Expr: integers, functions, exceptions and threads, evaluated directly or compiled to Pfx.
//!
//! ```text
//! text ─parse→ syntax ─scope→ program ─compile→ Pfx
//!                                └─────eval────→ value
//! ```

pub mod cli;
pub mod compile;
pub mod eval;
pub mod parse;
pub mod scope;
pub mod syntax;
pub mod token;
