//! Unification, algorithm W and the SECD machine.

use lambda::infer::pretty;
use lambda::parse;

use super::{assert_fails, printed};
use crate::Folder;

fn mgu(problem: &str) -> String {
    printed("infer", "--unify", "p", problem)
}

fn judgment(term: &str) -> String {
    printed("infer", "", "p", term)
}

#[test]
fn the_equations_that_have_a_solution() {
    for (problem, unifier) in [
        ("(?1 → Bool) ≟ ((Bool → Bool) → ?2)", "{?1 := Bool -> Bool, ?2 := Bool}"),
        ("(?1 → ?1) ≟ ((Bool → Bool) → ?2)", "{?1 := Bool -> Bool, ?2 := Bool -> Bool}"),
        ("{?1 ≟ ?2}", "{?1 := ?2}"),
        ("{(?1 → Bool) ≟ ?2}", "{?2 := ?1 -> Bool}"),
        (
            "{(?2 → (?1 → ?1)) ≟ ((Bool → Bool) → (?1 → ?2))}",
            "{?1 := Bool -> Bool, ?2 := Bool -> Bool}",
        ),
        ("∅", "{}"),
        ("E = {(?1 → Bool) ≟ ?2}", "{?2 := ?1 -> Bool}"),
        ("{x ≟ x}", "{}"),
        ("{C(τ1, τ2) ≟ C(σ1, σ2)}", "{τ1 := σ1, τ2 := σ2}"),
        ("{τ1 ≟ Bool, τ2 ≟ τ3} ∪ {?n ≟ τ1} ∪ ∅", "{?n := Bool, τ1 := Bool, τ2 := τ3}"),
        ("mgu{τ ≟ σ → ?k}", "{τ := σ -> ?k}"),
        ("mgu({τ1 ≟ Bool} ∪\n{τ2 ≟ (τ3)}) # (if)", "{τ1 := Bool, τ2 := τ3}"),
    ] {
        assert_eq!(mgu(problem), unifier, "{problem}");
    }
}

#[test]
fn the_equations_that_have_none() {
    for problem in ["(?1 → Bool) ≟ ?1", "{?1 ≟ (?2 → ?2), ?2 ≟ (?1 → ?1)}"] {
        assert_fails("infer", "--unify", problem, 1, "occurs check");
    }
}

#[test]
fn the_substitutions_of_the_notes_are_unifiers_and_some_are_most_general() {
    let (first, second) =
        (("{?1 ≟ ?2}", "{?1 := ?2}"), ("{(?1 → Bool) ≟ ?2}", "{?2 := ?1 → Bool}"));
    for ((problem, general), answer, is_most_general) in [
        (first, "{?1 := ?2}", true),
        (first, "{?2 := ?1}", true),
        (first, "{?1 := ?3, ?2 := ?3}", true),
        (first, "{?1 := Bool, ?2 := Bool}", false),
        (first, "{?1 := (Bool → Bool), ?2 := (Bool → Bool)}", false),
        (second, "S₁ = {?1 := Bool, ?2 := (Bool → Bool)}", false),
        (second, "{?1 := Int, ?2 := (Int → Bool)}", false),
        (second, "{?1 := ?3, ?2 := (?3 → Bool)}", true),
        (second, "{?2 := (?1 → Bool)}", true),
    ] {
        let folder = Folder::new("infer", "p", problem).and("answer", answer);
        let run = folder.run(&["p", "--check", "answer", "--against", general]);
        assert_eq!(run.code == Some(0), is_most_general, "{answer}");
        assert_eq!(run.stderr.contains("is a unifier, but"), !is_most_general, "{answer}");
    }
}

#[test]
fn a_substitution_is_applied() {
    let substitution = parse::substitution("{?1 := Bool, ?3 := (?2 → ?2)}").unwrap();
    let sides = parse::equations("((?1 → Bool) → ?3) ≟ ((Bool → Bool) → (?2 → ?2))").unwrap();
    let applied = substitution.apply(&sides[0].left).unwrap();
    assert_eq!(pretty::ty(&applied), pretty::ty(&sides[0].right));
}

#[test]
fn constructors_letters_and_sets() {
    assert_eq!(mgu("Either a b ≟ Either(Int, (Maybe c) × ?1)"), "{a := Int, b := Maybe c * ?1}");
    assert_eq!(mgu("# A set.\n{a ≟ b,\n c ≟ d}\n"), "{a := b, c := d}");
    assert_fails("infer", "--unify", "a = List a", 1, "`a` cannot equal `List a`");
    assert_fails("infer", "--unify", "{a = Int,\n a = Bool}", 1, "p:2:2");
    assert_fails("infer", "--unify", "a = f b", 1, "starts with a capital");
    assert_fails("infer", "--unify", "?1 =", 1, "an unknown");
}

#[test]
fn the_terms_of_inference() {
    assert_eq!(judgment("x True"), "x : Bool -> ?1 ⊢ x True : ?1");
    assert_eq!(
        judgment("if x y then True else False"),
        "x : ?1 -> Bool, y : ?1 ⊢ if x y then True else False : Bool"
    );
    assert_eq!(printed("infer", "--type", "p", "λx. λy. y x"), "?1 -> (?1 -> ?2) -> ?2");
    assert_fails("infer", "", "(λx. x x)(λx. x x)", 1, "occurs check");
    for term in ["(λx : Bool. x) True", "(λx. x) True"] {
        assert_eq!(judgment(term), "∅ ⊢ (λx : Bool. x) True : Bool");
    }
}

#[test]
fn w_and_erase_may_stand_around_a_term() {
    for (text, found) in [
        ("𝕎(x)", "x : ?1 ⊢ x : ?1"),
        ("W(λx. λy. y x)", "∅ ⊢ λx : ?1. λy : ?1 -> ?2. y x : ?1 -> (?1 -> ?2) -> ?2"),
        ("erase((λx : Bool. x) True)", "∅ ⊢ (λx : Bool. x) True : Bool"),
        ("W(erase(λx : Int. x))", "∅ ⊢ λx : ?1. x : ?1 -> ?1"),
        ("W (True)", "W : Bool -> ?1 ⊢ W True : ?1"),
        ("λW. W(True)", "∅ ⊢ λW : Bool -> ?1. W True : (Bool -> ?1) -> ?1"),
        ("W : a ⊢ W(True)", "W : Bool -> ?1 ⊢ W True : ?1"),
    ] {
        assert_eq!(judgment(text), found);
    }
}

#[test]
fn a_step_of_w_is_read_as_its_judgment() {
    assert_eq!(judgment("𝕎(True) ⇝ ∅ ⊢ True : Bool"), "∅ ⊢ True : Bool");
    assert_eq!(judgment("W(x) ~> {x : ?k} |- x : ?k"), "x : ?1 ⊢ x : ?1");
    assert_eq!(judgment("{} ⊢ True"), "∅ ⊢ True : Bool");
    let trace = printed("infer", "--trace", "p", "λf. if f True then x else λy. y");
    let steps: Vec<_> = trace.lines().filter(|line| line.contains('⇝')).collect();
    assert_eq!(steps.len(), 8);
    for step in steps {
        assert_eq!(judgment(step), judgment(step.split_once('⇝').unwrap().0), "{step}");
    }
    assert_fails("infer", "", "W(True) ⇝ ∅ ⊢ True : Int", 1, "clash");
    assert_fails("infer", "", "W(λx. x) ⇝ ∅ ⊢ λx. y", 1, "not the term before");
}

#[test]
fn unification_goes_on_from_any_line_of_its_trace() {
    let trace = |problem: &str| -> Vec<String> {
        printed("infer", "--unify --trace", "p", problem).lines().map(str::to_owned).collect()
    };
    let lines = trace("{a → a ≟ (Bool → Bool) → b, c ≟ c}");
    let steps = lines.split_last().unwrap().1;
    assert_eq!(steps.len(), 6);
    for (at, line) in steps.iter().enumerate() {
        assert_eq!(trace(line).split_last().unwrap().1[1..], steps[at + 1..], "{line}");
    }
    assert_eq!(mgu("Swap a ≟ Swap Int"), "{a := Int}");
    assert_fails("infer", "--unify", "Swap a ≟ Int\nSwap: {b ≟ c}", 1, "unexpected `:`");
}

#[test]
fn a_written_type_must_hold() {
    for (claim, found) in [
        ("λx : Int. λy. x", "∅ ⊢ λx : Int. λy : ?1. x : Int -> ?1 -> Int"),
        ("λx : a. λy : a. x", "∅ ⊢ λx : ?1. λy : ?1. x : ?1 -> ?1 -> ?1"),
        ("x : ?k ⊢ x : ?k", "x : ?1 ⊢ x : ?1"),
        ("λx : ?2. λy. x", "∅ ⊢ λx : ?1. λy : ?2. x : ?1 -> ?2 -> ?1"),
        ("λx. x : Bool → a", "∅ ⊢ λx : Bool. x : Bool -> Bool"),
        ("x : Int, z : Bool ⊢ f x", "f : Int -> ?1, x : Int, z : Bool ⊢ f x : ?1"),
    ] {
        assert_eq!(judgment(claim), found);
    }
    assert_fails("infer", "", "(λx : Bool → Bool. x) True", 1, "p:1:7");
    assert_fails("infer", "", "x : Int ⊢ x : Bool", 1, "clash");
    assert_fails("infer", "", "f x : Int ⊢ x", 1, "only variables");
    assert_fails("infer", "", "λ?k. ?k", 1, "not a variable");
}

/// So many are solved half by half, and the first and the last must still agree.
#[test]
fn many_written_types_are_unified_with_each_other() {
    let claim =
        |last| format!("λx : a. {} λz : {last}. if z then x else z", "λy : a. ".repeat(300));
    assert_eq!(printed("infer", "--type", "p", &claim("a")), ["Bool"; 303].join(" -> "));
    assert_fails("infer", "", &claim("List a"), 1, "clash");
}

#[test]
fn an_unknown_is_printed_by_its_name() {
    for name in ["a", "z", "ω", "?k", "a0", "σ999'''", "?ω999'''", "?4000000000"] {
        assert_eq!(mgu(&format!("{name} ≟ Int")), format!("{{{name} := Int}}"));
    }
    for name in ["a1000", "ab", "?kk", "a''''"] {
        assert_fails("infer", "--unify", &format!("{name} ≟ Int"), 1, "one small letter");
    }
}

fn trace(options: &str, state: &str) -> Vec<String> {
    let text = printed("secd", &format!("--run --trace {options}"), "p.secd", state);
    text.lines().map(str::to_owned).collect()
}

#[test]
fn the_arithmetic_example() {
    let code = "LDI(2) : LDI(3) : MUL : LDI(4) : LDI(5) : MUL : ADD";
    let compiled = printed("secd", "--compile --arith", "p", "𝒞{(2 * 3) + (4 * 5)}");
    assert_eq!(parse::code(&compiled), parse::code(code));
    let states = trace("--arith", code);
    let stacks: Vec<_> = states.iter().filter_map(|state| state.split(" | ").nth(1)).collect();
    assert_eq!(stacks, ["[]", "2", "3 : 2", "6", "4 : 6", "5 : 4 : 6", "20 : 6", "26"]);
}

#[test]
fn the_example_of_compilation() {
    let code = "MKCLO(MKCLO(LD(1); RET); RET); LDB(tt); AP; LDB(ff); AP";
    assert_eq!(printed("secd", "--compile", "p", "C[] {(λx. λy. x) True False}"), code);
    assert_eq!(printed("secd", "--run", "p.secd", code), "tt");
    assert_eq!(printed("secd", "--run", "p", "(λx : Bool. x) True"), "tt");
}

#[test]
fn the_run_that_starts_in_an_environment() {
    let c = "⟨LD(0); RET, []⟩";
    let expected = [
        format!("LD(1); LD(0); AP | [] | tt : {c} | []"),
        format!("LD(0); AP | {c} | tt : {c} | []"),
        format!("AP | tt : {c} | tt : {c} | []"),
        format!("LD(0); RET | [] | tt | ⟨[], [], tt : {c}⟩"),
        format!("RET | tt | tt | ⟨[], [], tt : {c}⟩"),
        format!("[] | tt | tt : {c} | []"),
        "tt".to_owned(),
    ];
    assert_eq!(trace("", "LD(1) : LD(0) : AP | [] | tt : ⟨LD(0) : RET, e⟩ | []"), expected);
    assert_eq!(trace("", "LD(1) : LD(0) : AP : [] | [] | tt : <LD(0) : RET, []>"), expected);
    let row = "→ LD(0) : AP\t⟨LD(0) : RET, e⟩\ttt : ⟨LD(0) : RET, e⟩\t[]\n";
    assert_eq!(trace("", row), expected[1..]);
    let in_the_call = "RET | tt | tt : e | ⟨[], [], tt : ⟨LD(0) : RET, e⟩⟩ : []";
    assert_eq!(trace("", in_the_call), expected[4..]);
}

#[test]
fn arguments_are_applied_once_every_call_has_returned() {
    let folder = Folder::new("secd", "p.secd", "MKCLO(LD(0); RET); RET | [] | [] | ⟨[], [], []⟩");
    assert_eq!(folder.output(&["--run", "p.secd", "--each", "tt, ff"]), "tt\nff\n");
}
