//! What `cargo test` runs in a copy of the starter, and what `cargo pack` shares with it.

pub mod cases;
mod classroom50;
mod own_cases;
mod own_tests;
pub mod public_cases;
pub mod tools;
mod watch;
pub mod workspace;

pub use workspace::root;
