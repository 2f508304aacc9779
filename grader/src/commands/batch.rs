//! `grader batch`

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use engine::schedule::{default_jobs, in_parallel};
use engine::suite::Expectations;

use crate::batch::export::ledger::Ledger;
use crate::batch::export::{Export, Summary, folder};
use crate::batch::grading::slurm::{self, Shard};
use crate::batch::grading::{self, Failures, Store};
use crate::batch::lists;
use crate::batch::matching::uploads::{self, Upload};
use crate::batch::matching::{Class, Inputs, Part, Surveyor, Work};
use crate::batch::platform::Source;
use crate::batch::policy::{Policy, Status};
use crate::batch::settings::{self, Settings};
use crate::batch::sheet::{self, Evidence};
use crate::course::Course;
use crate::exit::{Outcome, refusal};
use crate::pipeline::Grader;
use crate::{sandbox, scratch};

/// How many uploads a task of a job array has, unless told otherwise.
const UPLOADS_PER_TASK: usize = 10;

#[derive(clap::Args)]
pub struct Options {
    /// Where the results go. It remembers the options, so run again with just this to resume or regrade
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    remembered: settings::Options,
    /// Replace the grades in the gradebook that were set by hand. EX and N/A always stay
    #[arg(long, help_heading = "What is written")]
    overwrite: bool,
    /// How many submissions are graded at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    sandbox: sandbox::Options,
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
    let settings = Settings::load(&options.out, options.remembered.clone())?;
    let suites = course.select(&settings.options.assignments)?;
    let (scratch, store) = (scratch::create()?, Store::of(&options.out));
    let source = Source::open(&settings, scratch.path())?;
    folder::check_free(&settings, &store)?;
    let uploads = find_uploads(&source, &settings, options.shard)?;
    let surveyor = Surveyor {
        course: &course,
        starter: &crate::starter::whole(&course)?,
        due: suites
            .iter()
            .map(|suite| Part { suite, inputs: Inputs::of_course(&course, suite) })
            .collect(),
        needs_all: !settings.options.assignments.is_empty(),
        preferred: settings.settled.work.iter().map(|(_, path)| path).collect(),
        scratch: scratch.path(),
    };
    let jobs = options.jobs.unwrap_or_else(default_jobs);
    let works = in_parallel(&Vec::from_iter(&uploads), jobs, |upload| surveyor.survey(upload))?;
    let run = Run { options, settings: &settings, surveyor: &surveyor, store: &store };
    if options.shard.is_none() {
        return run.whole(&works, &source);
    }
    match run.obtain(&works)?.len() {
        0 => Ok(Outcome::Done),
        failed => bail!("{failed} submissions are not graded"),
    }
}

fn find_uploads(source: &Source, settings: &Settings, shard: Option<Shard>) -> Result<Vec<Upload>> {
    let names = source.download.names();
    let evidence = Evidence::new(names.iter().map(String::as_str), &settings.options.assignments);
    let times = settings.options.submitted.as_deref().map(|path| sheet::read(path, &evidence));
    let times = times.transpose()?.map_or_else(HashMap::new, |table| lists::times_by_cell(&table));
    let all = uploads::find(source, &times).into_iter().enumerate();
    Ok(all.filter(|(at, _)| shard.is_none_or(|shard| shard.has(*at))).map(|(_, it)| it).collect())
}

struct Run<'a> {
    options: &'a Options,
    settings: &'a Settings,
    surveyor: &'a Surveyor<'a>,
    store: &'a Store,
}

impl Run<'_> {
    /// Whatever can be refused is so before anything is written.
    fn whole(&self, works: &[Work], source: &Source) -> Result<Outcome> {
        let Run { settings, surveyor, .. } = *self;
        let handed_in: BTreeSet<&str> =
            works.iter().flat_map(Work::graded_parts).map(|it| &*it.suite.name).collect();
        let due = surveyor
            .due
            .iter()
            .map(|due| due.suite)
            .filter(|it| surveyor.needs_all || handed_in.contains(&*it.name));
        let assignments: Vec<&str> = due.clone().map(|suite| &*suite.name).collect();
        let earlier = Ledger::load(&settings.folder)?;
        folder::check_assignments(settings, &earlier, &assignments)?;
        let class = Class::of(works, source, settings)?;
        folder::check_class(settings, &earlier, &class)?;
        let policy = Policy::read(&class, source, settings)?;
        settings.save().map_err(|cause| refusal!("{cause:#}"))?;

        let failures = self.obtain(works)?;
        let worth = due.flat_map(|suite| &suite.groups).map(|group| group.points.clone()).sum();
        let stored = |work: &Work| grading::stored(work, self.store, &failures);
        let rows = policy.rows(&worth, stored, |row| earlier.seen(row));
        let unmatched = policy.unmatched().chain(&class.unmatched).cloned().collect();
        let read = policy.readings().chain(&class.reading).cloned().collect();
        let summary = Summary { read, unmatched, ..Summary::default() };
        let (class, assignments, overwrite) = (&class, &assignments[..], self.options.overwrite);
        let export = Export { settings, source, class, surveyor, assignments, overwrite };
        export.write(&rows, &earlier, summary)?.write(
            &mut anstream::stdout(),
            &rows,
            &settings.folder,
        )?;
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

    /// Fills the store in the way that the call asks for.
    fn obtain<'w>(&self, works: &'w [Work<'w>]) -> Result<Failures<'w>> {
        let Run { options, settings, surveyor, store } = *self;
        fs::create_dir_all(store.folder())
            .map_err(|cause| refusal!("cannot make {}: {cause}", options.out.display()))?;
        let mut pending = grading::pending(works, store);
        grading::adopt(&mut pending, store, store)?;
        if let Some(others) = &options.merge {
            for other in others.iter().map(|folder| Store::of(folder)) {
                if !other.folder().is_dir() {
                    return Err(refusal!(
                        "there is no {}; name the --out of a shard",
                        other.folder().display()
                    ));
                }
                grading::adopt(&mut pending, store, &other)?;
            }
            return Ok(Failures::new());
        } else if options.slurm && options.shard.is_none() {
            return self.on_slurm(works);
        }
        eprintln!("Grading {} of {} submissions.", pending.len(), works.len());
        if pending.is_empty() {
            return Ok(Failures::new());
        }
        let Surveyor { course, starter, scratch, .. } = *surveyor;
        let suites: Vec<_> = surveyor.due.iter().map(|part| part.suite).collect();
        let containment =
            options.sandbox.open(course, &suites, scratch, &[&settings.download, &options.out])?;
        let jobs = options.jobs.unwrap_or_else(default_jobs);
        let grader = Grader { jobs, ..Grader::new(course, starter, &containment, scratch) };
        grading::grade(pending, surveyor, grader, store)
    }

    fn on_slurm<'w>(&self, works: &'w [Work<'w>]) -> Result<Failures<'w>> {
        let usual =
            NonZeroUsize::new(works.len().div_ceil(UPLOADS_PER_TASK)).unwrap_or(NonZeroUsize::MIN);
        let count = self.options.tasks.unwrap_or(usual);
        let tasks: HashMap<&str, usize> =
            works.iter().enumerate().map(|(at, it)| (it.key(), Shard::of(at, count))).collect();
        let pending = || {
            grading::pending(works, self.store)
                .into_iter()
                .map(|it| (it.work.key(), tasks[it.work.key()]))
        };
        let due = Vec::from_iter(pending().map(|(_, task)| task).collect::<BTreeSet<_>>());
        if !due.is_empty() {
            let Options { out, sbatch, jobs, .. } = self.options;
            slurm::run(&due, count, &out.join("logs"), sbatch, jobs.is_some())?;
        }
        Ok(pending()
            .map(|(key, task)| (key, format!("task {task} gave no result; see logs/")))
            .collect())
    }
}
