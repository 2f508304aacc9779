//! The reference `nand`, and its checker.

use nand::check::counterexample;
use nand::compile::compile;
use nand::eval::TruthTable;
use nand::instruction::{Instruction, Memory, Register};
use nand::machine::{Registers, step};
use nand::parse;
use nand::syntax::{Connective, Formula};
use staff::random;

use crate::{Folder, count_located_errors, documents};

/// The plain meaning of a formula, which shares nothing with the truth tables.
fn value(formula: &Formula, memory: Memory) -> bool {
    match formula {
        Formula::Constant(bit) => *bit,
        Formula::Variable(cell) => memory.get(*cell),
        Formula::Binary(Connective::And, a, b) => value(a, memory) && value(b, memory),
        Formula::Binary(Connective::Or, a, b) => value(a, memory) || value(b, memory),
    }
}

fn run(program: &[Instruction], memory: Memory, start: Registers) -> bool {
    program.iter().fold(start, |registers, &next| step(memory, registers, next)).get(Register::A)
}

#[test]
fn evaluating_equals_compiling_and_running() {
    let mut deep = 0;
    for text in (0..300).map(random::formula::program) {
        let formula = parse::formula(&text).unwrap().0;
        let (table, program) = (TruthTable::of(&formula), compile(&formula));
        for n in 0..100_u16 {
            let memory = Memory(n.wrapping_mul(40_503));
            let start =
                Registers::default().with(Register::A, n % 2 == 0).with(Register::C, n % 3 == 0);
            let expected = value(&formula, memory);
            assert_eq!(
                (table.get(memory), run(&program, memory, start)),
                (expected, expected),
                "{text}"
            );
        }
        assert_eq!(counterexample(&table, &program), None, "{text}");
        deep += usize::from(program.starts_with(&[
            Instruction::Set(Register::A, false),
            Instruction::Set(Register::B, true),
        ]));
    }
    assert!((30..270).contains(&deep), "{deep} formulas took the disjunctive form");
}

#[test]
fn the_checker_finds_a_memory_on_which_a_damaged_program_is_really_wrong() {
    let mut found = 0;
    for (seed, text) in (0..200).map(random::formula::program).enumerate() {
        let formula = parse::formula(&text).unwrap().0;
        let mut program = compile(&formula);
        program.remove(seed % program.len());
        if let Some((memory, start)) = counterexample(&TruthTable::of(&formula), &program) {
            assert_ne!(run(&program, memory, start), value(&formula, memory), "{text}");
            found += 1;
        }
    }
    assert!(found > 120, "{found}");
}

#[test]
fn the_checker_tries_every_memory_and_every_start() {
    let all = ('a'..='p').map(String::from).collect::<Vec<_>>().join(" & ");
    for (formula, program, shown) in [
        ("x & y", "L0A", "the formula is 0 but the program gives 1\n  with --memory 10: x=1 y=0"),
        (&all, "SA0", "--memory 1111111111111111"),
        ("false", "", "A=1 B=0 C=0"),
        ("true", "NBCA", "A=0 B=1 C=1"),
        ("false", "L15A", "--memory 0000000000000001"),
    ] {
        let folder = Folder::new("nand", "f", formula).and("p", program);
        folder.assert_fails(&["--check", "f", "p"], 1, shown);
    }
}

#[test]
fn the_model_answer_is_what_the_compiler_prints() {
    let answer = documents::block("nand/ANSWERS.md", "nand");
    let folder = Folder::new("nand", "f", "(true ∨ x) ∧ (y ∨ false)").and("answer", &answer);
    assert_eq!(folder.output(&["--check", "f", "answer"]), "agrees\n");
    let words =
        answer.lines().flat_map(|line| line.split('#').take(1)).flat_map(str::split_whitespace);
    assert_eq!(
        folder.output(&["--compile", "f"]),
        words.map(|word| format!("{word}\n")).collect::<String>()
    );
    assert_eq!(folder.output(&["--eval", "f", "--memory", "00,01,1"]), "0\n1\n0\n");
}

/// At least `k` of the variables from `first` to 15. With 8 of 16, no formula has more conjunctions.
fn at_least(k: usize, first: usize) -> String {
    match (k, 16 - first) {
        (0, _) => "true".to_owned(),
        (k, left) if k > left => "false".to_owned(),
        _ => format!("(v{first} & {} | {})", at_least(k - 1, first + 1), at_least(k, first + 1)),
    }
}

#[test]
fn the_formula_with_the_longest_disjunctive_form_compiles() {
    let formula = parse::formula(&at_least(8, 0)).unwrap().0;
    let program = compile(&formula);
    // 12,870 conjunctions of eight loads.
    assert_eq!(
        program.iter().filter(|next| matches!(next, Instruction::Load(..))).count(),
        12_870 * 8
    );
    assert_eq!(counterexample(&TruthTable::of(&formula), &program), None);
}

#[test]
fn bad_input_gets_a_message() {
    let chain = |n| format!("a{}", "&a".repeat(n));
    assert_eq!(
        Folder::new("nand", "f", chain(49_999)).output(&["--eval", "f", "--memory", "1"]),
        "1\n"
    );
    for (mode, text, cause) in [
        ("--compile", chain(2_000_000), "nests more than 50000"),
        ("--compile", "a &\n!b".to_owned(), "f:2:1"),
        ("--compile", String::new(), "ends too soon"),
        ("--run", "SA1\nSD1".to_owned(), "f:2:1"),
        ("--run", "L16A".to_owned(), "cells from 0 to 15"),
        ("--run", "LA L+1A".to_owned(), "f:1:1"),
    ] {
        Folder::new("nand", "f", text).assert_fails(&[mode, "f"], 1, cause);
    }
    let folder = Folder::new("nand", "f", "SA1 SA0");
    folder.assert_fails(&["--run", "f", "--memory", "012"], 2, "each 0 or 1");
    folder.assert_fails(&["--run", "f", "--max-steps", "1"], 3, "--max-steps");
    let errors = count_located_errors((0..60).map(random::formula::program), |text| {
        parse::formula(text).err()
    });
    assert!(errors > 600, "{errors}");
}
