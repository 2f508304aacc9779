//! Random classes, whose true grades are known before any file is written.
//!
//! A seed gives a true class, which is then written down as its platform and its teacher would.
//! Whatever is in those files, every grade that is exported must be the true one. Where they leave
//! no doubt, every true grade must be exported too.
//!
//! `SEED` in the environment is the first seed, and `CLASSES` is how many to try.

mod canvas;
mod check;
mod course;
mod dice;
mod draw;
mod extensions;
mod files;
mod folder;
mod languages;
mod marks;
mod mentions;
mod moodle;
mod names;
mod teacher;
mod truth;
mod uploads;

use std::env;

use course::Course;
use dice::Dice;
use truth::Platform;

use crate::support::Desk;

#[test]
fn every_exported_grade_is_true_and_only_doubt_holds_a_row() {
    let desk = Desk::new();
    let course = Course::write(&desk);
    course.grade_each_work(&desk, "bank");

    let (first, classes) = (setting("SEED", 0), setting("CLASSES", 60));
    let failures: Vec<Failure> =
        (first..first + classes).filter_map(|seed| try_class(&desk, &course, seed).err()).collect();
    if let Some(Failure { evidence, .. }) = failures.first() {
        let faults: String = failures.iter().map(|failure| &*failure.faults).collect();
        panic!("{evidence}\n{} of {classes} classes failed:\n{faults}", failures.len());
    }
}

fn setting(variable: &str, default: u64) -> u64 {
    env::var(variable).map_or(default, |value| value.parse().expect(variable))
}

struct Failure {
    /// A line for each, with the seed.
    faults: String,
    /// The files, the command and what it said.
    evidence: String,
}

fn try_class(desk: &Desk, course: &Course, seed: u64) -> Result<(), Failure> {
    let mut dice = Dice::new(seed);
    let class = draw::class(&mut dice);
    let mut files = match class.platform {
        Platform::Moodle(assignment) => moodle::write(&class, assignment, &mut dice),
        Platform::Canvas { .. } => canvas::write(&class, &mut dice),
        Platform::Folder => folder::write(&class, &mut dice),
    };
    teacher::write(&class, &mut files, &mut dice);

    let out = format!("{seed}/out");
    let options = files.save(desk, &seed.to_string(), course);
    let mut args = vec!["batch", "-a", course::ASSIGNMENT, "--out", &out];
    args.extend(options.iter().map(String::as_str));
    // Every work is in the bank, so nothing is built.
    args.extend(["--merge", "bank"]);
    let run = desk.grader(&args);

    let doubts = dice.doubts();
    let faults = match run.code {
        Some(0) => check::faults(&class, doubts.is_empty(), desk, &out),
        code => vec![format!("exit code {code:?}: {}", run.stderr.trim())],
    };
    if faults.is_empty() {
        return Ok(());
    }
    Err(Failure {
        faults: faults.iter().map(|fault| format!("SEED={seed}: {fault}\n")).collect(),
        evidence: format!(
            "SEED={seed}, with the doubts {doubts:?}\n{files}\ngrader {}\n{}{}",
            shell_words::join(args),
            run.stdout,
            run.stderr
        ),
    })
}
