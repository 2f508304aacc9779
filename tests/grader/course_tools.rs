//! `bless`, `starter` and `verify`.

use crate::support::{Desk, Run, case};

const EVALUATING_GROUP: &str = r#"
# A comment on the group.
[[group]]
name   = "g"   # oddly spaced
points = 2
file = "p.fd4"
steps = [{ student = "fd4 --eval {file}" }]
"#;

const SUITE: &str = "course/assignments/t.toml";

#[test]
fn bless_changes_the_expected_values_and_nothing_else() {
    let cases = [
        case("missing", "let x = print 1", "# why"),
        case("stale", "let x = print 2", "stdout   = '3' # checked?\nhint = 'Keep me.'"),
        case("right", "let x = print 4", "stdout = '''\n4\n'''"),
        case("moved", "let x = 1\nlet y = z", "line = 1\nexit = 1"),
    ];
    let desk = Desk::with_suite(&format!("{EVALUATING_GROUP}{}", cases.concat()));
    let before = desk.read(SUITE);
    let told = desk.grader(&["bless"]).success();
    assert!(told.contains("- 3\n    + 2") && told.ends_with("3 changed\n"), "{told}");
    let expected = before
        .replace("print 1'''\n", "print 1'''\nstdout = \"1\\n\"\n")
        .replace("'3' #", "\"2\\n\" #")
        .replace("line = 1", "line = 2");
    assert_eq!(desk.read(SUITE), expected);
    assert!(desk.grader(&["bless"]).success().ends_with("0 changed\n"));
}

#[test]
fn bless_does_not_turn_a_typo_into_a_rejection() {
    let cases = case("fine", "let x = print 1", "") + &case("typo", "lett x = 1", "");
    let desk = Desk::with_suite(&format!("{EVALUATING_GROUP}{cases}"));
    let before = desk.read(SUITE);
    desk.grader(&["bless"]).assert_stopped(2, "t::g::typo");
    assert_eq!(desk.read(SUITE), before);
}

#[test]
fn the_starter_lacks_solutions_and_hidden_cases_and_spares_other_files() {
    let desk = Desk::new();
    desk.grader(&["starter", "out", "-a", "bvm"]).success();
    assert!(desk.read("out/fd4/src/compile.rs").contains("todo!(\"compiler-let\")"));
    assert!(!desk.read("out/fd4/src/compile.rs").contains("Op::Shift"));
    assert!(!desk.read("out/assignments/bvm.toml").contains("hidden"));
    assert!(desk.path("out/assignments/bvm/primes.fd4").exists());
    assert!(!desk.path("out/assignments/bvm/sort.fd4").exists());

    desk.write("out/fd4/src/compile.rs", "a week of work");
    desk.grader(&["starter", "out", "-a", "bvm"]).assert_stopped(2, "name an empty folder");
    assert_eq!(desk.read("out/fd4/src/compile.rs"), "a week of work");
}

fn faults(run: &Run) -> Vec<&str> {
    run.stdout.lines().filter_map(|line| line.strip_prefix("FAILED ")).collect()
}

#[test]
#[ignore = "builds the real course"]
fn verify_finds_each_kind_of_fault() {
    let desk = Desk::new();
    for part in ["assignments", "reference", "starter"] {
        desk.copy(part, &format!("course/{part}"));
    }
    desk.shell("find course/assignments -name '*.toml' ! -name bvm.toml -delete");
    let (suite, compiler) = ("course/assignments/bvm.toml", "course/reference/fd4/src/compile.rs");
    desk.edit(suite, "stdout = \"42\\n\"", "stdout = \"43\\n\"");
    desk.edit(suite, "needs = [\"compiler-basics\"]\n", "needs = [\"nothing\"]\n");
    let free = "[[group]]\nname = 'nothing'\npoints = 1\nfile = 'p.pcf'\n\
                steps = [{ student = 'fd4 --eval {file}' }]\n\n[[group]]";
    desk.edit(suite, "[[group]]", free);
    let free = case("free", "let x = 1", "stdout = '1'").replace("\"g\"", "'nothing'");
    desk.write(suite, desk.read(suite) + &free);
    desk.write("course/reference/fd4/src/compile.rs.orig", desk.read(compiler));
    let run = desk.grader(&["verify"]);
    let expected = [
        "the handouts agree with the suites",
        "the reference passes every case",
        // The crate has the tasks of `cek` too, whose suite is gone.
        "every rule has a case",
        "the starter builds cleanly and gets zero",
        "the starter leaks nothing",
        "starter/ is current",
    ];
    assert_eq!((run.code, faults(&run)), (Some(1), expected.to_vec()), "{run:?}");
    desk.grader(&["starter", "out"]).assert_stopped(2, "compile.rs.orig holds a solution");
}

#[test]
fn the_help_lists_the_staff_tools() {
    let help = Desk::new().grader(&["tool", "--help"]).success();
    for tool in ["nand", "pfx", "exprc", "fd4", "infer", "secd", "peal", "bvm-cost"] {
        assert!(help.lines().any(|line| line.trim() == tool), "{help}");
    }
}
