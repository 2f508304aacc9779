//! The `fd4` command: reads files, calls the phases, writes the results.

mod link;
mod options;
mod repl;
mod session;
mod watch;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use source::{Failure, Source};

use crate::bytecode::{self, Bytecode, Inspection, Instruction, Malformed, Word};
use crate::compile::{InstructionSet, compile};
use crate::eval::EvalError;
use crate::front_end::FrontEnd;
use crate::interpreter::{Interpreter, Run};
use crate::machine::{Fault, Machine};
use crate::picture::bvm;
use crate::term::Program;
use crate::{parse, trace};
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
            Some(text) => eval_term(text, &options),
            None if options.is_interactive() => repl::run(&options),
            None if options.eval || options.typecheck => process_program(&options.files, &options),
            None => options.files.iter().try_for_each(|path| process(path, &options)),
        }
    })
}

fn process(path: &Path, options: &Options) -> Result<()> {
    if options.run {
        run(path, options)
    } else if options.disassemble {
        disassemble(path)
    } else if options.inspect {
        inspect(path, options)
    } else if options.assemble {
        let source = Source::load(path)?;
        let words = bytecode::assemble(&source.text).map_err(|error| source.reject(&error))?;
        save(&words, path, options)
    } else {
        process_program(&[path.to_owned()], options)
    }
}

fn process_program(paths: &[PathBuf], options: &Options) -> Result<()> {
    let (source, program, types) = link::load(paths, options)?;
    if options.bytecompile {
        save(&bytecompile(&program, options), &paths[0], options)
    } else if options.eval {
        watch::reduction(
            Interpreter::new(options.semantics()),
            &source,
            options,
            |mut interpreter| evaluate(&source, options, |run| interpreter.program(&program, run)),
        )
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

fn eval_term(text: &str, options: &Options) -> Result<()> {
    let (mut front_end, mut interpreter) =
        (FrontEnd::default(), Interpreter::new(options.semantics()));
    for path in &options.files {
        let source = Source::load(path)?;
        let typed = parse::program(&source.text).and_then(|parsed| front_end.declare(&parsed));
        for (definition, _) in typed.map_err(|error| source.reject(&error))? {
            evaluate(&source, options, |run| interpreter.define(&definition, run))?;
        }
    }
    let source = Source::new("--term", text);
    let (term, _) = parse::expression(text)
        .and_then(|expr| front_end.expression(&expr))
        .map_err(|error| source.reject(&error))?;
    let value = watch::reduction(interpreter, &source, options, |interpreter| {
        evaluate(&source, options, |run| interpreter.show(&term, run))
    })?;
    Ok(writeln!(io::stdout(), "{value}")?)
}

fn evaluate<T>(
    source: &Source,
    options: &Options,
    work: impl FnOnce(&mut Run) -> std::result::Result<T, EvalError>,
) -> Result<T> {
    with_outputs(options, work)?.map_err(|error| match error {
        // With several texts, the error may lie in a function from another.
        EvalError::Program(diagnostic) if options.files.len() + options.term.iter().len() > 1 => {
            Failure::runtime(diagnostic.message)
        }
        EvalError::Program(diagnostic) => Failure::Runtime(source.render(&diagnostic)),
        EvalError::Output(error) => error.into(),
    })
}

/// What a traced program prints is held back, so that each state has a line to itself.
fn with_outputs<T>(options: &Options, work: impl FnOnce(&mut Run) -> T) -> Result<T> {
    let (mut stdout, mut held_back) = (io::stdout(), Vec::new());
    let steps_left = options.max_steps.unwrap_or(u64::MAX);
    let outcome = work(&mut match options.trace {
        true => Run { output: &mut held_back, trace: Some(&mut stdout), steps_left },
        false => Run { output: &mut stdout, trace: None, steps_left },
    });
    stdout.write_all(&held_back)?;
    Ok(outcome)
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

fn inspect(path: &Path, options: &Options) -> Result<()> {
    let Inspection { closures, calls, missed_tail_call } = bytecode::inspect(&load_bytecode(path)?);
    if let Some(at) = missed_tail_call {
        return Err(Failure::rejected(format_args!(
            "the CALL at word {at} is the last thing that its function does; make it a TAILCALL"
        )));
    }
    for (what, count, most) in
        [("closures", closures, options.closures), ("calls", calls, options.calls)]
    {
        if let Some(most) = most.filter(|&most| count > most) {
            return Err(Failure::rejected(format_args!(
                "the code makes {count} {what}, and at most {most} are allowed"
            )));
        }
    }
    Ok(writeln!(io::stdout(), "ok")?)
}

fn run(path: &Path, options: &Options) -> Result<()> {
    let code = load_bytecode(path)?;
    let start = |page| bvm::Watcher::start(page, &code);
    let mut watcher = options.trace_html.as_deref().map(start).transpose()?;
    let outcome = with_outputs(options, |Run { output, trace, steps_left }| {
        let mut observe = |machine: &Machine, next: Instruction| {
            if let Some(trace) = trace {
                writeln!(trace, "{}", trace::state(machine, next))?;
            }
            if next != Instruction::Stop {
                *steps_left = steps_left.checked_sub(1).ok_or(Fault::OutOfSteps)?;
            }
            Ok(())
        };
        if let Some(watcher) = &mut watcher {
            return Machine::new(&code, &mut watcher.recorder.tee(output)).run(|machine, next| {
                watcher.see(machine, next);
                observe(machine, next)
            });
        }
        Machine::new(&code, *output).run(observe)
    })?;
    let outcome = outcome.map_err(|error| match error.fault {
        Fault::Output(error) => error.into(),
        _ => Failure::runtime(format_args!("{}: {error}", path.display())),
    });
    if let Some(watcher) = watcher { watcher.recorder.finish(outcome) } else { outcome }
}
