//! `feedback.zip`, as each platform takes it.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;

use super::class::zip;
use super::gradebooks::{INES, OMAR, Participant, earning, enrolled, member};
use super::room::{MARKS, Room, assert_line, unzip, work};

/// Each report by the number that Moodle reads from its name.
fn delivered(room: &Room) -> BTreeMap<u32, String> {
    let entry = |(path, page): (String, Vec<u8>)| {
        let parts: Vec<&str> = path.split('_').collect();
        assert_eq!(parts[2..], ["assignsubmission", "file/report.html"], "{path}");
        assert!(!path.starts_with(['.', '~']), "{path}");
        (parts[1].parse().unwrap(), String::from_utf8(page).unwrap())
    };
    unzip(&fs::read(room.path("out/feedback.zip")).unwrap()).into_iter().map(entry).collect()
}

fn numbers(room: &Room) -> Vec<u32> {
    delivered(room).into_keys().collect()
}

/// The groups have the numbers 3 and 9, and one of those is a student's in the other group.
fn groups() -> Room {
    let room = Room::with_moodle(&[
        member(1, "Ines Roca", "Herons"),
        member(2, "Omar Haddad", "Herons"),
        member(3, "Tove Lund", "Otters"),
    ]);
    room.upload("Herons_3_assignsubmission_file/w.tgz", 80)
        .upload("Otters_9_assignsubmission_file/w.tgz", 60);
    room
}

#[test]
fn each_student_in_moodle_gets_their_own_report() {
    let room = Room::with_moodle(&[INES, OMAR, enrolled(33, "Tove Lund")]);
    room.fill("");
    let reports = [INES, OMAR].map(|it| (it.id, room.report(it.name, "html")));
    assert_eq!(delivered(&room), reports.into());
}

#[test]
fn a_partner_gets_a_report_under_a_name_that_moodle_can_read() {
    let room =
        Room::with_moodle(&[Participant { points: None, ..INES }, enrolled(5, "~Jo_Ann Berg")]);
    room.upload("Ines Roca_31_assignsubmission_file/Roca-Berg.tgz", 80).fill("");
    assert_eq!(numbers(&room), [5, 31]);
}

#[test]
fn the_output_says_to_import_the_grades_first_and_which_box_to_tick() {
    let told = Room::with_moodle(&[INES]).fill("");
    assert_line(
        &told,
        &["1.", "gradebook.csv", "Upload grading worksheet", "Allow updating records"],
    );
    assert_line(&told, &["2.", "feedback.zip", "Upload multiple feedback files in a zip"]);
}

#[test]
fn a_held_or_unmarked_student_gets_no_report() {
    let room = Room::with_moodle(&[INES, OMAR, earning(60, 33, "Tove Lund")]);
    room.write("marks.csv", "Ines Roca,5\nOmar Haddad,5\nTove Lund,5");
    room.fill(MARKS);
    assert_eq!(numbers(&room), [31, 32, 33]);
    room.write("marks.csv", "Ines Roca,55\nOmar Haddad,5");
    room.again("").success();
    assert_eq!(numbers(&room), [32]);
}

#[test]
fn a_group_gets_one_report_under_the_groups_number() {
    let room = groups();
    room.write("marks.csv", "Herons,7\nOtters,2");
    room.fill(MARKS);
    assert_eq!(numbers(&room), [3, 9]);
    let reports = delivered(&room);
    assert_line(&reports[&3], &["87<small>/110"]);
    assert_line(&reports[&9], &["62<small>/110"]);
}

#[test]
fn members_that_differ_see_only_the_score_of_the_code() {
    for (option, sheet, private) in [
        ("marks-out-of=10 --marks", "Ines Roca,7\nOmar Haddad,3\nTove Lund,1", "written questions"),
        ("overrides", "student,score,reason\nInes Roca,87,In hospital.", "hospital"),
        (
            "marks-out-of=10 --marks",
            "Ines Roca,7\nOmar Haddad,33\nTove Lund,1",
            "written questions",
        ),
    ] {
        let room = groups();
        room.write("sheet.csv", sheet);
        room.fill(&format!("--{option}=sheet.csv"));
        let report = &delivered(&room)[&3];
        assert_line(report, &["80/100"]);
        assert!(!report.contains(private) && !report.contains("87/"), "{sheet}: {report}");
    }
}

#[test]
fn a_report_that_cannot_reach_the_default_group_is_named() {
    let class = [member(1, "Ines Roca", "Default group"), member(2, "Omar Haddad", "Herons")];
    let room = Room::with_moodle(&class);
    room.upload("Default group_assignsubmission_file/w.tgz", 100);
    let told = room.upload("Herons_7_assignsubmission_file/w.tgz", 80).fill("");
    assert_eq!(numbers(&room), [7]);
    assert_line(&told, &[&room.cell("Ines Roca", "report")]);
}

fn untar(bytes: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut tar = tar::Archive::new(flate2::read::GzDecoder::new(bytes));
    let entry = |mut file: tar::Entry<_>| {
        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        (file.path().unwrap().to_str().unwrap().to_owned(), content)
    };
    tar.entries().unwrap().map(Result::unwrap).map(entry).collect()
}

#[test]
fn canvas_gets_archives_that_are_named_as_the_uploads() {
    let room = Room::new();
    let (zipped, packed) = ("lundtove_21_900_w.zip", "wolfuta_LATE_23_901_Wolf-Mbeki-1.tar.gz");
    room.export_canvas(&[(21, "Lund, Tove", ""), (22, "Mbeki, Sipho", ""), (23, "Wolf, Uta", "")]);
    room.upload(packed, 80).write(format!("class/{zipped}"), zip(untar(&work(60))));
    let told = room.fill("");

    let returned = unzip(&fs::read(room.path("out/feedback.zip")).unwrap());
    assert_eq!(Vec::from_iter(returned.keys()), [zipped, packed]);
    let archives = [Vec::from_iter(unzip(&returned[zipped])), untar(&returned[packed])];
    for (files, score) in archives.iter().zip(["60/100", "80/100"]) {
        assert_eq!(Vec::from_iter(files.iter().map(|(name, _)| name)), ["report.html"]);
        assert_line(str::from_utf8(&files[0].1).unwrap(), &[score]);
    }
    assert_line(&told, &["feedback.zip", "Re-Upload Submissions"]);
    // The partner uploaded nothing, and cannot be reached.
    assert_line(&told, &["reports/", "mbeki"]);
}
