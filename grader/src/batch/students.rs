//! Whose each upload is. Where that is in doubt nobody's row of the gradebook is filled, and the
//! instructor is told.

use std::collections::BTreeSet;

use anyhow::Result;

use super::adjust::{Entries, Entry};
use super::directory::Directory;
use super::gradebook::{Gradebook, Platform, Seat};
use super::names::{self, is_part_of, is_same, squashed};
use super::partners;
use super::uploads::Upload;
use super::work::Handed;

/// One person.
pub struct Student {
    pub name: String,
    /// The platform's number for them.
    pub id: Option<String>,
    /// The index of their upload, or of their team's.
    pub upload: Option<usize>,
    /// The index of their row in the gradebook.
    pub seat: Option<usize>,
    pub notes: Vec<String>,
}

impl Student {
    pub fn new(name: &str) -> Student {
        Student { name: name.to_owned(), id: None, upload: None, seat: None, notes: Vec::new() }
    }

    /// The student of a row of the gradebook. A draft is graded like any upload, so that is noted.
    pub fn seated(at: usize, seats: &[Seat]) -> Student {
        let Seat { name, id, cells, .. } = &seats[at];
        let remarks = cells.iter().take(6).filter(|cell| cell.starts_with("Draft ("));
        let notes =
            remarks.map(|cell| format!("the worksheet says: {}", names::clean(cell))).collect();
        Student { id: Some(id.clone()), seat: Some(at), notes, ..Student::new(name) }
    }
}

/// Everyone who handed in or is in the gradebook, by name. `teams` overrules the names of files.
pub fn list(
    class: &[Handed],
    gradebook: Option<&Gradebook>,
    teams: &Entries<String>,
) -> Result<Vec<Student>> {
    let seats = gradebook.map_or(&[][..], |gradebook| &gradebook.seats);
    let mut students = Vec::new();
    for (at, Handed { upload, .. }) in class.iter().enumerate() {
        let mut owners: Vec<Student> = match (&upload.id, gradebook) {
            (None, _) => {
                names::members(&upload.name).into_iter().map(|name| by_name(name, seats)).collect()
            }
            (Some(_), Some(book)) => {
                seats_of(upload, book).into_iter().map(|it| Student::seated(it, seats)).collect()
            }
            (Some(_), None) => Vec::new(),
        };
        owners.dedup_by(|one, other| one.seat.is_some() && one.seat == other.seat);
        if owners.is_empty() {
            owners.push(Student { id: upload.id.clone(), ..Student::new(&upload.name) });
        }
        students.extend(owners.into_iter().map(|owner| Student { upload: Some(at), ..owner }));
    }
    for at in (0..class.len()).filter(|&at| class[at].upload.id.is_some()) {
        partners::add(class, at, &mut students, seats);
    }
    settle_doubts(&mut students, class);
    let taken: BTreeSet<usize> = students.iter().filter_map(|student| student.seat).collect();
    students.extend(
        (0..seats.len()).filter(|at| !taken.contains(at)).map(|at| Student::seated(at, seats)),
    );
    overrule(&mut students, class, seats, teams)?;
    for student in students.iter_mut().filter(|student| student.upload.is_none()) {
        let words = names::words(&student.name);
        let may_name = |file: &&String| {
            names::words(file).iter().any(|word| word.len() > 1 && words.contains(word))
        };
        let files: Vec<_> =
            class.iter().map(|handed| &handed.candidate().file).filter(may_name).collect();
        student.notes.extend(
            files.iter().take(3).map(|file| format!("may be named by {file}; see --teams")),
        );
    }
    students.sort_by_cached_key(|student| {
        (names::words(&student.name), student.id.clone(), student.upload)
    });
    Ok(students)
}

/// The student whom an archive's name calls `name`.
fn by_name(name: &str, seats: &[Seat]) -> Student {
    let fits =
        |seat: &Seat| is_part_of(name, &seat.name) || is_same(name, &seat.name) || seat.id == name;
    match (0..seats.len()).filter(|&at| fits(&seats[at])).collect::<Vec<_>>()[..] {
        [] => Student::new(name),
        [only] => Student::seated(only, seats),
        ref several => {
            let notes = vec![format!("{} students in the gradebook have this name", several.len())];
            Student { notes, ..Student::new(name) }
        }
    }
}

/// The row with the upload's number, or else the rows of the Moodle group that it is named after.
/// A group's number can be a participant's too, so on Moodle the name must agree.
fn seats_of(upload: &Upload, gradebook: &Gradebook) -> Vec<usize> {
    let seats = gradebook.seats.iter().enumerate();
    let agrees = |seat: &Seat| {
        let (own, listed) = (squashed(&upload.name), squashed(&seat.name));
        let is_blind = squashed(&seat.cells[0]) == format!("{own}{}", seat.id);
        gradebook.platform == Platform::Canvas
            || is_blind
            || own.contains(&listed)
            || is_same(&upload.name, &seat.name)
    };
    let by_id =
        seats.clone().find(|(_, seat)| Some(&seat.id) == upload.id.as_ref() && agrees(seat));
    let is_member = |seat: &Seat| seat.cells.iter().skip(2).any(|cell| is_same(cell, &upload.name));
    match by_id {
        Some((at, _)) => vec![at],
        None if gradebook.platform == Platform::Canvas => Vec::new(),
        None => seats.filter(|(_, seat)| is_member(seat)).map(|(at, _)| at).collect(),
    }
}

/// Two uploads may name one student, or two students of one name.
fn settle_doubts(students: &mut [Student], class: &[Handed]) {
    let identity = |student: &Student| match (student.seat, &student.id) {
        (None, None) => (None, None, squashed(&student.name)),
        (seat, id) => (seat, id.clone(), String::new()),
    };
    let claims: Vec<_> =
        students.iter().map(|student| (identity(student), student.upload)).collect();
    for student in students {
        let own = identity(student);
        let rivals =
            claims.iter().filter(|(other, upload)| *other == own && *upload != student.upload);
        for upload in rivals.filter_map(|(_, upload)| *upload).collect::<Vec<_>>() {
            student.notes.push(format!("also named by {}", class[upload].candidate().shown));
            (student.seat, student.id) = (None, None);
        }
    }
}

/// Gives each student in `teams` the upload that is named beside them, or none for `-`.
fn overrule(
    students: &mut [Student],
    class: &[Handed],
    seats: &[Seat],
    teams: &Entries<String>,
) -> Result<()> {
    let directory = Directory { class, students, seats };
    let change = |Entry { who, value, place }: &Entry<String>| {
        let upload = (value != "-").then(|| directory.upload_of(value, place)).transpose()?;
        Ok((directory.student(who, place)?, upload, place.clone()))
    };
    let rows = teams
        .rows
        .iter()
        .skip(usize::from(teams.rows.first().is_some_and(|first| directory.is_header(first))));
    for (at, upload, place) in rows.map(change).collect::<Result<Vec<_>>>()? {
        (students[at].upload, students[at].notes) = (upload, vec![format!("as {place} says")]);
    }
    Ok(())
}
