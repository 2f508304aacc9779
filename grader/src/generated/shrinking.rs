//! Shrinking a generated program that fails. This adds feedback, and changes no verdict.

use std::time::{Duration, Instant};

use anyhow::Result;
use engine::process::Limit;
use engine::results::{AssignmentResult, Feedback, GroupResult, Shrunk, Verdict};
use engine::schedule::Plan;
use engine::steps::{Runner, Try};
use engine::suite::{Case, Group, Limits};
use staff::shrink::{Trial, shrink};
use submission::starter::OWN_CASES;

use super::families::Unpacker;
use super::{generator_of, with_expectation};

/// The most programs that are tried for one group.
const TRIALS: usize = 400;

/// The most time for that.
const TIME: Duration = Duration::from_secs(15);

/// Generated programs are over in milliseconds, so this is enough to tell a runaway.
const RUNAWAY_CPU: Duration = Duration::from_millis(300);

/// The longest expected output that is written out in a case to paste.
const PASTED_LINES: usize = 30;

/// The runners with which a program is tried.
pub struct Shrinker<'a> {
    pub plan: &'a Plan<'a>,
    pub student: &'a Runner<'a>,
    pub reference: &'a Runner<'a>,
    /// When it must stop.
    pub deadline: Option<Instant>,
}

impl Shrinker<'_> {
    /// In each group, gives one failing generated case its feedback: the shortest that is quick to
    /// try again.
    pub fn explain(&self, result: &mut AssignmentResult) -> Result<()> {
        for group in &self.plan.suite.groups {
            let results = result.groups.iter_mut().filter(|result| result.name == group.name);
            // In such a group even the smallest program does not end.
            let is_endless =
                |group: &GroupResult| group.cases.iter().any(|c| c.cut_short.is_some());
            let results = results.filter(|group| !is_endless(group));
            let Some(results) = results.last() else { continue };
            let Shrinker { plan, student, reference, deadline } = *self;
            Unpacker { plan, student, reference, deadline }.explain(group, results);
            let failures = results.cases.iter_mut().filter(|result| {
                group.generated.as_ref().is_some_and(|request| request.has(&result.name))
                    && result.generated
                    && result.symptom.is_some()
                    && result.verdict != Verdict::NotWritten
            });
            let with_cases = failures.filter_map(|result| {
                Some((group.cases.iter().find(|c| c.generated && c.name == result.name)?, result))
            });
            if let Some((case, result)) = with_cases
                .min_by_key(|(case, result)| (result.verdict == Verdict::Timeout, case.input.len()))
            {
                let feedback =
                    source::with_large_stack(|| self.feedback(group, case, result.verdict));
                result.feedback = feedback??.or(result.feedback.take());
            }
        }
        Ok(())
    }

    /// `None` if the fault does not show a second time.
    fn feedback(&self, group: &Group, case: &Case, verdict: Verdict) -> Result<Option<Feedback>> {
        let Some(request) = &group.generated else { return Ok(None) };
        let generator = generator_of(request)?;
        let original = String::from_utf8_lossy(&case.input);
        let cpu = if verdict == Verdict::Timeout { RUNAWAY_CPU } else { case.limits.cpu };
        let (start, mut trials) = (Instant::now(), 0..TRIALS);
        let small = shrink(generator, &original, |text| {
            if trials.next().is_none() || start.elapsed() > TIME || self.is_due() {
                return Trial::GiveUp;
            }
            match self.try_out(case, text, Limits { cpu, ..case.limits }) {
                Ok(Some((_, found, _))) if found == verdict || is_informative(found) => {
                    Trial::Fails
                }
                Ok(_) => Trial::Passes,
                // The grade is already known, and is not to be lost for want of an example.
                Err(_) => Trial::GiveUp,
            }
        });
        for text in [&*small, &original] {
            if let Ok(Some((case, _, feedback))) = self.try_out(case, text, case.limits) {
                let [from_nodes, nodes] =
                    [&*original, text].map(generator.size).map(|n| n.unwrap_or(0));
                let shrunk = Some(Shrunk { from_nodes, nodes, case: as_toml(group, &case) });
                let suite = &self.plan.suite.name;
                let command = Case { id: format!("{suite}::my-{}::shrunk", group.name), ..case }
                    .cargo_test_command();
                let repeat = format!("add this to {OWN_CASES}/{suite}.toml, and run `{command}`");
                return Ok(Some(Feedback { shrunk, repeat, ..feedback }));
            }
        }
        Ok(engine::interrupt::check().map(|()| None)?)
    }

    /// A case like `like` whose input is `text`, with its verdict and feedback, if it fails.
    fn try_out(
        &self,
        like: &Case,
        text: &str,
        limits: Limits,
    ) -> Result<Option<(Case, Verdict, Feedback)>, engine::Error> {
        if self.is_due() {
            return Ok(None);
        }
        let blank = Case { input: text.into(), generated: false, limits, ..like.clone() };
        let Ok(case) = with_expectation(blank, self.reference)? else { return Ok(None) };
        let last = self.student.attempt(&case, Try { until: self.deadline, ..Try::default() })?;
        if last.limit() == Some(Limit::Deadline) || last.finished.was_held_up {
            return Ok(None);
        }
        let result = self.plan.result_of(&case, &last, self.student);
        Ok(result.feedback.map(|feedback| (case, result.verdict, feedback)))
    }

    fn is_due(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

/// Whether a failure of this kind is as good an example as any other.
fn is_informative(verdict: Verdict) -> bool {
    !matches!(verdict, Verdict::Timeout | Verdict::NotWritten)
}

fn as_toml(group: &Group, case: &Case) -> String {
    let stdout = case.expected.stdout.as_deref().unwrap_or_default();
    // JSON's strings are TOML's too, and keep a short text on one line.
    let quoted = |text: &str| match text.trim_end().lines().count() {
        0..=3 if text.ends_with('\n') => serde_json::Value::from(text).to_string(),
        _ => toml_edit::Value::from(text).to_string(),
    };
    let expectation = match stdout.lines().count() {
        0..=PASTED_LINES => format!("stdout = {}", quoted(stdout)),
        _ => "# Its output is long: `grader bless` fills it in.".to_owned(),
    };
    format!(
        "[[case]]\ngroup = {}\nname = {}\nsource = {}\n{expectation}\n",
        quoted(&group.name),
        quoted(&format!("shrunk from {}", case.name)),
        quoted(String::from_utf8_lossy(&case.input).trim_end())
    )
}
