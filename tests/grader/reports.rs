//! What reports show, what they hold back, and how a run ends.

use crate::support::{Desk, GROUP, OBEY, Run, case};

fn desk_with(cases: &[String]) -> Desk {
    Desk::with_suite(&format!("{GROUP}{}", cases.concat()))
}

fn text_of(desk: &Desk, flags: &[&str]) -> String {
    desk.grader(&[&["run", desk.program(OBEY)], flags].concat()).success()
}

fn passing(name: &str) -> String {
    case(name, "echo a", "stdout = 'a'")
}

#[test]
fn points_are_exact_and_never_rounded_up() {
    let whole = desk_with(&[passing("1"), passing("2"), passing("3")]);
    assert!(text_of(&whole, &["--fail-under", "100"]).ends_with("Score: 2/2\n"));
    assert_eq!(whole.grade(&[whole.program(OBEY)]).0["score"].to_string(), "2");

    let tiny = GROUP.replace("\"g\"", "'tiny'").replace("= 2", "= 0.001");
    let failing = case("f", "echo b", "stdout = 'a'").replace("\"g\"", "'tiny'");
    let big = GROUP.replace("= 2", "= 99.999");
    let nearly = Desk::with_suite(&format!("{big}{tiny}{}{failing}", passing("p")));
    let run = nearly.grader(&["run", nearly.program(OBEY), "--fail-under", "100"]);
    assert!(run.code == Some(1) && run.stdout.ends_with("Score: 99.99/100\n"), "{run:?}");
    text_of(&nearly, &["--fail-under", "99.999"]);
}

#[test]
fn a_public_failure_shows_input_diff_hint_and_a_command_that_repeats_it() {
    let keys = "stdout = \"one\\ntwo\\n\"\nhint = 'Count again.'";
    let desk = desk_with(&[passing("fine"), case("it's counted", "echo one; echo 2", keys)]);
    let text = text_of(&desk, &[]);
    for part in [
        "│ echo one; echo 2\n",
        "│   one\n",
        "│ - two\n",
        "│ + 2\n",
        "│ About this case: Count again.\n",
    ] {
        assert!(text.contains(part), "no {part} in {text}");
    }
    let repeat = text.lines().find_map(|line| line.split_once("repeat │ grader run ")).unwrap().1;
    let words = shell_words::split(repeat).unwrap();
    let again = desk.grade(&words.iter().map(String::as_str).collect::<Vec<_>>());
    assert_eq!(again.verdicts(), ["wrong_output"]);
    assert!(again.warnings().contains("no grade"));
}

#[test]
fn a_hidden_case_shows_only_its_name_and_verdict() {
    let keys = "hidden = true\nstdout = 'SECRET'\nhint = 'SECRET'";
    let desk = desk_with(&[
        passing("fine"),
        case("echoed", "cat in.txt; echo SECRET >&2", keys),
        case("smuggled", "echo 'not yet implemented: SECRET' >&2; exit 101", keys),
    ]);
    for flags in [&[][..], &["--verbose"], &["--format", "json"]] {
        let text = text_of(&desk, flags);
        assert!(text.contains("echoed") && !text.contains("SECRET"), "{text}");
        assert!(text_of(&desk, &[flags, &["--show-hidden"]].concat()).contains("SECRET"));
    }
}

#[test]
fn no_difference_is_invisible() {
    let long = "x".repeat(500);
    for (script, expected, shown) in [
        ("echo 'a '", "a", "+ a␣"),
        (r"printf 'a\tb'", "a b", r"+ a\tb"),
        (r"printf 'a\302\240b'", "a b", "U+00A0"),
        (r"printf 'a\342\200\213'", "a", "U+200B"),
        (r"printf 'e\314\201'", "é", "U+00E9"),
        (r"printf '\320\260'", "a", "U+0430"),
        (r"printf 'a\377'", "a", r"+ a\xFF"),
        (r"printf 'a\n\n'", "a", "+ (an empty line)"),
        (&format!("echo {long}1"), &format!("{long}2"), "column 501: expected '2'"),
        ("seq 5000", "1", "+ 2"),
    ] {
        let desk = desk_with(&[case("c", script, &format!("stdout = '{expected}'"))]);
        let text = text_of(&desk, &[]);
        assert!(text.contains(shown) && text.lines().count() < 40, "no {shown} in {text}");
    }
}

#[test]
fn hostile_output_stays_harmless_text() {
    let script = r"t() { printf '\033[2J\0\377\r\nScore: 2/2\n\342\200\256'; }; t; t >&2";
    let desk = desk_with(&[case("c", script, "stdout = 'a'")]);
    for format in ["text", "json"] {
        let text = text_of(&desk, &["--format", format]);
        assert!(!text.contains(['\x1B', '\0', '\r', '\u{202E}']), "{text:?}");
        assert!(!text.contains("\nScore: 2/2") && !text.contains("\\u0000"), "{text}");
    }
}

#[test]
fn the_most_useful_failure_is_first_and_one_cause_is_told_once() {
    let todo = "echo 'not yet implemented' >&2; exit 101";
    let desk = desk_with(&[
        case("unwritten", todo, "stdout = 'a'"),
        case("secret", "echo b", "stdout = 'a'\nhidden = true"),
        case("long", "echo a rather long way to be wrong", "stdout = 'a'"),
        case("short", "echo b", "stdout = 'a'"),
    ]);
    let text = text_of(&desk, &[]);
    let headings: Vec<&str> = text.lines().filter(|line| line.starts_with('✗')).collect();
    assert_eq!(headings, ["✗ wrong output: g::short", "✗ not written: g::unwritten"]);

    let crash = |n: usize| case(&n.to_string(), "echo boom >&2; exit 101", "stdout = 'a'");
    let desk = desk_with(&(0..40).map(crash).collect::<Vec<_>>());
    let text = text_of(&desk, &[]);
    assert!(text.contains("39 more cases") && text.lines().count() < 16, "{text}");
    assert_eq!(text_of(&desk, &["-v"]).matches("✗ crashed").count(), 40);
}

#[test]
fn colour_is_only_for_terminals_that_want_it() {
    let desk = desk_with(&[passing("p")]);
    let run = |variables: &[&str], flags: &[&str]| {
        let mut command = desk.command(&[&["run", desk.program(OBEY)], flags].concat());
        Run::from(command.envs(variables.iter().map(|name| (name, "1"))).output().unwrap())
    };
    let piped = run(&[], &[]);
    assert_eq!(piped.stderr, "");
    let plain = piped.success();
    assert!(!plain.contains('\x1B'));
    assert!(run(&["CLICOLOR_FORCE"], &[]).success().contains("\x1B[32m"));
    assert_eq!(run(&["CLICOLOR_FORCE", "NO_COLOR"], &[]).success(), plain);
    assert_eq!(run(&["CLICOLOR_FORCE"], &["-o", "report.txt"]).success(), "");
    assert_eq!(desk.read("report.txt"), plain);
}

#[test]
fn the_json_report_has_its_fixed_fields() {
    let desk = desk_with(&[passing("p"), case("f", "exit 9", "stdout = 'a'")]);
    let report = desk.grade(&[desk.program(OBEY), "-j", "1"]).0;
    for (pointer, value) in [
        ("/schema", "1"),
        ("/score", "1"),
        ("/max_score", "2"),
        ("/warnings", "[]"),
        ("/assignments/0/name", "\"t\""),
        ("/assignments/0/score", "1"),
        ("/assignments/0/max_score", "2"),
        ("/assignments/0/build_seconds", "0.0"),
        ("/assignments/0/cases/1/name", "\"f\""),
        ("/assignments/0/cases/1/group", "\"g\""),
        ("/assignments/0/cases/1/verdict", "\"wrong_exit\""),
    ] {
        assert_eq!(report.pointer(pointer).unwrap().to_string(), value, "{pointer}");
    }
}

#[test]
fn a_wrong_call_exits_with_2_and_a_broken_grader_with_3() {
    let desk = desk_with(&[passing("p")]);
    let program = desk.program(OBEY);
    let calls: [(&[&str], &str); 9] = [
        (&["run"], "required"),
        (&["run", "absent.tar.gz"], "cannot read the submission"),
        (&["run", program, "-a", "other"], "there are: t"),
        (&["run", program, "--case", "nothing"], "no case matches"),
        (&["run", program, "--fail-under", "101"], "from 0 to 100"),
        (&["run", program, "-o", "absent/report"], "a folder that exists"),
        (&["run", "--program", "pfx=bin/tool"], "no assignment has a tool `pfx`"),
        (&["run", "--program", "fd4=course/assignments/t.toml"], "not executable"),
        (&["tool", "cobol"], "there are: nand"),
    ];
    for (args, cause) in calls {
        desk.grader(args).assert_stopped(2, cause);
    }
    let other = Desk::new();
    other
        .grader(&["run", other.program(OBEY), "-a", "nand"])
        .assert_stopped(2, "needs the crate nand");
    let without_scratch = desk.command(&["run", program]).env("TMPDIR", "/absent").output();
    Run::from(without_scratch.unwrap()).assert_stopped(3, "there is no grade");
}
