//! Whatever a tool prints as a term, a type or code, it reads back. FD4's typed programs and its
//! listings are in `fd4/properties.rs`.

use fd4::front_end::FrontEnd;
use fd4::interpreter::{Interpreter, Run, Semantics};
use lambda::infer::types::Substitution;
use lambda::infer::{pretty, unify, w};
use lambda::secd::start::Start;
use lambda::{parse, secd};
use peal::code::parse::Listing;
use peal::syntax::Name;
use peal::typecheck::Context;
use peal::types::{Data, Type};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use staff::{Generator, random};

/// Programs that end soon, so that their traces are short.
pub fn programs(generator: &str, count: usize) -> impl Iterator<Item = String> {
    Generator::named(generator).unwrap().programs(19).take(count)
}

/// The small steps of an FD4 term, its value, and its type.
fn reduce(text: &str) -> (Vec<String>, String, fd4::types::Type) {
    let (term, ty) =
        FrontEnd::default().expression(&fd4::parse::expression(text).unwrap()).unwrap();
    let mut trace = Vec::new();
    let mut run = Run { output: &mut Vec::new(), trace: Some(&mut trace), steps_left: 10_000 };
    let value = Interpreter::new(Semantics::Small).show(&term, &mut run).unwrap();
    (String::from_utf8(trace).unwrap().lines().map(str::to_owned).collect(), value, ty)
}

#[test]
fn fd4_reads_each_step_of_its_trace_and_its_values_and_types() {
    let mut states = 0;
    for text in programs("fd4", 100) {
        let program = fd4::front_end::program(&text, true).unwrap().0;
        let mut trace = Vec::new();
        let mut interpreter = Interpreter::new(Semantics::Small);
        let mut run = Run { output: &mut Vec::new(), trace: Some(&mut trace), steps_left: 10_000 };
        interpreter.program(&program, &mut run).unwrap();
        let lines: Vec<&str> = str::from_utf8(&trace).unwrap().lines().collect();
        for at in (0..lines.len()).step_by(3) {
            let (steps, value, ty) = reduce(lines[at]);
            assert_eq!(steps, lines[at..at + steps.len()], "{text}");
            assert_eq!(reduce(&format!("let v : {ty} = {value} in v")).2, ty);
            states += 1;
        }
    }
    assert!(states > 200, "{states}");
}

#[test]
fn infer_reads_its_judgments() {
    let judge = |text: &str| {
        let claim = parse::claim(text).unwrap();
        let found = w::infer(&claim.erased()).ok()?;
        Some(pretty::judgment(&claim.impose(found).unwrap()))
    };
    let judgments: Vec<_> = (0..1000).filter_map(|n| judge(&random::lambda::untyped(n))).collect();
    for judgment in &judgments {
        assert_eq!(judge(judgment).as_ref(), Some(judgment));
    }
    assert!(judgments.len() > 300, "{}", judgments.len());
}

fn lambda_type(rng: &mut ChaCha8Rng, depth: u32) -> String {
    if depth == 0 || rng.random_ratio(1, 3) {
        return ["?1", "?2", "?3", "a", "z", "Int"][rng.random_range(0..6)].to_owned();
    }
    let [a, b] = [(); 2].map(|()| lambda_type(rng, depth - 1));
    match rng.random_range(0..4) {
        0 => format!("({a} → {b})"),
        1 => format!("({a} × {b})"),
        2 => format!("(Either({a}, {b}))"),
        _ => format!("(List {a})"),
    }
}

#[test]
fn infer_reads_its_problems_and_its_unifiers() {
    let (mut rng, mut solved) = (ChaCha8Rng::seed_from_u64(1), 0);
    let sides = |problem: &unify::Problem| -> Vec<_> {
        problem.iter().map(|equation| (equation.left.clone(), equation.right.clone())).collect()
    };
    for _ in 0..1000 {
        let [a, b, c, d] = [3, 1, 1, 3].map(|depth| lambda_type(&mut rng, depth));
        let problem = parse::equations(&format!("{{{a} ≟ {b}, {c} ≟ {d}}}")).unwrap();
        let outcome = unify::mgu_observed(problem.into(), |_, left| {
            let read = parse::equations(&pretty::problem(left)).unwrap();
            assert_eq!(sides(&read.into()), sides(left));
        });
        if let Ok(unifier) = outcome {
            let Substitution(read) = parse::substitution(&pretty::substitution(&unifier)).unwrap();
            assert_eq!(read, unifier.0);
            solved += 1;
        }
    }
    assert!(solved > 50, "{solved}");
}

fn secd_trace(start: &Start) -> Vec<String> {
    let mut states = Vec::new();
    let observe = |state: &_| {
        states.push(secd::pretty::state(state, false));
        Ok(())
    };
    start.machine().run(None, observe).map(drop).unwrap();
    states
}

#[test]
fn secd_reads_its_code_and_goes_on_from_any_state_of_its_trace() {
    let mut states = 0;
    for text in programs("lambda-boolean", 60) {
        let mut code = Vec::new();
        secd::compile::term(&parse::term(&text).unwrap(), &mut Vec::new(), &mut code);
        assert_eq!(*parse::code(&secd::pretty::program(&code)).unwrap(), code);
        let trace = secd_trace(&code.into());
        // A line that is too long is cut off.
        for at in (0..trace.len()).step_by(5).filter(|&at| !trace[at].ends_with('…')) {
            assert_eq!(secd_trace(&parse::state(&trace[at]).unwrap()), trace[at..]);
            states += 1;
        }
    }
    assert!(states > 100, "{states}");
}

#[test]
fn nand_reads_its_code() {
    for text in (0..100).map(random::formula::program) {
        let code = nand::compile::compile(&nand::parse::formula(&text).unwrap().0);
        let printed: String = code.iter().map(|instruction| format!("{instruction}\n")).collect();
        assert_eq!(nand::parse::code(&printed), Ok(code));
    }
}

#[test]
fn pfx_reads_its_programs_and_those_of_exprc() {
    let written = (0..100).map(|seed| pfx::parse::program(&random::pfx::program(seed)).unwrap());
    for program in written.chain((0..100).map(crate::expr::compiled)) {
        let printed = pfx::pretty::program(&program);
        assert_eq!(pfx::pretty::program(&pfx::parse::program(&printed).unwrap()), printed);
    }
}

/// The last line of a proof tree has the whole program, as it is printed in every line.
#[test]
fn exprc_reads_the_terms_of_its_proof_trees() {
    let conclusion = |text: &str| {
        let folder = crate::Folder::new("exprc", "p", text);
        let args = ["--eval", "--trace", "--max-steps=1", "--args=x,y", "-a1", "-a2", "p"];
        let trace = folder.run(&args).stdout;
        let (_, judgment) = trace.lines().rfind(|line| line.starts_with('{'))?.split_once(" ⊢ ")?;
        Some(judgment.split_once(" ⇒ ")?.0.to_owned())
    };
    for text in programs("expr-control", 40) {
        let term = conclusion(&text).unwrap();
        let code = |text: &str| {
            let names = ["x", "y"].map(Into::into).into();
            let program = expr::scope::check(expr::parse::expression(text).unwrap(), names);
            pfx::pretty::program(&expr::compile::compile(&program.unwrap()))
        };
        assert_eq!(code(&term), code(&text), "{text}");
    }
}

fn peal_type(rng: &mut ChaCha8Rng, depth: u32) -> Type {
    let data = [Data::Int, Data::Real, Data::Bool][rng.random_range(0..3)];
    match rng.random_range(0..if depth == 0 { 5 } else { 12 }) {
        0 => Type::Exp(data),
        1 => Type::Acc(data),
        2 => Type::Var(data),
        3 => Type::Comm,
        4 => Type::Compl,
        5..=7 => Type::product(peal_type(rng, depth - 1), peal_type(rng, depth - 1)),
        _ => Type::procedure(peal_type(rng, depth - 1), peal_type(rng, depth - 1)),
    }
}

#[test]
fn peal_reads_its_types() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..500 {
        let (a, b) = (peal_type(&mut rng, 4), peal_type(&mut rng, 4));
        assert_eq!(peal::parse::questions(&format!("{a} <= {b}")), Ok(vec![(a, b)]));
    }
}

#[test]
fn peal_reads_its_code() {
    let names = random::peal::PARAMETERS.map(Name::from);
    for text in (0..200).map(random::peal::program) {
        let phrase = peal::parse::phrase(&text).unwrap();
        let derivation = Context::of_program(&names).check(&phrase, Type::Comm).unwrap();
        let code = peal::compile::program(&derivation, &names).unwrap();
        let Listing { program, entry, .. } = Listing::parse(&code).unwrap();
        assert_eq!(peal::code::pretty::program(&program, entry), Ok(code));
    }
}
