//! `--as-student`: the run that a student has at home, in the sandbox.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Result;
use engine::home::Home;
use engine::practice::Practice;
use engine::steps::Program;
use engine::suite::{Case, Group, Role, Step, Suite};

use super::tools::{self, Tool};
use super::{Grader, not_built};
use crate::grade::{Grade, Graded};
use crate::intake::Submission;
use crate::mistakes;
use crate::progress::Progress;

/// `suite` as the starter has it.
fn public(suite: &Suite) -> Suite {
    let group = |group: &Group| Group {
        name: group.name.clone(),
        points: group.points.clone(),
        needs: group.needs.clone(),
        cases: group.cases.iter().filter(|case| !case.hidden).cloned().collect(),
        generated: None,
        families: Vec::new(),
    };
    Suite { groups: suite.groups.iter().map(group).collect(), ..suite.clone() }
}

impl Grader<'_> {
    /// Runs the public cases and the practice of `suites`, with the student's tools in the place of
    /// the course's. The staff's do only the steps that the starter's given code would.
    pub fn as_student(
        &self,
        suites: &[&Suite],
        submission: &Submission,
        programs: &BTreeMap<String, PathBuf>,
    ) -> Result<Grade> {
        let mut grade = self.blank_grade(submission);
        let progress = Progress::new(0);
        let all = [suites, &self.lenders(suites, submission, programs)].concat();
        let tools = tools::obtain(self, &all, submission, programs, &progress)?.each;
        let public: Vec<Suite> = all.iter().map(|suite| public(suite)).collect();
        let practice = public.iter().map(|suite| {
            let mistakes = mistakes::record(self.course, &suite.name)?.of_public_cases(suite);
            Ok(Practice { mistakes, ..self.practice(suite)? })
        });
        let practice: Vec<Practice> = practice.collect::<Result<_>>()?;
        let place_of = |tool: &str| all.iter().position(|suite| suite.tool == tool);
        progress.doing("running".to_owned());
        for (at, Tool { built, time }) in tools.iter().enumerate().take(suites.len()) {
            let suite = &public[at];
            let executable = |step: &Step| -> Option<&Path> {
                let at = if step.tool == suite.tool { at } else { place_of(&step.tool)? };
                tools[at].built.tool.as_deref().ok()
            };
            let program_for = |step: &Step| match executable(step) {
                Some(path) if step.role != Role::Given => Program::in_its_folder(path.to_owned()),
                _ => self.containment.staff.program(step),
            };
            let home = Home {
                runner: &self.runner(&program_for),
                can_run: &|case| {
                    case.steps.iter().all(|it| it.role == Role::Given || executable(it).is_some())
                },
                practice_of: &|tool| Some(&practice[place_of(tool)?]),
            };
            let chosen = |case: &Case| case.matches(self.filters);
            let plan = self.plan(suite, &chosen, &|| {});
            let outcome = match &built.tool {
                Ok(_) => home.run(&plan, &practice[at])?,
                Err(cause) => not_built(plan.build_failed(cause.clone()), built),
            };
            grade.warn(built.warnings.iter().cloned().chain(outcome.warnings));
            grade.assignments.push(Graded {
                result: outcome.result,
                explored: None,
                build_time: *time,
                compiler_warning: built.log.warnings.first().cloned(),
            });
        }
        Ok(grade)
    }

    /// The other assignments whose tools `suites` need as stand-ins, and that the student has.
    fn lenders(
        &self,
        suites: &[&Suite],
        submission: &Submission,
        programs: &BTreeMap<String, PathBuf>,
    ) -> Vec<&Suite> {
        let steps = || suites.iter().flat_map(|suite| suite.cases()).flat_map(|case| &case.steps);
        let lends = |other: &&Suite| {
            (programs.contains_key(&other.tool)
                || submission.crates.contains_key(&other.crate_name))
                && suites.iter().all(|suite| suite.tool != other.tool)
                && steps().any(|step| step.role == Role::Reference && step.tool == other.tool)
        };
        self.course.suites.iter().filter(lends).collect()
    }
}
