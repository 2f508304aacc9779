//! What the reference says of an assignment's practice programs, and which rules each case uses.

use std::num::NonZeroUsize;

use anyhow::{Context, Result};
use engine::practice::{self, Answer, Answers, OUTPUT, Practice};
use engine::schedule::in_parallel;
use engine::steps::Runner;
use engine::suite::{Case, Part, Role, Suite};
use engine::suspects::traced;
use engine::{Error, harmless};
use staff::Language;

/// A longer input uses too many rules to tell any apart.
const LONGEST_READ: usize = 4 << 10;

/// A longer input is not run again for its trace, and a longer trace is not kept.
const LONGEST_TRACED: usize = 400;
const MOST_STATES: usize = 40;

/// The practice in `pool`. It also knows the rules of those cases of `suite` that are `known`.
/// `reference` runs the reference in the student's place.
pub fn prepare(
    pool: &Suite,
    (suite, known): (&Suite, &dyn Fn(&Case) -> bool),
    reference: &Runner,
    jobs: NonZeroUsize,
) -> Result<Practice> {
    let mut answers = Answers::new();
    for part in &pool.parts {
        let language = language_of(part)?;
        let programs: Vec<(Case, bool)> = practice::programs(pool, part).collect();
        let runs = in_parallel(&programs, jobs, |(case, is_stated)| {
            run(case, *is_stated, language, reference)
        })?;
        let groups = suite.groups.iter().filter(|group| part.has(&group.name));
        let graded = groups.flat_map(|group| &group.cases).filter(|case| known(case));
        let graded: Vec<_> = graded.map(|case| (case, Answer::default())).collect();
        let all = graded.into_iter().chain(programs.iter().map(|(case, _)| case).zip(runs));
        answers.extend(source::with_large_stack(|| {
            let read = |(case, answer)| (practice::key(case), with_rules(case, answer, language));
            all.map(read).collect::<Vec<_>>()
        })?);
    }
    Ok(Practice::new(pool, answers))
}

fn language_of(part: &Part) -> Result<&'static Language> {
    Language::named(&part.language).context("a valid pool names an unknown language")
}

/// What `case` must do, and its trace if it has one.
fn run(
    case: &Case,
    is_stated: bool,
    language: &Language,
    reference: &Runner,
) -> Result<Answer, Error> {
    let (mut exit, mut stdout) = (case.expected.exit, case.expected.stdout.clone());
    if !is_stated {
        let last = reference.run(case)?;
        // A slip in a text would otherwise become a program that any tool passes by rejecting it.
        exit = last.exit_code_of(case).filter(|&code| code != 1).ok_or_else(|| {
            let [input, messages] =
                [&case.input, &last.finished.stderr].map(|text| harmless::excerpt(text, 12));
            let cause =
                "the reference fails on it; one that is meant to be rejected says `exit = 1`";
            Error::InvalidCase(format!("{}: {cause}\n{input}\n{messages}", case.id))
        })?;
        stdout = Some(String::from_utf8_lossy(&last.finished.stdout).into_owned());
    }
    let can_trace = language.step.is_some()
        && case.input.len() <= LONGEST_TRACED
        && case.steps.last().is_some_and(|step| step.role == Role::Student);
    let mut trace = None;
    if can_trace && !(case.is_traced() && stdout.is_some()) {
        let last = reference.run(&traced(case))?;
        trace = Some(String::from_utf8_lossy(&last.finished.stdout).into_owned());
    }
    let trace = trace.filter(|trace| (1..=MOST_STATES).contains(&trace.lines().count()));
    Ok(Answer { exit, stdout, trace, ..Answer::default() })
}

fn with_rules(case: &Case, mut answer: Answer, language: &Language) -> Answer {
    let text = Some(&case.input).filter(|it| it.len() <= LONGEST_READ).map(|it| source::decode(it));
    let Some(mut uses) = text.and_then(|text| (language.uses)(&text)) else { return answer };
    let printed = answer.stdout.as_ref().or(case.expected.stdout.as_ref());
    let trace = answer.trace.as_ref().or(printed.filter(|_| case.is_traced()));
    if let Some((step, trace)) = language.step.zip(trace) {
        let lines = trace.lines().zip(trace.lines().skip(1).chain([""]));
        let rules: Vec<_> = lines.map(|(line, next)| step(line, next)).collect();
        uses.extend(rules.iter().flatten().filter(|rule| !rule.is_empty()).cloned());
        if rules.len() <= MOST_STATES {
            answer.steps = rules.into_iter().map(|rule| rule.unwrap_or(OUTPUT.into())).collect();
        }
    }
    Answer { uses: uses.into_iter().collect(), ..answer }
}

/// `answers` as JSON, with one on each line.
pub fn to_json(answers: &Answers) -> Result<String> {
    let line = |(key, answer)| Ok(format!("\"{key}\":{}", serde_json::to_string(answer)?));
    Ok(format!("{{\n{}\n}}\n", answers.iter().map(line).collect::<Result<Vec<_>>>()?.join(",\n")))
}
