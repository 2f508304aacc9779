//! The translations that the thesis prints, in its appendix B and its section 5.3.13.

use std::collections::HashMap;

use peal::token::{Token, tokens};

use super::{compiled, folder};

/// The first sequence and the labelled ones, without layout. Labels are numbered by first mention.
fn canonical(code: &str) -> Vec<String> {
    let all: Vec<_> = tokens(code).map(|token| token.unwrap().1).collect();
    let starts = (0..all.len()).filter(|&at| all.get(at + 1) == Some(&Token::Arrow));
    let bounds: Vec<usize> = starts.chain([all.len()]).collect();
    let definitions: HashMap<_, _> = (bounds.windows(2))
        .map(|pair| (format!("{:?}", all[pair[0]]), &all[pair[0] + 2..pair[1]]))
        .collect();
    let (mut labels, mut sequences) = (Vec::new(), Vec::new());
    let mut next = Some(&all[..bounds[0]]);
    while let Some(sequence) = next {
        let mut words: Vec<String> = sequence.iter().map(|token| format!("{token:?}")).collect();
        for at in (1..words.len()).filter(|&at| sequence[at - 1] == Token::Name("jmp")) {
            if !labels.contains(&words[at]) {
                labels.push(words[at].clone());
            }
            words[at] = labels.iter().position(|label| *label == words[at]).unwrap().to_string();
        }
        sequences.push(words.join(" "));
        next = labels.get(sequences.len() - 1).map(|label| definitions[label]);
    }
    assert_eq!(labels.len(), definitions.len(), "a label is not used in {code}");
    sequences
}

#[track_caller]
fn assert_translates(source: &str, printed: &str) {
    let code = compiled(source);
    assert_eq!(canonical(&code), canonical(printed), "{code}");
    assert_eq!(folder("p.pil", printed).output(&["--run", "p.pil"]), "");
}

#[test]
fn b1_procedures_and_pairs_are_reduced() {
    assert_translates(
        "newvar x int in let p be (λj : intexp. j+1, x := x+2) in x := (fst p) x; snd p",
        "(0 , 0) := lit 0 [1] ; (0 , 0) := (0 , 0) + lit 1 [0] ; (0 , 0) := (0 , 0) + lit 2 [0] ;
         adjust [-1] ; stop",
    );
}

#[test]
fn b2_coercions() {
    assert_translates(
        "newvar x real in let f be λx : realexp. x/3.5 in let g be λh : intexp → realexp. h 9 in
         x := (g f) + 1",
        "(0 , 0) := lit 0.0 [1] ; (0 , 1) := toReal lit 9 [1] ; (0 , 1) := (0 , 1) / lit 3.5 [0] ;
         (0 , 2) := toReal lit 1 [1] ; (0 , 0) := (0 , 1) + (0 , 2) [-2] ; adjust [-1] ; stop",
    );
}

#[test]
fn b3_a_subroutine_for_a_constant() {
    assert_translates(
        "letrec c be 7 in newvar x int in x := c",
        "(0 , 0) := lit 0 [1] ;
         call 0 (jmp 0) ((0 , 1) := sbrs [1] ; (0 , 0) := (0 , 1) [-1] ; adjust [-1] ; stop)
         0 -> sbrs := lit 7 [0] ; ajump 1",
    );
}

/// The thesis declares `i` as `real`. Then `x := x * i` has no type, and the code is for an `int`.
#[test]
fn b4_loops() {
    let source = "newvar x int in x := 1; newvar i int in i := 2;
                  while (i ≤ 10) do x := x*i; i := i+1";
    let as_printed = folder("p", source.replace("i int", "i real"));
    as_printed.assert_fails(&["--compile", "p"], 1, "expected `intexp`");
    assert_translates(
        source,
        "(0 , 0) := lit 0 [1] ; (0 , 0) := lit 1 [0] ; (0 , 1) := lit 0 [1] ; (0 , 1) := lit 2 [0] ;
         jmp 0
         0 -> if (0 , 1) <= lit 10 [0] then
                (0 , 0) := (0 , 0) * (0 , 1) [0] ; (0 , 1) := (0 , 1) + lit 1 [0] ; jmp 0
              else adjust [-1] ; adjust [-1] ; stop",
    );
}

#[test]
fn b5_a_recursive_procedure() {
    assert_translates(
        "letrec g : boolexp → comm → comm be (λb : boolexp. λc : comm. if b then c; g b c else skip)
         in newvar x int in g (x ≤ 2) (x := x + 1)",
        "(0 , 0) := lit 0 [1] ;
         call 0 (jmp 0) (if (0 , 0) <= lit 2 [0] then ajump 1 else ajump 2,
                         (0 , 0) := (0 , 0) + lit 1 [0] ; ajump 1,
                         adjust [-1] ; stop)
         0 -> acall 1 1 (acall 2 1 (call 0 (jmp 0) (acall 1 1 (ajump 1, ajump 2),
                                                    acall 2 1 (ajump 1),
                                                    jmp 1)),
                         jmp 1)
         1 -> ajump 3",
    );
}

/// As the thesis prints it, the `escape` takes in the last assignment, and `break` would skip it.
/// Its code runs that assignment, so the `escape` ends before it.
#[test]
fn b6_popto() {
    assert_translates(
        "newvar x int in
         (escape break in (letrec c : comm be newvar y int in y := 3; x := y; break; c in c));
         x := x + 1",
        "(0 , 0) := lit 0 [1] ; call 0 (jmp 1) (jmp 0)
         1 -> (1 , 2) := lit 0 [1] ; (1 , 2) := lit 3 [0] ; (0 , 0) := (1 , 2) [0] ;
              popto (0 , 1) ; jmp 0
         0 -> (0 , 0) := (0 , 0) + lit 1 [0] ; adjust [-1] ; stop",
    );
}

const EXAMPLE: &str = "newvar x int in
    letrec pr be λc : comm. (c; x := x + 1; if x ≤ 1 then pr (c; c) else skip) in
    newvar y int in pr (y := y + x * x)";

/// Chapter 5 has no labels yet: it writes `i` for `jmp 0`, and `ajump 2` out in both branches of the
/// `if`. Chapter 6 and B.5 give that continuation a label, and one translation cannot do both.
#[test]
fn the_example_of_chapter_5() {
    let printed = "(0, 0) := lit 0 [1]; (0, 1) := lit 0 [1];
        call 0 (jmp 0) ((1, 2) := (0, 0) * (0, 0) [1]; (0, 1) := (0, 1) + (1, 2) [-1]; ajump 1,
                        adjust [-1]; adjust [-1]; stop)
        0 -> acall 1 1 ((0, 0) := (0, 0) + lit 1 [0];
                        if (0, 0) <= lit 1 [0] then
                          call 0 (jmp 0) (acall 1 1 (acall 1 1 (ajump 1)), ajump 2)
                        else ajump 2)";
    assert_translates(EXAMPLE, &(printed.replace("ajump 2", "jmp 1") + " 1 -> ajump 2"));
}

/// The list beside figure 5.4 has all steps but `jmp`, `if` and `stop`.
#[test]
fn the_run_of_that_example_follows_figure_5_4() {
    let square = "(1, 2) := (0, 0) * (0, 0) [1]; (0, 1) := (0, 1) + (1, 2) [-1]";
    let count = "(0, 0) := (0, 0) + lit 1 [0]";
    let listed = [
        "(0, 0) := lit 0 [1]; (0, 1) := lit 0 [1]; call 0; acall 1 1",
        square,
        "ajump 1",
        count,
        "call 0; acall 1 1; acall 1 1",
        square,
        "ajump 1; acall 1 1",
        square,
        "ajump 1; ajump 1",
        count,
        "ajump 2; ajump 2; adjust [-1]; adjust [-1]",
    ];
    let trace = folder("p", EXAMPLE).output(&["--run", "--trace", "p"]);
    let steps = trace.lines().map(|state| state.split(" | ").nth(1).unwrap());
    let is_listed = |step: &&str| !["jmp", "if", "stop"].iter().any(|word| step.starts_with(word));
    assert_eq!(steps.filter(is_listed).collect::<Vec<_>>().join("; "), listed.join("; "));
    // After step 9: the second call's argument calls the first call's, whose globals are frame 0.
    assert!(trace.contains("(1, 2) | (1, 2) := (0, 0) * (0, 0) [1] | [1 0] [^0] [^0] [^1] [^0]\n"));
    assert!(trace.ends_with("(0, 1) | adjust [-1] | [2]\n(0, 0) | stop | []\n"));
}
