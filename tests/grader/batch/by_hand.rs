//! The gradebook changes only where the grader graded.

use super::gradebooks::{INES, OMAR, Participant, enrolled};
use super::room::{Room, assert_line};

/// Four students whose work earns 16 of Canvas's 20, with these cells.
fn canvas([a, b, c, d]: [&str; 4]) -> Room {
    let room = Room::new();
    let class = [(1, "Abe, Ken", a), (2, "Bey, Ali", b), (3, "Cho, Min", c), (4, "Dam, Eva", d)];
    for (id, name, _) in class {
        room.upload(&format!("{}_{id}_5{id}_w.tgz", name.to_lowercase().replace(", ", "")), 80);
    }
    room.export_canvas(&class);
    room
}

#[test]
fn excused_unassigned_and_hand_set_cells_stay_and_are_named() {
    let room = canvas(["EX", "N/A", "18.50", ""]);
    let told = room.fill("");
    assert_eq!(room.imported(), ["4: 16"]);
    for (name, cell) in [("Ken", "EX"), ("Ali", "N/A"), ("Min", "18.5")] {
        assert_line(&told, &[name, cell, "16"]);
    }
}

#[test]
fn overwrite_replaces_numbers_but_not_words() {
    let room = canvas(["EX", "N/A", "18.50", ""]);
    room.fill("--overwrite");
    assert_eq!(room.imported(), ["3: 16", "4: 16"]);
}

#[test]
fn overwrite_is_not_remembered() {
    let room = Room::with_moodle(&[Participant { grade: "12.00", ..INES }, OMAR]);
    room.fill("--overwrite");
    assert_eq!(room.imported(), ["31: 50", "32: 40"]);
    let class = [Participant { grade: "50.00", ..INES }, Participant { grade: "44.00", ..OMAR }];
    room.export_moodle(&class).again("").success();
    assert_eq!(room.imported(), ["31: 50"]);
}

#[test]
fn a_regrade_replaces_the_graders_own_grade_and_not_one_set_by_hand() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.fill("");
    // Both were imported. Omar's was then set to what the grader gave Ines.
    let class = [INES, OMAR].map(|it| Participant { grade: "50.00", points: Some(60), ..it });
    let told = room.export_moodle(&class).again("").success();
    assert_eq!(room.imported(), ["31: 30"]);
    assert_line(&told, &["Omar Haddad", "50", "30"]);
    room.again("--overwrite").success();
    assert_eq!(room.imported(), ["31: 30", "32: 30"]);
}

#[test]
fn a_grade_from_any_earlier_run_is_the_graders_own() {
    let room = Room::with_moodle(&[INES]);
    room.fill("");
    for (points, expected) in [(80, "31: 40"), (60, "31: 30")] {
        let ines = Participant { grade: "50.00", points: Some(points), ..INES };
        room.export_moodle(&[ines]).again("").success();
        assert_eq!(room.imported(), [expected]);
    }
}

#[test]
fn overwrite_leaves_the_grade_of_a_student_without_work() {
    let room =
        Room::with_moodle(&[INES, Participant { grade: "25.00", ..enrolled(33, "Tove Lund") }]);
    room.fill("--overwrite");
    assert_eq!(room.imported(), ["31: 50"]);
}

/// An empty cell would erase a comment, and the exported one has lost its HTML.
#[test]
fn comments_are_left_out_of_the_import() {
    let room = Room::with_moodle(&[Participant { comment: "Well done", ..INES }, OMAR]);
    room.fill("");
    assert_eq!(room.imported(), ["31: 50", "32: 40"]);
    assert!(!room.read("out/gradebook.csv").contains("Feedback comments"));
}

#[test]
fn a_locked_row_that_moodle_will_skip_is_named() {
    let room = Room::with_moodle(&[INES, Participant { can_change: "No", ..OMAR }]);
    let told = room.fill("");
    assert_line(&told, &["Omar Haddad", "locked"]);
    assert!(!told.contains("Ines"), "{told}");
    assert_line(&room.read("out/index.html"), &["Omar Haddad", "locked"]);
    assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: 80"]);
}
