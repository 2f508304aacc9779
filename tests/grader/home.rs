//! What passes `cargo test` passes in the grader: flawed workspaces go through `cargo test`,
//! `cargo pack` and `grader run`, and all three must agree.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::support::{Desk, Report, Run, kit};

pub const ERROR: &str = r#"echo 'const N: u32 = "one";' >>"#;

/// A change to a solved workspace, the assignment that is handed in, whether that keeps full marks,
/// and words that all three commands must say.
type Flaw<'a> = (&'a str, &'a str, bool, &'a str);

/// Cargo in `work/`. All workspaces of a test share `target/`, as a student's drafts do. It starts
/// with what the starter's dependencies compile to, since that takes minutes.
pub fn cargo(desk: &Desk, args: &[&str]) -> Run {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    let built = BUILT.get_or_init(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("starter");
        let mut build = Command::new(env!("CARGO"));
        build.args(["build", "--locked", "--target-dir"]).arg(&target).args(["-p", "pack"]);
        Run::from(build.current_dir(kit().join("starter")).output().unwrap()).success();
        target
    });
    desk.shell(&format!("[ -d work/target ] || cp -a '{}' work/target", built.display()));
    let mut command = Command::new(env!("CARGO"));
    command.args(args).current_dir(desk.path("work")).env_remove("CARGO_TARGET_DIR");
    command.output().unwrap().into()
}

/// Puts a solved starter in `work/`, and leaves what Cargo has built there.
fn solve_afresh(desk: &Desk) {
    desk.shell(&format!(
        "mkdir -p work; cd work; find . -mindepth 1 -maxdepth 1 ! -name target -exec rm -r {{}} +
         cp -a '{0}/starter/.' .; sed -i s/_your.names_/Ann/ README.md
         for c in nand pfx expr fd4 lambda peal; do cp -r '{0}'/reference/$c/src $c/; done",
        kit().display()
    ));
}

/// Each case as `verdict: group::name`.
fn verdicts(report: &Report) -> Vec<String> {
    let verdicts = report.cases().iter().map(|case| {
        let [verdict, group, name] =
            ["verdict", "group", "name"].map(|k| case[k].as_str().unwrap());
        format!("{}: {group}::{name}", verdict.replace('_', " "))
    });
    verdicts.collect()
}

#[track_caller]
fn assert_all_agree(desk: &Desk, (change, assignment, is_right, words): Flaw) {
    solve_afresh(desk);
    desk.shell(&format!("cd work; {change}"));
    let home = cargo(desk, &["test", &format!("{assignment}::"), "--", "--show-output"]);
    let packed =
        cargo(desk, &["pack", "-a", assignment, "Ann", "Bo"]).success().replace("Ann-Bo/", "");
    // Only the archive has a top folder.
    let report = desk.grade(&["work/Ann-Bo.tar.gz"]).0.to_string().replace("Ann-Bo/", "");
    let report = Report(report.parse().unwrap());
    let context =
        format!("{change}\n{}{}\n{packed}\n{}", home.stderr, home.stdout, report.warnings());
    assert_eq!(report.0["max_score"], 100, "{context}");
    assert_eq!((report.score() == 100.0, home.code == Some(0)), (is_right, is_right), "{context}");
    let graded = format!("{} {} {:?}", report.warnings(), report.build_error(), report.verdicts());
    for said in [&home.stdout, &packed, &graded] {
        assert!(said.contains(words), "no `{words}`: {context}\n{graded}");
    }
    for warning in report.0["warnings"].as_array().unwrap() {
        let warning = warning.as_str().unwrap();
        assert!(home.stdout.contains(warning) && packed.contains(warning), "{context}");
    }

    // What fails at home is what staff see as the student, and what passes there passes in the grade.
    let verdicts = match is_right {
        true => Vec::new(),
        false => verdicts(&desk.grade(&["work/Ann-Bo.tar.gz", "--as-student"])),
    };
    let passed = verdicts.iter().filter(|verdict| verdict.starts_with("passed")).count();
    assert!(
        is_right || home.stdout.contains(&format!(". {passed} passed;")),
        "{passed}: {context}"
    );
    let graded = self::verdicts(&report);
    let mut public =
        verdicts.iter().filter(|it| it.starts_with("passed") && !it.contains("-practice::"));
    assert!(public.all(|it| graded.contains(it)), "{context}");
    let has_run = |v: &&String| !["passed", "skipped", "build"].iter().any(|s| v.starts_with(s));
    let failures: BTreeSet<&str> = verdicts.iter().filter(has_run).map(String::as_str).collect();
    let at_home = home.stdout.lines().filter_map(|line| line.strip_prefix("✗ "));
    let at_home: BTreeSet<&str> = at_home.filter(|line| line.contains("::")).collect();
    assert_eq!(at_home, failures, "{context}");

    // `cargo pack` shows the table of groups unless all pass, and then the points.
    let points = packed.lines().find_map(|line| {
        line.trim().strip_prefix(&format!("{assignment}: ")).filter(|l| l.contains(" points"))
    });
    let (score, most) = points.unwrap().split(' ').next().unwrap().split_once('/').unwrap();
    assert_eq!((score == most, score == "0"), (is_right, passed == 0 && !is_right), "{context}");
    let row = |line: &str| {
        line.split_once(" cases").filter(|_| line.starts_with("  ✗")).map(|r| r.0.to_owned())
    };
    assert!(home.stdout.lines().filter_map(row).eq(packed.lines().filter_map(row)), "{context}");
}

#[test]
#[ignore = "builds a copy of the starter, which takes minutes"]
fn flawed_workspaces_get_the_same_verdicts_at_home_and_in_the_grader() {
    let desk = Desk::new();
    let in_compile =
        |code: &str| format!("sed -i 's|let x = free\\[0\\];|& {code}|' nand/src/compile.rs");
    let depend = |entry: &str, code: &str| {
        format!(
            "sed -i '/^\\[dependencies\\]/a {entry}' nand/Cargo.toml; echo '{code}' >> nand/src/lib.rs"
        )
    };
    let off = "sed -i '/^\\[profile.dev\\]/a debug-assertions = false' Cargo.toml";
    let flaws: [Flaw; _] = [
        (
            "sed -i 's/program.push(Load(\\*cell, x))/debug_assert!({ &; true })/' nand/src/compile.rs",
            "nand",
            true,
            "",
        ),
        (&in_compile("debug_assert!(free.len() > 1);"), "nand", false, "crashed"),
        (
            &depend(
                "anyhow.workspace = true\\nserde = { workspace = true, features = [\"rc\"] }",
                "#[derive(serde::Serialize)] pub struct S(pub std::rc::Rc<u8>); pub use anyhow::Result;",
            ),
            "nand",
            true,
            "",
        ),
        (
            &format!(
                "cargo new -q --lib --vcs none util; {}",
                depend("util.path = \"../util\"", "pub use util::add;")
            ),
            "nand",
            true,
            "",
        ),
        (
            &depend("either = \"1\"", "pub use either::Either;"),
            "nand",
            false,
            "without either, which the course does not offer",
        ),
        (
            "echo 1 > data.txt; echo 'pub const D: &str = include_str!(\"../../data.txt\");' >> nand/src/lib.rs",
            "nand",
            false,
            "only files inside a crate's folder",
        ),
        (
            "echo \"pub const D: &str = include_str!(\\\"$PWD/README.md\\\");\" >> nand/src/lib.rs",
            "nand",
            false,
            "only files inside a crate's folder",
        ),
        (
            &in_compile(
                r#"std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")).unwrap();"#,
            ),
            "nand",
            false,
            "crashed",
        ),
        (&format!("{ERROR} pfx/src/lib.rs; {ERROR} peal/src/subtype.rs"), "nand", true, ""),
        (&format!("{ERROR} pfx/src/lib.rs"), "pfx", false, "mismatched types"),
        (
            &format!("{ERROR} pfx/src/machine/rules.rs"),
            "expr",
            true,
            "starter's version of pfx/src/machine/rules.rs",
        ),
        (
            &format!("{ERROR} fd4/src/reduction/ck.rs"),
            "bvm",
            true,
            "starter's version of fd4/src/reduction/ck.rs,",
        ),
        (&format!("{ERROR} fd4/src/reduction/ck.rs"), "cek", false, "mismatched types"),
        (
            "rm -r lambda/src/infer/w.rs; echo 'fn {' >> lambda/src/infer/unify.rs",
            "secd",
            true,
            "starter's version of lambda/src/infer,",
        ),
        (
            "cp -r pfx 'pfx - Copy'; echo '// later' >> pfx/src/lib.rs",
            "nand",
            true,
            "(pfx - Copy/)",
        ),
        ("mkdir -p old/nand; cp -r nand/src old/nand", "nand", true, "(old/nand/)"),
        (
            "sed -i '/^fn main/a eprintln!(\"{}\", \"debug \".repeat(500_000));' pfx/src/main.rs",
            "pfx",
            true,
            "",
        ),
        ("sed -i 's/m.saturating_sub(n)/m - n/' fd4/src/machine/rules.rs", "bvm", false, "crashed"),
        (
            "sed -i 's/\"true\" => Formula::Constant(true)/\"true\" => Formula::Constant(false)/' nand/src/grammar.lalrpop",
            "nand",
            false,
            "",
        ),
        (
            &format!("{off}; {}", in_compile("debug_assert!(free.len() > 1);")),
            "nand",
            false,
            "crashed",
        ),
    ];
    let helper = "cd fd4/src; echo 'pub fn f() -> u8 { \"a\" }' > own.rs; echo 'mod own;' >> lib.rs
                  echo 'pub fn g() -> u8 { crate::own::f() }' >> reduction/ck.rs";
    let more = [
        (helper, "bvm", true, "an empty fd4/src/own.rs"),
        (helper, "cek", false, "mismatched types"),
        ("echo '[[oops' >> assignments/bvm.toml", "nand", true, ""),
    ];
    flaws.into_iter().chain(more).for_each(|flaw| assert_all_agree(&desk, flaw));

    // Every dependency in the starter's list can be named.
    solve_afresh(&desk);
    let manifest: toml::Table = desk.read("work/Cargo.toml").parse().unwrap();
    for name in manifest["workspace"]["dependencies"].as_table().unwrap().keys() {
        let own = desk.read("work/nand/Cargo.toml");
        if !own.contains(&format!("\n{name}.workspace")) {
            desk.edit(
                "work/nand/Cargo.toml",
                "[dependencies]",
                &format!("[dependencies]\n{name}.workspace = true"),
            );
        }
        let code = format!(
            "{}pub use ::{} as _;\n",
            desk.read("work/nand/src/lib.rs"),
            name.replace('-', "_")
        );
        desk.write("work/nand/src/lib.rs", code);
    }
    let report = desk.grade(&["work", "-a", "nand"]);
    assert_eq!(
        (report.score(), report.warnings().as_str()),
        (100.0, "[]"),
        "{}",
        report.build_error()
    );
}
