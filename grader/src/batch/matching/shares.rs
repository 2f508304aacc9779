//! Weighing the claims: each student ends with one piece of work, with none, or with a doubt.

use std::collections::HashMap;

use anyhow::Result;

use super::claims::{Claim, Claims, Suspicion, Tie};
use super::survey::Work;
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::lists::{List, Reader};
use crate::batch::names;
use crate::batch::roster::{ByStudent, Named, Roster, Student, StudentId};
use crate::batch::settings::{FILE, Settings};

/// A student's work.
#[derive(Default)]
pub struct Share<'a> {
    pub claim: Option<Claim<'a>>,
    pub notes: Vec<String>,
    /// With any, it is not known whether that claim holds.
    pub doubts: Vec<Doubt>,
}

/// Gives each student's share, and the lines of `--teams` that went to nobody.
pub fn weigh<'a>(
    class: &'a [Work<'a>],
    mut claims: Claims<'a>,
    roster: &Roster,
    settings: &Settings,
) -> Result<(ByStudent<Share<'a>>, Vec<String>)> {
    let mut shares = roster.students.map(|id, student| {
        let mut share = best(student, claims.sure.remove(&id).unwrap_or_default());
        share.notes.extend(claims.notes.remove(&id).unwrap_or_default());
        share
    });
    let mut teams = Reader::new(roster, settings).teams()?;
    for (who, whose) in settings.settled.work.iter() {
        teams.settle(roster.settled(Topic::Work, who)?, Some((whose.into(), FILE.into())));
    }
    let files = Files::of(class);
    let assigned = roster.students.map(|id, _| assign(id, &teams, &shares, &files, roster));
    let is_assigned = |id: &StudentId| teams.said[*id].value.is_some();
    for id in roster.students.ids() {
        match &assigned[id] {
            Some(Ok((work, note))) => {
                let claim = work.map(|work| match shares[id].claim {
                    Some(own) if own.work.key() == work.key() && own.tie == Tie::Uploader => own,
                    _ => Claim { work, tie: Tie::Assigned },
                });
                shares[id] = Share { claim, notes: vec![note.clone()], doubts: Vec::new() };
            }
            Some(Err(doubt)) => shares[id].doubts.push(doubt.clone()),
            None => shares[id].doubts.extend(teams.said[id].doubts.iter().cloned()),
        }
    }
    for Suspicion { claim, students, why } in claims.unsure {
        let has_it = |id: &StudentId| {
            shares[*id].claim.is_some_and(|own| own.work.key() == claim.work.key())
        };
        // The platform's doubt is about each member of a group, and a name's about one person.
        if claim.tie != Tie::Uploader && students.iter().any(|id| is_assigned(id) && has_it(id)) {
            continue;
        }
        for &id in students.iter().filter(|id| !is_assigned(id)) {
            let own = shares[id].claim.filter(|own| own.work.chosen.may_be_work);
            // Only work that no platform vouches for may be a resend of the student's own.
            let is_moot = |own: Claim| {
                own.work.is_same_as(claim.work)
                    || claim.tie != Tie::Author && own.tie != Tie::Partner
            };
            if !own.is_some_and(is_moot) {
                let choices = [claim].into_iter().chain(own).map(|claim| &*claim.work.chosen.shown);
                shares[id].doubts.push(choice(&why, &roster.students[id], choices, own.is_none()));
            }
        }
    }
    for id in roster.students.ids() {
        let Some(Claim { work, .. }) = shares[id].claim.filter(|it| !it.work.rivals.is_empty())
        else {
            continue;
        };
        let files: Vec<&str> =
            [work.chosen].iter().chain(&work.rivals).map(|it| &*it.shown).collect();
        let why = format!("nothing says which of {} is the latest", names::listed(&files));
        shares[id].doubts.push(choice(&why, &roster.students[id], files.into_iter(), false));
    }
    Ok((shares, teams.unmatched))
}

fn choice<'f>(
    why: &str,
    student: &Student,
    files: impl Iterator<Item = &'f str>,
    or_none: bool,
) -> Doubt {
    let files = files.chain(or_none.then_some(NONE));
    files.fold(Doubt::new(why), |doubt, file| match file {
        NONE => doubt.or(
            Topic::Work,
            &student.handle,
            file,
            format_args!("{} has no work", student.described()),
        ),
        _ => doubt.or(Topic::Work, &student.handle, file, student.described()),
    })
}

/// What a student handed in counts before what mentions them, and work before a mere document.
fn best<'a>(student: &Student, mut claims: Vec<Claim<'a>>) -> Share<'a> {
    claims.sort_by_key(|claim| (!claim.work.chosen.may_be_work, claim.tie));
    let Some((&first, others)) = claims.split_first() else { return Share::default() };
    let mut share = Share { claim: Some(first), ..Share::default() };
    if first.tie == Tie::Partner {
        share.notes.push(format!("taken for a partner in {}", first.work.chosen.shown));
    }
    let differs =
        |other: &&Claim| other.work.chosen.may_be_work && !other.work.is_same_as(first.work);
    let (passed_over, rivals): (Vec<&Claim>, Vec<&Claim>) = others
        .iter()
        .filter(differs)
        .partition(|other| other.tie == Tie::Partner && first.tie != Tie::Partner);
    for Claim { work, .. } in passed_over {
        share.notes.push(format!("is also named on {}, which is other work", work.chosen.shown));
    }
    if !rivals.is_empty() {
        let files: Vec<&str> =
            [&first].into_iter().chain(rivals).map(|it| &*it.work.chosen.shown).collect();
        let why = format!("{} are different work with one student's name", names::listed(&files));
        share.doubts.push(choice(&why, student, files.into_iter(), false));
    }
    share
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

/// The work that the instructor gives a student, and a note that says so.
fn assign<'a>(
    id: StudentId,
    teams: &List<(String, String)>,
    shares: &ByStudent<Share<'a>>,
    files: &Files<'a>,
    roster: &Roster,
) -> Option<Result<(Option<&'a Work<'a>>, String), Doubt>> {
    let (whose, source) = teams.said[id].value.as_ref()?;
    let own = |id: StudentId| {
        let claim = shares[id]
            .claim
            .filter(|it| it.work.chosen.may_be_work && shares[id].doubts.is_empty());
        claim.map(|claim| claim.work)
    };
    let whose_of = |id: StudentId| teams.said[id].value.as_ref().map(|(whose, _)| whose);
    let by_name = files.by_name.get(&names::words(whose)).map(Vec::as_slice);
    let work = match (files.by_path.get(&**whose), roster.look_up(whose), by_name) {
        _ if whose == NONE => return Some(Ok((None, format!("as {source} says")))),
        (Some(work), ..) => Some(*work),
        (_, Named::Student(mate, _), _) => match whose_of(mate)
            .map(|it| (files.by_path.get(&**it), roster.look_up(it)))
        {
            Some((Some(work), _)) => Some(*work),
            // Two who name each other have the work of whichever has any.
            Some((_, Named::Student(back, _))) if back == id => match (own(id), own(mate)) {
                (Some(one), Some(other)) => Some(one).filter(|one| one.is_same_as(other)),
                (one, other) => one.or(other),
            },
            Some((_, Named::Student(third, _))) => own(third).filter(|_| whose_of(third).is_none()),
            Some(_) => None,
            None => own(mate),
        },
        (_, _, Some(&[only])) => Some(only),
        _ => None,
    };
    let why = format!(
        "in {source}, `{whose}` does not name just one upload that counts; give its path from grades.csv"
    );
    Some(work.map(|work| (Some(work), format!("as {source} says"))).ok_or(Doubt::new(why)))
}
