//! Families of cases, and the record of which cases use which rules.

use crate::support::{Desk, case};

const SUITE: &str = "course/assignments/t.toml";

const SUMS: &str = r#"
[[group]]
name = "g"
points = 6
file = "p.fd4"
steps = [{ student = "fd4 --eval {file}" }]

[[family]]
group = "g"
name = "sums"
source = 'let x{#} : Nat = print "" ({n} {op} {n2})'
each.op = ["+", "-"]
each.n = ["0", "1", "2000"]
pack = { size = 9 }
"#;

/// The options for a program that is the reference, once `sed` has run `script` on its input.
fn edited(desk: &Desk, script: &str) -> [&'static str; 2] {
    let grader = env!("CARGO_BIN_EXE_grader");
    let script = format!("sed '{script}' $2 > q.fd4; exec {grader} tool fd4 $1 q.fd4");
    [desk.program(&script), "--no-sandbox"]
}

#[test]
fn the_members_are_packed_and_the_one_that_fails_is_shown_alone() {
    let desk = Desk::with_suite(SUMS);
    assert_eq!(desk.grade(&edited(&desk, "")).verdicts(), ["passed", "passed"]);
    let report = desk.grade(&edited(&desk, "s/2000 - 1/2000 - 0/"));
    assert_eq!((report.verdicts(), report.score()), (vec!["passed", "wrong_output"], 3.0));
    let feedback = report.cases()[1]["feedback"].to_string();
    assert!(feedback.contains("(2000 - 1)") && !feedback.contains("x1"), "{feedback}");
}

#[test]
fn a_slip_in_a_family_is_an_error_and_no_case() {
    for (old, new, cause) in [
        ("{op}", "+", "nothing has the hole `{op}`"),
        (r#"["+", "-"]"#, "[]", "this list is empty"),
        (r#""2000""#, r#""({n})""#, "comes up again"),
        ("{n2}", "{n2}{n3}{n4}{n5}{n6}{n7}{n8}{n9}", "too large"),
        (r#""-""#, r#""?""#, "the reference rejects it"),
    ] {
        let desk = Desk::with_suite(SUMS);
        desk.edit(SUITE, old, new);
        let run = desk.grader(&[&["run"], &edited(&desk, "")[..]].concat());
        assert!(run.code > Some(1) && run.stderr.contains(cause), "{cause}: {}", run.stderr);
    }
}

#[test]
fn a_gate_closes_only_when_half_of_its_cases_fail() {
    let group = |name: &str, keys: &str| {
        let steps = "steps = [{ student = 'fd4 {file}' }]";
        format!("[[group]]\nname = '{name}'\npoints = 4\nfile = 'p'\n{steps}\n{keys}\n")
    };
    let cases = ["a", "b", "c", "d"].map(|it| case(it, it, &format!("stdout = '{it}'"))).concat();
    let later = "[[case]]\ngroup = 'later'\nname = 'z'\nsource = 'z'\nstdout = 'z'\n";
    let desk =
        Desk::with_suite(&(group("g", "") + &group("later", "needs = ['g']") + &cases + later));
    assert_eq!(desk.grade(&[desk.program("tr a x < $1")]).score(), 7.0);
    assert_eq!(desk.grade(&[desk.program("tr ab x < $1")]).score(), 2.0);
}

#[test]
fn a_rule_without_a_case_is_named() {
    let desk = Desk::with_shout();
    let usual = r#"format!("¡{}!", text.to_uppercase())"#;
    let branching = format!("if text.len() > 9 {{ \"long\".into() }} else {{ {usual} }}");
    desk.edit("course/reference/shout/src/main.rs", usual, &branching);
    let told = desk.grader(&["rules"]).success();
    assert!(told.contains("no case of shout uses `shout: if text.len() > 9`"), "{told}");

    let suite = "course/assignments/shout.toml";
    let long =
        "[[case]]\ngroup = 'words'\nname = 'many'\nsource = 'a b c d e f'\nstdout = \"long\\n\"";
    let told = desk.write(suite, desk.read(suite) + long).grader(&["rules"]).success();
    assert!(!told.contains("add one"), "{told}");
    let told = desk.grader(&["rules", "--case", "many"]).success();
    assert!(told.contains("if text.len() > 9") && !told.contains("unless"), "{told}");
}
