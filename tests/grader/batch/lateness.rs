//! Deadlines, extensions and the times of handing in.

use super::gradebooks::{INES, LATE_INES, OMAR, Participant, TWO_DAYS_LATE, earning};
use super::room::{LATE, Room, assert_line};

const LATE_OMAR: Participant = Participant { submitted: TWO_DAYS_LATE, ..OMAR };

/// The scores of a class with this sheet of extensions, and the output.
fn extended(class: &[Participant], sheet: &str) -> (Vec<String>, String) {
    let room = Room::with_moodle(class);
    room.write("more.csv", sheet);
    let told = room.fill(&format!("{LATE} --extensions=more.csv"));
    (room.scores(), told)
}

#[test]
fn days_go_by_the_clock_of_the_deadlines_zone() {
    // Sydney's clocks go back on 4 April, and Berlin's forward on 28 March.
    for (deadline, time, days) in [
        ("2027-04-03 23:59 Australia/Sydney", "2027-04-03 23:59:59", "0"),
        ("2027-04-03 23:59 Australia/Sydney", "2027-04-04 00:00", "1"),
        ("2027-04-03 23:59 Australia/Sydney", "2027-04-04T23:30+10:00", "1"),
        ("2027-04-03 23:59 +11:00", "2027-04-04T23:30+10:00", "2"),
        ("2027-03-27 23:59 Europe/Berlin", "2027-03-28T21:30Z", "1"),
        ("2027-03-27 23:59 Europe/Berlin", "2027-03-28T22:30Z", "2"),
    ] {
        let room = Room::new();
        room.upload("Noor.tgz", 100).write("times.csv", format!("Noor,{time}"));
        room.batch(&format!("--deadline='{deadline}' --submitted=times.csv")).success();
        assert_eq!(room.grades(&["days_late"]), [days], "{time} for {deadline}");
    }
}

#[test]
fn an_extension_in_days_lasts_over_a_change_of_the_clocks() {
    let room = Room::new();
    room.upload("Noor.tgz", 100).write("times.csv", "Noor,2027-04-05T13:45Z");
    room.write("more.csv", "Noor,2 days");
    let late = "--deadline='2027-04-03 23:59 Australia/Sydney' --late-penalty=10";
    room.batch(&format!("{late} --submitted=times.csv --extensions=more.csv")).success();
    assert_eq!(room.scores(), ["Noor: 100"]);
}

#[test]
fn the_help_leads_to_the_name_of_a_zone() {
    assert_line(&Room::new().run("batch --help").success(), &["America/New_York"]);
}

#[test]
fn an_extension_is_read_by_its_header_and_its_unit() {
    // She handed in 33 hours after the deadline.
    for (sheet, score) in [
        ("student,new deadline,requested on\nInes Roca,2027-03-13,2027-03-11", "100"),
        ("requested on,student,new deadline\n2027-03-13,Ines Roca,2027-03-11", "90"),
        ("student,hours\nInes Roca,10", "90"),
        ("Extensions in hours\nstudent,extension\nInes Roca,10", "90"),
        ("alumno;horas\nInes Roca;34", "100"),
        ("student,days\nInes Roca,10 hours", "90"),
        ("Ines Roca,1 week", "100"),
        ("Ines Roca,1", "90"),
        ("Ines Roca,11", "100"),
        ("Ines Roca,12", "held"),
        ("student,days,approved\nInes Roca,2,yes", "100"),
        ("student,days,approved\nInes Roca,2,no", "80"),
        ("student,until\nInes Roca,11/03/2027\nOmar Haddad,15/03/2027", "90"),
        ("student,until\nInes Roca,03/11/2027\nOmar Haddad,03/15/2027", "90"),
    ] {
        let expected = [&format!("Ines Roca: {score}"), "Omar Haddad: 80"];
        assert_eq!(extended(&[LATE_INES, OMAR], sheet).0, expected, "{sheet}");
    }
}

#[test]
fn a_month_may_have_its_short_name_in_another_language() {
    for (time, days) in [
        ("qua., 3 fev. 2027, 10:00", "3"),
        ("2 févr. 2027, 10:00", "2"),
        ("1. Mär 2027, 10:00", "29"),
        ("2 Mar 2027, 10:00", "30"),
        ("4 фев. 2027, 10:00", "4"),
        ("30 gen 2027, 10:00", "0"),
    ] {
        let room = Room::with_moodle(&[Participant { submitted: time, ..INES }]);
        room.fill("--deadline=2027-01-31 --late-penalty=1");
        assert_eq!(room.grades(&["days_late"]), [days], "{time}");
    }
}

#[test]
fn an_extension_goes_by_the_name_as_it_is_written() {
    // Both are Li Ming in Latin letters.
    let late = |id, name| Participant { submitted: TWO_DAYS_LATE, ..earning(100, id, name) };
    let (scores, _) = extended(&[late(1, "李明"), late(2, "黎明")], "黎明,2");
    assert_eq!(scores, ["李明: 80", "黎明: 100"]);
    assert_eq!(extended(&[late(1, "李明"), OMAR], "黎明,2").0, ["Omar Haddad: 80", "李明: held"]);
}

#[test]
fn a_line_that_fits_nobody_holds_only_the_late_whose_it_may_be() {
    let (scores, told) = extended(&[LATE_INES, LATE_OMAR], "Ines Rocka,2");
    assert_eq!(scores, ["Ines Roca: held", "Omar Haddad: 64"]);
    assert_line(&told, &["more.csv:1: nobody is called Ines Rocka"]);

    let (scores, told) = extended(&[INES, LATE_OMAR], "Ines Rocka,2");
    assert_eq!(scores, ["Ines Roca: 100", "Omar Haddad: 64"]);
    assert_line(&told, &["more.csv:1: nobody is called Ines Rocka"]);

    let (scores, _) = extended(&[LATE_INES, LATE_OMAR], "Ines Roca,1\nZbigniew,2");
    assert_eq!(scores, ["Ines Roca: 90", "Omar Haddad: held"]);
}

#[test]
fn a_file_of_times_corrects_the_worksheet_and_does_not_replace_it() {
    let room = Room::with_moodle(&[LATE_INES, LATE_OMAR]);
    room.write("times.csv", "omar.haddad@example.org,2027-03-09");
    room.fill(&format!("{LATE} --submitted=times.csv"));
    assert_eq!(room.grades(&["student", "days_late"]), ["Ines Roca|2", "Omar Haddad|0"]);
}

#[test]
fn a_partners_late_upload_of_something_else_does_not_make_the_team_later() {
    let omar = Participant { points: None, submitted: "19 March 2027, 9:15 PM", ..OMAR };
    let room = Room::with_moodle(&[Participant { points: None, ..LATE_INES }, omar]);
    room.upload("Ines Roca_31_assignsubmission_file/Roca-Haddad.tar.gz", 100)
        .write("class/Omar Haddad_32_assignsubmission_file/answers.pdf", "%PDF");
    room.fill(LATE);
    assert_eq!(room.scores(), ["Ines Roca: 80", "Omar Haddad: 80"]);
}

#[test]
fn an_extension_is_for_one_student_unless_it_names_the_team() {
    let room = Room::new();
    room.upload("Noor-Pavel.tgz", 100).write("times.csv", "Noor-Pavel,2027-03-12 09:00");
    room.write("more.csv", "Noor,2");
    let told = room.batch(&format!("{LATE} --submitted=times.csv --extensions=more.csv")).success();
    assert_eq!(room.scores(), ["Noor: 100", "Pavel: 80"]);
    assert_line(&told, &["Pavel: a teammate has an extension"]);

    room.write("more.csv", "Noor-Pavel,2\nNoor,1");
    room.again("").success();
    assert_eq!(room.scores(), ["Noor: 90", "Pavel: 100"]);
}
