//! Running the public cases and the practice of one assignment on the student's own tools.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Context, Result};
use engine::home::Home;
use engine::practice::Practice;
use engine::process::AtHome;
use engine::schedule::{Outcome, Plan};
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};
use submission::Refusal;

use crate::tools::Tools;
use crate::workspace::Exercise;

/// Which cases are wanted.
pub struct Request<'a> {
    /// Chooses them.
    pub matches: &'a (dyn Fn(&Case) -> bool + Sync),
    /// How many run at once.
    pub jobs: NonZeroUsize,
}

/// The executable of each tool that builds, by its name and by whether it is for a `given` step.
type Programs = HashMap<(String, bool), PathBuf>;

fn key_of(step: &Step) -> (String, bool) {
    (step.tool.clone(), step.role == Role::Given)
}

/// Runs what can run of `request`. The result has no other case.
pub fn run(exercise: &Exercise, request: &Request, tools: &mut Tools) -> Result<Outcome> {
    let Exercise { suite, practice } = exercise;
    let assignment = tools.assignments().iter().find(|known| known.name == suite.name);
    // A suite of the student's own is for the tool that it names.
    let assignment = assignment.or(tools.assignments().iter().find(|a| a.tool == suite.tool));
    let assignment = assignment.with_context(|| format!("no crate builds `{}`", suite.tool))?;
    let plan = plan(suite, request);
    let steps = || exercise.cases().filter(|case| (request.matches)(case)).flat_map(|it| &it.steps);
    // These come first, so that the student's own build is the one that Cargo has at hand next time.
    let mut programs = Programs::new();
    let mut lent: Vec<(&str, Practice)> = Vec::new();
    for other in tools.assignments() {
        let (given, own) = ((other.tool.clone(), true), (other.tool.clone(), false));
        let is_due = |key, programs: &Programs| {
            !programs.contains_key(key) && steps().any(|step| key_of(step) == *key)
        };
        if is_due(&given, &programs) {
            programs.insert(given.clone(), tools.given(other)?);
        }
        if other.tool != suite.tool && is_due(&own, &programs) {
            let built = match tools.build(other) {
                Err(error) if error.is::<Refusal>() => continue,
                built => built?,
            };
            programs.extend(built.tool.ok().map(|path| (own.clone(), path)));
            lent.push((&other.tool, crate::workspace::practice(&other.name)?));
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
        Err(cause) => return Ok(Outcome { result: plan.build_failed(cause), warnings }),
    };
    let scratch = tempfile::tempdir()?;
    let program_for = |step: &Step| Program::untrusted(programs[&key_of(step)].clone());
    let home = Home {
        runner: &Runner { launcher: &AtHome, program_for: &program_for, scratch: scratch.path() },
        can_run: &|case| case.steps.iter().all(|step| programs.contains_key(&key_of(step))),
        practice_of: &|tool| lent.iter().find(|(name, _)| *name == tool).map(|(_, it)| it),
    };
    let mut outcome = home.run(&plan, practice)?;
    warnings.append(&mut outcome.warnings);
    Ok(Outcome { warnings, ..outcome })
}

fn plan<'a>(suite: &'a Suite, request: &'a Request) -> Plan<'a> {
    let (chosen, jobs, repeat) = (request.matches, request.jobs, &Case::cargo_test_command);
    Plan { suite, chosen, jobs, show_hidden: false, repeat, on_progress: &|| {} }
}
