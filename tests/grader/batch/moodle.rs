//! Moodle's download, and whose each entry of it is.

use super::class::{columns, zip};
use super::gradebooks::{INES, Participant, earning, enrolled, member};
use super::room::{Room, assert_line, work};

#[test]
fn a_download_fills_its_worksheet() {
    let names = [
        "Ada Lovelace",
        "Grace Hopper",
        "José Peña",
        "Flat Name",
        "Only Text",
        "=Absent",
        "Bad Disk",
    ];
    let room =
        Room::with_moodle(&Vec::from_iter(names.iter().zip(11..).map(|(it, id)| enrolled(id, it))));
    let mut download = zip([
        ("Ada Lovelace_11_assignsubmission_file/Lovelace-Hopper.tar.gz".into(), work(100)),
        ("Ada Lovelace_11_assignsubmission_file/answers.pdf".into(), b"%PDF".into()),
        ("José Peña_13_assignsubmission_file_/w.tar.gz".into(), work(0)),
        ("Flat Name_14_assignsubmission_file_w.tar.gz".into(), work(80)),
        ("Only Text_15_assignsubmission_onlinetext/onlinetext.html".into(), b"sorry".into()),
        ("Stray_99_assignsubmission_file/../../w.tar.gz".into(), work(60)),
        ("Bad Disk_17_assignsubmission_file/w.tar.gz".into(), b"spoil me".into()),
    ]);
    let spoilt = download.windows(8).position(|bytes| bytes == b"spoil me").unwrap();
    download[spoilt] = b'!';
    room.write("class", download);
    let told = room.fill("");
    assert_eq!(room.imported(), ["11: 50", "12: 50", "13: 0", "14: 40"]);
    let statuses = ["'=Absent", "Only Text", "Bad Disk"].map(|name| room.cell(name, "status"));
    assert_eq!(statuses, ["missing", "refused", "refused"]);
    let others = ["Identifier", "Status", "Maximum grade", "Last modified (grade)"];
    assert_eq!(columns(&room, "out/gradebook.csv", &others), columns(&room, "book.csv", &others));
    assert!(!room.read("out/gradebook.csv").contains(",="), "a formula");
    for part in ["=Absent", "Stray_99", "cannot be unpacked", "8 in all"] {
        assert_line(&told, &[part]);
    }
}

#[test]
fn namesakes_are_told_apart_by_their_numbers() {
    let twin = Participant { login: Some("roca2"), ..earning(60, 3, INES.name) };
    let room = Room::with_moodle(&[INES, twin]);
    room.fill("");
    assert_eq!(room.imported(), ["31: 50", "3: 30"]);
    let reports = room.grades(&["report"]);
    assert_ne!(reports[0], reports[1]);
}

#[test]
fn groups_with_like_names_keep_their_own_grades() {
    for (one, other) in [("Room 3 Desk 4", "Room 4 Desk 3"), ("Crew 2", "Crew 22"), ("A_B", "B_A")]
    {
        let class = [member(1, "Ines Roca", one), member(2, "Omar Haddad", other)];
        let room = Room::with_moodle(&[class[0], class[1], member(3, "Tove Lund", one)]);
        let entry = |group: &str, id: u32| {
            format!("{}_{id}_assignsubmission_file/w.tgz", group.replace('_', " "))
        };
        // Each group has the number of a student who is in the other.
        room.upload(&entry(one, 2), 100).fill("");
        assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: missing", "Tove Lund: 100"]);
        room.upload(&entry(other, 1), 60).fill("");
        assert_eq!(room.imported(), ["1: 50", "2: 30", "3: 50"], "{one}");
        assert_eq!(room.scores().len(), 3);
    }
}

#[test]
fn all_who_are_in_no_group_share_the_upload_without_a_number() {
    for (default, separator) in [("Default group", "/"), ("Groupe par défaut", "_")] {
        let room = Room::with_moodle(&[
            member(1, "Ines Roca", default),
            member(2, "Omar Haddad", "Herons"),
            member(3, "Tove Lund", default),
        ]);
        room.upload(&format!("{default}_assignsubmission_file{separator}w.tgz"), 80)
            .upload(&format!("Herons_8_assignsubmission_file{separator}w.tgz"), 60)
            .fill("");
        assert_eq!(room.scores(), ["Ines Roca: 80", "Omar Haddad: 60", "Tove Lund: 80"]);
    }
}

#[test]
fn blind_students_are_named_by_their_identifiers() {
    let room = Room::new();
    room.upload("Participante_5_assignsubmission_file/w.tar.gz", 100).write(
        "book.csv",
        "Identificador;Estado;Calificación;Calificación máxima;Se puede cambiar;\
         Modificación (entrega);Modificación (calificación)\n\
         Participante5;Enviado;;7,50;Sí;martes, 1 de diciembre de 2026, 09:00;-\n\
         Participante6;Sin entrega;2,00;7,50;Sí;-;-\n",
    );
    room.fill("--deadline=2026-11-30 --late-penalty=10");
    let scores = Vec::from_iter(room.scores().iter().map(|line| line.replace(' ', "")));
    assert_eq!(scores, ["Participante5:90", "Participante6:missing"]);
    // It has commas between its cells, as Moodle's form expects. An empty grade leaves the old one.
    let grades = columns(&room, "out/gradebook.csv", &["Identificador", "Calificación"]);
    assert_eq!(grades, ["Participante5|6,75", "Participante6|"]);
}

#[test]
fn blind_groups_get_their_grades() {
    let room = Room::new();
    room.upload("Herons_2_assignsubmission_file/w.tgz", 80).write(
        "book.csv",
        "Identifier,Status,Group,Grade,Maximum grade,Grade can be changed,Last modified (grade)\n\
         Participant 1,Submitted for grading,Herons,,10.00,Yes,-\n\
         Participant 2,No submission,Otters,,10.00,Yes,-\n\
         Participant 3,Submitted for grading,Herons,,10.00,Yes,-\n",
    );
    room.fill("");
    assert_eq!(room.imported(), ["1: 8", "3: 8"]);
}

#[test]
fn a_draft_is_graded_with_a_note_in_any_language() {
    for status in ["Draft (not submitted)", "Brouillon (non remis)"] {
        let room = Room::with_moodle(&[Participant { status, ..INES }]);
        assert_line(&room.fill(""), &["Ines Roca", status]);
        assert_eq!(room.imported(), ["31: 50"]);
    }
}
