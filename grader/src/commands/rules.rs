//! `grader rules`: which cases use which rules of the reference.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use engine::report::{BOLD, DIM};
use engine::suite::{Case, Expectations};

use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::pipeline::Grader;
use crate::rules::{Rule, Usage};
use crate::{sandbox, scratch, starter};

#[derive(clap::Args)]
pub struct Options {
    /// Only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// List the rules of each case whose id holds this text (repeatable)
    #[arg(long = "case", value_name = "TEXT")]
    filters: Vec<String>,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

pub fn main(
    course: Option<&Path>,
    Options { assignments, filters, sandbox }: &Options,
) -> Result<Outcome> {
    let (course, scratch) = (Course::open(course, Expectations::Required)?, scratch::create()?);
    let course = course.with_every_stage()?;
    let mut suites = course.select(assignments)?;
    suites.retain(|suite| suite.matches(filters));
    if suites.is_empty() {
        return Err(refusal!("no case matches; give a part of its name, or of its group's"));
    }
    let (containment, starter) =
        (sandbox.open(&course, &suites, scratch.path(), &[])?, starter::whole(&course)?);
    let grader = Grader { filters, ..Grader::new(&course, &starter, &containment, scratch.path()) };
    let suites = suites.iter().map(|suite| grader.expand(suite)).collect::<Result<Vec<_>>>()?;
    for usage in Usage::of(&Vec::from_iter(&suites), &grader)? {
        if filters.is_empty() { by_rule(&usage)? } else { by_case(&usage)? }
    }
    Ok(Outcome::Done)
}

fn by_rule(usage: &Usage) -> Result<()> {
    let mut out = anstream::stdout();
    writeln!(out, "{BOLD}public hidden generated  {}{BOLD:#}", usage.suite.name)?;
    for (index, Rule { place, name, .. }) in usage.rules.iter().enumerate() {
        let count = |fits: fn(&&Case) -> bool| usage.users(index).filter(fits).count();
        let public = count(|case| !case.hidden && !case.generated);
        let (hidden, generated) = (count(|case| case.hidden), count(|case| case.generated));
        writeln!(out, "{public:6} {hidden:6} {generated:9}  {name} {DIM}({place}){DIM:#}")?;
    }
    Ok(usage.gaps().iter().try_for_each(|gap| writeln!(out, "{gap}"))?)
}

fn by_case(usage: &Usage) -> Result<()> {
    let mut out = anstream::stdout();
    for (case, used) in &usage.cases {
        writeln!(out, "{BOLD}{}{BOLD:#}", case.id)?;
        for Rule { place, name, .. } in used.iter().map(|&index| &usage.rules[index]) {
            writeln!(out, "  {name} {DIM}({place}){DIM:#}")?;
        }
    }
    Ok(())
}
