//! How cases get their time: on a busy machine, under a budget, and when a program never ends.

use std::process::Command;

use serde_json::Value;

use crate::formats::assert_fits;
use crate::support::{Desk, GROUP, OBEY, Report, Run, case};

const LOOP: &str = "while :; do :; done";

/// A script that uses so many hundredths of a second of processor time, and then prints `a`.
fn slow(hundredths: u32) -> String {
    format!("exec perl -e '1 while (times)[0] + (times)[1] < {hundredths} / 100; print q(a)' ")
}

/// A group of two points for each list of scripts. Each case expects `a`.
fn desk_with(limits: &str, groups: &[&[&str]]) -> Desk {
    let (mut head, mut cases) = (format!("limits = {{ {limits} }}\n"), String::new());
    for (number, scripts) in groups.iter().enumerate() {
        let name = format!("\"g{number}\"");
        head += &GROUP.replace("\"g\"", &name);
        for (at, script) in scripts.iter().enumerate() {
            cases += &case(&format!("c{at}"), script, "stdout = 'a'").replace("\"g\"", &name);
        }
    }
    Desk::with_suite(&(head + &cases))
}

fn cut_short(report: &Report) -> Vec<&str> {
    report.cases().iter().map(|case| case["cut_short"].as_str().unwrap_or_default()).collect()
}

#[test]
fn too_many_jobs_for_one_core_cost_nothing() {
    let desk = desk_with("cpu_seconds = 1, wall_seconds = 2", &[&[slow(30).as_str(); 12]]);
    let grader = desk.command(&["run", desk.program(OBEY), "--format=json", "-j12"]);
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let cores = status.split("Cpus_allowed_list:").nth(1).unwrap().trim_start();
    let core = cores.split(|c: char| !c.is_ascii_digit()).next().unwrap();
    let mut pinned = Command::new("taskset");
    pinned.args(["-c", core]).arg(grader.get_program()).args(grader.get_args());
    let run = Run::from(pinned.current_dir(desk.path("")).output().unwrap());
    // The other tests load this core too, which may leave no grade. It may not leave a lower one.
    match run.code {
        Some(3) => run.assert_stopped(3, "too busy"),
        _ => assert_eq!(run.report().verdicts(), ["passed"; 12]),
    }
}

/// To the grader, a program that is stopped is like one that never gets the processor.
#[test]
fn a_case_that_is_held_up_even_alone_leaves_no_grade() {
    let desk = desk_with("cpu_seconds = 0.2, wall_seconds = 0.4", &[&["echo a", "kill -STOP $$"]]);
    desk.grader(&["run", desk.program(OBEY), "--no-sandbox"])
        .assert_stopped(3, "the machine is too busy: t::g0::c1");
    let desk = desk_with("cpu_seconds = 60", &[&["echo a", "kill -STOP $$"]]);
    desk.grader(&["run", desk.program(OBEY), "--no-sandbox", "--time-budget=4"])
        .assert_stopped(3, "the machine is too busy");
}

#[test]
fn a_case_that_the_clock_stopped_is_run_again() {
    let desk = desk_with("cpu_seconds = 0.2, wall_seconds = 1", &[&["echo a"]]);
    let runs = desk.path("runs").display().to_string();
    let tool = format!("echo >> {runs}; [ $(wc -l < {runs}) -gt 2 ] || exec sleep 60; echo a");
    assert_eq!(desk.grade(&[desk.program(&tool), "--no-sandbox"]).verdicts(), ["passed"]);
}

/// Without the budget, this would take hours.
#[test]
fn under_a_budget_endless_cases_starve_no_others() {
    let slow = slow(30);
    let groups: [&[&str]; 3] = [&[LOOP; 4], &[LOOP, "sleep 9999", "echo a"], &["echo a", &slow]];
    let desk = desk_with("cpu_seconds = 3600", &groups);
    let report = desk.grade(&[desk.program(OBEY), "--time-budget=15", "-j1"]);
    assert_eq!(report.verdicts(), [&["timeout"; 6][..], &["passed"; 3]].concat());
    assert_eq!(cut_short(&report), [&["time_budget"; 6][..], &[""; 3]].concat());
    assert!(report.warnings().contains("the time budget cut short 6 cases of t"), "{report:?}");
    assert_fits("report", &report.0);
}

#[test]
fn a_budget_stops_a_build_that_never_ends() {
    let desk = Desk::with_shout();
    desk.grade(&["work"]);
    desk.write("work/shout/build.rs", "fn main() { loop { std::thread::park() } }");
    let report = desk.grade(&["work", "--time-budget=6"]);
    assert_eq!(
        (report.verdicts(), cut_short(&report)),
        (vec!["build_failed"], vec!["time_budget"])
    );
    assert!(report.warnings().contains("cut short the build"), "{report:?}");
}

/// A flood uses up a case as a loop does, and sooner. Three full tries of ten seconds are allowed.
#[test]
fn a_group_in_which_nothing_ends_gets_only_a_few_full_tries() {
    let late_flood = "exec perl -e '1 while (times)[0] + (times)[1] < 0.3; print q(a) while 1' ";
    let desk = desk_with("cpu_seconds = 10", &[&[late_flood; 7], &["echo a", "echo a"]]);
    let report = desk.grade(&[desk.program(OBEY)]);
    assert_eq!(report.score(), 2.0);
    // A short try that the other tests hold up shows nothing, and so its case gets a full one.
    let left = cut_short(&report).iter().filter(|reason| **reason == "endless_group").count();
    assert!(
        left <= 4 && (left > 0) == report.warnings().contains("only a short try"),
        "{report:?}"
    );
    let full = report.cases().iter().filter(|case| case["verdict"] == "output_limit").count();
    assert_eq!(full + left, 7, "{report:?}");
}

#[test]
fn a_slow_program_keeps_its_marks_beside_cases_that_never_end() {
    let (slow, flood) = (slow(30), "exec perl -e '1 while (times)[0] < 0.3; print q(a) while 1' ");
    // The first full try in the second group wastes all that may be wasted.
    let desk = desk_with("cpu_seconds = 30", &[&[&slow, &slow], &[flood, &slow, flood]]);
    let report = desk.grade(&[desk.program(OBEY)]);
    assert_eq!(report.verdicts(), ["passed", "passed", "output_limit", "passed", "output_limit"]);
}

#[test]
fn answers_that_vary_get_a_warning_and_few_cases_run_twice() {
    let random = "od -N8 -tx8 /dev/urandom";
    let mut scripts = ["echo a"; 40];
    scripts[1] = "echo steadily wrong";
    scripts[2] = "echo a; od -N8 -tx8 /dev/urandom >&2";
    let desk = desk_with("", &[&scripts]);
    let runs = desk.path("runs").display().to_string();
    let report = desk.grade(&[desk.program(&format!("echo >> {runs}; {OBEY}")), "--no-sandbox"]);
    assert_eq!(report.0["warnings"], Value::Array(Vec::new()));
    assert!((41..60).contains(&desk.read("runs").len()));

    scripts[30] = random;
    let desk = desk_with("", &[&scripts]);
    let warnings = desk.grade(&[desk.program(OBEY)]).warnings();
    assert!(warnings.contains("answers differently on identical runs of the case t::g0::c30"));
}
