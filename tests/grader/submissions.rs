//! Real submissions to the kit's own assignments.

use crate::suites::example_in;
use crate::support::{Desk, Report};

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
    let report = desk.grade(&["submission.tar.gz", "-a", "bvm"]);
    assert_eq!((report.score(), report.warnings().as_str()), (100.0, "[]"));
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
#[ignore = "builds the real course"]
fn one_assignment_may_use_what_the_student_wrote_for_another_that_does_not_compile() {
    let desk = desk_with(&[MACHINE, COMPILER]);
    desk.shell(
        "cd work/fd4/src; echo 'pub fn monus(m: u64, n: u64) -> u64 { m.saturating_sub(n) }' >> reduction/small.rs
         sed -i 's/^mod small/pub mod small/' reduction/mod.rs; echo 'fn unfinished( {' >> reduction/ck.rs",
    );
    desk.edit(
        &format!("work/{MACHINE}"),
        "m.saturating_sub(n)",
        "crate::reduction::small::monus(m, n)",
    );
    let report = desk.grade(&["work", "-a", "cek", "-a", "bvm"]);
    assert_eq!(
        (report.score(), report.verdicts()[0]),
        (100.0, "build_failed"),
        "{}",
        report.warnings()
    );
}

#[test]
#[ignore = "builds the real course"]
fn a_compiler_that_follows_the_order_of_a_hash_set_is_told_so() {
    let desk = desk_with(&["nand/src/compile.rs", "nand/src/machine.rs"]);
    let any =
        "x, free[*std::collections::HashSet::from([1, free.len() - 1]).iter().next().unwrap()]";
    let report =
        desk.edit("work/nand/src/compile.rs", "x, free[1]", any).grade(&["work", "-a", "nand"]);
    assert!(report.warnings().contains("answers differently on identical runs"), "{report:?}");
}

#[test]
#[ignore = "builds the real course"]
fn a_compiler_that_never_ends_leaves_the_machine_its_marks_under_a_budget() {
    let desk = desk_with(&["nand/src/compile.rs", "nand/src/machine.rs"]);
    desk.shell(
        "sed -i '/^pub fn compile/a while std::hint::black_box(true) {}' work/nand/src/compile.rs",
    );
    let report = desk.grade(&["work", "-a", "nand", "--time-budget", "20"]);
    assert!(report.score() == 30.0 && report.warnings().contains("budget cut short"), "{report:?}");
}
