//! The cases of `bvm` as tests for LLVM's lit, with the same commands and the same checks.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use engine::suite::{Case, Role, Suite};

use crate::support::{Desk, kit};

const GRADER: &str = env!("CARGO_BIN_EXE_grader");

/// The reference as a program of its own.
pub fn reference_fd4() -> PathBuf {
    let mut cargo = Command::new(env!("CARGO"));
    crate::time(cargo.args(["build", "--release", "--bin", "fd4"]).current_dir(kit()));
    Path::new(GRADER).with_file_name("fd4")
}

/// Writes `tests/` on `desk`, whose `bin/fd4` is the student's tool, and gives the number of cases.
pub fn write_tests(desk: &Desk) -> usize {
    let suite = Suite::load(&kit().join("assignments"), "bvm").unwrap();
    let settings = "import lit.formats\nconfig.name = 'bvm'\nconfig.suffixes = ['.test']\n\
                    config.test_format = lit.formats.ShTest()\n";
    desk.write("tests/lit.cfg", settings);
    for (number, case) in suite.cases().enumerate() {
        desk.write(format!("tests/{number}/{}", case.file), &case.input);
        desk.write(
            format!("tests/{number}/expected"),
            case.expected.stdout.as_deref().unwrap_or(""),
        );
        desk.write(format!("tests/{number}/case.test"), script(case, &desk.path("bin/fd4")));
    }
    suite.cases().count()
}

fn script(case: &Case, student: &Path) -> String {
    let mut lines: Vec<String> = case
        .steps
        .iter()
        .map(|step| match step.role {
            Role::Student => format!("{} {}", student.display(), step.args.join(" ")),
            Role::Reference | Role::Given => format!("{GRADER} tool {step}"),
        })
        .collect();
    let last = lines.pop().unwrap();
    let negation = if case.expected.exit == 0 { "" } else { "! " };
    lines.push(format!("{negation}{last} > actual 2> errors"));
    lines.push("diff expected actual".to_owned());
    lines.extend(case.expected.line.map(|line| format!("grep -q {}:{line}: errors", case.file)));
    lines.iter().map(|line| format!("RUN: {line}\n")).collect()
}
