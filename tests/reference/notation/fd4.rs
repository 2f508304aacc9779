//! FD4, its abstract machines, and the BVM.

use super::{assert_fails, printed};
use crate::fd4::folder;

const MACHINES: [&str; 4] = ["big", "small", "ck", "cek"];

const BRANCH: &str = "ifz (1 - 2) then (fun x. x + 4) 1 else 3 + 20";

fn trace(machine: &str, term: &str) -> Vec<String> {
    let text = printed("fd4", &format!("--eval --trace --machine {machine}"), "p", term);
    text.lines().map(str::to_owned).collect()
}

#[test]
fn each_term_has_its_value_on_every_machine_and_compiled() {
    // The notes leave these names free.
    let library = "let y = 7 let suma (a b : ℕ) : ℕ = a + b";
    for (term, output) in [
        ("succ (succ (pred 1))", "2"),
        ("(λx. succ x) 10", "11"),
        ("(λx.x) y", "7"),
        ("(λf : ℕ → ℕ. f 1) (λx:ℕ.x)", "1"),
        ("(succ 1) + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1", "10"),
        ("2 + (4 + 1)", "7"),
        (r#"(print "x = " 3)"#, "x = 3\n3"),
        (r#"20 + (4 − (print "" (6 − 1)))"#, "5\n20"),
        ("2 + (ifz ((fun x.x) (5 - 1)) then 1 else 2)", "4"),
        (BRANCH, "5"),
        ("(fun x. ifz ((fun x. x) 2) then 7 else x) 3", "3"),
        ("(fun (x:ℕ). (fun (f:ℕ→ℕ). f 20) (suma x)) 10", "30"),
        ("let x : ℕ = 1 in (fix f x. ifz x then 0 else x + f (x - 1)) (x + 3)", "10"),
        ("(λf. f f 3) (λf. λn. ifz n then 0 else 2 + f f (pred n))", "6"),
    ] {
        let program = format!("{library} let r = {term}");
        let folder = folder("lib", library).and("term", term).and("p.pcf", program);
        let output = format!("{output}\n");
        for machine in MACHINES {
            assert_eq!(folder.output(&["--eval", "--machine", machine, "lib", "term"]), output);
        }
        assert_eq!(folder.output(&["--eval", "--term", term, "lib"]), output);
        folder.output(&["--bytecompile", "p.pcf"]);
        assert_eq!(folder.output(&["--run", "p.byte"]), output, "{term}");
    }
}

#[test]
fn the_small_steps() {
    assert_eq!(trace("small", "2 + (4 + 1)")[1], "2 + 5");
    assert_eq!(trace("small", r#"20 + (4 - (print "" (6 - 1)))"#)[1], r#"20 + (4 - print "" 5)"#);
}

#[test]
fn the_continuation_of_a_redex() {
    let states = trace("ck", "2 + (ifz ((fun x.x) (5 - 1)) then 1 else 2)");
    let state = "⟨5 - 1, (fun x. x) □ > ifz □ then 1 else 2 > 2 + □ > ε⟩";
    assert!(states.iter().any(|line| line == state), "{states:#?}");
}

#[test]
fn the_run_of_the_ck_machine() {
    let k = "ifz □ then (fun x. x + 4) 1 else 3 + 20 > ε";
    let expected = format!(
        "⟨ifz 1 - 2 then (fun x. x + 4) 1 else 3 + 20, ε⟩ → ⟨1 - 2, {k}⟩ → ⟨1, □ - 2 > {k}⟩ → \
         ⟪1, □ - 2 > {k}⟫ → ⟨2, 1 - □ > {k}⟩ → ⟪2, 1 - □ > {k}⟫ → ⟪0, {k}⟫ → \
         ⟨(fun x. x + 4) 1, ε⟩ → ⟨fun x. x + 4, □ 1 > ε⟩ → ⟪fun x. x + 4, □ 1 > ε⟫ → \
         ⟨1, (fun x. x + 4) □ > ε⟩ → ⟪1, (fun x. x + 4) □ > ε⟫ → ⟨1 + 4, ε⟩ → ⟨1, □ + 4 > ε⟩ → \
         ⟪1, □ + 4 > ε⟫ → ⟨4, 1 + □ > ε⟩ → ⟪4, 1 + □ > ε⟫ → ⟪5, ε⟫ → 5"
    );
    assert_eq!(trace("ck", BRANCH).join(" → "), expected);
}

#[test]
fn the_run_of_the_cek_machine() {
    let k = "∅ · ifz □ then (fun x. x + 4) 1 else 3 + 20 > ε";
    let (f, rho) = ("closfun(∅, x, x + 4)", "∅(x ↦ 1)");
    let expected = format!(
        "⟨ifz 1 - 2 then (fun x. x + 4) 1 else 3 + 20, ∅, ε⟩ → ⟨1 - 2, ∅, {k}⟩ → \
         ⟨1, ∅, ∅ · □ - 2 > {k}⟩ → ⟪1, ∅ · □ - 2 > {k}⟫ → ⟨2, ∅, 1 - □ > {k}⟩ → \
         ⟪2, 1 - □ > {k}⟫ → ⟪0, {k}⟫ → ⟨(fun x. x + 4) 1, ∅, ε⟩ → ⟨fun x. x + 4, ∅, ∅ · □ 1 > ε⟩ → \
         ⟪{f}, ∅ · □ 1 > ε⟫ → ⟨1, ∅, {f} □ > ε⟩ → ⟪1, {f} □ > ε⟫ → ⟨x + 4, {rho}, ε⟩ → \
         ⟨x, {rho}, {rho} · □ + 4 > ε⟩ → ⟪1, {rho} · □ + 4 > ε⟫ → ⟨4, {rho}, 1 + □ > ε⟩ → \
         ⟪4, 1 + □ > ε⟫ → ⟪5, ε⟫ → 5"
    );
    assert_eq!(trace("cek", BRANCH).join(" → "), expected);
}

#[test]
fn a_term_compiles_to_the_code_of_the_notes() {
    for (term, code, value) in [
        ("succ (succ (pred 1))", "CONST 1; PRED; SUCC; SUCC", "2\n"),
        ("(λx. succ x) 10", "FUNCTION(ACCESS 0; SUCC; RETURN); CONST 10; CALL", "11\n"),
    ] {
        let folder = folder("term", term)
            .and("whole.bvm", format!("{code}; SHIFT; ACCESS 0; PRINTN; STOP"))
            .and("notes.bvm", format!("{code}; PRINT; STOP"));
        folder.output(&["--bytecompile", "term"]);
        folder.output(&["--assemble", "whole.bvm", "notes.bvm"]);
        assert_eq!(folder.read("term.byte"), folder.read("whole.byte"));
        assert_eq!(folder.output(&["--run", "notes.byte"]), value);
    }
}

/// The notes end such code with `k`, for whatever follows, or with nothing.
#[test]
fn a_fragment_of_code_runs_and_shows_the_top_of_the_stack() {
    for (code, output) in [
        ("CONST 1; PRED; SUCC; SUCC", "2"),
        ("CONST 1: PRED", "0"),
        ("FUNCTION(ACCESS 0; SUCC; RETURN); CONST 10; CALL; k", "11"),
        ("FIXPOINT(ACCESS 0; RETURN); CONST 14; CALL; SHIFT; ACCESS 0; DROP; CONST 14", "14"),
        ("FUNCTION(ACCESS 0; RETURN); FIX; CONST 3; CALL; PRINT # and no STOP", "3"),
        ("CONST 3; PRINT; CONST 4; STOP", "3"),
        ("CONST 3\nPRINT\nSTOP", "3"),
        ("0: CONST 3\n2: PRINT\n3: STOP", "3"),
        ("CONST 3 : PRINT : STOP", "3"),
        ("FUNCTION(ACCESS(0); RETURN); CONST(10); CALL", "10"),
    ] {
        assert_eq!(printed("fd4", "--run", "p.bvm", code), output, "{code}");
    }
    let states = printed("fd4", "--run --trace", "p.bvm", "CONST 1; PRED; SUCC; SUCC");
    let stacks: Vec<_> = states.lines().filter_map(|state| state.split(" | ").nth(2)).collect();
    assert_eq!(stacks[..5], ["ε⟩", "1⟩", "0⟩", "1⟩", "2⟩"]);
    let binary = folder("p.bvm", fd4::bytecode::bytes_of(&[2, 7, 14, 10]));
    assert_eq!(binary.output(&["--run", "p.bvm"]), "7\n");
    folder("p.bvm", "CONST 1;\nPOP").assert_fails(&["--run", "p.bvm"], 1, "p.bvm:2:1");
}

#[test]
fn an_instruction_without_its_operand_is_not_run() {
    for code in [
        "CONST; SUCC",
        "ACCESS(CONST 1)",
        "CONST 1 CJUMP STOP",
        "FUNCTION; RETURN",
        "CONST 1 PRINT STOP",
        "CONST",
    ] {
        folder("p.bvm", code).assert_fails(&["--run", "p.bvm"], 1, "lacks its operand");
    }
}

#[test]
fn a_function_is_serialised_with_its_length() {
    assert_eq!(
        fd4::bytecode::assemble("66 (10 11 12 13 14)"),
        Ok(vec![0x42, 5, 10, 11, 12, 13, 14])
    );
}

#[test]
fn a_number_that_a_run_prints_is_read_back_but_not_compiled() {
    let steps = trace("small", "(fun x. x + x) (4294967295 + 1)");
    assert_eq!(
        steps[1..],
        ["(fun x. x + x) 4294967296", "4294967296 + 4294967296", "8589934592", "8589934592"]
    );
    assert_eq!(trace("small", &steps[1]), steps[1..]);
    assert_fails("fd4", "--bytecompile", "4294967296", 1, "does not fit in 32 bits");
    assert_fails("fd4", "--eval", "let n = 4294967296", 1, "does not fit in 32 bits");
    assert_fails("fd4", "--assemble", "CONST 4294967296", 1, "does not fit in 32 bits");
}

/// Random cases compare such lines with those of work from the released starter, which prints them so.
#[test]
fn a_trace_keeps_the_name_of_a_variable_called_succ() {
    let steps = trace("small", "(fun f. fun succ. f succ) succ 1");
    assert_eq!(steps[1], "(fun succ. (fun n. succ n) succ) 1");
}

#[test]
fn what_has_types_is_checked_and_the_rest_is_left_to_the_run() {
    let types = printed("fd4", "--typecheck", "p", "let f = fun x. x + 4 let g (h : ?) : ℕ = h 1");
    assert_eq!(types, "f : ? -> Nat\ng : ? -> Nat");
    assert_eq!(printed("fd4", "--eval", "p", "(λx. λy. x) 1"), "fun y. 1");
    assert_fails("fd4", "--eval", "fun x. (fun (n : ℕ). n) succ", 1, "expected `Nat`");
    assert_fails("fd4", "--eval", "fun x. x nowhere", 1, "`nowhere` is not defined");
    assert_fails("fd4", "--bytecompile", "fun x. x", 1, "cannot print");
    assert_fails("fd4", "--eval", "(fun x. x 1) 2", 3, "this is a number");
    assert_fails("fd4", "--eval", "(fun x. x + 1) succ", 3, "this is a function");
    for machine in MACHINES {
        let options = format!("--eval --max-steps 99 --machine {machine}");
        assert_fails("fd4", &options, "(λx. x x) (λx. x x)", 3, "--max-steps");
        assert_fails("fd4", &options, "(λx. x 1) 2", 3, "type");
    }
    let folder = folder("p", "(λx. x 1) 2");
    folder.output(&["--bytecompile", "p"]);
    folder.assert_fails(&["--run", "p.byte"], 3, "expected a closure");
}

#[test]
fn a_term_without_any_type_is_not_refused_for_one() {
    let steps = trace("small", "(fun a. fun b. ifz 0 then a else b) 1 (fun x. x)");
    assert_eq!(trace("small", "ifz 0 then 1 else fun x. x"), steps[2..]);
    let program = "let f = fun x. ifz x then 1 else fun y. y let r = f 0";
    assert_eq!(printed("fd4", "--typecheck", "p", program), "f : ?\nr : ?");
    assert_eq!(crate::fd4::output_of(format!("{program} let s = print r")), "1\n");
    assert_fails("fd4", "--eval", "ifz 0 then 1 else fun (x : ℕ). x", 1, "expected `Nat`");
    assert_fails(
        "fd4",
        "--eval",
        "let f = fun x. x let r = ifz 0 then 1 else succ",
        1,
        "expected `Nat`",
    );
}

#[test]
fn a_session_reads_what_it_prints() {
    let session = |input: &str| folder("p", "").run_with_input(&[], input).stdout;
    for line in ["3 : Nat\n", "fun (n : Nat) -> succ n : Nat -> Nat\n", "fun x. x : ? -> ?\n"] {
        assert_eq!(session(line), line);
    }
    assert_fails("fd4", "--eval", "3 : ℕ → ℕ", 1, "expected `Nat -> Nat`");
}

#[test]
fn a_listing_with_any_character_assembles_to_the_same_words() {
    let text = ('\u{1}'..='\u{A0}').chain("“ﬁ𝑥”".chars()).map(u32::from);
    for text in [text.clone().collect(), text.filter(|&code| code != 13).collect::<Vec<_>>()] {
        let bytes = fd4::bytecode::bytes_of(&[&[13], &text[..], &[0, 10]].concat());
        let listing = folder("p.byte", &bytes).output(&["--disassemble", "p.byte"]);
        let folder = folder("p.bvm", listing);
        folder.output(&["--assemble", "p.bvm"]);
        assert_eq!(folder.read("p.byte"), bytes);
    }
}

#[test]
fn a_library_may_end_in_a_function_and_serves_the_files_after_it() {
    let folder = folder("lib.pcf", "let one = 1 let twice (n : Nat) : Nat = n + n")
        .and("main.pcf", "let r = twice (twice one)")
        .and("wrong.pcf", "\nlet r = twice twice");
    assert_eq!(folder.output(&["--typecheck", "lib.pcf"]), "one : Nat\ntwice : Nat -> Nat\n");
    assert!(folder.output(&["--typecheck", "lib.pcf", "main.pcf"]).ends_with("\nr : Nat\n"));
    assert_eq!(folder.output(&["--eval", "lib.pcf", "main.pcf"]), "4\n");
    folder.assert_fails(&["--eval", "lib.pcf", "wrong.pcf"], 1, "wrong.pcf:2:15");
    folder.assert_fails(&["--eval", "main.pcf", "lib.pcf"], 1, "main.pcf:1:9");
    folder.assert_fails(&["--eval", "lib.pcf"], 1, "cannot print `twice`");
}

/// The last product has 9! sums waiting.
#[test]
fn the_factorial_of_10_by_repeated_addition() {
    let program = "let rec times (m n : Nat) : Nat = ifz n then 0 else m + times m (pred n)
                   let rec fact (n : Nat) : Nat = ifz n then 1 else times n (fact (pred n))
                   let r = fact 10";
    assert_eq!(printed("fd4", "--eval", "p.pcf", program), "3628800");
}
