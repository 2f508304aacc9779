//! The partners in a `NAME1-NAME2` that one of them uploaded to a platform. A partner who uploaded
//! no work of their own gets the team's grade.

use super::gradebook::Seat;
use super::names::{self, is_part_of, is_same, pattern, squashed};
use super::students::Student;
use super::work::Handed;

/// Adds the partners of the upload `at` to `students`, which has everyone who uploaded.
pub fn add(class: &[Handed], at: usize, students: &mut Vec<Student>, seats: &[Seat]) {
    let Some(owner) = students.iter().position(|student| student.upload == Some(at)) else {
        return;
    };
    let (file, owner_name) = (&class[at].candidate().file, students[owner].name.clone());
    let team = team_of(file);
    let mut members = names::members(&team);
    let own = members.iter().position(|member| is_family_name(member, &owner_name));
    let Some(own) =
        own.or_else(|| members.iter().position(|member| is_called(&owner_name, member)))
    else {
        return;
    };
    // A team that goes by family names does so for all its members.
    let by_family = is_family_name(members.remove(own), &owner_name);
    for member in members {
        let fits = |seat: &usize| {
            let name = &seats[*seat].name;
            let is_named =
                if by_family { is_family_name(member, name) } else { is_called(name, member) };
            is_named && students[owner].seat != Some(*seat)
        };
        let mut partner = match (0..seats.len()).filter(fits).collect::<Vec<_>>()[..] {
            [seat] => Student::seated(seat, seats),
            [] if seats.is_empty() => Student::new(member),
            ref found => {
                let note =
                    format!("`{member}` in {file} fits {} students of the gradebook", found.len());
                students[owner].notes.push(note);
                continue;
            }
        };
        let is_them = |other: &Student| match partner.seat {
            Some(_) => other.seat == partner.seat,
            None => {
                other.id.is_some() && other.upload != Some(at) && is_called(&other.name, member)
            }
        };
        partner.upload = Some(at);
        partner.notes.push(format!("taken for `{member}` in {file}, from {owner_name}"));
        let known =
            students.iter().position(is_them).and_then(|it| Some((it, students[it].upload?)));
        match known {
            Some((_, upload)) if upload == at => {}
            Some((them, upload)) if !class[upload].candidate().may_be_work => {
                students[them] = Student {
                    name: students[them].name.clone(),
                    id: students[them].id.clone(),
                    ..partner
                };
            }
            Some((them, upload)) if is_uploader(&students[them], &class[upload]) => {
                let note = format!("{owner_name} uploaded other work as {file}");
                students[them]
                    .notes
                    .extend((!class[upload].has_work_of(&class[at])).then_some(note));
            }
            // Two teams that name one student are left for the instructor to settle.
            _ => students.push(partner),
        }
    }
}

fn is_uploader(student: &Student, handed: &Handed) -> bool {
    student.id == handed.upload.id || is_same(&student.name, &handed.upload.name)
}

/// Canvas adds `-1` to the name of a second upload.
fn team_of(file: &str) -> String {
    names::stem(&pattern!(r"-\d+(\.|$)").replace_all(file, "$1")).0
}

/// Canvas runs a name's words together.
fn is_called(name: &str, member: &str) -> bool {
    match names::words(name).len() {
        1 => squashed(name).contains(&squashed(member)),
        _ => is_part_of(member, name),
    }
}

/// A name is `Family, Given`, or else taken to have one given name in front.
fn is_family_name(member: &str, name: &str) -> bool {
    let family = name
        .split_once(',')
        .map(|(family, _)| family)
        .or(name.split_once(' ').map(|(_, rest)| rest));
    family.is_some_and(|family| is_part_of(member, family)) || is_same(member, name)
}
