//! What the results folder remembers, and what it refuses.

use super::gradebooks::{INES, LATE_INES, OMAR, earning};
use super::room::{LATE, MARKS, Room};

/// Graded with a gradebook, a penalty and marks.
fn graded() -> Room {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.write("marks.csv", "Ines Roca,10\nOmar Haddad,8");
    room.fill(&format!("{LATE} {MARKS}"));
    assert_eq!(room.scores(), ["Ines Roca: 88", "Omar Haddad: 88"]);
    room
}

#[test]
fn a_rerun_with_fewer_options_loses_nothing() {
    let room = graded();
    let first = room.files("out");
    for options in ["", "class", "class -a shout --gradebook=book.csv"] {
        room.again(options).success();
        assert!(room.files("out") == first, "{options}");
    }
}

#[test]
fn the_options_are_found_from_another_folder() {
    let room = graded();
    let first = room.read("out/grades.csv");
    // The course is named relative to where the grader runs.
    room.shell("mkdir elsewhere; cp -r course elsewhere");
    let mut call = room.call("batch --out ../out --merge");
    assert!(call.current_dir(room.path("elsewhere")).output().unwrap().status.success());
    assert_eq!(room.read("out/grades.csv"), first);
}

#[test]
fn a_new_option_replaces_the_old_one_and_leaves_the_others() {
    let room = graded();
    for options in ["--late-penalty=25", ""] {
        room.again(options).success();
        assert_eq!(room.scores(), ["Ines Roca: 55", "Omar Haddad: 88"]);
    }
}

#[test]
fn an_option_is_dropped_by_deleting_its_line() {
    let room = graded();
    room.shell("grep -v '^late-penalty' out/batch.toml > rest; mv rest out/batch.toml");
    room.again("").success();
    assert_eq!(room.scores(), ["Ines Roca: 110", "Omar Haddad: 88"]);
}

#[test]
fn a_mistyped_line_is_refused_and_not_passed_over() {
    for line in ["late-penality = 5", "mark.\"Nobody Here\" = \"3\"", "time.\"31\" = \"soon\""] {
        let room = graded();
        room.write("out/batch.toml", room.read("out/batch.toml") + line);
        room.again("").assert_stopped(2, "batch.toml");
    }
}

#[test]
fn another_assignment_is_refused() {
    let room = graded();
    let first = room.files("out");
    room.again("class -a encore").assert_stopped(2, "--out of its own");
    assert!(room.files("out") == first);
}

#[test]
fn another_class_is_refused() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.fill("");
    let first = room.files("out");
    room.export_moodle(&[earning(60, 41, "Tove Lund"), earning(0, 42, "Uta Wolf")]);
    room.shell("mv class evening");
    room.again("evening").assert_stopped(2, "--out of its own");
    assert!(room.files("out") == first);
}

#[test]
fn a_wrong_call_changes_nothing() {
    let room = Room::new();
    room.write("class/a.zip", "")
        .write("out/grades.csv", "mine")
        .write("notes.csv", "a,b\n")
        .write("empty/.keep", "");
    room.batch("").assert_stopped(2, "would overwrite");
    assert_eq!(room.files("out"), [("grades.csv".into(), "mine".into())].into());
    for (call, cause) in [
        ("empty --out o", "is empty"),
        ("notes.csv --out o", "not a whole zip"),
        ("absent --out o", "cannot read"),
        ("work/shout --out o", "grader run"),
        ("class --out class", "name another"),
        ("class --out o -a shout --gradebook notes.csv", "neither Moodle's"),
        ("class --out o --deadline 2026-11-30", "needs times"),
        ("class --out o --late-penalty 10", "--deadline"),
        ("class --out o --marks notes.csv", "--marks-out-of"),
        ("class --out o --shard 3/2", "I from 1 to N"),
        ("--out o", "download"),
    ] {
        room.run(&format!("batch {call}")).assert_stopped(2, cause);
    }
    assert!(!room.path("o").exists());
}
