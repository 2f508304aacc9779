//! How well diagnosis and shrinking work.

use std::io::{self, Write};

use anyhow::Result;
use engine::mistakes::diagnosis::culprits;
use engine::mistakes::record::{Record, observe};
use engine::suite::Suite;

use super::trials::{Bench, Solution, Trial};
use crate::pipeline::{Assignment, Grader};

/// What reports would say of one solution.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Said {
    /// Each of its mistakes, and no other.
    All,
    /// Some of them, and no other.
    Some,
    Nothing,
    /// A mistake that it does not have.
    Wrong,
}

#[derive(Default)]
pub struct Measures {
    singles: Vec<Said>,
    /// Of each mistake, if the record lacked it.
    unknown: Vec<Said>,
    pairs: Vec<Said>,
    /// For each mistake that generated cases catch, the size of its first shrunk program.
    nodes: Vec<usize>,
}

impl Measures {
    pub fn of(suite: &Suite, record: &Record, trials: &[Trial]) -> Measures {
        let mut measures = Measures::default();
        for trial in trials {
            let mut without = record.clone();
            without.signatures.remove(&trial.solution.name());
            measures.singles.extend(said(suite, record, trial));
            measures.unknown.extend(said(suite, &without, trial));
            let mut cases = trial.outcome.iter().flat_map(|result| result.cases());
            let shrunk = cases.find_map(|(_, case)| case.feedback.as_ref()?.shrunk.as_ref());
            measures.nodes.extend(shrunk.map(|shrunk| shrunk.nodes));
        }
        measures
    }

    /// Grades each mistake together with another: the first whose edits fit with its own, from a
    /// third of the way round the catalogue.
    pub fn add_pairs(
        &mut self,
        bench: &Bench,
        assignment: &Assignment,
        record: &Record,
    ) -> Result<()> {
        let (all, Grader { course, .. }) = (&assignment.catalogue.mistakes, bench.grader);
        let applies = |pair: &Solution| {
            let mut crates = course.reference();
            pair.edits().iter().all(|edit| edit.apply(&mut crates).is_ok())
        };
        let partner = |at: usize| {
            let others = (all.len() / 3 + 1..all.len()).map(|step| &all[(at + step) % all.len()]);
            others.map(|other| Solution::Mistaken(vec![&all[at], other])).find(applies)
        };
        let pairs: Vec<Solution> = (0..all.len()).filter_map(partner).collect();
        let trials = bench.try_all(assignment, &pairs, false)?;
        self.pairs.extend(trials.iter().filter_map(|trial| said(&assignment.suite, record, trial)));
        Ok(())
    }

    pub fn merge(&mut self, other: Measures) {
        self.singles.extend(other.singles);
        self.unknown.extend(other.unknown);
        self.pairs.extend(other.pairs);
        self.nodes.extend(other.nodes);
    }

    pub fn write(&mut self, out: &mut dyn Write, in_full: bool) -> io::Result<()> {
        let rows = [
            ("one mistake", &self.singles),
            ("two at once", &self.pairs),
            ("an unknown one", &self.unknown),
        ];
        for (what, all) in &rows[..if in_full { rows.len() } else { 1 }] {
            let [right, partly, silent, wrong] =
                [Said::All, Said::Some, Said::Nothing, Said::Wrong]
                    .map(|kind| all.iter().filter(|&&said| said == kind).count());
            let counts = format!("{right} right, {partly} partly, {silent} silent, {wrong} wrong");
            writeln!(out, "  diagnosis of {what}: {counts}")?;
        }
        self.nodes.sort_unstable();
        if let (Some(median), Some(most)) =
            (self.nodes.get(self.nodes.len() / 2), self.nodes.last())
        {
            let count = self.nodes.len();
            writeln!(
                out,
                "  syntax nodes of {count} shrunk programs: median {median}, most {most}"
            )?;
        }
        writeln!(out)
    }
}

fn said(suite: &Suite, record: &Record, trial: &Trial) -> Option<Said> {
    let (Solution::Mistaken(made), Ok(result)) = (&trial.solution, &trial.outcome) else {
        return None;
    };
    let named = culprits(record, &observe(suite, result));
    Some(match named.len() {
        _ if named.iter().any(|name| made.iter().all(|mistake| mistake.name != *name)) => {
            Said::Wrong
        }
        0 => Said::Nothing,
        count if count < made.len() => Said::Some,
        _ => Said::All,
    })
}
