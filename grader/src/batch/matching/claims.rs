//! What the labels and the names of files say about whose each piece of work is.

use std::collections::{BTreeMap, HashMap};

use super::mentions::{self, Mention, Noise};
use super::survey::Work;
use crate::batch::names;
use crate::batch::platform::Source;
use crate::batch::roster::{Roster, Student, StudentId, Students};

/// How a student comes to a piece of work.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tie {
    /// The platform says that they or their group handed it in.
    Uploader,
    /// No platform says whose it is, and its name mentions them.
    Author,
    /// Another's upload mentions them.
    Partner,
    /// The instructor says so.
    Assigned,
}

#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub work: &'a Work<'a>,
    pub tie: Tie,
}

/// Work that may be any of some students'.
pub struct Suspicion<'a> {
    pub claim: Claim<'a>,
    pub students: Students,
    pub why: String,
}

#[derive(Default)]
pub struct Claims<'a> {
    pub sure: BTreeMap<StudentId, Vec<Claim<'a>>>,
    pub unsure: Vec<Suspicion<'a>>,
    pub notes: BTreeMap<StudentId, Vec<String>>,
}

impl<'a> Claims<'a> {
    /// Adds to `roster` whoever handed in and is not on it.
    pub fn of(
        class: &'a [Work<'a>],
        source: &Source,
        roster: &mut Roster,
        noise: &Noise,
    ) -> Claims<'a> {
        let (mut claims, mut strangers) = (Claims::default(), Vec::new());
        let (labelled, named): (Vec<&Work>, Vec<&Work>) =
            class.iter().partition(|it| it.upload.is_from_platform);
        let mut uploaders = Vec::new();
        for &work in &labelled {
            let (label, claim) = (&work.upload.label, Claim { work, tie: Tie::Uploader });
            let stranger = Student::new(&label.owner, label.id.as_deref());
            let Some((book, platform)) = &source.gradebook else {
                let id = roster.add(stranger);
                claims.add(id, claim);
                uploaders.push((id, work));
                continue;
            };
            let owners = platform.owners(label, book);
            let (Ok(listed) | Err(listed)) = &owners;
            let students: Students =
                listed.iter().filter_map(|it| roster.with_handle(&it.id)).collect();
            if owners.is_err() {
                let why = format!(
                    "{} may or may not be from {}",
                    work.chosen.shown,
                    roster.listed(&students)
                );
                claims.unsure.push(Suspicion { claim, students, why });
                continue;
            }
            strangers.extend(students.is_empty().then_some((stranger, claim)));
            students.iter().for_each(|id| claims.add(*id, claim));
            if listed.iter().all(|student| student.group.is_none()) {
                uploaders.extend(students.first().map(|id| (*id, work)));
            } else if label.id.is_none() && students.len() > 1 {
                let note =
                    format!("is in no group, and shares {} with all such", work.chosen.shown);
                students.iter().for_each(|id| claims.note(*id, note.clone()));
            }
        }
        for work in named {
            strangers.extend(claims.by_name(work, roster, noise));
        }
        for (owner, work) in uploaders {
            let unknown = claims.by_partners(owner, work, roster, noise);
            let partners = unknown.into_iter().filter(|_| source.gradebook.is_none());
            strangers.extend(
                partners.map(|name| (Student::new(&name, None), Claim { work, tie: Tie::Partner })),
            );
        }
        claims.admit(strangers, roster);
        claims
    }

    fn add(&mut self, id: StudentId, claim: Claim<'a>) {
        self.sure.entry(id).or_default().push(claim);
    }

    fn note(&mut self, id: StudentId, note: String) {
        self.notes.entry(id).or_default().push(note);
    }

    fn suspect(&mut self, claim: Claim<'a>, mention: &Mention, roster: &Roster) {
        let Mention { text, students, .. } = mention;
        let students = if students.is_empty() { roster.resembling(text) } else { students.clone() };
        let why = format!(
            "`{text}` in {} may be {}",
            claim.work.chosen.shown,
            roster.listed(&students).replace(" and ", " or ")
        );
        // A slip of the pen is no reason to doubt work that someone handed in under their own name.
        let tie = if mention.students.is_empty() { Tie::Partner } else { claim.tie };
        self.unsure.push(Suspicion { claim: Claim { tie, ..claim }, students, why });
    }

    /// Gives the authors who are not on the roster.
    fn by_name(
        &mut self,
        work: &'a Work<'a>,
        roster: &Roster,
        noise: &Noise,
    ) -> Vec<(Student, Claim<'a>)> {
        let (stem, claim) = (&work.upload.label.stem, Claim { work, tie: Tie::Author });
        let mut found = mentions::authors(stem, roster, noise);
        found.retain(|mention| !mention.is_noise);
        for mention in &found {
            match mention.students.first() {
                Some(id) if mention.students.len() == 1 => self.add(*id, claim),
                _ => self.suspect(claim, mention, roster),
            }
        }
        let unknown = match found.iter().all(|mention| mention.students.is_empty()) {
            true => mentions::members(stem, noise),
            false => {
                found.into_iter().filter(|it| it.students.is_empty()).map(|it| it.text).collect()
            }
        };
        unknown.iter().map(|name| (Student::new(name, None), claim)).collect()
    }

    /// Gives the partners who are not on the roster.
    fn by_partners(
        &mut self,
        owner: StudentId,
        work: &'a Work<'a>,
        roster: &Roster,
        noise: &Noise,
    ) -> Vec<String> {
        let (file, stem, name) =
            (&work.chosen.file, &*work.chosen.stem, &*roster.students[owner].name);
        let (claim, mut unknown) = (Claim { work, tie: Tie::Partner }, Vec::new());
        for mention in
            mentions::partners(stem, owner, roster, noise).iter().filter(|it| !it.is_noise)
        {
            let text = &mention.text;
            // Both partners may have uploaded.
            let has_it = |id: &StudentId| {
                let mut own =
                    self.sure.get(id).into_iter().flatten().filter(|it| it.tie == Tie::Uploader);
                own.any(|it| it.work.chosen.stem == stem)
            };
            match mention.students.first() {
                Some(&id)
                    if mention.students.len() == 1
                        && !mentions::is_odd_one_out(
                            text,
                            &roster.students[id].name,
                            (stem, name),
                        ) =>
                {
                    self.add(id, claim)
                }
                Some(_) if mention.students.iter().any(has_it) => {}
                Some(_) => self.suspect(claim, mention, roster),
                None => {
                    self.suspect(claim, mention, roster);
                    self.note(
                        owner,
                        format!("`{text}` in {file} is nobody on the list of students"),
                    );
                    unknown.push(text.clone());
                }
            }
        }
        unknown
    }

    /// A name on two different pieces of work may be two students, so it gets a row for each.
    fn admit(&mut self, strangers: Vec<(Student, Claim<'a>)>, roster: &mut Roster) {
        let mut by_name: HashMap<Vec<String>, Vec<Claim>> = HashMap::new();
        let mut distinct = Vec::new();
        for (student, claim) in strangers {
            let others = by_name.entry(names::words(&student.handle)).or_default();
            if !others.iter().any(|other| other.work.is_same_as(claim.work)) {
                others.push(claim);
                distinct.push((student, claim));
            }
        }
        for (mut student, claim) in distinct {
            let all = &by_name[&names::words(&student.handle)];
            if all.len() == 1 || student.id.is_some() {
                let id = roster.add(student);
                self.add(id, claim);
                continue;
            }
            let files: Vec<&str> = all.iter().map(|other| &*other.work.chosen.shown).collect();
            let why = format!(
                "`{}` in {} may be one student or several",
                student.name,
                names::listed(&files)
            );
            student.handle = format!("{} in {}", student.name, claim.work.chosen.shown);
            self.unsure.push(Suspicion { claim, students: [roster.add(student)].into(), why });
        }
    }
}
