//! `grader audit`, and the diagnoses that come of it.

use crate::suites::example_in;
use crate::support::Desk;

const CATALOGUE: &str = "course/mistakes/shout.toml";

fn entry(kind: &str, name: &str, old: &str, new: &str) -> String {
    let matches =
        if kind == "mistake" { format!("matches = 'the {name} one.'\n") } else { String::new() };
    format!(
        "[[{kind}]]\nname = '{name}'\n{matches}\
         edits = [{{ file = 'shout/src/main.rs', old = '{old}', new = '{new}' }}]\n"
    )
}

fn desk_with(entries: &[String]) -> Desk {
    let desk = Desk::with_shout();
    let suite = "course/assignments/shout.toml";
    let hidden =
        "[[case]]\ngroup = 'words'\nname = 'ñ'\nhidden = true\nsource = 'ñ'\nstdout = '¡Ñ!'\n";
    desk.write(suite, desk.read(suite) + hidden)
        .write(CATALOGUE, format!("format = 1\n{}", entries.concat()));
    desk
}

#[test]
fn a_recorded_mistake_is_named_in_reports_and_another_is_not() {
    let desk = desk_with(&[
        entry("mistake", "quiet", ". to_uppercase ( )", ".to_lowercase()"),
        entry("variant", "twice", ".to_uppercase()", ".to_uppercase().to_uppercase()"),
    ]);
    assert!(desk.grader(&["audit"]).stdout.contains("not on record"));
    desk.grader(&["audit", "--record"]).success();
    let told = desk.grader(&["audit"]).success();
    assert!(
        told.contains("1 public, 1 hidden, 0 generated; diagnosed\n           words::one word"),
        "{told}"
    );

    desk.edit("work/shout/src/main.rs", "to_uppercase", "to_lowercase");
    assert!(
        desk.grader(&["run", "work"]).success().contains("→ Your failures match the quiet one.\n")
    );
    assert_eq!(desk.grade(&["work"]).0["assignments"][0]["diagnoses"][0]["mistake"], "quiet");
    desk.edit("work/shout/src/main.rs", "to_lowercase", "len");
    assert!(!desk.grader(&["run", "work"]).success().contains("match"));
}

#[test]
fn each_hole_is_a_fault() {
    let faults = [
        (
            entry("mistake", "harmless", "to_uppercase()", "to_uppercase().trim()"),
            "keeps full marks",
        ),
        (entry("mistake", "ascii", "to_uppercase", "to_ascii_uppercase"), "no public case"),
        (entry("mistake", "stale", "to_whisper", ""), "no longer applies"),
        (entry("mistake", "vague", "(", ""), "and not once"),
        (entry("mistake", "broken", "to_uppercase", "to_nothing"), "does not build"),
        (entry("variant", "wrong", "to_uppercase", "to_lowercase"), "it is correct, but"),
    ];
    let run = desk_with(&faults.clone().map(|(entry, _)| entry)).grader(&["audit", "--record"]);
    assert_eq!(run.code, Some(1), "{run:?}");
    let lines: Vec<_> = run.stdout.lines().filter(|line| line.starts_with("  FAILED")).collect();
    assert_eq!(lines.len(), faults.len(), "{run:?}");
    for (line, (_, cause)) in lines.iter().zip(faults) {
        assert!(line.contains(cause), "{line}");
    }
}

#[test]
fn a_faulty_catalogue_is_refused() {
    let twice = entry("mistake", "a", "x", "y").repeat(2);
    desk_with(&[twice]).grader(&["audit"]).assert_stopped(2, "a name of its own");
    desk_with(&["[[mistak]]".into()]).grader(&["audit"]).assert_stopped(2, "shout.toml:2:");
    desk_with(&[]).grader(&["audit"]).assert_stopped(2, "nothing to audit");
    let desk = desk_with(&[]);
    desk.write("course/mistakes/shout.symptoms", "<<<<<<< ours");
    desk.grader(&["run", "work"]).assert_stopped(2, "audit --record");
}

#[test]
#[ignore = "builds the real course"]
fn the_guides_new_mistake_is_caught_and_diagnosed() {
    let desk = Desk::new();
    desk.copy("assignments", "course/assignments").copy("mistakes", "course/mistakes");
    let path = "course/mistakes/bvm.toml";
    desk.write(path, desk.read(path) + &example_in("docs/mistakes.md"));
    let told =
        desk.grader(&["audit", "-a", "bvm", "--only", "succ-adds-two", "--record"]).success();
    assert!(told.contains("; diagnosed"), "{told}");
}
