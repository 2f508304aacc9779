//! A suite: the groups of cases by which one assignment is graded.

mod check;
mod command;
mod family;
mod faults;
mod generated;
mod part;
mod schema;
mod stage;

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::fs;
use std::path::Path;
use std::time::Duration;

use source::{Diagnostic, Source};

pub use self::family::Family;
pub use self::generated::{Generated, MAX_GENERATED};
pub use self::part::Part;
pub use self::stage::Stage;
use crate::points::Points;
use crate::shell;

/// The flag that makes a machine print its states.
pub const TRACE: &str = "--trace";

/// The newest version of the suite format that this engine reads.
pub const FORMAT: u32 = 1;

/// A valid suite.
#[derive(Clone, Debug)]
pub struct Suite {
    /// The assignment's name: that of the file, without `.toml`.
    pub name: String,
    /// Its title.
    pub title: String,
    /// Its place in the course.
    pub number: Option<u32>,
    /// The crate that students write.
    pub crate_name: String,
    /// The executable that it builds.
    pub tool: String,
    /// Its own staff tools: the path of each from the suites' folder.
    pub tools: BTreeMap<String, String>,
    /// Whether this is the students' copy, which lacks the hidden cases.
    pub public_only: bool,
    /// The groups. Each comes after those that it needs.
    pub groups: Vec<Group>,
    /// The parts, if this is a pool of practice programs.
    pub parts: Vec<Part>,
    /// What a course can leave out of it.
    pub stages: Vec<Stage>,
}

/// Cases that share some points equally.
#[derive(Clone, Debug)]
pub struct Group {
    /// Its name.
    pub name: String,
    /// What its cases are worth together.
    pub points: Points,
    /// The names of the groups most of whose public cases must pass for this one to run.
    pub needs: Vec<String>,
    /// Its cases, in the file's order.
    pub cases: Vec<Case>,
    /// The further cases that the grader is to add.
    pub generated: Option<Generated>,
    /// Those that it is to add by enumeration.
    pub families: Vec<Family>,
}

/// An input, the commands that it goes through, and what must come out.
#[derive(Clone, Debug)]
pub struct Case {
    /// `assignment::group::name`, which filters match.
    pub id: String,
    /// The behaviour that it is about.
    pub name: String,
    /// Its place among the file's `[[case]]` tables.
    pub position: usize,
    /// Whether students may see only its name and verdict.
    pub hidden: bool,
    /// Whether its input is a random program, or from a family.
    pub generated: bool,
    /// A nudge for whoever fails it.
    pub hint: Option<String>,
    /// The name under which the steps find the input.
    pub file: String,
    /// The input.
    pub input: Vec<u8>,
    /// The file beside the suite that the input comes from, if any.
    pub source_file: Option<String>,
    /// At least one step. All but the last must exit with 0.
    pub steps: Vec<Step>,
    /// What the last step must do.
    pub expected: Expected,
    /// What each step may use.
    pub limits: Limits,
}

/// One command. It runs in a folder of its own, with only the files that its arguments name.
#[derive(Clone, Debug)]
pub struct Step {
    /// Whose program runs.
    pub role: Role,
    /// The program's name.
    pub tool: String,
    /// The path of the staff's program of that name, if it is one of the suite's own.
    pub executable: Option<String>,
    /// Its arguments.
    pub args: Vec<String>,
    /// What it hands to later steps.
    pub product: Option<Product>,
}

/// Whose program a step runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The student's.
    Student,
    /// The staff's. A student's `cargo test` cannot run it.
    Reference,
    /// The staff's, in a mode that the starter has ready-made, so `cargo test` can run it too.
    Given,
}

/// A file that a step hands on.
#[derive(Clone, Debug)]
pub enum Product {
    /// The program writes this file.
    File(String),
    /// What the program prints is saved under this name.
    Stdout(String),
}

/// What the last step of a case must do.
#[derive(Clone, Debug)]
pub struct Expected {
    /// Its exit code.
    pub exit: u8,
    /// Its output, if that is checked.
    pub stdout: Option<String>,
    /// The line of the input that its error message must name.
    pub line: Option<u32>,
}

/// What one run of a program may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Processor time, which a busy machine does not inflate.
    pub cpu: Duration,
    /// Time on the clock: a backstop for a program that waits for ever.
    pub wall: Duration,
    /// Resident memory.
    pub memory_bytes: u64,
    /// Each of standard output and the file that it makes.
    pub output_bytes: u64,
    /// All that it writes to files.
    pub disk_bytes: u64,
    /// Processes and threads at one time.
    pub tasks: u64,
}

/// Whether every case must already say what it expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expectations {
    /// For grading.
    Required,
    /// For filling them in.
    MayBeMissing,
}

/// The surroundings of a suite's file.
pub struct Context<'a> {
    /// Reads a file by its path from the suite's folder.
    pub read: &'a dyn Fn(&str) -> Option<Vec<u8>>,
    /// What the suite may name, or `None` to accept any name.
    pub known: Option<Known<'a>>,
    /// Whether cases may lack their expected output.
    pub expectations: Expectations,
}

/// The programs of a course.
#[derive(Clone, Copy)]
pub struct Known<'a> {
    /// The names of the staff tools.
    pub staff_tools: &'a [&'a str],
    /// The names of the generators.
    pub generators: &'a [&'a str],
    /// Each crate, with its executables.
    pub crates: &'a BTreeMap<String, Vec<String>>,
}

impl Suite {
    /// The assignment whose suite is the file at `path` in the suites' folder, if it is one.
    pub fn name_of(path: &str) -> Option<&str> {
        path.strip_suffix(".toml").filter(|name| !name.starts_with('.') && !name.contains('/'))
    }

    /// Reads the suite of the assignment `name`. An error names the file, line and column.
    pub fn parse(name: &str, source: &Source, context: &Context) -> Result<Suite, String> {
        schema::parse(&source.text)
            .and_then(|raw| check::suite(name, &raw, context))
            .map_err(|error: Diagnostic| source.render(&error))
    }

    /// The same for a suite whose text goes on in `more`. An error names the file that it is in.
    pub fn parse_with(
        name: &str,
        source: &Source,
        more: &Source,
        context: &Context,
    ) -> Result<Suite, String> {
        let offset = source.text.len() + 1;
        schema::parse(&format!("{}\n{}", source.text, more.text))
            .and_then(|raw| check::suite(name, &raw, context))
            .map_err(|error| match error.span.start.checked_sub(offset) {
                Some(start) => {
                    let span = (start..error.span.end.saturating_sub(offset)).into();
                    more.render(&Diagnostic { span, ..error })
                }
                None => source.render(&error),
            })
    }

    /// Reads the suite of the assignment `name` from `folder`, whatever tools it names.
    pub fn load(folder: &Path, name: &str) -> Result<Suite, String> {
        let read = |path: &str| fs::read(folder.join(path)).ok();
        let context = Context { read: &read, known: None, expectations: Expectations::Required };
        let bytes =
            read(&format!("{name}.toml")).ok_or(format!("cannot read assignments/{name}.toml"))?;
        Suite::parse(
            name,
            &Source::new(format!("assignments/{name}.toml"), source::decode(&bytes)),
            &context,
        )
    }

    /// Puts suites in the order of the course: by number, and then those without one by name.
    pub fn sort(suites: &mut [Suite]) {
        suites.sort_by_key(|suite| (suite.number.unwrap_or(u32::MAX), suite.name.clone()));
    }

    /// Whether a case matches `filters`, or one that is yet to be generated.
    pub fn matches(&self, filters: &[String]) -> bool {
        let mut requests = self.groups.iter().flat_map(|group| &group.generated);
        let families = self.groups.iter().flat_map(|group| &group.families);
        self.cases().any(|case| case.matches(filters))
            || requests.any(|request| request.matches(filters))
            || families.flat_map(Family::cases).any(|(case, _)| case.matches(filters))
    }

    /// Every case, group by group.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.groups.iter().flat_map(|group| &group.cases)
    }
}

impl Case {
    /// Whether its id holds one of `filters`. Without filters, every case matches.
    pub fn matches(&self, filters: &[String]) -> bool {
        filters.is_empty() || filters.iter().any(|filter| shell::holds(&self.id, filter))
    }

    /// Whether it takes a program that only the staff has.
    pub fn needs_reference(&self) -> bool {
        self.steps.iter().any(|step| step.role == Role::Reference)
    }

    /// Whether its last step prints each state.
    pub fn is_traced(&self) -> bool {
        self.steps.last().is_some_and(|step| step.args.iter().any(|arg| arg == TRACE))
    }

    /// The command that runs it in a copy of the starter.
    pub fn cargo_test_command(&self) -> String {
        format!("cargo test {}", shell::filter(&self.id))
    }
}

impl Product {
    /// The name of the file.
    pub fn name(&self) -> &str {
        let (Product::File(name) | Product::Stdout(name)) = self;
        name
    }
}

/// The command as it would be typed.
impl Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&shell_words::join([&self.tool].into_iter().chain(&self.args)))?;
        match &self.product {
            Some(Product::Stdout(name)) => write!(f, " > {name}"),
            _ => Ok(()),
        }
    }
}
