//! Classroom 50: its report from a student's repository, and grades from the clones.

use std::process::Command;

use serde_json::{Value, json};

use crate::home::cargo;
use crate::support::{Desk, Run, kit};

/// What the platform's runner sets, and the field that each becomes.
const RUNNER: [(&str, &str, &str); 8] = [
    ("CLASSROOM", "classroom", "cs-101"),
    ("ASSIGNMENT", "assignment", "nand"),
    ("ASSIGNMENT_TYPE", "assignment_type", "group"),
    ("OWNER", "owner", "ada"),
    ("SUBMISSION_TAG", "submission", "submit/2026-06-01T14-32-05Z-a1b2c3d"),
    ("COMMIT_URL", "commit", "https://example.org/commit"),
    ("RELEASE_URL", "release", "https://example.org/release"),
    ("REVIEW_URL", "review", "https://example.org/review"),
];

/// The block in `language` of the manual's section.
fn example(language: &str) -> String {
    let manual = std::fs::read_to_string(kit().join("docs/platforms.md")).unwrap();
    let section = manual.split("## Classroom 50").nth(1).unwrap().replace("\n   ", "\n");
    let block = section.split(&format!("```{language}\n")).nth(1).unwrap();
    block.split("```").next().unwrap().to_owned()
}

/// The result of the manual's `autograder.py`.
fn autograde(desk: &Desk) -> Value {
    let mut python = Command::new("python3");
    python
        .args(["-c", &example("python")])
        .current_dir(desk.path("work"))
        .env_remove("CARGO_TARGET_DIR");
    Run::from(python.envs(RUNNER.map(|(name, _, value)| (name, value))).output().unwrap())
        .success();
    desk.read("work/result.json").parse().unwrap()
}

#[test]
#[ignore = "builds a starter's kit"]
fn the_report_counts_the_public_cases() {
    let desk = Desk::new();
    desk.grader(&["starter", "work", "-a", "nand"]).success();
    let cases = desk.read("work/assignments/nand.toml").matches("[[case]]").count();
    cargo(&desk, &["test", "--", "--classroom50"]).assert_stopped(2, "CLASSROOM is not set");

    desk.write("work/nand/src/lib.rs", "This does not build.");
    let broken = autograde(&desk);
    assert_eq!((&broken["score"], &broken["max-score"]), (&json!(0), &json!(cases)));

    let mut report = autograde(desk.copy("reference/nand/src", "work/nand/src"));
    let fields = report.as_object_mut().unwrap();
    desk.shell(&format!(
        "t={}; [ $t = $(date -u -d $t +%FT%TZ) ]; [ $(( ($(date +%s) - $(date -d $t +%s)) / 3600 )) = 0 ]",
        fields.remove("datetime").unwrap()
    ));
    for test in fields.remove("tests").unwrap().as_array().unwrap() {
        assert!(test["test-name"].as_str().unwrap().starts_with("nand::"));
        assert!(
            test["passed"] == true && test["score"].is_u64() && test["score"] == test["max-score"]
        );
    }
    // The schema requires just these fields, and forbids others.
    let mut expected =
        json!({ "schema": "classroom50/result/v1", "score": cases, "max-score": cases });
    RUNNER.iter().for_each(|(_, field, value)| expected[field] = json!(value));
    assert_eq!(report, expected);
}

#[test]
fn each_clone_is_graded_as_its_owners() {
    let desk = Desk::with_shout();
    desk.write("work/result.json", r#"{"score": 0}"#)
        .write("clones/scores.csv", "username,score\n");
    desk.shell("for owner in ada grace-hopper; do cp -r work clones/cs-101-pfx-$owner; done");
    let script = example("sh");
    let renaming = script.lines().filter(|it| !it.starts_with("gh ") && !it.starts_with("grader "));
    desk.shell(&renaming.collect::<Vec<_>>().join("\n"));
    desk.grader(&["batch", "submissions", "--out", "out"]).success();
    let grades = desk.read("out/grades.csv");
    let rows = grades.lines().skip(1).map(|row| row.split(',').take(4).collect::<Vec<_>>());
    assert_eq!(
        Vec::from_iter(rows),
        [["ada", "", "graded", "100"], ["grace_hopper", "", "graded", "100"]]
    );
}
