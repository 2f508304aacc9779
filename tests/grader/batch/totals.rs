//! `grader totals`

use super::class::columns;
use super::gradebooks::{INES, OMAR, Participant, earning, enrolled};
use super::room::{Room, assert_line};

/// Grades what was exported into a folder that is named after the assignment.
fn grade(room: &Room, assignment: &str, options: &str) {
    room.run(&format!("batch class -a {assignment} --out {assignment} {options} --merge bank"))
        .success();
}

/// A term of `shout` and `encore` in Moodle.
fn term(shout: &[Participant], encore: &[Participant]) -> Room {
    let room = Room::new();
    grade(room.export_moodle(shout), "shout", "--gradebook=book.csv");
    grade(room.export_moodle(encore), "encore", "--gradebook=book.csv");
    room
}

fn totals(room: &Room, words: &str) -> Vec<String> {
    room.run(&format!("totals {words} -o term.csv")).success();
    columns(room, "term.csv", &["student", "shout", "encore", "total"])
}

const WEIGHTS: &str = "shout=10 encore=30";

#[test]
fn the_total_is_the_weighted_mean_of_the_percentages() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("marks.csv", "Ines Roca,20\nOmar Haddad,10");
    grade(&room, "shout", "--gradebook=book.csv --marks=marks.csv --marks-out-of=50");
    grade(&room, "encore", "--gradebook=book.csv");
    assert_eq!(totals(&room, WEIGHTS), ["Ines Roca|80|100|95", "Omar Haddad|60|80|75"]);
    assert_eq!(totals(&room, "shout encore"), ["Ines Roca|80|100|90", "Omar Haddad|60|80|70"]);
    assert_eq!(room.run("totals shout encore").success(), room.read("term.csv"));
}

#[test]
fn moodles_numbers_may_differ_between_assignments() {
    let room =
        term(&[INES, OMAR], &[earning(60, OMAR.id, INES.name), earning(0, INES.id, OMAR.name)]);
    assert_eq!(totals(&room, WEIGHTS), ["Ines Roca|100|60|70", "Omar Haddad|80|0|20"]);
}

#[test]
fn namesakes_and_a_changed_name_go_by_the_address() {
    let with =
        |login, points, id, name| Participant { login: Some(login), ..earning(points, id, name) };
    let room = term(
        &[
            with("a1", 100, 1, "Jan Berg"),
            with("a2", 60, 2, "Jan Berg"),
            with("a3", 80, 3, "Liv Ek"),
        ],
        &[
            with("a2", 0, 1, "Jan Berg"),
            with("a1", 80, 2, "Jan Berg"),
            with("a3", 80, 3, "Liv Ris"),
        ],
    );
    assert_eq!(
        totals(&room, WEIGHTS),
        ["Jan Berg|100|80|85", "Jan Berg|60|0|15", "Liv Ris|80|80|80"]
    );
}

#[test]
fn a_namesake_with_another_address_is_another_student() {
    let room = term(&[INES], &[Participant { login: Some("roca2"), ..INES }]);
    let mut rows = totals(&room, WEIGHTS);
    rows.sort();
    assert_eq!(rows, ["Ines Roca|100||", "Ines Roca||100|"]);
}

#[test]
fn without_an_address_only_a_name_that_one_student_has_is_matched() {
    let twin = Participant { login: Some("roca2"), ..earning(60, 33, INES.name) };
    let room = Room::with_moodle(&[INES, OMAR, twin]);
    grade(&room, "shout", "--gradebook=book.csv");
    room.shell("rm -r class");
    grade(room.upload("Ines Roca.tgz", 100).upload("Omar Haddad.tgz", 60), "encore", "");
    let mut rows = totals(&room, WEIGHTS);
    rows.sort();
    assert_eq!(
        rows,
        ["Ines Roca|100||", "Ines Roca|60||", "Ines Roca||100|", "Omar Haddad|80|60|65"]
    );
}

#[test]
fn missing_work_is_zero_and_a_grade_set_by_hand_counts() {
    let room =
        term(&[INES, OMAR], &[enrolled(1, INES.name), Participant { grade: "20.00", ..OMAR }]);
    assert_eq!(totals(&room, WEIGHTS), ["Ines Roca|100|0|25", "Omar Haddad|80|40|50"]);
}

#[test]
fn an_excused_assignment_is_left_out_of_the_mean() {
    let room = Room::new();
    room.upload("lundtove_21_900_w.tgz", 80).upload("wolfuta_23_901_w.tgz", 60);
    room.export_canvas(&[(21, "Lund, Tove", ""), (23, "Wolf, Uta", "")]);
    grade(&room, "shout", "--gradebook=book.csv");
    room.shell("rm class/wolf*");
    room.upload("lundtove_21_900_w.tgz", 0);
    room.export_canvas(&[(21, "Lund, Tove", "EX"), (23, "Wolf, Uta", "EX")]);
    grade(&room, "encore", "--gradebook=book.csv --column=Lab");
    totals(&room, WEIGHTS);
    assert_eq!(columns(&room, "term.csv", &["encore", "total"]), ["EX|80", "EX|60"]);
}

#[test]
fn a_held_or_unmarked_row_leaves_no_total_even_after_a_grade() {
    let room = term(&[INES, OMAR], &[INES, OMAR]);
    room.write("marks.csv", "Ines Roca,lots\nOmar Haddad,");
    grade(&room, "encore", "--marks=marks.csv --marks-out-of=10");
    for words in [WEIGHTS, "shout encore --absent-is-zero"] {
        assert_eq!(totals(&room, words), ["Ines Roca|100||", "Omar Haddad|80||"]);
    }
    assert_line(&room.read("term.csv"), &["Ines Roca", "held"]);
}

#[test]
fn a_student_who_is_not_in_a_folder_has_no_total_unless_that_is_zero() {
    let room = term(&[INES, OMAR], &[INES]);
    assert_eq!(totals(&room, WEIGHTS)[1], "Omar Haddad|80||");
    assert_eq!(totals(&room, &format!("{WEIGHTS} --absent-is-zero"))[1], "Omar Haddad|80|0|20");
}

#[test]
fn a_wrong_call_gives_no_table() {
    let room = term(&[INES], &[INES]);
    room.run("totals shout=10 encore").assert_stopped(2, "weight");
    room.run("totals shout class").assert_stopped(2, "class has no grades");
}
