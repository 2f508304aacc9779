//! Naming the faulty rule. Each faulty tool is the reference behind a script that bends one rule.

use serde_json::Value;

use crate::support::{Desk, Report};

/// A desk whose `bin/tool` runs `script`, in which `tool` is the reference.
fn desk_with(name: &str, script: &str) -> Desk {
    let desk = Desk::new();
    let grader = env!("CARGO_BIN_EXE_grader");
    desk.program(&format!("tool() {{ '{grader}' tool {name} \"$@\"; }}\n{script}"));
    desk
}

fn run(desk: &Desk, tool: &str, more: &[&str]) -> Report {
    desk.grade(&[&["--no-sandbox", &format!("--program={tool}=bin/tool")], more].concat())
}

fn suspects(report: &Report) -> Vec<String> {
    let all = report.0["assignments"][0]["suspects"].as_array().unwrap();
    all.iter().map(|it| format!("{} {}", text(&it["part"]), text(&it["rule"]))).collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// The suite of `secd` with a pool of this `[[part]]`, these steps and these programs.
fn with_pool(desk: &Desk, part: &str, steps: &str, programs: &[&str]) {
    let header = "format = 1\ntitle = 'T'\ncrate = 'lambda'\ntool = 'secd'\n";
    let group =
        format!("[[group]]\nname = 'machine'\npoints = 9\nfile = 'case.secd'\nsteps = {steps}\n");
    let case = "[[case]]\ngroup = 'machine'\nname = 'one'\nsource = 'LDI(1)'\nstdout = '1'\n";
    let hidden = "[[case]]\ngroup = 'machine'\nname = 'secret'\nhidden = true\n\
                  source = 'LDI(4711); LDI(2); MUL'\nstdout = '9422'\n";
    desk.write("course/assignments/secd.toml", format!("{header}{group}{case}{hidden}"));
    let family = format!(
        "[[family]]\ngroup = 'machine'\nname = 'p'\nsource = '{{p}}'\neach.p = {programs:?}"
    );
    desk.write("course/assignments/practice/secd.toml", format!("{header}{part}{group}{family}"));
}

const PART: &str = "[[part]]\nname = 'machine'\nlanguage = 'secd'\nplace = 'rules.rs'\n\
                    fields = ['the code', 'the stack']\n";
const RUN: &str = "[{ student = 'secd --run --arith {file}' }]";
const PROGRAMS: [&str; 8] = [
    "LDI(5)",
    "LDI(6); LDI(0)",
    "LDI(2); LDI(5); ADD",
    "LDI(1); LDI(2); LDI(4); ADD; ADD",
    "LDI(1); LDI(1); ADD",
    "LDI(3); LDI(7); MUL",
    "LDI(7); LDI(3); MUL",
    "LDI(1); LDI(2); ADD; LDI(7); MUL",
];

/// A machine whose products come out wrong.
const BAD_PRODUCTS: &str = "tool \"$@\" | sed 's/21$/10/; s/^9422$/4713/'";

#[test]
fn a_suspected_rule_comes_with_the_states_for_the_stepper() {
    let desk = desk_with("secd", BAD_PRODUCTS);
    with_pool(&desk, PART, RUN, &PROGRAMS);
    let report = run(&desk, "secd", &[]);
    let states = &report.0["assignments"][0]["suspects"][0]["divergence"];
    let wrong = [&states["expected"][3], &states["actual"][3], &states["fields"][1]];
    assert_eq!(wrong.map(text), ["[] | 21", "[] | 10", "the stack"]);
    let page =
        desk.grader(&["run", "--no-sandbox", "--program=secd=bin/tool", "--format=html"]).success();
    assert!(
        page.contains("data-first=\"3\"") && page.contains("new Stepper") && !page.contains("4711")
    );
}

#[test]
fn a_machine_is_shown_its_first_wrong_step() {
    let desk = desk_with("secd", BAD_PRODUCTS);
    with_pool(&desk, PART, RUN, &PROGRAMS);
    let args = ["run", "--no-sandbox", "--program=secd=bin/tool", "--as-student"];
    let text = desk.grader(&args).success();
    let told = "→ Look at `MUL` (rules.rs). Steps 1 to 2 are right.
    program   LDI(3); LDI(7); MUL
    before    MUL | 7 : 3
    expected  [] | 21
    yours     [] | 10
                   ^^ the stack
";
    assert!(text.contains(told) && !text.contains("secret"), "{text}");
}

#[test]
fn where_only_a_hidden_case_fails_the_report_has_a_practice_program_and_no_secret() {
    let desk = desk_with("secd", BAD_PRODUCTS);
    with_pool(&desk, PART, RUN, &PROGRAMS);
    let report = run(&desk, "secd", &[]);
    assert_eq!((report.score(), suspects(&report)), (4.5, vec!["machine MUL".to_owned()]));
    assert_eq!(report.cases().len(), 2, "practice programs are no cases of a grade");
    let json = report.0.to_string();
    assert!(json.contains("LDI(3); LDI(7); MUL") && !json.contains("4711"), "{json}");
}

#[test]
fn a_program_without_a_trace_gets_its_nearest_passing_neighbour() {
    let desk = desk_with("secd", &format!("[ $1 = --trace ] && exit 2\n{BAD_PRODUCTS}"));
    with_pool(&desk, PART, RUN, &PROGRAMS);
    let report = run(&desk, "secd", &["--as-student"]);
    assert_eq!(suspects(&report), ["machine MUL"]);
    let evidence = text(&report.0["assignments"][0]["suspects"][0]["evidence"]);
    assert!(evidence.starts_with("fails     LDI(3); LDI(7); MUL\npasses    LDI("), "{evidence}");
}

#[test]
fn nothing_is_named_on_weak_evidence() {
    let desk = desk_with("secd", &format!("[ $1 = --trace ] && exit 2\n{BAD_PRODUCTS}"));
    // Here a sum and a product always come together.
    let both = ["LDI(1); LDI(2); ADD; LDI(7); MUL", "LDI(3); LDI(6); MUL; LDI(3); ADD"];
    with_pool(&desk, PART, RUN, &[&PROGRAMS[..2], &both].concat());
    let report = run(&desk, "secd", &["--as-student"]);
    assert!(suspects(&report).is_empty(), "{report:?}");
    let remark = text(&report.0["assignments"][0]["remarks"][0]);
    assert!(
        remark.contains("No one rule stands out. The failures share `ADD` and `MUL`."),
        "{remark}"
    );
}

#[test]
fn of_two_rules_that_expose_each_other_a_short_lead_names_neither() {
    // Every failure has both rules, and `MUL` is in fewer programs that pass.
    let failing = ["LDI(1); LDI(2); ADD; LDI(7); MUL", "LDI(3); LDI(6); MUL; LDI(3); ADD"];
    let programs = [&PROGRAMS[..5], &failing].concat();
    let twins = format!("{PART}exposes = {{ ADD = ['MUL'], MUL = ['ADD'] }}\n");
    for (part, expected) in [(PART, &["machine MUL"][..]), (&twins, &[])] {
        let desk = desk_with("secd", &format!("[ $1 = --trace ] && exit 2\n{BAD_PRODUCTS}"));
        with_pool(&desk, part, RUN, &programs);
        assert_eq!(suspects(&run(&desk, "secd", &["--as-student"])), expected);
    }
}

#[test]
fn a_step_that_is_right_is_not_shown_as_wrong() {
    let desk =
        desk_with("pfx", "case $1 in --run|--trace) sed -i '1s/^/\\n/' *.pfx;; esac\ntool \"$@\"");
    let report = run(&desk, "pfx", &["--as-student", "--case=machine"]);
    assert!(report.verdicts().iter().any(|it| *it != "passed"), "errors are a line too far down");
    assert!(!report.0["assignments"][0]["suspects"].to_string().contains("yours "), "{report:?}");
}

#[test]
fn a_tool_need_not_know_an_option_that_only_practice_uses() {
    let desk = desk_with("secd", "[ $1 = --max-steps ] && exit 2\ntool \"$@\"");
    with_pool(&desk, PART, RUN, &PROGRAMS);
    desk.edit("course/assignments/practice/secd.toml", "secd --run", "secd --max-steps 9 --run");
    let report = run(&desk, "secd", &["--as-student"]);
    assert!(report.verdicts() == ["passed"] && suspects(&report).is_empty(), "{report:?}");
}

#[test]
fn a_faulty_pool_is_refused_with_its_cause() {
    let args = ["run", "--no-sandbox", "--program=secd=bin/tool", "--as-student"];
    for (part, programs, cause) in [
        (PART.replace("'secd'", "'cobol'"), PROGRAMS[0], "there is no language `cobol`"),
        (PART.replace("'machine'", "'other'"), PROGRAMS[0], "`machine` is of no [[part]]"),
        (format!("{PART}needs = ['lexer']\n"), PROGRAMS[0], "there is no part `lexer`"),
        (PART.to_owned(), "LDI(", "the reference fails on it"),
    ] {
        let desk = desk_with("secd", "tool \"$@\"");
        with_pool(&desk, &part, RUN, &[programs]);
        let run = desk.grader(&args);
        assert!(run.code != Some(0) && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn an_evaluator_is_told_the_operator_and_the_arguments() {
    let desk = desk_with("exprc", "sed -i 's/>=/>/g' case.expr; tool \"$@\"");
    let report = run(&desk, "exprc", &["--as-student"]);
    assert_eq!(suspects(&report), ["evaluator >="]);
    assert!(report.0.to_string().contains("is for the arguments `"), "{report:?}");
    // There is no Pfx machine to run compiled code on.
    assert!(report.cases().iter().all(|case| text(&case["group"]) != "compile-arithmetic"));
}

#[test]
fn a_compiler_is_not_blamed_for_the_machine_that_runs_its_code() {
    let script = "[ $1 = --run ] && sed -i 's/LD(1)/LD(0)/' case.secd; tool \"$@\"";
    let report = run(&desk_with("secd", script), "secd", &["--as-student"]);
    assert!(suspects(&report).iter().all(|it| it.starts_with("machine")), "{report:?}");
    let remarks = report.0["assignments"][0]["remarks"].to_string();
    assert!(remarks.contains("Mend `machine` first"), "{remarks}");
}

#[test]
fn a_known_mistake_of_a_compiler_is_not_named_for_a_machine_that_mirrors_it() {
    let swap = "sed -i 's/TEST(/TEST(LDB(ff), LDB(tt)); TEST(/g' case.secd";
    let script = format!("[ $1 = --run ] && {swap}; tool \"$@\"");
    let report = run(&desk_with("secd", &script), "secd", &["--as-student"]);
    assert!(report.verdicts().iter().any(|it| *it != "passed"), "{report:?}");
    let diagnoses = report.0["assignments"][0]["diagnoses"].to_string();
    assert!(!diagnoses.contains("a compiler"), "{diagnoses}");
}

#[test]
fn feedback_keeps_the_output_before_a_crash_and_what_an_earlier_step_said() {
    let steps = "[{ student = 'fd4 a {file}', prints = 'b' }, { student = 'fd4 b' }]";
    let long = "x".repeat(300);
    let desk = Desk::with_suite(&format!(
        "[[group]]\nname = 'g'\npoints = 1\nfile = 'f'\nsteps = {steps}\n\
         [[case]]\ngroup = 'g'\nname = 'c'\nsource = ''\nstdout = \"one\\n{long} left\\n\""
    ));
    let script = format!(
        "[ $1 = a ] && echo 'seen in a' >&2 && exit\necho one; echo {long} right\n\
         echo \"thread 'main' has overflowed its stack\" >&2; exit 134"
    );
    let report = desk.grade(&[desk.program(&script)]);
    let feedback = &report.cases()[0]["feedback"];
    assert!(text(&feedback["cause"]).contains("a recursion that never ends"), "{feedback}");
    assert!(text(&feedback["stderr"]).starts_with("seen in a"), "{feedback}");
    let diff = text(&feedback["diff"]);
    assert!(diff.starts_with("  one\n- …x") && diff.contains("x left\n+ …x"), "{diff}");
}
