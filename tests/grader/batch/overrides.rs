//! A final score that the instructor gives.

use super::gradebooks::{INES, LATE_INES, OMAR, enrolled};
use super::room::{LATE, MARKS, Room, SUITE, assert_line};

const OVERRIDES: &str = "--overrides=final.csv";

#[test]
fn an_override_counts_before_the_cases_the_marks_and_lateness() {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.write("marks.csv", "Ines Roca,2");
    room.write("final.csv", "reason,student,score\nIll.,Ines Roca,99\nOral exam.,Omar Haddad,70%");
    room.fill(&format!("{LATE} {MARKS} {OVERRIDES}"));
    assert_eq!(room.grades(&["status", "score", "max_score"]), ["graded|99|110", "graded|77|110"]);
    assert_eq!(room.imported(), ["31: 45", "32: 35"]);
}

#[test]
fn the_reason_is_in_that_students_report_alone() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("final.csv", "student,score,reason\nOmar Haddad,90,The appeal is upheld.");
    room.fill(OVERRIDES);
    for extension in ["html", "txt", "json"] {
        assert_line(&room.report("Omar Haddad", extension), &["The appeal is upheld."]);
        assert!(!room.report("Ines Roca", extension).contains("appeal"));
    }
    let report = serde_json::from_str(&room.report("Omar Haddad", "json")).unwrap();
    crate::formats::assert_fits("report", &report);
    assert_eq!(report["score"].as_f64(), Some(90.0));
}

#[test]
fn an_override_survives_a_regrade() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("final.csv", "student,score,reason\nInes Roca,50%,Copied.\nOmar Haddad,90,Appeal.");
    room.fill(OVERRIDES);
    room.upload("Omar Haddad_32_assignsubmission_file/work.tar.gz", 0).again("").success();
    assert_eq!(room.grades(&["score", "shout"]), ["50|100", "90|0"]);
    room.edit(SUITE, "points = 100", "points = 200");
    room.again("").success();
    assert_eq!(room.grades(&["score", "max_score"]), ["100|200", "90|200"]);
    assert_line(&room.report("Omar Haddad", "txt"), &["Appeal."]);
}

#[test]
fn an_override_needs_no_upload_that_can_be_read() {
    let room = Room::with_moodle(&[INES, enrolled(33, "Tove Lund"), enrolled(34, "Uta Wolf")]);
    room.write("class/Uta Wolf_34_assignsubmission_file/w.zip", "cut");
    room.write("final.csv", "student,score,reason\nTove Lund,64,Oral exam.\nUta Wolf,0,Empty.");
    room.fill(OVERRIDES);
    assert_eq!(room.imported(), ["31: 50", "33: 32", "34: 0"]);
}

#[test]
fn a_doubtful_override_holds_the_row() {
    for line in ["Omar Haddad,101,Bonus.", "Omar Haddad,most,Appeal.", "Omar Hadad,90,Appeal."] {
        let room = Room::with_moodle(&[INES, OMAR]);
        room.write("final.csv", format!("student,score,reason\n{line}"));
        room.fill(OVERRIDES);
        assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: held"], "{line}");
    }
}
