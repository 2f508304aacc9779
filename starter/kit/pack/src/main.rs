//! `cargo pack NAME1 NAME2`: makes the archive to hand in, and tries it as the grader will.

mod archive;
mod check;

use std::fs;
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::Parser;
use engine::suite::Suite;
use submission::starter::{ATTEMPTS, SOLVED, solved_in};

/// Packs your work as NAME1-NAME2.tar.gz, and checks what the grader will make of it.
#[derive(Parser)]
#[command(name = "cargo pack", bin_name = "cargo pack")]
#[command(after_help = "Example:\n  cargo pack -a bvm Lovelace Hopper")]
struct Options {
    /// The family name of each member of the team
    #[arg(required = true, value_name = "NAME", value_parser = member)]
    names: Vec<String>,
    /// The assignment that you hand in (repeatable) [default: all]
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// Only write the archive
    #[arg(long)]
    no_check: bool,
}

/// A `-` parts the members in the archive's name, so within a name it becomes `_`.
fn member(name: &str) -> Result<String, &'static str> {
    let name = name.trim().replace([' ', '-', '\''], "_");
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain && !name.is_empty() { Ok(name) } else { Err("use only letters and digits") }
}

fn main() -> ExitCode {
    match pack(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

/// Once the archive is written, nothing that the check finds is a failure to pack.
fn pack(Options { names, assignments, no_check }: &Options) -> Result<()> {
    let root = student::root();
    check_names(assignments)?;
    let solved = solved_in(&fs::read(root.join(SOLVED)).unwrap_or_default());
    if let Some(name) = assignments.iter().find(|name| solved.contains(*name)) {
        bail!(
            "{name} is the staff's solution here, so nothing was packed; if the staff still takes \
             your own, hand in an earlier archive, or a zip of {ATTEMPTS}/{name}"
        );
    }
    let (file, count) = archive::write(&root, &names.join("-"), assignments)?;
    println!("Packed {count} files into {}", file.display());
    if let [_, _, ..] = names[..] {
        eprintln!("It is for a team: {}. Give one name for each student.", names.join(" and "));
    }
    if fs::read_to_string(root.join("README.md")).is_ok_and(|text| text.contains("_your names_")) {
        eprintln!("warning: the top of README.md is not filled in; do that and pack again");
    }
    if *no_check {
        return Ok(());
    }
    println!("It is ready to hand in. Checking it as the grader will; Ctrl-C skips this.\n");
    match check::run(&file) {
        Err(error) if error.is::<submission::Refusal>() => {
            println!("warning: the grader will refuse this archive: {error:#}")
        }
        Err(error) => println!("warning: the archive was not checked: {error:#}"),
        Ok(()) => {}
    }
    Ok(())
}

/// Goes by the suites' file names, so that a slip in a suite does not keep anybody from packing.
fn check_names(assignments: &[String]) -> Result<()> {
    let files = fs::read_dir(student::root().join("assignments")).into_iter().flatten().flatten();
    let files: Vec<String> = files.filter_map(|file| file.file_name().into_string().ok()).collect();
    let mut known: Vec<&str> = files.iter().filter_map(|file| Suite::name_of(file)).collect();
    known.sort_unstable();
    match assignments.iter().find(|name| !known.is_empty() && !known.contains(&name.as_str())) {
        Some(name) => bail!("there is no assignment `{name}`; there are: {}", known.join(", ")),
        None => Ok(()),
    }
}
