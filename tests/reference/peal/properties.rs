//! The translation against the interpreter, and against what every translation must be like.

use peal::code::Instruction;
use peal::code::parse::Listing;
use peal::machine::Machine;
use peal::syntax::Name;
use peal::typecheck::Context;
use peal::types::Type;
use peal::{compile, eval, parse};
use staff::random::peal::{PARAMETERS, program};

use super::folder;
use crate::count_located_errors;
use crate::documents::suite;

const STEPS: u64 = 50_000_000;

#[test]
fn interpreting_is_compiling_and_running() {
    let parameters = PARAMETERS.map(Name::from);
    let (mut finished, mut all_code) = (0, String::new());
    for seed in 0..1500 {
        let text = program(seed);
        let phrase = parse::phrase(&text).unwrap();
        let derivation = Context::of_program(&parameters).check(&phrase, Type::Comm).expect(&text);
        let code = compile::program(&derivation, &parameters).expect(&text);
        let listing = Listing::parse(&code).unwrap();
        let is_call = |instruction| matches!(instruction, &Instruction::Call(..));
        assert!(text.contains("letrec") || !listing.program.instructions().iter().any(is_call));
        for arguments in [[0, 3], [-5, 0]] {
            let (mut interpreted, mut run) = (Vec::new(), Vec::new());
            let by_name = parameters.iter().zip(arguments);
            let expected =
                eval::run(&phrase, by_name, STEPS, &mut interpreted).map_err(|e| e.message);
            let mut machine = Machine::new(&listing.program, listing.entry, &arguments);
            let actual = machine.run(STEPS, false, &mut run).map_err(|fault| fault.to_string());
            finished += usize::from(actual.is_ok());
            assert_eq!((actual, run), (expected, interpreted), "seed {seed}: {text}");
        }
        all_code += &code;
    }
    assert!(finished > 2900, "{finished}");
    for instruction in
        ["acall 1 2", "acall 3", "ajump 3", "popto (1", "toReal", "sbrs :=", "adjust [-2]"]
    {
        assert!(all_code.contains(instruction), "no program needed {instruction}");
    }
}

/// `grader verify` checks the same cases against the translation.
#[test]
fn the_interpreter_agrees_with_every_program_of_the_suite() {
    let suite = suite("peal");
    let programs: Vec<_> = suite.cases().filter(|case| case.steps.len() == 2).collect();
    for case in &programs {
        let each = case.steps[1].args.iter().skip_while(|word| *word != "--each").nth(1).unwrap();
        let arguments = ["--eval", "p", "--args", "m,n", "--each", each];
        let printed = folder("p", &case.input).output(&arguments);
        assert_eq!(Some(printed), case.expected.stdout, "{}", case.id);
    }
    assert!(programs.len() >= 70);
}

#[test]
fn damaged_programs_and_code_get_located_errors() {
    let context = Context::of_program(&PARAMETERS.map(Name::from));
    let derive = |text: &str| context.check(&parse::phrase(text)?, Type::Comm);
    assert!(count_located_errors((0..20).map(program), |text| derive(text).err()) > 400);

    let code =
        |seed| compile::program(&derive(&program(seed)).unwrap(), &PARAMETERS.map(Name::from));
    let run = |text: &str| match Listing::parse(text) {
        Ok(listing) => {
            let mut machine = Machine::new(&listing.program, listing.entry, &[1, 2]);
            let fault = machine.run(10_000, true, &mut std::io::sink()).err()?;
            Some(source::Diagnostic::new(listing.span(machine.code), fault.to_string()))
        }
        Err(error) => Some(error),
    };
    assert!(count_located_errors((0..20).map(|seed| code(seed).unwrap()), run) > 300);
}
