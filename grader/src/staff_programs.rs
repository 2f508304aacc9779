//! The programs that run the staff's steps.

use std::collections::{BTreeSet, HashMap};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, io};

use anyhow::{Context, Result};
use engine::process::{Launcher, Unconfined};
use engine::steps::Program;
use engine::suite::{Expectations, Step, Suite};

use crate::build::staff_tools;
use crate::course::{self, Course};
use crate::{exit, files, scratch};

/// The first argument of a step that runs a tool of this binary, whatever course lies around it. There
/// are thousands of those, so it is recognised before the command line is parsed.
pub const LINKED_TOOL: &str = "linked-tool";

pub struct Staff {
    grader: PathBuf,
    /// A copy of each of the suites' own tools, by its path from `assignments/`.
    own: HashMap<String, PathBuf>,
    /// The executable of each tool that the course has edited.
    edited: HashMap<String, PathBuf>,
    /// How long it took to get those, which is no student's doing.
    pub build_time: Duration,
}

impl Staff {
    /// The programs for `suites`. It copies the suites' own tools to `scratch`, since no step may
    /// read the course, and has `launcher` build those of an edited reference.
    pub fn new(
        course: &Course,
        suites: &[&Suite],
        launcher: &dyn Launcher,
        scratch: &Path,
    ) -> Result<Staff> {
        let mut own = HashMap::new();
        for path in course.suites.iter().flat_map(|suite| suite.tools.values()) {
            let folder = tempfile::tempdir_in(scratch)?.keep();
            for (name, content) in course.files_of_tool(path) {
                files::write(&folder.join(name), content)?;
            }
            let copy = folder.join(path.rsplit('/').next().unwrap_or(path));
            make_executable(&copy)?;
            own.insert(path.clone(), copy);
        }
        let (start, mut edited) = (Instant::now(), HashMap::new());
        if !course.edited_tools.is_empty() {
            // A step of any other suite must fail to start, and never get the linked version.
            let absent = |name: &String| (name.clone(), scratch.join("not-built").join(name));
            edited.extend(course.edited_tools.keys().map(absent));
            let names = tools_of(course, suites)?;
            let names = names.iter().map(String::as_str).collect();
            edited.extend(staff_tools::obtain(course, &names, launcher, scratch)?);
        }
        let grader = env::current_exe().context("cannot find the grader's own executable")?;
        Ok(Staff { grader, own, edited, build_time: start.elapsed() })
    }

    /// The copy of the suite's own tool at `path`.
    pub fn own_tool(&self, path: &str) -> Option<&PathBuf> {
        self.own.get(path)
    }

    /// The program for a step: the suite's own, else that of the edited reference, else this very
    /// binary.
    pub fn program(&self, step: &Step) -> Program {
        let own = step.executable.as_deref().and_then(|path| self.own_tool(path));
        let program = match (own, self.edited.get(&step.tool)) {
            (Some(path), _) => Program::in_its_folder(path.clone()),
            (None, Some(path)) => Program::untrusted(path.clone()),
            (None, None) => Program {
                leading_args: vec![LINKED_TOOL.to_owned(), step.tool.clone()],
                ..Program::untrusted(self.grader.clone())
            },
        };
        Program { trusted: true, ..program }
    }

    /// The same in the student's place, so that a failure is reported as a student's would be.
    pub fn as_student(&self, step: &Step) -> Program {
        Program { trusted: false, ..self.program(step) }
    }
}

/// The staff tools that may run for `suites` and their practice, in the student's place too.
fn tools_of(course: &Course, suites: &[&Suite]) -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::new();
    for &suite in suites {
        let pool = course.pool(&suite.name)?;
        for group in pool.iter().chain([suite]).flat_map(|suite| &suite.groups) {
            let random = group.generated.iter().map(|request| request.case(1, Vec::new()));
            let members = group.families.iter().filter_map(|it| Some(it.cases().next()?.0));
            let made: Vec<_> = random.chain(members).collect();
            let steps = group.cases.iter().chain(&made).flat_map(|case| &case.steps);
            names.extend(steps.filter(|it| it.executable.is_none()).map(|it| it.tool.clone()));
        }
    }
    Ok(names)
}

/// Runs `grader tool NAME ARGS…` if the course has edited that tool.
pub fn run_edited_tool(folder: Option<&Path>, words: &[OsString]) -> Option<ExitCode> {
    let (name, args) = words.split_first()?;
    let name = name.to_str()?;
    let run = || -> Result<Option<ExitCode>> {
        if !course::edited_tools(folder)?.contains_key(name) {
            return Ok(None);
        }
        let course = Course::open(folder, Expectations::MayBeMissing)?;
        let scratch = scratch::create()?;
        let tools = staff_tools::obtain(&course, &[name].into(), &Unconfined, scratch.path())?;
        let tool = tools.get(name).context("reference/ has just changed; run this again")?;
        let status = Command::new(tool).args(args).status();
        let status = status.with_context(|| format!("cannot run {name}"))?;
        engine::interrupt::check()?;
        let code = status.code().and_then(|code| u8::try_from(code).ok());
        Ok(Some(code.with_context(|| format!("{name} crashed: {status}"))?.into()))
    };
    run().unwrap_or_else(|error| Some(exit::code(Err(error))))
}

#[cfg(unix)]
pub fn make_executable(file: &Path) -> io::Result<()> {
    std::fs::set_permissions(file, std::os::unix::fs::PermissionsExt::from_mode(0o755))
}

#[cfg(not(unix))]
pub fn make_executable(_: &Path) -> io::Result<()> {
    Ok(())
}
