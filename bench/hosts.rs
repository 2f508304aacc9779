//! What one submission takes on Gradescope: correct work, and work that loops or leaks in every task.

use std::fs::File;
use std::process::Command;

use crate::memory;
use crate::support::{Desk, kit};

/// What stands at the start of each task, for each kind of work.
const KINDS: [(&str, &str); 3] = [
    ("correct", ""),
    ("looping", "while std::hint::black_box(true) {}"),
    (
        "leaking",
        "while std::hint::black_box(true) { std::hint::black_box(vec![1_u8; 1 << 20].leak()); }",
    ),
];

pub fn main() {
    let desk = Desk::new();
    desk.grader(&["bundle", "gradescope"]).success();
    let mut zip = zip::ZipArchive::new(File::open(desk.path("autograder.zip")).unwrap()).unwrap();
    zip.extract(desk.path("source")).unwrap();
    crate::time(&mut script(&desk, "source/setup.sh"));
    for assignment in ["nand", "pfx", "expr", "cek", "bvm", "infer", "secd", "peal"] {
        let figures = KINDS.map(|(kind, flaw)| {
            submit(&desk, assignment, flaw);
            let before = crate::processor_time_so_far();
            let peak = memory::peak(&mut script(&desk, "source/run_autograder")).all;
            let results: serde_json::Value = desk.read("results/results.json").parse().unwrap();
            assert!(!results["output"].to_string().contains("build failed"), "{results}");
            let (seconds, score) =
                (crate::processor_time_so_far() - before, results["score"].as_f64().unwrap());
            format!("{kind} {seconds:.0} CPU-s, {peak} MB, score {score:.0}")
        });
        println!("  {assignment}: {}", figures.join("; "));
    }
}

fn script(desk: &Desk, name: &str) -> Command {
    let mut command = Command::new("bash");
    command.arg(desk.path(name)).env("AUTOGRADER", desk.path(""));
    command.env("GRADER_CACHE_DIR", format!("{}/cache", env!("CARGO_TARGET_TMPDIR")));
    command
}

/// Hands in the solved starter, with `flaw` in every function that has a `todo!` there.
fn submit(desk: &Desk, assignment: &str, flaw: &str) {
    desk.shell("rm -rf submission").copy("starter", "submission");
    desk.write("submission/handed-in.toml", format!("assignments = ['{assignment}']"));
    let reference = kit().join("reference");
    for file in walkdir::WalkDir::new(&reference).into_iter().flatten() {
        let path = file.path().strip_prefix(&reference).unwrap().display().to_string();
        let solution = std::fs::read_to_string(file.path()).unwrap_or_default();
        if !solution.contains("// task:") || path.ends_with(".md") {
            continue;
        }
        let (path, mut solved) = (format!("submission/{path}"), String::new());
        let given = desk.read(&path);
        let mut gaps = given
            .lines()
            .filter(|line| line.contains("todo!(\"") || line.contains("Your own definitions"));
        for line in solution.lines() {
            let is_body = line.contains("// task:")
                && gaps.next().is_some_and(|gap| gap.trim().starts_with("todo!"));
            solved += &format!("{}\n", if is_body { flaw } else { line });
        }
        desk.write(path, solved);
    }
}
