//! Building submissions: manifests, failures, and the cache.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::support::{Desk, Run};

const MAIN: &str = "work/shout/src/main.rs";
const MANIFEST: &str = "work/shout/Cargo.toml";

#[test]
fn a_failed_build_is_a_grade_with_the_compilers_error() {
    let desk = Desk::with_shout();
    desk.edit(MAIN, "text.to_uppercase())", "txet) // No space left on device");
    let report = desk.grade(&["work"]);
    assert_eq!((report.score(), report.verdicts()), (0.0, vec!["build_failed"]));
    assert!(report.build_error().contains("shout/src/main.rs:11:"), "{report:?}");
    let text = desk.grader(&["run", "work"]).success();
    assert!(
        text.contains("cannot find value `txet`") && text.ends_with("Score: 0/100\n"),
        "{text}"
    );
}

#[test]
fn a_dependency_that_is_not_offered_is_named_with_those_that_are() {
    let desk = Desk::with_shout();
    desk.edit(MANIFEST, "shell-words.workspace = true", "shell-words = '0.1'\nregex = '1'");
    let unused = desk.grade(&["work"]);
    assert_eq!(unused.score(), 100.0);
    assert!(
        unused
            .warnings()
            .contains("without regex, which the course does not offer; it offers shell-words")
    );
    desk.edit(MAIN, "fn main", "use regex::Regex;\nfn main");
    let used = desk.grade(&["work"]);
    assert_eq!((used.verdicts(), used.warnings()), (vec!["build_failed"], unused.warnings()));
}

#[test]
fn the_students_own_settings_do_not_reach_the_build() {
    let desk = Desk::with_shout();
    desk.write("work/.cargo/config.toml", "[build]\nrustc = '/absent'");
    desk.write("work/shout/rust-toolchain.toml", "[toolchain]\nchannel = 'absent'");
    desk.write("work/Cargo.toml", "not even TOML").write("work/Cargo.lock", "nor this");
    let extras = "\n[workspace]\n[dev-dependencies]\nabsent = '9'\n[lints]\nworkspace = true\n";
    desk.write(MANIFEST, desk.read(MANIFEST) + extras);
    let report = desk.grade(&["work"]);
    assert_eq!(report.score(), 100.0, "{report:?}");
    assert!(report.warnings().contains("toolchain files are ignored"));

    desk.write(MANIFEST, "[package");
    let report = desk.grade(&["work"]);
    assert!(report.score() == 100.0 && report.warnings().contains("not a valid manifest"));
}

#[test]
fn what_builds_for_the_student_builds_for_the_grader() {
    let library =
        "cd work/shout; sed -i 's/^fn main/pub fn main/' src/main.rs; mv src/main.rs src/lib.rs";
    let bin = "printf '[[bin]]\\nname = \"shout\"\\npath = \"src/bin/cli.rs\"\\n' >> Cargo.toml; mkdir src/bin";
    for change in [
        format!("{library}; sed -i 's/\"shout\"/\"ada-tp\"/' Cargo.toml; {bin}
                 echo 'fn main() {{ ada_tp::main() }}' > src/bin/cli.rs; cd ..; mv shout tp1"),
        format!("{library}; {bin}; mv src/lib.rs src/bin/cli.rs"),
        format!("{library}; mv src/lib.rs src/Work.rs; echo 'mod work; fn main() {{ work::main() }}' > src/main.rs"),
        format!("{library}; mkdir -p src/target/debug; mv src/lib.rs src/target/debug/mod.rs
                 echo 'mod target {{ pub mod debug; }} fn main() {{ target::debug::main() }}' > src/main.rs"),
        format!(r#"printf 'x = {{ version = "1", optional = true }}\n[features]\nf = ["dep:x", "y/z"]\n' >> {MANIFEST}"#),
        format!(r"sed -i '1a #![deny(warnings)]' {MAIN}; echo 'fn unused() {{}}' >> {MAIN}"),
    ] {
        let report = Desk::with_shout().shell(&change).grade(&["work"]);
        assert_eq!(report.score(), 100.0, "{change}: {report:?}");
    }
}

#[test]
fn a_crate_without_the_tool_does_not_get_the_cached_one() {
    let desk = Desk::with_shout();
    desk.shell("mv work/shout/src/main.rs work/shout/src/lib.rs");
    assert!(desk.grade(&["work"]).build_error().contains("no bin target named `shout`"));
}

#[test]
fn a_module_called_target_is_not_build_output() {
    let desk = Desk::with_shout();
    desk.write("work/shout/src/target/mod.rs", "pub const MARK: char = '!';");
    desk.edit(MAIN, "fn main", "mod target;\nfn main");
    desk.edit(MAIN, "!\", text.to_uppercase()", "{}\", text.to_uppercase(), target::MARK");
    assert_eq!(desk.grade(&["work"]).score(), 100.0);
}

/// The grader on `submission`, with a cache of this desk's own.
fn with_own_cache(desk: &Desk, submission: &str) -> Command {
    let mut command = desk.command(&["run", submission, "--format", "json"]);
    command
        .env("GRADER_CACHE_DIR", desk.path("cache"))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn cached_files(desk: &Desk) -> Vec<(PathBuf, Vec<u8>)> {
    let files = walkdir::WalkDir::new(desk.path("cache")).sort_by_file_name().into_iter().flatten();
    let files = files.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path());
    files.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

#[test]
fn graders_share_one_cache_that_no_submission_changes() {
    let desk = Desk::with_shout();
    desk.shell("cp -r work flawed").edit("flawed/shout/src/main.rs", "to_upper", "to_lower");
    let graders =
        ["work", "flawed", "work"].map(|work| with_own_cache(&desk, work).spawn().unwrap());
    let runs = graders.map(|grader| Run::from(grader.wait_with_output().unwrap()));
    assert_eq!(runs.iter().filter(|run| run.stderr.contains("happens once")).count(), 1);
    assert_eq!(runs.map(|run| run.report().score()), [100.0, 0.0, 100.0]);

    // With no registry and no network, only the cache can serve.
    let before = cached_files(&desk);
    let mut offline = with_own_cache(&desk, "work");
    offline.env("CARGO_HOME", desk.path("empty")).env("CARGO_NET_OFFLINE", "true");
    assert_eq!(Run::from(offline.output().unwrap()).report().score(), 100.0);
    assert!(cached_files(&desk) == before);
}

#[test]
fn a_damaged_cache_heals_and_costs_no_points() {
    let desk = Desk::with_shout();
    for damage in [
        "true",
        "for f in cache/*/target/debug/deps/*.rlib; do printf X | dd of=$f bs=1 seek=900 conv=notrunc; done",
        "rm -r cache/*/target/debug/.fingerprint",
        "rm -r cache/*/vendor/shell-words*",
        "for f in cache/*/index; do head -c 100 $f > cut; mv cut $f; done",
        "rm -r cache/*/",
    ] {
        let run = Run::from(with_own_cache(desk.shell(damage), "work").output().unwrap());
        assert!(run.stderr.contains("happens once"), "{damage}: {run:?}");
        assert_eq!(run.report().score(), 100.0, "{damage}");
    }
}

#[test]
fn making_an_entry_removes_those_that_are_long_unused() {
    let desk = Desk::with_shout();
    desk.shell(
        "mkdir cache; cd cache
         for name in old recent held; do mkdir -p $name/vendor; touch $name/index $name.lock; done
         mkdir foreign; touch -d '31 days ago' old.lock held.lock foreign.lock
         touch -d '29 days ago' recent.lock",
    );
    let held = fs::File::open(desk.path("cache/held.lock")).unwrap();
    held.lock_shared().unwrap();
    Run::from(with_own_cache(&desk, "work").output().unwrap()).success();
    let left =
        ["old", "recent", "held", "foreign"].map(|name| desk.path("cache").join(name).exists());
    assert_eq!(left, [false, true, true, true]);
}

#[test]
fn a_machine_without_rust_gives_no_grade() {
    let desk = Desk::with_shout();
    let run = Run::from(desk.command(&["run", "work"]).env("PATH", "/absent").output().unwrap());
    run.assert_stopped(3, "install it with rustup");
}
