//! The machine stops code that breaks the stack discipline.

use super::folder;

#[test]
fn each_breach_is_a_fault_at_its_line() {
    let breaches = [
        ("print_int := (0, 1) [-1]; stop", "(0, 1) is outside"),
        ("(0, 0) := lit 1 [-1]; stop", "(0, 0) is outside"),
        ("print_int := (1, 2) [-1]; stop", "(1, 2) is outside"),
        ("call 0 (print_int := (1, 1) [0]; ajump 1) (stop)", "header"),
        ("adjust [1]; print_int := (0, 1) [-2]; stop", "(0, 1) is read"),
        ("print_int := sbrs [-1]; stop", "sbrs is read"),
        ("adjust [-2]; stop", "frees more"),
        ("call 0 (adjust [-1]; ajump 1) (stop)", "frees more"),
        ("popto (0, 2); stop", "does not lead down"),
        ("call 0 (popto (1, 1); stop) (stop)", "does not lead down"),
        ("call 1 (stop) (stop)", "no frame 1"),
        ("ajump 1", "no argument 1"),
        ("call 0 (ajump 0) (stop)", "no argument 0"),
        ("call 0 (acall 2 1 (stop)) (stop)", "no argument 2"),
        ("stop", "never freed"),
        ("print_real := (0, 0) [-1]; stop", "type int"),
        ("print_real := (0, 0) + lit 1.0 [-1]; stop", "toReal"),
        ("if (0, 0) then stop else stop", "type int"),
        ("adjust [9223372036854775807]; stop", "over 8000000 cells"),
    ];
    for (code, cause) in breaches {
        let folder = folder("p.pil", format!("(0, 0) := lit 5 [1];\n{code}"));
        folder.assert_fails(&["--run", "p.pil"], 3, cause);
        folder.assert_fails(&["--run", "p.pil"], 3, "p.pil:2:");
    }
}

#[test]
fn an_argument_sees_its_callers_frames_and_not_the_callees() {
    let code = "call 0 ((1, 2) := lit 7 [1]; acall 1 1 (stop)) (print_int := (1, 2) [0]; stop)";
    folder("p.pil", code).assert_fails(&["--run", "p.pil"], 3, "(1, 2) is outside");
}

#[test]
fn malformed_code_is_rejected() {
    for (code, cause) in [
        ("jmp 3", "not defined"),
        ("jmp 0 0 -> stop 0 -> stop", "already defined"),
        ("sbrs := lit 1 [0];", "ends too soon"),
        ("call 0 (stop) ()", "unexpected `)`"),
    ] {
        folder("p.pil", code).assert_fails(&["--run", "p.pil"], 1, cause);
    }
}

#[test]
fn the_checks_of_structure_reject_only_what_they_name() {
    let folder = folder("p.pil", "call 0 (ajump 1) (stop)");
    folder.assert_fails(&["--run", "p.pil", "--no-calls"], 1, "only letrec");
    folder.assert_fails(&["--run", "p.pil", "--max-size", "2"], 1, "3 instructions");
    assert_eq!(folder.output(&["--run", "p.pil", "--max-size", "3", "--max-steps", "2"]), "");
}
