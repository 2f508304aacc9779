//! The handouts, the model answers and the suites say what is true.

use std::fs;
use std::path::Path;

use engine::points::Points;
use engine::suite::Suite;
use fd4::bytecode::Op;

use crate::Folder;
use crate::fd4::folder;

pub const ASSIGNMENTS: [&str; 8] = ["nand", "pfx", "expr", "cek", "bvm", "infer", "secd", "peal"];

pub fn kit() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn suite(name: &str) -> Suite {
    Suite::load(&kit().join("assignments"), name).unwrap()
}

/// A document in `reference/`.
pub fn page(path: &str) -> String {
    fs::read_to_string(kit().join("reference").join(path)).unwrap()
}

/// The first block in `language` of a page.
pub fn block(path: &str, language: &str) -> String {
    let page = page(path);
    page.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0.to_owned()
}

fn run_example(language: &str, text: &str) -> String {
    match language {
        "nand" => {
            Folder::new("nand", "p", text).output(&["--run", "p", "--trace", "--memory", "1"])
        }
        "pfx" => Folder::new("pfx", "p", text).output(&["--trace", "p"]),
        "expr" => crate::expr::results(text, "", ""),
        "small" | "ck" | "cek" => {
            folder("p", text).output(&["--eval", "--trace", "--machine", language, "p"])
        }
        "eqs" => Folder::new("infer", "p", text).output(&["--unify", "--trace", "p"]),
        "lam" => Folder::new("infer", "p", text).output(&["p"]),
        "arith" => Folder::new("secd", "p", text).output(&["--run", "--trace", "--arith", "p"]),
        "secd" => Folder::new("secd", "p", text).output(&["--run", "--trace", "p"]),
        "peal" => crate::peal::output_of(text),
        "peal-types" => Folder::new("peal", "p", text).output(&["--typecheck", "--trace", "p"]),
        "peal-trace" => Folder::new("peal", "p", text).output(&["--run", "--trace", "p"]),
        "peal-code" => Folder::new("peal", "p", text).output(&["--compile", "p"]),
        "fd4" => crate::fd4::output_of(text),
        _ => {
            let folder = folder("p.bvm", text);
            folder.output(&["--assemble", "p.bvm"])
                + &folder.output(&["--run", "--trace", "p.byte"])
        }
    }
}

#[test]
fn every_example_prints_what_its_comments_promise() {
    let mut examples = 0;
    let files = walkdir::WalkDir::new(kit().join("reference")).into_iter().flatten();
    for file in files.filter(|file| file.path().extension().is_some_and(|end| end == "md")) {
        let page = fs::read_to_string(file.path()).unwrap();
        for (language, text) in
            page.split("```").skip(1).step_by(2).filter_map(|b| b.split_once('\n'))
        {
            let promised = text.lines().filter_map(|line| Some(line.split_once(" prints: ")?.1));
            let promised: String = promised.map(|line| format!("{line}\n")).collect();
            if !promised.is_empty() {
                assert_eq!(run_example(language, text), promised, "{text}");
                examples += 1;
            }
        }
    }
    assert_eq!(examples, 25);
}

#[test]
fn the_handout_has_every_instruction_with_its_code() {
    for op in Op::ALL {
        assert!(page("fd4/README.md").contains(&format!("| {} | `{op}", op as u32)), "{op}");
    }
}

#[test]
fn the_points_of_each_assignment_make_100() {
    for suite in ASSIGNMENTS.map(suite) {
        let total: Points = suite.groups.iter().map(|group| group.points.clone()).sum();
        assert_eq!(total.to_string(), "100", "{}", suite.name);
    }
}

/// The evaluator shares no rule with the compiler or the machine, which `grader verify` checks.
#[test]
fn the_evaluator_agrees_with_every_program_of_the_suite() {
    let suite = suite("bvm");
    let mut agreed = 0;
    for case in suite.cases().filter(|case| !case.file.ends_with(".bvm")) {
        let is_endless = case.steps.iter().any(|step| step.args.contains(&"--endless".to_owned()));
        let limit = if is_endless { "100000" } else { "1000000000" };
        let run =
            folder(&case.file, &case.input).run(&["--eval", "--max-steps", limit, &case.file]);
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
