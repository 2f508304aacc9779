//! Peal's chapters 3, 5 and 6. The thesis has no output, so the tests add some.

use super::{assert_fails, printed};
use crate::peal::output_of;

#[test]
fn the_subtypes() {
    let questions = "intexp ≤ realexp  realacc ≤ intacc  boolvar ≤ boolexp  intvar ≤ intacc
                     int ⩽ real  compl ≤ comm  intvar × compl ≤ realexp × comm  realexp → compl ≤ intexp → comm";
    assert_eq!(printed("peal", "--subtype", "p", questions).matches(": yes").count(), 8);
}

#[test]
fn the_programs_of_chapters_3_5_and_6() {
    for (program, output) in [
        (
            "newvar x int in let p be (λj: intexp. j+1, x := x+2) in x := (fst p) x; snd p;
             print_int := x",
            "3\n",
        ),
        (
            "letrec g: boolexp → comm → comm be (λb: boolexp. λc: comm. if b then c; g b c else skip)
             in newvar x int in g (x ≤ 2) (x := x + 1); print_int := x",
            "3\n",
        ),
        (
            "newvar x int in let silly be λc: comm. (c; x := x + 1; c) in
             newvar y int in silly(x := x + y); print_int := x",
            "1\n",
        ),
        ("newvar x real in x := 1 end ,", ""),
    ] {
        assert_eq!(output_of(program), output, "{program}");
    }
}

#[test]
fn the_types_of_chapter_6() {
    assert_eq!(printed("peal", "--typecheck", "p", "1"), "intexp");
    let steps = "newvar x : comm\n  _ := _ : comm\n    by VarToAcc : realacc\n      x : realvar\n    \
                 by IntToRealExp : realexp\n      1 : intexp\ncomm";
    assert_eq!(printed("peal", "--typecheck --trace", "p", "newvar x real in x := 1 end"), steps);
    assert_fails("peal", "--typecheck", "newvar x real in x := x + true", 1, "`boolexp`");
}

/// The output of a program in which one `;` is missing, on that `line`.
#[track_caller]
fn output_with_warning(program: &str, line: usize) -> String {
    let run = crate::Folder::new("peal", "p", program).run(&["--run", "p"]);
    let warning = format!("warning: p:{line}: a missing `;` is supplied");
    assert!(run.code == Some(0) && run.stderr.starts_with(&warning), "{run:?}");
    assert_eq!(run.stderr.lines().count(), 1);
    run.stdout
}

#[test]
fn the_programs_3_1_and_3_3_lack_a_semicolon() {
    let first = "newvar x real in newvar y int in newvar b bool in y:=y+1;
                 x:=2*y+8.0
                 b:=(x≥y)∨(y=2); print_real := x; print_bool := b";
    assert_eq!(output_with_warning(first, 2), "10.0\ntrue\n");
    let escape = "escape break in loop if (x ≤ y) then x := x+1; y := y−1 else break";
    let variables = "newvar x int in newvar y int in";
    assert_eq!(output_with_warning(&format!("{variables} {escape} x := x+1."), 1), "");
    assert_eq!(output_of(&format!("{variables} ({escape}); x := x+1; print_int := x")), "2\n");
}

#[test]
fn a_semicolon_is_supplied_only_where_nothing_else_could_be_meant() {
    let within =
        |text| format!("newvar x int in let id be λa : intacc. a in ({text}); print_int := x");
    for command in [
        "id\n x := 5",
        "x := 1; id\n x := 5",
        "if true then x := 5 else id\n x := 1",
        "escape k in let k be id in k x := 5",
        "escape k in (λc : compl. id) k x := 5",
    ] {
        assert_eq!(output_of(&within(command)), "5\n", "{command}");
    }
    assert_eq!(output_with_warning(&within("x := (2)\n x := x + 3"), 1), "5\n");
    assert_fails("peal", "--typecheck", &within("x := 1 x := 2"), 1, "unexpected `:=`");
}

#[test]
fn loops_are_sugar_for_a_letrec_without_a_type() {
    let within = |command| format!("newvar x int in (escape e in {command}); print_int := x");
    let as_while = "letrec ι be if x < 3 then (x := x + 1; ι) else e in ι";
    let as_loop = "letrec ι be (if x < 3 then x := x + 1 else e); ι in ι";
    for command in [as_while, as_loop] {
        assert_eq!(output_of(&within(command)), "3\n");
    }
}

#[test]
fn a_letrec_gets_the_least_type() {
    for (definition, ty) in [
        ("7", "intexp"),
        ("skip; f", "compl"),
        ("if true then f else skip", "comm"),
        ("f + 1", "intexp"),
        ("f / 2", "realexp"),
        ("true ∨ f", "boolexp"),
        ("(1, skip)", "intexp * comm"),
        ("λn : intexp. λc : comm. while n > 0 do f (n - 1) c", "intexp -> comm -> comm"),
        ("let k be 0.5 in letrec g be k * f + g in g", "realexp"),
    ] {
        let phrase = format!("letrec f be {definition} in f");
        assert_eq!(printed("peal", "--typecheck", "p", &phrase), ty, "{definition}");
    }
}

#[test]
fn a_type_that_is_not_found_is_asked_for() {
    let nested = format!("{}1{}", "letrec f be f + (".repeat(40), ") in f".repeat(40));
    for (phrase, cause) in [
        ("skip; letrec p be (1, fst p) in skip", "cannot find a type for `p`"),
        ("letrec f be λn : intexp. nowhere in skip", "`nowhere` is not defined"),
        ("letrec be be skip in skip", "unexpected `be`"),
        (&nested, "write the type of each letrec"),
    ] {
        assert_fails("peal", "--typecheck", phrase, 1, cause);
    }
}

/// The instructions that a run of `code` carries out, but for jumps.
fn steps(code: &str) -> Vec<String> {
    let trace = printed("peal", "--run --trace", "p.pil", code);
    let instructions = trace.lines().filter_map(|state| state.split(" | ").nth(1));
    instructions.filter(|step| *step != "jmp").map(str::to_owned).collect()
}

#[test]
fn the_code_of_5_3_13_runs_as_that_of_its_program() {
    let program = "newvar x int in
        letrec pr be λc: comm. (c; x := x + 1; if x ≤ 1 then pr(c; c) else skip) in
        newvar y int in pr(y := y + x * x)";
    let code = "⟨0,0⟩ := lit_int0[1]; ⟨0,1⟩ := litint0[1];
        call i 0 (⟨1,2⟩ := ⟨0,0⟩ * ⟨0,0⟩ [1]; ⟨0,1⟩ := ⟨0,1⟩ + ⟨1,2⟩ [−1]; ajump 1,
                  adjustdisp [−1]; adjustdisp [−1]; stop)
        i ↦ acall 1 1 (⟨0,0⟩ := ⟨0,0⟩ + lit_int 1 [0];
                       if ⟨0,0⟩ ≤ lit_int 1 [0] then
                         call i 0 (acall 1 1 (acall 1 1 (ajump 1)), ajump 2)
                       else ajump 2)";
    assert_eq!(steps(code), steps(&printed("peal", "--compile", "p", program)));
}

#[test]
fn the_other_instructions_of_chapter_5() {
    let code = "⟨0,0⟩ := litbooltrue [1]; ⟨0,1⟩ := toreal lit_int 2 [1];
        if ⟨0,0⟩ then sbrs := ⟨0,1⟩ / litreal0.5 [0];
          call ajump 1 0 ⟨print_real := sbrs [0]; popto ⟨0,0⟩; stop⟩
        else stop";
    assert_eq!(printed("peal", "--run", "p.pil", code), "4.0");
    for (code, cause) in
        [("sbrs := lit_int 0.5 [0]; stop", "`0.5`"), ("call i 0 (stop)", "`i -> …`")]
    {
        crate::Folder::new("peal", "p.pil", code).assert_fails(&["--run", "p.pil"], 1, cause);
    }
}
