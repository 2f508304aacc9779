//! What `cargo test` and `cargo pack` run in a copy of the starter.

pub mod public_cases;
mod workspace;

pub use workspace::root;
