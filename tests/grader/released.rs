//! What was made with a released version keeps working. These tests need the repository's history.

use crate::support::{Desk, kit};

const RELEASED: &str = "8daa6ff";

/// A desk with these parts of the released commit.
pub fn desk_with(parts: &str) -> Desk {
    let desk = Desk::new();
    desk.shell(&format!(
        "git -C '{}' archive {RELEASED} {parts} > old.tar; tar xf old.tar",
        kit().display()
    ));
    desk
}

#[test]
#[ignore = "builds the real course"]
fn the_released_reference_keeps_full_marks() {
    let desk = desk_with("reference");
    let report = desk.shell("tar czf A.tar.gz reference").grade(&["A.tar.gz"]);
    assert_eq!((report.score(), report.warnings().as_str()), (800.0, "[]"));
}

#[test]
#[ignore = "builds the real course"]
fn work_from_the_released_starter_keeps_full_marks() {
    let desk = desk_with("reference starter");
    desk.shell(
        "for f in $(cd reference; grep -rl '// task:' */src); do cp reference/$f starter/$f; done
         echo '// A note in a given grammar.' >> starter/nand/src/grammar.lalrpop
         sed -i '/^\\[dependencies\\]/a similar.workspace = true' starter/nand/Cargo.toml
         echo 'pub use similar::TextDiff;' >> starter/nand/src/lib.rs
         cd starter; cargo new -q --lib --vcs none text; echo 'pub use text::add;' >> pfx/src/lib.rs
         sed -i '/^\\[dependencies\\]/a text.path = \"../text\"' pfx/Cargo.toml",
    );
    let report = desk.grade(&["starter"]);
    assert_eq!((report.score(), report.warnings().as_str()), (800.0, "[]"));
}

/// After the shell command `harm`, the released reference keeps full marks for `graded`, with this `warning`.
#[track_caller]
fn assert_stands_in(graded: &str, harm: &str, warning: &str) {
    let desk = desk_with("reference");
    let report = desk.shell(&format!("cd reference; {harm}")).grade(&["reference", "-a", graded]);
    assert_eq!(report.score(), 100.0, "{graded}, {harm}: {}", report.build_error());
    assert!(report.warnings().contains(warning), "{graded}, {harm}: {}", report.warnings());
}

#[test]
#[ignore = "builds the real course"]
fn todays_files_can_stand_in_among_released_ones() {
    for (graded, broken) in [
        ("infer", "lambda/src/secd/rules.rs"),
        ("secd", "lambda/src/infer/w.rs"),
        ("infer", "lambda/src/secd/cli.rs"),
        ("secd", "lambda/src/infer/cli.rs"),
        ("bvm", "fd4/src/reduction/mod.rs"),
        ("cek", "fd4/src/machine/mod.rs"),
        ("bvm", "fd4/src/reduction/ck.rs"),
        ("expr", "pfx/src/machine/rules.rs"),
    ] {
        let harm = format!("echo 'not Rust' >> {broken}");
        assert_stands_in(graded, &harm, "the starter's version of");
    }
}

/// Today's `notation.rs` calls the function by its given name, and today's `fd4` needs today's `source`.
#[test]
#[ignore = "builds the real course"]
fn released_given_code_is_replaced_together_with_its_libraries() {
    let harm = "cd fd4/src; sed -i 's/pub fn untyped/pub fn bare/' pretty.rs
                echo 'not Rust' >> reduction/notation.rs";
    assert_stands_in("bvm", harm, "source/src/lib.rs");
}

/// Today's `pfx` calls a function that this `source` lacks.
#[test]
#[ignore = "builds the real course"]
fn a_crate_that_stands_in_brings_todays_libraries() {
    for harm in ["rm -r pfx", "echo 'not Rust' >> pfx/src/cli.rs"] {
        let harm = format!("sed -i s/load_code/load_all/ source/src/*.rs; {harm}");
        assert_stands_in("expr", &harm, "version of source/src/");
    }
}

#[test]
#[ignore = "builds a starter's kit"]
fn a_course_that_the_released_grader_wrote_still_makes_a_starter() {
    let parts = "assignments mistakes reference Cargo.toml Cargo.lock grader/engine grader/student grader/starter-files";
    let desk = desk_with(parts);
    desk.grader(&["--course=.", "starter", "work", "-a", "nand"]).success();
    desk.shell("cp -r reference/nand/src work/nand");
    assert!(crate::home::cargo(&desk, &["test", "--locked"]).success().contains(". 22 passed"));
}
