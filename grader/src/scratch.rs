//! The one temporary folder of a command.

use anyhow::{Context, Result};
use tempfile::TempDir;

/// A new scratch folder. From now on Ctrl-C is an error, on whose way out the folder is removed.
pub fn create() -> Result<TempDir> {
    engine::interrupt::watch()?;
    let temporary = std::env::temp_dir();
    temporary
        .canonicalize()
        .and_then(|real| tempfile::Builder::new().prefix("grader-").tempdir_in(real))
        .with_context(|| format!("cannot make a folder in {}; set TMPDIR", temporary.display()))
}
