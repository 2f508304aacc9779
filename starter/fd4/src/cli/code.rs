//! The commands that read or write bytecode.

use std::io::{self, Write};
use std::path::Path;

use source::{Failure, Source};

use super::{Options, Result, with_outputs};
use crate::bytecode::{self, Bytecode, Inspection, Instruction, Malformed, Word};
use crate::interpreter::Run;
use crate::machine::{Fault, Machine};
use crate::picture::bvm;
use crate::trace;

/// Writes the code that came from the file `input`.
pub fn save(words: &[Word], input: &Path, options: &Options) -> Result<()> {
    let output = options.output.clone().unwrap_or_else(|| input.with_extension("byte"));
    if output.canonicalize().is_ok_and(|output| input.canonicalize().is_ok_and(|i| i == output)) {
        let input = input.display();
        return Err(Failure::usage(format_args!(
            "this would overwrite {input}; choose another -o"
        )));
    }
    source::write_bytes(&output, &bytecode::bytes_of(words))
}

pub fn assemble(path: &Path, options: &Options) -> Result<()> {
    let source = Source::load(path)?;
    let words = bytecode::assemble(&source.text).map_err(|error| source.reject(&error))?;
    save(&words, path, options)
}

/// Reads bytecode, or from a `.bvm` file instructions that are written by hand.
fn load_runnable(path: &Path) -> Result<Bytecode> {
    let loaded = load_bytecode(path);
    if loaded.is_ok() || !path.extension().is_some_and(|it| it.eq_ignore_ascii_case("bvm")) {
        return loaded;
    }
    let source = Source::load(path)?;
    let words = bytecode::assemble_fragment(&source.text).map_err(|error| source.reject(&error))?;
    Bytecode::new(words).map_err(|cause| malformed(path, cause))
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

pub fn disassemble(path: &Path) -> Result<()> {
    let bytes = source::read_bytes(path, source::MAX_CODE_BYTES)?;
    let words = bytecode::words_of(&bytes).map_err(|cause| malformed(path, cause))?;
    bytecode::disassemble(&words, &mut io::stdout().lock())?;
    Bytecode::new(words).map(drop).map_err(|cause| malformed(path, cause))
}

pub fn inspect(path: &Path, options: &Options) -> Result<()> {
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

pub fn run(path: &Path, options: &Options) -> Result<()> {
    let code = load_runnable(path)?;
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
