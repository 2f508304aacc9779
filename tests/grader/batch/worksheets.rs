//! The columns of Moodle's grading worksheet.

use super::class::columns;
use super::gradebooks::{INES, LATE_INES, OMAR, ON_TIME, Participant, TWO_DAYS_LATE, earning};
use super::room::{LATE, Room, assert_line};

const OPENS: &str = "Monday, 1 March 2027, 12:00 AM";
const DUE: &str = "Wednesday, 10 March 2027, 11:59 PM";
const CLOSES: &str = "Wednesday, 24 March 2027, 11:59 PM";

/// The statuses are as Moodle's `gradingtable.php` joins them.
#[test]
fn an_extension_that_moodle_granted_counts() {
    for (status, score) in [
        ("Submitted for grading - Extension granted until: Friday, 12 March 2027, 11:59 PM", 100),
        ("Submitted for grading - Extension granted until: 11 March 2027, 11:59 PM -  - ", 90),
        ("Enviado - 9 horas después - Plazo ampliado hasta: 11 de marzo de 2027, 23:59", 90),
        ("Ingestuurd - Extra tijd gegeven tot: 14 maart 2027, 23:59", 100),
        ("Submitted for grading - Extension granted until: Monday, 1 March 2027, 11:59 PM", 80),
        ("Submitted for grading - 1 day 9 hours late -  - ", 80),
    ] {
        let room = Room::with_moodle(&[Participant { status, ..LATE_INES }]);
        room.fill(LATE);
        assert_eq!(room.scores(), [format!("Ines Roca: {score}")], "{status}");
    }
}

#[test]
fn an_extension_that_cannot_be_read_holds_the_row_until_a_sheet_gives_it() {
    let status = "Submitted for grading - Extension granted until: 14 Thirdmonth 2027, 23:59";
    let room = Room::with_moodle(&[Participant { status, ..LATE_INES }, OMAR]);
    assert_line(&room.fill(LATE), &["held: Ines Roca", "book.csv:2", "14 Thirdmonth 2027"]);
    assert_eq!(room.imported(), ["32: 40"]);
    room.write("more.csv", "Ines Roca,1");
    room.again("--extensions=more.csv").success();
    assert_eq!(room.imported(), ["31: 45", "32: 40"]);
}

#[test]
fn a_deadline_is_the_sheets_then_the_extension_then_the_due_date() {
    let late = |id, name, dates| Participant {
        submitted: "Saturday, 13 March 2027, 10:00 AM",
        dates: Some(dates),
        ..earning(100, id, name)
    };
    let own = ["", "Thursday, 11 March 2027, 11:59 PM", ""];
    let status = "Submitted for grading - Extension granted until: Sunday, 14 March 2027, 11:59 PM";
    let room = Room::with_moodle(&[
        late(1, "Aino Usual", [OPENS, DUE, CLOSES]),
        late(2, "Bram Closing", ["", "", "Wednesday, 31 March 2027, 11:59 PM"]),
        late(3, "Cleo Due", own),
        Participant { status, ..late(4, "Dara Extended", own) },
        Participant { status, ..late(5, "Emil Listed", own) },
    ]);
    room.write("more.csv", "Emil Listed,2 days");
    room.fill(&format!("{LATE} --extensions=more.csv"));
    assert_eq!(room.grades(&["days_late"]), ["3", "3", "2", "0", "1"]);
    assert_line(&room.report("Dara Extended", "txt"), &["an extension to 2027-03-14 23:59"]);
}

#[test]
fn a_dutch_worksheet_is_read_by_the_order_of_its_columns() {
    let room = Room::new();
    let book = r#"Identificatie,Volledige naam,E-mailadres,Status,Insturen toestaan vanaf,Uiterste inleverdatum,Afsluitdatum,Beoordelaar,Cijfer,Maximumcijfer,Status van de workflow,Cijfer kan gewijzigd worden,Laatst gewijzigd (inzending),Online tekst,Laatst gewijzigd (cijfer),Feedbackcommentaar
Deelnemer 7,Fenna Smit,fs@example.org,Ingestuurd - 1 dag te laat,,"woensdag, 10 maart 2027, 23:59","woensdag, 24 maart 2027, 23:59",Joris Bakker,,"20,00",Niet beoordeeld,Ja,"vrijdag, 12 maart 2027, 09:05",15,-,
Deelnemer 8,Joris Bakker,jb@example.org,Ingestuurd,,"zaterdag, 13 maart 2027, 23:59",,,,"20,00",Niet beoordeeld,Nee,"vrijdag, 12 maart 2027, 09:05",,-,
Deelnemer 9,Sem Visser,sv@example.org,"Ingestuurd - Extra tijd gegeven tot: donderdag, 11 maart 2027, 23:59",,"woensdag, 10 maart 2027, 23:59","woensdag, 24 maart 2027, 23:59",,,"20,00",Niet beoordeeld,Ja,"vrijdag, 12 maart 2027, 09:05",,-,Netjes
"#;
    room.upload("Fenna Smit_7_assignsubmission_file/w.tgz", 60)
        .upload("Joris Bakker_8_assignsubmission_file/w.tgz", 80)
        .upload("Sem Visser_9_assignsubmission_file/w.tgz", 100)
        .write("book.csv", book);
    assert_line(&room.fill(LATE), &["Joris Bakker", "locked"]);
    assert_eq!(room.scores(), ["Fenna Smit: 48", "Joris Bakker: 80", "Sem Visser: 90"]);
    let needed = ["Identificatie", "Cijfer", "Laatst gewijzigd (cijfer)"];
    let expected = ["Deelnemer 7|9,6|-", "Deelnemer 8|16|-", "Deelnemer 9|18|-"];
    assert_eq!(columns(&room, "out/gradebook.csv", &needed), expected);
}

/// Not even the headers of the status and the group are known.
#[test]
fn a_lithuanian_worksheet_of_groups_is_read_by_the_order_of_its_columns() {
    let room = Room::new();
    let book = r#"Identifikatorius,Vardas ir pavardė,El. paštas,Būsena,Grupė,Įvertis,Didžiausias įvertis,Įvertį galima keisti,Pakeista (darbas),Pakeista (įvertis)
Dalyvis 1,Rasa Petraitė,rp@example.org,Pateikta vertinti,Gervės,,"10,00",Taip,"2027-03-11 08:00",-
Dalyvis 2,Tomas Jankus,tj@example.org,Pateikta vertinti,Ūdros,,"10,00",Taip,"2027-03-10 08:00",-
Dalyvis 3,Ugnė Balčytė,ub@example.org,Pateikta vertinti,Gervės,,"10,00",Taip,"2027-03-11 08:00",-
"#;
    room.upload("Gervės_2_assignsubmission_file/w.tgz", 100)
        .upload("Ūdros_1_assignsubmission_file/w.tgz", 60)
        .write("book.csv", book);
    room.fill(LATE);
    assert_eq!(columns(&room, "out/gradebook.csv", &["Įvertis"]), ["9", "6", "9"]);
}

#[test]
fn online_text_is_taken_for_nothing_else() {
    let text = Some("Extension granted until: Sunday, 14 March 2027, 11:59 PM");
    let omar = Participant { text: Some(ON_TIME), submitted: TWO_DAYS_LATE, ..OMAR };
    let room = Room::with_moodle(&[Participant { text, ..LATE_INES }, omar]);
    room.fill(LATE);
    assert_eq!(room.imported(), ["31: 40", "32: 32"]);
}

/// Moodle's reader takes a backslash for an escape, and then refuses the file.
#[test]
fn a_backslash_in_a_students_text_does_not_spoil_the_import() {
    let text = r#"I print \"done\", then stop"#;
    let room = Room::with_moodle(&[Participant { text: Some(text), comment: text, ..INES }]);
    room.fill("");
    assert_eq!(room.imported(), ["31: 50"]);
    assert!(!room.read("out/gradebook.csv").contains('\\'));
}

#[test]
fn an_assignment_that_is_graded_on_a_scale_is_refused() {
    let room = Room::with_moodle(&[INES]);
    room.edit("book.csv", "Maximum grade", "Scale").edit(
        "book.csv",
        "50.00",
        "\"Poor\nFair\nGood\"",
    );
    room.batch("--gradebook=book.csv").assert_stopped(2, "in points");
}
