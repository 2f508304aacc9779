//! `grader completions` and `grader man`

use std::io::{self, Write};
use std::path::Path;

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;

use crate::exit::{Outcome, refusal};

pub fn completions(mut grader: Command, shell: Shell) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grader, "grader", &mut script);
    print(&script)
}

/// Prints the main page, or writes that and one for each command to `folder`.
pub fn man(grader: Command, folder: Option<&Path>) -> Result<Outcome> {
    let Some(folder) = folder else {
        let mut page = Vec::new();
        clap_mangen::Man::new(grader).render(&mut page)?;
        return print(&page);
    };
    let written =
        std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(grader, folder));
    written
        .map(|()| Outcome::Done)
        .map_err(|cause| refusal!("cannot write in {}: {cause}", folder.display()))
}

fn print(text: &[u8]) -> Result<Outcome> {
    match io::stdout().write_all(text) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(Outcome::Done),
    }
}
