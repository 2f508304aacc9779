//! The `pfx` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use source::{Arguments, Diagnostic, Failure, Source};
use stepper::Recorder;

use crate::machine::{self, Fault, Machine};
use crate::syntax::Program;
use crate::value::Value;
use crate::{parse, picture, pretty, token};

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
    /// The program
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

    /// The same, with a picture of each state.
    fn record(&self, program: &Program, recorder: &Recorder) -> Result<Value, Diagnostic> {
        machine::run(program, &self.arguments, self.max_steps, |state| {
            recorder.see(state.code.depth() == 0, || picture::state(state));
            self.print_state(state)
        })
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
    source::run_tool(|| {
        let mut source = Source::load_code(&options.file)?;
        // Text from a PDF has no-break spaces, and a lexer need not know them.
        source.text = source.text.replace(|c: char| c.is_whitespace() && !c.is_ascii(), " ");
        if options.tokens {
            return list_tokens(&source);
        }
        let program = parse::program(&source.text).map_err(|error| source.reject(&error))?;
        if options.print {
            return Ok(writeln!(io::stdout(), "{}", pretty::program(&program))?);
        }
        if let Some(page) = &options.trace_html {
            let recorder = Recorder::start(page, "The Pfx machine", &source.text)?;
            let run = |_: &[i64]| Ok(pretty::value(&options.run.record(&program, &recorder)?));
            return recorder.finish(options.run.print_results(&source, run));
        }
        let run = |arguments: &[i64]| Ok(pretty::value(&options.run.execute(&program, arguments)?));
        options.run.print_results(&source, run)
    })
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
