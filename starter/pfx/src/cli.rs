//! The `pfx` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use source::{Arguments, Diagnostic, Failure, Source, Span};
use stepper::Recorder;

use crate::formal::{self, Input};
use crate::machine::{self, Fault, Machine};
use crate::syntax::Program;
use crate::value::Value;
use crate::{picture, pretty, token};

/// Runs a Pfx program, and prints the top of its final stack.
#[derive(Parser)]
#[command(name = "pfx", version, after_help = "Example:\n  pfx -a 7 -a 12 --trace minus.pfx")]
struct Options {
    /// List the tokens, each after its line and column
    #[arg(long, conflicts_with_all = ["print", "Run"])]
    tokens: bool,
    /// Print the program on one line
    #[arg(long, conflicts_with = "Run")]
    print: bool,
    #[command(flatten)]
    run: Run,
    /// Write the run as a web page, in which to step through it
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path)]
    #[arg(conflicts_with_all = ["tokens", "print", "each"])]
    trace_html: Option<PathBuf>,
    /// The program, or a state as a trace prints it
    file: PathBuf,
}

/// The options of a run, which `exprc` has too.
#[derive(clap::Args)]
pub struct Run {
    /// An argument (repeatable). The first is on top of the stack
    #[arg(short = 'a', value_name = "INT", allow_negative_numbers = true)]
    pub arguments: Vec<i64>,
    /// Run once for each list of arguments, as in "1 2, 3 4". A run that fails prints `error`
    #[arg(long, value_name = "LISTS", conflicts_with = "arguments", allow_hyphen_values = true)]
    #[arg(value_delimiter = ',', value_parser = source::parse_arguments)]
    pub each: Vec<Arguments>,
    /// Print every state of the machine before the result
    #[arg(long)]
    pub trace: bool,
    /// Stop after N steps, with exit code 3
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,
}

impl Run {
    /// Prints the result of `run` for the arguments, or for each list of them.
    pub fn print_results(
        &self,
        source: &Source,
        run: impl Fn(&[i64]) -> Result<String, Diagnostic>,
    ) -> Result<(), Failure> {
        let result = |arguments| run(arguments).map_err(|e| Failure::Runtime(source.render(&e)));
        if self.each.is_empty() {
            return Ok(writeln!(io::stdout(), "{}", result(&self.arguments)?)?);
        }
        for arguments in &self.each {
            let shown = result(arguments).inspect_err(Failure::print);
            writeln!(io::stdout(), "{}", shown.as_deref().unwrap_or("error"))?;
        }
        Ok(())
    }

    /// Runs `program` on the machine, with the trace and the limit that are asked for.
    pub fn execute(&self, program: &Program, arguments: &[i64]) -> Result<Value, Diagnostic> {
        machine::run(program, arguments, self.max_steps, |state| self.print_state(state))
    }

    /// The same, with a picture of each state if there is a `recorder`.
    pub fn record(
        &self,
        program: &Program,
        arguments: &[i64],
        recorder: Option<&Recorder>,
    ) -> Result<Value, Diagnostic> {
        match recorder {
            None => self.execute(program, arguments),
            Some(_) => {
                machine::run(program, arguments, self.max_steps, |it| self.see(it, recorder))
            }
        }
    }

    fn see(&self, state: &Machine, recorder: Option<&Recorder>) -> Result<(), Fault> {
        if let Some(recorder) = recorder {
            recorder.see(state.code.depth() == 0, || picture::state(state));
        }
        self.print_state(state)
    }

    #[inline]
    fn print_state(&self, state: &Machine) -> Result<(), Fault> {
        match self.trace {
            true => writeln!(io::stdout(), "{}", pretty::state(state)).map_err(|_| Fault::Output),
            false => Ok(()),
        }
    }
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || {
        let mut source = Source::load_code(&options.file)?;
        // A lexer need not know the minus sign of a PDF.
        source.text = source.text.replace('−', "-");
        if options.tokens { list_tokens(&source) } else { obey(&source, &options) }
    })
}

fn obey(source: &Source, options: &Options) -> Result<(), Failure> {
    let (input, run) = (formal::input(&source.text).map_err(|e| source.reject(&e))?, &options.run);
    if options.print {
        let text = match &input {
            Input::Program(program) => pretty::program(program),
            Input::State(state) => pretty::state(state),
        };
        return Ok(writeln!(io::stdout(), "{text}")?);
    }
    let start = |page| Recorder::start(page, "The Pfx machine", &source.text);
    let recorder = options.trace_html.as_deref().map(start).transpose()?;
    let outcome = run.print_results(source, |arguments| {
        let (whole, recorder) = (Span::default(), recorder.as_ref());
        let value = match &input {
            Input::Program(program) => run.record(program, arguments, recorder),
            Input::State(_) if !arguments.is_empty() => {
                Err(Diagnostic::new(whole, "a state has its own stack, so leave out the arguments"))
            }
            Input::State(state) => {
                machine::resume(state.clone(), whole, run.max_steps, |it| run.see(it, recorder))
            }
        };
        Ok(pretty::value(&value?))
    });
    if let Some(recorder) = recorder { recorder.finish(outcome) } else { outcome }
}

fn list_tokens(source: &Source) -> Result<(), Failure> {
    let tokens = token::tokens(&source.text).map_err(|error| source.reject(&error))?;
    let mut characters = source.text.char_indices().peekable();
    let (mut line, mut column) = (1, 1);
    for (token, span) in tokens {
        while let Some((_, passed)) = characters.next_if(|&(at, _)| at < span.start) {
            (line, column) = if passed == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        writeln!(io::stdout(), "{line}:{column} {token}")?;
    }
    Ok(())
}
