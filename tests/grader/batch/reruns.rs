//! What a second run does.

use super::{batch, flawed, good, grades};
use crate::support::Desk;

fn desk() -> Desk {
    let desk = Desk::with_shout();
    desk.write("class/ada.tar.gz", good()).write("class/bob.tar.gz", flawed());
    desk
}

#[test]
fn only_what_changed_is_graded_again() {
    let (desk, suite) = (desk(), "course/assignments/shout.toml");
    let graded = || {
        batch(&desk, &[]).stderr.lines().find_map(|l| l.strip_prefix("Grading ")).unwrap()[..1]
            .to_owned()
    };
    assert_eq!(graded(), "2");
    let first = (desk.read("out/grades.csv"), desk.read("out/reports/bob.txt"));
    desk.write(suite, desk.read(suite) + "# A comment.\n").write("class/ada.tar.gz", good());
    assert_eq!(graded(), "0");
    assert_eq!((desk.read("out/grades.csv"), desk.read("out/reports/bob.txt")), first);

    desk.write("class/bob.tar.gz", good());
    assert_eq!((graded(), grades(&desk, &["score"])), ("1".into(), vec!["100".to_owned(); 2]));
    desk.write("out/results/ada/shout.json", "{ \"form");
    assert_eq!(graded(), "1");
    desk.edit(suite, "points = 100", "points = 0.3");
    assert_eq!((graded(), grades(&desk, &["score"])), ("2".into(), vec!["0.3".to_owned(); 2]));
    desk.shell("rm class/bob.tar.gz");
    assert!(graded() == "0" && !desk.path("out/reports/bob.html").exists());
}

#[test]
fn a_failure_of_the_grader_is_no_zero_and_spoils_no_result() {
    let desk = desk();
    batch(&desk, &[]).success();
    let stored = desk.read("out/results/ada/shout.json");
    desk.write("class/ada.tar.gz", flawed()).write("class/new.tar.gz", good());
    let mut broken = desk.command(&["batch", "class", "--out", "out"]);
    let output =
        broken.env("GRADER_CACHE_DIR", desk.path("class/bob.tar.gz/cache")).output().unwrap();
    assert_eq!(output.status.code(), Some(3));
    assert_eq!(grades(&desk, &["status", "score"]), ["outdated|100", "graded|0", "not_graded|"]);
    assert!(grades(&desk, &["notes"])[2].contains("build cache"));
    assert_eq!(desk.read("out/results/ada/shout.json"), stored);

    batch(&desk, &[]).success();
    assert_eq!(grades(&desk, &["status", "score"]), ["graded|0", "graded|0", "graded|100"]);
}

#[test]
fn shards_in_folders_of_their_own_are_merged() {
    let desk = desk();
    desk.grader(&["batch", "class", "--out", "one", "--shard", "1/2"]).success();
    assert!(!desk.path("one/grades.csv").exists());
    assert_eq!(batch(&desk, &["--merge", "one"]).code, Some(3));
    assert_eq!(grades(&desk, &["status", "score"]), ["graded|100", "not_graded|"]);
    desk.grader(&["batch", "class", "--out", "two", "--shard", "2/2"]).success();
    batch(&desk, &["--merge", "one", "two"]).success();
    assert_eq!(grades(&desk, &["status", "score"]), ["graded|100", "graded|0"]);
}

/// A change of the format needs a migration, and a file like this one for the new format.
#[test]
fn a_result_of_format_1_is_read_whole() {
    let desk = Desk::with_shout();
    desk.write("class/bob.tar.gz", good())
        .copy("tests/fixtures/result-1.json", "out/results/bob/shout.json");
    batch(&desk, &["--merge"]);
    assert_eq!(grades(&desk, &["status", "score", "max_score"]), ["outdated|33.33|100"]);
    let stored: serde_json::Value =
        serde_json::from_str(&desk.read("out/results/bob/shout.json")).unwrap();
    let report: serde_json::Value =
        serde_json::from_str(&desk.read("out/reports/bob.json")).unwrap();
    assert_eq!(report["assignments"], stored["report"]["assignments"]);
}
