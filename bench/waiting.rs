//! How long students and instructors wait for the compiler, beside the released version.

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use crate::support::{Desk, Run, kit};
use crate::{SOLVED, medians, processor_time_so_far, time};

const RELEASED: &str = "8daa6ff";

/// How many submissions the class has.
const CLASS: usize = 10;

pub fn main() {
    let desks = [RELEASED, "HEAD"].map(|commit| {
        let desk = Desk::new();
        let kit = kit().display();
        desk.shell(&format!(
            "git -C '{kit}' archive {commit} > kit.tar; tar xf kit.tar; cp -r starter work"
        ));
        time(&mut cargo(&desk, "", &["fetch"]));
        time(&mut cargo(&desk, "work", &["fetch"]));
        desk
    });
    let desks = desks.each_ref();
    let first = desks.map(|desk| processor_time(cargo(desk, "work", &["test", "nand::"])));
    row("first `cargo test nand::`", "CPU-s", first);
    let rest = desks.map(|desk| processor_time(cargo(desk, "work", &["test"])));
    row("that and then `cargo test`", "CPU-s", [first[0] + rest[0], first[1] + rest[1]]);

    for desk in desks {
        desk.shell(&format!("for f in {}; do cp reference/$f work/$f; done", SOLVED.join(" ")));
        time(&mut cargo(desk, "work", &["test", "bvm::compiler-let"]));
    }
    let edited = medians(|round| {
        desks.map(|desk| {
            let constant = format!("self.emit(Op::Const); std::hint::black_box({round});");
            desk.edit(&format!("work/{}", SOLVED[0]), "self.emit(Op::Const);", &constant);
            processor_time(cargo(desk, "work", &["test", "bvm::compiler-let"]))
        })
    });
    row("edit a function, test a group", "CPU-s", edited);

    let readme = ["run", "--release", "--", "run", "reference", "--fail-under=100"];
    row("the README's first command", "s", desks.map(|desk| time(&mut cargo(desk, "", &readme))));

    let [old, new] = desks;
    let [before, now, earlier_work] = medians(|_| {
        [(old, old), (new, new), (new, old)]
            .map(|(kit, work)| build_seconds(kit, &work.path("work")))
    });
    row("the grader builds `bvm`", "s", [before, now]);
    row("the same, on work from the released starter", "s", [before, earlier_work]);
    row("a class of `bvm`", "a minute", desks.map(class_rate));
}

fn row(what: &str, unit: &str, [before, now]: [f64; 2]) {
    println!("  {what}: {before:.1} {unit} at {RELEASED}, {now:.1} now, ratio {:.2}", now / before);
}

/// Cargo in `folder`, with a build cache of the desk's own.
fn cargo(desk: &Desk, folder: &str, args: &[&str]) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(args).current_dir(desk.path(folder)).env_remove("CARGO_TARGET_DIR");
    cargo.env("GRADER_CACHE_DIR", desk.path("cache"));
    cargo
}

/// The grader that was built on `desk`.
fn grader(desk: &Desk, args: &[&str]) -> Command {
    let mut grader = Command::new(desk.path("target/release/grader"));
    grader.args(args).current_dir(desk.path("")).env("GRADER_CACHE_DIR", desk.path("cache"));
    grader
}

/// The seconds of processor time that `command` and all that it starts take. Tests may fail.
fn processor_time(mut command: Command) -> f64 {
    let before = processor_time_so_far();
    let run = Run::from(command.output().unwrap());
    assert!(run.code == Some(0) || run.stdout.contains("test result: FAILED"), "{run:?}");
    processor_time_so_far() - before
}

fn build_seconds(kit: &Desk, work: &Path) -> f64 {
    let case = "--case=bvm::machine-basics::a constant is printed";
    let mut grader = grader(kit, &["run", case, "--fail-under=100", "--format=json"]);
    let report = Run::from(grader.arg(work).output().unwrap()).report();
    report.0["assignments"][0]["build_seconds"].as_f64().unwrap()
}

/// Submissions a minute, for a class of distinct correct solutions.
fn class_rate(desk: &Desk) -> f64 {
    desk.shell(&format!(
        "for n in $(seq {CLASS}); do
           mkdir -p class/s$n; cp -r work/fd4 work/source work/Cargo.toml class/s$n
           sed -i \"s/black_box(0)/black_box($n)/\" class/s$n/{}
         done",
        SOLVED[0]
    ));
    let start = Instant::now();
    time(&mut grader(desk, &["batch", "class", "--out=results", "-abvm"]));
    assert_eq!(desk.read("results/grades.csv").matches(",graded,").count(), CLASS);
    60.0 * CLASS as f64 / start.elapsed().as_secs_f64()
}
