//! Families: every way to fill the holes of a text. Only the grader runs them.

use std::collections::BTreeMap;

use toml::Spanned;

use super::faults::{Result, error};
use super::generated::MAX_GENERATED;
use super::{Case, schema};

/// In a packed member, this is its place in the pack, from 0.
const PLACE: &str = "{#}";

/// The longest member.
const MAX_BYTES: usize = 64 << 10;

/// Small programs that cover some ground by construction.
#[derive(Clone, Debug)]
pub struct Family {
    /// The programs.
    pub members: Vec<String>,
    /// Whether the suite says what they must do. If not, the reference does.
    pub has_expectation: bool,
    pack: schema::Pack,
    /// What each case is like. It has no input.
    template: Case,
}

impl Family {
    /// Its name, which those of its cases start with.
    pub fn name(&self) -> &str {
        &self.template.name
    }

    /// Each of its cases, with the members that are packed in it.
    pub fn cases(&self) -> impl Iterator<Item = (Case, &[String])> {
        self.members.chunks(self.pack.size.get()).zip(1..).map(|(members, number)| {
            let (id, name) = (&self.template.id, &self.template.name);
            let (id, name) = (format!("{id} {number}"), format!("{name} {number}"));
            (
                Case {
                    id,
                    name,
                    input: self.packed(members).into(),
                    generated: true,
                    ..self.template.clone()
                },
                members,
            )
        })
    }

    /// The program that has just `members`.
    pub fn packed(&self, members: &[String]) -> String {
        let schema::Pack { before, between, after, .. } = &self.pack;
        let placed =
            members.iter().enumerate().map(|(at, text)| text.replace(PLACE, &at.to_string()));
        format!("{before}{}{after}", placed.collect::<Vec<_>>().join(between))
    }
}

/// Checks a family. `make` turns the keys of a case into one of its group.
pub(super) fn check(
    raw: &schema::Family,
    make: impl FnOnce(&schema::Case) -> Result<Case>,
) -> Result<Family> {
    let mut filler = Filler { raw, members: Vec::new(), used: Vec::new() };
    filler.fill(raw.source.get_ref(), &mut Vec::new())?;
    if let Some((name, list)) =
        raw.each.iter().find(|(name, _)| !filler.used.contains(&name.as_str()))
    {
        return Err(error(
            list,
            format!("nothing has the hole `{{{name}}}`"),
            "write it in `source`, or remove the list",
        ));
    }
    Ok(Family {
        members: filler.members,
        has_expectation: raw.stdout.is_some() || raw.exit.is_some(),
        pack: raw.pack.clone().unwrap_or_default(),
        template: make(&raw.case())?,
    })
}

struct Filler<'r> {
    raw: &'r schema::Family,
    members: Vec<String>,
    /// The names of the lists that some hole has taken from.
    used: Vec<&'r str>,
}

type Lists = BTreeMap<String, Spanned<Vec<String>>>;

impl Filler<'_> {
    /// Adds each way to fill `text`. `filled` are the holes that led to it.
    fn fill(&mut self, text: &str, filled: &mut Vec<String>) -> Result<()> {
        let source = &self.raw.source;
        if text.len() > MAX_BYTES || self.members.len() >= MAX_GENERATED as usize {
            let help =
                format!("a family has at most {MAX_GENERATED} members, each of at most 64 KiB");
            return Err(error(source, "this family is too large", help));
        }
        let Some((hole, name, list)) = first_hole(text, &self.raw.each) else {
            self.members.push(text.to_owned());
            return Ok(());
        };
        if filled.contains(&hole) {
            let help = format!("`{hole}` is filled once, so write `{{{name}2}}` for a second one");
            return Err(error(list, format!("`{hole}` comes up again after it is filled"), help));
        } else if list.get_ref().is_empty() {
            return Err(error(list, "this list is empty", "give it a text"));
        } else if !self.used.contains(&name) {
            self.used.push(name);
        }
        filled.push(hole.clone());
        list.get_ref()
            .iter()
            .try_for_each(|value| self.fill(&text.replace(&hole, value), filled))?;
        filled.pop();
        Ok(())
    }
}

/// `{n}`, `{n2}` and `{n3}` take from the list `n`, each on its own. Other braces are just text.
fn first_hole<'l>(
    text: &str,
    lists: &'l Lists,
) -> Option<(String, &'l str, &'l Spanned<Vec<String>>)> {
    text.split('{').skip(1).find_map(|rest| {
        let (hole, _) = rest.split_once('}')?;
        let name = hole.trim_end_matches(|c: char| c.is_ascii_digit());
        let (name, list) = lists.get_key_value(hole).or(lists.get_key_value(name))?;
        Some((format!("{{{hole}}}"), name.as_str(), list))
    })
}
