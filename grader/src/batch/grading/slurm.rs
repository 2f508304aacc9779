//! Shards, and a Slurm job array that runs them.

use std::env;
use std::fs;
use std::num::NonZeroUsize;
use std::path::Path;
use std::process::{Command, Stdio};
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::exit::refusal;

/// Part `number` of `count`, from 1: every `count`-th upload.
#[derive(Clone, Copy)]
pub struct Shard {
    number: usize,
    count: NonZeroUsize,
}

impl Shard {
    /// The number of the shard, of `count`, that has the upload at `index`.
    pub fn of(index: usize, count: NonZeroUsize) -> usize {
        index % count + 1
    }

    pub fn has(self, index: usize) -> bool {
        Shard::of(index, self.count) == self.number
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        let parts =
            text.split_once('/').and_then(|(i, n)| Some((i.parse().ok()?, n.parse().ok()?)));
        let valid = parts
            .filter(|(number, count): &(usize, NonZeroUsize)| (1..=count.get()).contains(number));
        valid.map(|(number, count)| Shard { number, count }).ok_or("write I/N, with I from 1 to N")
    }
}

/// Runs this very call once for each of the shards `numbers`, and waits for them. What came of them
/// is in the store, and their messages in `logs`.
pub fn run(
    numbers: &[usize],
    count: NonZeroUsize,
    logs: &Path,
    options: &[String],
    has_jobs: bool,
) -> Result<()> {
    fs::create_dir_all(logs).with_context(|| format!("cannot make {}", logs.display()))?;
    let words = [env::current_exe()?.into_os_string()].into_iter().chain(env::args_os().skip(1));
    let words: Result<Vec<String>, _> = words.map(|word| word.into_string()).collect();
    let call = shell_words::join(
        words.map_err(|word| refusal!("--slurm cannot pass on {word:?}; rename it"))?,
    );
    let jobs = if has_jobs { "" } else { " --jobs ${SLURM_CPUS_PER_TASK:-1}" };
    let array: Vec<String> = numbers.iter().map(usize::to_string).collect();
    let logs = logs.canonicalize()?.display().to_string().replace('%', "%%");
    let mut sbatch = Command::new("sbatch")
        .args(["--wait", "--job-name=grader", &format!("--array={}", array.join(","))])
        .arg(format!("--output={logs}/%A-%a.log"))
        .args(options)
        .arg(format!("--wrap=exec {call} --shard $SLURM_ARRAY_TASK_ID/{count}{jobs}"))
        .stdin(Stdio::null())
        .stdout(std::io::stderr())
        .spawn()
        .map_err(|cause| {
            refusal!("cannot run sbatch: {cause}; run this on a node that can submit jobs")
        })?;
    while sbatch.try_wait()?.is_none() {
        if let Err(interrupted) = engine::interrupt::check() {
            sbatch.kill().and_then(|()| sbatch.wait())?;
            eprintln!("The job goes on. Run this again when it is done, or stop it with scancel.");
            return Err(interrupted.into());
        }
        std::thread::sleep(Duration::from_millis(200));
    }
    Ok(())
}
