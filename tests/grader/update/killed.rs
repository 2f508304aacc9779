//! An update that is stopped after each of its steps, and run again.

use update_work::Step;

use super::*;

/// A workspace for which the starter in `new/` adds, replaces, merges, clashes, removes and solves.
fn busy_desk() -> Desk {
    let desk = Handout::of(&["pfx", "cek"], &[]).with("fd4/src/old/gone.rs", "// Gone.\n").begin();
    desk.edit("work/pfx/src/rules.rs", "todo!", "attempt").write("work/pfx/src/own.rs", "// Mine.");
    desk.edit("work/fd4/src/cek.rs", "todo!", "mine").edit("work/fd4/src/lib.rs", "= 1", "= 7");
    desk.write("work/assignments/cek.toml", desk.read("work/assignments/cek.toml") + &case("mine"));
    Handout::of(&["pfx", "cek", "bvm"], &["pfx"])
        .edit("fd4/src/cek.rs", "/// Pops.\n", "/// Pops.\n/// Twice.\n")
        .edit("fd4/src/lib.rs", "= 1", "= 2")
        .edit("assignments/cek.toml", "\"one\"\n", &format!("\"uno\"\n{}", case("second")))
        .with("kit/engine/src/lib.rs", "// The new kit.\n")
        .write(&desk, "new");
    desk
}

/// Takes `count` steps, and the half of the next that can be seen. Tells whether any was left.
pub fn stop_after(desk: &Desk, count: usize) -> bool {
    let update = Update::prepare(&desk.path("new"), &desk.path("work"), false).unwrap();
    update.steps.iter().take(count).for_each(|step| step.take().unwrap());
    if let Some(Step::Write(path, content)) = update.steps.get(count) {
        Step::Write(path.clone(), content[..content.len() / 2].to_vec()).take().unwrap();
    }
    count < update.steps.len()
}

#[track_caller]
pub fn assert_nothing_lost(desk: &Desk, before: &Files) {
    let now = tree(desk, "work");
    for (path, content) in before.iter().filter(|(path, _)| *path != "kit/handed-out.bin") {
        let is_copy = |(other, it): (&String, _)| other.ends_with(path) && it == content;
        assert!(now.iter().any(is_copy), "{path} is lost");
    }
}

#[test]
fn wherever_it_is_stopped_a_second_run_gives_the_same_workspace() {
    let whole = busy_desk();
    let before = tree(&whole, "work");
    assert_says(&update(&whole, "new"), &["2 merged, 2 removed", "conflict", "my-attempts/pfx/"]);
    for count in 0.. {
        let desk = busy_desk();
        if !stop_after(&desk, count) {
            return assert!(count > 30);
        }
        assert_nothing_lost(&desk, &before);
        // The run that mends it is stopped too.
        stop_after(&desk, count % 7);
        assert_says(&update(&desk, "new"), &["conflict: fd4/src/lib.rs"]);
        assert_same(&contents(&desk, "work"), &contents(&whole, "work"));
        assert_eq!(
            tree(&desk, "work")["kit/handed-out.bin"],
            tree(&whole, "work")["kit/handed-out.bin"]
        );
        assert_nothing_lost(&desk, &before);
        assert!(!desk.path("work/before-update/unfinished").exists());
    }
}

#[test]
fn work_between_the_two_runs_is_kept() {
    let expected = RULES
        .replace("todo!(\"add\")", "mine(\"later\")")
        .replace("Pops.\n", "Pops.\n/// Twice.\n");
    for count in 0.. {
        let desk = busy_desk();
        if !stop_after(&desk, count) {
            return;
        }
        desk.edit("work/fd4/src/cek.rs", "\"add\"", "\"later\"");
        update(&desk, "new");
        assert_eq!(desk.read("work/fd4/src/cek.rs"), expected, "after {count} steps");
    }
}
