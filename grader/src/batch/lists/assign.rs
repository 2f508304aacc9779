//! Giving each line of a file to its students, and each doubt to those whom it may be about.

use std::collections::HashMap;

use super::headings::Meaning;
use super::layout::{Column, Layout, Line};
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::names;
use crate::batch::roster::{ByStudent, Fit, Named, Roster, StudentId, Students};
use crate::batch::settings::FILE;

/// What a file says of each student.
pub struct List<T> {
    pub said: ByStudent<Said<T>>,
    /// The lines that went to nobody.
    pub unmatched: Vec<String>,
    /// How the file was read, for the instructor to check.
    pub reading: Option<String>,
}

pub struct Said<T> {
    pub value: Option<T>,
    /// Why their line has no value, or which lines may be theirs.
    pub doubts: Vec<Doubt>,
    /// Lines that are like nobody's name, and so may be anybody's.
    pub strays: Vec<Doubt>,
    /// How a line that is not in their full name was taken, or that one was not.
    pub note: Option<String>,
}

/// What a line comes to. It may say nothing.
pub type Value<T> = Result<Option<T>, Doubt>;

impl<T: Clone + PartialEq> List<T> {
    pub fn empty(roster: &Roster) -> List<T> {
        let nothing = |_, _: &_| Said { value: None, doubts: vec![], strays: vec![], note: None };
        List { said: roster.students.map(nothing), unmatched: Vec::new(), reading: None }
    }

    /// `read` takes each line's value from the columns `used`. A student's own line counts before
    /// their team's.
    pub fn of(
        layout: &Layout,
        roster: &Roster,
        used: &[&Column],
        read: impl Fn(&Line) -> Value<T>,
    ) -> List<T> {
        let lines = layout.lines.iter().filter_map(|line| {
            let value = read(line).transpose()?;
            Some((line, line.doubt.clone().map_or(value, Err)))
        });
        let lines: Vec<(&Line, Result<T, Doubt>)> = lines.collect();
        let mut counts: HashMap<&str, usize> = HashMap::new();
        let mut in_full = Students::new();
        for (line, _) in &lines {
            *counts.entry(&line.who).or_default() += 1;
            if let Named::Student(id, Fit::Key | Fit::Written | Fit::Reversed | Fit::Respelt) =
                line.named
            {
                in_full.insert(id);
            }
        }
        let reading = Some(reading(layout, used, lines.len()));
        let mut list = List { reading, ..List::empty(roster) };
        let mut own = roster.students.map(|_, _| Vec::new());
        let mut shared = roster.students.map(|_, _| Vec::new());
        let mut rivals = Vec::new();
        for entry @ (line, _) in &lines {
            let place = layout.table.place(line.row);
            match &line.named {
                Named::Outsider => {}
                // Who has a line in full is not likely to be this one too.
                Named::Student(id, fit) if *fit != Fit::Part || !in_full.contains(id) => {
                    own[*id].push(entry);
                    if *fit == Fit::Part && roster.students[*id].enrolled.is_some() {
                        list.said[*id].note = Some(format!("taken for `{}` in {place}", line.who));
                    }
                }
                Named::Team(members) => members.iter().for_each(|id| shared[*id].push(entry)),
                _ => {
                    let close = list.doubt(line, layout, roster, counts[&*line.who] == 1);
                    rivals.extend(close.into_iter().map(|id| (id, &entry.1)));
                }
            }
        }
        for id in roster.students.ids() {
            let lines = if own[id].is_empty() { &shared[id] } else { &own[id] };
            let said = &mut list.said[id];
            said.doubts.extend(lines.iter().filter_map(|(_, value)| value.clone().err()));
            let Some(((first, Ok(value)), others)) = lines.split_first() else { continue };
            match others.iter().find(|(_, other)| other.as_ref() != Ok(value)) {
                None => said.value = Some(value.clone()),
                Some((_, Err(_))) => {}
                Some((other, _)) => {
                    let (place, line) = (layout.table.place(first.row), other.row.line);
                    said.doubts
                        .push(Doubt::new(format!("{place} and line {line} disagree; keep one")));
                }
            }
        }
        // A misspelt line may be a correction of the one that is spelt right.
        for (id, rival) in rivals {
            list.said[id].value.take_if(|value| rival.as_ref() != Ok(value));
        }
        list
    }

    /// Gives those whose name the line has but for a slip. A line of `batch.toml` goes by the name, so
    /// it helps only if that `is_unique` in the file.
    fn doubt(
        &mut self,
        line: &Line,
        layout: &Layout,
        roster: &Roster,
        is_unique: bool,
    ) -> Students {
        let (place, who) = (layout.table.place(line.row), &line.who);
        let encoding = layout.table.legacy_encoding.filter(|_| !who.is_ascii());
        let encoding =
            encoding.map(|name| format!(" (read as {name}; if that is wrong, save it as UTF-8)"));
        let (why, students) = match &line.named {
            _ if who.is_empty() => (format!("{place} names nobody"), Students::new()),
            Named::Several(students) => (
                format!("{place}: `{who}` could be any of {}", roster.listed(students)),
                students.clone(),
            ),
            Named::Student(..) => {
                (format!("{place}: `{who}` is only a part of a name"), roster.resembling(who))
            }
            _ => {
                let why =
                    format!("{place}: nobody is called {who}{}", encoding.unwrap_or_default());
                (why, roster.resembling(who))
            }
        };
        let doubt = |id: StudentId| {
            let (doubt, student) = (Doubt::new(&why), &roster.students[id]);
            if !is_unique || who.is_empty() {
                return doubt;
            }
            doubt.or(Topic::Name, who, NONE, "nobody in this class").or(
                Topic::Name,
                who,
                &student.handle,
                student.described(),
            )
        };
        students.iter().for_each(|id| self.said[*id].doubts.push(doubt(*id)));
        // `Bill` is like Jill, and is William.
        let may_be_anybody = students.is_empty()
            || line.named == Named::Nobody && who.chars().all(char::is_alphabetic);
        for id in roster.students.ids().filter(|id| may_be_anybody && !students.contains(id)) {
            // One such line is enough to hold a row, and a wrong file has a thousand.
            if self.said[id].strays.len() < 3 {
                self.said[id].strays.push(doubt(id));
            }
        }
        self.unmatched.push(why);
        let is_close = |id: &StudentId| match line.named {
            Named::Several(_) => true,
            // `Ann` beside `Ann Stone` is more likely Anne, if there is one.
            Named::Student(only, _) => students.len() == 1 && *id == only,
            _ => names::is_slip_for(who, &roster.students[*id].name),
        };
        students.iter().copied().filter(is_close).collect()
    }

    /// Puts the instructor's last word in place of whatever the file says.
    pub fn settle(&mut self, id: StudentId, value: Option<T>) {
        let differs = self.said[id].value.is_some() && self.said[id].value != value;
        let note =
            differs.then(|| format!("a line of {FILE} counts in place of their line in a sheet"));
        self.said[id] = Said { value, doubts: Vec::new(), strays: Vec::new(), note };
    }
}

fn reading(layout: &Layout, used: &[&Column], count: usize) -> String {
    let listed =
        |all: Vec<&Column>| names::listed(&Vec::from_iter(all.iter().map(|it| it.shown())));
    let is_ignored = |column: &&Column| {
        used.iter().all(|it| it.index != column.index)
            && column.meaning != Meaning::Assignment
            && layout.cells(column).next().is_some()
    };
    let parts = [
        ("students from", listed(layout.identity.iter().collect())),
        ("values from", listed(used.to_vec())),
        ("none from", listed(layout.columns.iter().filter(is_ignored).collect())),
    ];
    let start = format!("{}: {count} line{}", layout.table.name, if count == 1 { "" } else { "s" });
    let parts = parts.iter().filter(|(_, columns)| !columns.is_empty());
    parts.fold(start, |text, (what, columns)| format!("{text}; {what} {columns}"))
}
