//! Whom an entry in one of the instructor's files is about.

use anyhow::Result;

use super::adjust::{Entries, Entry};
use super::gradebook::Seat;
use super::names::{self, is_part_of, is_same};
use super::students::Student;
use super::work::Handed;
use crate::exit::refusal;

/// Everyone who can be named.
pub struct Directory<'a> {
    pub class: &'a [Handed<'a>],
    pub students: &'a [Student],
    pub seats: &'a [Seat],
}

/// Whom a name stands for, as indices of students.
enum Named {
    One(usize),
    Team(Vec<usize>),
    Several,
    Nobody,
}

impl Directory<'_> {
    /// The value for each student. One that names them comes before one for their team. An entry
    /// that names nobody goes to `unmatched`.
    pub fn assign<T: Clone + PartialEq>(
        &self,
        entries: &Entries<T>,
        unmatched: &mut Vec<String>,
    ) -> Result<Vec<Option<T>>> {
        if let Some(Entry { value: cause, place, .. }) =
            entries.header.as_ref().filter(|row| !self.is_header(row))
        {
            return Err(refusal!("{place}: in the second column, {cause}"));
        }
        let (mut own, mut teams) =
            (vec![None; self.students.len()], vec![None; self.students.len()]);
        for Entry { who, value, place } in &entries.rows {
            let (values, found) = match self.look_up(who) {
                Named::One(at) => (&mut own, vec![at]),
                Named::Team(members) => (&mut teams, members),
                Named::Several => {
                    return Err(refusal!(
                        "{place}: `{who}` could be several students; give a number or an address"
                    ));
                }
                Named::Nobody if self.is_a_file(who) => continue,
                Named::Nobody => {
                    unmatched.push(format!("{place}: nobody is called {who}"));
                    continue;
                }
            };
            if found
                .into_iter()
                .any(|at| values[at].replace(value.clone()).is_some_and(|old| old != *value))
            {
                return Err(refusal!("{place}: {who} has another value above; keep one"));
            }
        }
        Ok(own.into_iter().zip(teams).map(|(own, team)| own.or(team)).collect())
    }

    /// Whether a first row names nobody in particular.
    pub fn is_header(&self, row: &Entry<String>) -> bool {
        [&row.who, &row.value]
            .iter()
            .all(|cell| matches!(self.look_up(cell), Named::Nobody | Named::Several))
    }

    /// The one student called `who`, by preference one in the gradebook.
    pub fn student(&self, who: &str, place: &str) -> Result<usize> {
        let is_listed = |at: &usize| {
            self.students[*at].seat.is_some() && self.is_called(&self.students[*at], who)
        };
        match (
            (0..self.students.len()).filter(is_listed).collect::<Vec<_>>().as_slice(),
            self.look_up(who),
        ) {
            (&[at], _) | (_, Named::One(at)) => Ok(at),
            _ => Err(refusal!(
                "{place}: `{who}` is not just one student; give a number or an address"
            )),
        }
    }

    /// The upload of the student, the team or the file called `who`.
    pub fn upload_of(&self, who: &str, place: &str) -> Result<usize> {
        let upload = match self.look_up(who) {
            Named::One(at) => self.students[at].upload,
            Named::Team(members) => self.students[members[0]].upload,
            Named::Several | Named::Nobody => None,
        };
        upload.ok_or_else(|| refusal!("{place}: `{who}` does not name just one upload"))
    }

    /// A whole name counts before a team's, and that before a part of a name.
    fn look_up(&self, who: &str) -> Named {
        let those = |fits: &dyn Fn(&Student) -> bool| -> Vec<usize> {
            (0..self.students.len()).filter(|&at| fits(&self.students[at])).collect()
        };
        let one_of = |found: Vec<usize>| match found[..] {
            [] => None,
            [only] => Some(Named::One(only)),
            _ => Some(Named::Several),
        };
        let team = || {
            let members = those(&|student| self.is_in_team(student, who));
            let upload = self.students[*members.first()?].upload;
            let is_one = members.iter().all(|&at| self.students[at].upload == upload);
            Some(if is_one { Named::Team(members) } else { Named::Several })
        };
        one_of(those(&|student| self.is_called(student, who)))
            .or_else(team)
            .or_else(|| one_of(those(&|student| is_part_of(who, &student.name))))
            .unwrap_or(Named::Nobody)
    }

    /// By their name, their number, or their first cell or address in the gradebook.
    fn is_called(&self, student: &Student, who: &str) -> bool {
        let cells = student.seat.map_or(&[][..], |seat| &self.seats[seat].cells);
        let mut keys = cells.iter().take(1).chain(cells.iter().filter(|cell| cell.contains('@')));
        student.id.as_deref() == Some(who)
            || is_same(who, &student.name)
            || keys.any(|key| key.trim().eq_ignore_ascii_case(who))
    }

    fn is_in_team(&self, student: &Student, team: &str) -> bool {
        student.upload.map(|at| &self.class[at]).is_some_and(|handed| {
            let file = &handed.candidate().file;
            team == file
                || is_same(team, &handed.upload.name)
                || is_same(team, &names::stem(file).0)
        })
    }

    /// An upload that does not count can have a time too.
    fn is_a_file(&self, name: &str) -> bool {
        self.class
            .iter()
            .flat_map(|handed| &handed.upload.candidates)
            .any(|other| other.file == name)
    }
}
