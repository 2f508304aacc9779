//! The staff tools follow an edit to `reference/`.

use crate::adoption::{blocks, type_in};
use crate::support::{Desk, Run};

const TOOL: &str = "course/reference/pfx/src/main.rs";

/// The course `shout`, whose case ends with the staff's `pfx`. That is edited past recognition: it
/// puts a file's text in brackets.
fn desk_with_brackets() -> Desk {
    let desk = Desk::with_shout();
    let manifest = "[package]\nname = 'pfx'\nversion = '0.1.0'\nedition = '2024'\n";
    let main = "fn main() {
        let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
        println!(\"[{}]\", text.trim());\n}\n";
    desk.write("course/reference/pfx/Cargo.toml", manifest).write(TOOL, main);
    let steps = "\"shout {file}\", prints = 'out' }, { reference = 'pfx out' }";
    desk.edit("course/assignments/shout.toml", "\"shout {file}\" }", steps);
    desk.edit("course/assignments/shout.toml", "¡HOLA!", "[¡HOLA!]").write("text", "x");
    desk
}

#[test]
fn every_command_uses_the_edited_tool_and_none_an_earlier_one() {
    let desk = desk_with_brackets();
    desk.shell("mkdir class; tar czf class/ada.tar.gz work");
    let batch = || {
        desk.grader(&["batch", "class", "--out", "out"]).success();
        let stored = desk.read("out/results/ada/shout.json");
        serde_json::from_str::<serde_json::Value>(&stored).unwrap()["report"]["score"].clone()
    };
    assert_eq!(desk.grader(&["tool", "pfx", "text"]).success(), "[x]\n");
    assert_eq!((desk.grade(&["work"]).score(), batch()), (100.0, 100.into()));

    // A tool that is kept takes no toolchain.
    let without_cargo = desk.command(&["tool", "pfx", "text"]).env("PATH", "").output().unwrap();
    assert_eq!(Run::from(without_cargo).success(), "[x]\n");

    desk.edit(TOOL, "[{}]", "<{}>");
    assert_eq!((desk.grade(&["work"]).score(), batch()), (0.0, 0.into()));

    desk.edit(TOOL, "text.trim()", "text.trimmed()");
    let calls = ["run work", "tool pfx text", "verify", "bless", "bundle gradescope"];
    for call in calls.into_iter().chain(["batch class --out out"]) {
        let run = desk.grader(&call.split(' ').collect::<Vec<_>>());
        run.assert_stopped(2, "pfx does not build from reference/");
        run.assert_stopped(2, "pfx/src/main.rs:3");
    }
}

#[test]
fn an_unedited_course_builds_nothing_whatever_its_handouts_and_line_ends() {
    let desk = Desk::new();
    desk.grader(&["course", "course"]).success();
    desk.shell("sed -i 's/$/\\r/' course/reference/pfx/src/*.rs; echo More. >> course/reference/pfx/README.md");
    desk.write("p.pfx", "0 push 2 push 3 mul");
    for (call, said) in
        [("tool pfx p.pfx", "6\n"), ("bless -a pfx --case lexer-errors", " 0 changed")]
    {
        let mut command = desk.command(&call.split(' ').collect::<Vec<_>>());
        assert!(Run::from(command.env("PATH", "").output().unwrap()).success().contains(said));
    }
}

#[test]
#[ignore = "builds the real course"]
fn the_guide_to_one_more_instruction_works_as_written() {
    let (desk, page) = (Desk::new(), "docs/own-course.md");
    type_in(&desk, "grader course ours");
    let edit = |file: &str, old: &str, new: &str| {
        desk.edit(&format!("ours/reference/{file}"), old, &format!("{new}{old}"));
    };
    let syntax = "ours/reference/pfx/src/syntax.rs";
    desk.write(syntax, desk.read(syntax).replace("; 14]", "; 15]"));
    desk.edit(syntax, "Switch,", "Switch, Copy,").edit(syntax, "Switch]", "Switch, Copy]");
    desk.edit(syntax, "\"switch\",", "\"switch\", \"copy\",");
    edit("pfx/src/machine/mod.rs", "Op::Pop =>", "Op::Copy => self.copy(),\n");
    edit("expr/src/compile/emitter.rs", "Op::Sel =>", "Op::Copy => return self.height += 1,\n");
    edit("pfx/src/machine/rules.rs", "    /// `pop` removes", &blocks(page, "rust")[0]);
    let suite = "ours/assignments/pfx.toml";
    desk.write(suite, desk.read(suite) + &blocks(page, "toml")[1]);
    type_in(&desk, &format!("cd ours\n{}", blocks(page, "sh")[3]));
    assert!(desk.read(suite).ends_with("copy mul\"\nstdout = \"9\\n\"\n"));

    // The machine that lacks the instruction fails just the case that has it.
    desk.copy("reference/pfx", "work/pfx");
    let report = desk.grade(&["--course=ours", "work", "--case", "machine-basics"]);
    let failed = report.cases().iter().filter(|case| case["verdict"] != "passed");
    assert_eq!(
        failed.map(|case| &case["name"]).collect::<Vec<_>>(),
        ["copy repeats the top value"]
    );
}

#[test]
#[ignore = "builds the real course"]
fn the_checker_of_costs_follows_an_edit_to_the_machine() {
    let desk = Desk::new();
    desk.grader(&["course", "course"]).success();
    desk.write("p.fd4", "let x = print \"\" (7 - 2)");
    desk.grader(&["tool", "fd4", "--bytecompile", "p.fd4"]).success();
    desk.edit("course/reference/fd4/src/machine/rules.rs", "saturating_sub(n)", "wrapping_mul(n)");
    assert_eq!(desk.grader(&["tool", "bvm-cost", "p.byte"]).success(), "14\n");
}
