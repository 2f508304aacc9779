//! A batch that is killed and run again leaves the same files as one that ran through.

use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

use super::gradebooks::{INES, OMAR, Participant, TWO_DAYS_LATE, earning};
use super::room::{Files, LATE, Room};

const SIGKILL: i32 = 9;

/// A file of each stage, in the order of writing.
const STAGES: [&str; 8] = [
    "batch.toml",
    "results/student-20-20/shout.json",
    "ledger.json",
    "gradebook.csv",
    "feedback.zip",
    "reports/student-20-20.html",
    "grades.csv",
    "answers/marks.csv",
];

const BATCH: &str = "batch class --out out -a shout --gradebook=book.csv";

/// Forty students, whose works earn `points` in turn. Every third is late.
fn export(room: &Room, points: [usize; 2]) {
    let names = Vec::from_iter((10..50).map(|id| (id, format!("Student {id}"))));
    let class = names.iter().map(|(id, name)| {
        let student = earning(points[*id as usize % 2], *id, name);
        if id % 3 == 0 { Participant { submitted: TWO_DAYS_LATE, ..student } } else { student }
    });
    room.export_moodle(&Vec::from_iter(class));
}

/// Kills the call once it has written `file`, and tells whether it was still running.
fn kill_after(room: &Room, line: &str, file: &str) -> bool {
    let content = || fs::read(room.path("out").join(file)).ok();
    let (before, mut call) = (content(), room.call(line));
    // What is killed cannot clear its scratch folder, so that is on the desk.
    call.env("TMPDIR", room.path("")).stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = call.spawn().unwrap();
    while content() == before && child.try_wait().unwrap().is_none() {
        thread::sleep(Duration::from_micros(200));
    }
    child.kill().unwrap();
    child.wait().unwrap().signal() == Some(SIGKILL)
}

/// The files of `out`, without the build times.
fn results(room: &Room) -> Files {
    let mut files = room.files("out");
    let time = regex_lite::Regex::new(r#""build_seconds": ?[\d.e-]+"#).unwrap();
    for (_, content) in files.iter_mut().filter(|(path, _)| path.ends_with(".json")) {
        *content = time.replace_all(str::from_utf8(content).unwrap(), "").as_bytes().into();
    }
    files
}

/// Starts the call from what `out` has now: once to run through, and once to be killed after each file.
#[track_caller]
fn assert_resumes(room: &Room, line: &str, files: &[&str]) {
    room.shell("mkdir -p out; cp -r out start");
    room.run(line).success();
    let (whole, mut killed) = (results(room), 0);
    for file in files {
        assert!(whole.contains_key(*file), "{file} is never written");
        room.shell("rm -r out; cp -r start out");
        killed += usize::from(kill_after(room, line, file));
        room.run(line).success();
        let resumed = results(room);
        let all = whole.keys().chain(resumed.keys());
        let different = Vec::from_iter(all.filter(|path| whole.get(*path) != resumed.get(*path)));
        assert!(different.is_empty(), "killed after {file}: {different:?}");
    }
    assert!(killed > 0, "each run ended before it was killed");
}

fn from_the_bank() -> String {
    format!("{BATCH} {LATE} --comments --answers --similarity --merge bank")
}

#[test]
fn a_first_run_may_be_killed_at_any_stage() {
    let room = Room::new();
    export(&room, [100, 60]);
    assert_resumes(&room, &from_the_bank(), &STAGES);
}

#[test]
fn a_regrade_may_be_killed_without_losing_its_changes() {
    let room = Room::new();
    export(&room, [100, 60]);
    room.run(&from_the_bank()).success();
    export(&room, [80, 100]);
    room.write("book.csv", room.read("book.csv").replace("4:40", "4:41").replace("9:05", "9:06"));
    assert_resumes(&room, &from_the_bank(), &[&STAGES[1..7], &["changes.txt"]].concat());
}

#[test]
fn a_run_may_be_killed_between_two_builds() {
    let room = Room::with_moodle(&[INES, OMAR]);
    assert_resumes(&room, &format!("{BATCH} -j1"), &["results/ines-roca-31/shout.json"]);
}
