//! The grader beside its alternatives, in one run. `docs/performance.md` has the method.
//!
//! `cargo bench --bench grading [SECTION…]`. It needs `bwrap`, `lit` and `ocamlc` on the `PATH`.

mod bvm;
#[path = "../tests/grader/batch/class.rs"]
#[allow(dead_code, reason = "shared with the tests")]
mod class;
mod classes;
mod hosts;
mod lit;
#[path = "../tests/grader/memory.rs"]
mod memory;
#[path = "../tests/grader/support.rs"]
#[allow(dead_code, reason = "shared with the tests")]
mod support;
mod waiting;

use std::collections::BTreeSet;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::{env, fs, hint, thread};

use support::{Desk, GROUP, Run, case};

const ROUNDS: usize = 5;
const SOLVED: [&str; 2] = ["fd4/src/compile.rs", "fd4/src/machine/rules.rs"];

fn main() {
    let sections: [(&str, fn()); 10] = [
        ("waiting", waiting::main),
        ("hosts", hosts::main),
        ("step", step),
        ("suite", suite),
        ("scaling", scaling),
        ("flood", flood),
        ("busy", busy),
        ("batch", classes::batch),
        ("crowd", classes::crowd),
        ("bvm", bvm::main),
    ];
    let wanted: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, section) in sections {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("{name}");
            section();
        }
    }
}

/// The seconds that `command` takes. It must succeed.
fn time(command: &mut Command) -> f64 {
    let start = Instant::now();
    let output = command.output().unwrap_or_else(|error| panic!("install {command:?}: {error}"));
    let seconds = start.elapsed().as_secs_f64();
    Run::from(output).success();
    seconds
}

/// The seconds of processor time of all programs that have been run to their end.
fn processor_time_so_far() -> f64 {
    let stat = fs::read_to_string("/proc/self/stat").unwrap();
    let fields = stat.rsplit(')').next().unwrap().split_whitespace();
    let ticks: f64 = fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum();
    ticks / rustix::param::clock_ticks_per_second() as f64
}

/// The median of each figure over the rounds. A round measures all of them, so that a slow minute
/// of the machine slows each alike.
fn medians<const N: usize>(mut round: impl FnMut(usize) -> [f64; N]) -> [f64; N] {
    let rounds: Vec<[f64; N]> = (0..ROUNDS).map(&mut round).collect();
    std::array::from_fn(|figure| {
        let mut values: Vec<f64> = rounds.iter().map(|round| round[figure]).collect();
        values.sort_by(f64::total_cmp);
        values[ROUNDS / 2]
    })
}

/// A copy of the starter in `work/`, solved.
fn solved_starter() -> Desk {
    let desk = Desk::new();
    desk.copy("starter", "work");
    for file in SOLVED {
        desk.copy(&format!("reference/{file}"), &format!("work/{file}"));
    }
    desk
}

/// A course of so many cases, whose tool is `bin/tool`: a copy of `echo`.
fn echo_course(cases: usize) -> Desk {
    let cases: String = (0..cases).map(|n| case(&n.to_string(), "", "stdout = 'in.txt'")).collect();
    let desk = Desk::with_suite(&format!("{GROUP}{cases}"));
    desk.shell("mkdir bin; cp /bin/echo bin/tool");
    desk
}

const ECHO_RUN: [&str; 4] = ["run", "--program=fd4=bin/tool", "--fail-under=100", "-j1"];

fn step() {
    const STEPS: usize = 500;
    let desk = echo_course(STEPS);
    let (tool, folder) = (desk.path("bin/tool"), desk.path("bin"));
    let mut bare = Command::new(&tool);
    let mut bwrap = Command::new("bwrap");
    let mounts =
        "--ro-bind /usr /usr --ro-bind-try /lib /lib --ro-bind-try /lib64 /lib64 --dev /dev";
    bwrap.args(["--unshare-all", "--die-with-parent", "--new-session"]).args(mounts.split(' '));
    bwrap.arg("--bind").args([&folder, &folder, &tool]);
    let repeated = |command: &mut Command| {
        (0..STEPS).map(|_| time(command.env_clear().env("LANG", "C.UTF-8"))).sum()
    };
    let totals = medians(|_| {
        [repeated(&mut bare), repeated(&mut bwrap), time(&mut desk.command(&ECHO_RUN))]
    });
    let [bare, bwrap, graded] = totals.map(|seconds| seconds * 1000.0 / STEPS as f64);
    println!("  bare {bare:.2} ms, bubblewrap {bwrap:.2} ms, grader {graded:.2} ms");
    println!("  {:.2}x bubblewrap", graded / bwrap);
}

fn suite() {
    let desk = Desk::new();
    desk.shell(&format!("mkdir bin; cp '{}' bin/fd4", lit::reference_fd4().display()));
    let cases = lit::write_tests(&desk);
    let jobs = format!("-j{}", engine::schedule::default_jobs());
    let mut lit = Command::new("lit");
    lit.args([&jobs, "--quiet", "tests"]).current_dir(desk.path(""));
    let mut grader =
        desk.command(&["run", "-abvm", &jobs, "--program=fd4=bin/fd4", "--fail-under=100"]);
    // lit has no generated cases.
    let suite = engine::suite::Suite::load(&support::kit().join("assignments"), "bvm").unwrap();
    let written = suite.groups.iter().filter(|group| group.generated.is_none());
    grader.args(written.map(|group| format!("--case=::{}::", group.name)));
    let [lit, graded] = medians(|_| [time(&mut lit), time(&mut grader)]);
    println!("  {cases} cases: lit {lit:.2} s, grader {graded:.2} s, {:.2}x lit", graded / lit);
}

fn scaling() {
    let [small, large] = [300, 3000].map(echo_course);
    let run = |desk: &Desk| time(&mut desk.command(&ECHO_RUN));
    // Ten small runs last as long as the large one, so both meet the same swings of the machine.
    let [few, many] = medians(|_| [(0..10).map(|_| run(&small)).sum::<f64>() / 10.0, run(&large)]);
    println!("  300 cases {few:.2} s, 3000 cases {many:.2} s, {:.1}x", many / few);
}

fn flood() {
    let cases: String = (0..200).map(|n| case(&n.to_string(), "", "stdout = 'a'")).collect();
    let desk = Desk::with_suite(&format!("{GROUP}{cases}"));
    let mut command = desk.command(&["run", desk.program("yes >&2 & yes"), "-v", "-o", "report"]);
    let mut grader = command.stdout(Stdio::null()).spawn().unwrap();
    let mut peak_kb = 0;
    while grader.try_wait().unwrap().is_none() {
        let status =
            fs::read_to_string(format!("/proc/{}/status", grader.id())).unwrap_or_default();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak_kb = peak.map_or(peak_kb, |text| text.trim_end_matches("kB").trim().parse().unwrap());
        thread::sleep(Duration::from_millis(1));
    }
    let floods = desk.read("report").matches("✗ output limit").count();
    println!("  {floods} floods: the grader's peak is {:.0} MB", f64::from(peak_kb) * 1024.0 / 1e6);
}

/// Grades one submission again and again. Its flaws give wrong output, crashes, an endless loop
/// and a leak.
fn busy() {
    let desk = solved_starter();
    let rules = format!("work/{}", SOLVED[1]);
    desk.edit(&rules, "m.saturating_sub(n)", "if m == 3 { n } else { m.saturating_sub(n) }");
    desk.edit(
        &rules,
        "self.env.rest().ok_or(Fault::ShortEnvironment)?",
        "self.env.rest().unwrap()",
    );
    desk.edit(
        &rules,
        "self.pc += offset;",
        "while std::hint::black_box(offset) == 0 {}\nself.pc += offset;",
    );
    desk.edit(
        &rules,
        "let callee = self.pop_closure()?;",
        "let callee = self.pop_closure()?;\nstd::mem::forget(self.env.clone());",
    );
    let done = AtomicBool::new(false);
    let outcomes: BTreeSet<(String, Vec<String>)> = thread::scope(|scope| {
        for _ in 0..engine::schedule::default_jobs().get() {
            scope.spawn(|| while !hint::black_box(&done).load(Ordering::Relaxed) {});
        }
        let runs: Vec<Run> =
            (0..20).map(|_| desk.grader(&["run", "work", "-abvm", "--format=json"])).collect();
        done.store(true, Ordering::Relaxed);
        let outcome = |report: support::Report| {
            (report.score().to_string(), report.verdicts().into_iter().map(str::to_owned).collect())
        };
        runs.into_iter().map(Run::report).map(outcome).collect()
    });
    println!("  20 gradings with every core busy: {} distinct outcome(s)", outcomes.len());
    for (score, verdicts) in outcomes {
        println!("  score {score}, verdicts {:?}", verdicts.iter().collect::<BTreeSet<_>>());
    }
}
