//! The worked examples of the lecture notes, typed as the notes write them, with their results.
//! Those of the thesis's appendix B are in `peal/thesis.rs`.

mod fd4;
mod lambda;
mod peal;
mod read_back;
mod resume;
mod stack_machines;

use crate::Folder;

/// What `tool` prints for a file `name` that holds `text`, without the last newline.
#[track_caller]
fn printed(tool: &'static str, options: &str, name: &str, text: &str) -> String {
    let args: Vec<&str> = options.split_whitespace().chain([name]).collect();
    Folder::new(tool, name, text).output(&args).trim_end().to_owned()
}

/// Asserts that `tool` exits with `code` on that file, and says `cause`.
#[track_caller]
fn assert_fails(tool: &'static str, options: &str, text: &str, code: i32, cause: &str) {
    let args: Vec<&str> = options.split_whitespace().chain(["p"]).collect();
    Folder::new(tool, "p", text).assert_fails(&args, code, cause);
}

#[test]
fn a_no_break_space_is_white_space_in_every_tool() {
    for (tool, options, name, text, result) in [
        ("nand", "--memory 01 --eval", "p", "x ∨ y", "1"),
        ("nand", "--run", "p", "SA0 NAAA", "1"),
        ("pfx", "", "p", "0 push 2 push 3 add", "5"),
        ("pfx", "--tokens", "p", "0 pop", "1:1 0\n1:3 pop"),
        ("exprc", "--eval", "p", "let x = 2 in x + 3", "5"),
        ("fd4", "--eval", "p", "let año = 2 in año + 3", "5"),
        ("infer", "--type", "p", "if x then x else x", "Bool"),
        ("infer", "--unify", "p", "List ?1 = List Int", "{?1 := Int}"),
        ("secd", "--run --arith", "p", "2 + 3", "5"),
        ("secd", "--run", "p.secd", "LDB(ff) : LDB(tt)", "tt"),
        ("peal", "--run", "p", "print_int := 2 + 3", "5"),
        ("peal", "--run", "p.pil", "print_int := lit 5 [0] ; stop", "5"),
    ] {
        for space in ["\u{A0}", "\u{202F}"] {
            assert_eq!(printed(tool, options, name, &text.replace(' ', space)), result, "{text}");
        }
    }
    assert_eq!(printed("fd4", "--eval", "p", "let x = print \"a\u{A0}\" 1"), "a\u{A0}1");
}

#[test]
fn a_typesetters_characters_are_read_as_a_keyboards() {
    for (tool, options, name, text, result) in [
        ("nand", "--memory 01 --eval", "p", "𝑥₁ ∨ φ′", "1"),
        ("pfx", "", "p", "0 push −2 push –3 add", "-5"),
        ("exprc", "--eval", "p", "(𝜆ℎ. h ∗ 2 ⩾ 𝟖) 4", "1"),
        ("exprc", "--eval", "p", "1––2", "3"),
        ("fd4", "--eval", "p", "(ﬁx 𝑓 𝑥₁. x1 – 1) 3", "2"),
        ("fd4", "--eval", "p", "print “x = ” 3", "x = 3\n3"),
        ("infer", "--unify", "p", "𝜏₁₂ ≟ 𝜎′ ⟶ Bool", "{τ12 := σ' -> Bool}"),
        ("secd", "--run", "p.secd", "[] ∣ \u{3008}RET, []\u{3009}", "⟨RET, []⟩"),
        ("peal", "--subtype", "p", "intvar ≼ realexp", "intvar <= realexp: yes"),
    ] {
        assert_eq!(printed(tool, options, name, text), result, "{text}");
    }
    assert_eq!(Folder::new("fd4", "p", "").output(&["--eval", "--term", "(𝜆𝑥.𝑥) 1"]), "1\n");
    assert_fails("exprc", "--eval", "1 +\n2₁", 1, "p:2:2");
}

#[test]
fn what_a_keyboard_has_for_a_symbol_is_read_as_that() {
    for (tool, options, name, text, result) in [
        ("nand", "--memory 01 --eval", "p", r"(true \/ x) /\ (y\/false)", "1"),
        ("fd4", "--eval", "p", r"(\x.succ x)10", "11"),
        (
            "infer",
            "--unify",
            "p",
            "?1 =? Bool\n?2=??1\na =? (b)",
            "{?1 := Bool, ?2 := Bool, a := b}",
        ),
        ("infer", "--unify", "p", "?1=?2\nb=?k", "{?1 := ?2, b := ?k}"),
        ("infer", "--type", "p", "x : Int |- x", "Int"),
        (
            "peal",
            "--run",
            "p.pil",
            "<0,0> := lit 1 [1]; if <0,0> < <0, 0> [-1] then stop else stop",
            "",
        ),
    ] {
        assert_eq!(printed(tool, options, name, text), result, "{text}");
    }
}

#[test]
fn a_form_of_another_language_gets_a_next_step() {
    assert_fails("fd4", "--eval", "if 0 then 1 else 2", 1, "the conditional is `ifz");
    assert_fails("exprc", "--eval", "if 0 then 1 else 2", 1, "`test ? yes : no`");
    assert_fails("nand", "--eval", r"x \ y", 1, r"unexpected character '\'");
    assert_fails("fd4", "--eval", "2 * 3", 1, "the handout lists its symbols");
}

#[test]
fn a_boolean_in_the_spelling_of_another_language_is_pointed_out() {
    for (tool, options, text, constant) in [
        ("nand", "--eval", "True ∧ true", Some("true")),
        ("nand", "--eval", "truer ∧ true", None),
        ("infer", "--type", "λx. if x then x else false", Some("False")),
        ("infer", "--type", "λtrue. λfalse. true", None),
        ("secd", "--run", "(λx. x) true", Some("True")),
    ] {
        let said = Folder::new(tool, "p", text).run(&[options, "p"]).stderr;
        let named = said.split_once("the constant is ").map(|(_, rest)| rest.trim_end());
        assert_eq!(named.map(|it| it.trim_matches('`')), constant, "{said}");
    }
}

#[test]
fn a_string_keeps_every_character() {
    let strings = r#"print "“ﬁ” \" – \\" (print "𝑥₁" 1)"#;
    assert_eq!(source::plain(strings), strings);
    assert_eq!(source::plain("# 5\" ﬁ\nﬁx"), "# 5\" ﬁ\nfix");
}
