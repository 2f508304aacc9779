//! What a second run grades, and what it says has changed.

use super::class::packed;
use super::gradebooks::{INES, LATE_INES, OMAR, Participant, earning};
use super::room::{LATE, MARKS, Room, SHOUT, SUITE, assert_line};
use crate::support::Run;

/// With the results of two students in `out`.
fn graded() -> Room {
    let room = Room::new();
    room.upload("ada.tar.gz", 100).upload("bob.tar.gz", 0).batch("").success();
    room
}

/// Runs without the bank, and with no place to build in.
fn unable_to_build(room: &Room, options: &str) -> Run {
    let mut call = room.call(&format!("batch --out out {options}"));
    call.env("GRADER_CACHE_DIR", room.path("work/README.md/cache")).output().unwrap().into()
}

/// Runs without the bank, and gives how many submissions that had to grade.
fn regrade(room: &Room) -> usize {
    let run = room.run("batch --out out");
    let count = run.stderr.lines().find_map(|line| line.strip_prefix("Grading "));
    let count = count.and_then(|rest| rest.split(' ').next()?.parse().ok());
    run.success();
    count.unwrap()
}

#[test]
fn only_what_changed_is_graded_again() {
    let room = graded();
    let first = room.files("out");
    room.write(SUITE, room.read(SUITE) + "# A comment.\n");
    assert_eq!(regrade(room.upload("ada.tar.gz", 100)), 0);
    assert!(room.files("out") == first);

    assert_eq!(regrade(room.upload("bob.tar.gz", 40)), 1);
    assert_eq!(room.scores(), ["ada: 100", "bob: 40"]);
    room.write("out/results/ada/shout.json", "{ \"form");
    assert_eq!(regrade(&room), 1);
    assert_eq!(room.scores(), ["ada: 100", "bob: 40"]);
    room.shell("rm class/bob.tar.gz");
    assert!(regrade(&room) == 0 && !room.path("out/reports/bob.html").exists());
}

#[test]
fn identical_work_is_graded_once() {
    let room = graded();
    let repacked = packed(SHOUT, |_, text| text);
    room.upload("bob.tar.gz", 100).upload("cy.tar.gz", 100);
    unable_to_build(&room, "").success();
    assert_eq!(room.scores(), ["ada: 100", "bob: 100", "cy: 100"]);

    room.write("class/dee.tar.gz", &repacked).write("class/eve.tar.gz", &repacked);
    regrade(&room);
    // Two builds would not take the very same time.
    assert_eq!(room.report("dee", "json"), room.report("eve", "json"));
    assert_eq!(room.cell("eve", "score"), "100");
}

#[test]
fn a_change_of_points_marks_or_deadlines_runs_nothing() {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.fill("");
    room.edit(SUITE, "points = 100", "points = 0.3");
    unable_to_build(&room, "").success();
    assert_eq!(room.grades(&["score", "max_score"]), ["0.3|0.3", "0.24|0.3"]);
    room.write("marks.csv", "Ines Roca,9.7\nOmar Haddad,1");
    unable_to_build(&room, &format!("{LATE} {MARKS}")).success();
    assert_eq!(room.scores(), ["Ines Roca: 8", "Omar Haddad: 1.24"]);
}

#[test]
fn a_changed_case_is_graded_again_and_named_in_the_changes() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.fill("");
    assert!(!room.path("out/changes.txt").exists());
    room.edit(SUITE, "¡EAGLE!", "¡EAGL!");
    assert_eq!(regrade(&room), 2);
    let changes = room.read("out/changes.txt");
    assert_line(&changes, &["Ines Roca", "down from 100/100 to 80/100", "now fails", "eagle"]);
    assert_line(
        &changes,
        &["Omar Haddad", "up from 80/100 to 100/100", "no longer fails", "eagle"],
    );
    assert!(!changes.contains("deer"), "{changes}");
}

#[test]
fn the_changes_are_those_of_the_last_regrade() {
    let tove = earning(60, 33, "Tove Lund");
    let room = Room::with_moodle(&[LATE_INES, OMAR, tove]);
    room.fill("");
    room.export_moodle(&[LATE_INES, Participant { points: Some(60), ..OMAR }, tove]);
    assert_line(&room.again("").success(), &["Omar Haddad", "down", "deer"]);
    let changes = room.read("out/changes.txt");
    assert_eq!(changes.lines().count(), 1, "{changes}");
    room.again("").success();
    assert_eq!(room.read("out/changes.txt"), changes);

    room.again(LATE).success();
    let changes = room.read("out/changes.txt");
    assert_eq!(changes.lines().count(), 1, "{changes}");
    assert_line(&changes, &["Ines Roca", "down", "2 days late"]);
}

#[test]
fn a_failure_of_the_grader_is_no_zero_and_spoils_no_result() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.fill("");
    let stored = room.files("out/results");
    room.export_moodle(&[
        Participant { points: Some(0), ..INES },
        OMAR,
        earning(60, 33, "Tove Lund"),
    ]);
    assert_eq!(unable_to_build(&room, "").code, Some(3));
    assert_eq!(room.grades(&["status", "score"]), ["outdated|100", "graded|80", "not_graded|"]);
    assert_eq!(room.imported(), ["32: 40"]);
    assert_line(&room.cell("Tove Lund", "notes"), &["build cache"]);
    assert!(room.files("out/results") == stored);

    room.again("").success();
    assert_eq!(room.imported(), ["31: 0", "32: 40", "33: 30"]);
}

#[test]
fn shards_in_folders_of_their_own_are_merged() {
    let room = Room::new();
    room.upload("ada.tar.gz", 100).upload("bob.tar.gz", 0);
    room.run("batch class -a shout --out one --shard 1/2").success();
    assert!(!room.path("one/grades.csv").exists());
    assert_eq!(room.run("batch class -a shout --out out --merge one").code, Some(3));
    assert_eq!(room.scores(), ["ada: 100", "bob: not_graded"]);
    room.run("batch class -a shout --out two --shard 2/2").success();
    room.run("batch --out out --merge one two").success();
    assert_eq!(room.scores(), ["ada: 100", "bob: 0"]);
}

#[test]
fn the_course_is_remembered_and_a_missed_one_is_pointed_out() {
    let room = graded();
    let first = room.files("out");
    let without_course = |args: &[&str]| {
        let mut grader = std::process::Command::new(env!("CARGO_BIN_EXE_grader"));
        Run::from(grader.args(args).current_dir(room.path("")).output().unwrap())
    };
    without_course(&["batch", "--out", "out"]).success();
    assert!(room.files("out") == first);
    let told = without_course(&["run", "work", "-a", "shout"]).stderr;
    assert!(told.contains("uses the built-in course; for yours, go to ./course"), "{told}");
}

#[test]
fn a_released_solution_is_no_work_of_the_students() {
    let room = Room::new();
    room.upload("ada.tar.gz", 100).copy(SHOUT, "class/bob/shout");
    room.write("class/bob/kit/solved.txt", "shout\r\n");
    room.batch("").success();
    let grades = room.read("out/grades.csv");
    assert!(grades.contains("bob,,refused,") && grades.contains("staff's solution of"), "{grades}");
    let warnings = room.grade(&["class/bob", "-a", "shout"]).warnings();
    assert!(warnings.contains("shout is the staff's solution"), "{warnings}");
}
