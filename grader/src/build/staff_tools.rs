//! The staff tools of an edited reference: built as a student's are, and kept by their sources.

use std::collections::{BTreeSet, HashMap};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, iter};

use anyhow::{Context, Result};
use engine::process::Launcher;
use sha2::{Digest, Sha256};
use submission::starter::Assignment;

use super::warming::BrokenStarter;
use super::{Builder, Workshop, cache};
use crate::course::{Course, edits};
use crate::exit::refusal;
use crate::intake::Submission;
use crate::{files, starter};

/// The folder of the cache that has them. They are solutions, so no student's program may read it.
/// It is made only for a course that needs it.
pub fn folder(course: &Course) -> Result<PathBuf> {
    let folder = cache::root()?.join("staff-tools");
    if !course.edited_tools.is_empty() && !folder.is_dir() {
        let mut private = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut private, 0o700);
        let made = fs::create_dir_all(cache::root()?);
        made.and_then(|()| private.recursive(true).create(&folder)).with_context(|| {
            format!("cannot make {}; set GRADER_CACHE_DIR to a folder of yours", folder.display())
        })?;
    }
    Ok(folder)
}

/// An executable in `scratch` for each of the course's edited tools `names`. Only those that are not
/// in the cache take a toolchain.
pub fn obtain(
    course: &Course,
    names: &BTreeSet<&str>,
    launcher: &dyn Launcher,
    scratch: &Path,
) -> Result<HashMap<String, PathBuf>> {
    let (mut ready, mut missing) = (HashMap::new(), Vec::new());
    for (name, tool) in course.edited_tools.iter().filter(|(name, _)| names.contains(&***name)) {
        let kept = folder(course)?.join(format!("{name}-{}", checksum(course, tool)));
        match load(&kept) {
            Some(content) => {
                let copy = tempfile::tempdir_in(scratch)?.keep();
                let copy = copy.join(format!("{name}{}", env::consts::EXE_SUFFIX));
                files::write(&copy, &content)?;
                crate::staff_programs::make_executable(&copy)?;
                ready.insert(name.clone(), copy);
            }
            None => {
                let (name, crate_name) = (name.clone(), tool.crate_name.clone());
                let task_files = Vec::new();
                missing
                    .push((Assignment { tool: name.clone(), name, crate_name, task_files }, kept));
            }
        }
    }
    if !missing.is_empty() {
        ready.extend(build(course, missing, launcher, scratch)?);
    }
    Ok(ready)
}

/// Builds the tool of each assignment, and keeps it at the path beside that.
fn build(
    course: &Course,
    wanted: Vec<(Assignment, PathBuf)>,
    launcher: &dyn Launcher,
    scratch: &Path,
) -> Result<Vec<(String, PathBuf)>> {
    let names: Vec<&str> = wanted.iter().map(|(it, _)| it.name.as_str()).collect();
    eprintln!("reference/ is not the built-in one: building {}.", names.join(", "));
    let mut starter = starter::whole(course)?;
    // A tool may have no suite of its own.
    starter.assignments = wanted.iter().map(|(assignment, _)| assignment.clone()).collect();
    let mut reference = Submission { crates: course.reference(), ..Submission::default() };
    let mut in_starter = names.clone();
    for staff::Checker { name, crate_name, code } in staff::CHECKERS {
        in_starter.retain(|other| other != name);
        if let Some(files) = reference.crates.get_mut(*crate_name) {
            let main = "mod checker;\n\nfn main() -> std::process::ExitCode {\n    \
                        checker::main(std::env::args_os().collect())\n}\n";
            files.insert(format!("src/bin/{name}/main.rs"), main.into());
            files.insert(format!("src/bin/{name}/checker.rs"), code.as_bytes().to_vec());
        }
    }
    let (builder, announce) =
        (Builder::new(&starter, launcher, scratch)?, |it: &str| eprintln!("{it}"));
    match builder.warm(&in_starter, &announce) {
        // The reference's own errors have the lines that its author sees.
        Err(error) if error.is::<BrokenStarter>() => {}
        outcome => outcome?,
    }
    let mut workshop = Workshop::new(&builder, &announce)?;
    let build = |(Assignment { name, .. }, kept): &(Assignment, PathBuf)| {
        let tool = workshop.build(&reference, name)?.map_err(|errors| {
            refusal!("the staff tool {name} does not build from reference/; mend that:\n{errors}")
        })?;
        store(kept, &files::read(&tool)?).context("cannot write the build cache")?;
        Ok((name.clone(), tool))
    };
    wanted.iter().map(build).collect()
}

/// Of all that goes into `tool`. The grader's own code has the checkers and the way to build.
fn checksum(course: &Course, tool: &edits::EditedTool) -> String {
    let is_source = |path: &str| match path.strip_prefix("reference/").map(|it| it.split_once('/'))
    {
        Some(Some((name, path))) => tool.crates.contains(name) && edits::is_compiled(path),
        _ => path.starts_with("Cargo."),
    };
    let sources = course.files.iter().filter(|(path, _)| is_source(path));
    let grader = [env!("GRADER_CODE_CHECKSUM"), env::consts::ARCH, env::consts::OS].concat();
    let parts = sources.flat_map(|(path, content)| [path.as_bytes(), content]);
    let mut sum = Sha256::new();
    for part in parts.chain(iter::once(grader.as_bytes())) {
        sum.update((part.len() as u64).to_le_bytes());
        sum.update(part);
    }
    sum.finalize().iter().take(16).map(|byte| format!("{byte:02x}")).collect()
}

/// The executable that is kept at `path`, unless it is damaged.
fn load(path: &Path) -> Option<Vec<u8>> {
    let bytes = fs::read(path).ok()?;
    let (checksum, content) = bytes.split_first_chunk()?;
    // Its time is that of its last use.
    let _ = File::open(path).and_then(|file| file.set_modified(SystemTime::now()));
    (crc32fast::hash(content).to_le_bytes() == *checksum).then(|| content.to_vec())
}

/// Each edit leaves a tool behind, so this also removes those that have long been unused.
fn store(path: &Path, content: &[u8]) -> Result<()> {
    for other in fs::read_dir(path.with_file_name(""))?.flatten() {
        let used = other.metadata().and_then(|metadata| metadata.modified());
        if used.is_ok_and(|used| used.elapsed().is_ok_and(|idle| idle > cache::KEPT_FOR)) {
            let _ = fs::remove_file(other.path());
        }
    }
    files::replace(path, &[&crc32fast::hash(content).to_le_bytes(), content].concat())
}
