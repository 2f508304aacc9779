//! What the instructor has asked for: in this call, and in earlier ones.

mod file;
mod options;

pub use file::{FILE, Settings};
pub use options::Options;
