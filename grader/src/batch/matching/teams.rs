//! The work that the instructor gives to students, with `--teams` or a `work` line.

use std::collections::HashMap;

use super::claims::{Claim, Tie};
use super::survey::Work;
use crate::batch::doubt::{Doubt, NONE};
use crate::batch::lists::List;
use crate::batch::lists::teams::{Teaming, TeamingKind};
use crate::batch::names;
use crate::batch::roster::{ByStudent, Named, Roster, StudentId, Students};

/// A student's work, or that they have none, and the file that says so.
pub type Given<'a> = Result<(Option<&'a Work<'a>>, String), Doubt>;

/// `own` is the work that each student surely has without it.
pub fn give<'a>(
    lines: &List<Teaming>,
    own: &ByStudent<Option<Claim<'a>>>,
    class: &'a [Work<'a>],
    roster: &Roster,
) -> ByStudent<Option<Given<'a>>> {
    let teams = Teams { lines, own, roster, files: Files::of(class), mates: mates(lines, roster) };
    roster.students.map(|id, _| teams.give(id))
}

struct Teams<'t, 'a> {
    lines: &'t List<Teaming>,
    own: &'t ByStudent<Option<Claim<'a>>>,
    roster: &'t Roster,
    files: Files<'a>,
    /// All who are in one line with each student, or have the same name for their team.
    mates: ByStudent<Students>,
}

fn mates(lines: &List<Teaming>, roster: &Roster) -> ByStudent<Students> {
    let mut teams: HashMap<Vec<String>, Students> = HashMap::new();
    let mut rows = Vec::new();
    for id in roster.students.ids() {
        let Some(line) = &lines.said[id].value else { continue };
        let mut row = Students::from([id]);
        for cell in line.cells.iter().filter(|cell| *cell != NONE) {
            match mate(cell, line, roster) {
                Some(mate) => _ = row.insert(mate),
                None if line.kind == TeamingKind::Team => {
                    teams.entry(names::words(cell)).or_default().insert(id);
                }
                None => {}
            }
        }
        rows.push(row);
    }
    let mut mates = roster.students.map(|_, _| Students::new());
    for team in rows.into_iter().chain(teams.into_values()) {
        team.iter().for_each(|id| mates[*id].extend(&team));
    }
    mates
}

fn mate(cell: &str, line: &Teaming, roster: &Roster) -> Option<StudentId> {
    let is_group = line.kind == TeamingKind::Team;
    match if is_group { roster.look_up_group(cell) } else { roster.look_up(cell) } {
        Named::Student(mate, _) => Some(mate),
        _ => None,
    }
}

impl<'a> Teams<'_, 'a> {
    fn line(&self, id: StudentId) -> Option<&Teaming> {
        self.lines.said[id].value.as_ref()
    }

    fn own(&self, id: StudentId) -> Option<&'a Work<'a>> {
        self.own[id].map(|claim| claim.work)
    }

    fn give(&self, id: StudentId) -> Option<Given<'a>> {
        let Some(line) = self.line(id) else {
            // Who is only named in another's line keeps any work of their own.
            let line = self.mates[id].iter().find_map(|mate| self.line(*mate))?;
            return self.own(id).map_or_else(|| self.pooled(id, line), |_| None);
        };
        let given = |work| Some(Ok((work, line.source.clone())));
        match &line.cells[..] {
            cells if cells.iter().all(|cell| cell == NONE) => {
                let is_alone =
                    |claim: &Claim| line.kind != TeamingKind::Work && claim.tie != Tie::Partner;
                given(self.own[id].filter(is_alone).map(|claim| claim.work))
            }
            [whose] if let Some(work) = self.named(id, whose, line) => given(Some(work)),
            cells => {
                let is_unknown = |cell: &&String| {
                    *cell != NONE
                        && line.kind != TeamingKind::Team
                        && mate(cell, line, self.roster).is_none()
                };
                match cells.iter().find(is_unknown) {
                    None => self.pooled(id, line),
                    Some(cell) => Some(Err(Doubt::new(format!(
                        "in {}, `{cell}` is not just one student or upload; give its path from grades.csv",
                        line.source
                    )))),
                }
            }
        }
    }

    /// The work of the file or the teammate that is `whose`.
    fn named(&self, id: StudentId, whose: &str, line: &Teaming) -> Option<&'a Work<'a>> {
        let by_path = |text: &str| self.files.by_path.get(text).copied();
        let Some(other) = mate(whose, line, self.roster).filter(|_| by_path(whose).is_none())
        else {
            let by_name = self.files.by_name.get(&names::words(whose)).filter(|it| it.len() == 1);
            return by_path(whose).or(by_name.map(|works| works[0]));
        };
        let Some(next) = self.line(other) else { return self.own(other) };
        let [further] = &next.cells[..] else { return None };
        // Two who name each other are left to the pool.
        let third =
            mate(further, next, self.roster).filter(|it| *it != id && self.line(*it).is_none());
        by_path(further).or(third.and_then(|third| self.own(third)))
    }

    /// The one piece of work that a team has between them.
    fn pooled(&self, id: StudentId, line: &Teaming) -> Option<Given<'a>> {
        let is_plain = |mate: &StudentId| self.line(*mate).is_none_or(|it| it.cells != [NONE]);
        let team =
            self.mates[id].iter().flat_map(|mate| &self.mates[*mate]).copied().filter(is_plain);
        let team: Students = team.collect();
        let works: Vec<&Work> = team.iter().filter_map(|mate| self.own(*mate)).collect();
        let (source, members) = (&line.source, self.roster.listed(&team));
        let why = match works.first() {
            Some(first) if works.iter().all(|work| work.is_same_as(first)) => {
                return Some(Ok((self.own(id).or(Some(first)), source.clone())));
            }
            Some(_) => format!("{source} makes a team of {members}, who have different work"),
            None if line.kind == TeamingKind::Team => return None,
            None => format!("{source} makes a team of {members}, and no upload is surely theirs"),
        };
        Some(Err(Doubt::new(why + "; give each the path of one from grades.csv")))
    }
}

/// Pieces of work, by whatever names their files go by.
struct Files<'a> {
    by_path: HashMap<&'a str, &'a Work<'a>>,
    by_name: HashMap<Vec<String>, Vec<&'a Work<'a>>>,
}

impl<'a> Files<'a> {
    fn of(class: &'a [Work<'a>]) -> Files<'a> {
        let mut by_name: HashMap<_, Vec<&Work>> = HashMap::new();
        for work in class {
            let mut all = [&work.chosen.file, &work.chosen.stem, &work.upload.label.owner]
                .map(|it| names::words(it))
                .to_vec();
            all.sort();
            all.dedup();
            all.into_iter().for_each(|name| by_name.entry(name).or_default().push(work));
        }
        Files { by_path: class.iter().map(|work| (&*work.chosen.shown, work)).collect(), by_name }
    }
}
