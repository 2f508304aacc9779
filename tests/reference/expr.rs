//! The reference `exprc`.

use expr::compile::compile;
use expr::syntax::Program;
use expr::{eval, parse, scope};
use pfx::value::Value;
use source::Diagnostic;
use staff::random;

use crate::{Folder, count_located_errors, documents};

/// The results of `text` for each list of arguments, which must be the same evaluated, run, and
/// compiled to a file for `pfx`.
pub fn results(text: impl AsRef<[u8]>, names: &str, each: &str) -> String {
    let folder = Folder::new("exprc", "p", text);
    let run = |mode| folder.run(&[mode, "p", "--args", names, "--each", each]).stdout;
    let evaluated = run("--eval");
    assert_eq!(run("--run"), evaluated);
    if !evaluated.contains(eval::FUNCTION) {
        let compiled = Folder::new("pfx", "p", folder.output(&["--compile", "p", "--args", names]));
        assert_eq!(compiled.run(&["p", "--each", each]).stdout, evaluated);
    }
    evaluated
}

fn checked(text: &str) -> Result<Program, Diagnostic> {
    scope::check(parse::expression(text)?, random::expr::PARAMETERS.map(Into::into).into())
}

/// The code of a random program.
pub fn compiled(seed: u64) -> pfx::syntax::Program {
    compile(&checked(&random::expr::program(seed)).unwrap())
}

/// What `program` gives evaluated and compiled, with `None` for an error.
fn both(program: &Program, arguments: &[i64]) -> [Option<String>; 2] {
    let evaluated = eval::run(program, arguments, None).map(|value| value.to_string());
    let run =
        pfx::machine::run(&compile(program), arguments, None, |_| Ok(())).map(
            |value| match value {
                Value::Int(n) => n.to_string(),
                _ => eval::FUNCTION.to_owned(),
            },
        );
    [evaluated.ok(), run.ok()]
}

#[test]
fn evaluating_equals_compiling_and_running() {
    let (mut errors, mut changed_by_threads) = (0, 0);
    for text in (0..4000).map(random::expr::program) {
        let mut program = checked(&text).unwrap();
        for arguments in [[0, 1], [5, -3]] {
            let [evaluated, run] = both(&program, &arguments);
            assert_eq!(run, evaluated, "{text} on {arguments:?}");
            errors += usize::from(run.is_none());
        }
        // The scheme for exceptions and threads must serve every program.
        program.uses_control = true;
        let [evaluated, run] = both(&program, &[2, 7]);
        assert_eq!(run, evaluated, "{text}");
        let alone = checked(&text.replace("(yield ", "(")).unwrap();
        changed_by_threads += usize::from(both(&alone, &[2, 7])[0] != evaluated);
    }
    assert!(
        (400..4000).contains(&errors) && changed_by_threads > 300,
        "{errors} {changed_by_threads}"
    );
}

#[test]
fn every_operator_agrees_with_rusts_on_the_edges() {
    type Operator = fn(i64, i64) -> Option<i64>;
    let operators: [(&str, Operator); 11] = [
        ("+", i64::checked_add),
        ("-", i64::checked_sub),
        ("*", i64::checked_mul),
        ("/", i64::checked_div),
        ("%", |a, b| i128::from(a).checked_rem(b.into())?.try_into().ok()),
        ("<", |a, b| Some((a < b).into())),
        ("<=", |a, b| Some((a <= b).into())),
        (">", |a, b| Some((a > b).into())),
        (">=", |a, b| Some((a >= b).into())),
        ("==", |a, b| Some((a == b).into())),
        ("!=", |a, b| Some((a != b).into())),
    ];
    let edges: Vec<i64> =
        (-3..=3).chain(i64::MIN..i64::MIN + 3).chain(i64::MAX - 2..=i64::MAX).collect();
    for (symbol, operator) in operators {
        let program = checked(&format!("x {symbol} y")).unwrap();
        for (&a, &b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
            let expected = operator(a, b).map(|n| n.to_string());
            assert_eq!(both(&program, &[a, b]), [expected.clone(), expected], "{a} {symbol} {b}");
        }
    }
}

#[test]
fn forms_group_as_the_handout_says() {
    for (text, value) in [
        ("(fun x -> x + 1) 2", "3"),
        ("((fun x -> fun y -> x - y) 12) 8", "4"),
        ("(fun x -> fun y -> x - y) 12 8", "4"),
        ("20 - 6 - 8 / 2 / 2", "12"),
        ("2 * let x = 3 in x + 1", "8"),
        ("- (fun x -> x) 2 * 3 -- six", "-6"),
        ("1 || 0 && 0", "1"),
        ("!0 + 1", "2"),
        ("2 && 3", "1"),
        ("0 ? 1 : 0 ? 2 : 3", "3"),
        ("1 < 2 ? 10 : 20 + 1", "10"),
        ("try raise 1 + 2 with e -> e", "1"),
        ("fun x -> x", "<fun>"),
    ] {
        assert_eq!(results(text, "", ""), format!("{value}\n"), "{text}");
    }
}

#[test]
fn the_model_answers_closure_gives_4() {
    let answers = documents::page("expr/ANSWERS.md");
    let program = &answers[answers.find("0 ((push").unwrap()..];
    assert_eq!(Folder::new("pfx", "p", program.split_once("```").unwrap().0).output(&["p"]), "4\n");
}

#[test]
fn deep_programs_work_in_both_schemes() {
    let lets = format!("let y = 0 in {}y", "let y = y + x in ".repeat(10_000));
    let recursion = "let rec count n = n ? x + count (n - 1) : 0 in count 10000";
    let calls = format!("let f = fun y -> y in 0{}", " + f x".repeat(2000));
    for (text, value) in [(&*lets, "30000\n"), (recursion, "30000\n"), (&calls, "6000\n")] {
        assert_eq!(results(text, "x", "3"), value);
        assert_eq!(results(format!("try {text} with e -> 0"), "x", "3"), value);
    }
}

#[test]
fn bad_input_gets_a_message() {
    let names: Vec<String> = (0..500).map(|n| format!("v{n}")).collect();
    let capturing = format!("fun {} -> {}", names.join(" -> fun "), names.join(" + "));
    for (text, code, cause) in [
        (format!("1{}", "+1".repeat(2_000_000)), 1, "nests more than 50000"),
        (format!("{}1", "!".repeat(4_000_000)), 1, "nests more than 50000"),
        (capturing, 1, "capture over 100000"),
        ("1 < 2 < 3".to_owned(), 1, "p:1:7"),
        ("1 +\ny".to_owned(), 1, "--args y"),
        ("let rec f n = 1 + f n in f 0".to_owned(), 3, "250000 levels deep"),
        ("1 +\nraise 7".to_owned(), 3, "nothing catches the exception 7\n --> p:2:1"),
    ] {
        Folder::new("exprc", "p", text).assert_fails(&["--eval", "p"], code, cause);
    }
    let folder = Folder::new("exprc", "p", "1 +\n2 / x");
    folder.assert_fails(
        &["--run", "p", "--args", "x", "-a", "0"],
        3,
        "division by zero\n --> p:2:1",
    );
    folder.assert_fails(&["--eval", "p", "--args", "x"], 3, "takes 1 argument");
    for names in ["x,x", "let", "a b"] {
        folder.assert_fails(&["--compile", "p", "--args", names], 2, "different names");
    }
    let errors =
        count_located_errors((0..100).map(random::expr::program), |text| checked(text).err());
    assert!(errors > 1500, "{errors}");
}
