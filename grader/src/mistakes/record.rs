//! How each mistake fails, as `grader audit --record` found it.
//!
//! A case is known by a checksum of all that it does. So a record stays true when cases are renamed
//! or moved, and says nothing of those that are new or changed.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use engine::results::{AssignmentResult, Symptom, Verdict};
use engine::suite::{Case, Suite};

use crate::course::Course;
use crate::exit::refusal;

const HEADER: &str = "# Written by `grader audit --record`, format 1.";

/// The checksum of a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CaseKey(pub u32);

/// What a solution did on each case that it ran to some end: `None` if it passed.
pub type Observed = BTreeMap<CaseKey, Option<Symptom>>;

/// The cases that a mistake fails, each with the digest of its symptom.
pub type Signature = BTreeMap<CaseKey, u32>;

/// `mistakes/NAME.symptoms`
#[derive(Clone, Default)]
pub struct Record {
    /// The cases that the suite had.
    pub cases: BTreeSet<CaseKey>,
    /// By the name of the mistake.
    pub signatures: BTreeMap<String, Signature>,
}

impl CaseKey {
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
    /// Its path in a course.
    pub fn path(assignment: &str) -> String {
        format!("mistakes/{assignment}.symptoms")
    }

    /// The record of an assignment, which is empty if the course has none.
    pub fn of(course: &Course, assignment: &str) -> Result<Record> {
        let path = Record::path(assignment);
        let Ok(text) = course.text(&path) else { return Ok(Record::default()) };
        let advice = "remove it, and run `grader audit --record`";
        Record::parse(&text).ok_or_else(|| refusal!("{path} is damaged; {advice}"))
    }

    fn parse(text: &str) -> Option<Record> {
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
