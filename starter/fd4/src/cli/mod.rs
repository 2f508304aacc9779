//! The `fd4` command: reads files, calls the phases, writes the results.

mod options;
mod repl;
mod session;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use source::{Failure, Source};

use crate::bytecode::{self, Bytecode, Malformed, Word};
use crate::compile::{InstructionSet, compile};
use crate::eval::{Env, EvalError, Evaluator};
use crate::front_end::{self, FrontEnd};
use crate::machine::{Fault, Machine};
use crate::term::Program;
use crate::{parse, read_back, trace};
use options::Options;

type Result<T> = std::result::Result<T, Failure>;

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    source::run_tool(|| {
        if let Some(rule) = options.misuse() {
            return Err(Failure::usage(format_args!("{rule}; see `fd4 --help`")));
        }
        match &options.term {
            Some(text) => eval_term(&Source::new("--term", text), &options),
            None if options.is_interactive() => repl::run(&options.files, options.max_steps),
            None => options.files.iter().try_for_each(|path| process(path, &options)),
        }
    })
}

fn process(path: &Path, options: &Options) -> Result<()> {
    if options.run {
        run(path, options)
    } else if options.disassemble {
        disassemble(path)
    } else if options.assemble {
        let source = Source::load(path)?;
        let words = bytecode::assemble(&source.text).map_err(|error| source.reject(&error))?;
        save(&words, path, options)
    } else {
        process_program(path, options)
    }
}

fn process_program(path: &Path, options: &Options) -> Result<()> {
    let source = Source::load(path)?;
    let is_pcf = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pcf"));
    let (program, types) = front_end::program(&source.text, is_pcf || options.print_result)
        .map_err(|error| source.reject(&error))?;
    if options.bytecompile {
        save(&bytecompile(&program, options), path, options)
    } else if options.eval {
        let evaluated = Evaluator::new(&mut io::stdout(), options.max_steps).program(&program);
        evaluated.map_err(|error| eval_failure(&source, error))
    } else {
        for (definition, ty) in program.definitions.iter().zip(types) {
            writeln!(io::stdout(), "{} : {ty}", definition.name)?;
        }
        Ok(())
    }
}

fn bytecompile(program: &Program, options: &Options) -> Vec<Word> {
    compile(program, if options.portable { InstructionSet::Portable } else { InstructionSet::Full })
}

fn eval_term(source: &Source, options: &Options) -> Result<()> {
    let (term, _) = parse::expression(&source.text)
        .and_then(|expr| FrontEnd::default().expression(&expr))
        .map_err(|error| source.reject(&error))?;
    let value = Evaluator::new(&mut io::stdout(), options.max_steps)
        .eval(&term, &Env::EMPTY)
        .map_err(|error| eval_failure(source, error))?;
    Ok(writeln!(io::stdout(), "{}", read_back::show(&value))?)
}

fn eval_failure(source: &Source, error: EvalError) -> Failure {
    match error {
        EvalError::Program(diagnostic) => Failure::Runtime(source.render(&diagnostic)),
        EvalError::Output(error) => error.into(),
    }
}

/// Writes the code that came from the file `input`.
fn save(words: &[Word], input: &Path, options: &Options) -> Result<()> {
    let output = options.output.clone().unwrap_or_else(|| input.with_extension("byte"));
    if output.canonicalize().is_ok_and(|output| input.canonicalize().is_ok_and(|i| i == output)) {
        let input = input.display();
        return Err(Failure::usage(format_args!(
            "this would overwrite {input}; choose another -o"
        )));
    }
    source::write_bytes(&output, &bytecode::bytes_of(words))
}

/// Reads a `.byte` file, and rejects it unless it is well formed.
pub fn load_bytecode(path: &Path) -> Result<Bytecode> {
    let bytes = source::read_bytes(path, source::MAX_CODE_BYTES)?;
    Bytecode::from_bytes(&bytes).map_err(|cause| malformed(path, cause))
}

fn malformed(path: &Path, cause: Malformed) -> Failure {
    Failure::rejected(format_args!(
        "{} is not valid bytecode: {cause}\n\
         help: `--bytecompile` makes a .byte file from a program, and `--disassemble` lists one",
        path.display()
    ))
}

fn disassemble(path: &Path) -> Result<()> {
    let bytes = source::read_bytes(path, source::MAX_CODE_BYTES)?;
    let words = bytecode::words_of(&bytes).map_err(|cause| malformed(path, cause))?;
    bytecode::disassemble(&words, &mut io::stdout().lock())?;
    Bytecode::new(words).map(drop).map_err(|cause| malformed(path, cause))
}

fn run(path: &Path, options: &Options) -> Result<()> {
    let code = load_bytecode(path)?;
    let mut stdout = io::stdout();
    // What a traced program prints is held back, so that each state has a line to itself.
    let mut held_back = Vec::new();
    let output: &mut dyn Write = if options.trace { &mut held_back } else { &mut stdout };
    let mut steps_left = options.max_steps.unwrap_or(u64::MAX);
    let outcome = Machine::new(&code, output).run(|machine, next| {
        if options.trace {
            writeln!(io::stdout(), "{}", trace::state(machine, next))?;
        }
        if next != bytecode::Instruction::Stop {
            steps_left = steps_left.checked_sub(1).ok_or(Fault::OutOfSteps)?;
        }
        Ok(())
    });
    stdout.write_all(&held_back)?;
    outcome.map_err(|error| match error.fault {
        Fault::Output(error) => error.into(),
        _ => Failure::runtime(format_args!("{}: {error}", path.display())),
    })
}
