//! The `infer` command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use source::{Diagnostic, Failure, Source, Span};
use stepper::{Recorder, derivation};

use super::picture::Watcher;
use super::types::TooLarge;
use super::unify::{Problem, mgu_observed};
use super::{Fault, check, pretty, w};
use crate::parse;
use crate::syntax::meant_constant;

type Result<T> = std::result::Result<T, Failure>;

/// Infers the most general type of a λ-term, or unifies types.
#[derive(Parser)]
#[command(name = "infer", version)]
#[command(after_help = "Examples:\n  infer twice.lam\n  infer --unify --trace problem.eqs")]
struct Options {
    /// Print the type alone, and not the whole judgment
    #[arg(long = "type", conflicts_with_all = ["unify", "check"])]
    type_only: bool,
    /// The file has one equation a line, or a set of them: print their most general unifier
    #[arg(long, conflicts_with = "check")]
    unify: bool,
    /// Print the judgment for each subterm, or with --unify each rule and the equations that it leaves
    #[arg(long, conflicts_with = "check")]
    trace: bool,
    /// Write those steps as a web page, in which to step through them
    #[arg(long, value_name = "F.html", value_parser = stepper::page::path, conflicts_with = "check")]
    trace_html: Option<PathBuf>,
    /// Check that the substitution in this file is a most general unifier of the equations
    #[arg(long, value_name = "ANSWER", requires = "against")]
    check: Option<PathBuf>,
    /// With --check: one most general unifier, such as '{?1 := Bool}'
    #[arg(long, value_name = "UNIFIER", requires = "check")]
    against: Option<String>,
    /// A term, or equations
    file: PathBuf,
}

/// Runs the command. The first argument is its name.
pub fn main(arguments: Vec<OsString>) -> ExitCode {
    let options = Options::parse_from(arguments);
    stepper::run_tool(options.trace_html.as_deref(), || {
        let source = Source::load(&options.file)?;
        let page = options.trace_html.as_deref();
        let result = match (&options.check, &options.against) {
            (Some(answer), Some(general)) => check(&source, answer, general)?,
            _ if options.unify => unify(&source, options.trace, page)?,
            _ => {
                let recorder = page.map(|page| Recorder::start(page, "Algorithm W", &source.text));
                let work = || infer(&source, options.type_only);
                derivation::listen(super::derivation::hear);
                derivation::watch(options.trace, recorder.transpose()?, work)?
            }
        };
        Ok(writeln!(io::stdout(), "{result}")?)
    })
}

fn infer(source: &Source, type_only: bool) -> Result<String> {
    let claim = parse::claim(&source.text).map_err(|error| source.reject(&error))?;
    let term = claim.erased();
    let judgment = w::infer(&term)
        .and_then(|judgment| claim.impose(judgment))
        .map_err(|fault| source.reject(&explain(&fault, term.span)))?;
    for (x, constant) in judgment.context.keys().filter_map(|x| Some((x, meant_constant(x)?))) {
        writeln!(io::stderr(), "warning: `{x}` is a variable; the constant is `{constant}`")?;
    }
    Ok(if type_only { pretty::renumbered(&judgment.ty) } else { pretty::judgment(&judgment) })
}

fn unify(source: &Source, trace: bool, page: Option<&Path>) -> Result<String> {
    let problem: Problem = parse::equations(&source.text).map_err(|e| source.reject(&e))?.into();
    let whole = problem.front().map(|equation| equation.span).unwrap_or_default();
    let mut watcher = page.map(|page| Watcher::start(page, source, &problem)).transpose()?;
    let mut written = Ok(());
    let mut show = |line: &dyn Fn() -> String| {
        if trace && written.is_ok() {
            written = writeln!(io::stdout(), "{}", line());
        }
    };
    show(&|| pretty::problem(&problem));
    let outcome = mgu_observed(problem, |rule, left| {
        show(&|| format!("{}: {}", pretty::rule(rule), pretty::problem(left)));
        if let Some(watcher) = &mut watcher {
            watcher.see(rule, left);
        }
    });
    match &outcome {
        Err(Fault::Clash(..)) => show(&|| "Clash".to_owned()),
        Err(Fault::Occurs(..)) => show(&|| "Occurs-Check".to_owned()),
        _ => {}
    }
    written?;
    let result = outcome.as_ref().map(pretty::substitution);
    let result = result.map_err(|fault| source.reject(&explain(fault, whole)));
    let Some(watcher) = watcher else { return result };
    watcher.conclude(&outcome);
    watcher.recorder.finish(result)
}

fn check(source: &Source, answer: &Path, general: &str) -> Result<String> {
    let equations = parse::equations(&source.text).map_err(|error| source.reject(&error))?;
    let read = |source: Source| parse::substitution(&source.text).map_err(|e| source.reject(&e));
    let (answer, general) =
        (read(Source::load(answer)?)?, read(Source::new("--against", general))?);
    check::most_general(&equations, &answer, &general).map_err(Failure::rejected)?;
    Ok("a most general unifier".to_owned())
}

fn explain(fault: &Fault, whole: Span) -> Diagnostic {
    let short = |ty| format!("{:.200}", pretty::ty(ty));
    match fault {
        Fault::Clash(a, b, span) => {
            Diagnostic::new(*span, format!("clash: `{}` cannot equal `{}`", short(a), short(b)))
        }
        Fault::Occurs(unknown, ty, span) => {
            let message = format!("occurs check: `{unknown}` cannot equal `{}`", short(ty));
            Diagnostic::new(*span, message).with_help("no finite type is a part of itself")
        }
        Fault::TooLarge => Diagnostic::new(whole, TooLarge.to_string()),
    }
}
