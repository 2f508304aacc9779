//! How each mistake fails, as `grader audit --record` found it.
//!
//! A case is known by a checksum of all that it does. So a record stays true when cases are renamed
//! or moved, and says nothing of those that are new or changed.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::results::{AssignmentResult, Symptom, Verdict};
use crate::suite::{Case, Suite};

const HEADER: &str = "# Written by `grader audit --record`, format 1.";

/// The checksum of a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct CaseKey(pub u32);

/// What a solution did on each case that it ran to some end: `None` if it passed.
pub type Observed = BTreeMap<CaseKey, Option<Symptom>>;

/// The cases that a mistake fails, each with the digest of its symptom.
pub type Signature = BTreeMap<CaseKey, u32>;

/// The known mistakes of an assignment.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Record {
    /// The cases that the suite had.
    pub cases: BTreeSet<CaseKey>,
    /// By the name of the mistake.
    pub signatures: BTreeMap<String, Signature>,
    /// What completes "Your failures match …" for each. It is the catalogue's, and not in the text.
    pub descriptions: BTreeMap<String, String>,
}

impl CaseKey {
    /// That of `case`.
    pub fn of(case: &Case) -> CaseKey {
        let mut sum = crc32fast::Hasher::new();
        sum.update(&case.input);
        for step in &case.steps {
            sum.update(format!("\0{:?} {step}", step.role).as_bytes());
        }
        let expected = &case.expected;
        sum.update(format!("\0{} {}\0", expected.exit, expected.line.unwrap_or(0)).as_bytes());
        sum.update(expected.stdout.as_deref().unwrap_or_default().as_bytes());
        CaseKey(sum.finalize())
    }
}

/// Work that is not written says nothing of mistakes, so such cases are left out.
pub fn observe(suite: &Suite, result: &AssignmentResult) -> Observed {
    let ran = result.cases().filter(|(_, case)| {
        case.verdict == Verdict::Passed
            || case.symptom.is_some() && case.verdict != Verdict::NotWritten
    });
    let symptoms: BTreeMap<_, _> =
        ran.map(|(g, case)| ((&g.name, &case.name), case.symptom)).collect();
    let cases = suite.groups.iter().flat_map(|g| g.cases.iter().map(move |case| (g, case)));
    cases.filter_map(|(g, c)| Some((CaseKey::of(c), *symptoms.get(&(&g.name, &c.name))?))).collect()
}

/// The failures among what was `observed`.
pub fn signature(observed: &Observed) -> Signature {
    observed.iter().filter_map(|(case, symptom)| Some((*case, symptom.as_ref()?.digest))).collect()
}

impl Record {
    /// What it says of the cases that students have.
    pub fn of_public_cases(mut self, suite: &Suite) -> Record {
        let public = suite.cases().filter(|case| !case.hidden && !case.generated);
        self.cases = &self.cases & &public.map(CaseKey::of).collect();
        self.signatures.retain(|_, signature| {
            signature.retain(|case, _| self.cases.contains(case));
            !signature.is_empty()
        });
        self.descriptions.retain(|name, _| self.signatures.contains_key(name));
        self
    }

    /// The inverse of [`Record::text`], or `None` if that is damaged.
    pub fn parse(text: &str) -> Option<Record> {
        let number = |word: &str| u32::from_str_radix(word, 16).ok();
        let failure = |word: &str| {
            let (case, digest) = word.split_once(':')?;
            Some((CaseKey(number(case)?), number(digest)?))
        };
        let mut lines = text.strip_prefix(HEADER)?.trim().lines().map(str::split_whitespace);
        let cases = lines.next()?.skip(1).map(|word| number(word).map(CaseKey));
        let signatures = lines.map(|mut words| {
            Some((words.next()?.to_owned(), words.map(failure).collect::<Option<_>>()?))
        });
        Some(Record {
            cases: cases.collect::<Option<_>>()?,
            signatures: signatures.collect::<Option<_>>()?,
            descriptions: BTreeMap::new(),
        })
    }

    /// A line with the cases, and a line for each mistake.
    pub fn text(&self) -> String {
        let mut text = format!("{HEADER}\ncases");
        text.extend(self.cases.iter().map(|case| format!(" {:08x}", case.0)));
        for (name, signature) in &self.signatures {
            text += &format!("\n{name}");
            text.extend(
                signature.iter().map(|(case, digest)| format!(" {:08x}:{digest:08x}", case.0)),
            );
        }
        text + "\n"
    }
}
