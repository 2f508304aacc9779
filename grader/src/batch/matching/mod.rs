//! Matching uploads to students.
//!
//! [`uploads`] sorts the download, and [`survey`] reads each upload. That is all that a shard needs.
//! [`claims`] collects what says whose each is, and [`shares`] weighs that.

mod claims;
mod inputs;
mod mentions;
mod shares;
pub mod survey;
mod teams;
pub mod uploads;

use std::collections::HashMap;

use anyhow::Result;
pub use claims::{Claim, Tie};
pub use inputs::Inputs;
pub use shares::Share;
pub use survey::{Part, Surveyor, Work};

use super::doubt::{NONE, Topic};
use super::lists::List;
use super::names;
use super::platform::Source;
use super::roster::{ByStudent, Roster, StudentId, Students};
use super::settings::Settings;
use crate::exit::refusal;

/// Who is in the class, and what each handed in.
pub struct Class<'a> {
    pub roster: Roster,
    pub works: &'a [Work<'a>],
    pub shares: ByStudent<Share<'a>>,
    /// What fits nobody, on either side.
    pub unmatched: Vec<String>,
    /// How `--teams` was read.
    pub reading: Option<String>,
    /// Those who have each piece of work, by its key.
    teams: HashMap<&'a str, Students>,
}

impl<'a> Class<'a> {
    pub fn of(works: &'a [Work<'a>], source: &Source, settings: &Settings) -> Result<Class<'a>> {
        let mut roster = Roster::new(source.book(), &settings.settled.name);
        let stems: Vec<&str> = works.iter().map(|work| &*work.chosen.stem).collect();
        let suites = works.iter().flat_map(Work::graded_parts).map(|part| part.suite);
        let noise = mentions::Noise::of(&stems, suites.flat_map(|it| [&*it.name, &*it.crate_name]));
        let claims = claims::Claims::of(works, source, &mut roster, &noise);
        if let Some(book) = source.book()
            && works.iter().all(|work| work.upload.is_from_platform)
            && claims.sure.keys().all(|id| roster.students[*id].enrolled.is_none())
            && claims.unsure.is_empty()
        {
            return Err(refusal!(
                "no upload is from anyone in {}. Export both from the same assignment; Canvas's \
                 anonymous download fits no gradebook until its grades are posted",
                book.table.name
            ));
        }
        for (_, student) in settings.settled.name.iter().filter(|(_, it)| *it != NONE) {
            roster.settled(Topic::Name, student)?;
        }
        let (shares, List { unmatched, reading, .. }) =
            shares::weigh(works, claims, &roster, settings)?;
        let mut teams: HashMap<&str, Students> = HashMap::new();
        for id in roster.students.ids() {
            if let Some(claim) = shares[id].claim {
                teams.entry(claim.work.key()).or_default().insert(id);
            }
        }
        let mut class = Class { roster, works, shares, unmatched, reading, teams };
        class.name_teams();
        class.list_unmatched(source.book().is_some());
        Ok(class)
    }

    /// Those who have `work`.
    pub fn team(&self, work: &Work) -> impl Iterator<Item = StudentId> + Clone {
        self.teams.get(work.key()).into_iter().flatten().copied()
    }

    /// Lets the instructor's files name a team, a group or a file.
    fn name_teams(&mut self) {
        let mut groups: HashMap<String, Students> = HashMap::new();
        for id in self.roster.students.ids() {
            if let Some(group) =
                self.roster.students[id].enrolled.as_ref().and_then(|it| it.group.clone())
            {
                groups.entry(group).or_default().insert(id);
            }
        }
        groups.iter().for_each(|(name, members)| self.roster.add_team(name, members));
        for work in self.works {
            let Some(members) = self.teams.get(work.key()) else { continue };
            let files = work.upload.candidates.iter().flat_map(|it| [&it.shown, &it.file]);
            let is_group = members.iter().any(|id| {
                self.roster.students[*id].enrolled.as_ref().is_some_and(|it| it.group.is_some())
            });
            let owner = Some(&work.upload.label.owner).filter(|_| !is_group && members.len() > 1);
            let names = files.chain([&work.chosen.stem]).chain(owner);
            names.filter(|it| !it.is_empty()).for_each(|it| self.roster.add_team(it, members));
        }
    }

    fn list_unmatched(&mut self, has_gradebook: bool) {
        let mut by_word: HashMap<String, Vec<&str>> = HashMap::new();
        for work in self.works {
            for word in names::ascii_words(&work.chosen.stem).into_iter().filter(|it| it.len() > 1)
            {
                by_word.entry(word).or_default().push(&work.chosen.file);
            }
        }
        for id in self.roster.students.ids().filter(|_| has_gradebook) {
            let (student, share) = (&self.roster.students[id], &mut self.shares[id]);
            let name = &student.name;
            match (share.claim, &student.enrolled) {
                (None, Some(_)) if share.doubts.is_empty() && share.notes.is_empty() => {
                    let words = names::ascii_words(name);
                    let files = words.iter().filter_map(|word| by_word.get(word)).flatten().take(3);
                    share
                        .notes
                        .extend(files.map(|file| format!("may be named by {file}; see --teams")));
                    self.unmatched
                        .push(format!("{name} is in the gradebook, and has no submission"));
                }
                (Some(Claim { work, .. }), None) => self.unmatched.push(format!(
                    "{name} ({}) has no row of their own in the gradebook",
                    work.chosen.shown
                )),
                _ => {}
            }
        }
        let is_held = |work: &Work| {
            let mut doubts = self.roster.students.ids().flat_map(|id| &self.shares[id].doubts);
            doubts.any(|it| it.why.contains(&work.chosen.shown))
        };
        let unclaimed =
            self.works.iter().filter(|it| !self.teams.contains_key(it.key()) && !is_held(it));
        let lines: Vec<String> =
            unclaimed.map(|it| format!("{} counts for nobody", it.chosen.shown)).collect();
        self.unmatched.extend(lines);
    }
}
