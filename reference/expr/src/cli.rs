//! The `exprc` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgGroup, Parser};
use pfx::cli::Run;
use pfx::value::Value;
use source::{Failure, Source};
use stepper::{Recorder, derivation};

use crate::compile::compile;
use crate::syntax::Name;
use crate::token::{Token, tokens};
use crate::{eval, parse, scope};

/// Evaluates an Expr program, or compiles it to Pfx.
#[derive(Parser)]
#[command(name = "exprc", version, group(ArgGroup::new("mode").required(true)))]
#[command(after_help = "Examples:
  exprc --eval power.expr --args x,n -a 2 -a 10
  exprc --compile power.expr --args x,n > power.pfx && pfx -a 2 -a 10 power.pfx")]
struct Options {
    /// Print its value, by the big-step rules. With --trace, print the proof tree first
    #[arg(long, group = "mode")]
    eval: bool,
    /// Print a Pfx program for it
    #[arg(long, group = "mode", conflicts_with = "Run")]
    compile: bool,
    /// Compile it, and run that on the Pfx machine
    #[arg(long = "run", group = "mode")]
    compile_and_run: bool,
    /// The names of the program's arguments, in the order of -a
    #[arg(long, value_name = "X,Y", value_delimiter = ',')]
    args: Vec<String>,
    #[command(flatten)]
    run: Run,
    /// Write the proof tree of --eval, or the states of --run, as a web page in which to step
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    #[arg(conflicts_with_all = ["compile", "each"])]
    trace_html: Option<PathBuf>,
    /// The program
    file: PathBuf,
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || obey(&options))
}

fn obey(options: &Options) -> Result<(), Failure> {
    let parameters = parameters(&options.args)?;
    let source = Source::load(&options.file)?;
    let program = parse::expression(&source.text)
        .and_then(|body| scope::check(body, parameters))
        .map_err(|error| source.reject(&error))?;
    let run = &options.run;
    let title = if options.eval { "Big-step evaluation" } else { "Expr on the Pfx machine" };
    let start = |page| Recorder::start(page, title, &source.text);
    let recorder = options.trace_html.as_deref().map(start).transpose()?;
    if options.eval {
        let value =
            |arguments: &[i64]| Ok(eval::run(&program, arguments, run.max_steps)?.to_string());
        return derivation::watch(run.trace, recorder, || run.print_results(&source, value));
    }
    let compiled = compile(&program);
    if options.compile {
        return Ok(writeln!(io::stdout(), "{}", pfx::pretty::program(&compiled))?);
    }
    let outcome = run.print_results(&source, |arguments| {
        Ok(match run.record(&compiled, arguments, recorder.as_ref())? {
            Value::Int(n) => n.to_string(),
            _ => eval::FUNCTION.to_owned(),
        })
    });
    if let Some(recorder) = recorder { recorder.finish(outcome) } else { outcome }
}

fn parameters(words: &[String]) -> Result<Vec<Name>, Failure> {
    let mut names: Vec<Name> = Vec::new();
    for word in words.iter().map(|word| word.trim()).filter(|word| !word.is_empty()) {
        let is_name = tokens(word).eq([Ok((0, Token::Name(word), word.len()))]);
        if !is_name || names.contains(&word.into()) {
            return Err(Failure::usage(format_args!("--args takes different names, not `{word}`")));
        }
        names.push(word.into());
    }
    Ok(names)
}
