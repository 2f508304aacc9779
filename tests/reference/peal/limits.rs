//! Long programs work, and those that explode are refused.

use super::{compiled, folder, output_of};

#[test]
fn ten_thousand_of_each_form_compile_and_run() {
    let times = |text: &str| text.repeat(10_000);
    let bodies = [
        times("x := x + 1; "),
        times("if x >= 0 then x := x + 1 else skip; "),
        format!("letrec p : comm be x := x + 1 in {}", times("p; ")),
        format!("x := 0{}; ", times(" + 1")),
        format!("x := {}0{}; ", times("(1 + "), times(")")),
        format!("let y be 0 in {} x := y; ", times("let y be y + 1 in ")),
        times("newvar y int in x := x + 1; "),
        times("escape k in x := x + 1; "),
    ];
    for body in bodies {
        let printed = output_of(&format!("newvar x int in {body} print_int := x"));
        assert_eq!(printed, "10000\n", "{}", &body[..40]);
    }
}

#[test]
fn nesting_just_under_the_limit_compiles_and_over_it_is_refused() {
    let sum = |terms: usize| format!("print_int := 0{}", " + 1".repeat(terms));
    assert_eq!(output_of(&sum(49_990)), "49990\n");
    folder("p", sum(50_000)).assert_fails(&["--compile", "p"], 1, "50000 levels deep");
}

#[test]
fn code_grows_linearly_over_a_chain_of_conditionals() {
    let link = "if x < 1 \\/ x > 5 /\\ x != 7 then x := 1 else b := x = 2; ";
    let size = |n| compiled(&format!("newvar x int in newvar b bool in {} skip", link.repeat(n)));
    let [ten, twenty, thirty] = [10, 20, 30].map(|n| size(n).lines().count());
    assert_eq!(thirty - twenty, twenty - ten);
}

#[test]
fn a_completion_is_not_repeated_however_it_is_passed_on() {
    let uses = [
        "let j be (print_int := 77; k) in if true then j else j",
        "(\\c : comm . if x < 1 then c else c) (print_int := 77; k)",
        "let p be ((print_int := 77; k), 1) in if x < 1 then fst p else fst p",
        "letrec f : compl -> intexp -> comm be \\j : compl . \\n : intexp . j in
         let g be f (print_int := 77; k) in g 1; g 2",
        "letrec a : boolacc be print_bool in a := x < 1; print_int := 77",
    ];
    for phrase in uses {
        let code = compiled(&format!("newvar x int in escape k in {phrase}"));
        assert_eq!(code.matches("lit 77").count(), 1, "{code}");
    }
}

#[test]
fn inlining_that_explodes_is_refused() {
    let doubled = |first: &str, step: &str, last: &str| {
        folder(
            "p",
            format!("let f be {first} in {} {last}", format!("let f be {step} in ").repeat(60)),
        )
    };
    let compile = ["--compile", "p"];
    doubled("skip", "(f; f)", "f").assert_fails(&compile, 1, "over 10000000 steps");
    doubled("1", "f + f", "print_int := f").assert_fails(&compile, 1, "over 500000 steps deep");
    doubled("\\c : comm . c; skip", "\\c : comm . f (f c)", "f skip")
        .assert_fails(&compile, 1, "letrec");
    doubled("1", "(f, f)", "skip").assert_fails(&compile, 1, "over 1000 parts");
    let long = format!("let f be print_int := 1 in {} f", "let f be (f; f) in ".repeat(20));
    folder("p", long).assert_fails(&compile, 1, "over 1000000 instructions");
}

#[test]
fn recursion_goes_deep_and_endless_recursion_ends_in_a_message() {
    let deep = "newvar x int in
        letrec p : comm be if x < 500000 then x := x + 1; p; skip else print_int := x in p";
    assert_eq!(output_of(deep), "500000\n");
    let endless = folder("p", "letrec p : comm be p; skip in p").and("q", "loop skip");
    for mode in ["--run", "--eval"] {
        endless.assert_fails(&[mode, "p"], 3, "recursion that never ends");
        endless.assert_fails(&[mode, "q", "--max-steps", "1000"], 3, "--max-steps");
    }
}
