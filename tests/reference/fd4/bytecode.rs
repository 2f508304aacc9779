//! The file format, word for word from the instruction table.

use super::folder;

fn bytes(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn compiled(program: &str, flags: &[&str]) -> Vec<u8> {
    let folder = folder("p.pcf", program);
    folder.output(&[&["-c", "p.pcf"], flags].concat());
    folder.read("p.byte")
}

/// SHIFT; ACCESS 0; PRINTN; STOP
const PRINT_AND_STOP: [u32; 5] = [11, 3, 0, 14, 10];

#[test]
fn each_construct_compiles_to_the_words_of_its_rule() {
    let cases: [(&str, &[u32]); 6] = [
        ("succ (succ (pred 1))", &[2, 1, 19, 18, 18]),
        ("(fun (x : Nat) -> succ x) 10", &[4, 4, 3, 0, 18, 1, 2, 10, 5]),
        ("let x = 258 in x - 1 + x", &[2, 258, 11, 3, 0, 2, 1, 7, 3, 0, 6, 12]),
        ("ifz 7 then 8 else 9", &[2, 7, 8, 4, 2, 8, 15, 2, 2, 9]),
        ("print \"é😀\" 3", &[2, 3, 13, 0xE9, 0x1F600, 0, 14]),
        ("(fix (f : Nat -> Nat) (x : Nat) -> f x) 0", &[17, 5, 3, 1, 3, 0, 16, 2, 0, 5]),
    ];
    for (term, words) in cases {
        let expected = bytes(&[words, &PRINT_AND_STOP].concat());
        assert_eq!(compiled(&format!("let r = {term}"), &[]), expected, "{term}");
    }
}

#[test]
fn portable_code_keeps_to_the_first_sixteen_codes() {
    let program = "let r = (fix (f : Nat -> Nat) (x : Nat) -> succ x) (pred 5)";
    let words: &[u32] = &[4, 6, 3, 0, 2, 1, 6, 1, 9, 2, 5, 2, 1, 7, 5];
    assert_eq!(compiled(program, &["--portable"]), bytes(&[words, &PRINT_AND_STOP].concat()));
}

#[test]
fn the_assembler_gives_every_instruction_its_code() {
    let text = "RETURN CONST ACCESS FUNCTION CALL ADD SUB CJUMP FIX STOP SHIFT DROP PRINT PRINTN \
                JUMP TAILCALL FIXPOINT succ Pred; 99: (20 (\"é\")) # a comment";
    let folder = folder("p.bvm", text);
    folder.output(&["--assemble", "p.bvm"]);
    let words: Vec<u32> = (1..=19).chain([4, 20, 2, 0xE9, 0]).collect();
    assert_eq!(folder.read("p.byte"), bytes(&words));
}

#[test]
fn the_assembler_points_at_a_mistake() {
    for (text, place) in [("STOP\nPUSH 1", "2:1"), ("FUNCTION(", "1:9"), ("STOP)", "1:5")] {
        let run = folder("p.bvm", text).run(&["--assemble", "p.bvm"]);
        assert_eq!(run.code, Some(1));
        assert!(run.stderr.contains(&format!("p.bvm:{place}")), "{}", run.stderr);
    }
}

#[test]
fn a_malformed_file_is_rejected_with_its_cause() {
    for (content, cause) in [
        (Vec::new(), "no STOP"),
        (vec![10, 0, 0], "3 bytes, is not a multiple of 4"),
        (bytes(&[2, 1, 14]), "no STOP"),
        (bytes(&[0, 10]), "word 0 is 0"),
        (bytes(&[10, 20]), "word 1 is 20"),
        (bytes(&[10, 2]), "ends inside the instruction at word 1"),
        (bytes(&[10, 13, 65]), "ends inside the instruction at word 1"),
        (bytes(&[13, 0xD800, 0, 10]), "not a character"),
        (bytes(&[15, 1, 2, 10, 10]), "JUMP at word 0 leads to word 3"),
        (bytes(&[4, u32::MAX, 10]), "FUNCTION at word 0"),
    ] {
        let folder = folder("p.byte", content);
        for mode in ["--run", "--disassemble"] {
            let run = folder.run(&[mode, "p.byte"]);
            assert_eq!(run.code, Some(1), "{cause}");
            assert!(run.stderr.contains(cause), "{}", run.stderr);
        }
    }
}

#[test]
fn running_past_the_end_is_a_run_time_error() {
    let run = folder("p.byte", bytes(&[15, 1, 10])).run(&["--run", "p.byte"]);
    assert_eq!(run.code, Some(3));
    assert!(run.stderr.contains("at word 3: no instruction starts here"), "{}", run.stderr);
}

#[test]
fn a_listing_indents_bodies_and_shows_targets() {
    let folder = folder("p.byte", bytes(&[4, 3, 3, 0, 1, 13, 10, 0, 10]));
    let listing = folder.output(&["--disassemble", "p.byte"]);
    let lines: Vec<&str> = listing.lines().collect();
    assert_eq!(
        lines,
        [
            "   0: FUNCTION 3               # to 5",
            "   2:   ACCESS 0",
            "   4:   RETURN",
            r#"   5: PRINT "\n""#,
            "   8: STOP"
        ]
    );
}

#[test]
fn a_trace_has_every_state_and_then_the_output() {
    let folder = folder("p.byte", bytes(&[2, 1, 14, 10]));
    let states = "⟨0: CONST 1 | ε | ε⟩\n⟨2: PRINTN | ε | 1⟩\n";
    let whole = folder.output(&["--run", "--trace", "--max-steps", "2", "p.byte"]);
    assert_eq!(whole, format!("{states}⟨3: STOP | ε | 1⟩\n1\n"));
    let stopped = folder.run(&["--run", "--trace", "--max-steps", "1", "p.byte"]);
    assert_eq!((stopped.code, stopped.stdout.as_str()), (Some(3), states));
}

#[test]
fn inspecting_finds_a_call_after_which_a_function_only_returns() {
    let inspect = |body: &str, more: &[&str]| {
        let folder = crate::Folder::new("fd4", "p.bvm", format!("FUNCTION({body}); STOP"));
        folder.output(&["--assemble", "p.bvm"]);
        let run = folder.run(&[&["--inspect", "p.byte"], more].concat());
        (run.code, run.stdout + &run.stderr)
    };
    for missed in ["CALL; RETURN", "CALL; DROP; DROP; RETURN", "CALL; JUMP(CONST 1); DROP; RETURN"]
    {
        let (code, said) = inspect(missed, &[]);
        assert!(code == Some(1) && said.contains("the CALL at word 2"), "{missed}: {said}");
    }
    for fine in ["TAILCALL", "CALL; SUCC; RETURN", "CALL; DROP; TAILCALL"] {
        assert_eq!(inspect(fine, &["--closures=1", "--calls=2"]), (Some(0), "ok\n".to_owned()));
    }
    assert!(inspect("CALL; TAILCALL", &["--calls=1"]).1.contains("2 calls, and at most 1"));
    assert!(inspect("FIXPOINT(TAILCALL)", &["--closures=1"]).1.contains("2 closures"));
}
