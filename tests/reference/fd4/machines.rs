//! Small steps, CK and CEK. The traces here are written out from the rules.

use super::folder;

const EXAMPLE: &str = "ifz 1 - 2 then (fun (x : Nat) -> x + 4) 1 else 3 + 20";

fn trace(machine: &str, term: &str) -> Vec<String> {
    let output =
        folder("unused", "").output(&["--eval", "--machine", machine, "--trace", "--term", term]);
    output
        .lines()
        .map(|line| line.replace("ifz □ then (fun x. x + 4) 1 else 3 + 20", "IFZ"))
        .collect()
}

#[test]
fn the_ck_run_of_the_example_has_18_states_and_gives_5() {
    let expected = "\
        ⟨ifz 1 - 2 then (fun x. x + 4) 1 else 3 + 20, ε⟩
        ⟨1 - 2, IFZ > ε⟩
        ⟨1, □ - 2 > IFZ > ε⟩
        ⟪1, □ - 2 > IFZ > ε⟫
        ⟨2, 1 - □ > IFZ > ε⟩
        ⟪2, 1 - □ > IFZ > ε⟫
        ⟪0, IFZ > ε⟫
        ⟨(fun x. x + 4) 1, ε⟩
        ⟨fun x. x + 4, □ 1 > ε⟩
        ⟪fun x. x + 4, □ 1 > ε⟫
        ⟨1, (fun x. x + 4) □ > ε⟩
        ⟪1, (fun x. x + 4) □ > ε⟫
        ⟨1 + 4, ε⟩
        ⟨1, □ + 4 > ε⟩
        ⟪1, □ + 4 > ε⟫
        ⟨4, 1 + □ > ε⟩
        ⟪4, 1 + □ > ε⟫
        ⟪5, ε⟫
        5";
    assert_eq!(expected.lines().count(), 18 + 1);
    assert_eq!(trace("ck", EXAMPLE), expected.lines().map(str::trim).collect::<Vec<_>>());
}

#[test]
fn the_cek_run_of_the_example_has_18_states_and_gives_5() {
    let expected = "\
        ⟨ifz 1 - 2 then (fun x. x + 4) 1 else 3 + 20, ∅, ε⟩
        ⟨1 - 2, ∅, ∅ · IFZ > ε⟩
        ⟨1, ∅, ∅ · □ - 2 > ∅ · IFZ > ε⟩
        ⟪1, ∅ · □ - 2 > ∅ · IFZ > ε⟫
        ⟨2, ∅, 1 - □ > ∅ · IFZ > ε⟩
        ⟪2, 1 - □ > ∅ · IFZ > ε⟫
        ⟪0, ∅ · IFZ > ε⟫
        ⟨(fun x. x + 4) 1, ∅, ε⟩
        ⟨fun x. x + 4, ∅, ∅ · □ 1 > ε⟩
        ⟪closfun(∅, x, x + 4), ∅ · □ 1 > ε⟫
        ⟨1, ∅, closfun(∅, x, x + 4) □ > ε⟩
        ⟪1, closfun(∅, x, x + 4) □ > ε⟫
        ⟨x + 4, ∅(x ↦ 1), ε⟩
        ⟨x, ∅(x ↦ 1), ∅(x ↦ 1) · □ + 4 > ε⟩
        ⟪1, ∅(x ↦ 1) · □ + 4 > ε⟫
        ⟨4, ∅(x ↦ 1), 1 + □ > ε⟩
        ⟪4, 1 + □ > ε⟫
        ⟪5, ε⟫
        5";
    assert_eq!(expected.lines().count(), 18 + 1);
    assert_eq!(trace("cek", EXAMPLE), expected.lines().map(str::trim).collect::<Vec<_>>());
}

#[test]
fn a_step_happens_at_the_one_redex_of_the_context() {
    assert_eq!(trace("small", "2 + (4 + 1)")[1], "2 + 5");
    assert_eq!(trace("small", r#"20 + (4 - print "" (6 - 1))"#)[1], r#"20 + (4 - print "" 5)"#);
    assert_eq!(trace("small", r#"print "x = " 3"#), [r#"print "x = " 3"#, "3", "x = 3", "3"]);
    let term = "2 + (ifz (fun (x : Nat) -> x) (5 - 1) then 1 else 2)";
    assert_eq!(trace("small", term)[1], "2 + (ifz (fun x. x) 4 then 1 else 2)");
    assert!(
        trace("ck", term)
            .contains(&"⟨5 - 1, (fun x. x) □ > ifz □ then 1 else 2 > 2 + □ > ε⟩".to_owned())
    );
}

#[test]
fn variables_neither_escape_nor_lose_their_environment() {
    let globals = folder("p.fd4", "let suma (a b : Nat) : Nat = a + b");
    for machine in ["big", "small", "ck", "cek"] {
        let value =
            |term| globals.output(&["--eval", "--machine", machine, "p.fd4", "--term", term]);
        assert_eq!(value("(fun (x : Nat) -> ifz (fun (x : Nat) -> x) 2 then 7 else x) 3"), "3\n");
        assert_eq!(value("(fun (x : Nat) -> (fun (f : Nat -> Nat) -> f 20) (suma x)) 10"), "30\n");
        assert_eq!(value("suma 10"), "fun (b : Nat) -> 10 + b\n");
    }
}

/// On a test's small stack, a machine that recursed would overflow.
#[test]
fn ck_and_cek_run_in_constant_native_stack() {
    use fd4::interpreter::{Interpreter, Run, Semantics};
    let text = "let rec chain (n : Nat) (k : Nat -> Nat) : Nat -> Nat =
                  ifz n then k else chain (n - 1) (fun (x : Nat) -> 1 + k x)
                let r = chain 200000 succ 0";
    let program = fd4::front_end::program(text, true).unwrap().0;
    for semantics in [Semantics::Ck, Semantics::Cek] {
        let mut output = Vec::new();
        let mut run = Run { output: &mut output, trace: None, steps_left: u64::MAX };
        Interpreter::new(semantics).program(&program, &mut run).unwrap();
        assert_eq!(output, b"200001\n");
    }
}

#[test]
fn limits_end_in_a_message_or_a_short_line() {
    let doubling = format!("let f = succ {}", "let f (x : Nat) : Nat = f (f x) ".repeat(60));
    let overflow = format!("let x = 1 {}", "let x = x + x ".repeat(64));
    for machine in ["small", "ck", "cek"] {
        let shown = folder("p", &doubling).output(&[
            "--eval",
            "--machine",
            machine,
            "--trace",
            "p",
            "--term",
            "f",
        ]);
        assert!(shown.ends_with("…\n<a function of more than 50000 nodes>\n"), "{machine}");
        folder("p", &overflow).assert_fails(&["--eval", "--machine", machine, "p"], 3, "overflow");
        folder("p", "let x = 1 + 1").assert_fails(
            &["--eval", "--machine", machine, "--max-steps", "0", "p"],
            3,
            "--max-steps",
        );
    }
}

#[test]
fn the_interactive_cek_session_keeps_globals_and_goes_deeper_than_the_evaluator() {
    let folder = folder("p.fd4", "let rec sum (n : Nat) : Nat = ifz n then 0 else 1 + sum (n - 1)");
    let inputs = "let k = print \"k \" 3\nfun (x : Nat) -> x + k\nsum 300000";
    for flag in ["-k", "--interactiveCEK"] {
        let shown = folder.run_with_input(&[flag, "p.fd4"], inputs).stdout.replace("FD4> ", "");
        assert_eq!(
            shown,
            "sum : Nat -> Nat\nk 3\nk : Nat\nfun (x : Nat) -> x + 3 : Nat -> Nat\n300000 : Nat\n"
        );
    }
}
