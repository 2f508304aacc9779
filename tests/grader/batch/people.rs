//! Nobody vanishes, and nobody gets another's grade.

use super::gradebooks::{INES, OMAR, Participant, enrolled};
use super::room::{Room, assert_line, work};

/// A class in Moodle, numbered from 1, in which nobody has uploaded yet.
fn room_of(names: &[&str]) -> Room {
    Room::with_moodle(&Vec::from_iter(names.iter().zip(1..).map(|(name, id)| enrolled(id, name))))
}

#[test]
fn a_folder_has_teams_copies_and_broken_archives() {
    let room = Room::new();
    room.upload("Ada-Peña.tar.gz", 0).upload("Ada-Pen\u{303}a (2).tar.gz", 100);
    room.write("class/cut.tar.gz", &work(100)[..99]).write("class/.DS_Store", "");
    room.upload("student-07.tgz", 0).write("class/=cmd|calc.zip", "no");
    room.write("w.tgz", work(100)).shell("mkdir class/Folder; tar xf w.tgz -C class/Folder");
    let told = room.batch("").success();
    let expected = [
        "'=cmd|calc: refused",
        "Ada: 100",
        "Folder: 100",
        "Peña: 100",
        "cut: refused",
        "student-07: 0",
    ];
    assert_eq!(room.scores(), expected);
    assert_line(&told, &["refused: cut: cut.tar.gz is cut short"]);
    assert_line(&told, &["6 in all: 4 graded, 2 refused"]);
    assert_line(&room.cell("Ada", "notes"), &["2 uploads", "Ada-Peña (2).tar.gz counts"]);
    assert!(room.read("out/grades.csv").starts_with('\u{FEFF}'));
    for report in room.grades(&["report"]) {
        assert!(room.read("out/index.html").contains(&report));
        assert!(room.path("out").join(report).exists());
    }
    assert!(room.read("out/reports/student-07.txt").ends_with("Score: 0/100\n"));
}

#[test]
fn sources_are_laid_out_for_the_similarity_tools() {
    let room = Room::new();
    room.upload("noor.tgz", 100).upload("pavel.tgz", 60).batch("--similarity").success();
    for (path, code) in [
        ("jplag/base/shout/src/main.rs", "todo!"),
        ("jplag/submissions/noor/shout/src/main.rs", "min(5)"),
        ("dolos/base.rs", "todo!"),
        ("dolos/submissions/pavel.rs", "min(3)"),
    ] {
        assert_line(&room.read(&format!("out/similarity/{path}")), &[code]);
    }
}

#[test]
fn a_prefix_that_all_files_have_is_no_student() {
    for prefix in ["shout", "lab4"] {
        let room = Room::new();
        room.upload(&format!("{prefix}-noor.tgz"), 100).upload(&format!("{prefix}-pavel.tgz"), 60);
        room.batch("").success();
        assert_eq!(room.grades(&["score"]), ["100", "60"], "{prefix}");
    }
}

#[test]
fn dates_in_names_do_not_make_two_students_one() {
    let room = Room::new();
    room.upload("ada_2026_11_30.tgz", 100).upload("bob_2026_11_30.tgz", 60).batch("").success();
    assert_eq!(room.grades(&["id", "score"]), ["|100", "|60"]);
}

#[test]
fn a_name_that_could_be_two_students_holds_both() {
    let room = room_of(&["Wei Li", "Na Li", "Eva de la Cruz"]);
    let told = room.upload("Li-Cruz.tar.gz", 100).fill("");
    assert_eq!(room.scores(), ["Eva de la Cruz: 100", "Na Li: held", "Wei Li: held"]);
    assert_eq!(room.imported(), ["3: 50"]);
    assert_line(&told, &["held:", "Na Li", "Wei Li", "Li-Cruz.tar.gz"]);
}

#[test]
fn two_works_with_one_students_name_hold_the_row() {
    let room = room_of(&["Bob Ross", "Eva Cruz"]);
    room.upload("Ross.tar.gz", 100).upload("Ross-Nobody.tar.gz", 0).upload("Cruz.tar.gz", 80);
    assert_line(&room.fill(""), &["held: Bob Ross", "Ross.tar.gz", "Ross-Nobody.tar.gz"]);
    assert_eq!(room.imported(), ["2: 40"]);
}

#[test]
fn an_archive_added_beside_a_students_upload_holds_the_row() {
    let room = Room::with_moodle(&[INES, OMAR]);
    let told = room.upload("Omar Haddad.tar.gz", 100).fill("");
    assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: held"]);
    assert_line(&told, &["held: Omar Haddad", "Omar Haddad.tar.gz", "work.tar.gz"]);
}

#[test]
fn a_partner_is_found_by_the_name_of_the_file() {
    for (uploader, file, partner) in [
        ("Vint Cerf", "Cerf-Postel.tar.gz", "Jon Postel"),
        ("Tim Lee", "Lee-Kim (2).tar.gz", "Sun Kim"),
        ("Ed Dijkstra", "Dijkstra-van-der-Berg.tar.gz", "Piet van der Berg"),
        ("Ugo Bassi", "Bassi-DAmico.tar.gz", "Rita D'Amico"),
    ] {
        let room = room_of(&[uploader, partner, "Zed Other"]);
        room.upload(&format!("{uploader}_1_assignsubmission_file/{file}"), 80).fill("");
        assert_eq!(room.imported(), ["1: 40", "2: 40"], "{file}");
    }
}

#[test]
fn the_uploaders_own_name_names_no_partner() {
    for (uploader, file, classmate) in [
        ("Maud Leroy-Petit", "Leroy-Petit.tar.gz", "Yann Petit"),
        ("Rui Costa Braga", "Costa-Braga.tar.gz", "Sara Costa"),
        ("Li Chen", "Chen-Li-2.tar.gz", "Na Li"),
    ] {
        let room = room_of(&[uploader, classmate]);
        room.upload(&format!("{uploader}_1_assignsubmission_file/{file}"), 80).fill("");
        assert_eq!(room.scores(), [format!("{uploader}: 80"), format!("{classmate}: missing")]);
    }
}

#[test]
fn a_partner_who_uploaded_other_work_keeps_it() {
    let room = Room::with_moodle(&[Participant { points: None, ..INES }, OMAR]);
    let told = room.upload("Ines Roca_31_assignsubmission_file/Roca-Haddad.tar.gz", 100).fill("");
    assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: 80"]);
    assert_line(&told, &["Omar Haddad", "Roca-Haddad.tar.gz"]);
}

#[test]
fn a_sheet_of_teams_counts_before_the_names_of_files() {
    let room = room_of(&["Alan Turing", "Alonzo Church", "Jon Postel", "Kim Novak", "Vint Cerf"]);
    room.upload("Alan Turing_1_assignsubmission_file/Turing-Church.tar.gz", 100)
        .upload("Alonzo Church_2_assignsubmission_file/Turing-Church.tar.gz", 0)
        .upload("Vint Cerf_5_assignsubmission_file/Cerf-Postel.tar.gz", 80)
        .fill("");
    assert_eq!(room.imported(), ["1: 50", "2: 0", "3: 40", "5: 40"]);

    let teams = "student,works with\nKim Novak,Vint Cerf\nJon Postel,-\nAlonzo Church,1\n";
    room.write("teams.csv", teams);
    let told = room.fill("--teams=teams.csv");
    assert_eq!(room.imported(), ["1: 50", "2: 50", "4: 40", "5: 40"]);
    assert_line(&told, &["Church_2_assignsubmission_file/Turing-Church.tar.gz counts for nobody"]);
}
