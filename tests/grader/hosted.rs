//! The bundle for Gradescope, in a mock of its folders.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::accounts::run_without;
use crate::batch::class::packed;
use crate::memory;
use crate::support::{Desk, Run};

/// What Gradescope gives an autograder by default.
const MEMORY_MB: u64 = 768;

/// Bundles with `options`, and unpacks as Gradescope does.
fn unpack(desk: &Desk, options: &[&str]) {
    desk.grader(&[&["bundle", "gradescope"], options].concat()).success();
    let mut zip = zip::ZipArchive::new(File::open(desk.path("autograder.zip")).unwrap()).unwrap();
    zip.extract(desk.path("autograder/source")).unwrap();
    desk.shell("cd autograder; cp -p source/run_autograder .; mkdir results submission");
}

fn script(desk: &Desk, name: &str) -> Command {
    // Run by bash, since a file that a test has just written can be busy.
    let mut command = Command::new("bash");
    command
        .arg(name)
        .current_dir(desk.path("autograder"))
        .env("AUTOGRADER", desk.path("autograder"));
    command.env("GRADER_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command
}

fn results(desk: &Desk) -> Value {
    serde_json::from_str(&desk.read("autograder/results/results.json")).unwrap()
}

#[test]
#[ignore = "builds the real course"]
fn a_submission_is_graded_within_the_default_memory() {
    let desk = Desk::new();
    unpack(&desk, &["-a", "bvm"]);
    memory::peak(&mut script(&desk, "source/setup.sh"));
    let flawed =
        packed("reference/fd4", |_, text| text.replace("m.saturating_sub(n)", "m.wrapping_sub(n)"));
    desk.write("autograder/submission/Ada.tar.gz", flawed);
    let peak = memory::peak(&mut script(&desk, "run_autograder"));
    assert!(peak.within_limits < MEMORY_MB, "{peak:?}");
    let results = results(&desk);
    assert!((80.0..100.0).contains(&results["score"].as_f64().unwrap()), "{results}");
    assert!(results["output"].as_str().unwrap().contains("SUB goes below zero"), "{results}");

    let leak =
        "m.saturating_sub({ while m < 9 { std::hint::black_box(vec![1_u8; 1 << 20].leak()); } n })";
    let leaking = packed("reference/fd4", |path, text| match path {
        "fd4/src/machine/rules.rs" => text.replace("m.saturating_sub(n)", leak),
        _ => text,
    });
    desk.write("autograder/submission/Ada.tar.gz", leaking);
    let peak = memory::peak(&mut script(&desk, "run_autograder"));
    assert!((400..MEMORY_MB).contains(&peak.within_limits), "{peak:?}");
}

#[test]
fn lateness_refusals_and_failures_are_told_apart() {
    let desk = Desk::with_shout();
    unpack(&desk, &["--late-penalty", "10"]);
    let run = || {
        (script(&desk, "run_autograder").status().unwrap().code(), results(&desk)["score"].clone())
    };
    desk.write("autograder/submission/notes.txt", "");
    assert_eq!(run(), (Some(0), json!(0)));
    assert!(results(&desk)["output"].as_str().unwrap().contains("cargo pack"));

    desk.copy("tests/fixtures/course/reference/shout", "autograder/submission/shout");
    assert_eq!(run(), (Some(3), json!(0)), "there is no metadata");
    assert_eq!(results(&desk)["tests"][0]["name"], "Not graded");
    let due = |day: u8| json!({ "due_date": format!("2026-12-0{day}T23:00:00.000000-07:00") });
    let mut metadata = json!({ "created_at": "2026-12-03T14:22:32.365935-07:00", "assignment": due(1), "users": [{}] });
    desk.write("autograder/submission_metadata.json", metadata.to_string());
    assert_eq!(run(), (Some(0), json!(80)));
    metadata["users"][0]["assignment"] = due(3);
    desk.write("autograder/submission_metadata.json", metadata.to_string());
    assert_eq!(run(), (Some(0), json!(100)));
}

#[test]
fn an_image_that_cannot_grade_fails_at_set_up_and_still_leaves_results() {
    let desk = Desk::with_shout();
    unpack(&desk, &[]);
    let run =
        run_without(&[libc::SYS_landlock_create_ruleset], &mut script(&desk, "source/setup.sh"));
    assert!(run.code == Some(3) && run.stderr.contains("--no-sandbox"), "{run:?}");

    desk.write("autograder/source/grader", "#!/bin/sh\n# GLIBC_2.9 GLIBC_2.99 GLIBC_2.17\nexit 1");
    let run = Run::from(script(&desk, "source/setup.sh").output().unwrap());
    run.assert_stopped(1, "the grader needs glibc 2.99, and the image has glibc 2.");
    assert!(!script(&desk, "run_autograder").status().unwrap().success());
    assert_eq!(results(&desk)["score"], 0);
    assert!(results(&desk)["output"].as_str().unwrap().starts_with("Not graded"));
}
