//! Peal's syntax, its derivations, and the errors of a run.

use super::{compiled, folder, output_of};

#[test]
fn each_phrase_is_read_as_its_bracketed_twin() {
    let twins = [
        (
            "if b then x := 1; x := 2 else x := 3; x := 4",
            "(if b then (x := 1; x := 2) else x := 3); x := 4",
        ),
        ("while b do x := 1; x := 2", "while b do (x := 1; x := 2)"),
        (
            "if b then skip else while b do x := 1; x := 2",
            "if b then skip else (while b do (x := 1; x := 2))",
        ),
        ("newvar x real in x := 1 end; x := 2", "(newvar x real in x := 1); x := 2"),
        (
            "newvar y int in newvar x real in while b do x := 1 end; x := 2",
            "newvar y int in ((newvar x real in while b do x := 1); x := 2)",
        ),
        (
            "newvar y int in newvar z int in skip end end; x := 2",
            "(newvar y int in newvar z int in skip); x := 2",
        ),
        ("x := 1 - 2 - -3 * 4 rem 5 % 6", "x := (1 - 2) - ((((-3) * 4) rem 5) % 6)"),
        ("x := 1 + let y be 2 in y * 3", "x := 1 + (2 * 3)"),
        (
            "b := ~b /\\ b \\/ x < 1 => b => b <=> b",
            "b := ((((~b) /\\ b) \\/ (x < 1)) => (b => b)) <=> b",
        ),
        (
            "b := ¬b ∧ x ≤ 1 ∨ x ≥ 2 ⇒ x ≠ 3 ÷ 4 ⇔ b",
            "b := ~b /\\ x <= 1 \\/ x >= 2 => x != 3 % 4 <=> b",
        ),
        ("x := fst snd (1, (\\y : intexp . y, 2)) 3  # a comment", "x := 3"),
    ];
    for (plain, bracketed) in twins {
        let code = |phrase| compiled(&format!("newvar x int in newvar b bool in {phrase}"));
        assert_eq!(code(plain), code(bracketed), "{plain}");
    }
}

#[test]
fn a_derivation_shows_each_coercion() {
    let derivation =
        folder("p", "newvar x int in print_real := x").output(&["--typecheck", "--trace", "p"]);
    let expected = "\
newvar x : comm
  _ := _ : comm
    print_real : realacc
    by Then(VarToExp, IntToRealExp) : realexp
      x : intvar
comm
";
    assert_eq!(derivation, expected);
}

#[test]
fn an_integer_becomes_a_real_exactly_where_its_type_says() {
    // 2⁵³ + 1 is the first integer that no real equals.
    let big = "9007199254740993";
    let source = format!(
        "print_real := {big} - ({big} - 1); print_real := (\\x : realexp . x - ({big} - 1)) {big};
         print_bool := {big} = {big} - 1; print_bool := {big} = {big} - 1.0;
         letrec p : (intexp -> realexp) * comm be (\\x : intexp . x, skip) in
         print_real := fst p {big} - ({big} - 1)"
    );
    assert_eq!(output_of(&source), "1.0\n0.0\nfalse\nfalse\n0.0\n");
}

#[test]
fn numbers_print_and_divide_as_stated() {
    let source = "print_int := -7 % 2; print_int := -7 rem 2; print_real := 5 / 2; print_real := 3;
                  print_real := 10000000000.0 * 1000000000000.0";
    assert_eq!(output_of(source), "-3\n-1\n2.5\n3.0\n10000000000000000000000.0\n");
}

#[test]
fn errors_have_their_exit_codes_and_places() {
    let huge = format!("print_real := 1{}.0 * 10", "0".repeat(308));
    let cases = [
        ("skip;\nx := 1", 1, "p:2:1"),
        ("skip;\n\nskip skip", 1, "p:3:1"),
        ("1 + 2", 1, "expected `comm`"),
        ("print_int := 9223372036854775808", 1, "64 bits"),
        ("print_bool := 1 < 2 < 3", 1, "unexpected `<`"),
        ("print_int := 1 % 0", 3, "division by zero"),
        ("print_real := 1 / 0", 3, "division by zero"),
        ("print_int := 9223372036854775807 + 1", 3, "overflow"),
        (&huge, 3, "overflow"),
    ];
    for (source, code, cause) in cases {
        for mode in ["--run", "--eval"] {
            folder("p", source).assert_fails(&[mode, "p"], code, cause);
        }
    }
    folder("p", "skip").assert_fails(&["--run", "p", "--args", "m"], 2, "-a");
    folder("p", "skip").assert_fails(&["--run", "p", "--args", "if"], 2, "identifier");
    folder("p", "skip").assert_fails(&["--run", "missing"], 2, "missing");
}
