//! What is behind `--trace-html`: a run as one web page, in which to step forward and back.
//!
//! ```text
//! state ─a machine's picture.rs→ Picture ─Recorder→ Run ─page→ HTML, with the viewer in it
//! ```
//!
//! This crate knows no machine, and the viewer knows only pictures.

pub mod derivation;
mod environments;
mod json;
mod listing;
pub mod page;
mod picture;
mod recorder;
mod tool;

pub use environments::Environments;
pub use listing::Listing;
pub use picture::{Ending, Node, Panel, Picture, Run, Shape, Slot};
pub use recorder::Recorder;
pub use tool::run_tool;
