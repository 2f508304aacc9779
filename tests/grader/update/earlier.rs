//! Workspaces from the starters that kept no record. These tests need the repository's history.

use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{thread, time};

use super::killed::{assert_nothing_lost, stop_after};
use super::*;
use crate::home::cargo;
use crate::support::{Run, kit};

const OWN_CASE: &str = r#"
[[case]]
group = "machine"
name = "my own"
source = "SB1"
stdout = "A=0 B=0 C=0 | SB1\nA=0 B=1 C=0 | end\n0\n"
"#;

/// The starter of `commit` as `-a nand` made it, with a student's work in it, and today's in `new/`.
fn desk_from(commit: &str) -> Desk {
    let desk = Desk::new();
    desk.shell(&format!(
        r#"git -C '{}' archive {commit}:starter > old.tar; mkdir work; cd work; tar xf ../old.tar
           for c in expr fd4 lambda peal pfx; do
             rm -rf $c kit/run-$c; sed -i "/members/s/\"$c\",\? \?//; /^$c = /d" Cargo.toml
           done
           find assignments -type f ! -name 'nand.*' -delete
           sed -i '/^| `.*README/{{/nand/!d}}; s/_your names_/Ada/' README.md
           printf '\n// My note.\n' >> source/src/diagnostic.rs
           sed -i '/^\[dependencies\]/a anyhow.workspace = true' nand/Cargo.toml"#,
        kit().display()
    ));
    for file in ["compile.rs", "machine.rs"] {
        desk.copy(&format!("reference/nand/src/{file}"), &format!("work/nand/src/{file}"));
    }
    desk.write("work/assignments/nand.toml", desk.read("work/assignments/nand.toml") + OWN_CASE);
    if let Some(mut original) = tree(&desk, "work").get(PACKED).and_then(|it| Starter::unpack(it)) {
        original.assignments.retain(|assignment| assignment.name == "nand");
        original.files.retain(|path, _| desk.path("work").join(path).exists());
        desk.write(format!("work/{PACKED}"), original.pack().unwrap());
    }
    static TODAYS: OnceLock<Files> = OnceLock::new();
    let todays = TODAYS.get_or_init(|| {
        desk.grader(&["starter", "new", "-a", "nand", "-a", "pfx"]).success();
        tree(&desk, "new")
    });
    write_all(&desk.path("new"), todays).unwrap();
    desk
}

/// Today's starter, with what [`desk_from`] added.
fn expected(desk: &Desk) -> Files {
    desk.shell(
        r"cp -r new expected; cp work/nand/src/compile.rs work/nand/src/machine.rs expected/nand/src
          cd expected; sed -i 's/_your names_/Ada/' README.md
          printf '\n// My note.\n' >> source/src/diagnostic.rs
          sed -i '/^\[dependencies\]/a anyhow.workspace = true' nand/Cargo.toml",
    );
    desk.write("expected/assignments/nand.toml", desk.read("new/assignments/nand.toml") + OWN_CASE);
    without_top_manifests(contents(desk, "expected"))
}

/// Those keep what only the old starter had.
fn without_top_manifests(mut files: Files) -> Files {
    files.retain(|path, _| !path.starts_with("Cargo.") && !path.starts_with("target/"));
    files
}

#[test]
fn the_released_starter_is_updated_even_if_that_is_stopped() {
    let desk = desk_from("8daa6ff");
    let (before, expected) = (tree(&desk, "work"), expected(&desk));
    let lists = desk.read("new/kit/earlier-1.txt") + &desk.read("new/kit/earlier-2.txt");
    assert!(lists.contains("pfx/README.md") && !lists.contains("fd4/") && !lists.contains("bvm"));
    let steps = Update::prepare(&desk.path("new"), &desk.path("work"), false).unwrap().steps.len();
    assert!(stop_after(&desk, steps - 60));
    let told = update(&desk, "new");
    assert!(
        told.contains("merged") && !told.contains("conflict") && !told.contains("warning"),
        "{told}"
    );
    assert_same(&without_top_manifests(contents(&desk, "work")), &expected);
    assert_nothing_lost(&desk, &before);
    let [own, new] = ["work/Cargo.toml", "new/Cargo.toml"].map(|path| desk.read(path));
    assert!(new.lines().all(|line| own.lines().any(|other| other == line)), "{own}");
}

#[test]
fn a_starter_with_only_its_code_on_record_is_updated() {
    let desk = desk_from("981a6a3");
    let expected = expected(&desk);
    let told = update(&desk, "new");
    assert!(told.contains("merged") && !told.contains("conflict"), "{told}");
    assert_same(&without_top_manifests(contents(&desk, "work")), &expected);
}

#[test]
fn the_released_kit_is_not_replaced_by_one_that_cannot_test_its_assignments() {
    let desk = crate::released::desk_with("starter");
    pfx().write(desk.shell("mv starter work"), "new");
    let before = contents(&desk, "work");
    assert_says(&update(&desk, "new"), &["error: ", "ask the staff for a starter with `bvm` too"]);
    assert_same(&contents(&desk, "work"), &before);
}

#[test]
#[ignore = "builds a starter's kit"]
fn a_student_runs_the_command_kills_it_and_goes_on_working() {
    let desk = desk_from("8daa6ff");
    let (before, expected) = (tree(&desk, "work"), expected(&desk));
    let command = |argument| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["update-work", argument]).current_dir(desk.path("new"));
        Run::from(cargo.env_remove("CARGO_TARGET_DIR").output().unwrap())
    };
    command("../nowhere").assert_stopped(2, "cannot find ../nowhere");
    for milliseconds in (0..).step_by(3) {
        let mut update = Command::new(desk.path("new/target/debug/update-work"));
        update.arg(desk.path("work")).env_remove("CARGO_MANIFEST_DIR").stdout(Stdio::null());
        let mut update = update.spawn().unwrap();
        thread::sleep(time::Duration::from_millis(milliseconds));
        update.kill().unwrap();
        let has_ended = update.wait().unwrap().code().is_some();
        assert_nothing_lost(&desk, &before);
        if has_ended {
            break;
        }
    }
    assert_eq!(command("../work").success(), "Your workspace is up to date.\n");
    assert_same(&without_top_manifests(contents(&desk, "work")), &expected);

    let own = OWN_CASE.replace("my own", "apart");
    desk.write("work/my-cases/nand.toml", own.replace("B=1", "B=0"))
        .write("work/my-cases/nnd.toml", "");
    let tested = cargo(&desk, &["test", "nand::"]);
    assert_says(
        &tested.stdout,
        &["nand::my-machine::apart", "; 1 failed", "my-cases/nnd.toml did not run"],
    );
    assert!(!tested.stderr.contains("diffy") && !tested.stderr.contains("warning"), "{tested:?}");
    desk.write("work/my-cases/nand.toml", own.replace("machine", "mashine"));
    cargo(&desk, &["test", "nand::"]).assert_stopped(2, "my-cases/nand.toml:3:9");
    let packed = cargo(&desk, &["pack", "-a", "nand", "Ada"]).success();
    assert!(!packed.contains("warning"), "{packed}");
    desk.shell("! tar tf work/Ada.tar.gz | grep before-update");
}
