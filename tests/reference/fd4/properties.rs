//! What holds for every program, tried on seeded random ones.

use fd4::bytecode::{self, Bytecode, Word};
use fd4::compile::{InstructionSet, compile};
use fd4::interpreter::{Interpreter, Run, Semantics};
use fd4::machine::{Fault, Machine};
use fd4::term::Program;
use fd4::{front_end, pretty};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use source::Source;
use staff::random;

const SEMANTICS: [Semantics; 4] = [Semantics::Big, Semantics::Small, Semantics::Ck, Semantics::Cek];

fn checked(text: &str) -> Program {
    let render = |error| Source::new("random.fd4", text).render(&error);
    front_end::program(text, true).map_err(render).unwrap().0
}

fn code_of(text: &str) -> Vec<Word> {
    compile(&checked(text), InstructionSet::Full)
}

#[test]
fn the_evaluator_and_all_four_machines_print_the_same() {
    let mut lines = 0;
    for text in (0..2000).map(random::fd4::program) {
        let program = checked(&text);
        let [evaluated, others @ ..] = SEMANTICS.map(|semantics| {
            let mut output = Vec::new();
            let mut run = Run { output: &mut output, trace: None, steps_left: u64::MAX };
            Interpreter::new(semantics).program(&program, &mut run).unwrap();
            output
        });
        assert!(others.iter().all(|printed| *printed == evaluated), "{text}");
        for instructions in [InstructionSet::Full, InstructionSet::Portable] {
            let code = Bytecode::new(compile(&program, instructions)).unwrap();
            let mut printed = Vec::new();
            Machine::new(&code, &mut printed).run(|_, _| Ok(())).unwrap();
            assert_eq!(printed, evaluated, "{text}");
        }
        lines += evaluated.iter().filter(|&&byte| byte == b'\n').count();
    }
    assert!(lines > 3 * 2000, "the programs print too little to show the order of evaluation");
}

#[test]
fn every_semantics_reads_a_function_back_as_the_same_term() {
    let mut functions = 0;
    for text in (0..500).map(random::fd4::program) {
        let mut interpreters = SEMANTICS.map(Interpreter::new);
        for definition in checked(&text).definitions {
            let mut run = Run { output: &mut Vec::new(), trace: None, steps_left: u64::MAX };
            let [shown, others @ ..] = interpreters.each_mut().map(|interpreter| {
                let shown = interpreter.show(&definition.value, &mut run).unwrap();
                interpreter.define(&definition, &mut run).map(|()| shown).unwrap()
            });
            assert!(others.iter().all(|other| *other == shown), "{text}");
            front_end::program(&format!("let closed = {shown}"), false).unwrap();
            functions += usize::from(shown.starts_with('f'));
        }
    }
    assert!(functions > 200, "{functions}");
}

#[test]
fn a_printed_program_parses_to_the_same_terms() {
    for text in (0..500).map(random::fd4::program) {
        let printed = pretty::program(&checked(&text));
        assert_eq!(code_of(&printed), code_of(&text), "{text}\n{printed}");
    }
}

#[test]
fn a_listing_assembles_to_the_same_words() {
    for words in (0..300).map(|seed| code_of(&random::fd4::program(seed))) {
        let mut listing = Vec::new();
        bytecode::disassemble(&words, &mut listing).unwrap();
        assert_eq!(bytecode::assemble(str::from_utf8(&listing).unwrap()), Ok(words));
    }
}

#[test]
fn every_truncation_of_a_file_is_rejected() {
    for seed in 0..20 {
        let bytes = bytecode::bytes_of(&code_of(&random::fd4::program(seed)));
        for length in 0..bytes.len() {
            assert!(Bytecode::from_bytes(&bytes[..length]).is_err(), "seed {seed}, {length} bytes");
        }
    }
}

#[test]
fn damaged_code_is_rejected_or_runs_without_a_panic() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let (mut rejected, mut faulted) = (0, 0);
    for words in (0..200).map(|seed| code_of(&random::fd4::program(seed))) {
        for _ in 0..50 {
            let mut words = words.clone();
            let at = rng.random_range(0..words.len());
            words[at] = if rng.random_ratio(1, 8) { rng.random() } else { rng.random_range(0..21) };
            let Ok(code) = Bytecode::new(words) else {
                rejected += 1;
                continue;
            };
            let mut steps = 0..5000;
            let outcome = Machine::new(&code, &mut Vec::new())
                .run(|_, _| steps.next().map(drop).ok_or(Fault::OutOfSteps));
            faulted += usize::from(outcome.is_err());
        }
    }
    assert!(rejected > 1000 && faulted > 1000, "{rejected} rejected, {faulted} faulted");
}

#[test]
fn a_damaged_source_is_accepted_or_gets_a_located_error() {
    let programs = (0..100).map(random::fd4::program);
    let errors =
        crate::count_located_errors(programs, |text| front_end::program(text, false).err());
    assert!(errors > 1500, "{errors}");
}
