//! The `peal` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgGroup, Parser};
use source::{Arguments, Diagnostic, Failure, Source};
use stepper::Recorder;

use crate::code::Instruction;
use crate::code::parse::Listing;
use crate::derivation::Derivation;
use crate::machine::Machine;
use crate::subtype::coercion;
use crate::syntax::{Name, Phrase};
use crate::token::{Token, tokens};
use crate::typecheck::Context;
use crate::types::Type;
use crate::{annotate, compile, eval, parse, picture, semicolons};

/// Checks, compiles and runs Peal.
#[derive(Parser)]
#[command(name = "peal", version, group(ArgGroup::new("mode").required(true)))]
#[command(after_help = "Examples:
  peal --typecheck --trace twice.peal
  peal --compile gcd.peal --args m,n > gcd.pil && peal --run gcd.pil -a 12 -a 18")]
struct Options {
    /// Answer each `type <= type` in the file with yes or no
    #[arg(long, group = "mode", conflicts_with_all = ["Run", "trace", "args"])]
    subtype: bool,
    /// Print the least type of the phrase
    #[arg(long, group = "mode", conflicts_with = "Run")]
    typecheck: bool,
    /// Print intermediate code for the command
    #[arg(long, group = "mode", conflicts_with_all = ["Run", "trace"])]
    compile: bool,
    /// Run a .pil file on the machine, or compile any other and run that
    #[arg(long = "run", group = "mode")]
    run_code: bool,
    /// Interpret the command directly
    #[arg(long, group = "mode", conflicts_with_all = ["trace", "no_calls", "max_size"])]
    eval: bool,
    /// The names of the program's arguments, in the order of -a. Each is an intexp
    #[arg(long, value_name = "X,Y", value_delimiter = ',', value_parser = name)]
    args: Vec<String>,
    /// Print every state of the machine, or with --typecheck the derivation
    #[arg(long)]
    trace: bool,
    /// With --run or --typecheck: write that as a web page, in which to step through it
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    #[arg(conflicts_with_all = ["subtype", "compile", "eval", "each"])]
    trace_html: Option<PathBuf>,
    #[command(flatten)]
    run: Run,
    /// The program
    file: PathBuf,
}

#[derive(clap::Args)]
struct Run {
    /// An argument (repeatable). The first is in the cell (0, 0)
    #[arg(short = 'a', value_name = "INT", allow_negative_numbers = true)]
    arguments: Vec<i64>,
    /// Run once for each list of arguments, as in "1 2, 3 4"
    #[arg(long, value_name = "LISTS", conflicts_with = "arguments", allow_hyphen_values = true)]
    #[arg(value_delimiter = ',', value_parser = source::parse_arguments)]
    each: Vec<Arguments>,
    /// Stop after N steps, with exit code 3
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Reject code that has a call
    #[arg(long)]
    no_calls: bool,
    /// Reject code that has over N instructions
    #[arg(long, value_name = "N")]
    max_size: Option<usize>,
}

fn name(word: &str) -> Result<String, &'static str> {
    let is_name = tokens(word).eq([Ok((0, Token::Name(word), word.len()))]);
    is_name.then(|| word.to_owned()).ok_or("this cannot be an identifier")
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || obey(&options))
}

fn obey(options: &Options) -> Result<(), Failure> {
    let out = &mut io::stdout().lock();
    if options.run_code && options.file.extension().is_some_and(|e| e.eq_ignore_ascii_case("pil")) {
        return execute(&Source::load_code(&options.file)?, None, options);
    }
    let source = Source::load(&options.file)?;
    let reject = |error| source.reject(&error);
    if options.subtype {
        for (from, to) in parse::questions(&source.text).map_err(reject)? {
            let answer = if coercion(&from, &to).is_some() { "yes" } else { "no" };
            writeln!(out, "{from} <= {to}: {answer}")?;
        }
        return Ok(());
    }
    let parameters: Vec<Name> = options.args.iter().map(|name| name.as_str().into()).collect();
    let context = Context::of_program(&parameters);
    for line in semicolons::lines_of_supplied(&source.text) {
        let reach = "a loop or a binder before it reaches over it, unless that is in parentheses";
        writeln!(
            io::stderr(),
            "warning: {}:{line}: a missing `;` is supplied; {reach}",
            source.name
        )?;
    }
    if options.typecheck {
        return typecheck(&source, &context, options);
    }
    let phrase = annotate::phrase(&source.text, &context).map_err(reject)?;
    let derivation = context.check(&phrase, Type::Comm).map_err(reject)?;
    if options.eval {
        return options.run.for_each(&source, Some(parameters.len()), |arguments, max_steps| {
            let arguments = parameters.iter().zip(arguments.iter().copied());
            eval::run(&phrase, arguments, max_steps, &mut io::stdout())
        });
    }
    let code = translate(&phrase, &derivation, &parameters).map_err(reject)?;
    if options.compile {
        return Ok(out.write_all(code.as_bytes())?);
    }
    let name = format!("{} (compiled)", source.name);
    execute(&Source::new(name, code), Some(parameters.len()), options)
}

/// A phrase without a type has a page too, with the error.
fn typecheck(source: &Source, context: &Context, options: &Options) -> Result<(), Failure> {
    let start = |page| Recorder::start(page, "Typing derivation", &source.text);
    let recorder = options.trace_html.as_deref().map(start).transpose()?;
    stepper::derivation::watch(false, recorder, || {
        let (out, reject) = (&mut io::stdout().lock(), |error| source.reject(&error));
        let phrase = annotate::phrase(&source.text, context).map_err(reject)?;
        let derivation = context.infer(&phrase).map_err(reject)?;
        if options.trace {
            derivation.write(0, out)?;
        }
        if options.trace_html.is_some() {
            picture::retrace(&derivation, &phrase, &source.text);
        }
        Ok(writeln!(out, "{}", derivation.ty)?)
    })
}

fn translate(
    phrase: &Phrase,
    derivation: &Derivation,
    parameters: &[Name],
) -> Result<String, Diagnostic> {
    let code = compile::program(derivation, parameters);
    code.map_err(|error| Diagnostic::new(phrase.span, format!("cannot be translated: {error}")))
}

fn execute(source: &Source, parameters: Option<usize>, options: &Options) -> Result<(), Failure> {
    let listing = Listing::parse(&source.text).map_err(|error| source.reject(&error))?;
    options.run.check_structure(listing.program.instructions())?;
    let start = |page| Recorder::start(page, "The frame machine", &source.text);
    let recorder = options.trace_html.as_deref().map(start).transpose()?;
    let outcome = options.run.for_each(source, parameters, |arguments, max_steps| {
        let mut machine = Machine::new(&listing.program, listing.entry, arguments);
        let trace = options.trace;
        let outcome = match &recorder {
            None => machine.run(max_steps, trace, &mut io::stdout().lock()),
            Some(recorder) => machine.record(max_steps, trace, recorder, (&listing, &source.text)),
        };
        outcome.map_err(|fault| Diagnostic::new(listing.span(machine.code), fault.to_string()))
    });
    if let Some(recorder) = recorder { recorder.finish(outcome) } else { outcome }
}

impl Run {
    /// Calls `run` with each list of arguments, and with the most steps.
    fn for_each(
        &self,
        source: &Source,
        parameters: Option<usize>,
        run: impl Fn(&[i64], u64) -> Result<(), Diagnostic>,
    ) -> Result<(), Failure> {
        let only = std::slice::from_ref(&self.arguments);
        for arguments in if self.each.is_empty() { only } else { &self.each } {
            if let Some(count) = parameters.filter(|&count| count != arguments.len()) {
                let cause = format!("--args has {count} names; give a value for each with -a");
                return Err(Failure::usage(cause));
            } else if !self.each.is_empty() {
                writeln!(io::stdout(), "with {arguments:?}:")?;
            }
            let outcome = run(arguments, self.max_steps.unwrap_or(u64::MAX));
            outcome.map_err(|error| Failure::Runtime(source.render(&error)))?;
        }
        Ok(())
    }

    fn check_structure(&self, instructions: &[Instruction]) -> Result<(), Failure> {
        let is_call = |instruction| matches!(instruction, &Instruction::Call(..));
        if self.no_calls && instructions.iter().any(is_call) {
            return Err(Failure::rejected("the code has a call; only letrec may make one"));
        }
        match self.max_size.filter(|&most| instructions.len() > most) {
            None => Ok(()),
            Some(most) => Err(Failure::rejected(format_args!(
                "the code has {} instructions, and at most {most} are allowed",
                instructions.len()
            ))),
        }
    }
}
