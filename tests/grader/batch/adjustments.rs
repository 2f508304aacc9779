//! Marks and lateness together, and values that cannot be taken.

use super::room::{MARKS, Room, assert_line};

fn room() -> Room {
    let room = Room::new();
    room.upload("Ada-Peña.tar.gz", 100).upload("Bob.tar.gz", 100);
    room
}

#[test]
fn each_adjustment_counts_and_shows_in_the_report() {
    let room = room();
    room.write("times.csv", "who,when\nAda-Peña.tar.gz,2026-12-02 08:00\nBob,2027-02-01 00:00\n")
        .write("more.csv", "who,days\nPena,1 day\n")
        .write("marks.csv", "Ada-Peña,20\nAda,10\n");
    let options = "--deadline=2026-11-30 --late-penalty=12.5 --submitted=times.csv \
                   --extensions=more.csv --marks=marks.csv --marks-out-of=20";
    room.batch(options).success();
    let columns =
        ["student", "status", "score", "max_score", "shout", "written", "days_late", "penalty"];
    // Ada: (100 + 10) less 25%. Peña: (100 + 20) less 12.5%.
    let expected = [
        "Ada|graded|82.5|120|100|10|2|27.5",
        "Bob|unmarked|||100||63|100",
        "Peña|graded|105|120|100|20|1|15",
    ];
    assert_eq!(room.grades(&columns), expected);
    for extension in ["txt", "html", "json"] {
        for reason in [
            "the written questions",
            "an extension to 2026-12-01",
            "1 day late, 12.5% off (handed in 2026-12-02 08:00",
        ] {
            assert_line(&room.report("Peña", extension), &[reason]);
        }
    }
    let report = serde_json::from_str(&room.report("Peña", "json")).unwrap();
    crate::formats::assert_fits("report", &report);
}

#[test]
fn a_score_is_rounded_down_to_two_decimals() {
    let room = room();
    room.write("marks.csv", "Ada,6.669\nPeña,0.001\nBob,10\n");
    room.batch(MARKS).success();
    assert_eq!(room.scores(), ["Ada: 106.66", "Bob: 110", "Peña: 100"]);
}

#[test]
fn a_doubtful_mark_holds_its_row_and_no_other() {
    for (lines, place) in [
        ("Bob,11", "marks.csv:4"),
        ("Bob,-1", "marks.csv:4"),
        ("Bob,ten", "marks.csv:4"),
        ("Bob,7/20", "marks.csv:4"),
        ("Bob,120%", "marks.csv:4"),
        ("Bob,7,5", "marks.csv"),
        ("Bob,1\nbob,2", "marks.csv:4"),
    ] {
        let room = room();
        room.write("marks.csv", format!("name,mark\nAda,3\nPeña,4\n{lines}\n"));
        let told = room.batch(MARKS).success();
        assert_eq!(room.scores(), ["Ada: 103", "Bob: held", "Peña: 104"], "{lines}");
        assert_line(&told, &["held: Bob", place]);
    }
}

#[test]
fn a_bad_value_in_the_first_line_is_no_header() {
    for first in ["Bob,ten", "Bob,-1"] {
        let room = room();
        room.write("marks.csv", format!("{first}\nAda,3\nPeña,4\n"));
        assert_line(&room.batch(MARKS).success(), &["held: Bob", "marks.csv:1"]);
        assert_eq!(room.scores(), ["Ada: 103", "Bob: held", "Peña: 104"], "{first}");
    }
}

#[test]
fn a_doubtful_time_extension_or_teammate_holds_its_row_and_no_other() {
    for (time, option, line, cause) in [
        ("01/12/2026 10:00", "", "", "the day or the month"),
        ("2026-12-01 10:00 CST", "", "", "CST"),
        ("2026-12-01 10:00", "--extensions=f.csv", "Bob,2025-12-03", "before the deadline"),
        ("2026-12-01 10:00", "--extensions=f.csv", "Bob,12", "unit"),
        ("2026-11-01 10:00", "--teams=f.csv", "Bob,Carl", "is not just one student or upload"),
    ] {
        let room = room();
        room.write("times.csv", format!("Ada-Peña,2026-11-20 10:00\nBob,{time}\n"));
        room.write("f.csv", line);
        let late = "--deadline='2026-11-30 23:59 America/Lima' --late-penalty=10";
        let told = room.batch(&format!("{late} --submitted=times.csv {option}")).success();
        assert_eq!(room.scores(), ["Ada: 100", "Bob: held", "Peña: 100"], "{time} {line}");
        assert_line(&told, &["held: Bob", cause]);
    }
}

#[test]
fn a_file_that_cannot_be_read_at_all_stops_the_batch() {
    let room = room();
    for (options, file, cause) in [
        ("--marks=f.csv --marks-out-of=10", "\"Ada,1\nBob,2", "never closed"),
        ("--marks=f.csv --marks-out-of=10", "PK\x03\x04", "f.csv"),
        ("--marks=absent.csv --marks-out-of=10", "", "absent.csv"),
        ("--submitted=f.csv --deadline=2026-11-30", "Bob,2026-12-01T10:00Z", "time zone"),
    ] {
        room.write("f.csv", file);
        room.batch(options).assert_stopped(2, cause);
    }
    assert!(!room.path("out").exists());
}
