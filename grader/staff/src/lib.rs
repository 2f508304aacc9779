//! Staff-only code that knows a language. Students never get it, and the grader sees only
//! [`TOOLS`], [`CHECKERS`], [`GENERATORS`], [`LANGUAGES`] and [`PARSERS`].

mod bvm_cost;
mod generators;
mod languages;
pub mod random;
pub mod shrink;

use std::ffi::OsString;
use std::process::ExitCode;

pub use generators::{GENERATORS, Generator};
pub use languages::{LANGUAGES, Language};

/// A program that a suite can name in a `reference` or `given` step.
pub struct Tool {
    /// The name that suites and `grader tool` use.
    pub name: &'static str,
    /// Its `main`. The first argument is the name.
    pub main: fn(Vec<OsString>) -> ExitCode,
}

/// Every staff tool.
pub const TOOLS: &[Tool] = &[
    Tool { name: "nand", main: nand::cli::main },
    Tool { name: "pfx", main: pfx::cli::main },
    Tool { name: "exprc", main: expr::cli::main },
    Tool { name: "fd4", main: fd4::cli::main },
    Tool { name: "infer", main: lambda::infer::cli::main },
    Tool { name: "secd", main: lambda::secd::cli::main },
    Tool { name: "peal", main: peal::cli::main },
    Tool { name: "bvm-cost", main: bvm_cost::main },
];

/// A tool that is no executable of the reference, but must be built again when that is edited.
pub struct Checker {
    /// Its name among the [`TOOLS`].
    pub name: &'static str,
    /// The crate of the reference as a part of which it builds.
    pub crate_name: &'static str,
    /// The module with its `main`.
    pub code: &'static str,
}

/// Every such tool.
pub const CHECKERS: &[Checker] =
    &[Checker { name: "bvm-cost", crate_name: "fd4", code: include_str!("bvm_cost.rs") }];

/// What lalrpop makes of a grammar of the reference.
pub struct Parser {
    /// The grammar's path from `reference/`.
    pub path: &'static str,
    /// Its text.
    pub grammar: &'static str,
    /// The parser.
    pub code: &'static str,
}

/// The parser of every grammar.
pub const PARSERS: &[Parser] = include!(concat!(env!("OUT_DIR"), "/parsers.rs"));

/// Those of each crate whose grammars have changed since a release, as they were then.
pub const EARLIER_PARSERS: &[Parser] = include!(concat!(env!("OUT_DIR"), "/earlier_parsers.rs"));
