//! Which rules each case uses. Nobody writes that down: a copy of the reference in which every rule
//! announces itself is run on the cases.

mod probes;

use std::collections::BTreeSet;
use std::ops::Range;

use anyhow::{Result, anyhow};
use engine::schedule::in_parallel;
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};
pub use probes::Rule;

use crate::exit::refusal;
use crate::intake::Submission;
use crate::pipeline::Grader;
use crate::progress::Progress;
use crate::starter::tasks;

/// The rules of an assignment, and its cases.
pub struct Usage<'s> {
    pub suite: &'s Suite,
    pub rules: Vec<Rule>,
    /// Each with the places in `rules` of those that its student's steps use.
    pub cases: Vec<(&'s Case, BTreeSet<usize>)>,
}

impl<'s> Usage<'s> {
    /// That of each suite whose crate is in the reference. They have their generated cases.
    pub fn of(suites: &[&'s Suite], grader: &Grader) -> Result<Vec<Usage<'s>>> {
        let (mut crates, mut rules, mut spans) =
            (grader.course.reference(), Vec::new(), Vec::new());
        let suites: Vec<&Suite> =
            suites.iter().copied().filter(|it| crates.contains_key(&it.crate_name)).collect();
        let files_of = |suite: &Suite| {
            grader.starter.assignment(&suite.name).map(|it| &it.task_files).into_iter().flatten()
        };
        for path in suites.iter().flat_map(|suite| files_of(suite)).collect::<BTreeSet<_>>() {
            let file =
                path.split_once('/').and_then(|(name, below)| crates.get_mut(name)?.get_mut(below));
            let Some(file) = file.filter(|_| path.ends_with(".rs")) else { continue };
            let (text, first) = (source::decode(file), rules.len());
            let probed = probes::instrument(path, &text, &tasks::lines(&text), &mut rules);
            *file =
                probed.map_err(|cause| refusal!("reference/{path} is not Rust: {cause}"))?.into();
            spans.push((path, first..rules.len()));
        }
        let tools = grader.build(&suites, &Submission { crates, ..Submission::default() })?;
        let usage = |(suite, tool): (&'s Suite, Result<_, String>)| {
            let tool = tool.map_err(|log| {
                anyhow!("the reference does not build with probes in its rules:\n{log}")
            })?;
            let is_own =
                |(path, _): &&(&String, Range<usize>)| files_of(suite).any(|own| own == *path);
            let own: Vec<usize> =
                spans.iter().filter(is_own).flat_map(|(_, span)| span.clone()).collect();
            let cases = run(suite, Program::in_its_folder(tool), grader)?.into_iter().map(
                |(case, used)| {
                    (case, (0..own.len()).filter(|at| used.contains(&own[*at])).collect())
                },
            );
            Ok(Usage {
                suite,
                cases: cases.collect(),
                rules: own.iter().map(|&at| rules[at].clone()).collect(),
            })
        };
        suites.iter().copied().zip(tools).map(usage).collect()
    }

    /// The cases that use the rule at `index`.
    pub fn users(&self, index: usize) -> impl Iterator<Item = &'s Case> + Clone {
        self.cases.iter().filter(move |(_, used)| used.contains(&index)).map(|(case, _)| *case)
    }

    /// A line for each rule without a case. A whole function needs one that students can run.
    pub fn gaps(&self) -> Vec<String> {
        let gap = |(index, Rule { place, name, is_branch }): (usize, &Rule)| {
            let lack = match self
                .users(index)
                .find(|case| *is_branch || !case.hidden && !case.generated)
            {
                Some(_) => return None,
                None if self.users(index).next().is_some() => "no public case",
                None => "no case",
            };
            Some(format!(
                "{lack} of {} uses `{name}` (reference/{place}); add one",
                self.suite.name
            ))
        };
        self.rules.iter().enumerate().filter_map(gap).collect()
    }
}

/// Each case that is chosen, with the numbers of the rules that announce themselves.
fn run<'s>(
    suite: &'s Suite,
    probed: Program,
    grader: &Grader,
) -> Result<Vec<(&'s Case, BTreeSet<usize>)>> {
    let program_for = |step: &Step| match step.role {
        Role::Student => probed.clone(),
        Role::Reference | Role::Given => grader.containment.staff.program(step),
    };
    let runner = Runner {
        launcher: &*grader.containment.launcher,
        program_for: &program_for,
        scratch: grader.scratch,
    };
    let cases: Vec<&Case> = suite.cases().filter(|case| case.matches(grader.filters)).collect();
    let progress = Progress::new(cases.len());
    progress.doing(format!("finding the rules of {}", suite.name));
    in_parallel(&cases, grader.jobs, |&case| {
        let mut used = BTreeSet::new();
        // Only the last step's messages are kept, so each of the student's has its turn at that.
        for last in (0..case.steps.len()).filter(|&at| case.steps[at].role == Role::Student) {
            let stderr = runner
                .run(&Case { steps: case.steps[..=last].to_vec(), ..case.clone() })?
                .finished
                .stderr;
            let text = String::from_utf8_lossy(&stderr);
            used.extend(
                text.split(probes::SIGN)
                    .skip(1)
                    .filter_map(|it| it.lines().next()?.parse::<usize>().ok()),
            );
        }
        progress.advance();
        Ok((case, used))
    })
}
