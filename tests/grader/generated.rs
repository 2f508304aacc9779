//! Generated cases: the same for everyone, and shrunk when they fail.

use serde_json::Value;
use staff::shrink::{Trial, shrink};
use staff::{GENERATORS, Generator};

use crate::support::{Desk, Report};

const RANDOM: &str = r#"
[[group]]
name = "g"
points = 6
generate = { generator = "fd4", count = 12, seed = 1 }
file = "p.fd4"
steps = [{ student = "fd4 --eval {file}" }]
"#;

/// A desk whose program is the reference, once `sed` has run `script` on its input.
fn desk_with(script: &str) -> (Desk, [&'static str; 2]) {
    let desk = Desk::with_suite(RANDOM);
    let grader = env!("CARGO_BIN_EXE_grader");
    let program =
        desk.program(&format!("sed '{script}' $2 > q.fd4; exec {grader} tool fd4 $1 q.fd4"));
    // In the sandbox, a program cannot run the grader.
    (desk, [program, "--no-sandbox"])
}

fn shrunk(report: &Report) -> Vec<&Value> {
    report.cases().iter().filter_map(|case| case.get("feedback")).collect()
}

#[test]
fn a_failure_is_shrunk_to_a_case_that_can_be_pasted() {
    let (desk, program) = desk_with("s/ + / - /g");
    let report = desk.grade(&program);
    let passed = report.verdicts().iter().filter(|verdict| **verdict == "passed").count();
    assert!((1..12).contains(&passed) && report.score() == passed as f64 / 2.0, "{report:?}");
    let [feedback] = shrunk(&report)[..] else { panic!("{report:?}") };
    // The least is a definition of `print (0 + 1)`.
    assert_eq!(feedback["shrunk"]["nodes"], 5, "{feedback}");
    assert_eq!(desk.grade(&program).cases(), report.cases(), "a regrade differs");

    let (suite, case) = ("course/assignments/t.toml", feedback["shrunk"]["case"].as_str().unwrap());
    assert!(
        desk.grader(&[&["run"], &program[..]].concat()).success().contains(&format!("\n{case}"))
    );
    desk.write(suite, desk.read(suite) + case);
    let pasted = [&program[..], &["--case", "shrunk from"]].concat();
    assert_eq!(desk.grade(&pasted).verdicts(), ["wrong_output"]);
    desk.program(&format!("exec {} tool fd4 $@", env!("CARGO_BIN_EXE_grader")));
    assert_eq!(desk.grade(&pasted).verdicts(), ["passed"]);
}

#[test]
fn exploring_finds_failures_and_leaves_the_score() {
    let (desk, program) = desk_with("s/ + / - /g");
    let (plain, explored) =
        (desk.grade(&program), desk.grade(&[&program[..], &["--explore", "60"]].concat()));
    assert_eq!((explored.cases(), &explored.0["max_score"]), (plain.cases(), &6.into()));
    let fresh = explored.0["assignments"][0]["explored"].as_array().unwrap();
    assert_eq!(fresh.len(), 60);
    assert_eq!(fresh.iter().filter(|case| case["feedback"]["shrunk"].is_object()).count(), 1);
    assert!(plain.0["assignments"][0].get("explored").is_none());
}

#[test]
fn a_tool_that_never_ends_is_shrunk_within_the_budget() {
    let desk = Desk::with_suite(&(RANDOM.replace("12", "1") + "limits.cpu_seconds = 0.5"));
    let report = desk.grade(&[desk.program("while :; do :; done")]);
    assert_eq!(report.verdicts(), ["timeout"]);
    assert!(shrunk(&report)[0]["shrunk"]["nodes"].as_u64().unwrap() <= 4, "{report:?}");
}

#[test]
fn a_wrong_request_gives_no_grade() {
    for (old, new, cause) in [
        ("\"fd4\", count", "'fd5', count", "the generators are: formula"),
        ("12", "0", "impossible count"),
        ("\"fd4\", count", "'pfx', count", "does the generator suit"),
        ("--eval", "--eval {flag}", "vars.flag"),
    ] {
        let desk = Desk::with_suite(&RANDOM.replace(old, new));
        desk.grader(&["run", desk.program("exit 0")]).assert_stopped(2, cause);
    }
}

/// A change here changes the grades of work that was handed in, so it needs a new generator's name.
#[test]
fn each_generator_keeps_its_programs() {
    let checksum = |generator: &Generator| {
        let programs: std::collections::BTreeSet<String> = generator.programs(1).take(30).collect();
        assert!(programs.len() >= 29, "{} repeats itself", generator.name);
        format!(
            "{} {:08x}",
            generator.name,
            crc32fast::hash(String::from_iter(programs).as_bytes())
        )
    };
    let expected = "formula b583a909, pfx 2ff0a7f6, expr 074dc4bc, expr-control eb7c50d0, fd4 57680b7e, \
        fd4-core 053f1bd2, lambda-typable 2c62eb36, lambda-boolean fffeb438, peal 53f047eb, peal-letrec 5670573c";
    assert_eq!(GENERATORS.iter().map(checksum).collect::<Vec<_>>().join(", "), expected);
}

#[test]
fn shrinking_tries_only_valid_programs_and_keeps_what_fails() {
    for (name, telltale, most) in [
        ("formula", "|", 3),
        ("pfx", "append", 4),
        ("expr", " * ", 3),
        ("expr-control", "yield", 2),
        ("fd4", "ifz", 6),
        ("lambda-typable", "if", 4),
        ("lambda-boolean", "\\", 4),
        ("peal", "while", 6),
        ("peal-letrec", "letrec", 6),
    ] {
        let generator = Generator::named(name).unwrap();
        let shrink_one = |text: String| {
            let small = shrink(generator, &text, |text| {
                assert!((generator.size)(text).is_some(), "{text}");
                if text.contains(telltale) { Trial::Fails } else { Trial::Passes }
            });
            assert!(small.contains(telltale));
            (generator.size)(&small).unwrap()
        };
        let failing = generator.programs(2).filter(|text| text.contains(telltale));
        let mut sizes: Vec<usize> = failing.take(5).map(shrink_one).collect();
        sizes.sort_unstable();
        assert!(sizes[2] <= most, "{name}: {sizes:?}");
    }
}
