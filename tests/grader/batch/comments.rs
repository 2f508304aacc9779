//! `--comments`

use super::class::columns;
use super::gradebooks::{INES, OMAR, Participant, enrolled};
use super::room::{Room, assert_line, broken_work};

fn comments(room: &Room) -> Vec<String> {
    columns(room, "out/gradebook.csv", &["Feedback comments"])
}

#[test]
fn a_comment_has_the_score_and_the_failing_groups() {
    let room = Room::with_moodle(&[INES, OMAR, enrolled(33, "Tove Lund")]);
    room.write("class/Tove Lund_33_assignsubmission_file/w.tgz", broken_work());
    room.fill("--comments");
    assert_eq!(room.imported(), ["31: 50", "32: 40", "33: 0"]);
    let comments = comments(&room);
    assert!(comments[0].contains("100/100") && !comments[0].contains("words"), "{comments:?}");
    assert!(comments[1].contains("80/100") && comments[1].contains("words"), "{comments:?}");
    assert_line(&comments[2], &["build failed"]);
    assert!(!room.path("out/gradebook-2.csv").exists());
}

/// Moodle shows a comment as HTML, and its reader takes a backslash for an escape.
#[test]
fn a_comment_is_escaped() {
    let room = Room::with_moodle(&[OMAR]);
    let reason = r#""Vec<u8> & \""x\"", <script> are fine""#;
    room.write("final.csv", format!("student,score,reason\nOmar Haddad,90,{reason}"));
    room.fill("--comments --overrides=final.csv");
    let comment = &comments(&room)[0];
    let inner = comment.strip_prefix("<pre>").and_then(|it| it.strip_suffix("</pre>")).unwrap();
    assert_line(inner, &["Vec&lt;u8&gt; &amp; ", "&lt;script&gt; are fine"]);
    assert!(!inner.contains(['<', '\\']), "{inner}");
}

#[test]
fn a_student_with_a_comment_of_the_teachers_is_in_a_second_file() {
    let absent = Participant { comment: "Where is it?", ..enrolled(33, "Tove Lund") };
    let room = Room::with_moodle(&[Participant { comment: "Well done", ..INES }, OMAR, absent]);
    assert_line(&room.fill("--comments"), &["Import", "gradebook-2.csv"]);
    // Any other row in the first file would have its comment erased or flattened.
    assert_eq!(
        columns(&room, "out/gradebook.csv", &["Identifier", "Grade"]),
        ["Participant 32|40"]
    );
    assert_eq!(room.imported_from("out/gradebook-2.csv"), ["31: 50"]);
    assert!(!room.read("out/gradebook-2.csv").contains("Feedback comments"));

    room.export_moodle(&[INES, OMAR]).again("").success();
    assert_eq!(room.imported(), ["31: 50", "32: 40"]);
    assert!(!room.path("out/gradebook-2.csv").exists());
}

#[test]
fn a_regrade_replaces_the_graders_own_comment_unless_it_was_added_to() {
    let room = Room::with_moodle(&[Participant { points: Some(80), ..INES }, OMAR]);
    room.fill("--comments");
    // Moodle exports a comment without its HTML.
    let own = comments(&room)[0].replace("<pre>", "").replace("</pre>", "").replace('\n', " ");
    let added = format!("{own} See me.");
    let regraded = |it, comment| Participant { points: Some(60), grade: "40.00", comment, ..it };
    room.export_moodle(&[regraded(INES, &own), regraded(OMAR, &added)]).again("").success();
    assert_eq!(room.imported(), ["31: 30"]);
    assert_line(&comments(&room)[0], &["60/100"]);
    assert_eq!(room.imported_from("out/gradebook-2.csv"), ["32: 30"]);
}

#[test]
fn a_gradebook_without_comments_is_filled_and_that_is_said() {
    let room = Room::new();
    room.export_canvas(&[(21, "Lund, Tove", "")]).upload("lundtove_21_900_w.tgz", 80);
    assert_line(&room.fill("--comments"), &["book.csv", "comments"]);
    assert_eq!(room.imported(), ["21: 16"]);
}
