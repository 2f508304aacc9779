//! Taking one case through its steps.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::process::{self, End, Finished, Job, Launcher, Limit, Terms};
use crate::suite::{Case, Limits, Product, Role, Step};
use crate::{Error, harmless};

/// An executable that stands for a tool.
#[derive(Clone, Debug)]
pub struct Program {
    /// Its absolute path.
    pub path: PathBuf,
    /// Arguments that go before those of a step.
    pub leading_args: Vec<String>,
    /// What else it needs to read.
    pub readable: Vec<PathBuf>,
    /// Whether it is the staff's, so that its own faults must not cost the student.
    pub trusted: bool,
}

impl Program {
    /// An executable that is being graded.
    pub fn untrusted(path: PathBuf) -> Program {
        Program { path, leading_args: Vec::new(), readable: Vec::new(), trusted: false }
    }

    /// The same, with leave to read the folder that holds it.
    pub fn in_its_folder(path: PathBuf) -> Program {
        let readable = path.parent().into_iter().map(Path::to_owned).collect();
        Program { readable, ..Program::untrusted(path) }
    }
}

/// All that it takes to run a case.
pub struct Runner<'a> {
    /// Starts the programs.
    pub launcher: &'a dyn Launcher,
    /// Chooses the program for a step.
    pub program_for: &'a (dyn Fn(&Step) -> Program + Sync),
    /// The folder in which each step gets one of its own.
    pub scratch: &'a Path,
}

/// The step at which a case ended: its last, or the first that failed.
#[derive(Debug)]
pub struct LastStep {
    /// Its place among the steps.
    pub index: usize,
    /// Whether its program was the staff's.
    pub by_staff: bool,
    /// What it did.
    pub finished: Finished,
    /// Whether it succeeded without making the file that it should.
    pub product_missing: bool,
    /// What the student's steps did.
    pub answer: Answer,
    /// What the student's earlier steps wrote to standard error.
    pub earlier_messages: Vec<u8>,
}

/// All that the student's steps of a case printed and made, in brief.
#[derive(Clone, Copy, Debug, Default)]
pub struct Answer {
    /// A checksum of that, and of their exit codes.
    pub digest: u32,
    /// Its length.
    pub bytes: usize,
    /// The own time of the slowest step from the student's first on.
    pub time: Duration,
}

/// How much time one run of a case gets.
#[derive(Clone, Copy, Default)]
pub struct Try {
    /// The processor time for each step from the student's first on, if less than the case's.
    pub short: Option<Duration>,
    /// When it is stopped, whatever its limits.
    pub until: Option<Instant>,
    /// Whether no other program runs meanwhile.
    pub alone: bool,
}

impl Try {
    fn limits(&self, full: Limits) -> Limits {
        let Some(cpu) = self.short else { return full };
        let wall = 4 * cpu + Duration::from_millis(500);
        Limits { cpu: cpu.min(full.cpu), wall: wall.min(full.wall), ..full }
    }
}

impl LastStep {
    /// Its exit code, if it is the last step of `case` and ended by itself, without a crash.
    pub fn exit_code_of(&self, case: &Case) -> Option<u8> {
        let End::Status(status) = self.finished.end else { return None };
        let is_orderly = self.index + 1 == case.steps.len() && !process::is_crash(status);
        status.code().filter(|_| is_orderly)?.try_into().ok()
    }

    /// The limit that stopped it.
    pub fn limit(&self) -> Option<Limit> {
        match self.finished.end {
            End::Exceeded(limit) => Some(limit),
            End::Status(_) => None,
        }
    }
}

impl Runner<'_> {
    /// Runs the steps of `case` for as long as they succeed. If the clock stops one, which may be
    /// the machine's fault, the case is run again alone.
    pub fn run(&self, case: &Case) -> Result<LastStep, Error> {
        match self.attempt(case, Try::default())? {
            last if last.limit() == Some(Limit::Wall) => self.run_alone(case, None),
            last => Ok(last),
        }
    }

    /// Runs `case` while nothing else runs. If the machine still holds it up, there is no result.
    pub fn run_alone(&self, case: &Case, until: Option<Instant>) -> Result<LastStep, Error> {
        let last = self.attempt(case, Try { short: None, until, alone: true })?;
        match last.finished.was_held_up {
            true => Err(Error::overloaded(&case.id, last.finished.time)),
            false => Ok(last),
        }
    }

    /// Runs the steps of `case` once, for as long as they succeed.
    pub fn attempt(&self, case: &Case, this: Try) -> Result<LastStep, Error> {
        let mut files = HashMap::from([(case.file.as_str(), case.input.clone())]);
        let terms = Terms { until: this.until, alone: this.alone, input: &case.file };
        let (mut answer, mut is_students) = (Answer::default(), false);
        let mut earlier_messages = Vec::new();
        for (index, step) in case.steps.iter().enumerate() {
            let program = (self.program_for)(step);
            is_students |= step.role == Role::Student;
            let limits = if is_students { this.limits(case.limits) } else { case.limits };
            let (finished, product) = self.run_step(step, &program, &files, limits, terms)?;
            if step.role == Role::Student {
                answer.add(&finished, product.as_deref());
            }
            if is_students {
                answer.time = answer.time.max(finished.time.own);
            }
            let succeeded = finished.end.is_success();
            let product_missing = succeeded && step.product.is_some() && product.is_none();
            let by_staff = program.trusted;
            if !succeeded || product_missing || index + 1 == case.steps.len() {
                let last = LastStep {
                    index,
                    by_staff,
                    finished,
                    product_missing,
                    answer,
                    earlier_messages,
                };
                return if by_staff { blame_staff(case, last, this) } else { Ok(last) };
            }
            if step.role == Role::Student {
                earlier_messages.extend(finished.stderr);
            }
            files.extend(step.product.as_ref().map(Product::name).zip(product));
        }
        Err(Error::InvalidCase(format!("{} has no steps", case.id)))
    }

    /// A fresh folder with only the named files keeps a machine from reading the source that its
    /// bytecode came from, and keeps one step from planting anything for the next.
    fn run_step(
        &self,
        step: &Step,
        program: &Program,
        files: &HashMap<&str, Vec<u8>>,
        limits: Limits,
        terms: Terms,
    ) -> Result<(Finished, Option<Vec<u8>>), Error> {
        let folder = tempfile::tempdir_in(self.scratch)
            .map_err(Error::while_trying("make a scratch folder"))?;
        for (name, content) in step.args.iter().filter_map(|arg| files.get_key_value(arg.as_str()))
        {
            fs::write(folder.path().join(name), content)
                .map_err(Error::while_trying(format_args!("write {name} in a scratch folder")))?;
        }
        let job = Job {
            program: &program.path,
            args: program.leading_args.iter().chain(&step.args).map(Into::into).collect(),
            env: Vec::new(),
            folder: folder.path(),
            start_in: folder.path(),
            readable: &program.readable,
            limits,
        };
        let mut finished = process::run_on(terms, self.launcher, &job)?;
        let limit = limits.output_bytes;
        let product = match &step.product {
            Some(Product::File(name)) => read_regular(&folder.path().join(name), limit + 1),
            Some(Product::Stdout(_)) => Some(finished.stdout.clone()),
            None => None,
        };
        if product.as_ref().is_some_and(|bytes| bytes.len() as u64 > limit) {
            finished.end = End::Exceeded(Limit::Output);
        }
        Ok((finished, product))
    }
}

impl Answer {
    fn add(&mut self, finished: &Finished, product: Option<&[u8]>) {
        let mut digest = crc32fast::Hasher::new_with_initial(self.digest);
        for part in [format!("{:?}", finished.end).as_bytes(), &finished.stdout] {
            digest.update(part);
        }
        digest.update(product.unwrap_or_default());
        self.digest = digest.finalize();
        self.bytes += finished.stdout.len().max(product.map_or(0, <[u8]>::len));
    }
}

/// Up to `most` bytes of a file that a program left. A link could lead to a secret and a pipe
/// could block for ever, so only a regular file counts.
fn read_regular(path: &Path, most: u64) -> Option<Vec<u8>> {
    fs::symlink_metadata(path).ok().filter(fs::Metadata::is_file)?;
    let mut bytes = Vec::new();
    File::open(path).ok()?.take(most).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

/// A staff tool may fail on what a student made. It may not fail on the case's own input, and it
/// may never crash: then there is no telling what the student deserves.
fn blame_staff(case: &Case, last: LastStep, this: Try) -> Result<LastStep, Error> {
    let describe = || {
        let messages = harmless::excerpt(&last.finished.stderr, 12);
        format!("`{}` failed in the case {}\n{messages}", case.steps[last.index], case.id)
    };
    let before_student = case.steps[..=last.index].iter().all(|step| step.role != Role::Student);
    match last.finished.end {
        End::Status(status) if process::is_crash(status) => Err(Error::System(describe())),
        // The clock says nothing of the tool, until it has run alone on a machine that is quiet.
        End::Exceeded(Limit::Deadline) => Ok(last),
        End::Exceeded(Limit::Wall) if !this.alone || last.finished.was_held_up => Ok(last),
        End::Exceeded(limit) if before_student => {
            Err(Error::System(format!("{}over its limit ({limit:?})", describe())))
        }
        _ if before_student => Err(Error::InvalidCase(describe())),
        _ => Ok(last),
    }
}
