//! What is fuzzed: each reader of text or bytes, and the phases behind it. None may panic.

use std::io;

use engine::suite::{Context, Expectations, Suite};
use source::{Diagnostic, Source};

type Outcome = Result<(), Diagnostic>;

/// A name, which for a language is the extension of its files, and what it does with an input.
pub type Target = (&'static str, fn(&[u8]));

pub const ALL: [Target; 12] = [
    ("bool", |bytes| with_text(bytes, &[formula, nand_code])),
    ("pfx", |bytes| with_text(bytes, &[pfx, |text| pfx::formal::input(text).map(drop)])),
    ("expr", |bytes| with_text(bytes, &[expr])),
    ("fd4", |bytes| with_text(bytes, &[fd4, ck_state, cek_state])),
    ("bvm", |bytes| with_text(bytes, &[assembly])),
    ("byte", bytecode),
    ("lam", |bytes| with_text(bytes, &[term, equations, substitution, arith, secd_code])),
    ("peal", |bytes| with_text(bytes, &[peal, |text| peal::parse::questions(text).map(drop)])),
    ("pil", |bytes| with_text(bytes, &[peal_code])),
    ("toml", suite),
    ("archive", grader::fuzzing::archive),
    ("csv", grader::fuzzing::gradebook),
];

const STEPS: u64 = 500;

fn with_text(bytes: &[u8], readers: &[fn(&str) -> Outcome]) {
    let source = Source::new("input", source::plain(&source::decode(bytes)));
    for error in readers.iter().filter_map(|read| read(&source.text).err()) {
        assert!(source.render(&error).contains("input:"), "{error:?} has no place");
    }
}

fn formula(text: &str) -> Outcome {
    let (formula, _) = nand::parse::formula(text)?;
    let table = nand::eval::TruthTable::of(&formula);
    assert!(nand::check::counterexample(&table, &nand::compile::compile(&formula)).is_none());
    Ok(())
}

fn nand_code(text: &str) -> Outcome {
    nand::parse::code(text).map(drop)
}

fn pfx(text: &str) -> Outcome {
    let program = pfx::parse::program(text)?;
    pfx::parse::program(&pfx::pretty::program(&program)).expect("printed code is read back");
    pfx::machine::run(&program, &[7, 3][..program.arity.min(2)], Some(STEPS), |_| Ok(())).map(drop)
}

fn expr(text: &str) -> Outcome {
    let program = expr::scope::check(expr::parse::expression(text)?, vec!["x".into()])?;
    let code = expr::compile::compile(&program);
    if let expr::eval::Value::Int(expected) = expr::eval::run(&program, &[3], Some(STEPS))? {
        let value = pfx::machine::run(&code, &[3], None, |_| Ok(())).expect("compiled code runs");
        assert_eq!(pfx::pretty::value(&value), expected.to_string());
    }
    Ok(())
}

fn fd4(text: &str) -> Outcome {
    let (program, _) = fd4::front_end::program(text, false)?;
    bytecode(&fd4::bytecode::bytes_of(&fd4::compile::compile(
        &program,
        fd4::compile::InstructionSet::Full,
    )));
    Ok(())
}

fn ck_state(text: &str) -> Outcome {
    fd4::resume::ck(text).map(step_on)
}

fn cek_state(text: &str) -> Outcome {
    fd4::resume::cek(text).map(step_on)
}

fn step_on(state: impl fd4::reduction::Machine) {
    let (output, trace) = (&mut io::sink(), &mut io::sink());
    let run = &mut fd4::interpreter::Run { output, trace: Some(trace), steps_left: STEPS / 10 };
    drop(fd4::reduction::run(state, run));
}

fn assembly(text: &str) -> Outcome {
    fd4::bytecode::assemble_fragment(text).map(|words| bytecode(&fd4::bytecode::bytes_of(&words)))
}

/// Where the machine comes to an end, the fast engine does as it does, or gives up on the way.
pub fn bytecode(bytes: &[u8]) {
    use fd4::machine::{Fault, Machine, RunError};
    let Ok(words) = fd4::bytecode::words_of(bytes) else { return };
    fd4::bytecode::disassemble(&words, &mut io::sink()).expect("any words can be listed");
    let Ok(code) = fd4::bytecode::Bytecode::new(words) else { return };
    let (mut expected, mut printed, mut steps) = (Vec::new(), Vec::new(), 0..10 * STEPS);
    let outcome = Machine::new(&code, &mut expected)
        .run(|_, _| steps.next().map(drop).ok_or(Fault::OutOfSteps));
    if !matches!(outcome, Err(RunError { fault: Fault::OutOfSteps, .. })) {
        match fd4::fast::attempt(&code, &mut printed) {
            Ok(()) => assert!(outcome.is_ok() && printed == expected),
            Err(_) => assert!(expected.starts_with(&printed)),
        }
    }
}

fn term(text: &str) -> Outcome {
    let term = lambda::parse::term(text)?;
    lambda::infer::w::infer(&term)
        .iter()
        .for_each(|found| drop(lambda::infer::pretty::judgment(found)));
    Ok(())
}

fn equations(text: &str) -> Outcome {
    lambda::parse::equations(text).map(|equations| drop(lambda::infer::unify::mgu(equations)))
}

fn substitution(text: &str) -> Outcome {
    lambda::parse::substitution(text).map(drop)
}

fn arith(text: &str) -> Outcome {
    lambda::parse::arith(text).map(|sum| lambda::secd::compile::arith(&sum, &mut Vec::new()))
}

fn secd_code(text: &str) -> Outcome {
    let code = lambda::parse::code(text)?;
    drop(lambda::secd::machine::Machine::new(&code).run(Some(STEPS), |_| Ok(())));
    Ok(())
}

fn peal(text: &str) -> Outcome {
    let work = || {
        let (names, phrase) =
            (["m", "n"].map(peal::syntax::Name::from), peal::parse::phrase(text)?);
        let derivation =
            peal::typecheck::Context::of_program(&names).check(&phrase, peal::types::Type::Comm)?;
        let (mut expected, mut printed) = (Vec::new(), Vec::new());
        peal::eval::run(&phrase, names.iter().zip([3, 8]), 10 * STEPS, &mut expected)?;
        if let Ok(code) = peal::compile::program(&derivation, &names) {
            let listing =
                peal::code::parse::Listing::parse(&code).expect("printed code is read back");
            let mut machine = peal::machine::Machine::new(&listing.program, listing.entry, &[3, 8]);
            machine.run(u64::MAX, false, &mut printed).expect("compiled code runs");
            assert_eq!(printed, expected);
        }
        Ok(())
    };
    source::with_large_stack(work).expect("there is room for a stack")
}

fn peal_code(text: &str) -> Outcome {
    let listing = peal::code::parse::Listing::parse(text)?;
    let mut machine = peal::machine::Machine::new(&listing.program, listing.entry, &[3, 8]);
    let outcome = machine.run(STEPS / 10, true, &mut io::sink());
    outcome.map_err(|fault| Diagnostic::new(listing.span(machine.code), fault.to_string()))
}

fn suite(bytes: &[u8]) {
    let context =
        Context { read: &|_| Some(Vec::new()), known: None, expectations: Expectations::Required };
    drop(Suite::parse("input", &Source::new("input", source::decode(bytes)), &context));
}
