//! Running the public cases of one suite on the student's own tools.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Context, Result};
use engine::process::AtHome;
use engine::results::{AssignmentResult, Verdict};
use engine::schedule::{self, Outcome, Plan};
use engine::steps::{Program, Runner};
use engine::suite::{Case, Group, Role, Step, Suite};
use submission::Refusal;

use crate::tools::Tools;

/// Which cases are wanted.
pub struct Request<'a> {
    /// Chooses them.
    pub matches: &'a (dyn Fn(&Case) -> bool + Sync),
    /// Whether those that need the course's tools run too, with the student's in their place.
    pub stand_in: bool,
    /// How many run at once.
    pub jobs: NonZeroUsize,
}

/// The executable of each tool that builds, by its name and by whether it is for a `given` step.
type Programs = HashMap<(String, bool), PathBuf>;

fn key_of(step: &Step) -> (String, bool) {
    (step.tool.clone(), step.role == Role::Given)
}

/// Runs what can run of `request`. The result has no other case.
pub fn run(suite: &Suite, request: &Request, tools: &mut Tools) -> Result<Outcome> {
    let assignment = tools.assignments().iter().find(|known| known.name == suite.name);
    // A suite of the student's own is for the tool that it names.
    let assignment = assignment.or(tools.assignments().iter().find(|a| a.tool == suite.tool));
    let assignment = assignment.with_context(|| format!("no crate builds `{}`", suite.tool))?;
    let is_wanted =
        |case: &Case| (request.matches)(case) && (request.stand_in || !case.needs_reference());
    // These come first, so that the student's own build is the one that Cargo has at hand next time.
    let mut programs = Programs::new();
    let given =
        || suite.cases().filter(|case| (request.matches)(case)).flat_map(|case| &case.steps);
    for other in tools.assignments() {
        let key = (other.tool.clone(), true);
        if given().any(|step| key_of(step) == key) && !programs.contains_key(&key) {
            programs.insert(key, tools.given(other)?);
        }
    }
    let (tool, mut warnings) = match tools.build(assignment) {
        Ok(built) => (built.tool, built.warnings),
        Err(error) if error.is::<Refusal>() => {
            (Err(format!("the grader refuses it: {error}")), vec![])
        }
        Err(error) => return Err(error),
    };
    match tool {
        Ok(tool) => programs.insert((suite.tool.clone(), false), tool),
        Err(cause) => {
            return Ok(Outcome {
                result: plan(suite, &is_wanted, request).build_failed(cause),
                warnings,
            });
        }
    };
    let mut outcome = run_chosen(suite, &is_wanted, request, &mut programs, tools)?;
    // The grader skips a group while one that it needs fails, so no pass is claimed before that
    // is known. The student's own tools have to stand in to find out.
    for group in &suite.groups {
        let is_gate = |case: &Case| {
            (request.matches)(case) && needed_by(group, suite).any(|gate| gate.id == case.id)
        };
        let has_passes =
            outcome.result.groups.iter().any(|g| g.name == group.name && g.passed() > 0);
        let gates = suite.cases().filter(|case| is_gate(case) && !is_wanted(case)).count();
        if has_passes && gates > 0 {
            let unknown = |case: &Case| is_gate(case) && !is_wanted(case);
            let found = run_chosen(suite, &unknown, request, &mut programs, tools)?.result;
            if found.groups.iter().map(|group| group.passed()).sum::<usize>() < gates {
                withdraw_passes(&mut outcome.result, group);
            }
        }
    }
    warnings.append(&mut outcome.warnings);
    Ok(Outcome { warnings, ..outcome })
}

/// The cases of the groups that `group` needs.
fn needed_by<'s>(group: &'s Group, suite: &'s Suite) -> impl Iterator<Item = &'s Case> {
    let gates = suite.groups.iter().filter(|other| group.needs.contains(&other.name));
    gates.flat_map(|gate| &gate.cases)
}

fn withdraw_passes(result: &mut AssignmentResult, group: &Group) {
    for found in result.groups.iter_mut().filter(|found| found.name == group.name) {
        found.cases.retain(|case| case.verdict != Verdict::Passed);
        found.max_score = group.points.share(found.cases.len(), group.cases.len());
    }
    result.groups.retain(|found| !found.cases.is_empty());
}

/// Runs those of the `chosen` cases whose tools all build.
fn run_chosen(
    suite: &Suite,
    chosen: &(dyn Fn(&Case) -> bool + Sync),
    request: &Request,
    programs: &mut Programs,
    tools: &mut Tools,
) -> Result<Outcome> {
    let steps = || suite.cases().filter(|case| chosen(case)).flat_map(|case| &case.steps);
    for other in tools.assignments() {
        let key = (other.tool.clone(), false);
        if !programs.contains_key(&key) && steps().any(|step| key_of(step) == key) {
            let built = match tools.build(other) {
                Err(error) if error.is::<Refusal>() => continue,
                built => built?,
            };
            programs.extend(built.tool.ok().map(|path| (key, path)));
        }
    }
    let programs = &*programs;
    let can_run =
        |case: &Case| chosen(case) && case.steps.iter().all(|s| programs.contains_key(&key_of(s)));
    let scratch = tempfile::tempdir()?;
    let program_for = |step: &Step| Program::untrusted(programs[&key_of(step)].clone());
    let runner = Runner { launcher: &AtHome, program_for: &program_for, scratch: scratch.path() };
    let outcomes = schedule::run_all(&[(&plan(suite, &can_run, request), &runner)], None)?;
    outcomes.into_iter().next().context("a suite gave no result")
}

fn plan<'a>(
    suite: &'a Suite,
    chosen: &'a (dyn Fn(&Case) -> bool + Sync),
    request: &Request,
) -> Plan<'a> {
    let (jobs, repeat) = (request.jobs, &Case::cargo_test_command);
    Plan { suite, chosen, jobs, show_hidden: false, repeat, on_progress: &|| {} }
}
