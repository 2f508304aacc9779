//! Each line that the output offers for `batch.toml` settles its row.

use super::gradebooks::{INES, LATE_INES, OMAR, Participant, enrolled};
use super::room::{LATE, MARKS, Room, assert_line};

/// Pastes the offered line that starts with `start`, and its comment, at the end of `batch.toml`.
#[track_caller]
fn paste(room: &Room, told: &str, start: &str) {
    let line = told.lines().find(|line| line.trim_start().starts_with(start));
    let line = line.unwrap_or_else(|| panic!("{start} is not offered in:\n{told}"));
    room.write("out/batch.toml", room.read("out/batch.toml") + line + "\n");
}

/// Runs again, and asserts that nobody is held.
#[track_caller]
fn settled(room: &Room) -> Vec<String> {
    let told = room.again("").success();
    assert!(!told.contains("held"), "{told}");
    room.scores()
}

/// Ines, who is two days late, is held by this sheet. Omar is not.
#[track_caller]
fn held_by(option: &str, sheet: &str) -> (Room, String) {
    let room = Room::with_moodle(&[LATE_INES, OMAR]);
    room.write("sheet.csv", sheet);
    let told = room.fill(&format!("{LATE} --{option}=sheet.csv"));
    assert_eq!(room.scores(), ["Ines Roca: held", "Omar Haddad: 80"], "{sheet}");
    assert_eq!(room.imported(), ["32: 40"]);
    (room, told)
}

#[test]
fn a_doubt_is_at_the_top_of_the_output_and_the_page_but_not_in_the_report() {
    let (room, told) = held_by("extensions", "Ines Rocka,2");
    assert!(
        told.starts_with("held: Ines Roca: sheet.csv:1: nobody is called Ines Rocka"),
        "{told}"
    );
    let page = room.read("out/index.html").replace("&quot;", "\"");
    let top = page.split_once("Scores").unwrap().0;
    assert_line(top, &[r#"name."Ines Rocka" = "31""#]);
    let report = room.report("Ines Roca", "txt");
    assert!(!report.contains("Score") && !report.contains("Rocka"), "{report}");
}

#[test]
fn each_offered_line_about_lateness_gives_its_grade() {
    let two_dates = "student,Alpha,Beta\nInes Roca,2027-03-11,2027-03-12";
    let requested = "student,days requested\nInes Roca,1";
    for (option, sheet, line, score) in [
        ("extensions", "Ines Rocka,2", r#"name."Ines Rocka" = "31""#, 100),
        ("extensions", "Ines Rocka,2", r#"name."Ines Rocka" = "-""#, 80),
        ("extensions", "student,Extra\nInes Roca,24", r#"heading."Extra" = "hours""#, 90),
        ("extensions", "student,Extra\nInes Roca,24", r#"heading."Extra" = "days""#, 100),
        ("extensions", two_dates, r#"heading."Alpha" = "-""#, 100),
        ("extensions", two_dates, r#"heading."Beta" = "-""#, 90),
        ("extensions", requested, r#"heading."days requested""#, 90),
        ("extensions", "Ines Roca,a while", r#"extension."31" = "-""#, 80),
        ("submitted", "Ines Roca,03/11/2027 10:00", r#"time."31" = "on time""#, 100),
    ] {
        let (room, told) = held_by(option, sheet);
        paste(&room, &told, line);
        let expected = [&format!("Ines Roca: {score}"), "Omar Haddad: 80"];
        assert_eq!(settled(&room), expected, "{line}");
    }
}

#[test]
fn an_offered_line_may_be_given_another_answer() {
    for (option, start, offered, answer, score) in [
        ("extensions", "extension.", "-", "1 day", 90),
        ("extensions", "extension.", "-", "2027-03-12 12:00", 100),
        ("submitted", "time.", "on time", "2027-03-13 09:30", 70),
    ] {
        let (room, told) = held_by(option, "Ines Roca,03/11/2027 10:00");
        paste(&room, &told, start);
        let line = |answer| format!("\"31\" = \"{answer}\"");
        room.edit("out/batch.toml", &line(offered), &line(answer));
        assert_eq!(settled(&room)[0], format!("Ines Roca: {score}"), "{answer}");
    }
}

#[test]
fn one_line_gives_a_time_to_all_who_have_none() {
    let room = Room::new();
    room.upload("Noor.tgz", 100).upload("Pavel.tgz", 80).upload("Quinn.tgz", 60);
    room.write("times.csv", "Noor,2027-03-11 08:00");
    let told = room.batch(&format!("{LATE} --submitted=times.csv")).success();
    assert_eq!(room.scores(), ["Noor: 90", "Pavel: held", "Quinn: held"]);
    paste(&room, &told, r#"time."*" = "on time""#);
    assert_eq!(settled(&room), ["Noor: 90", "Pavel: 80", "Quinn: 60"]);
}

#[test]
fn a_line_says_whether_earlier_due_dates_count() {
    for (answer, score) in [("deadline", "Ines Roca: 80"), ("-", "Ines Roca: 100")] {
        let dates = Some(["", "Sunday, 7 March 2027, 11:59 PM", ""]);
        let room = Room::with_moodle(&[Participant { dates, ..INES }]);
        let told = room.fill(LATE);
        assert_eq!(room.scores(), ["Ines Roca: held"]);
        paste(&room, &told, &format!(r#"heading."Due date" = "{answer}""#));
        assert_eq!(settled(&room), [score]);
    }
}

#[test]
fn a_line_gives_a_mark_that_counts_before_the_sheet() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("marks.csv", "Ines Roca,good\nOmar Haddad,6");
    paste(&room, &room.fill(MARKS), r#"mark."31" = "?""#);
    room.edit("out/batch.toml", r#""?""#, "0");
    assert_eq!(settled(&room), ["Ines Roca: 100", "Omar Haddad: 86"]);
    // A name does as well as an id.
    room.write("out/batch.toml", room.read("out/batch.toml") + r#"mark."Omar Haddad" = "8.5""#);
    assert_eq!(settled(&room), ["Ines Roca: 100", "Omar Haddad: 88.5"]);
}

#[test]
fn lines_say_which_columns_of_marks_are_added_up() {
    for (answer, expected) in [
        ("question", ["Ines Roca: 107", "Omar Haddad: 83"]),
        ("-", ["Ines Roca: 103", "Omar Haddad: 81"]),
    ] {
        let room = Room::with_moodle(&[INES, OMAR]);
        room.write("marks.csv", "student,Proof,Style\nInes Roca,3,4\nOmar Haddad,1,2");
        let told = room.fill(MARKS);
        assert_eq!(room.scores(), ["Ines Roca: held", "Omar Haddad: held"]);
        paste(&room, &told, r#"heading."Proof" = "question""#);
        paste(&room, &told, &format!(r#"heading."Style" = "{answer}""#));
        assert_eq!(settled(&room), expected);
    }
}

#[test]
fn a_line_says_which_of_two_uploads_counts() {
    let own = "Omar Haddad_32_assignsubmission_file";
    let (first, second) = (format!("{own}/work.tar.gz"), format!("{own}/other.tar.gz"));
    for (added, chosen, score) in [
        ("Omar Haddad.tar.gz", "Omar Haddad.tar.gz", 60),
        ("Omar Haddad.tar.gz", &first, 80),
        (&second, &second, 60),
        (&second, &first, 80),
    ] {
        let room = Room::with_moodle(&[INES, OMAR]);
        let told = room.upload(added, 60).fill("");
        assert_eq!(room.scores(), ["Ines Roca: 100", "Omar Haddad: held"]);
        paste(&room, &told, &format!(r#"work."32" = "{chosen}""#));
        assert_eq!(settled(&room), ["Ines Roca: 100", &format!("Omar Haddad: {score}")]);
    }
}

#[test]
fn a_line_says_which_of_two_students_is_the_partner() {
    let file = "Ines Roca_31_assignsubmission_file/Roca-Berg.tar.gz";
    let chosen = format!(r#"work."2" = "{file}""#);
    for (lines, expected) in [
        (&[&*chosen][..], ["Ines Roca: 80", "Jan Berg: missing", "Liv Berg: 80"]),
        (
            &[r#"work."1" = "-""#, r#"work."2" = "-""#],
            ["Ines Roca: 80", "Jan Berg: missing", "Liv Berg: missing"],
        ),
    ] {
        let ines = Participant { points: None, ..INES };
        let room = Room::with_moodle(&[enrolled(1, "Jan Berg"), enrolled(2, "Liv Berg"), ines]);
        let told = room.upload(file, 80).fill("");
        assert_eq!(room.scores(), ["Ines Roca: 80", "Jan Berg: held", "Liv Berg: held"]);
        lines.iter().for_each(|line| paste(&room, &told, line));
        assert_eq!(settled(&room), expected);
    }
}

#[test]
fn a_line_may_name_a_teammate_and_outlasts_new_options() {
    let room = Room::with_moodle(&[OMAR, enrolled(33, "Tove Lund")]);
    room.fill("");
    room.write("out/batch.toml", room.read("out/batch.toml") + "work.\"33\" = \"Omar Haddad\"\n");
    room.again(LATE).success();
    assert_eq!(settled(&room), ["Omar Haddad: 80", "Tove Lund: 80"]);
}
