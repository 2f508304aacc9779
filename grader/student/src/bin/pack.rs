//! `cargo pack NAME1 NAME2`: makes the archive to hand in.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use clap::Parser;
use flate2::Compression;
use flate2::write::GzEncoder;
use walkdir::{DirEntry, WalkDir};

/// Packs your work as NAME1-NAME2.tar.gz, without build output.
#[derive(Parser)]
#[command(name = "cargo pack", bin_name = "cargo pack")]
struct Options {
    /// The family name of each member of the team
    #[arg(required = true, value_name = "NAME", value_parser = member)]
    names: Vec<String>,
}

/// A `-` parts the members in the archive's name, so within a name it becomes `_`.
fn member(name: &str) -> Result<String, &'static str> {
    let name = name.trim().replace([' ', '-', '\''], "_");
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain && !name.is_empty() { Ok(name) } else { Err("use only letters and digits") }
}

fn main() -> ExitCode {
    match pack(&Options::parse().names.join("-")) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn pack(team: &str) -> Result<()> {
    let root = student::root();
    let destination = root.join(format!("{team}.tar.gz"));
    // An earlier archive stays whole until this one is complete.
    let draft =
        tempfile::Builder::new().suffix(".tar.gz").make_in(&root, |p| File::create_new(p))?;
    let mut archive = tar::Builder::new(GzEncoder::new(draft, Compression::default()));
    archive.mode(tar::HeaderMode::Deterministic);
    let (mut count, mut has_readme) = (0, false);
    let mut packages = HashMap::new();
    for entry in WalkDir::new(&root).sort_by_file_name().into_iter().filter_entry(belongs) {
        let entry = entry?;
        let path = entry.path().strip_prefix(&root)?;
        if entry.file_type().is_symlink() {
            eprintln!("warning: left out the link {}; copy the file in its place", path.display());
        } else if entry.file_type().is_file() {
            archive
                .append_path_with_name(entry.path(), Path::new(team).join(path))
                .with_context(|| format!("cannot pack {}", path.display()))?;
            count += 1;
            if let Some(other) =
                package_name(entry.path()).and_then(|name| packages.insert(name, path.to_owned()))
            {
                let (one, other) = (path.display(), other.display());
                bail!("{one} and {other} are copies of one crate; move the old one elsewhere");
            }
            has_readme |= path.to_string_lossy().to_uppercase().starts_with("README");
        }
    }
    if !has_readme {
        bail!("there is no README in {}; write one that explains your work", root.display());
    }
    if fs::read_to_string(root.join("README.md")).is_ok_and(|text| text.contains("_your names_")) {
        eprintln!("warning: the top of README.md is not filled in; do that and pack again");
    }
    archive.into_inner()?.finish()?.persist(&destination).map_err(|error| error.error)?;
    println!("Packed {count} files into {}", destination.display());
    Ok(())
}

/// The first name in `file`, if it is a manifest. The grader refuses two copies of a crate.
fn package_name(file: &Path) -> Option<String> {
    let manifest = file.ends_with("Cargo.toml").then(|| fs::read_to_string(file).ok())??;
    manifest.lines().find(|line| line.starts_with("name")).map(str::to_owned)
}

/// Build output, earlier archives and the hidden files of other programs stay out.
fn belongs(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let is_build_output = name == "target" && entry.path().with_file_name("Cargo.toml").exists()
        || entry.path().join("CACHEDIR.TAG").exists();
    let is_generated =
        [".tar.gz", ".tgz", ".zip", ".byte", "~"].iter().any(|end| name.ends_with(end));
    let is_hidden = name.starts_with('.') && name != ".cargo" && name != ".gitignore";
    entry.depth() == 0 || !(is_build_output || is_generated || is_hidden)
}
