//! A lecturer's first half hour: the manual's commands, and a course of their own.

use std::fs;

use crate::support::{Desk, Run, kit};

/// The blocks in `language` of a page.
pub fn blocks(page: &str, language: &str) -> Vec<String> {
    let text = fs::read_to_string(kit().join(page)).unwrap();
    text.split(&format!("```{language}\n"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap().to_owned())
        .collect()
}

/// Runs a script in which `grader` is a command.
pub fn type_in(desk: &Desk, script: &str) {
    let (grader, cache) = (env!("CARGO_BIN_EXE_grader"), env!("CARGO_TARGET_TMPDIR"));
    desk.shell(&format!(
        "grader() {{ GRADER_CACHE_DIR='{cache}/cache' '{grader}' \"$@\"; }}\n{script}"
    ));
}

#[test]
#[ignore = "builds the real course with a ninth crate"]
fn the_guide_to_a_course_of_ones_own_works_as_written() {
    let (desk, page) = (Desk::new(), "docs/own-course.md");
    let [write, some, _, _, reference, ninth] = &blocks(page, "sh")[..] else {
        panic!("the page has changed")
    };
    type_in(&desk, &format!("{write}{some}"));
    desk.write("ours/assignments/reverse.toml", &blocks(page, "toml")[2]);
    desk.write("ours/assignments/reverse/reference.sh", reference)
        .write("ours/assignments/reverse/README.md", "Do it.");
    type_in(&desk, &format!("cd ours\n{ninth}"));
    assert!(desk.read("ours/assignments/reverse.toml").contains("stdout = \"two\\none\\n\""));
    assert!(
        desk.read("ninth/README.md")
            .contains("| `reverse` | Lines in reverse | [`reverse/README.md`]")
    );
    desk.shell("! grep -r 'tac \\|reference.sh' ninth/assignments ninth/reverse; cd ninth; cargo tree --locked >/dev/null");

    let solution = "let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
                    text.lines().rev().for_each(|line| println!(\"{line}\"))";
    assert_eq!(desk.grade(&["--course=ours", "ninth"]).verdicts(), ["not_written"]);
    desk.edit("ninth/reverse/src/main.rs", "todo!(\"reverse\")", solution);
    assert_eq!(desk.grade(&["--course=ours", "ninth"]).score(), 100.0);
}

#[test]
fn a_suites_own_checker_runs_for_the_staff_and_is_out_of_a_students_reach() {
    let steps = "[{ student = 'fd4 {file}', prints = 'answer' }, { reference = 'judge answer' }]";
    let desk = Desk::with_suite(&format!(
        "tools.judge = 'judge/run'\n[[group]]\nname = 'g'\npoints = 1\nfile = 'f'\nsteps = {steps}\n\
         [[case]]\ngroup = 'g'\nname = 'c'\nsource = ''\nstdout = 'right'"
    ));
    desk.grader(&["verify"]).assert_stopped(2, "no such file");
    desk.write("course/assignments/judge/run", "#!/bin/sh\ncmp -s $1 ${0%/*}/key && echo right");
    desk.write("course/assignments/judge/key", "42\n");
    assert_eq!(desk.grade(&[desk.program("echo 42")]).score(), 1.0);
    assert_eq!(desk.grade(&[desk.program("cat ../.tmp*/key")]).score(), 0.0);
    assert_eq!(desk.grade(&[desk.program("cat ../.tmp*/key"), "--no-sandbox"]).score(), 1.0);
}

#[test]
fn a_starter_has_only_what_its_assignments_need() {
    let desk = Desk::new();
    desk.grader(&["starter", "out", "-a", "expr", "-a", "bvm"]).success();
    let present =
        ["expr", "pfx", "source", "fd4", "nand", "peal", "assignments/cek.toml", "fd4/src/fast"];
    let present = present.map(|path| desk.path("out").join(path).exists());
    assert_eq!(present, [true, true, true, true, false, false, false, false]);
    assert!(
        desk.read("out/README.md").contains("| `bvm` |")
            && !desk.read("out/README.md").contains("| `pfx` |")
    );
    desk.shell("cd out; cargo tree --locked >/dev/null");
}

#[test]
fn the_written_course_is_the_built_in_one_and_overwrites_nothing() {
    let desk = Desk::new();
    desk.grader(&["course", "ours"]).success();
    desk.grader(&["course", "ours"]).assert_stopped(2, "in use");
    desk.grader(&["--course=ours", "starter", "out"]).success();
    desk.shell(&format!("diff -r -x target out '{}'", kit().join("starter").display()));
    desk.shell("cd ours; cargo metadata --offline --no-deps --format-version 1 >/dev/null");
}

#[test]
fn the_shells_and_man_get_their_pages() {
    let desk = Desk::new();
    desk.write("grader.bash", desk.grader(&["completions", "bash"]).success());
    let complete = "source grader.bash; COMP_WORDS=(grader batch --late); COMP_CWORD=2; _grader grader --late batch";
    desk.shell(&format!("test \"$(bash -c '{complete}; echo $COMPREPLY')\" = --late-penalty"));
    assert!(desk.grader(&["man"]).success().contains(".TH grader 1"));
    desk.grader(&["man", "pages"]).success();
    assert!(desk.read("pages/grader-batch.1").contains("gradebook"));
}

#[test]
fn a_missing_linker_is_named_with_its_fix() {
    let desk = Desk::with_shout();
    desk.shell("mkdir bin; ln -s \"$(rustc --print sysroot)/bin/rustc\" bin");
    let run = desk.command(&["run", "work"]).env("PATH", desk.path("bin")).output().unwrap();
    Run::from(run).assert_stopped(3, "install gcc");
}

/// Each call of `grader` in the manual or in the help is one that the command line accepts. A course
/// that is absent stops it just after that, before it does any work.
#[test]
fn every_call_that_the_manual_shows_is_valid() {
    let desk = Desk::new();
    desk.write("their/fd4", "").write("their-fd4", "").shell("chmod +x their/fd4 their-fd4");
    let docs = fs::read_dir(kit().join("docs"))
        .unwrap()
        .flatten()
        .map(|file| format!("docs/{}", file.file_name().display()));
    let mut texts: Vec<String> = docs
        .chain(["README.md".into()])
        .filter(|p| p.ends_with(".md"))
        .flat_map(|page| blocks(&page, "sh"))
        .collect();
    for command in
        ["run", "batch", "starter", "verify", "bless", "audit", "bundle", "totals", "rules"]
    {
        texts.push(
            desk.grader(&[command, "--help"])
                .success()
                .split_once("\nExample")
                .unwrap()
                .1
                .to_owned(),
        );
    }
    let text = texts.concat().replace("\\\n", " ");
    let calls =
        text.lines().filter_map(|line| line.trim().strip_prefix("grader ")?.split(" > ").next());
    let mut count = 0;
    for words in calls.map(|call| shell_words::split(call).unwrap()) {
        let mut words: Vec<&str> = words.iter().map(String::as_str).collect();
        if ["course", "completions", "man"].contains(&words[0]) {
            desk.grader(&words).success();
            continue;
        } else if words[0] == "totals" {
            desk.grader(&words).assert_stopped(2, "has no grades");
            continue;
        } else if words[0] == "tool" {
            // What follows the tool's name is the tool's.
            words.insert(0, "--course=absent");
            Desk::new().grader(&words).assert_stopped(2, "absent is not a course");
            continue;
        } else if !words.contains(&"--course") {
            words.push("--course=absent");
        } else {
            words.iter_mut().filter(|word| **word == "ours").for_each(|word| *word = "absent");
        }
        desk.grader(&words).assert_stopped(2, "absent is not a course");
        count += 1;
    }
    assert!(count > 20, "{count}");
}
