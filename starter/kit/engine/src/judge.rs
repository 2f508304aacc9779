//! From what a case did to its verdict. A case passes only by meeting every expectation.

use std::process::ExitStatus;

pub use crate::process::is_crash;
use crate::process::{End, Finished, Limit, PANIC};
use crate::results::{Symptom, Verdict};
use crate::steps::LastStep;
use crate::suite::{Case, Limits, Role, Step};
use crate::{diff, harmless};

/// Writing more than this to standard error takes time that is worth a word.
const CHATTY_BYTES: u64 = 1 << 20;

/// Why a case failed.
#[derive(Debug)]
pub struct Fault {
    /// The kind of failure.
    pub verdict: Verdict,
    /// One sentence about it.
    pub cause: String,
    /// How the output differs, if that is the trouble.
    pub diff: Option<String>,
}

/// `None` if `case` passed.
pub fn judge(case: &Case, last: &LastStep) -> Option<Fault> {
    let step = &case.steps[last.index];
    let fault = |verdict, what: String| {
        let owner = match step.role {
            _ if last.by_staff => "on your output, the course's",
            Role::Given => "the given",
            Role::Student | Role::Reference => "your",
        };
        Some(Fault { verdict, cause: format!("{owner} `{step}` {what}"), diff: None })
    };
    let expected = &case.expected;
    let is_last = last.index + 1 == case.steps.len();
    let diff = || {
        let stdout = expected.stdout.as_ref().filter(|_| is_last)?;
        let diff = diff::compare(stdout.as_bytes(), &last.finished.stdout)?;
        Some(diff + &arguments(step, stdout, &last.finished.stdout).unwrap_or_default())
    };
    let stderr = String::from_utf8_lossy(&last.finished.stderr);
    let status = match last.finished.end {
        End::Status(status) => status,
        End::Exceeded(limit) => {
            let (verdict, what) = over_limit(limit, &case.limits);
            // The start of a flood usually shows what is being printed.
            let diff = diff().filter(|_| limit == Limit::Output);
            return fault(verdict, what + &advice(limit, last.finished.stderr_bytes))
                .map(|fault| Fault { diff, ..fault });
        }
    };
    if is_crash(status) {
        let (verdict, what) = crash(status, &stderr);
        // The trace up to a crash shows where it was.
        let diff =
            diff().filter(|_| verdict != Verdict::NotWritten && !last.finished.stdout.is_empty());
        return fault(verdict, what).map(|fault| Fault { diff, ..fault });
    }
    let wanted = if is_last { i32::from(expected.exit) } else { 0 };
    if let Some(code) = status.code().filter(|&code| code != wanted) {
        // How far the output got shows where things went wrong.
        let diff = diff().filter(|_| !last.finished.stdout.is_empty());
        let fault = fault(Verdict::WrongExit, format!("exited with code {code}, not {wanted}"));
        return fault.map(|fault| Fault { diff, ..fault });
    }
    if let Some(product) = step.product.as_ref().filter(|_| last.product_missing) {
        return fault(Verdict::WrongOutput, format!("did not write the file {}", product.name()));
    }
    if let Some(diff) = diff() {
        let what = if last.finished.stdout.is_empty() { "nothing" } else { "something else" };
        let fault = fault(Verdict::WrongOutput, format!("printed {what}"));
        return fault.map(|fault| Fault { diff: Some(diff), ..fault });
    }
    let line = expected.line?;
    match error_line(&stderr, &case.file) {
        Some(found) if found == line => None,
        Some(found) => fault(Verdict::WrongOutput, format!("blamed line {found}, not line {line}")),
        None => fault(Verdict::WrongOutput, format!("did not name the place {}:{line}", case.file)),
    }
}

/// With `--each`, each line is for one list of arguments. This names those of the first wrong line.
fn arguments(step: &Step, expected: &str, actual: &[u8]) -> Option<String> {
    let lists = step.args.iter().skip_while(|arg| *arg != "--each").nth(1)?.split(',');
    let actual = String::from_utf8_lossy(actual);
    let same = expected.lines().zip(actual.lines()).take_while(|(a, b)| a == b).count();
    let list = lists.clone().nth(same).filter(|_| lists.count() == expected.lines().count())?;
    Some(format!("\n@ line {} is for the arguments `{}`", same + 1, list.trim()))
}

/// How a case that failed with `verdict` did so. Which limit stops a runaway, and how far it got,
/// can differ from run to run, so all limits count as one.
pub fn symptom(last: &LastStep, verdict: Verdict) -> Symptom {
    let Finished { end, stdout, stderr, .. } = &last.finished;
    let mut digest = crc32fast::Hasher::new();
    if let End::Status(status) = end {
        digest.update(format!("{} {:?} ", last.index, status.code()).as_bytes());
        digest.update(stdout.trim_ascii_end());
    }
    let is_telling = verdict == Verdict::WrongOutput && !stdout.is_empty() && stderr.is_empty();
    Symptom { digest: digest.finalize(), is_telling, step: last.index }
}

fn crash(status: ExitStatus, stderr: &str) -> (Verdict, String) {
    let todo = stderr.lines().find_map(|line| {
        line.strip_prefix("not yet implemented").or_else(|| line.strip_prefix("not implemented"))
    });
    match (status.code(), todo) {
        (Some(PANIC), Some(task)) => {
            let task = harmless::short_line(task.as_bytes());
            (Verdict::NotWritten, format!("reached code that is not written yet{task}"))
        }
        (Some(PANIC), None) => (Verdict::Crashed, "panicked".to_owned()),
        _ if stderr.contains("memory allocation of ") => {
            (Verdict::MemoryLimit, "asked for more memory than it may have".to_owned())
        }
        _ if stderr.contains("has overflowed its stack") => {
            (Verdict::Crashed, "ran out of stack; look for a recursion that never ends".to_owned())
        }
        _ => (Verdict::Crashed, format!("crashed ({status})")),
    }
}

/// The verdict for passing `limit`, and what the program did.
pub fn over_limit(limit: Limit, limits: &Limits) -> (Verdict, String) {
    let Limits { cpu, wall, memory_bytes, output_bytes, disk_bytes, tasks } = limits;
    match limit {
        Limit::Cpu => (Verdict::Timeout, format!("used over {cpu:?} of processor time")),
        Limit::Wall => (Verdict::Timeout, format!("had not ended after {wall:?}")),
        Limit::Deadline => (Verdict::Timeout, "was cut short by the time budget".to_owned()),
        Limit::Memory => {
            (Verdict::MemoryLimit, format!("used over {} MiB of memory", memory_bytes >> 20))
        }
        Limit::Tasks => (Verdict::MemoryLimit, format!("ran over {tasks} processes and threads")),
        Limit::Disk => (Verdict::OutputLimit, format!("wrote over {} MiB", disk_bytes >> 20)),
        Limit::Output => (Verdict::OutputLimit, format!("wrote over {} KiB", output_bytes >> 10)),
    }
}

fn advice(limit: Limit, stderr_bytes: u64) -> String {
    match limit {
        Limit::Cpu | Limit::Wall if stderr_bytes > CHATTY_BYTES => format!(
            "; look for a loop that never ends, or for debugging prints: writing {} MiB to \
             standard error takes time",
            stderr_bytes >> 20
        ),
        Limit::Cpu | Limit::Wall => "; look for a loop that never ends".to_owned(),
        Limit::Output => "; look for debugging prints, or a loop that never ends".to_owned(),
        Limit::Memory => {
            "; most likely a recursion never ends, or a loop keeps what it makes".to_owned()
        }
        Limit::Disk | Limit::Tasks | Limit::Deadline => String::new(),
    }
}

/// The line in the first `FILE:LINE` of an error message.
pub fn error_line(stderr: &str, file: &str) -> Option<u32> {
    stderr
        .split(&format!("{file}:"))
        .skip(1)
        .find_map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok())
}
