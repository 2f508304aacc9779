//! `grader totals`

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::batch::export::ledger::Ledger;
use crate::batch::sheet;
use crate::batch::term::{self, Results};
use crate::exit::{Outcome, refusal};
use crate::files;

#[derive(clap::Args)]
pub struct Options {
    /// The results folder of each assignment, with its weight [default: equal weights]
    #[arg(required = true, value_name = "DIR[=WEIGHT]")]
    results: Vec<String>,
    /// Count 0 for a student who is not listed in a folder at all, in place of giving no total
    #[arg(long)]
    absent_is_zero: bool,
    /// Write the table to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn main(options: &Options) -> Result<Outcome> {
    let parts: Vec<(&str, Option<f64>)> = options.results.iter().map(|word| split(word)).collect();
    if let Some((folder, _)) =
        parts.iter().find(|(_, weight)| weight.is_some() != parts[0].1.is_some())
    {
        return Err(refusal!(
            "of {} and {folder}, only one has a weight; give each one, or none",
            parts[0].0
        ));
    }
    let mut all: Vec<Results> = Vec::new();
    for (folder, weight) in parts {
        let ledger = Ledger::load(Path::new(folder))?;
        if ledger.students.is_empty() {
            return Err(refusal!("{folder} has no grades; name the --out of `grader batch`"));
        }
        let heading = ledger.assignments.join("+");
        let is_taken = all.iter().any(|other| other.heading == heading);
        let heading = if is_taken { format!("{heading} ({folder})") } else { heading };
        all.push(Results { heading, weight: weight.unwrap_or(1.0), ledger });
    }
    let table = term::totals(&all, options.absent_is_zero);
    let open = table.iter().filter(|line| line[line.len() - 2].is_empty()).count();
    let text = sheet::write(table, b',')?;
    match &options.output {
        Some(path) if !is_replaceable(path) => {
            return Err(refusal!("{} is not a table of totals; name another file", path.display()));
        }
        Some(path) => files::replace(path, &text).map_err(|cause| refusal!("{cause:#}"))?,
        None => std::io::stdout().write_all(&text)?,
    }
    if open > 0 {
        eprintln!("warning: {open} without a total; their notes say why");
    }
    Ok(Outcome::Done)
}

/// A folder's name may have a `=` too.
fn split(word: &str) -> (&str, Option<f64>) {
    let weighted = word.rsplit_once('=').filter(|_| !Path::new(word).exists());
    let weighted = weighted
        .and_then(|(folder, weight)| Some((folder, sheet::number(weight.trim_end_matches('%'))?)));
    weighted.map_or((word, None), |(folder, weight)| (folder, Some(weight.to_f64())))
}

/// Whether nothing is there but an earlier table of totals.
fn is_replaceable(path: &Path) -> bool {
    let old = if path.is_file() { std::fs::read(path).unwrap_or_default() } else { Vec::new() };
    let old = source::decode(&old);
    let header = old.lines().next().unwrap_or_default();
    old.is_empty() || header.starts_with("student,") && header.ends_with(",total,notes")
}
