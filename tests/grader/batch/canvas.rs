//! Canvas's download and gradebook.

use super::class::columns;
use super::gradebooks::COLUMN;
use super::room::{LATE, MARKS, Room, assert_line};

fn room() -> Room {
    let room = Room::new();
    room.export_canvas(&[(21, "Lund, Tove", ""), (22, "Mbeki, Sipho", ""), (23, "Wolf, Uta", "")]);
    room
}

#[test]
fn the_import_has_one_assignment_and_only_the_graded() {
    let room = room();
    room.upload("lundtove_21_900_w.tar.gz", 100).write("class/wolfuta_23_text.html", "hi");
    room.fill("");
    let expected = format!(
        "Student,ID,SIS Login ID,Section,{COLUMN}\n    Points Possible,,,,20.00\n\
         \"Lund, Tove\",21,u21@example.org,Evening,20\n"
    );
    assert_eq!(room.read("out/gradebook.csv"), expected);
}

#[test]
fn the_latest_attachment_that_can_be_read_counts() {
    let room = room();
    room.upload("lundtove_21_900_w.tar.gz", 0).upload("lundtove_21_1000_w.tar.gz", 80);
    room.write("class/lundtove_21_1001_answers.pdf", "%PDF")
        .write("class/lundtove_21_1002_x.zip", "cut");
    assert_line(&room.fill(""), &["a later upload was passed over"]);
    assert_eq!(room.imported(), ["21: 16"]);
}

#[test]
fn late_work_is_one_day_late_unless_it_has_an_extension_or_a_time() {
    let room = room();
    for owner in ["lundtove_LATE_21_1", "mbekisipho_LATE_22_2", "wolfuta_LATE_23_3"] {
        room.upload(&format!("{owner}_w.tgz"), 100);
    }
    room.write("more.csv", "Sipho Mbeki,1").write("times.csv", "Uta Wolf,2027-03-13 12:00");
    let told = room.fill(&format!("{LATE} --extensions=more.csv --submitted=times.csv"));
    assert_eq!(room.imported(), ["21: 18", "22: 20", "23: 14"]);
    assert_line(&told, &["Tove", "counted as one day"]);
}

#[test]
fn a_column_without_the_assignments_name_must_be_named() {
    let room = room();
    room.upload("lundtove_21_900_w.tgz", 80).edit("book.csv", "Lab: shout", "Lab");
    room.batch("--gradebook=book.csv").assert_stopped(2, "--column");
    room.fill("--column=lab");
    assert_eq!(columns(&room, "out/gradebook.csv", &["ID", "Lab (7302)"]), ["|20.00", "21|16"]);
}

#[test]
fn the_suffix_of_a_resubmission_hides_neither_a_team_nor_its_extension() {
    for ending in ["-4.tar.gz", ".tar-2.gz", "-0b7e5a1c-33fd-4c08-b9ae-71d2fe6a40cb.tar.gz"] {
        let room = room();
        room.upload(&format!("wolfuta_LATE_23_77_Wolf-Mbeki{ending}"), 80);
        room.write("more.csv", "Wolf-Mbeki,3 days");
        room.fill(&format!("{LATE} --extensions=more.csv"));
        assert_eq!(room.imported(), ["22: 16", "23: 16"], "{ending}");
    }
}

#[test]
fn a_groups_other_members_come_from_a_sheet_of_teams() {
    let room = room();
    room.upload("herons_23_77_w.tgz", 60).write("teams.csv", "Tove Lund,Uta Wolf");
    room.fill("--teams=teams.csv");
    assert_eq!(room.imported(), ["21: 12", "23: 12"]);
}

#[test]
fn an_anonymous_download_has_a_row_for_each_upload() {
    let room = Room::new();
    room.upload("anon_Qx7pL_301_lab.tar.gz", 60).upload("LATE_anon_48213_302_lab.tar.gz", 100);
    room.batch(LATE).success();
    let mut rows = room.grades(&["score", "days_late"]);
    rows.sort();
    assert_eq!(rows, ["60|0", "90|1"]);
}

#[test]
fn the_gradebook_may_have_split_names_semicolons_and_a_posting_row() {
    let room = Room::new();
    room.upload("lundtove_21_900_w.tgz", 100).upload("wolfuta_23_901_w.tgz", 60);
    let book = format!(
        "\u{FEFF}LastName;FirstName;ID;SIS User ID;SIS Login ID;Section;{COLUMN};Final Score\n\
         ;;;;;;Manual Posting;\n    Points Possible;;;;;;30,00;(read only)\n\
         Lund;Tove;21;S-9001;tl;Day;;\nWolf;Uta;23;S-9002;uw;Day;;\n"
    );
    room.write("book.csv", book).write("marks.csv", "Uta Wolf,6\nS-9001,10");
    room.fill(MARKS);
    assert_eq!(room.grades(&["score"]), ["110", "66"]);
    let filled = room.read("out/gradebook.csv").replace(';', ",");
    assert!(filled.ends_with("Lund,Tove,21,S-9001,tl,Day,30\nWolf,Uta,23,S-9002,uw,Day,18\n"));
}

#[test]
fn the_test_student_is_not_taken_for_a_header() {
    for header in ["Student,Points", "student,test"] {
        let room = Room::new();
        room.export_canvas(&[(21, "Lund, Tove", ""), (99, "Student, Test", "")]);
        room.upload("lundtove_21_900_w.tgz", 80)
            .write("marks.csv", format!("{header}\nTove Lund,8"));
        room.fill(MARKS);
        assert_eq!(room.imported(), ["21: 16"], "{header}");
    }
}
