//! Deadlines, extensions and marks.

use super::class::{WORKSHEET_HEADER, worksheet_row};
use super::{batch, good, grades};
use crate::support::Desk;

fn desk() -> Desk {
    let desk = Desk::with_shout();
    desk.write("class/Ada-Peña.tar.gz", good()).write("class/Bob.tar.gz", good());
    desk
}

#[test]
fn each_adjustment_counts_and_shows_in_the_report() {
    let desk = desk();
    desk.write("times.csv", "who,when\nAda-Peña.tar.gz,2026-12-02 08:00\nBob,2027-02-01 00:00\n");
    desk.write("more.csv", "who,days\nPena,1 day\nCarl,2026-12-24\n")
        .write("marks.csv", "Ada-Peña,20\nAda,10\n");
    let options = "--deadline=2026-11-30 --late-penalty=12.5 --submitted=times.csv --extensions=more.csv \
                   --marks=marks.csv --marks-out-of=20";
    let options: Vec<&str> = options.split(' ').collect();
    let told = batch(&desk, &options).success();
    let columns =
        ["student", "status", "score", "max_score", "shout", "written", "days_late", "penalty"];
    // Ada: (100 + 10) less 25%. Peña: (100 + 20) less 12.5%.
    let expected = [
        "Ada|graded|82.5|120|100|10|2|27.5",
        "Bob|unmarked|||100||63|100",
        "Peña|graded|105|120|100|20|1|15",
    ];
    assert_eq!(grades(&desk, &columns), expected);
    assert!(told.contains("more.csv:3: nobody is called Carl"), "{told}");
    for report in
        ["txt", "html", "json"].map(|extension| desk.read(&format!("out/reports/pena.{extension}")))
    {
        for reason in [
            "the written questions",
            "an extension to 2026-12-01",
            "1 day late, 12.5% off (handed in 2026-12-02 08:00",
        ] {
            assert!(report.contains(reason), "{reason}: {report}");
        }
    }
    crate::formats::assert_fits(
        "report",
        &serde_json::from_str(&desk.read("out/reports/pena.json")).unwrap(),
    );
}

#[test]
fn a_csv_may_be_saved_as_excel_does() {
    let desk = desk();
    let utf16 = "\u{FEFF}Name\tMark\r\nPeña\t7,5\r\nAda\t8\r\nBob\t0\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    let files: [Vec<u8>; 5] = [
        "\u{FEFF}Name,Mark\r\nPeña,7.5\r\nAda,8\r\nBob,0\r\n".into(),
        b"Nombre;Nota\r\nPe\xF1a;7,5\r\nAda;8\r\nBob;0\r\n;\r\n".into(),
        "Pen\u{303}a\u{a0};7,5\nAda;8,0E+00\nBob;0,0".into(),
        "sep=,\nMarks of 2026,,\n\nName,Mark,Comment\n Peña ,\"7,50\",\"good; short\"\nAda,8,\nBob,0,\n".into(),
        utf16.collect(),
    ];
    for file in files {
        desk.write("marks.csv", file);
        batch(&desk, &["--marks=marks.csv", "--marks-out-of=10"]).success();
        assert_eq!(grades(&desk, &["score"]), ["108", "100", "107.5"]);
    }
}

#[test]
fn a_doubtful_value_stops_the_batch_at_its_line() {
    let desk = desk();
    let marks = ["--marks=f.csv", "--marks-out-of=10"];
    let times = ["--submitted=f.csv", "--deadline=2026-11-30"];
    for (options, file, cause) in [
        (
            marks,
            "name,mark\nAda,11",
            "f.csv:2: in the second column, `11` is not a mark from 0 to 10",
        ),
        (marks, "Ada,-1", "f.csv:1:"),
        (marks, "Ada,ten\nBob,1", "f.csv:1:"),
        (["--extensions=f.csv", times[1]], "Bob,2025-12-03", "before the deadline"),
        (["--teams=f.csv", times[1]], "Bob,Carl", "does not name just one upload"),
        (marks, "name,mark\nAda,ten", "f.csv:2:"),
        (marks, "name,q1,q2\nAda,1,2", "several values"),
        (marks, "name,mark\nAda,7,5", "several values"),
        (marks, "Ada,1\nada,2", "f.csv:2: ada has another value"),
        (marks, "\"Ada,1\nBob,2", "never closed"),
        (marks, "PK\x03\x04", "save it as CSV"),
        (times, "Bob,01/12/2026 10:00", "the day or the month"),
        (times, "Bob,2026-12-01T10:00Z", "time zone"),
    ] {
        desk.write("f.csv", file);
        batch(&desk, &options).assert_stopped(2, cause);
    }
    assert!(!desk.path("out").exists());
}

#[test]
fn a_file_of_times_corrects_the_worksheet_and_does_not_replace_it() {
    let desk = desk();
    let rows = [(1, "Ada"), (2, "Bob")]
        .map(|(id, name)| worksheet_row(id, name, "2 December 2026, 9:15 PM"));
    desk.write("w.csv", WORKSHEET_HEADER.to_owned() + &rows.concat())
        .write("t.csv", "s2@example.edu,2026-11-29");
    batch(&desk, &["-a=shout", "--gradebook=w.csv", "--submitted=t.csv", "--deadline=2026-11-30"])
        .success();
    assert_eq!(grades(&desk, &["student", "days_late"]), ["Ada|2", "Bob|0", "Peña|2"]);
}

/// The statuses are as Moodle's `gradingtable.php` joins them.
#[test]
fn an_extension_that_moodle_granted_counts() {
    let desk = desk();
    let write_worksheet = |statuses: [&str; 3]| {
        let rows =
            ["Ada", "Bob", "Peña"].iter().zip(statuses).zip(1..).map(|((name, status), id)| {
                worksheet_row(id, name, "3 December 2026, 9:15 PM")
                    .replace("Submitted", &format!("\"{status}\""))
            });
        desk.write("w.csv", WORKSHEET_HEADER.to_owned() + &rows.collect::<String>());
    };
    let options = ["-a=shout", "--gradebook=w.csv", "--deadline=2026-11-30", "--extensions=e.csv"];
    write_worksheet([
        "Submitted for grading - Extension granted until: Friday, 4 December 2026, 11:59 PM",
        "Enviado - 21 horas 15 minutos después - Plazo ampliado hasta: 2 de diciembre de 2026, 23:59",
        "Submitted for grading - Extension granted until: Monday, 23 November 2026, 11:59 PM",
    ]);
    let told = batch(&desk, &options[..3]).success();
    assert_eq!(grades(&desk, &["student", "days_late"]), ["Ada|0", "Bob|1", "Peña|3"]);
    assert!(told.contains("Peña: a teammate has an extension"), "{told}");
    assert!(desk.read("out/reports/ada-1.txt").contains("an extension to 2026-12-04 23:59"));

    desk.write("e.csv", "Ada,1");
    batch(&desk, &options).success();
    assert_eq!(grades(&desk, &["student", "days_late"]), ["Ada|2", "Bob|1", "Peña|3"]);

    write_worksheet(["Ingestuurd - Extra tijd gegeven tot: 4 maart 2027, 23:59", "-", "-"]);
    batch(&desk, &options[..3]).assert_stopped(2, "w.csv:2: `4 maart 2027, 23:59` is not a date");
    batch(&desk, &options).success();
}

#[test]
fn a_partners_late_upload_of_something_else_does_not_make_the_team_late() {
    let desk = Desk::with_shout();
    desk.write("class/Vint Cerf_1_assignsubmission_file/Cerf-Postel.tar.gz", good())
        .write("class/Jon Postel_2_assignsubmission_file/answers.pdf", "%PDF");
    let rows = [
        worksheet_row(1, "Vint Cerf", "1 December 2026, 9:15 PM"),
        worksheet_row(2, "Jon Postel", "9 December 2026, 9:15 PM"),
    ];
    desk.write("w.csv", WORKSHEET_HEADER.to_owned() + &rows.concat());
    batch(&desk, &["-a=shout", "--gradebook=w.csv", "--deadline=2026-11-30"]).success();
    assert_eq!(grades(&desk, &["student", "days_late"]), ["Jon Postel|1", "Vint Cerf|1"]);
}
