//! The one-bit machine, Pfx and Expr.

use super::printed;
use crate::Folder;
use crate::expr::results;

#[test]
fn the_formula_is_compiled_to_code_that_gives_y() {
    let formula = "(true ∨ x) ∧ (y ∨ false)";
    let code = printed("nand", "--compile", "p", formula);
    for (memory, value) in [("00", "0"), ("10", "0"), ("01", "1"), ("11", "1")] {
        assert_eq!(printed("nand", &format!("--memory {memory} --eval"), "p", formula), value);
        assert_eq!(printed("nand", &format!("--memory {memory} --run"), "p", &code), value);
    }
}

#[test]
fn the_pfx_programs() {
    assert_eq!(printed("pfx", "", "p", "0 push 12 push 7 sub"), "-5");
    assert_eq!(printed("pfx", "", "p", "0 push 12 push 7 swap sub"), "5");
    assert_eq!(printed("pfx", "", "p", "0, push 12 . push 7 . sub . ∅"), "-5");
    assert_eq!(printed("pfx", "", "p", "swap . sub . ∅, 7 :: 12 :: ∅"), "5");
}

#[test]
fn pfx_reads_a_result_that_holds_a_packed_stack() {
    let result = printed("pfx", "", "p", "0 push 1 push 2 pack () swap append");
    assert_eq!(result, "([2 :: 1] swap pop)");
    assert_eq!(printed("pfx", "", "p", &format!("0 {result}")), result);
}

#[test]
fn a_proof_tree_shows_that_a_function_is_recursive() {
    let tree = printed("exprc", "--eval --trace", "p", "let rec f x = f x in let f = 2 in 1");
    assert!(tree.starts_with("  ∅ ⊢ μf fun x -> f x ⇒ μf {∅, x, f x}"), "{tree}");
    assert!(tree.contains("{f ↦ 2} ⊢ 1 ⇒ 1"), "{tree}");
    assert_eq!(printed("exprc", "--eval", "p", "μf fun x -> f x"), "<fun>");
}

#[test]
fn a_proof_tree_spells_out_the_short_closures_in_an_environment() {
    let tree = |text: &str| printed("exprc", "--eval --trace", "p", text);
    assert!(tree("(λf.f 1)(λx.x+1)").contains("{f ↦ {∅, x, x + 1}} ⊢ f ⇒ {∅, x, x + 1}"));
    // Each closure holds all those before it, so their text doubles.
    let nested: String = (0..60).map(|n| format!("let f{n} = λx. x in ")).collect();
    let start = "{f0 ↦ {∅, x, x}, f1 ↦ {{f0 ↦ {∅, x, x}}, x, x}, ";
    let tree = tree(&format!("{nested} 7"));
    let leaf = tree.lines().find(|line| line.contains("⊢ 7 ⇒ 7")).unwrap();
    assert!(leaf.trim_start().starts_with(start) && leaf.contains("f59 ↦ <fun>}"), "{leaf}");
}

#[test]
fn the_expr_terms_are_evaluated_and_compiled() {
    assert_eq!(results("(λx.x + 1) 2", "", ""), "3\n");
    assert_eq!(results("((λx.λy.(x-y)) 12) 8", "", ""), "4\n");
    assert_eq!(results("((λx.λy.(x−y)) 12) 8", "", ""), "4\n");
    for recursive in ["μf λv.", "μf.λv."] {
        assert_eq!(results(format!("({recursive} v ? v + f (v − 1) : 0) 3"), "", ""), "6\n");
    }
    Folder::new("exprc", "p", "λx x").assert_fails(&["--eval", "p"], 1, "p:1:4");
}
