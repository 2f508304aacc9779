//! `grader verify`: the course's check of itself.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use engine::points::Points;
use engine::report::{GREEN, RED};
use engine::results::Verdict;
use engine::suite::{Expectations, Suite};

use super::write_starter;
use crate::course::Course;
use crate::exit::Outcome;
use crate::files::Files;
use crate::grade::Grade;
use crate::intake::Submission;
use crate::pipeline::{Assignment, Grader};
use crate::report::{self, Format};
use crate::rules::Usage;
use crate::{sandbox, scratch, starter};

#[derive(clap::Args)]
pub struct Options {
    /// Grade only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    #[command(flatten)]
    sandbox: sandbox::Options,
}

pub fn main(course: Option<&Path>, Options { assignments, sandbox }: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::Required)?;
    let scratch = scratch::create()?;
    let suites = course.select(assignments)?;
    let whole = course.with_every_stage()?;
    let containment = sandbox.open(&course, &whole.select(assignments)?, scratch.path(), &[])?;
    let starter = starter::whole(&course)?;
    let grader = Grader {
        show_hidden: true,
        repeat: &|case| {
            format!("grader run reference --show-hidden --case {}", engine::shell::filter(&case.id))
        },
        ..Grader::new(&course, &starter, &containment, scratch.path())
    };
    let assignments = grader.prepare(&suites)?;
    let own_reference = |suite: &&Suite| {
        Some((
            suite.tool.clone(),
            containment.staff.own_tool(suite.tools.get(&suite.tool)?)?.clone(),
        ))
    };
    let (own, none) = (suites.iter().filter_map(own_reference).collect(), BTreeMap::new());
    let grade = |crates, programs| {
        let submission = Submission { crates, ..Submission::default() };
        grader.grade(
            &Vec::from_iter(&assignments),
            &submission,
            programs,
            &grader.progress(&assignments),
        )
    };
    let mut practised = suites.clone();
    practised.retain(|suite| course.pool(&suite.name).is_ok_and(|pool| pool.is_some()));
    let only_practice = Grader { filters: &[format!("{}::", engine::practice::SUFFIX)], ..grader };
    // So a case that needs a task of a dropped stage fails.
    let reference =
        Submission { crates: starter::reference_as_asked(&course)?, ..Submission::default() };
    let practice = only_practice.as_student(&practised, &reference, &own)?;
    // A course that is only suites keeps no starter of its own.
    let kept = course.root.as_ref().map(|root| root.join("starter")).filter(|it| it.exists());
    let handed_out = if kept.is_some() { course.select(&[])? } else { suites.clone() };
    let starter = starter::generate(&course, &handed_out, &[])?;
    let (mut handouts, mut leaks) = (Vec::new(), starter::leaks::find(&course, &[], &starter)?);
    for suite in &suites {
        handouts.extend(starter::handouts::faults(&course, suite)?);
        leaks.extend(starter::leaks::once_solved(&course, suite)?);
    }
    let worth = |suite: &&Suite| {
        let points: Points = suite.groups.iter().map(|group| group.points.clone()).sum();
        format!("{} {points}", suite.name)
    };
    let points = suites.iter().map(worth).collect::<Vec<_>>().join(", ");
    let mut passed = vec![
        tell(&format!("the suites are valid (points: {points})"), Vec::new())?,
        tell("the handouts agree with the suites", handouts)?,
        tell("the reference passes every case", failures(&grade(reference.crates, &own)?)?)?,
        tell("the reference passes every practice program", failures(&practice)?)?,
        tell("every rule has a case", gaps(&assignments, &whole, &grader)?)?,
        tell(
            "the starter builds cleanly and gets zero",
            free_points(&grade(course.crates_in(&starter, ""), &none)?),
        )?,
        tell("the starter leaks nothing", leaks)?,
    ];
    if let Some(kept) = kept {
        passed.push(tell("starter/ is current", differences(&kept, &starter)?)?);
    }
    if !course.edited_tools.is_empty() {
        let names: Vec<&str> = course.edited_tools.keys().map(String::as_str).collect();
        writeln!(
            anstream::stdout(),
            "note   built from reference/: {}\n       Random programs and the naming of suspect \
             rules know only the built-in languages.",
            names.join(", ")
        )?;
    }
    Ok(if passed.contains(&false) { Outcome::Faulty } else { Outcome::Done })
}

/// Prints the outcome of one check, and tells whether it passed.
fn tell(claim: &str, faults: Vec<String>) -> Result<bool> {
    let mut out = anstream::stdout();
    if faults.is_empty() {
        writeln!(out, "{GREEN}ok{GREEN:#}     {claim}")?;
    } else {
        writeln!(out, "{RED}FAILED{RED:#} {claim}")?;
    }
    for line in faults.iter().flat_map(|fault| fault.lines()) {
        writeln!(out, "       {line}")?;
    }
    Ok(faults.is_empty())
}

fn failures(grade: &Grade) -> Result<Vec<String>> {
    let mut cases = grade.assignments.iter().flat_map(|graded| graded.result.cases());
    if cases.all(|(_, case)| case.verdict == Verdict::Passed) {
        return Ok(Vec::new());
    }
    let mut text = Vec::new();
    report::write(&mut text, grade, Format::Text, false)?;
    Ok(vec![String::from_utf8_lossy(&text).into_owned()])
}

/// The reference keeps the rules of a dropped stage, so the cases of that count here.
fn gaps(assignments: &[Assignment], whole: &Course, grader: &Grader) -> Result<Vec<String>> {
    let with_every_stage = |Assignment { suite, .. }: &Assignment| {
        let own = whole.suites.iter().find(|it| it.name == suite.name);
        let own = own.filter(|_| suite.dropped().next().is_some());
        own.map_or_else(|| Ok(suite.clone()), |own| grader.expand(own))
    };
    let suites = assignments.iter().map(with_every_stage).collect::<Result<Vec<_>>>()?;
    Ok(Usage::of(&Vec::from_iter(&suites), grader)?.iter().flat_map(Usage::gaps).collect())
}

fn free_points(grade: &Grade) -> Vec<String> {
    let mut faults = Vec::new();
    for graded in &grade.assignments {
        let result = &graded.result;
        faults.extend(result.build_error.iter().chain(&graded.compiler_warning).cloned());
        for (group, case) in result.cases().filter(|(_, case)| case.verdict == Verdict::Passed) {
            let id = format!("{}::{}::{}", result.name, group.name, case.name);
            faults.push(format!("{id} passes with no work done; let its group `need` another"));
        }
    }
    faults
}

fn differences(folder: &Path, wanted: &Files) -> Result<Vec<String>> {
    let present = write_starter::read(folder)?;
    let paths: BTreeSet<&String> = present.keys().chain(wanted.keys()).collect();
    let differing = paths.into_iter().filter(|&path| present.get(path) != wanted.get(path));
    let mut faults: Vec<String> = differing
        .map(|path| match wanted.contains_key(path) {
            true => format!("starter/{path} differs"),
            false => format!("starter/{path} does not belong; remove it"),
        })
        .collect();
    if !faults.is_empty() {
        faults.push(format!("run `grader starter {}`", folder.display()));
    }
    Ok(faults)
}
