//! Readers that tell which rules an input uses, and which rule fires in a state of a trace.

mod machines;
mod peal;
mod terms;

use std::collections::BTreeSet;

/// Names of rules, as the handouts spell them.
pub type Rules = BTreeSet<String>;

/// The rule that leads on from a line of a trace, given the line after it.
pub type Step = fn(&str, &str) -> Option<String>;

/// A language that a `[[part]]` can name.
pub struct Language {
    /// That name.
    pub name: &'static str,
    /// The rules that an input may use, if it is in this language.
    pub uses: fn(&str) -> Option<Rules>,
    /// For a machine whose trace any correct solution shares.
    pub step: Option<Step>,
}

/// Every language.
pub const LANGUAGES: &[Language] = &[
    Language { name: "nand", uses: machines::nand, step: Some(machines::nand_step) },
    Language { name: "formula", uses: terms::formula, step: None },
    Language { name: "pfx", uses: machines::pfx, step: Some(machines::pfx_step) },
    Language { name: "pfx-text", uses: machines::pfx_text, step: None },
    Language { name: "expr", uses: terms::expr, step: None },
    Language { name: "fd4", uses: terms::fd4, step: None },
    Language { name: "fd4-small", uses: terms::fd4, step: Some(machines::small_step) },
    Language { name: "fd4-frames", uses: terms::fd4, step: Some(machines::frames_step) },
    Language { name: "bvm", uses: machines::bvm, step: Some(machines::bvm_step) },
    Language { name: "equations", uses: terms::equations, step: None },
    Language { name: "lambda", uses: terms::lambda, step: None },
    Language { name: "secd", uses: machines::secd, step: Some(machines::secd_step) },
    Language { name: "peal-subtypes", uses: peal::questions, step: None },
    Language { name: "peal-types", uses: peal::phrase, step: None },
    Language { name: "peal", uses: peal::program, step: None },
];

impl Language {
    /// The language called `name`.
    pub fn named(name: &str) -> Option<&'static Language> {
        LANGUAGES.iter().find(|language| language.name == name)
    }
}

/// The names that `open` gives to `root` and to all below it. It also gives the parts of a node.
fn collect<'t, T>(root: &'t T, open: impl Fn(&'t T) -> (String, Vec<&'t T>)) -> Rules {
    let (mut rules, mut left) = (Rules::new(), vec![root]);
    while let Some(node) = left.pop() {
        let (name, parts) = open(node);
        rules.extend(Some(name).filter(|name| !name.is_empty()));
        left.extend(parts);
    }
    rules
}
