//! The way of one submission through the stages: build, run the cases, judge, score.

use std::collections::{BTreeMap, HashMap};
use std::env;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use engine::points::Points;

use engine::results::AssignmentResult;
use engine::schedule::Plan;
use engine::steps::{Program, Runner};
use engine::suite::{Case, Role, Step, Suite};

use crate::build::{Builder, Built};
use crate::course::Course;
use crate::intake::Submission;
use crate::report::Progress;
use crate::sandbox::Containment;

/// All that is known of one submission, for the reporters.
pub struct Grade {
    pub assignments: Vec<Graded>,
    pub warnings: Vec<String>,
    /// The protections that were in force.
    pub protections: Vec<&'static str>,
}

/// The result of one assignment, and what its build had to say.
pub struct Graded {
    pub result: AssignmentResult,
    pub build_time: Duration,
    pub compiler_warning: Option<String>,
}

impl Grade {
    pub fn score(&self) -> Points {
        self.assignments.iter().map(|graded| graded.result.score()).sum()
    }

    pub fn max_score(&self) -> Points {
        self.assignments.iter().map(|graded| graded.result.max_score()).sum()
    }
}

/// How submissions are graded.
pub struct Grader<'a> {
    pub course: &'a Course,
    pub containment: &'a Containment,
    pub scratch: &'a Path,
    pub jobs: NonZeroUsize,
    /// Only cases whose id holds one of these run, if there are any.
    pub filters: &'a [String],
    pub show_hidden: bool,
    /// The command that repeats a case.
    pub repeat: &'a (dyn Fn(&Case) -> String + Sync),
}

impl Grader<'_> {
    /// Grades `suites`. The tool of each is among `programs`, or is built from `submission`.
    pub fn grade(
        &self,
        suites: &[&Suite],
        submission: &Submission,
        programs: &BTreeMap<String, PathBuf>,
    ) -> Result<Grade> {
        let cases = suites.iter().flat_map(|suite| suite.cases());
        let progress = Progress::new(cases.filter(|case| case.matches(self.filters)).count());
        let mut grade = Grade {
            assignments: Vec::new(),
            warnings: submission.warnings.clone(),
            protections: self.containment.protections.clone(),
        };
        // Grading only programs needs no toolchain.
        let builder = suites
            .iter()
            .any(|suite| !programs.contains_key(&suite.tool))
            .then(|| Builder::new(self.course, &*self.containment.launcher, self.scratch))
            .transpose()?;
        let mut builds = HashMap::new();
        for suite in suites {
            let built = match (builds.get(&suite.tool), &builder) {
                (Some(built), _) => Built::clone(built),
                (None, Some(builder)) if !programs.contains_key(&suite.tool) => {
                    build(builder, suite, submission, &progress)?
                }
                (None, _) => without_build(&programs[&suite.tool]),
            };
            builds.insert(&suite.tool, built.clone());
            for warning in built.warnings {
                if !grade.warnings.contains(&warning) {
                    grade.warnings.push(warning);
                }
            }
            grade.assignments.push(Graded {
                result: self.run(suite, built.tool, &progress)?,
                build_time: built.time,
                compiler_warning: built.compiler_warning,
            });
        }
        Ok(grade)
    }

    fn run(
        &self,
        suite: &Suite,
        tool: Result<PathBuf, String>,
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
            Ok(path) => {
                let readable = path.parent().into_iter().map(Path::to_owned).collect();
                Program { readable, ..Program::untrusted(path) }
            }
            Err(cause) => return Ok(plan.build_failed(cause)),
        };
        let staff = staff_tools()?;
        let program_for = |step: &Step| match step.role {
            Role::Student => student.clone(),
            Role::Reference | Role::Given => staff(step),
        };
        let runner = Runner {
            launcher: &*self.containment.launcher,
            program_for: &program_for,
            scratch: self.scratch,
        };
        Ok(plan.run(&runner)?)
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

/// Gives the staff's program for a step: this very binary, as `grader tool NAME`.
pub fn staff_tools() -> Result<impl Fn(&Step) -> Program + Sync> {
    let grader = env::current_exe().context("cannot find the grader's own executable")?;
    Ok(move |step: &Step| Program {
        path: grader.clone(),
        leading_args: vec!["tool".to_owned(), step.tool.clone()],
        readable: Vec::new(),
        trusted: true,
    })
}
