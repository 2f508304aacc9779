//! The layouts of a sheet of marks.

use super::class::columns;
use super::gradebooks::{INES, OMAR, Participant, earning};
use super::room::{MARKS, Room, assert_line};

/// What Ines, whose work earns 100, and Omar, whose work earns 80, get with this sheet.
fn scores_with(sheet: &str) -> Vec<String> {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("marks.csv", sheet);
    room.fill(MARKS);
    room.scores()
}

const MARKED: [&str; 2] = ["Ines Roca: 107.5", "Omar Haddad: 84"];

#[test]
fn a_mark_may_be_a_decimal_a_fraction_or_a_percentage() {
    for mark in ["7.5", "\"7,5\"", "7.5/10", "\"7,5 / 10\"", "75%"] {
        assert_eq!(scores_with(&format!("Ines Roca,{mark}\nOmar Haddad,4")), MARKED, "{mark}");
    }
}

#[test]
fn a_student_may_be_given_in_any_of_several_ways() {
    for sheet in [
        "Surname,Mark,Given name\nRoca,7.5,Ines\nHaddad,4,Omar",
        "Note;Nom;Prénom\n7,5;Roca;Ines\n4;Haddad;Omar",
        "Nachname\tVorname\tPunkte\nRoca\tInes\t7,5\nHaddad\tOmar\t4",
        "mark,email\n7.5,INES.ROCA@example.org\n4,omar.haddad@example.org",
        "\"Roca, Ines\",7.5\n\"HADDAD, Omar\",4",
        "Inés Roca,7.5\nHaddad,4",
        "Identifier,Mark\nParticipant 31,7.5\nParticipant 32,4",
    ] {
        assert_eq!(scores_with(sheet), MARKED, "{sheet}");
    }
}

#[test]
fn a_student_may_be_the_id_number_in_the_worksheet() {
    let room = Room::with_moodle(&[INES, OMAR]);
    let numbers = columns(&room, "book.csv", &["ID number"]);
    room.write("marks.csv", format!("Mark,ID number\n4,{}\n7.5,{}\n", numbers[1], numbers[0]));
    room.fill(MARKS);
    assert_eq!(room.scores(), MARKED);
}

#[test]
fn a_name_and_an_address_that_disagree_give_neither_a_mark() {
    let sheet = "name,email,mark\nInes Roca,omar.haddad@example.org,7.5";
    assert_eq!(scores_with(sheet), ["Ines Roca: held", "Omar Haddad: held"]);
}

#[test]
fn the_columns_of_questions_are_added_up() {
    for sheet in [
        "Student,Q1,Q2,Q3\nInes Roca,2,3,2.5\nOmar Haddad,0,4,0",
        "Student,Question 1,Question 2,Total,Comment\nInes Roca,3,4.5,7.5,\nOmar Haddad,1,3,4,see me",
        "Sheet 4, spring\n\nTotal;Student;Q1;Q2\n7,5;Ines Roca;3;4,5\n4;Omar Haddad;1;3",
    ] {
        assert_eq!(scores_with(sheet), MARKED, "{sheet}");
    }
}

#[test]
fn questions_that_are_empty_or_not_their_total_hold_the_row() {
    for (header, ines, omar) in [
        ("Q1,Q2,Total", "3,4.5,8.5", "1,3,4"),
        ("Q1,Q2,Total", "3,,3", "1,3,4"),
        ("Q1,Q2", "3,", "1,3"),
        ("Q1,Q2", "6,6", "1,3"),
    ] {
        let sheet = format!("Student,{header}\nInes Roca,{ines}\nOmar Haddad,{omar}");
        assert_eq!(scores_with(&sheet), ["Ines Roca: held", "Omar Haddad: 84"], "{sheet}");
    }
}

#[test]
fn a_student_without_a_mark_is_not_in_the_gradebook() {
    let room = Room::with_moodle(&[INES, OMAR]);
    room.write("marks.csv", "student,mark\nInes Roca,10\nOmar Haddad,\n");
    room.fill(MARKS);
    assert_eq!(room.scores(), ["Ines Roca: 110", "Omar Haddad: unmarked"]);
    assert_eq!(room.imported(), ["31: 50"]);
}

#[test]
fn a_mark_for_one_of_two_namesakes_holds_both() {
    let twin = Participant { login: Some("roca2"), ..earning(60, 33, INES.name) };
    let room = Room::with_moodle(&[INES, OMAR, twin]);
    room.write("marks.csv", "Ines Roca,10\nOmar Haddad,8\n");
    assert_line(&room.fill(MARKS), &["held:", "marks.csv:1"]);
    assert_eq!(room.scores(), ["Ines Roca: held", "Ines Roca: held", "Omar Haddad: 88"]);
    assert_eq!(room.imported(), ["32: 40"]);
}
