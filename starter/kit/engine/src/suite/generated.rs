//! The cases that a group asks to have generated. Only the grader can make them.

use toml::Spanned;

use super::faults::{Result, error};
use super::{Case, Context, schema};

/// The most programs that one group may ask for.
pub const MAX_GENERATED: u32 = 10_000;

/// A group's request for random programs.
#[derive(Clone, Debug)]
pub struct Generated {
    /// The name of a staff generator.
    pub generator: String,
    /// How many programs.
    pub count: u32,
    /// Chooses them.
    pub seed: u32,
    /// What each case is like. It has no input, and expects nothing.
    pub(super) template: Case,
}

impl Generated {
    /// The case for the program `number`, from 1. Its expected output is left to fill in.
    pub fn case(&self, number: u32, input: Vec<u8>) -> Case {
        let template = self.template.clone();
        let (id, name) =
            (format!("{} {number}", template.id), format!("{} {number}", template.name));
        Case { id, name, input, generated: true, ..template }
    }

    /// Whether a generated case called `name` is one of its own.
    pub fn has(&self, name: &str) -> bool {
        name.rsplit_once(' ').is_some_and(|(kind, _)| kind == self.template.name)
    }

    /// Whether one of its cases matches `filters`.
    pub fn matches(&self, filters: &[String]) -> bool {
        (1..=self.count).any(|number| self.case(number, Vec::new()).matches(filters))
    }
}

/// Checks a request. `make` turns the keys of a case into one of the group.
pub(super) fn check(
    raw: &schema::Generate,
    context: &Context,
    make: impl FnOnce(&schema::Case) -> Result<Case>,
) -> Result<Generated> {
    let (generator, count) = (raw.generator.get_ref().clone(), *raw.count.get_ref());
    if let Some(known) = context.known.filter(|known| !known.generators.contains(&&*generator)) {
        let help = format!("the generators are: {}", known.generators.join(", "));
        return Err(error(&raw.generator, "unknown generator", help));
    } else if !(1..=MAX_GENERATED).contains(&count) {
        return Err(error(&raw.count, "impossible count", format!("write 1 to {MAX_GENERATED}")));
    }
    let name = Spanned::new(raw.generator.span(), "random program".to_owned());
    Ok(Generated { generator, count, seed: raw.seed, template: make(&schema::Case::blank(name))? })
}
