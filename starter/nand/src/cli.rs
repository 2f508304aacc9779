//! The `nand` command.

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{ArgGroup, Parser};
use source::{Failure, Source};

use crate::eval::TruthTable;
use crate::instruction::{Instruction, Memory, Register};
use crate::machine::{Registers, step};
use crate::picture::Watcher;
use crate::syntax::{CELLS, Cell, Formula};
use crate::{check, compile, parse};

type Result<T> = std::result::Result<T, Failure>;

/// Evaluates and compiles boolean formulas, and runs programs of the one-bit machine.
#[derive(Parser)]
#[command(name = "nand", version, group(ArgGroup::new("mode").required(true)))]
#[command(after_help = "Example:
  nand --compile f.bool > f.nand && nand --run f.nand --memory 101 && nand --check f.bool f.nand")]
struct Options {
    /// Print the formula's value
    #[arg(long, group = "mode", value_name = "F.bool")]
    eval: Option<PathBuf>,
    /// Print a program for the formula, one instruction a line
    #[arg(long, group = "mode", value_name = "F.bool")]
    compile: Option<PathBuf>,
    /// Run the program, and print register A
    #[arg(long, group = "mode", value_name = "F.nand")]
    run: Option<PathBuf>,
    /// Check that the program computes the formula, or show a memory on which it does not
    #[arg(long, group = "mode", num_args = 2, value_names = ["F.bool", "F.nand"])]
    check: Vec<PathBuf>,
    /// The memory, from cell 0 on; the rest is 0. Several give one result each
    #[arg(long, value_name = "BITS", value_delimiter = ',', conflicts_with_all = ["compile", "check"])]
    memory: Vec<Memory>,
    /// With --run: print every state before the result
    #[arg(long, conflicts_with_all = ["eval", "compile", "check"])]
    trace: bool,
    /// With --run: write the run as a web page, in which to step through it
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    #[arg(conflicts_with_all = ["eval", "compile", "check"])]
    trace_html: Option<PathBuf>,
    /// With --run: stop after N steps, with exit code 3
    #[arg(long, value_name = "N", conflicts_with_all = ["eval", "compile", "check"])]
    max_steps: Option<usize>,
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || {
        let mut out = BufWriter::new(io::stdout().lock());
        let outcome = obey(&options, &mut out);
        outcome.and(out.flush().map_err(Failure::from))
    })
}

fn obey(options: &Options, out: &mut dyn Write) -> Result<()> {
    let memories = if options.memory.is_empty() { &[Memory(0)] } else { &options.memory[..] };
    if let Some(path) = &options.eval {
        let table = TruthTable::of(&load_formula(path)?.0);
        memories.iter().try_for_each(|&memory| writeln!(out, "{}", u8::from(table.get(memory))))?;
    } else if let Some(path) = &options.compile {
        let program = compile::compile(&load_formula(path)?.0);
        program.iter().try_for_each(|instruction| writeln!(out, "{instruction}"))?;
    } else if let Some(path) = &options.run {
        let program = load_program(path)?;
        match (&options.trace_html, memories) {
            (None, _) => memories.iter().try_for_each(|&m| run(&program, m, options, None, out))?,
            (Some(page), &[memory]) => {
                let watcher = Watcher::start(page, &program, memory)?;
                watcher.recorder.finish(run(&program, memory, options, Some(&watcher), out))?;
            }
            _ => return Err(Failure::usage("--trace-html shows one run; give one --memory")),
        }
    } else if let [formula, program] = &options.check[..] {
        check(formula, program)?;
        writeln!(out, "agrees")?;
    } else {
        return Err(Failure::usage("give --check once, with a formula and a program"));
    }
    Ok(())
}

fn load_formula(path: &Path) -> Result<(Formula, Vec<String>)> {
    let source = Source::load(path)?;
    let (formula, names) = parse::formula(&source.text).map_err(|error| source.reject(&error))?;
    for name in &names {
        if let constant @ ("true" | "false") = name.to_lowercase().as_str() {
            writeln!(
                io::stderr(),
                "warning: `{name}` is a variable; the constant is `{constant}`"
            )?;
        }
    }
    Ok((formula, names.into_iter().map(str::to_owned).collect()))
}

fn load_program(path: &Path) -> Result<Vec<Instruction>> {
    let source = Source::load_code(path)?;
    parse::code(&source.text).map_err(|error| source.reject(&error))
}

fn run(
    program: &[Instruction],
    memory: Memory,
    options: &Options,
    watcher: Option<&Watcher>,
    out: &mut dyn Write,
) -> Result<()> {
    let mut registers = Registers::default();
    for (steps, &instruction) in program.iter().enumerate() {
        if options.trace {
            writeln!(out, "{registers} | {instruction}")?;
        }
        if let Some(watcher) = watcher {
            watcher.see(steps, registers, Some(instruction));
        }
        if Some(steps) == options.max_steps {
            return Err(Failure::runtime("stopped by --max-steps"));
        }
        registers = step(memory, registers, instruction);
    }
    if options.trace {
        writeln!(out, "{registers} | end")?;
    }
    if let Some(watcher) = watcher {
        watcher.see(program.len(), registers, None);
    }
    Ok(writeln!(out, "{}", u8::from(registers.get(Register::A)))?)
}

fn check(formula: &Path, program: &Path) -> Result<()> {
    let (formula, names) = load_formula(formula)?;
    let table = TruthTable::of(&formula);
    let Some((memory, start)) = check::counterexample(&table, &load_program(program)?) else {
        return Ok(());
    };
    let bit = |cell| u8::from(memory.get(Cell(cell)));
    let used = CELLS - memory.0.leading_zeros() as usize;
    let bits: String =
        (0..used.max(names.len()).max(1)).map(|cell| bit(cell).to_string()).collect();
    let values = names.iter().enumerate().map(|(cell, name)| format!(" {name}={}", bit(cell)));
    let wanted = u8::from(table.get(memory));
    Err(Failure::rejected(format_args!(
        "the formula is {wanted} but the program gives {}\n  with --memory {bits}:{}\n  \
         and registers that start as {start}",
        1 - wanted,
        values.collect::<String>()
    )))
}
