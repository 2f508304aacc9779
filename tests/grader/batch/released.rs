//! A results folder as 8daa6ff wrote it, with neither `batch.toml` nor `ledger.json`.

use serde_json::Value;

use super::class::columns;
use super::gradebooks::{LATE_INES, OMAR, Participant};
use super::room::{LATE, Room, assert_line};

/// It has a score of 33.33.
const RESULT: &str = "tests/fixtures/result-1.json";

const GRADES: &str = "\
student,id,status,score,max_score,shout,written,days_late,penalty,submission,report,notes
Ines Roca,31,graded,26.66,100,33.33,,2,6.66,Ines Roca_31_assignsubmission_file/work.tar.gz,reports/ines-roca-31.html,
Omar Haddad,32,graded,33.33,100,33.33,,0,0,Omar Haddad_32_assignsubmission_file/work.tar.gz,reports/omar-haddad-32.html,
";

/// Both grades were imported, and Omar's was then changed by hand.
fn room() -> Room {
    let ines = Participant { grade: "13.33", ..LATE_INES };
    let room = Room::with_moodle(&[ines, Participant { grade: "16.66", ..OMAR }]);
    room.write("out/grades.csv", GRADES)
        .write("out/gradebook.csv", room.read("book.csv"))
        .write("out/index.html", "<!DOCTYPE html>")
        .edit("book.csv", "16.66", "45.00");
    for key in ["ines-roca-31", "omar-haddad-32"] {
        let path = format!("out/results/{key}/shout.json");
        let stored: Value = serde_json::from_str(&room.copy(RESULT, &path).read(&path)).unwrap();
        room.write(format!("out/reports/{key}.json"), stored["report"].to_string())
            .write(format!("out/reports/{key}.txt"), "Score: 33.33/100\n")
            .write(format!("out/reports/{key}.html"), "<!DOCTYPE html>");
    }
    room
}

#[test]
fn it_is_regraded_with_the_same_columns_and_names() {
    let room = room();
    room.fill(LATE);
    assert_eq!(room.read("out/grades.csv").lines().next(), GRADES.lines().next());
    let expected = ["31|80|reports/ines-roca-31.html", "32|80|reports/omar-haddad-32.html"];
    assert_eq!(room.grades(&["id", "score", "report"]), expected);
    assert_line(&room.read("out/changes.txt"), &["Ines Roca", "up from 26.66/100 to 80/100"]);
    room.again("").success();
    assert_eq!(room.grades(&["score"]), ["80", "80"]);
}

#[test]
fn the_grades_that_it_exported_are_the_graders_own() {
    let room = room();
    assert_line(&room.fill(LATE), &["Omar Haddad", "45", "40"]);
    assert_eq!(room.imported(), ["31: 40"]);
}

#[test]
fn it_needs_all_its_options_once_more() {
    let room = room();
    let before = room.files("out");
    room.again("").assert_stopped(2, "download");
    room.batch("--gradebook=book.csv").assert_stopped(2, "--late-penalty");
    room.again(&format!("class -a encore --gradebook=book.csv {LATE}")).assert_stopped(2, "shout");
    assert!(room.files("out") == before);
}

#[test]
fn it_counts_in_term_totals_as_it_is() {
    let room = room();
    room.run("totals out -o term.csv").success();
    let totals = columns(&room, "term.csv", &["student", "total"]);
    assert_eq!(totals, ["Ines Roca|26.66", "Omar Haddad|33.33"]);
}

/// A change of the format needs a migration, and a file like this one for the new format.
#[test]
fn a_result_of_format_1_is_read_whole() {
    let room = Room::new();
    room.upload("bob.tar.gz", 100).copy(RESULT, "out/results/bob/shout.json");
    assert_eq!(room.run("batch class -a shout --out out --merge").code, Some(3));
    assert_eq!(room.grades(&["status", "score", "max_score"]), ["outdated|33.33|100"]);
    let stored: Value = serde_json::from_str(&room.read("out/results/bob/shout.json")).unwrap();
    let mut report: Value = serde_json::from_str(&room.report("bob", "json")).unwrap();
    for added in ["suspects", "remarks"] {
        let fields = report["assignments"][0].as_object_mut().unwrap();
        assert_eq!(fields.remove(added), Some(Value::Array(Vec::new())));
    }
    assert_eq!(report["assignments"], stored["report"]["assignments"]);
}
