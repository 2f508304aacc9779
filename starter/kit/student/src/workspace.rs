//! The student's copy of the starter: its suites and its tools.

use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, bail};
use engine::suite::Suite;

/// The top folder. Cargo names this crate's folder at run time too, which stays right when the
/// copy is moved.
pub fn root() -> PathBuf {
    let this_crate = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&this_crate).ancestors().nth(2).unwrap_or(Path::new(".")).to_owned()
}

/// The suites in `assignments/`, in order.
pub fn suites() -> Result<Vec<Suite>> {
    let folder = root().join("assignments");
    let entries =
        fs::read_dir(&folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let files: Vec<String> =
        entries.flatten().filter_map(|entry| entry.file_name().into_string().ok()).collect();
    let suites =
        files.iter().filter_map(|file| Suite::name_of(file)).map(|name| Suite::load(&folder, name));
    let mut suites = suites.collect::<Result<Vec<_>, _>>().map_err(anyhow::Error::msg)?;
    Suite::sort(&mut suites);
    Ok(suites)
}

/// Brings every tool up to date, and gives the path of each. `cargo test` has done most of this.
pub fn build_tools() -> Result<HashMap<String, PathBuf>> {
    let build = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["build", "--quiet", "--workspace", "--bins"])
        .args(["--message-format", "json-render-diagnostics"])
        .args((!cfg!(debug_assertions)).then_some("--release"))
        .current_dir(root())
        .stdin(Stdio::null())
        .output()
        .context("cannot run cargo")?;
    if !build.status.success() {
        std::io::stderr().write_all(&build.stderr)?;
        bail!("the build failed; mend the errors above");
    }
    let executable = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        let name = message["target"]["name"].as_str()?;
        Some((name.to_owned(), message["executable"].as_str()?.into()))
    };
    Ok(String::from_utf8_lossy(&build.stdout).lines().filter_map(executable).collect())
}
