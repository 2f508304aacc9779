//! Whose each upload is. Where that is in doubt nobody's row of the gradebook is filled, and the
//! instructor is told.

use std::collections::BTreeSet;

use super::gradebook::{Gradebook, Platform, Seat};
use super::names::{self, is_part_of, is_same, squashed};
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

/// Everyone who handed in or is in the gradebook, by name.
pub fn list(class: &[Handed], gradebook: Option<&Gradebook>) -> Vec<Student> {
    let seats = gradebook.map_or(&[][..], |gradebook| &gradebook.seats);
    let mut students = Vec::new();
    for (at, Handed { upload, .. }) in class.iter().enumerate() {
        if upload.id.is_none() {
            let members = names::members(&upload.name).into_iter();
            students.extend(members.map(|name| by_name(name, at, seats)));
            continue;
        }
        let found = gradebook.map_or(Vec::new(), |gradebook| seats_of(upload, gradebook));
        if found.is_empty() {
            students.push(Student { id: upload.id.clone(), ..new(&upload.name, Some(at), None) });
        }
        students.extend(found.into_iter().map(|seat| new(&upload.name, Some(at), Some(seat))));
    }
    let owners = students.len();
    for (at, handed) in class.iter().enumerate().filter(|(_, handed)| handed.upload.id.is_some()) {
        let partners = partners(handed, at, &students[..owners], seats);
        students.extend(partners);
    }
    settle_doubts(&mut students, class);
    let taken: BTreeSet<usize> = students.iter().filter_map(|student| student.seat).collect();
    students.extend(
        (0..seats.len()).filter(|seat| !taken.contains(seat)).map(|seat| new("", None, Some(seat))),
    );
    for student in &mut students {
        if let Some(Seat { name, id, .. }) = student.seat.map(|seat| &seats[seat]) {
            (student.name, student.id) = (name.clone(), Some(id.clone()));
        }
    }
    students.sort_by_cached_key(|student| {
        (names::words(&student.name), student.id.clone(), student.upload)
    });
    students
}

fn new(name: &str, upload: Option<usize>, seat: Option<usize>) -> Student {
    Student { name: name.to_owned(), id: None, upload, seat, notes: Vec::new() }
}

/// The student whom an archive's name calls `name`.
fn by_name(name: &str, upload: usize, seats: &[Seat]) -> Student {
    let fits =
        |seat: &Seat| is_part_of(name, &seat.name) || is_same(name, &seat.name) || seat.id == name;
    match (0..seats.len()).filter(|&at| fits(&seats[at])).collect::<Vec<_>>().as_slice() {
        [] => new(name, Some(upload), None),
        [only] => new(name, Some(upload), Some(*only)),
        several => {
            let notes = vec![format!("{} students in the gradebook have this name", several.len())];
            Student { notes, ..new(name, Some(upload), None) }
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

/// The others in the `NAME1-NAME2` that one of them uploaded, unless they uploaded work themselves.
fn partners(handed: &Handed, at: usize, owners: &[Student], seats: &[Seat]) -> Vec<Student> {
    let (team, _) = names::stem(&handed.candidate().file);
    // Canvas runs a name's words together.
    let is_called = |owner: &Student, member: &str| match names::words(&owner.name).len() {
        1 => squashed(&owner.name).contains(&squashed(member)),
        _ => is_part_of(member, &owner.name),
    };
    let is_here = |member: &&str| {
        owners.iter().any(|owner| owner.upload == Some(at) && is_called(owner, member))
    };
    let (own, others): (Vec<&str>, Vec<&str>) =
        names::members(&team).into_iter().partition(is_here);
    let named =
        others.into_iter().filter(|_| !own.is_empty()).map(|member| by_name(member, at, seats));
    let has_own_upload = |partner: &Student| match partner.seat {
        Some(seat) => owners.iter().any(|owner| owner.seat == Some(seat)),
        None => seats.is_empty() && owners.iter().any(|owner| is_called(owner, &partner.name)),
    };
    let note = format!("handed in by {}", handed.upload.name);
    let noted = |mut partner: Student| {
        partner.notes.push(note.clone());
        partner
    };
    named.filter(|partner| !has_own_upload(partner)).map(noted).collect()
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
            student.seat = None;
        }
    }
}
