//! A student's days in a copy of the starter.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::home::{ERROR, cargo};
use crate::support::{Desk, kit};

/// The machine is faulty from `machine-functions` on. It is mended once `--watch` has stopped there.
fn watch_until_mended(desk: &Desk) {
    let mut command = Command::new(env!("CARGO"));
    command.args(["test", "bvm::machine", "--", "--watch"]).current_dir(desk.path("work"));
    let mut watch = command.env_remove("CARGO_TARGET_DIR").stdout(Stdio::piped()).spawn().unwrap();
    let mut said = Vec::new();
    for line in BufReader::new(watch.stdout.take().unwrap()).lines().map(Result::unwrap) {
        if line.starts_with("Save a file") {
            desk.copy("reference/fd4/src/machine/rules.rs", "work/fd4/src/machine/rules.rs");
        }
        said.extend(
            ["✓ bvm::", "Save", "Every"].iter().any(|it| line.starts_with(it)).then_some(line),
        );
    }
    assert!(watch.wait().unwrap().success(), "{said:?}");
    assert_eq!(
        said[3..6],
        [
            "✓ bvm::machine-jumps",
            "Save a file to try bvm::machine-functions again. Ctrl-C stops.",
            "✓ bvm::machine-functions"
        ]
    );
    assert_eq!(said.last().unwrap(), "Every task that can run here passes.");
}

#[test]
#[ignore = "builds a copy of the starter, which takes minutes"]
fn a_student_works_in_a_copy_of_the_starter() {
    let desk = Desk::new();
    desk.copy("starter", "work");
    let fresh = cargo(&desk, &["test", "--locked", "bvm::"]);
    assert!(fresh.stdout.contains("not written: machine-basics::"), "{fresh:?}");
    assert!(fresh.stdout.contains("ignored") && !fresh.stderr.contains("warning"), "{fresh:?}");
    // The grader would skip compiler-rejects, so it does not pass here.
    assert!(fresh.code == Some(1) && fresh.stdout.contains(". 0 passed;"), "{fresh:?}");
    assert!(
        !fresh.stderr.contains("Compiling lalrpop v") && !fresh.stderr.contains("Compiling peal")
    );

    for file in ["fd4/src/machine/rules.rs", "fd4/src/compile.rs"] {
        desk.copy(&format!("reference/{file}"), &format!("work/{file}"));
    }
    cargo(&desk, &["test", "bvm::"]).success();
    let again = cargo(&desk, &["test", "compiler-let"]);
    assert!(!again.stderr.contains("Compiling") && again.success().contains("4/4"));

    desk.edit("work/fd4/src/machine/rules.rs", "m.saturating_sub(n)", "m.abs_diff(n)");
    let flawed = cargo(&desk, &["test", "bvm::machine-arithmetic::SUB"]).stdout;
    for part in ["│ - 0\n", "│ + 7\n", "There are no negative numbers", "1 failed"] {
        assert!(flawed.contains(part), "{flawed}");
    }

    // The README's example.
    desk.copy("reference/fd4/src/machine/rules.rs", "work/fd4/src/machine/rules.rs");
    desk.edit(
        "work/fd4/src/machine/rules.rs",
        "(self.pc, self.env) = (caller.code, caller.env);",
        "self.pc = caller.code;",
    );
    let readme = std::fs::read_to_string(kit().join("README.md")).unwrap();
    let example = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    let told = cargo(&desk, &["test", "bvm::"]).stdout;
    assert!(told.contains(example) && told.contains("Mend `machine` first"), "{told}");
    assert!(told.contains("RETURN restores the code but not the environment"), "{told}");
    watch_until_mended(&desk);

    // A missed tail call shows at home, and so does what a passing case says.
    desk.edit("work/fd4/src/compile.rs", "Op::TailCall", "Op::Call); self.emit(Op::Return");
    desk.edit("work/fd4/src/main.rs", "{\n", "{\n    dbg!(6 * 7);\n");
    let told = cargo(&desk, &["test", "bvm::compiler", "--", "--show-output"]).stdout;
    assert!(
        told.contains("make it a TAILCALL") && told.contains("✓ passed: compiler-let"),
        "{told}"
    );
    assert!(told.contains("6 * 7 = 42"), "{told}");
    desk.copy("reference/fd4/src/compile.rs", "work/fd4/src/compile.rs");
    desk.edit("work/fd4/src/machine/rules.rs", "m.saturating_sub(n)", "m.abs_diff(n)");

    // The handouts' command, and a test of one's own.
    desk.write("work/f.bool", "a | true").shell(&format!("{ERROR} work/peal/src/lib.rs"));
    assert_eq!(
        cargo(&desk, &["run", "-q", "--bin", "nand", "--", "--eval", "f.bool"]).success(),
        "1\n"
    );
    desk.shell("echo '#[test] fn mine() { assert_eq!(1, 2) }' >> work/nand/src/lib.rs");
    let own = cargo(&desk, &["test", "mine"]);
    assert!(own.code == Some(1) && own.stdout.contains("test mine ... FAILED"), "{own:?}");

    // Nothing keeps a student from packing, and the check says what is amiss.
    desk.shell(&format!("rm work/README.md; {ERROR} work/source/src/lib.rs"));
    let told = cargo(&desk, &["pack", "Ada"]).success();
    for part in ["should have a README", "nand: 0/100 points: it will not build", "pfx: not begun"]
    {
        assert!(told.contains(part), "{told}");
    }
    desk.copy("starter/source", "work/source").copy("starter/README.md", "work/README.md");
    let unchecked = cargo(&desk, &["pack", "--no-check", "Ada", "de la Peña"]).success();
    assert_eq!(unchecked.lines().count(), 1);
    let report = desk.grade(&["work/Ada-de_la_Peña.tar.gz", "-a", "bvm"]);
    assert!(report.warnings() == "[]" && (80.0..100.0).contains(&report.score()), "{report:?}");
}
