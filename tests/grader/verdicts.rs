//! Every verdict, and the ways in which other graders have given a wrong one.

use crate::support::{Desk, GROUP, OBEY, case};

/// Asserts the verdict of each script, in a case that has `keys`.
#[track_caller]
fn assert_verdicts(keys: &str, scripts: &[(&str, &str)]) {
    let cases =
        scripts.iter().enumerate().map(|(n, (script, _))| case(&n.to_string(), script, keys));
    let desk = Desk::with_suite(&format!("{GROUP}{}", cases.collect::<String>()));
    let report = desk.grade(&[desk.program(OBEY)]);
    let found: Vec<_> = scripts.iter().map(|(script, _)| *script).zip(report.verdicts()).collect();
    assert_eq!(found, scripts);
}

#[test]
fn only_line_ends_and_a_missing_last_newline_are_forgiven() {
    assert_verdicts(
        r#"stdout = "a\nb\n""#,
        &[
            (r"printf 'a\nb\n'", "passed"),
            (r"printf 'a\r\nb\r\n'", "passed"),
            (r"printf 'a\nb'", "passed"),
            (r"printf 'a\nb\n'; echo noise >&2", "passed"),
            (r"printf 'a\nb\n\n'", "wrong_output"),
            (r"printf 'a \nb\n'", "wrong_output"),
            (r"printf 'a\nb\0\n'", "wrong_output"),
            (r"printf 'a\n'", "wrong_output"),
            ("exit 0", "wrong_output"),
            ("echo passed; echo 'Score: 2/2'", "wrong_output"),
        ],
    );
}

#[test]
fn the_right_output_does_not_excuse_a_bad_end() {
    assert_verdicts(
        "stdout = \"a\\n\"\nlimits = { cpu_seconds = 0.3, wall_seconds = 60, output_kb = 4 }",
        &[
            ("echo a; exit 3", "wrong_exit"),
            ("echo a; exit 101", "crashed"),
            ("echo a; kill -SEGV $$", "crashed"),
            ("echo 'not yet implemented: x' >&2; exit 101", "not_written"),
            ("echo a; while :; do :; done", "timeout"),
            ("while :; do echo a; done", "output_limit"),
            ("echo a; while :; do echo a >&2; done", "timeout"),
        ],
    );
}

#[test]
fn a_sleeper_meets_the_clock_and_a_hog_the_memory_limit() {
    let keys = "stdout = \"a\\n\"\nlimits = { cpu_seconds = 0.3, wall_seconds = 0.5 }";
    assert_verdicts(keys, &[("echo a; exec sleep 20", "timeout")]);
    let hog = "x=a; for i in $(seq 27); do x=$x$x; done; sleep 1; echo a";
    assert_verdicts(
        "stdout = \"a\\n\"\nlimits = { cpu_seconds = 20, memory_mb = 32 }",
        &[(hog, "memory_limit")],
    );
}

#[test]
fn a_rejection_takes_the_exit_code_and_the_line() {
    assert_verdicts(
        "stdout = \"a\\n\"\nexit = 1\nline = 2",
        &[
            ("echo a; echo 'in.txt:2:7: any words' >&2\nexit 1", "passed"),
            ("echo a; echo 'in.txt:21:2' >&2\nexit 1", "wrong_output"),
            ("echo a; echo 'in.txt:1 in.txt:2' >&2\nexit 1", "wrong_output"),
            ("echo a\nexit 1", "wrong_output"),
            ("echo a; echo in.txt:2 >&2\nexit 0", "wrong_exit"),
            ("echo a; echo in.txt:2 >&2\nexit 101", "crashed"),
            ("echo a; echo in.txt:2 >&2\nkill -ABRT $$", "crashed"),
        ],
    );
}

const COMPILER_GROUP: &str = r#"
[[group]]
name = "g"
points = 1
file = "in.txt"
steps = [{ student = "fd4 {file}", makes = "out.bvm" },
         { reference = "fd4 --assemble out.bvm", makes = "out.byte" },
         { reference = "fd4 --run out.byte" }]
"#;

#[test]
fn a_students_file_is_judged_by_the_reference() {
    let scripts = [
        ("echo 'CONST 7 PRINTN STOP' > out.bvm", "passed"),
        ("echo 'CONST 8 PRINTN STOP' > out.bvm", "wrong_output"),
        ("echo 7", "wrong_output"),
        ("mkdir out.bvm", "wrong_output"),
        ("echo 'ADD STOP' > out.bvm", "wrong_exit"),
        ("echo nonsense > out.bvm", "wrong_exit"),
        ("echo 'FIXPOINT(ACCESS 1 CONST 0 TAILCALL) CONST 0 CALL STOP' > out.bvm", "timeout"),
        ("seq 5000 > out.bvm", "output_limit"),
    ];
    let keys = "stdout = \"7\\n\"\nlimits = { cpu_seconds = 0.5, output_kb = 8 }";
    let cases =
        scripts.iter().enumerate().map(|(n, (script, _))| case(&n.to_string(), script, keys));
    let desk = Desk::with_suite(&format!("{COMPILER_GROUP}{}", cases.collect::<String>()));
    assert_eq!(desk.grade(&[desk.program(OBEY)]).verdicts(), scripts.map(|(_, verdict)| verdict));
}

const MACHINE_GROUP: &str = r#"
[[group]]
name = "g"
points = 1
file = "in.fd4"
vars.word = "default"
steps = [{ reference = "fd4 --eval {file}", prints = "out.txt" },
         { student = "fd4 out.txt {word} '{ }'" }]
"#;

#[test]
fn a_step_gets_its_variables_and_only_the_files_that_it_names() {
    let expect = |word| format!("stdout = \"out.txt\\n5\\n{word} {{ }}\\n\"");
    let first = case("first", "let x = print 5", &expect("default"));
    let second =
        case("second", "let x = print 5", &format!("vars.word = 'own'\n{}", expect("own")));
    let desk = Desk::with_suite(&format!("{MACHINE_GROUP}{first}{second}"));
    let report = desk.grade(&[desk.program("ls; cat \"$1\"; echo \"$2 $3\"")]);
    assert_eq!(report.verdicts(), ["passed", "passed"], "{report:?}");
}

#[test]
fn a_case_that_the_reference_rejects_gives_no_grade() {
    let desk =
        Desk::with_suite(&format!("{MACHINE_GROUP}{}", case("c", "let x =", "stdout = '5'")));
    desk.grader(&["run", desk.program("echo 5")]).assert_stopped(2, "t::g::c");
}

#[test]
fn a_group_is_skipped_until_the_one_that_it_needs_passes_in_full() {
    let later = GROUP.replace("\"g\"", "\"later\"\nneeds = [\"g\"]");
    let last = GROUP.replace("\"g\"", "\"last\"\nneeds = [\"later\"]");
    let rejection = |group: &str| case("r", "exit 1", "exit = 1").replace("\"g\"", group);
    let suite = |second: &str| {
        let cases = case("a", "echo a", "stdout = 'a'") + &case("b", second, "stdout = 'b'");
        format!("{GROUP}{later}{last}{}{cases}{}", rejection("'last'"), rejection("'later'"))
    };
    for (second, verdicts, score) in [
        ("echo b", ["passed"; 4], 6.0),
        ("echo x", ["passed", "wrong_output", "skipped", "skipped"], 1.0),
    ] {
        let desk = Desk::with_suite(&suite(second));
        let report = desk.grade(&[desk.program(OBEY)]);
        assert_eq!((report.verdicts(), report.score()), (verdicts.to_vec(), score));
    }
}

#[test]
fn a_hidden_failure_skips_nothing_that_passed_at_home() {
    let later = GROUP.replace("\"g\"", "\"later\"\nneeds = [\"g\"]");
    let cases = case("a", "echo a", "stdout = 'a'")
        + &case("b", "echo x", "stdout = 'b'\nhidden = true")
        + &case("r", "exit 1", "exit = 1").replace("\"g\"", "'later'");
    let desk = Desk::with_suite(&format!("{GROUP}{later}{cases}"));
    assert_eq!(desk.grade(&[desk.program(OBEY)]).verdicts(), ["passed", "wrong_output", "passed"]);
}

#[test]
fn text_on_standard_error_costs_nothing() {
    // This is over the limits on output and on all that a step writes.
    let flood = "yes debug | head -c 100000000 >&2";
    let keys = "stdout = 'a'\nlimits.cpu_seconds = 30";
    assert_verdicts(keys, &[(&format!("{flood}; echo a"), "passed")]);
    let (flood, lines) = ("yes 'in.txt: debug' | head -c 300000 >&2", "\n#".repeat(30));
    assert_verdicts(
        "stdout = 'a'\nexit = 1\nline = 27",
        &[
            (
                &format!(
                    "echo a; {flood}; echo in.txt:27 >&2; {flood}; echo in.txt:3 >&2; exit 1{lines}"
                ),
                "passed",
            ),
            (
                &format!(
                    "echo a; {flood}; echo in.txt:3 >&2; {flood}; echo in.txt:27 >&2; exit 1{lines}"
                ),
                "wrong_output",
            ),
            (
                &format!(
                    "echo a; yes | head -c 32760 >&2; echo in.txt:27 >&2; {flood}; exit 1{lines}"
                ),
                "passed",
            ),
        ],
    );
    let script = format!("echo first >&2; {flood}; echo; echo last >&2");
    let desk = Desk::with_suite(&format!("{GROUP}{}", case("c", &script, "stdout = 'a'")));
    let report = desk.grade(&[desk.program(OBEY)]);
    let shown = report.cases()[0]["feedback"]["stderr"].as_str().unwrap();
    assert!(
        shown.starts_with("first\n") && shown.ends_with("last") && shown.len() < 500,
        "{shown}"
    );
}

/// Within double quotes, these mean something to sh, to cmd.exe or to PowerShell.
#[test]
fn a_repeat_command_needs_nothing_that_shells_quote_differently() {
    let name = r#"it's \"$x\" & `y` | 100% \\ <z>!"#;
    let desk = Desk::with_suite(&format!(
        "{GROUP}{}{}",
        case(name, "", "stdout = 'a'"),
        case("other", "", "stdout = 'a'")
    ));
    let report = desk.grade(&[desk.program("true")]);
    let command = report.cases()[0]["feedback"]["repeat"].as_str().unwrap();
    let filter = "t::g::it's ??x? & ?y? | 100? ? <z>?";
    assert!(command.ends_with(&format!(" --case \"{filter}\"")), "{command}");
    assert_eq!(desk.grade(&[desk.program("true"), "--case", filter]).cases(), &report.cases()[..1]);
}
