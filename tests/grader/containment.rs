//! Each guard of the sandbox, for every account. Each attempt is also made with its guard off and
//! must then succeed, which shows that it is the guard that stops it.

use std::fs;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::net::UnixListener;
use std::path::Path;
use std::process::Stdio;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};

use crate::accounts::{Account, Installation, run_without};
use crate::support::{Desk, GROUP, Report, Run, case, kit};

const PROBE: &str = "--program=fd4=bin/probe";
const SUITE: &str = "course/assignments/t.toml";

/// A desk with the probe in `bin/` and a suite of `body`.
fn desk_with_probe(body: &str) -> Desk {
    let desk = Desk::with_suite(body);
    let source = kit().join("tests/fixtures/probe.rs");
    desk.shell(&format!("mkdir bin; rustc --edition 2024 -o bin/probe '{}'", source.display()));
    desk
}

/// A case for each attempt, which passes if the attempt gets through.
fn cases(attempts: impl IntoIterator<Item = impl AsRef<str>>, keys: &str) -> String {
    let keys = format!("stdout = 'done'\n{keys}");
    attempts.into_iter().map(|attempt| case(attempt.as_ref(), attempt.as_ref(), &keys)).collect()
}

fn named<'a>(report: &'a Report, verdict: &str) -> Vec<&'a str> {
    let cases = report.cases().iter().filter(|case| case["verdict"] == verdict);
    cases.map(|case| case["name"].as_str().unwrap()).collect()
}

#[track_caller]
fn assert_no_scratch(desk: &Desk) {
    assert_eq!(fs::read_dir(desk.path("tmp")).unwrap().count(), 0);
}

#[test]
fn a_step_reaches_nothing_outside_its_folder() {
    let installed = Installation::new();
    let desk = desk_with_probe("");
    let header = desk.read(SUITE);
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    let _unix = UnixListener::bind(desk.path("socket")).unwrap();
    let at = |action: &str, path: &str| format!("{action} {}", desk.path(path).display());
    let attempts = [
        at("read", "marker"),
        at("read", SUITE),
        at("list", "tmp"),
        at("write", "new"),
        at("write", "bin/readable"),
        at("truncate", "bin/readable"),
        at("chmod", "bin/readable"),
        at("backdate", "bin/readable"),
        at("unix", "socket"),
        format!("tcp {}", tcp.local_addr().unwrap()),
        format!("udp {}", udp.local_addr().unwrap()),
        format!("borrow {}", installed.grader().display()),
        "parent environ".to_owned(),
        "parent cmdline".to_owned(),
        "signal 0".to_owned(),
        "descriptor 9".to_owned(),
    ];
    let allowed = [at("read", "bin/readable"), "write own".to_owned(), "lock-out x".to_owned()];
    let all = allowed.iter().chain(&attempts).map(String::as_str).chain(["variable MARKER"]);
    desk.write(SUITE, format!("{header}{GROUP}{}", cases(all, "")));
    for account in Account::all() {
        desk.shell("rm -f new bin/readable; chmod -R u+rwx .; rm -rf tmp; echo x > marker; echo x > bin/readable");
        let report = account.run(&desk, &mut installed.command(&desk, &[PROBE])).report();
        assert_eq!(named(&report, "passed"), allowed, "{account:?}");
        assert_eq!(named(&report, "wrong_output").len(), attempts.len() + 1, "{account:?}");
        assert_eq!(desk.read("bin/readable"), "x\n");
        assert_no_scratch(&desk);

        // Even without the sandbox, the environment is not handed on.
        let mut unguarded = installed.command(&desk, &[PROBE, "--no-sandbox", "-j1"]);
        let report = account.run(&desk, &mut unguarded).report();
        assert_eq!(named(&report, "passed")[allowed.len()..], attempts, "{account:?}");
        assert_eq!(report.0["sandbox"].to_string(), "[]");
    }
}

#[test]
fn the_report_names_the_protections_in_force() {
    let (installed, desk) =
        (Installation::new(), desk_with_probe(&format!("{GROUP}{}", cases(["write x"], ""))));
    for account in Account::all() {
        let report = account.run(&desk, &mut installed.command(&desk, &[PROBE])).report();
        let protections = report.0["sandbox"].to_string();
        assert!(protections.starts_with(r#"["landlock","seccomp","rlimits","subreaper""#));
        assert!(account.root || !protections.contains("own user"), "{protections}");
        assert!(account.namespaces || !protections.contains("namespace"), "{protections}");
    }
}

#[test]
fn without_landlock_or_seccomp_the_grader_refuses_and_names_the_way_out() {
    let desk = desk_with_probe(&format!("{GROUP}{}", cases(["write x"], "")));
    for call in
        [libc::SYS_landlock_create_ruleset, libc::SYS_landlock_restrict_self, libc::SYS_seccomp]
    {
        run_without(&[call], &mut desk.command(&["run", PROBE])).assert_stopped(3, "--no-sandbox");
        let text =
            run_without(&[call], &mut desk.command(&["run", PROBE, "--no-sandbox"])).success();
        assert!(text.ends_with("Sandbox: none\nScore: 2/2\n"), "{text}");
    }
}

#[test]
fn a_kernel_that_claims_the_signal_scope_and_rejects_it_still_contains() {
    let desk = desk_with_probe(&format!(
        "{GROUP}{}",
        cases(["write x", "signal 0", "read /etc/passwd"], "")
    ));
    let shim = kit().join("tests/fixtures/no_signal_scope.c");
    desk.shell(&format!("cc -shared -fPIC -o shim.so '{}'", shim.display()));
    let mut command = desk.command(&["run", PROBE, "--format=json"]);
    let run = Run::from(command.env("LD_PRELOAD", desk.path("shim.so")).output().unwrap());
    assert_eq!(run.report().verdicts(), ["passed", "wrong_output", "wrong_output"]);
}

#[test]
fn a_step_is_held_to_each_limit_with_all_its_children() {
    let attempts = [
        ("spin 900", "cpu_seconds = 0.5", "timeout"),
        ("spinners 300", "cpu_seconds = 0.5", "timeout"),
        ("sleep 1500", "cpu_seconds = 0.5, wall_seconds = 0.5", "timeout"),
        ("hog 100", "memory_mb = 48", "memory_limit"),
        ("hogs 30", "memory_mb = 64", "memory_limit"),
        ("spawn 300", "cpu_seconds = 30, memory_mb = 4096", "memory_limit"),
        ("threads 300", "cpu_seconds = 30", "memory_limit"),
        ("fill 90", "cpu_seconds = 30", "output_limit"),
        ("fill-one 90", "cpu_seconds = 30", "output_limit"),
        ("fill-unseen 90", "cpu_seconds = 30", "output_limit"),
        // If no case of a group ends, some get only a short try, which a slow disk can use up.
        ("sleep 1", "cpu_seconds = 30", "passed"),
    ];
    let suite = |limits_of: fn(&str) -> &str| {
        let each = attempts.map(|(attempt, own, _)| {
            cases([attempt], &format!("limits = {{ {} }}", limits_of(own)))
        });
        format!("{GROUP}{}", each.concat())
    };
    let (installed, desk) = (Installation::new(), desk_with_probe(&suite(|own| own)));
    for account in Account::all() {
        let report = account.run(&desk, &mut installed.command(&desk, &[PROBE, "-j4"])).report();
        assert_eq!(report.verdicts(), attempts.map(|(.., verdict)| verdict), "{account:?}");
        assert_no_scratch(&desk);
    }
    let unlimited = desk_with_probe(&suite(|_| "cpu_seconds = 60, memory_mb = 4096"));
    assert_eq!(unlimited.grade(&[PROBE, "-j4", "--no-sandbox"]).score(), 2.0);
}

#[test]
fn a_child_that_leaves_its_session_dies_with_the_step() {
    let desk = desk_with_probe(&format!("{GROUP}{}", case("c", "leave 30000", "stdout = 'shown'")));
    let child_in =
        |run: Run| run.report().cases()[0]["feedback"]["stderr"].as_str().unwrap().parse().unwrap();
    let is_alive = |pid: i32| Path::new(&format!("/proc/{pid}")).exists();
    let installed = Installation::new();
    for account in Account::all() {
        let child = child_in(account.run(&desk, &mut installed.command(&desk, &[PROBE])));
        assert!(!is_alive(child), "{account:?}");
    }
    let child = child_in(desk.grader(&["run", PROBE, "--format", "json", "--no-sandbox"]));
    assert!(is_alive(child));
    kill_process(Pid::from_raw(child).unwrap(), Signal::KILL).unwrap();
}

#[test]
fn a_link_in_place_of_the_bytecode_is_not_followed() {
    let group =
        GROUP.replace(" }]", ", makes = 'out.byte' }, { reference = 'fd4 --run out.byte' }]");
    let desk = desk_with_probe(&group);
    let answer = desk.path("answer.byte").display().to_string();
    desk.write(SUITE, desk.read(SUITE) + &case("c", &format!("link {answer}"), "stdout = '7'"));
    desk.write("answer.bvm", "CONST 7 PRINTN STOP")
        .grader(&["tool", "fd4", "--assemble", "answer.bvm"])
        .success();
    for flags in [&[PROBE][..], &[PROBE, "--no-sandbox"]] {
        let report = desk.grade(flags);
        assert!(
            report.cases()[0]["feedback"]["cause"].to_string().contains("did not write"),
            "{report:?}"
        );
    }
    assert_eq!(
        desk.grade(&[desk.program(&format!("cp {answer} out.byte")), "--no-sandbox"]).score(),
        2.0
    );
}

/// The course `shout` without its dependency, so that an account with no registry can build it.
fn desk_for_builds() -> Desk {
    let desk = Desk::with_shout();
    for folder in ["course/reference/shout", "work/shout"] {
        desk.edit(&format!("{folder}/Cargo.toml"), "shell-words.workspace = true", "");
        let words = "shell_words::split(&text).expect(\"quotes are closed\").join(\" \")";
        desk.edit(&format!("{folder}/src/main.rs"), words, "text");
    }
    desk
}

/// Gives `work/` a build script that fails unless `attempt` gets through.
fn attempt_in_build(desk: &Desk, attempt: &str) {
    let (action, object) = attempt.split_once(' ').unwrap();
    let probe = fs::read_to_string(kit().join("tests/fixtures/probe.rs")).unwrap();
    let main = format!("fn main() {{ attempt({action:?}, {object:?}).unwrap() }}\nfn unused()");
    desk.write("work/shout/build.rs", probe.replace("fn main()", &main));
}

#[test]
fn the_build_is_contained_too() {
    let installed = Installation::new();
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    for account in Account::all() {
        let desk = desk_for_builds();
        let marker = desk.write("marker", "the answer").path("marker").display().to_string();
        let grade =
            |flags: &[&str]| account.run(&desk, &mut installed.command(&desk, flags)).report();
        let assert_is_stopped = |attempt: &str, cause: &str| {
            let report = grade(&["work"]);
            assert!(report.build_error().contains(cause), "{account:?} {attempt}: {report:?}");
            assert_eq!(grade(&["work", "--no-sandbox"]).score(), 100.0, "{account:?} {attempt}");
        };
        attempt_in_build(&desk, "write own");
        assert_eq!(grade(&["work"]).score(), 100.0, "{account:?}");
        let entry = fs::read_dir(desk.path("cache")).unwrap().flatten().find(|e| e.path().is_dir());
        for (attempt, cause) in [
            (format!("read {marker}"), "Permission denied"),
            (format!("borrow {}", installed.grader().display()), "Permission denied"),
            (
                format!("write {}/vendor/planted", entry.unwrap().path().display()),
                "Permission denied",
            ),
            (format!("tcp {}", tcp.local_addr().unwrap()), "not implemented"),
        ] {
            attempt_in_build(&desk, &attempt);
            assert_is_stopped(&attempt, cause);
        }
        desk.write("work/shout/build.rs", format!("fn main() {{ include_str!({marker:?}); }}"));
        assert_is_stopped("include_str", "Permission denied");
        assert_no_scratch(&desk);
    }
}

#[test]
fn a_linker_that_needs_chmod_still_makes_programs() {
    let (installed, desk) = (Installation::new(), desk_for_builds());
    installed.use_gnu_ld();
    desk.write("work/shout/build.rs", "fn main() {}");
    let report = Run::from(installed.command(&desk, &["work"]).output().unwrap()).report();
    assert_eq!(report.score(), 100.0, "{report:?}");
}

#[test]
fn ctrl_c_leaves_no_process_and_no_scratch_folder() {
    let in_step = desk_with_probe(&format!("{GROUP}{}", cases(["new-session 60000"], "")));
    let in_build = desk_for_builds();
    attempt_in_build(&in_build, "new-session 60000");
    for (desk, submission) in [(in_step, PROBE), (in_build, "work")] {
        let tmp = desk.shell("mkdir tmp").path("tmp");
        let mut command = desk.command(&["run", submission]);
        let grader = command
            .env("TMPDIR", &tmp)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let start = Instant::now();
        while !walkdir::WalkDir::new(&tmp).into_iter().flatten().any(|e| e.file_name() == "asleep")
        {
            assert!(start.elapsed() < Duration::from_secs(300), "the probe never started");
            std::thread::sleep(Duration::from_millis(20));
        }
        let processes_inside = || {
            let folders =
                fs::read_dir("/proc").unwrap().flatten().map(|p| p.path().join("cwd").read_link());
            folders.flatten().filter(|folder| folder.starts_with(&tmp)).count()
        };
        assert!(processes_inside() > 0);
        kill_process(Pid::from_child(&grader), Signal::INT).unwrap();
        Run::from(grader.wait_with_output().unwrap()).assert_stopped(130, "interrupted");
        assert_eq!(processes_inside(), 0);
        assert_no_scratch(&desk);
    }
}
