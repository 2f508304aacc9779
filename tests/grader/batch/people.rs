//! Nobody vanishes, and nobody gets another's grade.

use super::class::{WORKSHEET_HEADER, columns, worksheet_row, zip};
use super::{batch, flawed, good, grades};
use crate::support::Desk;

const WHO: [&str; 3] = ["student", "status", "score"];

#[test]
fn a_folder_has_teams_copies_and_broken_archives() {
    let desk = Desk::with_shout();
    desk.write("class/Ada-Peña.tar.gz", flawed()).write("class/Ada-Pen\u{303}a (2).tar.gz", good());
    desk.write("class/cut.tar.gz", &good()[..99]).write("class/.DS_Store", "");
    desk.write("class/=cmd|calc.zip", "no").write("class/student-07.tgz", flawed());
    desk.shell("cp -r work class/Folder");
    let told = batch(&desk, &["--similarity"]).success();
    let expected = [
        "Ada|graded|100",
        "'=cmd|calc|refused|",
        "cut|refused|",
        "Folder|graded|100",
        "Peña|graded|100",
        "student-07|graded|0",
    ];
    assert_eq!(grades(&desk, &WHO), expected);
    assert!(
        told.contains("refused: cut: cut.tar.gz is cut short")
            && told.contains("6 in all: 4 graded, 2 refused"),
        "{told}"
    );
    assert_eq!(grades(&desk, &["notes"])[0], "of 2 uploads, Ada-Peña (2).tar.gz counts");
    assert!(desk.read("out/grades.csv").starts_with('\u{FEFF}'));
    for report in grades(&desk, &["report"]) {
        assert!(
            desk.read("out/index.html").contains(&report) && desk.path("out").join(report).exists()
        );
    }
    assert!(desk.read("out/reports/student-07.txt").ends_with("Score: 0/100\n"));
    assert!(desk.read("out/similarity/jplag/base/shout/src/main.rs").contains("todo!"));
    assert!(
        desk.read("out/similarity/jplag/submissions/folder/shout/src/main.rs")
            .contains("to_uppercase")
    );
    assert!(desk.read("out/similarity/dolos/submissions/student-07.rs").contains("to_lowercase"));
}

#[test]
fn a_moodle_download_fills_its_worksheet() {
    let desk = Desk::with_shout();
    let mut download = zip([
        ("Ada Lovelace_11_assignsubmission_file/Lovelace-Hopper.tar.gz".into(), good()),
        ("Ada Lovelace_11_assignsubmission_file/answers.pdf".into(), b"%PDF".into()),
        ("José Peña_13_assignsubmission_file_/w.tar.gz".into(), flawed()),
        ("Flat Name_14_assignsubmission_file_w.tar.gz".into(), good()),
        ("Only Text_15_assignsubmission_onlinetext/onlinetext.html".into(), b"sorry".into()),
        ("Stray_99_assignsubmission_file/../../w.tar.gz".into(), good()),
        ("Bad Disk_17_assignsubmission_file/w.tar.gz".into(), b"spoil me".into()),
        ("Team Blue_11_assignsubmission_file/w.tar.gz".into(), flawed()),
    ]);
    let spoilt = download.windows(8).position(|bytes| bytes == b"spoil me").unwrap();
    download[spoilt] = b'!';
    let names = [
        "Ada Lovelace",
        "Grace Hopper",
        "José Peña",
        "Flat Name",
        "Only Text",
        "=Absent",
        "Bad Disk",
        "In Blue",
    ];
    let rows = names.iter().zip(11..).map(|(name, id)| worksheet_row(id, name, "-"));
    let worksheet = (WORKSHEET_HEADER.to_owned() + &rows.collect::<String>())
        .replace("s18@example.edu", "Team Blue");
    desk.write("class", download).write("w.csv", worksheet);
    let told = batch(&desk, &["-a", "shout", "--gradebook", "w.csv"]).success();
    let filled = [
        "Ada Lovelace|10",
        "Grace Hopper|10",
        "José Peña|0",
        "Flat Name|10",
        "Only Text|",
        "'=Absent|",
        "Bad Disk|",
        "In Blue|0",
    ];
    assert_eq!(columns(&desk, "out/gradebook.csv", &["Full name", "Grade"]), filled);
    let others =
        ["Identifier", "Email address", "Status", "Maximum Grade", "Last modified (grade)"];
    assert_eq!(columns(&desk, "out/gradebook.csv", &others), columns(&desk, "w.csv", &others));
    for line in [
        "=Absent is in the gradebook, and has no submission",
        "Stray (Stray_99",
        "cannot be unpacked",
        "9 in all",
    ] {
        assert!(told.contains(line), "{line}: {told}");
    }
}

#[test]
fn a_worksheet_may_be_blind_and_in_another_language() {
    let desk = Desk::with_shout();
    desk.write("class/Participante_5_assignsubmission_file/w.tar.gz", good());
    let worksheet = "Identificador;Estado;Calificación;Calificación máxima;Se puede cambiar;Modificación (entrega)\n\
                     Participante5;Enviado;;7,50;Sí;martes, 1 de diciembre de 2026, 09:00\n\
                     Participante6;Enviado;2,00;7,50;Sí;-\n";
    desk.write("w.csv", worksheet);
    batch(
        &desk,
        &["-a", "shout", "--gradebook=w.csv", "--deadline=2026-11-30", "--late-penalty=10"],
    )
    .success();
    assert_eq!(
        desk.read("out/gradebook.csv"),
        format!("\u{FEFF}{}", worksheet.replace("Enviado;;", "Enviado;6,75;"))
    );
}

#[test]
fn a_canvas_download_fills_its_gradebook() {
    let desk = Desk::with_shout();
    desk.write("class/lovelaceada_21_900_w.tar.gz", flawed())
        .write("class/lovelaceada_21_1000_w.tar.gz", good());
    desk.write("class/lovelaceada_21_1001_answers.pdf", "%PDF")
        .write("class/lovelaceada_21_1002_x.zip", "cut");
    desk.write("class/hoppergrace_LATE_22_950_w.tar.gz", good())
        .write("class/turingalan_23_text.html", "hi");
    let gradebook = "Student,ID,Section,Quiz (1),Lab: shout (2),Current Score\n    Points Possible,,,5.00,20.00,(read only)\n\
                     \"Lovelace, Ada\",21,A,4.00,,80\n\"Hopper, Grace\",22,A,5.00,,100\n\"Turing, Alan\",23,A,,3.00,\n";
    desk.write("g.csv", gradebook);
    let options =
        ["-a", "shout", "--gradebook=g.csv", "--deadline=2026-11-30", "--late-penalty=25"];
    let told = batch(&desk, &options).success();
    assert_eq!(
        desk.read("out/gradebook.csv"),
        gradebook.replace("4.00,,", "4.00,20,").replace("5.00,,", "5.00,15,")
    );
    assert!(
        told.contains("a later upload was passed over") && told.contains("counted as one day"),
        "{told}"
    );

    desk.edit("g.csv", "Lab: shout", "Lab");
    batch(&desk, &options).assert_stopped(2, "--column");
    batch(&desk, &[&options[..], &["--column=lab"]].concat()).success();
}

#[test]
fn a_name_that_could_be_two_students_fills_no_row() {
    let desk = Desk::with_shout();
    desk.write("class/Li-Cruz.tar.gz", good())
        .write("class/Ross.tar.gz", good())
        .write("class/Ross-Nobody.tar.gz", flawed());
    let rows = [(1, "Wei Li"), (2, "Na Li"), (3, "Eva de la Cruz"), (4, "Bob Ross")]
        .map(|(id, name)| worksheet_row(id, name, "-"));
    desk.write("w.csv", WORKSHEET_HEADER.to_owned() + &rows.concat());
    let told = batch(&desk, &["-a", "shout", "--gradebook=w.csv"]).success();
    assert_eq!(columns(&desk, "out/gradebook.csv", &["Grade"]), ["", "", "10", ""]);
    assert!(
        told.contains("2 students in the gradebook have this name")
            && told.contains("also named by Ross.tar.gz"),
        "{told}"
    );
}

#[test]
fn partners_are_found_by_family_name_and_can_be_overruled() {
    let desk = Desk::with_shout();
    let uploads = [
        ("Li Chen_1", "Chen-Li-2.tar.gz", good()),
        ("Tim Lee_3", "Lee-Kim.tar-1.gz", good()),
        ("Vint Cerf_5", "Cerf-Postel.tar.gz", good()),
        ("Jon Postel_6", "answers.pdf", b"%PDF".into()),
        ("Alan Turing_7", "Turing-Church.tar.gz", good()),
        ("Alonzo Church_8", "Turing-Church.tar.gz", flawed()),
        ("Ed Dijkstra_9", "Dijkstra-van-der-Berg.tar.gz", good()),
    ];
    for (owner, file, content) in uploads {
        desk.write(format!("class/{owner}_assignsubmission_file/{file}"), content);
    }
    let names = "Li Chen,Na Li,Tim Lee,Kim Novak,Vint Cerf,Jon Postel,Alan Turing,Alonzo Church,Ed Dijkstra,Piet van der Berg";
    let rows = names.split(',').zip(1..).map(|(name, id)| worksheet_row(id, name, "-"));
    desk.write("w.csv", WORKSHEET_HEADER.to_owned() + &rows.collect::<String>());
    let told = batch(&desk, &["-a=shout", "--gradebook=w.csv"]).success();
    let filled = || columns(&desk, "out/gradebook.csv", &["Grade"]).join(" ");
    assert_eq!(filled(), "10 10 10  10 10 10 0 10 10");
    for line in [
        "10 in all",
        "`Kim` in Lee-Kim.tar-1.gz fits 0",
        "may be named by Lee-Kim",
        "Alan Turing uploaded other work",
    ] {
        assert!(told.contains(line), "{line}: {told}");
    }

    desk.write("teams.csv", "student,works with\nKim Novak,Tim Lee\nNa Li,-\nAlonzo Church,7\n");
    let told = batch(&desk, &["-a=shout", "--gradebook=w.csv", "--teams=teams.csv"]).success();
    assert_eq!(filled(), "10  10 10 10 10 10 10 10 10");
    assert!(
        told.contains("Church_8_assignsubmission_file/Turing-Church.tar.gz counts for nobody"),
        "{told}"
    );
}

#[test]
fn dates_in_names_do_not_make_two_students_one() {
    let desk = Desk::with_shout();
    desk.write("class/ada_2026_11_30.zip", "a").write("class/bob_2026_11_30.zip", "b");
    batch(&desk, &[]).success();
    assert_eq!(grades(&desk, &["student", "id"]), ["ada_2026_11_30|", "bob_2026_11_30|"]);
}

#[test]
fn a_wrong_call_changes_nothing() {
    let desk = Desk::with_shout();
    desk.write("class/a.zip", "")
        .write("out/grades.csv", "mine")
        .write("notes.csv", "a,b\n")
        .write("empty/.keep", "");
    batch(&desk, &[]).assert_stopped(2, "would overwrite");
    assert_eq!(desk.read("out/grades.csv"), "mine");
    for (call, cause) in [
        ("empty --out o", "is empty"),
        ("notes.csv --out o", "not a whole zip"),
        ("absent --out o", "cannot read"),
        ("work/shout --out o", "grader run"),
        ("class --out class", "name another"),
        ("class --out o -a shout --gradebook notes.csv", "neither Moodle's"),
        ("class --out o --deadline 2026-11-30", "needs times"),
        ("class --out o --shard 3/2", "I from 1 to N"),
    ] {
        let words: Vec<&str> = ["batch"].into_iter().chain(call.split(' ')).collect();
        desk.grader(&words).assert_stopped(2, cause);
    }
    assert!(!desk.path("o").exists());
}
