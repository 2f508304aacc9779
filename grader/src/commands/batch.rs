//! `grader batch`

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use engine::report::YELLOW;
use engine::schedule::{default_jobs, in_parallel};
use engine::suite::Expectations;

use crate::batch::gradebook::Gradebook;
use crate::batch::roll::Roll;
use crate::batch::rows::{Row, Status};
use crate::batch::slurm::{self, Shard};
use crate::batch::store::{Inputs, Store};
use crate::batch::work::{self, Handed, Reader};
use crate::batch::{adjust, output, similarity, students, uploads};
use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::pipeline::Grader;
use crate::{sandbox, scratch};

/// How many uploads a task of a job array has, unless told otherwise.
const UPLOADS_PER_TASK: usize = 10;

#[derive(clap::Args)]
pub struct Options {
    /// A folder of submissions, or a download from Moodle or Canvas
    path: PathBuf,
    /// Where the results go. Run again with the same folder to resume, or to regrade what changed
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The assignment that is due (repeatable) [default: each whose crate a submission holds]
    #[arg(short, long = "assignment", value_name = "NAME")]
    assignments: Vec<String>,
    /// Moodle's grading worksheet or Canvas's gradebook, to be filled in as DIR/gradebook.csv
    #[arg(long, value_name = "FILE", requires = "assignments")]
    gradebook: Option<PathBuf>,
    /// A part of the header of its column for the grades
    #[arg(long, value_name = "TEXT", requires = "gradebook")]
    column: Option<String>,
    /// Lay out the sources for Dolos and JPlag in DIR/similarity
    #[arg(long)]
    similarity: bool,
    /// How many submissions are graded at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    sandbox: sandbox::Options,
    #[command(flatten)]
    adjust: adjust::Options,
    /// Grade only part I of N, and write only to DIR/results
    #[arg(long, value_name = "I/N", conflicts_with = "merge", help_heading = "Several machines")]
    shard: Option<Shard>,
    /// Grade nothing, and write the grades from the results in DIR and in these other folders
    #[arg(long, value_name = "OTHER", num_args = 0.., conflicts_with = "slurm", help_heading = "Several machines")]
    merge: Option<Vec<PathBuf>>,
    /// Grade in a Slurm job array, wait for it, and merge
    #[arg(long, help_heading = "Several machines")]
    slurm: bool,
    /// How many tasks the array has [default: one for every ten submissions]
    #[arg(long, value_name = "N", requires = "slurm", help_heading = "Several machines")]
    tasks: Option<NonZeroUsize>,
    /// An option for sbatch (repeatable), as in --sbatch=--time=30
    #[arg(
        long,
        value_name = "OPTION",
        requires = "slurm",
        allow_hyphen_values = true,
        help_heading = "Several machines"
    )]
    sbatch: Vec<String>,
}

pub fn main(course: Option<&Path>, options: &Options) -> Result<Outcome> {
    let course = Course::open(course, Expectations::Required)?;
    let suites = course.select(&options.assignments)?;
    if let Some(caution) = course.stale_tools() {
        writeln!(anstream::stderr(), "{YELLOW}warning:{YELLOW:#} {caution}")?;
    }
    let read =
        |path: &PathBuf| Gradebook::read(path, options.column.as_deref(), &options.assignments);
    let (gradebook, adjustments) =
        (options.gradebook.as_ref().map(read).transpose()?, options.adjust.read()?);
    let given: Vec<&Path> = options.adjust.files().chain(options.gradebook.as_deref()).collect();
    let (scratch, store) = (scratch::create()?, Store::of(&options.out));
    let own = [&given[..], &[&options.out]].concat();
    let mut uploads = uploads::find(&options.path, &own, &adjustments.submitted, scratch.path())?;
    let mut index = 0..;
    uploads.retain(|_| index.next().zip(options.shard).is_none_or(|(at, shard)| shard.has(at)));
    let reader = Reader {
        course: &course,
        starter: &crate::starter::whole(&course)?,
        suites: suites
            .into_iter()
            .map(|suite| (suite, Inputs::of_course(&course, suite)))
            .collect(),
        needs_all: !options.assignments.is_empty(),
        scratch: scratch.path(),
    };
    let jobs = options.jobs.unwrap_or_else(default_jobs);
    let class =
        in_parallel(&uploads.iter().collect::<Vec<_>>(), jobs, |upload| reader.survey(upload))?;
    if options.shard.is_some() {
        claim(options, &store, &given)?;
        let failed = grade_here(&class, &reader, &store, options)?.iter().flatten().count();
        return if failed == 0 {
            Ok(Outcome::Done)
        } else {
            bail!("{failed} submissions are not graded")
        };
    }
    let students = students::list(&class, gradebook.as_ref(), &adjustments.teams)?;
    let roll = Roll::call(&class, &students, gradebook.as_ref(), (&options.adjust, &adjustments))?;
    roll.check_times(uploads.iter().any(|upload| upload.marks_lateness))?;
    claim(options, &store, &given)?;
    let failures = obtain(&class, &reader, &store, options)?;
    let rows = roll.rows(&store, &failures);
    let is_graded = |name: &&str| {
        reader.needs_all || class.iter().flat_map(Handed::suites).any(|s| s.name == *name)
    };
    let names: Vec<&str> =
        reader.suites.iter().map(|(suite, _)| &*suite.name).filter(is_graded).collect();
    output::write(&options.out, &rows, &names, gradebook.as_ref(), &roll.unmatched)?;
    if options.similarity {
        similarity::write(&options.out.join("similarity"), &class, &reader)?;
    }
    conclude(&rows, &roll.unmatched, gradebook.as_ref(), &options.out)
}

/// Makes the folder for the results, unless that would overwrite something that is not a batch's.
fn claim(options: &Options, store: &Store, given: &[&Path]) -> Result<()> {
    let real = |path: &Path| path.canonicalize().ok();
    for target in
        output::NAMES.map(|name| options.out.join(name)).iter().filter(|path| path.exists())
    {
        let holds =
            |path: &&Path| real(path).zip(real(target)).is_some_and(|(p, t)| p.starts_with(t));
        if !store.folder().exists() || given.iter().chain([&&*options.path]).any(holds) {
            return Err(refusal!(
                "the batch would overwrite {}; move it, or name another --out",
                target.display()
            ));
        }
    }
    if real(&options.out).is_some() && real(&options.out) == real(&options.path) {
        return Err(refusal!("--out is the folder of the submissions; name another"));
    }
    fs::create_dir_all(store.folder())
        .map_err(|cause| refusal!("cannot make {}: {cause}", options.out.display()))
}

/// Fills the store in the way that the call asks for. Gives, for each upload, why that failed.
fn obtain(
    class: &[Handed],
    reader: &Reader,
    store: &Store,
    options: &Options,
) -> Result<Vec<Option<String>>> {
    let is_pending = |handed: &Handed| !handed.pending(store).is_empty();
    if let Some(others) = &options.merge {
        for other in others.iter().map(|folder| Store::of(folder)) {
            if !other.folder().is_dir() {
                return Err(refusal!(
                    "there is no {}; name the --out of a shard",
                    other.folder().display()
                ));
            }
            class.iter().try_for_each(|handed| handed.gather(store, &other))?;
        }
        return Ok(vec![None; class.len()]);
    } else if !options.slurm {
        return grade_here(class, reader, store, options);
    }
    let usual =
        NonZeroUsize::new(class.len().div_ceil(UPLOADS_PER_TASK)).unwrap_or(NonZeroUsize::MIN);
    let (count, logs) = (options.tasks.unwrap_or(usual), options.out.join("logs"));
    let due = (0..class.len()).filter(|&at| is_pending(&class[at])).map(|at| Shard::of(at, count));
    let due = Vec::from_iter(due.collect::<BTreeSet<_>>());
    if !due.is_empty() {
        slurm::run(&due, count, &logs, &options.sbatch, options.jobs.is_some())?;
    }
    let failure = |at| format!("task {} gave no result; see logs/", Shard::of(at, count));
    Ok(class
        .iter()
        .enumerate()
        .map(|(at, handed)| is_pending(handed).then(|| failure(at)))
        .collect())
}

fn grade_here(
    class: &[Handed],
    reader: &Reader,
    store: &Store,
    options: &Options,
) -> Result<Vec<Option<String>>> {
    let count = class.iter().filter(|handed| !handed.pending(store).is_empty()).count();
    eprintln!("Grading {count} of {} submissions.", class.len());
    if count == 0 {
        return Ok(vec![None; class.len()]);
    }
    let Reader { course, starter, scratch, .. } = *reader;
    let containment = options.sandbox.open(course, scratch, &[&options.path, &options.out])?;
    let jobs = options.jobs.unwrap_or_else(default_jobs);
    let grader = Grader { jobs, ..Grader::new(course, starter, &containment, scratch) };
    work::grade(class, reader, grader, store)
}

fn conclude(
    rows: &[Row],
    unmatched: &[String],
    gradebook: Option<&Gradebook>,
    folder: &Path,
) -> Result<Outcome> {
    let mut out = anstream::stdout();
    let mut counts = BTreeMap::new();
    for row in rows {
        *counts.entry(row.status).or_insert(0) += 1;
        if !row.notes.is_empty() {
            writeln!(
                out,
                "{YELLOW}{}:{YELLOW:#} {}: {}",
                row.status.name(),
                row.name,
                row.notes.join("; ")
            )?;
        }
    }
    unmatched.iter().try_for_each(|line| writeln!(out, "{YELLOW}unmatched:{YELLOW:#} {line}"))?;
    let summary: Vec<_> =
        counts.iter().map(|(status, count)| format!("{count} {}", status.name())).collect();
    writeln!(out, "{} in all: {}", rows.len(), summary.join(", "))?;
    let filled =
        gradebook.map(|book| format!("gradebook.csv, with the grades under `{}`", book.heading()));
    for name in ["index.html", "grades.csv"].into_iter().chain(filled.as_deref()) {
        writeln!(out, "Wrote {}/{name}", folder.display())?;
    }
    match rows
        .iter()
        .filter(|row| matches!(row.status, Status::NotGraded | Status::Outdated))
        .count()
    {
        0 => Ok(Outcome::Done),
        count => {
            eprintln!("error: {count} not graded; mend the cause, and run this again");
            Ok(Outcome::Incomplete)
        }
    }
}
