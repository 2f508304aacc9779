//! The way of one submission through the stages: build, run the cases, judge, score.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use engine::results::{AssignmentResult, CutShort};
use engine::schedule::{self, Outcome, Plan, default_jobs};
use engine::shell;
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};
use submission::starter::Starter;

use crate::budget::Budget;
use crate::build::{self, Attempts, Builder, Built};
use crate::course::Course;
use crate::generated::{self, shrinking::Shrinker};
use crate::grade::{Grade, Graded};
use crate::intake::Submission;
use crate::mistakes::record::{self, Record};
use crate::mistakes::{Catalogue, diagnosis};
use crate::report::Progress;
use crate::sandbox::Containment;

/// All that it takes to grade one assignment. [`Grader::prepare`] makes it.
pub struct Assignment {
    /// Its suite, with the generated cases.
    pub suite: Suite,
    /// Programs to try without counting them.
    pub exploration: Option<Suite>,
    pub catalogue: Catalogue,
    pub record: Record,
}

/// How submissions are graded.
#[derive(Clone, Copy)]
pub struct Grader<'a> {
    pub course: &'a Course,
    pub starter: &'a Starter,
    pub containment: &'a Containment,
    pub scratch: &'a Path,
    pub jobs: NonZeroUsize,
    /// Whether a build keeps to `jobs` too, which saves memory.
    pub is_frugal: bool,
    pub budget: Option<Budget>,
    /// Only cases whose id holds one of these run, if there are any.
    pub filters: &'a [String],
    pub show_hidden: bool,
    /// Whether a generated program that fails is shrunk.
    pub shrink: bool,
    /// The command that repeats a case.
    pub repeat: &'a (dyn Fn(&Case) -> String + Sync),
}

impl<'a> Grader<'a> {
    /// One that runs every case on all cores, for reports that students may read.
    pub fn new(
        course: &'a Course,
        starter: &'a Starter,
        containment: &'a Containment,
        scratch: &'a Path,
    ) -> Self {
        let (jobs, repeat) = (default_jobs(), &|_: &Case| String::new());
        Grader {
            course,
            starter,
            containment,
            scratch,
            jobs,
            is_frugal: false,
            budget: None,
            filters: &[],
            show_hidden: false,
            shrink: true,
            repeat,
        }
    }

    /// Makes the generated cases of `suites`, and reads their catalogues.
    pub fn prepare(&self, suites: &[&Suite]) -> Result<Vec<Assignment>> {
        let prepare = |suite: &&Suite| {
            Ok(Assignment {
                suite: self.expand(suite)?,
                exploration: None,
                catalogue: Catalogue::of(self.course, &suite.name)?,
                record: Record::of(self.course, &suite.name)?,
            })
        };
        suites.iter().map(prepare).collect()
    }

    /// `suite` with its generated cases.
    pub fn expand(&self, suite: &Suite) -> Result<Suite> {
        let reference = |step: &Step| self.containment.staff.as_student(step);
        generated::expand(suite, self.filters, &self.runner(&reference), self.jobs)
    }

    /// A bar for the cases of `assignments`.
    pub fn progress(&self, assignments: &[Assignment]) -> Progress {
        let suites = assignments.iter().flat_map(|a| a.exploration.iter().chain([&a.suite]));
        Progress::new(
            suites.flat_map(Suite::cases).filter(|case| case.matches(self.filters)).count(),
        )
    }

    /// Grades `assignments`. The tool of each is among `programs`, or is built from `submission`.
    pub fn grade(
        &self,
        assignments: &[&Assignment],
        submission: &Submission,
        programs: &BTreeMap<String, PathBuf>,
        progress: &Progress,
    ) -> Result<Grade> {
        let mut grade = Grade {
            warnings: submission.warnings.clone(),
            protections: self.containment.protections.iter().map(|name| name.to_string()).collect(),
            ..Grade::default()
        };
        let (tools, deadline) =
            self.tools(assignments, submission, programs, &mut grade, progress)?;
        let runs = assignments.iter().zip(&tools);
        let runs: Vec<_> =
            runs.map(|(assignment, (built, _))| (&assignment.suite, built)).collect();
        let outcomes = self.run_all(&runs, deadline, progress)?;
        for ((assignment, (built, build_time)), outcome) in
            assignments.iter().zip(&tools).zip(outcomes)
        {
            let Outcome { mut result, warnings } = outcome;
            grade.warn(built.warnings.iter().cloned().chain(warnings));
            let observed = record::observe(&assignment.suite, &result);
            result.diagnoses =
                diagnosis::diagnose(&assignment.catalogue, &assignment.record, &observed);
            let exploration = assignment.exploration.iter().filter(|_| built.tool.is_ok());
            let exploration: Vec<_> = exploration.map(|suite| (suite, built)).collect();
            grade.assignments.push(Graded {
                result,
                explored: self.run_all(&exploration, deadline, progress)?.pop().map(|o| o.result),
                build_time: *build_time,
                compiler_warning: built.log.warnings.first().cloned(),
            });
        }
        Ok(grade)
    }

    /// The tool of each assignment with the time that its build took, and the budget's deadline.
    fn tools(
        &self,
        assignments: &[&Assignment],
        submission: &Submission,
        programs: &BTreeMap<String, PathBuf>,
        grade: &mut Grade,
        progress: &Progress,
    ) -> Result<(Vec<(Built, Duration)>, Option<Instant>)> {
        let suites = || assignments.iter().map(|assignment| &assignment.suite);
        let unbuilt: Vec<&Suite> = suites().filter(|s| !programs.contains_key(&s.tool)).collect();
        let (mut budget, mut builds) = (self.budget, BTreeMap::new());
        // Grading only programs needs no toolchain.
        if !unbuilt.is_empty() {
            let (start, announce) = (Instant::now(), &|news: &str| progress.announce(news));
            let mut builder =
                Builder::new(self.starter, &*self.containment.launcher, self.scratch)?;
            if self.is_frugal {
                builder.jobs = builder.jobs.min(self.jobs);
            }
            builder
                .warm(&unbuilt.iter().map(|suite| &*suite.name).collect::<Vec<_>>(), announce)?;
            if let Some(renewed) = budget.and_then(|budget| budget.renewed_after(start.elapsed())) {
                grade.warn(["the time budget began only once the build cache was made".to_owned()]);
                budget = Some(renewed);
            }
            let mut attempts = Attempts::default();
            for suite in &unbuilt {
                progress.doing(format!("building {}", suite.crate_name));
                let start = Instant::now();
                // A build that never ends must leave time for the other crates and their cases.
                let is_alone = suites().all(|other| other.crate_name == suite.crate_name);
                let left = budget.map(|budget| budget.deadline().saturating_duration_since(start));
                let until = left.map(|left| start + if is_alone { left } else { left / 2 });
                let built =
                    builder.build(submission, &suite.name, &mut attempts, until, announce)?;
                builds.insert(&suite.name, (built, start.elapsed()));
            }
        }
        let tool = |suite: &Suite| {
            builds
                .remove(&suite.name)
                .unwrap_or_else(|| (ready(&programs[&suite.tool]), Duration::ZERO))
        };
        Ok((suites().map(tool).collect(), budget.map(Budget::deadline)))
    }

    /// Runs `suite` on an executable.
    pub fn run(&self, suite: &Suite, tool: &Path, progress: &Progress) -> Result<AssignmentResult> {
        Ok(self.run_all(&[(suite, &ready(tool))], None, progress)?.remove(0).result)
    }

    /// Runs each suite on its tool, or on the reason why there is none.
    fn run_all(
        &self,
        runs: &[(&Suite, &Built)],
        deadline: Option<Instant>,
        progress: &Progress,
    ) -> Result<Vec<Outcome>> {
        progress.doing("running".to_owned());
        let (chosen, on_progress) =
            (&|case: &Case| case.matches(self.filters), &|| progress.advance());
        let Grader { jobs, show_hidden, repeat, .. } = *self;
        let plan = |suite| Plan { suite, chosen, jobs, show_hidden, repeat, on_progress };
        let staff = &self.containment.staff;
        let programs_of = |tool: &Path| {
            let student = Program::in_its_folder(tool.to_owned());
            move |step: &Step| match step.role {
                Role::Student => student.clone(),
                Role::Reference | Role::Given => staff.program(step),
            }
        };
        let ready =
            runs.iter().filter_map(|(suite, built)| Some((*suite, built.tool.as_ref().ok()?)));
        let ready: Vec<_> = ready.map(|(suite, tool)| (plan(suite), programs_of(tool))).collect();
        let ready: Vec<_> =
            ready.iter().map(|(plan, programs)| (plan, self.runner(programs))).collect();
        let ready: Vec<_> = ready.iter().map(|(plan, runner)| (*plan, runner)).collect();
        let mut outcomes = schedule::run_all(&ready, deadline)?;
        let reference = |step: &Step| staff.as_student(step);
        let reference = &self.runner(&reference);
        for (&(plan, student), outcome) in ready.iter().zip(&mut outcomes).filter(|_| self.shrink) {
            progress.doing(format!("shrinking {}", plan.suite.name));
            Shrinker { plan, student, reference, deadline }.explain(&mut outcome.result)?;
        }
        for (at, (suite, built)) in runs.iter().enumerate() {
            if let Err(cause) = &built.tool {
                outcomes.insert(at, not_built(plan(suite).build_failed(cause.clone()), built));
            }
        }
        Ok(outcomes)
    }

    fn runner<'r>(&'r self, program_for: &'r (dyn Fn(&Step) -> Program + Sync)) -> Runner<'r> {
        Runner { launcher: &*self.containment.launcher, program_for, scratch: self.scratch }
    }
}

/// An executable that needs no build.
fn ready(program: &Path) -> Built {
    Built { tool: Ok(program.to_owned()), warnings: Vec::new(), log: Default::default() }
}

fn not_built(mut result: AssignmentResult, built: &Built) -> Outcome {
    let mut warnings = Vec::new();
    if build::is_cut_short(built) {
        let cases = result.groups.iter_mut().flat_map(|group| &mut group.cases);
        cases.for_each(|case| case.cut_short = Some(CutShort::TimeBudget));
        warnings.push(format!(
            "the time budget cut short the build of {}, so no case ran",
            result.name
        ));
    }
    Outcome { result, warnings }
}

/// The command that repeats `case`. A student can use `cargo test` for a public one, if their work
/// `is_crate` and the starter has all of its tools. `arguments` name the work to `grader run`.
pub fn repeat(case: &Case, course: &Course, arguments: &[String], is_crate: bool) -> String {
    let is_in_starter = |tool: &String| course.suites.iter().any(|suite| suite.tool == *tool);
    let has_tools = case.steps.iter().all(|step| is_in_starter(&step.tool));
    if is_crate && has_tools && !case.hidden && !case.generated {
        return case.cargo_test_command();
    }
    let words: String = arguments.iter().map(|word| format!(" {}", shell::quote(word))).collect();
    let show = if case.hidden || case.generated { " --show-hidden" } else { "" };
    format!("grader run{words} --case {}{show}", shell::filter(&case.id))
}
