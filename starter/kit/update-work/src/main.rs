//! `cargo update-work ../my-work`: takes this starter into a workspace that is under way.

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use update_work::Update;

/// Takes this starter into your workspace, and keeps your work. Run it in the new starter.
#[derive(Parser)]
#[command(name = "cargo update-work", bin_name = "cargo update-work", after_help = AFTER_HELP)]
struct Options {
    /// The top folder of your workspace
    workspace: PathBuf,
    /// Take this starter in although it seems older than the workspace
    #[arg(long)]
    again: bool,
}

const AFTER_HELP: &str = "Example:
  cd new-starter
  cargo update-work ../my-work

Exit codes:
  0  the workspace is up to date
  1  it is updated, but for the conflicts that are listed
  2  it is not updated";

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Whether no conflict is left.
fn run(Options { workspace, again }: &Options) -> Result<bool> {
    // Cargo names this crate's folder at run time too, which stays right when the starter is moved.
    let this_crate = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let starter = Path::new(&this_crate).ancestors().nth(2).unwrap_or(Path::new("."));
    let report = Update::prepare(starter, workspace, *again)?.finish()?;
    // The update is done, whether or not anybody reads of it.
    let _ = write!(io::stdout(), "{report}");
    Ok(report.conflicts.is_empty())
}
