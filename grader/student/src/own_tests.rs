//! The student's own `#[test]` functions.
//!
//! The crates are not among the workspace's default members, so Cargo does not run these by itself.

use std::env;
use std::process::Command;

use anyhow::{Context, Result};
use submission::files::Files;

/// Whether a crate has tests.
pub fn are_in(crate_files: &Files) -> bool {
    let mut sources = crate_files
        .iter()
        .filter(|(path, _)| path.ends_with(".rs") && !path.starts_with("generated/"));
    sources.any(|(_, code)| str::from_utf8(code).is_ok_and(|code| code.contains("#[test]")))
}

/// Runs those of the crate in `folder` with this program's own arguments, and tells whether they pass.
pub fn run(folder: &str) -> Result<bool> {
    let manifest = crate::root().join(folder).join("Cargo.toml");
    if !manifest.exists() {
        return Ok(true);
    }
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.arg("test").arg("--manifest-path").arg(manifest).arg("--").args(env::args_os().skip(1));
    Ok(cargo.status().context("cannot run cargo")?.success())
}
