//! `grader audit`: the suites against the catalogue of mistakes.

mod findings;
mod measures;
mod trials;

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::Path;

use anyhow::Result;
use engine::mistakes::record::{self, CaseKey, Record};
use engine::report::BOLD;
use engine::schedule::default_jobs;
use engine::suite::Expectations;

use self::trials::{Bench, Solution, Trial};
use crate::build::Builder;
use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::pipeline::{Assignment, Grader};
use crate::{files, sandbox, scratch, starter};

#[derive(clap::Args)]
pub struct Options {
    /// Only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// Only the mistakes and variants whose name holds this text (repeatable)
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
    /// Save how each mistake fails, so that reports can name it
    #[arg(long)]
    record: bool,
    /// Also measure shrinking, and diagnosis on unknown mistakes and on two at once
    #[arg(long, conflicts_with = "only")]
    measure: bool,
    /// List every case that catches a mistake, and not just the first few
    #[arg(short, long)]
    verbose: bool,
    /// How many solutions are graded at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

pub fn main(course: Option<&Path>, options: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::Required)?.with_every_stage()?;
    let own = course.root.as_ref().filter(|root| root.join("mistakes").is_dir());
    if options.record && own.is_none() {
        return Err(refusal!(
            "--record needs a course with its own mistakes/; name it with --course"
        ));
    }
    let scratch = scratch::create()?;
    let suites = course.select(&options.assignments)?;
    let containment = options.sandbox.open(&course, &suites, scratch.path(), &[])?;
    let starter = starter::whole(&course)?;
    let grader = Grader {
        jobs: NonZeroUsize::MIN,
        ..Grader::new(&course, &starter, &containment, scratch.path())
    };
    let mut assignments = grader.prepare(&suites)?;
    assignments.retain(|assignment| !chosen(assignment, options).is_empty());
    if assignments.is_empty() {
        return Err(refusal!("there is nothing to audit; add a [[mistake]] in mistakes/NAME.toml"));
    }
    let builder = Builder::new(&starter, &*containment.launcher, scratch.path())?;
    let names: Vec<&str> = assignments.iter().map(|assignment| &*assignment.suite.name).collect();
    builder.warm(&names, &|news| eprintln!("{news}"))?;
    let bench = Bench::new(grader, &builder, options.jobs.unwrap_or_else(default_jobs));
    let (mut out, mut faults, mut total) = (anstream::stdout(), 0, measures::Measures::default());
    for assignment in &assignments {
        let suite = &assignment.suite;
        let mut record =
            if options.record { blank(assignment, options)? } else { assignment.record.clone() };
        let trials = bench.try_all(assignment, &chosen(assignment, options), options.measure)?;
        if let Some(root) = own.filter(|_| options.record) {
            fill(&mut record, assignment, &trials);
            files::write(
                &root.join(crate::mistakes::record_path(&suite.name)),
                record.text().as_bytes(),
            )?;
        }
        writeln!(out, "{BOLD}{}: {}{BOLD:#}", suite.name, suite.title)?;
        for trial in &trials {
            faults +=
                usize::from(!findings::write(&mut out, suite, &record, trial, options.verbose)?);
        }
        let mut measures = measures::Measures::of(suite, &record, &trials);
        if options.measure {
            measures.add_pairs(&bench, assignment, &record)?;
        }
        measures.write(&mut out, options.measure)?;
        total.merge(measures);
    }
    if assignments.len() > 1 {
        writeln!(out, "{BOLD}In all{BOLD:#}")?;
        total.write(&mut out, options.measure)?;
    }
    writeln!(out, "{BOLD}Faults: {faults}{BOLD:#}")?;
    Ok(if faults == 0 { Outcome::Done } else { Outcome::Faulty })
}

fn chosen<'a>(assignment: &'a Assignment, options: &Options) -> Vec<Solution<'a>> {
    let mistakes = assignment.catalogue.mistakes.iter().map(|m| Solution::Mistaken(vec![m]));
    let all = mistakes.chain(assignment.catalogue.variants.iter().map(Solution::Correct));
    let is_chosen = |name: String| options.only.iter().any(|text| name.contains(text));
    all.filter(|solution| options.only.is_empty() || is_chosen(solution.name())).collect()
}

/// The record to which this run adds. It keeps what is still true.
fn blank(assignment: &Assignment, options: &Options) -> Result<Record> {
    let cases = assignment.suite.cases().map(CaseKey::of).collect();
    if options.only.is_empty() {
        return Ok(Record { cases, ..Record::default() });
    } else if cases != assignment.record.cases {
        let name = &assignment.suite.name;
        return Err(refusal!("the cases of {name} are not those on record; record without --only"));
    }
    Ok(assignment.record.clone())
}

fn fill(record: &mut Record, assignment: &Assignment, trials: &[Trial]) {
    record
        .signatures
        .retain(|name, _| assignment.catalogue.mistakes.iter().any(|m| m.name == *name));
    for Trial { solution, outcome } in trials {
        if let (Solution::Mistaken(_), Ok(result)) = (solution, outcome) {
            let observed = record::observe(&assignment.suite, result);
            record.signatures.insert(solution.name(), record::signature(&observed));
        }
    }
}
