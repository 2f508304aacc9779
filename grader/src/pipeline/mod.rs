//! The way of one submission through the stages: build, run the cases, judge, score.

mod as_student;
mod inquiry;
mod tools;

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::Result;
use engine::mistakes::diagnosis::diagnose;
use engine::mistakes::record::{Record, observe};
use engine::results::{AssignmentResult, CutShort};
use engine::schedule::{self, Outcome, Plan, default_jobs};
use engine::shell;
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};
use submission::starter::Starter;

use self::inquiry::LazyPractice;
use self::tools::{Tool, Tools};
use crate::budget::Budget;
use crate::build::{self, Built};
use crate::course::Course;
use crate::generated::{self, shrinking::Shrinker};
use crate::grade::{Grade, Graded};
use crate::intake::Submission;
use crate::mistakes::{self, Catalogue};
use crate::progress::Progress;
use crate::sandbox::Containment;

/// All that it takes to grade one assignment. [`Grader::prepare`] makes it.
pub struct Assignment {
    /// Its suite, with the generated cases.
    pub suite: Suite,
    /// Programs to try without counting them.
    pub exploration: Option<Suite>,
    pub catalogue: Catalogue,
    pub record: Record,
    practice: LazyPractice,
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
                record: mistakes::record(self.course, &suite.name)?,
                practice: LazyPractice::default(),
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
        let mut grade = self.blank_grade(submission);
        let suites: Vec<&Suite> = assignments.iter().map(|assignment| &assignment.suite).collect();
        let Tools { each: tools, deadline, warning } =
            tools::obtain(self, &suites, submission, programs, progress)?;
        grade.warn(warning);
        let runs: Vec<_> = suites.into_iter().zip(tools.iter().map(|tool| &tool.built)).collect();
        let outcomes = self.run_all(&runs, deadline, progress)?;
        for ((assignment, Tool { built, time }), outcome) in
            assignments.iter().zip(&tools).zip(outcomes)
        {
            let Outcome { mut result, warnings } = outcome;
            grade.warn(built.warnings.iter().cloned().chain(warnings));
            if let Ok(tool) = &built.tool {
                progress.doing(format!("looking into {}", result.name));
                let (chosen, programs) = (|_: &Case| true, self.programs_of(tool));
                let plan = self.plan(&assignment.suite, &chosen, &|| {});
                let runner = self.runner(&programs);
                let inquired = self.inquire(assignment, (&plan, &runner), &mut result, deadline);
                engine::interrupt::check()?;
                // The grade is already known, and is not to be lost for want of a suspect.
                grade.warn(inquired.err().map(|cause| {
                    format!("the course's practice programs could not name a rule: {cause:#}")
                }));
            }
            result.diagnoses = diagnose(&assignment.record, &observe(&assignment.suite, &result));
            let exploration = assignment.exploration.iter().filter(|_| built.tool.is_ok());
            let exploration: Vec<_> = exploration.map(|suite| (suite, built)).collect();
            grade.assignments.push(Graded {
                result,
                explored: self.run_all(&exploration, deadline, progress)?.pop().map(|o| o.result),
                build_time: *time,
                compiler_warning: built.log.warnings.first().cloned(),
            });
        }
        Ok(grade)
    }

    fn blank_grade(&self, submission: &Submission) -> Grade {
        Grade {
            warnings: submission.warnings.clone(),
            protections: self.containment.protections.iter().map(|name| name.to_string()).collect(),
            ..Grade::default()
        }
    }

    /// The executable of each of `suites`, or why there is none.
    pub fn build(
        &self,
        suites: &[&Suite],
        submission: &Submission,
    ) -> Result<Vec<Result<PathBuf, String>>> {
        let tools = tools::obtain(self, suites, submission, &BTreeMap::new(), &Progress::new(0))?;
        Ok(tools.each.into_iter().map(|tool| tool.built.tool).collect())
    }

    /// Runs `suite` on an executable.
    pub fn run(&self, suite: &Suite, tool: &Path, progress: &Progress) -> Result<AssignmentResult> {
        Ok(self.run_all(&[(suite, &Tool::ready(tool).built)], None, progress)?.remove(0).result)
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
        let plan = |suite| self.plan(suite, chosen, on_progress);
        let staff = &self.containment.staff;
        let ready =
            runs.iter().filter_map(|(suite, built)| Some((*suite, built.tool.as_ref().ok()?)));
        let ready: Vec<_> =
            ready.map(|(suite, tool)| (plan(suite), self.programs_of(tool))).collect();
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

    fn plan<'p>(
        &'p self,
        suite: &'p Suite,
        chosen: &'p (dyn Fn(&Case) -> bool + Sync),
        on_progress: &'p (dyn Fn() + Sync),
    ) -> Plan<'p> {
        let Grader { jobs, show_hidden, repeat, .. } = *self;
        Plan { suite, chosen, jobs, show_hidden, repeat, on_progress }
    }

    /// The program for each step, where `tool` is the student's.
    fn programs_of(&self, tool: &Path) -> impl Fn(&Step) -> Program + Sync {
        let student = Program::in_its_folder(tool.to_owned());
        move |step: &Step| match step.role {
            Role::Student => student.clone(),
            Role::Reference | Role::Given => self.containment.staff.program(step),
        }
    }

    fn runner<'r>(&'r self, program_for: &'r (dyn Fn(&Step) -> Program + Sync)) -> Runner<'r> {
        Runner { launcher: &*self.containment.launcher, program_for, scratch: self.scratch }
    }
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
    let show = match case.id.contains(&format!("{}::", engine::practice::SUFFIX)) {
        true => " --as-student",
        false if case.hidden || case.generated => " --show-hidden",
        false => "",
    };
    format!("grader run{words} --case {}{show}", shell::filter(&case.id))
}
