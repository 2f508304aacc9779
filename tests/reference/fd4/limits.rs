//! Each stated limit: what is within it works, and what is beyond gets a message.

use source::{MAX_NESTING, MAX_SOURCE_BYTES};

use super::{folder, output_of, rejection_of};

#[test]
fn programs_nested_almost_to_the_limit_work() {
    let n = MAX_NESTING - 10;
    for (term, value) in [
        (format!("let x = 0 in {}x", "let x = x + 1 in ".repeat(n)), n),
        (format!("0{}", " + 1".repeat(n)), n),
        (format!("{}0{}", "succ (".repeat(n), ")".repeat(n)), n),
        (format!("{}7", "ifz 1 then 0 else ".repeat(n)), 7),
        (format!("let f = fun ({}: Nat) -> 1 in 2", "x ".repeat(n)), 2),
    ] {
        assert_eq!(output_of(format!("let r = print ({term})")), format!("{value}\n"));
    }
}

#[test]
fn the_deepest_trees_that_fit_in_a_file_are_refused() {
    let fill = |piece: &str| piece.repeat((MAX_SOURCE_BYTES as usize - 40) / piece.len());
    for program in [
        format!("let r = 0{}", fill("+1")),
        format!("let r = f{}", fill(" f")),
        format!("let r = fun ({}: Nat) -> 1", fill("x ")),
        format!("type a = Nat type b = {}a", fill("a->")),
    ] {
        let message = rejection_of(program);
        assert!(
            message.contains("nests more than 50000") && message.len() < 2000,
            "{message:.300}"
        );
    }
    assert!(rejection_of(format!("let r = {}", fill("("))).contains("ends too soon"));
    assert!(rejection_of(fill(" ").repeat(2)).contains("over the limit of 4 MiB"));
}

#[test]
fn synonyms_that_double_are_refused() {
    let program = format!("type T = Nat\n{}", "type T = T -> T\n".repeat(100));
    // The 16th doubling gives 2¹⁶ − 1 arrows.
    let message = rejection_of(program);
    assert!(message.contains("more than 50000 arrows") && message.contains(":17:"), "{message}");
}

/// The outcomes of evaluating `program` and of running its code.
fn both_runs(program: &str) -> [crate::Run; 2] {
    let folder = folder("p.pcf", program);
    folder.output(&["-c", "p.pcf"]);
    [folder.run(&["--eval", "p.pcf"]), folder.run(&["--run", "p.byte"])]
}

#[test]
fn numbers_are_exact_until_they_overflow() {
    let doubled = |times| format!("let x = 1 {}", "let x = x + x ".repeat(times));
    for run in both_runs(&doubled(63)) {
        assert_eq!(run.stdout, "9223372036854775808\n");
    }
    let largest = format!("{} let x = x - 1 + x", doubled(63));
    for run in [doubled(64), format!("{largest} let x = succ x")].iter().flat_map(|p| both_runs(p))
    {
        assert!(run.code == Some(3) && run.stderr.contains("overflow"), "{run:?}");
    }
}

#[test]
fn endless_recursion_ends_in_a_message() {
    let [evaluated, compiled] = both_runs("let rec f (n : Nat) : Nat = 1 + f n let r = f 0");
    assert!(evaluated.code == Some(3) && evaluated.stderr.contains("4000000"), "{evaluated:?}");
    assert!(compiled.code == Some(3) && compiled.stderr.contains("10000000"), "{compiled:?}");
}

#[test]
fn a_huge_closure_is_freed_and_not_spelt_out() {
    let term = "let rec wrap (n : Nat) (f : Nat -> Nat) : Nat -> Nat = \
                ifz n then f else wrap (n - 1) (fun (x : Nat) -> f (f x)) in wrap 1000000 succ";
    let shown = folder("unused", "").output(&["--eval", "--term", term]);
    assert_eq!(shown, "<a function of more than 50000 nodes>\n");
}
