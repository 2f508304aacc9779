//! What the audit says of one solution.

use std::io::{self, Write};

use engine::mistakes::diagnosis::culprits;
use engine::mistakes::record::{Record, observe};
use engine::report::{DIM, GREEN, RED};
use engine::results::{AssignmentResult, CaseResult, Verdict};
use engine::suite::Suite;

use super::trials::{Solution, Trial};

/// How many of the cases that catch a solution are listed.
const LISTED: usize = 3;

/// Writes a line on `trial`, and the cases that it fails. Tells whether all is as it should be.
pub fn write(
    out: &mut dyn Write,
    suite: &Suite,
    record: &Record,
    Trial { solution, outcome }: &Trial,
    verbose: bool,
) -> io::Result<bool> {
    let name = solution.name();
    let verdict = outcome.as_ref().map_err(String::clone).and_then(|result| match solution {
        Solution::Mistaken(_) => of_mistake(&name, suite, record, result),
        Solution::Correct(_) if result.groups.iter().all(|group| group.is_complete()) => {
            Ok("a correct variant".to_owned())
        }
        Solution::Correct(_) => Err("it is correct, but fails these cases".to_owned()),
    });
    let score = outcome.as_ref().map_or(String::new(), |result| result.score().to_string());
    match &verdict {
        Ok(note) => writeln!(out, "  {GREEN}ok{GREEN:#}     {name:34} {score:>5}  {note}")?,
        Err(fault) => writeln!(out, "  {RED}FAILED{RED:#} {name:34} {score:>5}  {fault}")?,
    }
    let mut caught: Vec<_> = outcome.iter().flat_map(AssignmentResult::cases).collect();
    caught.retain(|(_, case)| case.symptom.is_some());
    caught.sort_by_key(|(_, case)| (case.generated, case.hidden));
    for (group, case) in caught.iter().take(if verbose { usize::MAX } else { LISTED }) {
        let hidden = if case.hidden { " (hidden)" } else { "" };
        writeln!(out, "{DIM}           {}::{}{hidden}{DIM:#}", group.name, case.name)?;
    }
    Ok(verdict.is_ok())
}

fn of_mistake(
    name: &str,
    suite: &Suite,
    record: &Record,
    result: &AssignmentResult,
) -> Result<String, String> {
    let count = |is_kind: fn(&CaseResult) -> bool| {
        let failed =
            |case: &CaseResult| !matches!(case.verdict, Verdict::Passed | Verdict::Skipped);
        result.cases().filter(|(_, case)| failed(case) && is_kind(case)).count()
    };
    let public = count(|case| !case.hidden && !case.generated);
    let (hidden, generated) = (count(|case| case.hidden), count(|case| case.generated));
    let diagnosis = match culprits(record, &observe(suite, result)).as_slice() {
        _ if result.score() == result.max_score() => {
            return Err("it keeps full marks; add a case that catches it".to_owned());
        }
        _ if public == 0 => return Err("no public case catches it; add one".to_owned()),
        _ if !record.signatures.contains_key(name) => {
            return Err("it is not on record; run `grader audit --record`".to_owned());
        }
        [] => "not diagnosed",
        [only] if *only == name => "diagnosed",
        others => {
            let others = others.join(" and ");
            return Err(format!("it is taken for {others}; run `grader audit --record`"));
        }
    };
    Ok(format!("{public} public, {hidden} hidden, {generated} generated; {diagnosis}"))
}
