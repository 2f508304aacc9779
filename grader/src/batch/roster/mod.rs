//! Who is in the class, and whom a text stands for. Identity is an id; a name is only evidence.

mod named;
mod spellings;
mod student;

use std::collections::{BTreeSet, HashMap, HashSet};

use anyhow::Result;
pub use named::Named;
use spellings::Spellings;
pub use spellings::{Fit, Students, in_order};
pub use student::{ByStudent, Student, StudentId};

use super::doubt::{Lines, NONE, Topic};
use super::names;
use super::platform::Gradebook;
use super::settings::FILE;
use crate::exit::refusal;
use crate::pattern::pattern;

/// The words for a group of students.
pub const GROUP: &str = "team group equipo grupo groupe gruppe группа";

pub struct Roster {
    pub students: ByStudent<Student>,
    /// Whom the instructor has said that a text stands for.
    aliases: Lines,
    handles: HashMap<String, StudentId>,
    /// Each with the header that it stands under in the gradebook.
    keys: HashMap<String, Vec<(StudentId, String)>>,
    /// Those of the headers that say more than that a column holds ids.
    headings: HashSet<String>,
    spellings: Spellings,
    /// Several teams may go by one name, such as `work.tar.gz`.
    teams: HashMap<Vec<String>, Vec<Students>>,
}

/// A spreadsheet drops the zeros in front of a number, and a script may add one behind.
fn as_key(text: &str) -> String {
    names::clean(text).to_lowercase().trim_end_matches(".0").trim_start_matches('0').to_owned()
}

impl Roster {
    /// With everyone in `book`.
    pub fn new(book: Option<&Gradebook>, aliases: &Lines) -> Roster {
        let mut roster = Roster {
            students: ByStudent::EMPTY,
            aliases: aliases.clone(),
            handles: HashMap::new(),
            keys: HashMap::new(),
            headings: HashSet::new(),
            spellings: Spellings::default(),
            teams: HashMap::new(),
        };
        for enrolled in book.iter().flat_map(|book| &book.students) {
            let lasting = enrolled.keys.iter().filter(|key| key.is_lasting);
            roster.headings.extend(lasting.map(|key| as_key(&key.heading)).filter(|it| it != "id"));
            roster.add(Student::of(enrolled));
        }
        roster
    }

    pub fn add(&mut self, mut student: Student) -> StudentId {
        while self.handles.contains_key(&student.handle) {
            student.handle = format!("{} ({})", student.name, student.handle);
        }
        let id = self.students.push(student);
        let student = &self.students[id];
        let listed = student.enrolled.iter().flat_map(|enrolled| &enrolled.keys);
        let listed = listed.map(|key| (&key.value, key.heading.as_str()));
        let own = student.id.iter().chain(Some(&student.handle).filter(|it| **it != student.name));
        for (value, heading) in listed.chain(own.map(|value| (value, ""))) {
            if !as_key(value).is_empty() {
                self.keys.entry(as_key(value)).or_default().push((id, as_key(heading)));
            }
        }
        self.handles.insert(student.handle.clone(), id);
        self.spellings.add(id, &student.name);
        id
    }

    pub fn add_team(&mut self, name: &str, members: &Students) {
        let teams = self.teams.entry(names::words(name)).or_default();
        // A team's names are added together, so a repeat follows its like.
        if teams.last() != Some(members) {
            teams.push(members.clone());
        }
    }

    pub fn with_handle(&self, handle: &str) -> Option<StudentId> {
        self.handles.get(handle).copied()
    }

    /// The one student whom a line of `batch.toml` calls `text`.
    pub fn settled(&self, topic: Topic, text: &str) -> Result<StudentId> {
        match (self.with_handle(text), self.search(text, "", false)) {
            (Some(id), _) | (_, Named::Student(id, _)) => Ok(id),
            _ => Err(refusal!(
                "in a `{}` line of {FILE}, `{text}` is not just one student; give their id from \
                 grades.csv, or delete the line",
                topic.key()
            )),
        }
    }

    pub fn look_up(&self, text: &str) -> Named {
        self.look_up_under(text, "", true)
    }

    /// The same for a cell under `heading`. `is_order_sure` is false in a file that has some names
    /// the other way round.
    pub fn look_up_under(&self, text: &str, heading: &str, is_order_sure: bool) -> Named {
        match self.aliases.get(text) {
            Some(NONE) => Named::Outsider,
            Some(alias) => self
                .settled(Topic::Name, alias)
                .map_or(Named::Nobody, |id| Named::Student(id, Fit::Key)),
            None => self.search(text, heading, is_order_sure),
        }
    }

    /// The same for a cell in a column of groups, where 3 is `Team 3`, and not a student's number.
    pub fn look_up_group(&self, text: &str) -> Named {
        let (Ok(number), None) = (text.parse::<u32>(), self.aliases.get(text)) else {
            return self.look_up(text);
        };
        let is_it = |name: &[String]| match name {
            [word, last] => GROUP.split(' ').any(|it| it == word) && last.parse() == Ok(number),
            [only] => only.parse() == Ok(number),
            _ => false,
        };
        let teams = self.teams.iter().filter(|(name, _)| is_it(name)).flat_map(|(_, all)| all);
        let teams: BTreeSet<&Students> = teams.collect();
        let members = teams.iter().copied().flatten().copied().collect();
        match teams.len() {
            0 => Named::Nobody,
            1 => Named::Team(members),
            _ => Named::Several(members),
        }
    }

    fn search(&self, text: &str, heading: &str, is_order_sure: bool) -> Named {
        if let Some(both) =
            pattern!(r"^([^<(]+)[<(]([^<>()\s]*[@\d][^<>()\s]*)[>)]$").captures(text)
            && let Some(by_key) = self.by_key(&both[2], "").filter(|_| both[2].len() > 3)
        {
            return by_key.and(self.search(both[1].trim(), "", is_order_sure));
        }
        let whole = || {
            let (fit, students) =
                self.spellings.whole(text, is_order_sure || text.contains(','))?;
            Named::of(fit, students)
        };
        let by_name = match (whole(), self.team(text)) {
            // `Lee-Kim` is written as a team is, and `Lee Kim` as a person.
            (Some(student), Some(Named::Team(members)))
                if members.len() > 1 && text.contains('-') =>
            {
                let is_own_name = |id: &StudentId| self.students[*id].name == text;
                Some(if student.students().iter().any(is_own_name) {
                    student
                } else {
                    Named::Team(members)
                })
            }
            (student, team) => student.or(team),
        };
        // An identity field may be a town or a department, so a word is a name first.
        let is_word = !text.contains(|c: char| c == '@' || c.is_numeric());
        let (by_key, by_part) =
            (self.by_key(text, heading), || Named::of(Fit::Part, self.spellings.part(text)));
        let found = match by_key {
            Some(Named::Several(_)) if is_word => by_name.or_else(by_part),
            Some(key) if is_word => by_name.or(Some(key)),
            // A number or an address is no part of a name.
            None if !is_word => by_name,
            _ => by_key.or(by_name).or_else(by_part),
        };
        found.unwrap_or(Named::Nobody)
    }

    /// One student's ID number may be another's number on the platform, so a header decides.
    fn by_key(&self, text: &str, heading: &str) -> Option<Named> {
        let (all, heading) = (self.keys.get(&as_key(text))?, as_key(heading));
        let is_specific = self.headings.contains(&heading);
        let found = all.iter().filter(|(_, under)| !is_specific || *under == heading);
        Named::of(Fit::Key, found.map(|(id, _)| *id).collect())
    }

    /// `Hopper-Lovelace` is `Lovelace-Hopper`, but `Lab 2 Team 1` is not `Lab 1 Team 2`.
    fn team(&self, text: &str) -> Option<Named> {
        let turned = text.rsplit('-').flat_map(names::words).collect();
        let turned = self.teams.get::<Vec<_>>(&turned).filter(|_| !text.contains(char::is_numeric));
        let teams = self.teams.get(&names::words(text)).or(turned)?;
        let members: Students = teams.iter().flatten().copied().collect();
        // `Stone-Field` may be a double surname too, and `Stone` a classmate's.
        let namesakes = self.spellings.part(text);
        Some(match members.first() {
            _ if teams.len() > 1 || !namesakes.is_subset(&members) => {
                Named::Several(&members | &namesakes)
            }
            Some(&only) if members.len() == 1 && namesakes == members => {
                Named::Student(only, Fit::Part)
            }
            _ => Named::Team(members),
        })
    }

    /// Those whose name has all the words of `text`.
    pub fn with_words(&self, text: &str) -> Students {
        self.spellings.part(text)
    }

    /// Those whom `text` may be a slip for, or for whose team.
    pub fn resembling(&self, text: &str) -> Students {
        let key = as_key(text);
        let is_like = |other: &String| key.len() > 4 && strsim::osa_distance(&key, other) == 1;
        let by_key = self.keys.iter().filter(|(other, _)| is_like(other)).flat_map(|(_, all)| all);
        let name = text.split('@').next().unwrap_or(text);
        let words = names::ascii_words(name);
        let by_team = self.teams.iter().filter_map(|(name, teams)| match &teams[..] {
            [members] if members.len() > 1 => {
                let is_in = |word: &&String| {
                    name.iter().any(|it| names::is_alike(word, &names::transliterate(it)))
                };
                (2 * words.iter().filter(is_in).count() >= words.len().max(name.len()))
                    .then_some(members)
            }
            _ => None,
        });
        let by_key = by_key.map(|(id, _)| *id);
        by_key.chain(self.spellings.alike(name)).chain(by_team.flatten().copied()).collect()
    }

    /// The names of `students`, for a message.
    pub fn listed(&self, students: &Students) -> String {
        names::listed(&Vec::from_iter(students.iter().map(|id| self.students[*id].described())))
    }
}
