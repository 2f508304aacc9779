//! Sheets that say more than a value for each student.

use super::gradebooks::{INES, LATE_INES, OMAR, Participant, earning, enrolled, member};
use super::room::{LATE, MARKS, Room, assert_line};

/// What Ines gets with this sheet. Her work earns 100, and is two days late.
fn ines(options: &str, sheet: &str) -> String {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.write("sheet.csv", sheet);
    room.fill(options);
    room.scores()[0].replace("Ines Roca: ", "")
}

#[track_caller]
fn assert_extensions(expected: &str, sheets: &[&str]) {
    for sheet in sheets {
        assert_eq!(ines(&format!("{LATE} --extensions=sheet.csv"), sheet), expected, "{sheet}");
    }
}

#[track_caller]
fn assert_marks(expected: &str, sheets: &[&str]) {
    for sheet in sheets {
        assert_eq!(ines("--marks=sheet.csv --marks-out-of=10", sheet), expected, "{sheet}");
    }
}

#[test]
fn only_the_rows_of_this_assignment_count() {
    assert_extensions(
        "90",
        &[
            "student,assignment,days\nInes Roca,whisper,5\nInes Roca,Shout,1",
            "student,assignment,days\nInes Roca,Lab 4,1\nOmar Haddad,Lab 4,3",
        ],
    );
    assert_extensions("80", &["student,assignment,days\nInes Roca,whisper,5\nOmar Haddad,shout,1"]);
    let unknown = "student,assignment,days\nInes Roca,Lab 3,5\nInes Roca,Lab 4,1";
    assert_extensions("held", &[unknown]);

    let room = Room::with_moodle(&[LATE_INES]);
    room.write("sheet.csv", unknown);
    let line = r#"heading."assignment" = "Lab 4""#;
    assert_line(&room.fill(&format!("{LATE} --extensions=sheet.csv")), &[line]);
    room.write("out/batch.toml", room.read("out/batch.toml") + line);
    room.again("").success();
    assert_eq!(room.scores(), ["Ines Roca: 90"]);
}

#[test]
fn an_extension_that_may_not_stand_holds_the_row() {
    assert_extensions(
        "held",
        &[
            "student,days\nOmar Haddad,1\nDenied\nInes Roca,2",
            "student,days\nOmar Haddad,1\n# Ines Roca,2",
            "student,days,notes\nInes Roca,2,revoked on Friday",
            "student,days,notes\nInes Roca,2,wasn't approved",
            "student,days,Cancelled\nInes Roca,2,yes",
            "student,days,Dean agrees\nInes Roca,2,no",
            "student,days,approved\nInes Roca,2,yes?",
            "student,days left\nInes Roca,2",
            "student,new deadline\nInes Roca,2028-03-12",
            "student,days\nNessa,2",
        ],
    );
    assert_extensions(
        "100",
        &[
            "student,days,Cancelled\nInes Roca,2,no",
            "student,days\nOmar Haddad,1\nstudent,days\nInes Roca,2",
            "student,days used,days left\nInes Roca,2,1",
            "student,Due date,Extended to\nInes Roca,2027-03-10,2027-03-12",
            "student,days\nInes Roca <ines.roca@example.org>,2",
        ],
    );
}

#[test]
fn a_unit_or_a_zone_may_have_a_cell_of_its_own() {
    assert_extensions("80", &["student,extension,unit\nInes Roca,6,hours"]);
    // She handed in at 09:05 in Dublin, which is 18:05 in Tokyo.
    assert_extensions(
        "90",
        &[
            "student,until,zone\nInes Roca,2027-03-12 17:00,Asia/Tokyo",
            "All times are in Asia/Tokyo\nstudent,until\nInes Roca,2027-03-12 17:00",
            "student,until,zone\nInes Roca,2027-03-12 17:00,Etc/GMT-9",
            // That is 04:05 in Toronto.
            "student,until (Canada/Eastern)\nInes Roca,2027-03-12 04:00",
        ],
    );
    assert_extensions("100", &["student,until (Canada/Eastern)\nInes Roca,2027-03-12 04:10"]);
    assert_extensions("held", &["student,until,time zone\nInes Roca,2027-03-12 17:00,at home"]);
}

#[test]
fn a_cell_does_not_overrule_the_unit_in_the_header() {
    assert_extensions("80", &["student,section,hours\nInes Roca,Day,6"]);
    assert_extensions(
        "held",
        &["student,shift,hours\nInes Roca,Day,6", "student,days,notes\nInes Roca,6,hours"],
    );
}

#[test]
fn a_refusal_counts_though_other_verdicts_have_dates() {
    let sheet = |verdict: &str| {
        format!("student,days,status\nOmar Haddad,1,approved 3 Mar\nInes Roca,2,{verdict}")
    };
    assert_extensions("80", &[&sheet("no"), &sheet("rejected")]);
    assert_extensions("100", &[&sheet("yes"), &sheet("approved 4 Mar")]);
    assert_extensions("held", &[&sheet(""), &sheet("not before 4 Mar")]);
    for (verdict, expected) in [("no", "100"), ("approved 4 Mar", "55"), ("", "held")] {
        let sheet = format!(
            "student,score,reason,status\nOmar Haddad,70,Appeal,approved 3 Mar\nInes Roca,55,Appeal,{verdict}"
        );
        assert_eq!(ines("--overrides=sheet.csv", &sheet), expected, "{sheet}");
    }
}

#[test]
fn tables_side_by_side_are_refused() {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.write("sheet.csv", "student,days,,student,days\nOmar Haddad,1,,Ines Roca,2");
    let run = room.batch(&format!("--gradebook=book.csv {LATE} --extensions=sheet.csv"));
    assert_eq!(run.code, Some(2));
    assert_line(&run.stderr, &["two columns `student`"]);
}

#[test]
fn a_number_in_a_column_of_groups_is_a_groups() {
    let late =
        |id, name, group| Participant { submitted: LATE_INES.submitted, ..member(id, name, group) };
    let room = Room::with_moodle(&[late(2, "Jan Berg", "Team 1"), late(1, "Tove Lund", "Team 2")]);
    room.upload("Team 1_71_assignsubmission_file/a.tgz", 100);
    room.upload("Team 2_72_assignsubmission_file/a.tgz", 100).write("sheet.csv", "Group,days\n1,2");
    room.fill(&format!("{LATE} --extensions=sheet.csv"));
    assert_eq!(room.scores(), ["Jan Berg: 100", "Tove Lund: 80"]);
}

#[test]
fn what_is_no_mark_out_of_the_maximum_holds_the_row() {
    assert_marks(
        "held",
        &[
            "student,Points deducted\nInes Roca,2",
            "student,Bonus\nInes Roca,2",
            "student,Mark,Lateness\nInes Roca,8,-2",
            "student,Mark\nPoints possible,20\nInes Roca,8",
            "Essay (out of 20)\nstudent,Mark\nInes Roca,8",
            "student,Q1 (40%),Q2 (60%)\nInes Roca,3,4",
            "student,Mark\nInes Roca,+2",
        ],
    );
    assert_marks(
        "107",
        &[
            "student,Q1,Q1 comment,Q2\nInes Roca,3,Terse.,4",
            "student,Q1,Q2\nOut of,4,6\nInes Roca,3,4\nMin,3,4\nMax,3,4\nStdev,0,0",
        ],
    );
}

#[test]
fn an_override_counts_only_if_it_is_approved_and_its_scale_is_clear() {
    for (sheet, expected) in [
        ("score,reason,status\nInes Roca,90,Appeal.,rejected", "100"),
        ("score,reason,status\nInes Roca,90,Appeal.,pending", "held"),
        ("score,reason,status\nInes Roca,90,Appeal.,approved", "90"),
        ("score,staff notes\nInes Roca,90,Probably lying.", "held"),
        ("score,reason\nInes Roca,+60,Appeal.", "held"),
        // The gradebook is out of 50.
        ("score,reason\nInes Roca,45,Appeal.", "held"),
        ("score,reason\nInes Roca,45/50,Appeal.", "90"),
        ("score,reason\nInes Roca,45/100,Appeal.", "45"),
    ] {
        assert_eq!(ines("--overrides=sheet.csv", &format!("student,{sheet}")), expected, "{sheet}");
    }
}

#[test]
fn the_output_says_how_each_sheet_was_read() {
    let room = Room::with_moodle(&[INES]);
    room.write("marks.csv", "Name,Q1,Q2,Seat\nInes Roca,3,4,17");
    let read = "read: marks.csv: 1 line; students from `Name`; values from `Q1` and `Q2`; none from `Seat`";
    assert_line(&room.fill(MARKS), &[read]);
}

#[test]
fn a_team_shares_the_one_upload_that_it_has() {
    let class = [OMAR, enrolled(33, "Tove Lund"), enrolled(34, "Uta Wolf"), INES];
    for sheet in [
        "Student 1,Student 2,Student 3\nTove Lund,Uta Wolf,Omar Haddad\nInes Roca,,",
        "Student,Partner\nOmar Haddad,Tove Lund\nUta Wolf,Omar Haddad\nInes Roca,-",
        "Name,Team\nOmar Haddad,Owls\nTove Lund,Owls\nUta Wolf,owls\nInes Roca,Larks",
        "Name,Group\nOmar Haddad,31\nTove Lund,31\nUta Wolf,31\nInes Roca,32",
    ] {
        let room = Room::with_moodle(&class);
        room.write("teams.csv", sheet);
        room.fill("--teams=teams.csv");
        assert_eq!(room.imported(), ["32: 40", "33: 40", "34: 40", "31: 50"], "{sheet}");
    }
    let room = Room::with_moodle(&class);
    room.write("teams.csv", "Name,Team\nOmar Haddad,Owls\nTove Lund,Owls\nInes Roca,Owls");
    assert_line(&room.fill("--teams=teams.csv"), &["held:", "who have different work"]);
    assert_eq!(room.imported(), [""; 0]);
}

#[test]
fn a_word_or_a_middle_name_in_a_files_name_is_no_sure_partner() {
    for (file, other) in [("Roca-rust", "Kai Rust"), ("Ines-Marie-Roca", "Jean Marie")] {
        let room = Room::with_moodle(&[Participant { points: None, ..INES }, enrolled(5, other)]);
        room.upload(&format!("Ines Roca_31_assignsubmission_file/{file}.tgz"), 100).fill("");
        assert_eq!(room.scores(), ["Ines Roca: 100", &format!("{other}: held")]);
    }
}

#[test]
fn the_number_of_a_copy_says_nothing_of_another_file() {
    let room = Room::with_moodle(&[OMAR]);
    room.upload("Omar Haddad_32_assignsubmission_file/draft (2).tgz", 60).fill("");
    assert_eq!(room.scores(), ["Omar Haddad: held"]);
}

#[test]
fn a_download_and_a_worksheet_of_different_days_hold_who_resubmitted() {
    let resubmitted = Participant { submitted: LATE_INES.submitted, ..INES };
    for half_new in [INES, Participant { points: Some(60), ..resubmitted }] {
        let room = Room::with_moodle(&[earning(60, INES.id, INES.name), OMAR]);
        room.fill(LATE);
        room.export_moodle(&[half_new, OMAR]).fill("");
        room.fill("");
        assert_eq!(room.scores(), ["Ines Roca: held", "Omar Haddad: 80"]);
        room.export_moodle(&[resubmitted, OMAR]).fill("");
        assert_eq!(room.scores(), ["Ines Roca: 80", "Omar Haddad: 80"]);
    }
}

#[test]
fn files_of_the_instructors_own_stay() {
    let room = Room::with_moodle(&[INES]);
    room.fill("");
    room.write("out/reports/letter.txt", "Dear class");
    room.fill("");
    assert_eq!(room.read("out/reports/letter.txt"), "Dear class");
    let book = room.read("book.csv");
    assert_eq!(room.run("totals out -o book.csv").code, Some(2));
    assert_eq!(room.read("book.csv"), book);
    (0..2).for_each(|_| drop(room.run("totals out -o term.csv").success()));
}

#[test]
fn a_word_for_a_statistic_may_be_a_slip_only_among_the_students() {
    for (sheet, expected) in [
        ("Ines Roca,4\nMean,6\nMena,8", "Ulla Mena: held"),
        ("Ines Roca,4\nMena,8\nMean,6", "Ulla Mena: 88"),
    ] {
        let room = Room::with_moodle(&[INES, earning(80, 5, "Ulla Mena")]);
        room.write("marks.csv", sheet);
        room.fill(MARKS);
        assert_eq!(room.scores(), ["Ines Roca: 104", expected]);
    }
}
