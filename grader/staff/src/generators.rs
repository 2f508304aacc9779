//! The generators that a suite can name.

use std::io;

use source::Diagnostic;

use crate::random;

/// A kind of random program.
pub struct Generator {
    /// The name that suites use.
    pub name: &'static str,
    /// The program for a seed. It need not be fit for a case.
    draw: fn(u64) -> String,
    /// How many syntax nodes a text has, if it is fit for a case: it is valid, it ends soon, and
    /// every correct solution gives it the same output.
    pub size: fn(&str) -> Option<usize>,
    /// The simplest phrases, which shrinking tries in the place of others.
    pub atoms: &'static [&'static str],
}

/// Every generator.
pub const GENERATORS: &[Generator] = &[
    Generator {
        name: "formula",
        draw: random::formula::program,
        size: formula,
        atoms: &["true", "false", "v0"],
    },
    Generator { name: "pfx", draw: random::pfx::program, size: pfx, atoms: &["0", "1"] },
    Generator { name: "expr", draw: random::expr::plain, size: expr, atoms: EXPR_ATOMS },
    Generator {
        name: "expr-control",
        draw: random::expr::with_control,
        size: expr,
        atoms: EXPR_ATOMS,
    },
    Generator { name: "fd4", draw: random::fd4::program, size: fd4, atoms: &["0", "1", "pred"] },
    Generator { name: "fd4-core", draw: random::fd4::core, size: fd4, atoms: &["0", "1", "pred"] },
    Generator {
        name: "lambda-typable",
        draw: random::lambda::untyped,
        size: typable,
        atoms: &["True", "x"],
    },
    Generator {
        name: "lambda-boolean",
        draw: random::lambda::program,
        size: boolean,
        atoms: &["True", "False"],
    },
    Generator { name: "peal", draw: random::peal::plain, size: peal, atoms: PEAL_ATOMS },
    Generator {
        name: "peal-letrec",
        draw: random::peal::with_letrec,
        size: peal,
        atoms: PEAL_ATOMS,
    },
];

const EXPR_ATOMS: &[&str] = &["0", "1", "(fun a -> a)"];
const PEAL_ATOMS: &[&str] = &["skip", "0", "1", "true", "false", "print_int", "done"];

/// The lists of arguments for which a program of two arguments is known to be fit.
const ARGUMENTS: [[i64; 2]; 3] = [[3, 8], [-5, 2], [0, 7]];

/// A program with fewer nodes tests too little.
const LEAST_SIZE: usize = 10;

/// The most steps that an evaluation may take, so that traces stay short.
const STEPS: u64 = 300;

impl Generator {
    /// The generator called `name`.
    pub fn named(name: &str) -> Option<&'static Generator> {
        GENERATORS.iter().find(|generator| generator.name == name)
    }

    /// The programs for `seed`. They are the same on every machine, and all fit for cases.
    pub fn programs(&self, seed: u32) -> impl Iterator<Item = String> {
        let drawn = (u64::from(seed) << 32..).map(self.draw);
        drawn.filter(|text| (self.size)(text).is_some_and(|size| size >= LEAST_SIZE))
    }
}

fn formula(text: &str) -> Option<usize> {
    nand::parse::formula(text).ok().map(|_| 2 * text.matches(['&', '|']).count() + 1)
}

fn pfx(text: &str) -> Option<usize> {
    random::pfx::runs(text)
        .then(|| text.replace(')', " ").replace('(', " ( ").split_whitespace().count())
}

/// A result that is a function would print as the compiler's own code.
fn expr(text: &str) -> Option<usize> {
    let parameters = random::expr::PARAMETERS.map(Into::into).into();
    let program = expr::scope::check(expr::parse::expression(text).ok()?, parameters).ok()?;
    let gives_number = |arguments: &[i64; 2]| {
        matches!(expr::eval::run(&program, arguments, Some(STEPS)), Ok(expr::eval::Value::Int(_)))
    };
    ARGUMENTS.iter().all(gives_number).then(|| expr_nodes(&program.body))
}

fn expr_nodes(e: &expr::syntax::Expr) -> usize {
    use expr::syntax::ExprKind::*;
    1 + match &*e.kind {
        Int(_) | Var(_) => 0,
        Fun(function) => expr_nodes(&function.body),
        Negate(a) | Raise(a) | Yield(a) => expr_nodes(a),
        Binary(_, a, b) | Let(_, a, b) | Apply(a, b) | Try(a, _, b) | Spawn(a, b) => {
            expr_nodes(a) + expr_nodes(b)
        }
        If(a, b, c) => expr_nodes(a) + expr_nodes(b) + expr_nodes(c),
    }
}

/// Each definition counts as a node. A student's machine need not compute beyond 32 bits.
fn fd4(text: &str) -> Option<usize> {
    use fd4::machine::{Entry, Fault, Machine, Value};
    let (program, _) = fd4::front_end::program(text, true).ok()?;
    // Shrinking can cut `(x : Nat)` down to `x`, which work from an earlier starter cannot read.
    if !program.definitions.iter().all(|definition| definition.value.is_annotated()) {
        return None;
    }
    let words = fd4::compile::compile(&program, fd4::compile::InstructionSet::Full);
    let (code, mut steps) = (fd4::bytecode::Bytecode::new(words).ok()?, 0..STEPS);
    let run = Machine::new(&code, &mut io::sink()).run(|machine, _| match machine.stack.last() {
        Some(Entry::Value(Value::Nat(n))) if u32::try_from(*n).is_err() => Err(Fault::Overflow),
        _ => steps.next().map(drop).ok_or(Fault::OutOfSteps),
    });
    run.ok().map(|()| program.definitions.iter().map(|d| 1 + d.value.size()).sum())
}

fn lambda_nodes(term: &lambda::syntax::Term) -> usize {
    1 + term.parts().map(lambda_nodes).sum::<usize>()
}

fn typable(text: &str) -> Option<usize> {
    let term = lambda::parse::term(text).ok()?;
    lambda::infer::w::infer(&term).ok().map(|_| lambda_nodes(&term))
}

fn boolean(text: &str) -> Option<usize> {
    let term = lambda::parse::term(text).ok()?;
    let judgment = lambda::infer::w::infer(&term).ok()?;
    let is_boolean =
        judgment.context.is_empty() && judgment.ty == lambda::infer::types::Type::bool();
    is_boolean.then(|| lambda_nodes(&term))
}

fn peal(text: &str) -> Option<usize> {
    fn nodes(phrase: &peal::syntax::Phrase) -> usize {
        1 + phrase.form.parts().into_iter().map(nodes).sum::<usize>()
    }
    let parameters = random::peal::PARAMETERS.map(peal::syntax::Name::from);
    let phrase = peal::parse::phrase(text).ok()?;
    peal::typecheck::Context::of_program(&parameters)
        .check(&phrase, peal::types::Type::Comm)
        .ok()?;
    let run = |arguments: [i64; 2]| -> Result<(), Diagnostic> {
        peal::eval::run(&phrase, parameters.iter().zip(arguments), 20 * STEPS, &mut io::sink())
    };
    ARGUMENTS.into_iter().try_for_each(run).ok().map(|()| nodes(&phrase))
}
