//! Building the student's tools by the grader's rules.
//!
//! The workspace that the grader would build is written below `target/`, built there, and removed.
//! So what the grader cannot build fails here in the same words, and no program can read its own
//! sources while it runs. Cargo sees the same paths and times on each run, and reuses its work.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;
use std::{env, thread};

use anyhow::{Context, Result};
use submission::build::{self, Attempt, Built, CARGO_BUILD, CARGO_VARIABLES, Log, Workspace};
use submission::files;
use submission::intake::Submission;
use submission::starter::{Assignment, Starter};
use tempfile::TempDir;

/// How Cargo starts the lines that tell what it is doing.
const PROGRESS: [&str; 7] =
    ["Compiling ", "Download", "Blocking ", "Updating ", "Locking ", "Adding ", "Finished "];

/// For each file that was built, its checksum and the time that it was given.
type Dates = BTreeMap<String, (u32, SystemTime)>;

/// Builds the tools of one submission.
pub struct Tools<'a> {
    starter: &'a Starter,
    submission: &'a Submission,
    /// Cargo's own folder, in which the kit has already built most of the dependencies.
    target: PathBuf,
    /// Holds the executables.
    scratch: TempDir,
    done: Vec<(Workspace, Attempt)>,
}

impl<'a> Tools<'a> {
    /// The tools of `submission`, of which none is built yet.
    pub fn new(starter: &'a Starter, submission: &'a Submission) -> Result<Self> {
        let this = env::current_exe()?;
        let profile = this.ancestors().find(|folder| folder.join("deps").is_dir());
        let target = profile.and_then(Path::parent).map(Path::to_owned);
        let target = target.unwrap_or_else(|| crate::root().join("target"));
        fs::create_dir_all(&target)?;
        let scratch = tempfile::tempdir_in(&target).context("cannot write in target/")?;
        Ok(Tools { starter, submission, target, scratch, done: Vec::new() })
    }

    /// The assignments, in order.
    pub fn assignments(&self) -> &'a [Assignment] {
        &self.starter.assignments
    }

    /// Builds the tool of `assignment`.
    pub fn build(&mut self, assignment: &Assignment) -> Result<Built> {
        build::build(self.starter, self.submission, assignment, &mut |workspace| {
            if let Some((_, attempt)) = self.done.iter().find(|(other, _)| other == workspace) {
                return Ok(attempt.clone());
            }
            let attempt = self.compile(workspace)?;
            if attempt.tool.is_some() {
                attempt.log.warnings.iter().for_each(|warning| eprint!("{warning}"));
            }
            self.done.push((workspace.clone(), attempt.clone()));
            Ok(attempt)
        })
    }

    /// The starter's own tool for `assignment`, whose ready-made modes no edit of the student's has
    /// changed. It is built once, and kept.
    pub fn given(&self, assignment: &Assignment) -> Result<PathBuf> {
        let workspace = build::workspace(self.starter, &Submission::default(), assignment);
        let mut checksum = crc32fast::Hasher::new();
        let sources = workspace.files.iter().filter(|(path, _)| workspace.compiles(path));
        sources.for_each(|(_, content)| checksum.update(content));
        let folder = self.target.join(format!("given-{:08x}", checksum.finalize()));
        let kept = folder.join(format!("{}{}", assignment.tool, env::consts::EXE_SUFFIX));
        if !kept.exists() {
            let Attempt { tool, log, .. } = self.compile(&workspace)?;
            let tool = tool.with_context(|| {
                format!("the starter itself does not build:\n{}", log.explain(assignment))
            })?;
            fs::create_dir_all(folder)?;
            fs::rename(tool, &kept)?;
        }
        Ok(kept)
    }

    fn compile(&self, workspace: &Workspace) -> Result<Attempt> {
        let folder = self.target.join("as-graded");
        // Another `cargo test` may be running. Not every file system has locks.
        let lock =
            File::create(folder.with_extension("lock")).context("cannot write in target/")?;
        let _ = lock.lock();
        write(&folder, workspace)?;
        let mut log = self.cargo(&folder, &workspace.tool)?;
        let lock = files::read(&folder.join("Cargo.lock"))?;
        if let Some(outside) = log.executable.as_deref().and_then(|tool| self.outside_file(tool)) {
            log = Log::stopped(format!("error: couldn't read `{outside}`: it is not handed in"));
        }
        // What stays does no harm, and goes before the next build.
        let _ = fs::remove_dir_all(&folder);
        let keep = |built: &Path| -> Result<PathBuf> {
            let kept = tempfile::tempdir_in(&self.scratch)?.keep();
            let kept = kept.join(built.file_name().unwrap_or_default());
            fs::copy(built, &kept).with_context(|| format!("cannot copy {}", built.display()))?;
            Ok(kept)
        };
        Ok(Attempt { tool: log.executable.as_deref().map(keep).transpose()?, log, lock })
    }

    fn cargo(&self, folder: &Path, tool: &str) -> Result<Log> {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(CARGO_BUILD).args(["--bin", tool]).envs(CARGO_VARIABLES);
        cargo.arg("--manifest-path").arg(folder.join("Cargo.toml")).current_dir(crate::root());
        cargo.arg("--target-dir").arg(&self.target).env_remove("CARGO_TERM_VERBOSE");
        cargo.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut cargo = cargo.spawn().context("cannot run cargo")?;
        let messages = cargo.stderr.take().context("cannot read what cargo says")?;
        let remarks = thread::spawn(move || show_progress(messages));
        let output = cargo.wait_with_output().context("cannot run cargo")?;
        engine::interrupt::check()?;
        let mut log = Log::read(&output.stdout, &remarks.join().unwrap_or_default(), folder);
        log.executable.take_if(|_| !output.status.success());
        Ok(log)
    }

    /// A file that went into `tool` and that the grader will not have. Cargo lists the sources of an
    /// executable beside it.
    fn outside_file(&self, tool: &Path) -> Option<String> {
        let list = fs::read_to_string(tool.with_extension("d")).ok()?;
        let (_, sources) = list.lines().next()?.split_once(": ")?;
        let sources = sources.replace("\\ ", "\0");
        let inside = self.target.canonicalize().ok()?;
        let is_outside = |path: &String| {
            Path::new(path)
                .canonicalize()
                .is_ok_and(|real| real.is_file() && !real.starts_with(&inside))
        };
        sources.split(' ').map(|path| path.replace('\0', " ")).find(is_outside)
    }
}

/// Writes `workspace` afresh. A file that is as it was last built gets the time that it had then.
fn write(folder: &Path, workspace: &Workspace) -> Result<()> {
    match fs::remove_dir_all(folder) {
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
            return Err(cause).with_context(|| format!("cannot remove {}", folder.display()));
        }
        _ => {}
    }
    let record = folder.with_extension("json");
    let dates = fs::read(&record).ok().and_then(|json| serde_json::from_slice(&json).ok());
    let mut dates: Dates = dates.unwrap_or_default();
    for (path, content) in &workspace.files {
        if workspace.compiles(path) {
            let checksum = crc32fast::hash(content);
            let known = dates.get(path).filter(|(before, _)| *before == checksum);
            let date = known.map_or_else(SystemTime::now, |(_, date)| *date);
            dates.insert(path.clone(), (checksum, date));
            files::write_dated(&folder.join(path), content, date)?;
        } else if is_read_by_cargo(path) {
            files::write(&folder.join(path), content)?;
        }
    }
    files::write(&record, &serde_json::to_vec(&dates)?)
}

/// Whether Cargo looks for this file even in a crate that it does not build. Files are slow to write
/// on Windows, so the others are left out.
fn is_read_by_cargo(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    ["Cargo.toml", "Cargo.lock", "build.rs", "lib.rs", "main.rs"].contains(&name)
        || ["/src/bin/", "/tests/"].iter().any(|folder| path.contains(folder))
}

/// Shows what Cargo is busy with, and gives the rest of what it says.
fn show_progress(messages: impl Read) -> Vec<u8> {
    let mut remarks = Vec::new();
    for line in BufReader::new(messages).split(b'\n').map_while(Result::ok) {
        let text = String::from_utf8_lossy(&line);
        match PROGRESS.into_iter().find(|start| text.trim_start().starts_with(start)) {
            Some("Locking " | "Adding " | "Finished ") => {}
            // The folder is not one that the student should look in.
            Some(_) => eprintln!("{}", text.split(" (").next().unwrap_or_default()),
            None => remarks.extend(line.into_iter().chain([b'\n'])),
        }
    }
    remarks
}
