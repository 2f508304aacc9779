//! Reading suites: each mistake is reported with its place.

use std::fs;

use crate::support::{Desk, GROUP, OBEY, case, kit};

#[test]
fn each_mistake_is_reported_on_its_line() {
    let valid = format!("{GROUP}{}", case("c", "echo a", "stdout = 'a'\n# more"));
    let duplicate =
        format!("{}# more", case("c", "", "stdout = 'a'").replace("\"c\"", "'c' # here"));
    for (old, new, cause) in [
        ("# more", "hiden = true # here", "unknown field `hiden`"),
        ("# more", "hidden = 'yes' # here", "expected a boolean"),
        ("# more", "hint = 'open # here", "string"),
        ("# more", "exit = 101 # here", "impossible exit code"),
        ("# more", "line = 1 # here", "only an error has a line"),
        ("# more", "exit = 1\nline = 9 # here", "no such line"),
        ("# more", "limits.cpu_seconds = 0 # here", "impossible limit"),
        ("# more", "limits.memory_mb = nan # here", "impossible limit"),
        ("# more", "limits.seconds = 1 # here", "unknown field `seconds`"),
        ("# more", "vars.unused = 'x' # here", "no step uses `unused`"),
        ("# more", "file = '../x' # here", "not a plain name"),
        ("# more", &duplicate, "already has a case"),
        ("source = '''echo a'''", "source_file = 'absent' # here", "no such file"),
        (
            "source = '''echo a'''",
            "source = [{ text = 'a', times = 99999999999 }] # here",
            "16 MiB",
        ),
        ("group = \"g\"", "group = 'h' # here", "the groups are: g"),
        ("crate = \"fd4\"", "crate = 'fd5' # here", "unknown crate"),
        ("tool = \"fd4\"", "tool = 'pfx' # here", "it builds: fd4"),
        ("points = 2", "points = -2 # here", "impossible points"),
        ("points = 2", "points = 2\nneeds = ['g'] # here", "unknown group `g`"),
        ("student = \"fd4 {file}\" }]", "student = 'pfx' }] # here", "unknown tool `pfx`"),
        ("student = \"fd4 {file}\" }]", "reference = 'fd4' }] # here", "no step runs the student"),
        ("student = \"fd4 {file}\" }]", "student = 'fd4', given = 'fd4' }] # here", "exactly one"),
        ("\"c\"\nsource = '''echo a'''\nstdout = 'a'", "'c' # here\nsource = ''", "grader bless"),
        (
            "\"c\"\nsource = '''echo a'''\nstdout = 'a'",
            "'c' # here\nsource = ''\nexit = 1",
            "no work",
        ),
        ("\"c\"\nsource = '''echo a'''", "'c' # here", "one input"),
        ("# more", "[[group]]\nname = 'e' # here\npoints = 1\nfile = 'f'\nsteps = []", "no case"),
    ] {
        let desk = Desk::with_suite(&valid);
        let suite = "course/assignments/t.toml";
        let text = desk.edit(suite, old, new).read(suite);
        let line = 1 + text.lines().position(|line| line.contains("# here")).unwrap();
        let run = desk.grader(&["run", desk.program(OBEY)]);
        run.assert_stopped(2, cause);
        run.assert_stopped(2, &format!("t.toml:{line}:"));
    }
}

#[test]
fn a_later_format_is_not_blamed_for_its_keys() {
    let desk = Desk::with_suite("novelty = true");
    desk.edit("course/assignments/t.toml", "format = 1", "format = 2");
    desk.grader(&["verify"]).assert_stopped(2, "this grader reads format 1");
}

#[test]
fn a_suite_reads_the_same_from_a_windows_editor() {
    let desk = Desk::with_suite(&format!(
        "{GROUP}{}",
        case("é", "\necho ñ\necho b", "stdout = '''\nñ\nb\n'''")
    ));
    let text = desk.read("course/assignments/t.toml").replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{text}");
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for form in [marked.into_bytes(), utf16, text.chars().map(|c| c as u8).collect()] {
        desk.write("course/assignments/t.toml", form);
        let report = desk.grade(&[desk.program(OBEY)]);
        assert_eq!((report.score(), report.cases()[0]["name"].as_str()), (2.0, Some("é")));
    }
}

#[test]
fn the_course_is_found_above_and_a_starter_is_not_one() {
    let desk = Desk::with_suite(&format!("{GROUP}{}", case("c", "echo a", "stdout = 'a'")));
    desk.shell("mv course ours").copy("starter", "ours/starter");
    let program = desk.program(OBEY).replace("bin/", "../../bin/");
    let mut command = desk.command(&["run", &program]);
    let run =
        crate::support::Run::from(command.current_dir(desk.path("ours/starter")).output().unwrap());
    assert!(run.success().ends_with("Score: 2/2\n"));
    desk.grader(&["verify", "--course", "ours/starter"]).assert_stopped(2, "students' copy");
}

/// The first TOML block of one of the kit's pages.
pub fn example_in(page: &str) -> String {
    let text = fs::read_to_string(kit().join(page)).unwrap();
    text.split_once("```toml\n").unwrap().1.split_once("```").unwrap().0.to_owned()
}

#[test]
fn the_format_pages_example_is_valid_and_right() {
    let desk = Desk::new();
    desk.write("course/assignments/t.toml", example_in("docs/suite-format.md"));
    assert_eq!(desk.grader(&["bless"]).success(), "assignments/t.toml: 0 changed\n");
}
