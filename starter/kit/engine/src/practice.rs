//! Practice programs: small, public and worth nothing. They show a fault, and tell rules apart.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::mistakes::record::Record;
use crate::points::Points;
use crate::suite::{Case, Expected, Group, Part, Suite};

/// Where the pools lie, from the suites' folder.
pub const FOLDER: &str = "practice";

/// What follows a part's name in that of its practice programs' group.
pub const SUFFIX: &str = "-practice";

/// What the reference has said of each case, by its [`key`].
pub type Answers = BTreeMap<String, Answer>;

/// What the reference has said of a case.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// The exit code of a practice program.
    #[serde(skip_serializing_if = "is_zero")]
    pub exit: u8,
    /// Its output, if that is checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stdout: Option<String>,
    /// The rules that it uses.
    pub uses: Vec<String>,
    /// What it prints with `--trace`, if its steps lack that flag.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trace: Option<String>,
    /// For each line of its trace, the rule that leads on from there, or else [`OUTPUT`]. It is
    /// empty where a step is not the work of one rule.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<String>,
}

/// What leads on from a line of a trace where no step does.
pub const OUTPUT: &str = "output";

fn is_zero(code: &u8) -> bool {
    *code == 0
}

/// A case goes by what it runs, so an answer never outlives a change to it.
pub fn key(case: &Case) -> String {
    let mut checksum = crc32fast::Hasher::new();
    case.steps.iter().for_each(|step| checksum.update(step.to_string().as_bytes()));
    checksum.update(&case.input);
    format!("{:08x}{:x}", checksum.finalize(), case.input.len())
}

/// The practice of one assignment.
#[derive(Default)]
pub struct Practice {
    /// Each part, with its programs from the shortest on.
    pub parts: Vec<(Part, Group)>,
    /// What is known of those, and of the assignment's own cases.
    pub answers: Answers,
    /// How the known mistakes fail on the public cases.
    pub mistakes: Record,
}

impl Practice {
    /// The programs of `pool` that have an answer.
    pub fn new(pool: &Suite, answers: Answers) -> Practice {
        let with_programs = |part: &Part| {
            let answered = programs(pool, part).filter_map(|(case, _)| {
                let Answer { exit, stdout, .. } = answers.get(&key(&case))?;
                let expected = Expected { exit: *exit, stdout: stdout.clone(), ..case.expected };
                Some(Case { expected, ..case })
            });
            let mut cases: Vec<Case> = answered.collect();
            cases.sort_by_key(|case| case.input.len());
            let (name, points) = (group_of(part), Points::default());
            let (needs, families) = (Vec::new(), Vec::new());
            (part.clone(), Group { name, points, needs, cases, generated: None, families })
        };
        let parts = pool.parts.iter().map(with_programs).collect();
        Practice { parts, answers, mistakes: Record::default() }
    }

    /// Every program.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.parts.iter().flat_map(|(_, group)| &group.cases)
    }
}

fn group_of(part: &Part) -> String {
    format!("{}{SUFFIX}", part.name)
}

/// The programs that `pool` has for `part`, each with whether the pool says what it must do.
pub fn programs<'p>(pool: &'p Suite, part: &'p Part) -> impl Iterator<Item = (Case, bool)> {
    pool.groups.iter().filter(|group| part.has(&group.name)).flat_map(move |group| {
        let is_stated = |case: &Case| case.expected.stdout.is_some() || case.expected.exit != 0;
        let written = group.cases.iter().map(move |case| (case.clone(), is_stated(case)));
        let members = (group.families.iter())
            .flat_map(|family| family.cases().map(|(case, _)| (case, family.has_expectation)));
        written.chain(members).map(move |(case, is_stated)| {
            let name = match group.name.split_once('-') {
                Some((_, topic)) => format!("{topic}, {}", case.name),
                None => case.name.clone(),
            };
            let id = format!("{}::{}::{name}", pool.name, group_of(part));
            (Case { id, name, generated: false, ..case }, is_stated)
        })
    })
}
