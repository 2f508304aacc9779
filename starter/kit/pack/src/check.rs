//! Trying an archive as the grader will: unpack it, build it, and run the public cases.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;
use engine::report::{self, BOLD, Detail, RED, YELLOW};
use engine::schedule::{Outcome, default_jobs};
use engine::suite::Suite;
use flate2::read::GzDecoder;
use student::cases::{self, Request};
use student::tools::Tools;
use student::workspace;
use student::workspace::Exercise;
use submission::files;
use submission::intake::form::{self, Format};
use submission::intake::{Listing, Submission};
use submission::starter::Starter;

/// Prints the failures, the warnings and the points of the work in `archive`.
pub fn run(archive: &Path) -> Result<()> {
    engine::interrupt::watch()?;
    let (starter, folder) = (workspace::original()?, tempfile::tempdir()?);
    tar::Archive::new(GzDecoder::new(File::open(archive)?)).unpack(folder.path())?;
    let mut listing = Listing::new(folder.path());
    listing.add_folder(folder.path(), |_| true)?;
    form::check_archive(
        &archive.file_name().unwrap_or_default().to_string_lossy(),
        Format::Gzip,
        &mut listing,
    );
    let submission = workspace::submission(&mut listing, &starter)?;
    let is_due = |name: &str| {
        let named = &submission.handed_in;
        starter.assignment(name).is_some()
            && (named.is_empty() || named.iter().any(|other| other == name))
    };
    let mut suites = workspace::suites(is_due)?;
    suites.retain(|suite| is_due(&suite.name));

    let (mut out, mut tools) = (anstream::stdout(), Tools::new(&starter, &submission)?);
    let (mut warnings, mut lines) = (BTreeSet::from_iter(submission.warnings.clone()), Vec::new());
    for suite in &suites {
        let standing = if !submission.holds(&suite.crate_name) {
            format!("{RED}the crate {} is missing{RED:#}", suite.crate_name)
        } else if submission.solved.contains(&suite.name) {
            "the staff's solution, which is not graded".to_owned()
        } else if is_untouched(suite, &starter, &submission) {
            "not begun, 0 points".to_owned()
        } else {
            let (outcome, standing) = try_out(suite, &mut tools)?;
            if !outcome.result.groups.iter().all(|group| group.is_complete()) {
                report::write(
                    &mut out,
                    &outcome.result,
                    Detail { points: true, every_failure: false },
                )?;
            }
            warnings.extend(outcome.warnings);
            standing
        };
        lines.push(format!("{BOLD}{:>6}:{BOLD:#} {standing}", suite.name));
    }
    for warning in warnings {
        writeln!(out, "{YELLOW}warning:{YELLOW:#} {warning}")?;
    }
    writeln!(out, "{}\nThe grader also runs hidden and generated cases.", lines.join("\n"))?;
    Ok(())
}

/// Such a crate earns nothing, and is not worth a build.
fn is_untouched(suite: &Suite, starter: &Starter, submission: &Submission) -> bool {
    let given = files::below(&starter.files, &format!("{}/src", suite.crate_name));
    submission.crates.get(&suite.crate_name).is_some_and(|own| files::below(own, "src").eq(given))
}

/// The cases that can run here, and a line on all the points of `suite`.
fn try_out(suite: &Suite, tools: &mut Tools) -> Result<(Outcome, String)> {
    let request = Request { matches: &|_| true, jobs: default_jobs() };
    let outcome = cases::run(&Exercise::of(suite.clone())?, &request, tools)?;
    let all: Points = suite.groups.iter().map(|group| group.points.clone()).sum();
    let (score, most) = (outcome.result.score(), outcome.result.max_score());
    if outcome.result.build_error.is_some() {
        return Ok((
            outcome,
            format!("{RED}0/{all} points: it will not build in the grader{RED:#}"),
        ));
    }
    let mut line = format!("{score}/{most} points on the public cases");
    if suite.cases().any(|case| case.needs_reference()) {
        line += ", with your tools in place of the course's";
    }
    if all > most {
        line += &format!("; only the grader can try the other {} of {all}", all.less(&most));
    }
    Ok((outcome, line))
}
