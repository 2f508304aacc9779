//! Workspaces as students shape them: crates of their own, dependencies, and backups.

use crate::support::{Desk, Report};

const MAIN: &str = "work/shout/src/main.rs";
const MANIFEST: &str = "work/shout/Cargo.toml";

/// The solution to `shout` in a workspace of its own.
fn workspace() -> Desk {
    let desk = Desk::with_shout();
    desk.write("work/Cargo.toml", desk.read("course/Cargo.toml").replace("reference/*", "shout"));
    desk
}

/// Writes a library `name` in `folder` that has `code`, and further lines in its manifest.
fn library(desk: &Desk, folder: &str, name: &str, more: &str, code: &str) {
    let manifest = format!("[package]\nname = '{name}'\nedition.workspace = true\n{more}");
    desk.write(format!("work/{folder}/Cargo.toml"), manifest)
        .write(format!("work/{folder}/src/lib.rs"), code);
}

fn depend(desk: &Desk, entry: &str) {
    desk.write(MANIFEST, format!("{}{entry}\n", desk.read(MANIFEST)));
}

#[track_caller]
fn assert_clean(report: &Report) {
    assert_eq!((report.score(), report.warnings().as_str()), (100.0, "[]"), "{report:?}");
}

#[test]
fn the_checks_of_a_debug_build_are_on() {
    for (code, verdict) in [
        ("let mut on = false; debug_assert!({ on = true; on }); assert!(on);", "passed"),
        ("debug_assert!(text.is_empty());", "crashed"),
        ("let _ = text.len() - 99;", "crashed"),
    ] {
        let desk = workspace();
        desk.edit(MAIN, "// task: shout", code);
        let off = "[profile.dev]\ndebug-assertions = false\noverflow-checks = false\n";
        desk.write("work/Cargo.toml", desk.read("work/Cargo.toml") + off);
        assert_eq!(desk.grade(&["work"]).verdicts(), [verdict], "{code}");
    }
}

#[test]
fn a_crate_of_the_students_own_is_built_wherever_it_lies() {
    for (folder, entry, listed) in [
        ("util", "util.path = '../util'", ""),
        ("Util", "util.path = '..\\util'", ""),
        ("shout/util", "util = { path = 'util', version = '0' }", ""),
        ("libs/my util", "util.workspace = true", "util.path = 'libs/my util'"),
        ("kit/util", "util.path = '../kit/util'", ""),
        ("helpers", "[target.'cfg(unix)'.dependencies]\nutil.path = '../helpers/'", ""),
    ] {
        let desk = workspace();
        let more = "[dependencies]\nshell-words.workspace = true\nmark = { workspace = true, features = ['loud'] }";
        library(&desk, folder, "util", more, "pub use {mark::MARK, shell_words::quote};");
        let code = "#[cfg(feature = \"loud\")] pub const MARK: char = '!';";
        library(&desk, "deep/mark", "mark", "[features]\nloud = []", code);
        let listed = format!("mark.path = 'deep/mark'\n{listed}\n");
        desk.write("work/Cargo.toml", desk.read("work/Cargo.toml") + &listed);
        depend(&desk, entry);
        desk.edit(MAIN, "!\", text.to_uppercase()", "{}\", text.to_uppercase(), util::MARK");
        assert_clean(&desk.grade(&["work"]));
    }
}

#[test]
fn an_error_in_an_own_crate_names_its_file_and_an_unused_one_costs_nothing() {
    let desk = workspace();
    library(&desk, "util", "util", "", "const N: u32 = \"one\";");
    assert_clean(&desk.grade(&["work"]));
    depend(&desk, "util.path = '../util'");
    assert!(desk.grade(&["work"]).build_error().contains("--> util/src/lib.rs:1:"));
}

#[test]
fn what_lies_outside_the_submission_is_named() {
    let desk = workspace();
    library(&desk, "../outside", "outside", "", "");
    depend(&desk, "outside.path = '../../outside'");
    let report = desk.grade(&["work"]);
    assert!(report.score() == 100.0 && report.warnings().contains("without outside"));

    desk.write("work/notes.txt", "!");
    desk.edit(MAIN, "// task: shout", "let _ = (include_str!(\"../../notes.txt\"), \"/tmp/log\");");
    let report = desk.grade(&["work"]);
    assert!(report.build_error().contains("only files inside a crate's folder"), "{report:?}");
    assert!(report.warnings().contains("shout/src/main.rs:10 names a file on your machine"));
}

#[test]
fn a_dependency_may_be_renamed_and_have_features_that_need_nothing_more() {
    let desk = workspace();
    desk.edit(MANIFEST, "shell-words.workspace = true", "");
    depend(&desk, "sh = { package = 'shell-words', version = '1', features = ['std'] }");
    desk.edit(MAIN, "shell_words::", "sh::");
    assert_clean(&desk.grade(&["work"]));

    desk.edit(MANIFEST, "'std'", "'of-a-later-version'");
    let report = desk.grade(&["work"]);
    assert!(report.score() == 100.0 && report.warnings().contains("the course's features of sh"));
}

#[test]
fn the_edition_is_that_of_the_students_workspace() {
    let desk = workspace();
    desk.edit("work/Cargo.toml", "2024", "2021").edit(
        MAIN,
        "// task: shout",
        "let gen = text; let text = gen;",
    );
    assert_clean(&desk.grade(&["work"]));
}

#[test]
fn a_backup_is_ignored_with_a_warning() {
    for (backup, folder) in [
        ("cp -r shout 'shout - Copy'", "shout - Copy/"),
        ("cp -r shout a-backup", "a-backup/"),
        ("mkdir -p old/shout; cp -r shout/src old/shout", "old/shout/"),
        ("mkdir -p old; cp -r shout Cargo.toml old", "old/shout/"),
        ("cp -r shout ../copy; mv ../copy shout/v1", "shout/v1/"),
        ("rm Cargo.toml; mkdir -p old/shout; cp -r shout/src old/shout", "old/shout/"),
    ] {
        let desk = workspace();
        desk.shell(&format!("cd work; {backup}"));
        desk.edit(&format!("work/{folder}src/main.rs"), "to_upper", "to_lower");
        let report = desk.grade(&["work"]);
        assert_eq!(report.score(), 100.0, "{backup}");
        assert!(report.warnings().contains(&format!("workspace's own ({folder})")), "{report:?}");
    }
}

#[test]
fn the_workspace_says_which_copy_is_meant_whatever_the_folders_are_called() {
    let desk = workspace();
    desk.shell("cd work; cp -r shout final").edit("work/Cargo.toml", "\"shout\"", "\"./final/\"");
    assert_eq!(desk.edit(MAIN, "to_upper", "to_lower").grade(&["work"]).score(), 100.0);
}

/// With a second assignment `echo`, in a crate of its own.
fn two_assignments() -> Desk {
    let desk = Desk::with_shout();
    desk.shell(
        "sed s/shout/echo/ course/assignments/shout.toml > course/assignments/echo.toml
         for top in course/reference work; do
           cp -r $top/shout $top/echo; sed -i s/shout/echo/ $top/echo/Cargo.toml
         done",
    );
    desk
}

#[test]
fn doubt_about_a_copy_refuses_only_its_own_assignment() {
    let desk = two_assignments();
    desk.shell("cd work; cp -r echo echo-final; echo >> echo/src/main.rs");
    assert_clean(&desk.grade(&["work", "-a", "shout"]));
    desk.grader(&["run", "work", "-a", "echo"]).assert_stopped(2, "in echo/ and echo-final/");
    let report = desk.grade(&["work"]);
    assert!(report.0["max_score"] == 100 && report.warnings().contains("echo was not graded"));
}

#[test]
fn work_is_graded_on_what_it_was_packed_for_unless_the_call_says_otherwise() {
    let desk = two_assignments();
    desk.write("work/earlier/handed-in.toml", "assignments = ['echo']");
    assert_eq!(desk.grade(&["work"]).score(), 200.0);
    desk.write("work/handed-in.toml", "assignments = ['shout']");
    assert_clean(&desk.grade(&["work"]));
    let other = desk.grade(&["work", "-a", "echo"]);
    assert!(other.score() == 100.0 && other.warnings().contains("handed in for shout"));
    let unknown = desk.write("work/handed-in.toml", "assignments = ['x']").grade(&["work"]);
    assert!(unknown.score() == 200.0 && unknown.warnings().contains("was ignored"));
}
