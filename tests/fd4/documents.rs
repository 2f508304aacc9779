//! The handout and the suite say what is true.

use std::fs;
use std::path::Path;

use engine::suite::{Context, Expectations, Suite};
use fd4::bytecode::Op;
use source::Source;

use crate::{Folder, output_of};

const HANDOUT: &str = include_str!("../../reference/fd4/README.md");

fn suite() -> Suite {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../assignments");
    let read = |path: &str| fs::read(folder.join(path)).ok();
    let context = Context { read: &read, staff_tools: None, expectations: Expectations::Required };
    Suite::parse("bvm", &Source::load(&folder.join("bvm.toml")).unwrap(), &context).unwrap()
}

/// The handout's first block in `language`, and the output that its comments promise.
fn example(language: &str) -> (&'static str, String) {
    let (_, rest) = HANDOUT.split_once(&format!("```{language}\n")).unwrap();
    let (block, _) = rest.split_once("```").unwrap();
    let promised = block.lines().filter_map(|line| line.strip_prefix("# prints: "));
    (block, promised.map(|line| format!("{line}\n")).collect())
}

#[test]
fn the_handouts_examples_print_what_they_promise() {
    let (program, promised) = example("fd4");
    assert_eq!(output_of(program), promised);
    let (code, promised) = example("bvm");
    let folder = Folder::with("p.bvm", code);
    folder.output(&["--assemble", "p.bvm"]);
    assert_eq!(folder.output(&["--run", "--trace", "p.byte"]), promised);
}

#[test]
fn the_handout_has_every_instruction_with_its_code() {
    for op in Op::ALL {
        assert!(HANDOUT.contains(&format!("| {} | `{op}", op as u32)), "{op}");
    }
}

#[test]
fn the_handout_has_every_group_with_its_points() {
    for group in suite().groups {
        let row = HANDOUT.lines().find(|line| line.starts_with(&format!("| `{}` |", group.name)));
        assert!(row.unwrap().ends_with(&format!("| {} |", group.points)), "{}", group.name);
    }
}

/// The evaluator shares no rule with the compiler or the machine, which `grader verify` checks.
#[test]
fn the_evaluator_agrees_with_every_program_of_the_suite() {
    let suite = suite();
    let mut agreed = 0;
    for case in suite.cases().filter(|case| !case.file.ends_with(".bvm")) {
        let is_endless = case.steps.iter().any(|step| step.args.contains(&"--endless".to_owned()));
        let limit = if is_endless { "100000" } else { "1000000000" };
        let run = Folder::with(&case.file, &case.input).run(&[
            "--eval",
            "--max-steps",
            limit,
            &case.file,
        ]);
        if case.name == "recursion a million deep" {
            assert!(run.stderr.contains("levels deep"), "{}", case.id);
            continue;
        }
        let exit = if is_endless { 3 } else { case.expected.exit.into() };
        let stdout = case.expected.stdout.clone().unwrap_or_default();
        assert_eq!((run.code, run.stdout), (Some(exit), stdout), "{}", case.id);
        agreed += 1;
    }
    assert!(agreed >= 80, "{agreed}");
}
