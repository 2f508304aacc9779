//! Starters in which some assignments are solved.

use crate::home::cargo;
use crate::support::Desk;

/// The course `shout`, with a second assignment `murmur` in the same file of the same crate.
fn desk_with_two() -> Desk {
    let desk = Desk::with_shout_and_kit();
    let (suite, main) = ("course/assignments/shout.toml", "course/reference/shout/src/main.rs");
    desk.write("course/assignments/murmur.toml", desk.read(suite).replace("words", "murmur"));
    let hidden = "[[case]]\ngroup = 'shout'\nname = 'long'\nhidden = true\nstdout = 'x'\n\
                  source = 'a sentence that no student may ever see'\n";
    desk.write(suite, desk.read(suite).replace("words", "shout") + hidden);
    let murmur = "pub fn murmur(text: &str) -> String {\n    // task: murmur\n    \
                  format!(\"({})\", text.to_lowercase())\n    // end task\n}\n";
    desk.write(main, desk.read(main) + murmur);
    desk
}

#[test]
fn only_the_tasks_of_a_solved_assignment_are_handed_out() {
    let desk = desk_with_two();
    desk.grader(&["starter", "one", "-a", "murmur", "--solved", "shout"]).success();
    let main = desk.read("one/shout/src/main.rs");
    assert!(main.contains("{\n    format!(\"¡{}!\", text.to_uppercase())\n}"), "{main}");
    assert!(main.contains("todo!(\"murmur\")") && !main.contains("to_lowercase"), "{main}");
    assert_eq!(desk.read("one/kit/solved.txt"), "shout\n");
    assert!(!desk.read("one/assignments/shout.toml").contains("sentence"));
    let packed = std::fs::read(desk.path("one/kit/original.bin")).unwrap();
    let packed = submission::starter::Starter::unpack(&packed).unwrap();
    assert_eq!(packed.assignment("shout").unwrap().task_files, ["shout/src/main.rs"]);
    assert_eq!(packed.files["shout/src/main.rs"], main.as_bytes());

    desk.grader(&["starter", "both", "--solved", "shout", "--solved", "murmur"]).success();
    assert_eq!(desk.read("both/kit/solved.txt"), "murmur\nshout\n");
    assert!(!desk.read("both/shout/src/main.rs").contains("todo!"));
    desk.grader(&["starter", "none"]).success();
    assert!(!desk.path("none/kit/solved.txt").exists());
}

#[test]
fn a_solution_that_would_give_away_an_open_one_is_refused() {
    let (desk, main) = (desk_with_two(), "course/reference/shout/src/main.rs");
    let refuse = |name, cause| {
        desk.grader(&["starter", "out", "--solved", name]).assert_stopped(2, cause);
        assert!(!desk.path("out").exists());
    };
    refuse("scream", "there is no assignment `scream`");
    let copy = "// task: shout\n    let _ = format!(\"({})\", text.to_lowercase());";
    desk.edit(main, "// task: shout", copy);
    refuse("shout", "shout/src/main.rs holds a solution");
    assert!(desk.grader(&["verify", "-a", "shout"]).stdout.contains("with --solved shout, "));
    desk.edit(main, "// task: shout", "// task: helper");
    refuse("shout", "is for murmur too, which is still open");
}

#[test]
#[ignore = "builds the real course"]
fn each_solved_assignment_builds_cleanly_and_leaves_its_neighbour_at_zero() {
    let desk = Desk::new();
    // Practice takes most of the time of a starter, and is the same in all.
    desk.grader(&["course", "course"]).success();
    desk.shell("rm -r course/assignments/practice");
    let halves = [&["bvm", "secd", "expr"][..], &["cek", "infer", "nand", "pfx", "peal"]];
    for (at, solved) in halves.into_iter().enumerate() {
        let (out, options) = (format!("out{at}"), solved.iter().flat_map(|it| ["--solved", it]));
        desk.grader(&["starter", &out].into_iter().chain(options).collect::<Vec<_>>()).success();
        assert!(!desk.path(&out).join("fd4/src/fast").exists());
        for graded in desk.grade(&[&out]).0["assignments"].as_array().unwrap() {
            let name = graded["name"].as_str().unwrap();
            assert_eq!(graded["score"], if solved.contains(&name) { 100 } else { 0 }, "{name}");
        }
        desk.shell(&format!("mkdir -p work; cp -r {out}/. work"));
        let check = cargo(&desk, &["check", "--locked"]);
        assert!(check.code == Some(0) && !check.stderr.contains("warning"), "{check:?}");
    }
    // The released machine runs a student's compiler at home.
    desk.copy("reference/expr/src", "work/expr/src");
    for filter in ["pfx::", "expr::compile-closures"] {
        assert!(cargo(&desk, &["test", filter]).success().contains(" 0 failed; 0 ignored"));
    }
}
