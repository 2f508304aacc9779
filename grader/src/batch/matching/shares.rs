//! Weighing the claims: each student ends with one piece of work, with none, or with a doubt.

use anyhow::Result;

use super::claims::{Claim, Claims, Suspicion, Tie};
use super::survey::Work;
use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::lists::teams::{Teaming, TeamingKind, teams};
use crate::batch::lists::{List, Reader};
use crate::batch::names;
use crate::batch::roster::{ByStudent, Roster, Student, StudentId};
use crate::batch::settings::{FILE, Settings};

/// A student's work.
#[derive(Default)]
pub struct Share<'a> {
    pub claim: Option<Claim<'a>>,
    pub notes: Vec<String>,
    /// With any, it is not known whether that claim holds.
    pub doubts: Vec<Doubt>,
}

/// Gives each student's share, and what was read from `--teams`.
pub fn weigh<'a>(
    class: &'a [Work<'a>],
    mut claims: Claims<'a>,
    roster: &Roster,
    settings: &Settings,
) -> Result<(ByStudent<Share<'a>>, List<Teaming>)> {
    let mut shares = roster.students.map(|id, student| {
        let mut share = best(student, claims.sure.remove(&id).unwrap_or_default());
        share.notes.extend(claims.notes.remove(&id).unwrap_or_default());
        share
    });
    let sheet = settings.options.teams.as_deref();
    let mut teams = Reader::new(roster, settings).read(sheet, |it| teams(it, roster))?;
    for (who, whose) in settings.settled.work.iter() {
        let line =
            Teaming { cells: vec![whose.into()], kind: TeamingKind::Work, source: FILE.into() };
        teams.settle(roster.settled(Topic::Work, who)?, Some(line));
    }
    let own = shares.map(|_, share| {
        share.claim.filter(|it| it.work.chosen.may_be_work && share.doubts.is_empty())
    });
    let assigned = super::teams::give(&teams, &own, class, roster);
    let is_assigned = |id: &StudentId| assigned[*id].is_some();
    for id in roster.students.ids() {
        match &assigned[id] {
            Some(Ok((work, source))) => {
                let claim = work.map(|work| match shares[id].claim {
                    Some(own) if own.work.key() == work.key() && own.tie == Tie::Uploader => own,
                    _ => Claim { work, tie: Tie::Assigned },
                });
                shares[id] =
                    Share { claim, notes: vec![format!("as {source} says")], doubts: Vec::new() };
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
    Ok((shares, teams))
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
