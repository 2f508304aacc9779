//! The grader's readers of files, for `tests/fuzz`. Each must give a result or a refusal.

use std::path::Path;
use std::sync::LazyLock;

use engine::suite::Expectations;
use submission::starter::Starter;

use crate::batch::adjust::Entries;
use crate::batch::gradebook::Gradebook;
use crate::batch::time::{Order, Time};
use crate::batch::uploads;
use crate::course::Course;
use crate::exit::Refusal;
use crate::{intake, starter};

static STARTER: LazyLock<Starter> = LazyLock::new(|| {
    let course = Course::open(None, Expectations::Required);
    course.and_then(|course| starter::whole(&course)).expect("the course is valid")
});

/// Reads `bytes` as a submission, and as a platform's download.
pub fn archive(bytes: &[u8]) {
    as_file(bytes, |file, scratch| intake::read(file, &STARTER, scratch).map(drop));
    as_file(bytes, |file, scratch| uploads::find(file, &[], &Entries::NONE, scratch).map(drop));
}

/// Reads `bytes` as a gradebook and fills it in, and as a time.
pub fn gradebook(bytes: &[u8]) {
    let time = Time::parse(&source::decode(bytes), Order::Unknown);
    time.iter().for_each(|time| drop((time.to_string(), time.days_late(time.after(366)))));
    as_file(bytes, |file, _| {
        let gradebook = Gradebook::read(file, None, &[])?;
        gradebook.filled((0..gradebook.seats.len()).map(|seat| (seat, 50.into())))?;
        gradebook.times().and(gradebook.extensions()).map(drop)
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
