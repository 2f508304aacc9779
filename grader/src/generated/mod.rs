//! Generated cases: random programs and families, with the reference's word for what they must print.

pub mod families;
pub mod shrinking;

use std::num::NonZeroUsize;

use anyhow::{Context, Result};
use engine::schedule::in_parallel;
use engine::steps::Runner;
use engine::suite::{Case, Generated, Group, Suite};
use engine::{Error, harmless};
use staff::Generator;

/// `suite` with the cases that its groups ask for. `reference` runs the reference in the student's
/// place. A group none of whose generated cases match `filters` gets none.
pub fn expand(
    suite: &Suite,
    filters: &[String],
    reference: &Runner,
    jobs: NonZeroUsize,
) -> Result<Suite> {
    let mut suite = suite.clone();
    for group in &mut suite.groups {
        group.cases.extend(families::expand(group, filters, reference, jobs)?);
        let Group { generated, cases, .. } = group;
        let Some(request) = generated.as_ref().filter(|g| g.matches(filters)) else { continue };
        let generator = generator_of(request)?;
        let numbered = || (1..=request.count).zip(generator.programs(request.seed));
        let blank: Vec<Case> = source::with_large_stack(|| {
            numbered().map(|(number, text)| request.case(number, text.into_bytes())).collect()
        })?;
        let filled = in_parallel(&blank, jobs, |case| {
            with_expectation(case.clone(), reference)?.map_err(|messages| {
                let cause = "the reference fails on it; does the generator suit the group's steps?";
                Error::InvalidCase(format!("{}: {cause}\n{messages}", case.id))
            })
        });
        cases.extend(filled?);
    }
    Ok(suite)
}

/// The generating groups of `suite` alone, each worth nothing and asking for `count` programs from
/// `seed`.
pub fn exploration(suite: &Suite, count: u32, seed: u32) -> Suite {
    let explore = |group: &Group| {
        let mut request = group.generated.clone()?;
        (request.count, request.seed) = (count, seed);
        let (name, generated) = (group.name.clone(), Some(request));
        Some(Group {
            name,
            points: Default::default(),
            needs: vec![],
            cases: vec![],
            generated,
            families: vec![],
        })
    };
    Suite {
        title: format!("fresh programs from seed {seed}, which do not count"),
        groups: suite.groups.iter().filter_map(explore).collect(),
        ..suite.clone()
    }
}

fn generator_of(request: &Generated) -> Result<&'static Generator> {
    Generator::named(&request.generator).context("a valid suite names an unknown generator")
}

/// `case`, expecting what the reference prints; or the reference's messages if it does not succeed.
fn with_expectation(mut case: Case, reference: &Runner) -> Result<Result<Case, String>, Error> {
    let last = reference.run(&case)?;
    let is_done = last.index + 1 == case.steps.len() && last.finished.end.is_success();
    let stdout = String::from_utf8(last.finished.stdout).ok();
    case.expected.stdout = stdout.filter(|stdout| is_done && !stdout.is_empty());
    Ok(match case.expected.stdout {
        Some(_) => Ok(case),
        None => Err(harmless::excerpt(&last.finished.stderr, 12)),
    })
}
