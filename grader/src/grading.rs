//! The way of one submission through the stages: build, run the cases, judge, score.

use std::collections::{BTreeMap, HashMap};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use engine::results::AssignmentResult;
use engine::schedule::{Plan, default_jobs};
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};

use crate::build::{Builder, Built};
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
    pub containment: &'a Containment,
    pub scratch: &'a Path,
    pub jobs: NonZeroUsize,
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
    pub fn new(course: &'a Course, containment: &'a Containment, scratch: &'a Path) -> Self {
        let (jobs, repeat) = (default_jobs(), &|_: &Case| String::new());
        Grader {
            course,
            containment,
            scratch,
            jobs,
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
        // Grading only programs needs no toolchain.
        let builder = (assignments.iter().any(|a| !programs.contains_key(&a.suite.tool)))
            .then(|| Builder::new(self.course, &*self.containment.launcher, self.scratch))
            .transpose()?;
        let mut builds = HashMap::new();
        for assignment @ Assignment { suite, .. } in assignments {
            let built = match (builds.get(&suite.tool), &builder) {
                (Some(built), _) => Built::clone(built),
                (None, Some(builder)) if !programs.contains_key(&suite.tool) => {
                    build(builder, suite, submission, progress)?
                }
                (None, _) => without_build(&programs[&suite.tool]),
            };
            builds.insert(&suite.tool, built.clone());
            grade.warn(built.warnings);
            let mut result = self.run(suite, &built.tool, progress)?;
            let observed = record::observe(suite, &result);
            result.diagnoses =
                diagnosis::diagnose(&assignment.catalogue, &assignment.record, &observed);
            let exploration = assignment.exploration.as_ref().filter(|_| built.tool.is_ok());
            grade.assignments.push(Graded {
                result,
                explored: exploration.map(|s| self.run(s, &built.tool, progress)).transpose()?,
                build_time: built.time,
                compiler_warning: built.compiler_warning,
            });
        }
        Ok(grade)
    }

    /// Runs `suite` on a tool, or on the reason why there is none.
    pub fn run(
        &self,
        suite: &Suite,
        tool: &Result<PathBuf, String>,
        progress: &Progress,
    ) -> Result<AssignmentResult> {
        progress.doing(format!("running {}", suite.name));
        let plan = Plan {
            suite,
            chosen: &|case| case.matches(self.filters),
            jobs: self.jobs,
            show_hidden: self.show_hidden,
            repeat: self.repeat,
            on_progress: &|| progress.advance(),
        };
        let student = match tool {
            Ok(path) => Program::in_its_folder(path.clone()),
            Err(cause) => return Ok(plan.build_failed(cause.clone())),
        };
        let staff = &self.containment.staff;
        let reference = |step: &Step| staff.as_student(step);
        let program_for = |step: &Step| match step.role {
            Role::Student => student.clone(),
            Role::Reference | Role::Given => staff.program(step),
        };
        let (student, reference) = (&self.runner(&program_for), &self.runner(&reference));
        let mut result = plan.run(student)?;
        if self.shrink {
            progress.doing(format!("shrinking {}", suite.name));
            Shrinker { plan: &plan, student, reference }.explain(&mut result)?;
        }
        Ok(result)
    }

    fn runner<'r>(&'r self, program_for: &'r (dyn Fn(&Step) -> Program + Sync)) -> Runner<'r> {
        Runner { launcher: &*self.containment.launcher, program_for, scratch: self.scratch }
    }
}

fn build(
    builder: &Builder,
    suite: &Suite,
    submission: &Submission,
    progress: &Progress,
) -> Result<Built> {
    let name = &suite.crate_name;
    progress.doing(format!("building {name}"));
    builder.build(&submission.crates, (name, &suite.tool), &|news| progress.announce(news))
}

fn without_build(program: &Path) -> Built {
    let tool = Ok(program.to_owned());
    Built { tool, warnings: Vec::new(), compiler_warning: None, time: Duration::ZERO }
}

/// The command that repeats `case`. A student can use `cargo test` for a public one, if their work
/// `is_crate` and the starter has all of its tools. `arguments` name the work to `grader run`.
pub fn repeat(case: &Case, course: &Course, arguments: &[String], is_crate: bool) -> String {
    let is_in_starter = |tool: &String| course.suites.iter().any(|suite| suite.tool == *tool);
    let has_tools = case.steps.iter().all(|step| is_in_starter(&step.tool));
    if is_crate && has_tools && !case.hidden && !case.generated {
        return case.cargo_test_command();
    }
    let words = ["grader", "run"].into_iter().chain(arguments.iter().map(String::as_str));
    let show = (case.hidden || case.generated).then_some("--show-hidden");
    shell_words::join(words.chain(["--case", &case.id]).chain(show))
}
