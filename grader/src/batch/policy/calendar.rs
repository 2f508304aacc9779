//! When each student's work was due, and when it was handed in.

use std::collections::HashSet;

use anyhow::Result;

use crate::batch::doubt::{Doubt, NONE, Topic};
use crate::batch::lists::extensions::{extension, extensions};
use crate::batch::lists::{List, Reader, dates};
use crate::batch::matching::{Class, Tie, Work};
use crate::batch::platform::Source;
use crate::batch::roster::{ByStudent, StudentId};
use crate::batch::settings::{FILE, Settings};
use crate::exit::refusal;
use crate::time::Time;

pub const ON_TIME: &str = "on time";

/// The subject of a `time` line for all whose time is unknown.
const OTHERS: &str = "*";

pub struct Calendar<'a> {
    pub class: &'a Class<'a>,
    pub deadline: &'a Time,
    pub submitted: List<Time>,
    pub extensions: List<Time>,
    /// From `batch.toml`.
    settled: ByStudent<Option<Arrival>>,
    others: Option<Arrival>,
    /// What to make of a due date in the gradebook that is before the deadline.
    pub early_dues: EarlyDues<'a>,
    /// Whether a platform named the entries. If so, the gradebook's times are of those entries alone.
    has_platform: bool,
}

/// When work was handed in.
#[derive(Clone)]
pub enum Arrival {
    At(Time),
    /// The gradebook says so.
    Listed(Time),
    OnTime,
    /// The platform says no more than that.
    Late,
}

pub enum EarlyDues<'a> {
    Count,
    Ignored,
    /// Nobody's is the deadline, so that may be meant to replace the column with this header.
    Doubtful(&'a str),
}

impl<'a> Calendar<'a> {
    pub fn read(
        (class, source): (&'a Class<'a>, &'a Source),
        deadline: &'a Time,
        reader: &Reader,
        Settings { options, settled, .. }: &Settings,
    ) -> Result<Calendar<'a>> {
        let roster = &class.roster;
        let chosen: HashSet<&str> = class.works.iter().map(|work| &*work.chosen.file).collect();
        let others = class.works.iter().flat_map(|work| {
            work.upload.candidates.iter().filter(|it| it.shown != work.chosen.shown)
        });
        let passed_over = others
            .flat_map(|it| [&*it.shown, &*it.file])
            .filter(|it| !it.is_empty() && !chosen.contains(it))
            .collect();
        let submitted = reader
            .read(options.submitted.as_deref(), |it| dates::submitted(it, roster, &passed_over))?;
        let mut extensions =
            reader.read(options.extensions.as_deref(), |it| extensions(it, roster, deadline))?;
        let invalid = |cause: String| refusal!("in {FILE}, {cause}");
        for (who, text) in settled.extension.iter() {
            let time = (text != NONE).then(|| extension(text, deadline, str::parse));
            extensions
                .settle(roster.settled(Topic::Extension, who)?, time.transpose().map_err(invalid)?);
        }
        let (mut arrivals, mut others) = (roster.students.map(|_, _| None), None);
        for (who, text) in settled.time.iter() {
            let arrival = if text == ON_TIME {
                Arrival::OnTime
            } else {
                Arrival::At(text.parse().map_err(invalid)?)
            };
            *(if who == OTHERS {
                &mut others
            } else {
                &mut arrivals[roster.settled(Topic::Time, who)?]
            }) = Some(arrival);
        }
        let enrolled = || source.book().into_iter().flat_map(|book| &book.students);
        let mut dues = enrolled().filter_map(|student| student.due.as_ref()?.as_ref().ok());
        let heading =
            source.book().and_then(|book| book.due_heading.as_deref()).unwrap_or_default();
        let early_dues = match settled.heading.get(heading) {
            Some(NONE) => EarlyDues::Ignored,
            None if dues.all(|due| due.ends_before(deadline) || deadline.ends_before(due)) => {
                EarlyDues::Doubtful(heading)
            }
            _ => EarlyDues::Count,
        };
        let mut stated = roster.students.ids().filter_map(|id| submitted.said[id].value.as_ref());
        stated
            .try_for_each(|time| time.on_clock_of(deadline).map(drop))
            .map_err(|cause| refusal!("{cause}"))?;
        let has_times = options.submitted.is_some()
            || settled.time.iter().next().is_some()
            || enrolled().any(|student| student.submitted.is_some())
            || class.works.iter().any(|work| work.chosen.is_late.is_some());
        if !has_times {
            return Err(refusal!(
                "--deadline needs times: give Moodle's worksheet as --gradebook, or a sheet as --submitted"
            ));
        }
        let has_platform = class.works.iter().any(|work| work.upload.is_from_platform);
        Ok(Calendar {
            class,
            deadline,
            submitted,
            extensions,
            settled: arrivals,
            others,
            early_dues,
            has_platform,
        })
    }

    /// A student's line in the file, else the platform's extension, else their own due date, else the
    /// deadline. With it comes whatever may make it later.
    pub fn due(&self, id: StudentId) -> (Time, Vec<Doubt>) {
        let said = &self.extensions.said[id];
        let mut doubts = said.doubts.clone();
        if let Some(time) = &said.value {
            return (time.clone(), doubts);
        }
        doubts.extend(said.strays.iter().cloned());
        let enrolled = self.class.roster.students[id].enrolled.as_ref();
        let mut read = |cell: Option<&Result<Time, String>>| {
            let time = cell?.clone().and_then(|time| time.on_clock_of(self.deadline));
            time.map_err(|cause| doubts.push(Doubt::new(cause))).ok()
        };
        let own = read(enrolled.and_then(|it| it.due.as_ref()));
        let own = own.filter(|own| {
            !matches!(self.early_dues, EarlyDues::Ignored) || self.deadline.ends_before(own)
        });
        let own = own.unwrap_or(self.deadline.clone());
        // The due date may have been moved past an extension.
        let granted =
            read(enrolled.and_then(|it| it.extension.as_ref())).filter(|it| own.ends_before(it));
        (granted.unwrap_or(own), doubts)
    }

    /// A team's time is its uploader's, since a partner's is of some other upload. Without one, it is
    /// the latest in the team.
    pub fn arrival(&self, id: StudentId, work: &Work) -> Result<Arrival, Vec<Doubt>> {
        if let Some(arrival) = &self.settled[id] {
            return Ok(arrival.clone());
        }
        let tied = |ties: &'static [Tie]| {
            let has_tie = move |id: &StudentId| {
                self.class.shares[*id].claim.is_some_and(|it| ties.contains(&it.tie))
            };
            self.class.team(work).filter(has_tie)
        };
        let owners = tied(&[Tie::Uploader, Tie::Author]);
        let stated = |id: StudentId| self.submitted.said[id].value.as_ref();
        let latest = |times: Vec<&Time>| {
            let on_clock =
                |time: &&Time| time.on_clock_of(self.deadline).ok().map(|it| it.instant());
            times.into_iter().max_by_key(on_clock).cloned()
        };
        let is_unread = |id: &StudentId| stated(*id).is_none();
        let doubts = |ids: Vec<StudentId>| -> Vec<Doubt> {
            ids.into_iter()
                .filter(is_unread)
                .flat_map(|id| self.submitted.said[id].doubts.clone())
                .collect()
        };
        for members in [owners.clone().collect::<Vec<_>>(), self.class.team(work).collect()] {
            if let Some(time) = latest(members.iter().copied().filter_map(stated).collect()) {
                return Ok(Arrival::At(time));
            }
            Some(doubts(members)).filter(|doubts| !doubts.is_empty()).map_or(Ok(()), Err)?;
        }
        let enrolled = owners.filter_map(|id| self.class.roster.students[id].enrolled.as_ref());
        let listed = enrolled.filter(|_| work.upload.is_from_platform || !self.has_platform);
        let listed: Result<Vec<&Time>, &String> =
            listed.filter_map(|it| Some(it.submitted.as_ref()?.as_ref())).collect();
        let marked = work
            .chosen
            .is_late
            .map(|is_late| if is_late { Arrival::Late } else { Arrival::OnTime });
        let arrival = latest(listed.map_err(|cause| vec![Doubt::new(cause)])?);
        let arrival = arrival.map(Arrival::Listed).or(marked);
        arrival.or(self.others.clone()).ok_or_else(|| {
            let doubt = Doubt::new("nothing says when the work was handed in");
            vec![doubt.or(Topic::Time, OTHERS, ON_TIME, "for all whose time is unknown")]
        })
    }
}
