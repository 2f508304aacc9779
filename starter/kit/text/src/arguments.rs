//! The arguments of a program, as `--each` lists them.

use std::num::ParseIntError;

/// The arguments of one run. Under this name clap takes the list for one value.
pub type Arguments = Vec<i64>;

/// Reads integers with white space between them.
pub fn parse_arguments(list: &str) -> Result<Arguments, ParseIntError> {
    list.split_whitespace().map(str::parse).collect()
}
