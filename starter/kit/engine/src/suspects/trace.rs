//! The first step at which a student's machine leaves the expected run.

use super::probing::SHORT;
use crate::divergence::Divergence;
use crate::harmless;
use crate::practice::{Answer, OUTPUT};
use crate::process::{End, is_crash};
use crate::steps::{Runner, Try};
use crate::suite::{Case, Part, TRACE};

/// How much of a state is shown before the place where it differs.
const LEAD: usize = 70;

/// A step that went wrong after others went right.
pub struct WrongStep<'a> {
    /// The rule that should have fired, or [`OUTPUT`] if only that differs.
    pub rule: &'a str,
    /// Its place in the run, from 1.
    number: usize,
    before: String,
    expected: Result<String, &'static str>,
    found: Result<String, &'static str>,
    /// The states around it.
    pub divergence: Option<Divergence>,
}

/// `case`, made to print each state.
pub fn traced(case: &Case) -> Case {
    let (lacks_flag, mut case) = (!case.is_traced(), case.clone());
    if let Some(last) = case.steps.last_mut().filter(|_| lacks_flag) {
        last.args.insert(0, TRACE.to_owned());
    }
    case
}

impl<'a> WrongStep<'a> {
    /// Runs the failing `case` again. A program whose first state differs has no trace to go by.
    pub fn of(case: &Case, answer: &'a Answer, runner: &Runner) -> Option<WrongStep<'a>> {
        let expected = answer.trace.as_ref().or(case.expected.stdout.as_ref());
        let expected: Vec<&str> = expected.filter(|_| !answer.steps.is_empty())?.lines().collect();
        let this = Try { short: Some(SHORT), ..Try::default() };
        let finished = runner.attempt(&traced(case), this).ok()?.finished;
        let found = String::from_utf8_lossy(&finished.stdout);
        let number = expected.iter().zip(found.lines()).take_while(|(a, b)| *a == b).count();
        let (rule, before) = (answer.steps.get(number.checked_sub(1)?)?, expected[number - 1]);
        let is_state = answer.steps.get(number).is_some_and(|next| next != OUTPUT);
        let has_faulted = case.expected.exit != 0 && !is_state && rule != OUTPUT;
        let next = expected.get(number).filter(|_| !has_faulted);
        let end = match finished.end {
            End::Status(status) if status.success() => "the end of the run",
            End::Status(status) if is_crash(status) => "a crash",
            End::Status(_) => "a run-time error",
            End::Exceeded(_) => "no end to this step",
        };
        let expected_end = if has_faulted { "a run-time error" } else { "the end of the run" };
        let step = WrongStep {
            rule,
            number,
            before: before.to_owned(),
            expected: next.map(|line| line.to_string()).ok_or(expected_end),
            found: found.lines().nth(number).map(str::to_owned).ok_or(end),
            divergence: Divergence::between(&expected, &found),
        };
        // A run may be right in every step, and fail by what no state shows: the line of its error.
        (step.expected != step.found).then_some(step)
    }

    /// A sentence on the steps before it.
    pub fn summary(&self) -> String {
        match self.number - 1 {
            _ if self.rule == OUTPUT => "The states are right, but not the output.".to_owned(),
            0 => "The first step goes wrong.".to_owned(),
            1 => "Step 1 is right.".to_owned(),
            right => format!("Steps 1 to {right} are right."),
        }
    }

    /// The state before, and the two after it with their difference marked.
    pub fn lines(&self, part: &Part) -> Vec<String> {
        let shown = |line: &str| Vec::from_iter(harmless::line(line.as_bytes()).chars());
        let text = |line: &Result<String, &str>| shown(line.as_deref().unwrap_or_else(|end| end));
        let (expected, found) = (text(&self.expected), text(&self.found));
        let same = expected.iter().zip(&found).take_while(|(a, b)| a == b).count();
        let skipped = if same > 2 * LEAD { same - LEAD } else { 0 };
        let row = |label: &str, line: &[char]| {
            let cut = if skipped > 0 { "…" } else { "" };
            let rest = String::from_iter(line.iter().skip(skipped).take(3 * LEAD));
            let more = if line.len() > skipped + 3 * LEAD { "…" } else { "" };
            format!("{label:10}{cut}{rest}{more}")
        };
        let before = row("before", &shown(&self.before));
        let mut lines = vec![before, row("expected", &expected), row("yours", &found)];
        if self.expected.is_ok() && self.found.is_ok() {
            let ends = expected[same..].iter().rev().zip(found[same..].iter().rev());
            let width = found.len() - same - ends.take_while(|(a, b)| a == b).count();
            let indent = 10 + same - skipped + usize::from(skipped > 0);
            let bars = String::from_iter(&expected[..same]).matches(" | ").count();
            let field = part.fields.get(bars).filter(|_| expected.contains(&'|'));
            let (marks, field) = ("^".repeat(width.clamp(1, LEAD)), field.map_or("", |it| it));
            lines.push(format!("{:indent$}{marks} {field}", "").trim_end().to_owned());
        }
        lines
    }
}
