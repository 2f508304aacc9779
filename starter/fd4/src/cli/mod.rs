//! The `fd4` command: reads files, calls the phases, writes the results.

mod code;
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
use source::{Diagnostic, Failure, Source};

use crate::bytecode::Word;
use crate::compile::{InstructionSet, compile};
use crate::eval::EvalError;
use crate::front_end::FrontEnd;
use crate::interpreter::{Interpreter, Run, Semantics};
use crate::term::Program;
use crate::{parse, resume};
pub use code::load_bytecode;
use options::Options;

type Result<T> = std::result::Result<T, Failure>;

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || {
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
        code::run(path, options)
    } else if options.disassemble {
        code::disassemble(path)
    } else if options.inspect {
        code::inspect(path, options)
    } else if options.assemble {
        code::assemble(path, options)
    } else {
        process_program(&[path.to_owned()], options)
    }
}

fn process_program(paths: &[PathBuf], options: &Options) -> Result<()> {
    let (last, libraries) = paths.split_last().ok_or_else(|| Failure::usage("name a file"))?;
    let source = Source::load(last)?;
    if resume::is_state(&source.text) {
        return eval_state(&source, options);
    }
    let (program, types) = link::load(libraries, (last, &source), options)?;
    if options.bytecompile {
        code::save(&bytecompile(&program, options), last, options)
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
    let source = Source::new("--term", source::plain(text));
    if resume::is_state(&source.text) {
        return eval_state(&source, options);
    }
    let (mut front_end, mut interpreter) =
        (FrontEnd::default(), Interpreter::new(options.semantics()));
    for path in &options.files {
        let source = Source::load(path)?;
        let typed = parse::program(&source.text).and_then(|parsed| front_end.declare(&parsed));
        for (definition, _) in typed.map_err(|error| source.reject(&error))? {
            evaluate(&source, options, |run| interpreter.define(&definition, run))?;
        }
    }
    let (term, _) = parse::expression(&source.text)
        .and_then(|expr| front_end.expression(&expr))
        .map_err(|error| source.reject(&error))?;
    let value = watch::reduction(interpreter, &source, options, |interpreter| {
        evaluate(&source, options, |run| interpreter.show(&term, run))
    })?;
    Ok(writeln!(io::stdout(), "{value}")?)
}

fn eval_state(source: &Source, options: &Options) -> Result<()> {
    let (semantics, reject) = (options.semantics(), |error| source.reject(&error));
    let is_alone = options.files.len() + options.term.iter().len() == 1;
    if !is_alone || !matches!(semantics, Semantics::Ck | Semantics::Cek) {
        return Err(reject(
            Diagnostic::new(0..0, "this is a state of a machine").with_help(
                "run it by itself, with `--eval --machine ck` or `--eval --machine cek`",
            ),
        ));
    }
    let (ck, cek) = (resume::ck(&source.text), resume::cek(&source.text));
    let (is_ck, is_cek) = (ck.is_ok(), cek.is_ok());
    let refuse = |error: Diagnostic| match (is_ck, is_cek) {
        (true, _) => reject(error.with_help("this is a state for `--machine ck`")),
        (_, true) => reject(error.with_help("this is a state for `--machine cek`")),
        _ => reject(error),
    };
    let value = watch::reduction(Interpreter::new(semantics), source, options, |interpreter| {
        if semantics == Semantics::Ck {
            let state = ck.map_err(refuse)?;
            evaluate(source, options, |run| interpreter.resume_ck(state, run))
        } else {
            let state = cek.map_err(refuse)?;
            evaluate(source, options, |run| interpreter.resume_cek(state, run))
        }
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
