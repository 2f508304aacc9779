//! Handout, suite and starter agree: on points, on stages and on images.

use crate::adoption::type_in;
use crate::support::Desk;

const SUITE: &str = "course/assignments/shout.toml";
const HANDOUT: &str = "course/reference/shout/README.md";
const MAIN: &str = "course/reference/shout/src/main.rs";

/// The course `shout`, with a second task for an empty file. That is the stage `silence`.
fn desk_with_silence() -> Desk {
    let desk = Desk::with_shout_and_kit();
    let stage = "drop = []\nstage.silence.groups = ['quiet']\n[[group]]";
    let quiet =
        "[[group]]\nname = 'quiet'\npoints = 2.5\nfile = 'f'\nsteps = [{ student = 'shout f' }]
                 [[case]]\ngroup = 'quiet'\nname = 'nothing'\nsource = ''\nstdout = '…'\n";
    desk.edit(SUITE, "[[group]]", stage).write(SUITE, desk.read(SUITE) + quiet);
    let task = "fn quiet() {\n    // task: quiet\n    println!(\"…\")\n    // end task\n}\n";
    desk.edit(MAIN, "    println!", "    if text.is_empty() { return quiet(); }\n    println!");
    desk.write(MAIN, desk.read(MAIN) + task).write(
        HANDOUT,
        "Shout<!-- stage: silence -->, or sigh<!-- end stage -->.\n\
         <!-- stage: silence -->\n![Hush](figures/hush%201.svg)\n<!-- end stage -->\n\n\
         | Task | Write | Points |\n|---|---|---|\n| `words` | `a \\| b` | {points} |\n| `quiet` | … | {points} |\n",
    );
    desk.write("course/reference/shout/figures/hush 1.svg", "<svg/>");
    desk.write("course/reference/shout/figures/answer.svg", "<svg/>");
    desk
}

/// What `verify` says under the claims that fail.
fn faults(desk: &Desk) -> String {
    let run = desk.grader(&["verify"]);
    assert_eq!(run.code, Some(1), "{run:?}");
    run.stdout.lines().filter(|line| !line.starts_with("ok")).collect::<Vec<_>>().join("\n")
}

#[test]
fn new_points_and_a_dropped_stage_reach_the_starter_and_the_grade() {
    let desk = desk_with_silence();
    let table = "| Task | Write | Points |\n|---|---|---|\n| `words` | `a \\| b` | 40 |\n";
    desk.edit(SUITE, "points = 100", "points = 40").grader(&["starter", "all"]).success();
    assert_eq!(
        desk.read("all/shout/README.md"),
        format!("Shout, or sigh.\n![Hush](figures/hush%201.svg)\n\n{table}| `quiet` | … | 2.5 |\n")
    );
    assert_eq!(desk.read("all/shout/figures/hush 1.svg"), "<svg/>");
    assert!(!desk.path("all/shout/figures/answer.svg").exists());
    assert_eq!(desk.grade(&["work"]).0["max_score"], 42.5);

    desk.edit(SUITE, "drop = []", "drop = ['silence']").grader(&["starter", "less"]).success();
    let handout = desk.read("less/shout/README.md");
    assert!(handout.starts_with(&format!("Shout.\n\n{table}\nThis course leaves out silence.")));
    assert!(!desk.path("less/shout/figures").exists());
    assert!(!desk.read("less/assignments/shout.toml").contains("quiet"));
    assert_eq!(desk.read("less/shout/src/main.rs").matches("todo!(").count(), 1);
    assert_eq!(desk.grade(&["work"]).0["max_score"], 40);
    desk.grader(&["verify"]).success();

    let needy = "[[case]]\ngroup = 'words'\nname = 'no word'\nsource = ''\nstdout = '…'\n";
    desk.write(SUITE, desk.read(SUITE) + needy);
    assert!(faults(&desk).contains("this course leaves out quiet"));
}

#[test]
fn verify_names_each_difference_between_a_handout_and_its_suite() {
    let desk = desk_with_silence();
    desk.edit(HANDOUT, "{points}", "99").edit(HANDOUT, "`quiet`", "`loud`");
    desk.edit(HANDOUT, "hush%201", "absent");
    let faults = faults(&desk);
    for fault in [
        "FAILED the handouts agree with the suites",
        "`words` has 99 points, and 100 in the suite",
        "`loud` is no group of shout",
        "lacks `quiet`",
        "there is no image figures/absent.svg",
    ] {
        assert!(faults.contains(fault), "{faults}");
    }
    assert_eq!(faults.lines().count(), 5, "{faults}");
}

#[test]
fn a_stage_that_cannot_be_dropped_is_an_error() {
    for (old, new, cause) in [
        ("drop = ['silence']", "drop = ['quiet']", "the stages are: silence"),
        ("['quiet']", "['quit']", "unknown group `quit`"),
        ("['quiet']", "['quiet', 'words']", "no group is left"),
        ("['quiet']", "['words']", "this group is dropped"),
    ] {
        let desk = desk_with_silence();
        desk.edit(SUITE, "drop = []", "drop = ['silence']").edit(SUITE, old, new);
        if cause.ends_with("dropped") {
            desk.edit(SUITE, "points = 2.5", "points = 2.5\nneeds = ['words']");
        }
        desk.grader(&["run", "work"]).assert_stopped(2, cause);
    }
    let desk = desk_with_silence();
    desk.edit(HANDOUT, "<!-- end stage -->", "");
    desk.grader(&["starter", "out"]).assert_stopped(2, "README.md:1: this stage never ends");
}

#[test]
#[ignore = "builds the real course"]
fn each_stage_of_the_course_can_be_dropped_with_one_edit() {
    for (name, stage, points, words) in [
        ("expr", "threads", 89, "spawn|yield"),
        ("expr", "exceptions", 81, "spawn|yield|raise"),
        ("peal", "subroutines", 85, "letrec-|letrec seven"),
    ] {
        let desk = Desk::new();
        desk.grader(&["course", "course"]).success();
        let suite = format!("course/assignments/{name}.toml");
        desk.edit(&suite, "drop = []", &format!("drop = ['{stage}']"));
        let told = desk.grader(&["verify", "-a", name]).success();
        assert!(told.contains(&format!("(points: {name} {points})")), "{told}");
        type_in(
            &desk,
            &format!(
                "grader --course course starter out -a {name}; cd out
                 ! cat {name}/README.md assignments/{name}.toml assignments/practice/{name}.toml |
                   grep -v ^exposes | grep -E '{words}'"
            ),
        );
    }
}
