//! `--answers`, and its sheet as `--marks`.

use super::class::{columns, table};
use super::gradebooks::{INES, OMAR, Participant, earning};
use super::room::{Room, assert_line, work};

const SHEET: &str = "out/answers/marks.csv";
const READ_BACK: &str = "--marks=out/answers/marks.csv --marks-out-of=20";

/// Ines has a document beside her work, and Omar one in his crate.
fn room() -> Room {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("class/Ines Roca_31_assignsubmission_file/Proofs.pdf", "%PDF by Ines");
    room.write("w.tgz", work(80)).shell(
        "mkdir omar; cd omar; tar xf ../w.tgz; echo 'By Omar' > work/shout/ANSWERS.md
         tar czf '../class/Omar Haddad_32_assignsubmission_file/work.tar.gz' work",
    );
    room
}

/// The paths below `answers/` of the files that have `text`.
fn paths_with(room: &Room, text: &str) -> Vec<String> {
    let mut files = room.files("out/answers");
    files.retain(|_, content| String::from_utf8_lossy(content).contains(text));
    files.into_keys().collect()
}

/// Writes a mark in each row of the sheet, as the marker would.
fn mark(room: &Room, marks: &[&str]) {
    let mut sheet = csv::Writer::from_writer(Vec::new());
    let rows = table(room, SHEET);
    let header = csv::Reader::from_path(room.path(SHEET)).unwrap().headers().unwrap().clone();
    sheet.write_record(&header).unwrap();
    assert_eq!(rows.len(), marks.len());
    for (row, mark) in rows.iter().zip(marks) {
        let cell = |name| if name == "mark" { *mark } else { &row[name] };
        sheet.write_record(header.iter().map(cell)).unwrap();
    }
    room.write(SHEET, sheet.into_inner().unwrap());
}

#[test]
fn documents_in_and_beside_the_work_are_gathered_and_linked() {
    let room = room();
    // The crate with a document in it is not in the bank.
    room.run("batch class --out out -a shout --gradebook=book.csv --answers").success();
    for text in ["%PDF by Ines", "By Omar"] {
        let paths = paths_with(&room, text);
        assert_eq!(paths.len(), 1, "{text}");
        assert_line(&room.read("out/answers/index.html"), &[&format!("href=\"{}\"", paths[0])]);
    }
    assert!(paths_with(&room, "fn main").is_empty());
    assert_eq!(columns(&room, SHEET, &["student", "mark"]), ["Ines Roca|", "Omar Haddad|"]);
}

#[test]
fn the_sheet_is_read_back_as_marks_even_for_namesakes() {
    let twin = Participant { login: Some("roca2"), ..earning(60, 33, INES.name) };
    let room = Room::with_moodle(&[INES, OMAR, twin]);
    room.fill("--answers");
    assert_eq!(columns(&room, SHEET, &["id"]), ["31", "33", "32"]);
    mark(&room, &["20", "12,5", ""]);
    room.again(READ_BACK).success();
    assert_eq!(
        room.grades(&["id", "status", "score"]),
        ["31|graded|120", "33|graded|72.5", "32|unmarked|"]
    );
}

#[test]
fn the_sheet_of_a_plain_folder_has_a_row_for_each_partner() {
    let room = Room::new();
    room.upload("Noor-Pavel.tgz", 80).upload("Quinn.tgz", 60).batch("--answers").success();
    mark(&room, &["3", "4", "5"]);
    room.again(READ_BACK).success();
    assert_eq!(room.scores(), ["Noor: 83", "Pavel: 84", "Quinn: 65"]);
}

#[test]
fn the_markers_sheet_and_annotations_are_never_replaced() {
    let room = Room::with_moodle(&[INES]);
    let upload = "class/Ines Roca_31_assignsubmission_file/Proofs.pdf";
    room.write(upload, "%PDF, first");
    room.fill("--answers");
    let annotated = format!("out/answers/{}", paths_with(&room, "%PDF, first")[0]);
    room.write(&annotated, "%PDF, annotated");
    mark(&room, &["9"]);
    let sheet = room.read(SHEET);

    room.again("").success();
    room.export_moodle(&[INES, OMAR]).write(upload, "%PDF, second");
    room.again("").success();
    assert_eq!((room.read(&annotated), room.read(SHEET)), ("%PDF, annotated".into(), sheet));
    assert_eq!(paths_with(&room, "%PDF, second").len(), 1);
}

#[test]
fn a_sheet_without_marks_follows_the_class() {
    let room = Room::with_moodle(&[INES]);
    room.fill("--answers");
    room.export_moodle(&[INES, OMAR]).again("").success();
    assert_eq!(columns(&room, SHEET, &["student"]), ["Ines Roca", "Omar Haddad"]);
}
