//! The grader's readers of files, for `tests/fuzz`. Each must give a result or a refusal.

use std::path::Path;
use std::sync::LazyLock;

use engine::suite::Expectations;
use submission::starter::Starter;

use crate::batch::doubt::Lines;
use crate::batch::lists::{Layout, dates, extensions, marks, scope, teams};
use crate::batch::platform::{self, Download, Filled, Request};
use crate::batch::roster::{Roster, Student};
use crate::batch::sheet::{self, Evidence};
use crate::course::Course;
use crate::exit::Refusal;
use crate::time::Time;
use crate::{intake, starter};

static STARTER: LazyLock<Starter> = LazyLock::new(|| {
    let course = Course::open(None, Expectations::Required);
    course.and_then(|course| starter::whole(&course)).expect("the course is valid")
});

/// Reads `bytes` as a submission, and as a platform's download.
pub fn archive(bytes: &[u8]) {
    as_file(bytes, |file, scratch| intake::read(file, &STARTER, scratch).map(drop));
    as_file(bytes, |file, scratch| Download::open(file, &[], scratch, |_| false).map(drop));
}

/// Reads `bytes` as a time, as a gradebook that is then filled in, and as each of an instructor's lists.
pub fn gradebook(bytes: &[u8]) {
    let time = source::decode(bytes).parse::<Time>();
    time.iter().for_each(|time| drop((time.to_string(), time.days_late(&time.after_days(366)))));
    as_file(bytes, |file, _| {
        let (book, platform) =
            platform::read(file, &Request { column: None, assignments: &[], download: &[] })?;
        let filled =
            |student| Filled { student, grade: book.grade(&50.into()), comment: Some("\\".into()) };
        platform.fill(&book, &book.students.iter().map(filled).collect::<Vec<_>>()).map(drop)
    });
    as_file(bytes, |file, _| {
        let mut roster = Roster::new(None, &Lines::default());
        for (name, id) in [("Ada Lovelace", "1"), ("Hopper, Grace", "2"), ("李华", "3")] {
            roster.add(Student::new(name, Some(id)));
        }
        let table = sheet::read(file, &Evidence::new(["Ada"].into_iter(), &[]))?;
        let mut layout = Layout::of(&table, &roster, &Lines::default());
        scope::narrow(&mut layout, vec!["hw1".into()], &Lines::default())?;
        let deadline = "2026-11-30 23:59 Europe/Madrid".parse().map_err(anyhow::Error::msg)?;
        drop((marks::marks(&layout, &roster, &10.into()), marks::overrides(&layout, &roster)));
        drop(extensions::extensions(&layout, &roster, &deadline));
        drop(teams::teams(&layout, &roster));
        drop(dates::submitted(&layout, &roster, &Default::default()));
        Ok(())
    });
}

fn as_file(bytes: &[u8], read: impl FnOnce(&Path, &Path) -> anyhow::Result<()>) {
    let scratch = tempfile::tempdir().expect("there is a folder for temporary files");
    let file = scratch.path().join("input.tar.gz");
    std::fs::write(&file, bytes).expect("there is room");
    if let Err(error) = read(&file, scratch.path()) {
        assert!(error.is::<Refusal>(), "bad input is taken for a failure of the grader: {error:#}");
    }
}
