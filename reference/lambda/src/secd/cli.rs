//! The `secd` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgGroup, Parser};
use source::{Diagnostic, Failure, Source};

use super::code::Instruction;
use super::picture::Watcher;
use super::start::Start;
use super::{compile, pretty};
use crate::parse;
use crate::syntax::{Name, Term, TermKind, meant_constant};

/// Compiles λ-terms for the SECD machine, and runs its code.
#[derive(Parser)]
#[command(name = "secd", version, group(ArgGroup::new("mode").required(true)))]
#[command(
    after_help = "Example:\n  secd --compile not.lam > not.secd && secd --run not.secd --each 'tt, ff'"
)]
struct Options {
    /// Print the code for the file
    #[arg(long, group = "mode", conflicts_with_all = ["trace", "max_steps", "each"])]
    compile: bool,
    /// Run a .secd file, which has code or a whole state, or compile any other and run that
    #[arg(long, group = "mode")]
    run: bool,
    /// The source, or the state, is of the warm-up language of + and *
    #[arg(long)]
    arith: bool,
    /// Apply the result to each list of booleans, as in "tt ff, ff ff". A run that fails prints `error`
    #[arg(long, value_name = "LISTS", value_delimiter = ',', value_parser = booleans)]
    each: Vec<Booleans>,
    /// Print every state before the result
    #[arg(long)]
    trace: bool,
    /// Write the run as a web page, in which to step through it
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    #[arg(conflicts_with_all = ["compile", "each"])]
    trace_html: Option<PathBuf>,
    /// Stop after N steps, with exit code 3
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// The program
    file: PathBuf,
}

/// The arguments of one run. Under this name clap takes the list for one value.
type Booleans = Vec<bool>;

fn booleans(list: &str) -> Result<Booleans, &'static str> {
    let boolean = |word| ["ff", "tt"].iter().position(|name| *name == word).map(|n| n == 1);
    list.split_whitespace().map(|word| boolean(word).ok_or("write tt or ff")).collect()
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || {
        let start = load(&options)?;
        if options.compile {
            return Ok(writeln!(io::stdout(), "{}", pretty::program(start.code()))?);
        } else if options.each.is_empty() {
            return Ok(writeln!(io::stdout(), "{}", run(&start, &options)?)?);
        }
        for arguments in &options.each {
            let calls =
                arguments.iter().flat_map(|&value| [Instruction::Ldb(value), Instruction::Ap]);
            let result = run(&start.then(calls), &options);
            writeln!(
                io::stdout(),
                "{}",
                result.inspect_err(Failure::print).as_deref().unwrap_or("error")
            )?;
        }
        Ok(())
    })
}

fn load(options: &Options) -> Result<Start, Failure> {
    if options.file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("secd")) {
        let source = Source::load_code(&options.file)?;
        return parse::state(&source.text).map_err(|error| source.reject(&error));
    }
    let source = Source::load(&options.file)?;
    let mut code = Vec::new();
    let compiled = if options.arith {
        parse::arith(&source.text).map(|expr| compile::arith(&expr, &mut code))
    } else {
        parse::term(&source.text).and_then(|term| {
            check_closed(&term, &mut Vec::new())
                .map(|()| compile::term(&term, &mut Vec::new(), &mut code))
        })
    };
    compiled.map(|()| code.into()).map_err(|error| source.reject(&error))
}

fn check_closed(term: &Term, scope: &mut Vec<Name>) -> Result<(), Diagnostic> {
    match &*term.kind {
        TermKind::Var(x) if !scope.iter().rev().any(|bound| bound == x) => {
            let help = match meant_constant(x) {
                Some(constant) => format!("the constant is `{constant}`"),
                None => "only a closed term can run; bind it with a λ".to_owned(),
            };
            Err(Diagnostic::new(term.span, format!("`{x}` is not defined")).with_help(help))
        }
        TermKind::Lambda(x, (), body) => {
            scope.push(x.clone());
            check_closed(body, scope).map(|()| drop(scope.pop()))
        }
        _ => term.parts().try_for_each(|part| check_closed(part, scope)),
    }
}

fn run(start: &Start, options: &Options) -> Result<String, Failure> {
    let page = options.trace_html.as_ref();
    let mut watcher =
        page.map(|page| Watcher::start(page, start.code(), options.arith)).transpose()?;
    let outcome = start.machine().run(options.max_steps, |state| {
        if let Some(watcher) = &mut watcher {
            watcher.see(state);
        }
        match options.trace {
            true => Ok(writeln!(io::stdout(), "{}", pretty::state(state, options.arith))?),
            false => Ok(()),
        }
    });
    let name = options.file.display();
    let outcome = outcome.map_err(|fault| Failure::runtime(format_args!("{name}: {fault}")));
    let value = if let Some(it) = watcher { it.recorder.finish(outcome) } else { outcome }?;
    Ok(pretty::value(&value))
}
