//! Naming the mistake behind a submission's failures. A wrong name sends a student the wrong way,
//! so in doubt there is none.

use std::collections::BTreeSet;

use super::record::{CaseKey, Observed, Record, Signature};
use crate::results::Diagnosis;

/// With more mistakes than this, almost any failures can be made to fit.
const MOST_MISTAKES: usize = 2;

/// So many wrong answers, each exactly that of a mistake, name it whatever else fails.
const TELLING_ANSWERS: usize = 3;

type Cases = BTreeSet<CaseKey>;

/// A mistake that the submission may have made: it passes no case that the mistake fails.
struct Suspect<'r> {
    name: &'r str,
    /// The cases that both fail.
    failed: Cases,
    /// Those of them that both fail in the same way.
    alike: Cases,
}

/// What to tell a student who did as `observed`.
pub fn diagnose(record: &Record, observed: &Observed) -> Vec<Diagnosis> {
    let describe = |name: &str| {
        let text = format!("Your failures match {}", record.descriptions.get(name)?);
        Some(Diagnosis { mistake: name.to_owned(), text })
    };
    culprits(record, observed).into_iter().filter_map(describe).collect()
}

/// The names of the recorded mistakes that account for what was `observed`.
///
/// The suspect with the most failures alike is taken first, and then the best for those that are
/// left. One is named if no other fits as well, and either those taken account for every failure,
/// or it has enough wrong answers of its own.
pub fn culprits<'r>(record: &'r Record, observed: &Observed) -> Vec<&'r str> {
    let suspects: Vec<Suspect> = record
        .signatures
        .iter()
        .filter_map(|(name, failures)| suspect(name, failures, observed))
        .collect();
    let failures =
        observed.iter().filter(|(case, how)| how.is_some() && record.cases.contains(case));
    let mut unexplained: Cases = failures.map(|(case, _)| *case).collect();
    let (mut taken, mut covered, mut alike) = (Vec::new(), Cases::new(), Cases::new());
    for _ in 0..MOST_MISTAKES {
        let evidence = |suspect: &Suspect| &suspect.alike & &unexplained;
        let Some(best) = suspects.iter().max_by_key(|suspect| evidence(suspect).len()) else {
            break;
        };
        let own = evidence(best);
        if own.is_empty() {
            break;
        }
        if suspects
            .iter()
            .filter(|suspect| evidence(suspect).len() == own.len())
            .all(|other| other.name == best.name || evidence(other).is_disjoint(&own))
        {
            let is_telling = |case: &&CaseKey| observed[case].is_some_and(|how| how.is_telling);
            taken.push((best.name, own.iter().filter(is_telling).count()));
        }
        // Where two mistakes meet, a case can fail in a third way.
        alike.extend(&best.alike | &(&covered & &best.failed));
        covered.extend(&best.failed);
        unexplained = &unexplained - &best.failed;
    }
    let is_whole = unexplained.is_empty() && 4 * alike.len() >= 3 * covered.len();
    taken.retain(|&(_, answers)| is_whole || answers >= TELLING_ANSWERS);
    taken.into_iter().map(|(name, _)| name).collect()
}

fn suspect<'r>(name: &'r str, signature: &Signature, observed: &Observed) -> Option<Suspect<'r>> {
    let mut suspect = Suspect { name, failed: Cases::new(), alike: Cases::new() };
    for (case, digest) in signature {
        let Some(how) = observed.get(case) else { continue };
        suspect.failed.insert(*case);
        suspect.alike.extend((how.as_ref()?.digest == *digest).then_some(case));
    }
    Some(suspect)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::results::Symptom;

    /// One letter a case: `.` passes, a capital is a wrong answer, a small letter an error, and `?`
    /// did not run.
    fn observed(cases: &str) -> Observed {
        let ran = (0..).map(CaseKey).zip(cases.chars()).filter(|(_, c)| *c != '?');
        let symptom = |c: char| Symptom { digest: c.into(), is_telling: c.is_uppercase(), step: 0 };
        ran.map(|(case, c)| (case, (c != '.').then(|| symptom(c)))).collect()
    }

    #[test]
    fn a_mistake_is_named_only_on_good_evidence() {
        let known = [
            ("answers", "ABC......."),
            ("errors", "...ee....."),
            ("more-errors", "...eee...."),
            ("twin-1", "......T..."),
            ("twin-2", "......T..."),
        ];
        let signature = |cases| crate::mistakes::record::signature(&observed(cases));
        let signatures = known.map(|(name, cases)| (name.to_owned(), signature(cases))).into();
        let record =
            Record { cases: (0..10).map(CaseKey).collect(), signatures, ..Record::default() };
        for (cases, expected, why) in [
            ("..........", &[][..], "nothing fails"),
            ("ABC.......", &["answers"], "an exact match"),
            ("...ee.....", &["errors"], "it passes a case that the larger mistake fails"),
            ("...eee....", &["more-errors"], "the smaller mistake explains nothing more"),
            ("ABCee.....", &["answers", "errors"], "two at once"),
            ("AB?.......", &["answers"], "a case that did not run is no evidence against"),
            ("ABC.......x", &["answers"], "nor is one that is newer than the record"),
            ("ABC.....xx", &["answers"], "three telling answers are enough"),
            ("...ee...xx", &[], "errors are not, where more fails"),
            ("eeeeeeeeee", &[], "everything fails"),
            ("AB........", &[], "it passes a case that the mistake fails"),
            ("AYZ.......", &[], "the same cases fail in other ways"),
            ("......T...", &[], "two mistakes fit as well"),
        ] {
            assert_eq!(culprits(&record, &observed(cases)), expected, "{why}");
        }
    }
}
