//! What is accepted, how it is read, and where errors point.

use super::{folder, output_of, rejection_of};

fn value_of(term: &str) -> String {
    folder("unused", "").output(&["--eval", "--term", term])
}

#[test]
fn operators_and_open_forms_group_as_the_grammar_says() {
    for (term, value) in [
        ("10 - 3 - 2", "5"),
        ("succ 1 + pred 5", "6"),
        ("10 - ifz 0 then 1 else 2 + 3", "9"),
        ("10 - ifz 1 then 1 else 2 + 3", "5"),
        ("1 + let x = 2 in x + x", "5"),
        ("(fun (a b : Nat) (c : Nat) -> a - b - c) 9 3 1", "5"),
        (
            "(fix (f : Nat -> Nat -> Nat) (a b : Nat) -> ifz a then b else f (a - 1) (b + 2)) 3 1",
            "7",
        ),
        ("let (x : Nat) = 4 in let rec (f (n : Nat) : Nat) = x in f 0", "4"),
        ("let año' = 1 in let _2 = 2 in año' + _2", "3"),
    ] {
        assert_eq!(value_of(term), format!("{value}\n"), "{term}");
    }
}

#[test]
fn print_takes_one_atom_or_is_a_function() {
    assert_eq!(value_of(r#"print "a" 1 + 2"#), "a1\n3\n");
    assert_eq!(value_of(r#"succ print "a" print "b" 1"#), "b1\na1\n2\n");
    assert_eq!(value_of(r#"(fun (f : Nat -> Nat) -> f 5) print "c""#), "c5\n5\n");
}

#[test]
fn a_closure_prints_as_a_closed_term() {
    assert_eq!(value_of("let k = 3 in fun (x : Nat) -> x + k"), "fun (x : Nat) -> x + 3\n");
    assert_eq!(
        value_of("let k = 3 in fix (f : Nat -> Nat) (n : Nat) -> f k"),
        "fix (f : Nat -> Nat) (n : Nat) -> f 3\n"
    );
    assert_eq!(
        value_of("let g = succ in fun (succ : Nat) -> g succ"),
        "fun (succ1 : Nat) -> (fun (n : Nat) -> succ n) succ1\n"
    );
}

#[test]
fn types_are_shown_by_their_synonyms_and_compared_without_them() {
    let program = "type N = Nat type F = N -> Nat\n\
                   let g (f : F) : Nat -> N = f\n\
                   let h = fun (f : Nat -> Nat) -> g f 1";
    let types = folder("p.fd4", program).output(&["--typecheck", "p.fd4"]);
    assert_eq!(types, "g : F -> Nat -> N\nh : (Nat -> Nat) -> N\n");
}

#[test]
fn an_error_names_its_place_and_its_cause() {
    for (second_line, column, cause) in [
        ("let b = a + é", 13, "`é` is not defined"),
        ("let b = 1 ! 2", 11, "unexpected character '!'"),
        ("let b = a\u{200B}", 10, "U+200B"),
        ("let b = (1 + 2", 15, "the text ends too soon"),
        ("let b = ifz 1 else 2", 15, "`then`"),
        ("let b = 4294967296", 9, "does not fit in 32 bits"),
        (r#"let b = print "\q" 1"#, 16, "unknown escape"),
        (r#"let b = print "open"#, 15, "never closed"),
        ("let b = print \"\0\" 1", 16, "U+0000"),
        ("let rec b : Nat = 1", 9, "needs a parameter"),
        ("let b : T = 1", 9, "the type `T` is not defined"),
        ("let b = a 1", 9, "cannot take an argument"),
        ("let b (x : Nat) : Nat = ifz x then 0 else succ", 43, "expected `Nat`"),
        ("let b = fix (f : Nat) (x : Nat) -> x", 9, "must be a function"),
    ] {
        let message = rejection_of(format!("let a = 1\n{second_line}"));
        assert!(message.contains(&format!("p.fd4:2:{column}\n")), "{message}");
        assert!(message.contains(cause) && message.contains('^'), "{message}");
    }
}

#[test]
fn a_pcf_program_must_end_in_a_natural() {
    for program in ["", "type T = Nat", "let f = succ"] {
        let run = folder("p.pcf", program).run(&["-c", "p.pcf"]);
        assert_eq!(run.code, Some(1));
        assert!(run.stderr.contains("end it with a `Nat`"), "{}", run.stderr);
    }
}

#[test]
fn a_source_reads_the_same_however_it_was_saved() {
    let text = "# año\nlet x = print \"é \" 1\n";
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{FEFF}{text}");
    let forms: [Vec<u8>; 9] = [
        [b"# a\xF1o\n", "let x = print \"é \" 1".as_bytes()].concat(),
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.chars().map(|c| c as u8).collect(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
    ];
    for form in forms {
        assert_eq!(output_of(&form), "é 1\n", "{form:?}");
    }
}
