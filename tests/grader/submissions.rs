//! Real submissions to the kit's own assignments.

use std::process::Command;

use crate::suites::example_in;
use crate::support::{Desk, Report, Run};

const MACHINE: &str = "fd4/src/machine/rules.rs";
const COMPILER: &str = "fd4/src/compile.rs";

/// A copy of the starter in `work/`, with these files solved.
fn desk_with(solved: &[&str]) -> Desk {
    let desk = Desk::new();
    desk.copy("starter", "work");
    for file in solved {
        desk.copy(&format!("reference/{file}"), &format!("work/{file}"));
    }
    desk
}

fn groups_that_fail(report: &Report) -> Vec<&str> {
    let failing = report.cases().iter().filter(|case| case["verdict"] != "passed");
    let mut groups: Vec<&str> = failing.map(|case| case["group"].as_str().unwrap()).collect();
    groups.dedup();
    groups
}

#[test]
#[ignore = "builds the real course"]
fn the_packed_reference_gets_full_marks_with_the_guides_new_case_too() {
    let desk = Desk::new();
    desk.copy("reference", "reference").shell("tar czf submission.tar.gz reference");
    let suite = "course/assignments/bvm.toml";
    desk.copy("assignments", "course/assignments");
    desk.write(suite, desk.read(suite) + &example_in("docs/instructor-guide.md"));
    let report = desk.grade(&["submission.tar.gz"]);
    assert_eq!((report.score(), report.warnings().as_str()), (800.0, "[]"));
    assert!(report.all_cases().any(|case| case["name"] == "a let can bind the result of a let"));
}

#[test]
#[ignore = "builds the real course"]
fn the_starter_gets_zero_as_not_written_in_a_short_report() {
    let desk = desk_with(&[]);
    let report = desk.grade(&["work"]);
    assert_eq!((report.score(), report.warnings().as_str()), (0.0, "[]"));
    assert!(
        report
            .all_cases()
            .all(|case| case["verdict"] == "not_written" || case["verdict"] == "skipped")
    );
    let text = desk.grader(&["run", "work", "-a", "bvm"]).success();
    assert!(text.lines().count() < 40 && text.ends_with("Score: 0/100\n"), "{text}");
}

#[test]
#[ignore = "builds the real course"]
fn each_half_alone_earns_exactly_its_points() {
    for (file, half) in [(MACHINE, "machine-"), (COMPILER, "compiler-")] {
        let report = desk_with(&[file]).grade(&["work", "-a", "bvm"]);
        assert_eq!(report.score(), 45.0);
        for case in report.cases() {
            let is_solved = case["group"].as_str().unwrap().starts_with(half);
            assert_eq!(case["verdict"] == "passed", is_solved, "{case}");
        }
    }
}

#[test]
#[ignore = "builds the real course"]
fn mistakes_that_cancel_between_the_halves_are_caught() {
    let desk = desk_with(&[MACHINE, COMPILER]);
    desk.edit(&format!("work/{MACHINE}"), "self.pop_nat()? == 0", "self.pop_nat()? != 0");
    for _ in 0..2 {
        let compiler = format!("work/{COMPILER}");
        desk.edit(&compiler, "Ifz(test, zero, other)", "Ifz(test, other, zero)");
    }
    let report = desk.grade(&[
        "work",
        "-a",
        "bvm",
        "--case",
        "machine-jumps",
        "--case",
        "compiler-ifz",
        "--case",
        "together",
    ]);
    assert_eq!(groups_that_fail(&report), ["machine-jumps", "compiler-ifz"]);
}

#[test]
fn a_tool_that_does_nothing_or_rejects_everything_scores_zero_in_every_assignment() {
    let desk = Desk::new();
    let tools = ["nand", "pfx", "exprc", "fd4", "infer", "secd", "peal"]
        .map(|tool| format!("--program={tool}=bin/tool"));
    for script in ["exit 0", "echo \"$2:2:1\" >&2; exit 1", "exit 3", ": > case.byte"] {
        desk.program(script);
        let report = desk.grade(&tools.each_ref().map(String::as_str));
        let passed: Vec<_> =
            report.all_cases().filter(|case| case["verdict"] == "passed").collect();
        assert_eq!(report.0["max_score"], 800);
        assert!(passed.is_empty(), "{script}: {passed:?}");
    }
}

#[test]
#[ignore = "builds the real course"]
fn an_expr_compiler_earns_its_points_without_a_pfx_machine_or_an_evaluator() {
    let compiler = ["operators.rs", "direct.rs"].map(|file| format!("expr/src/compile/{file}"));
    let desk = desk_with(&compiler.each_ref().map(String::as_str));
    desk.write("work/nand/src/main.rs", "not even Rust")
        .write("work/fd4/Cargo.toml", "[package]\n[lib]\npath = 'absent.rs'");
    let report = desk.grade(&["work", "-a", "expr"]);
    // All of the compiler's 70 but exceptions and threads.
    assert_eq!(report.score(), 58.0, "{report:?}");
}

#[test]
#[ignore = "builds a copy of the starter from nothing, which takes minutes"]
fn a_student_tests_and_packs_a_copy_of_the_starter() {
    let desk = desk_with(&[]);
    let cargo = |args: &[&str]| {
        let mut command = Command::new(env!("CARGO"));
        command.args(args).current_dir(desk.path("work")).env_remove("CARGO_TARGET_DIR");
        Run::from(command.output().unwrap())
    };
    let fresh = cargo(&["test", "--locked"]);
    assert!(fresh.stdout.contains("not written: machine-basics::"), "{fresh:?}");
    assert!(fresh.stdout.contains("ignored") && !fresh.stderr.contains("warning"), "{fresh:?}");
    assert_eq!(fresh.code, Some(1));

    for file in [MACHINE, COMPILER] {
        desk.copy(&format!("reference/{file}"), &format!("work/{file}"));
    }
    cargo(&["test", "bvm::"]).success();
    assert!(cargo(&["test", "compiler-let"]).success().contains("4/4"));

    desk.edit(&format!("work/{MACHINE}"), "m.saturating_sub(n)", "m.abs_diff(n)");
    let flawed = cargo(&["test", "bvm::machine-arithmetic::SUB"]).stdout;
    for part in ["│ - 0\n", "│ + 7\n", "There are no negative numbers", "1 failed"] {
        assert!(flawed.contains(part), "{flawed}");
    }

    desk.shell("cp -r work/pfx work/pfx.bak");
    assert!(cargo(&["pack", "Ada"]).stderr.contains("are copies of one crate"));
    desk.shell("rm -r work/pfx.bak");
    cargo(&["pack", "Ada", "de la Peña"]).success();
    let report = desk.grade(&["work/Ada-de_la_Peña.tar.gz", "-a", "bvm"]);
    assert_eq!(report.warnings(), "[]");
    assert!(groups_that_fail(&report).starts_with(&["machine-arithmetic"]), "{report:?}");
}
