//! What every tool of the course shares: source files, located errors, exit codes, and the list
//! of which environments are made.

mod arguments;
mod diagnostic;
mod exit;
mod file;
mod line;
mod list;
mod pasted;
mod syntax_error;

pub use arguments::{Arguments, parse_arguments};
pub use diagnostic::{Diagnostic, Span};
pub use exit::{Failure, run_tool, with_large_stack};
pub use file::{Source, decode, read_bytes, write_bytes};
pub use line::{Line, MAX_LINE_BYTES};
pub use list::{Element, List};
pub use pasted::plain;
pub use syntax_error::{located, syntax_error};

/// The largest source file that a tool reads.
pub const MAX_SOURCE_BYTES: u64 = 4 << 20;

/// The largest file of code for a machine that a tool reads.
pub const MAX_CODE_BYTES: u64 = 128 << 20;

/// The deepest syntax tree that a tool accepts. Later phases may recurse this deep, since they
/// run [`with_large_stack`].
pub const MAX_NESTING: usize = 50_000;
