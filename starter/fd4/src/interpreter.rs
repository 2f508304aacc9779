//! Running definitions one after another, on the evaluator or on an abstract machine.

use std::io::Write;
use std::rc::Rc;

use source::{Diagnostic, Span};

use crate::eval::{self, EvalError, Evaluator};
use crate::picture::reduction::{Drawn, Watcher};
use crate::read_back::ReadBack;
use crate::reduction::{self, Fault, cek, ck, small};
use crate::term::{Definition, Index, Program, Term};

type Result<T> = std::result::Result<T, EvalError>;

/// A way to evaluate terms. All four print the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Semantics {
    /// The big-step evaluator
    Big,
    /// Small steps, through evaluation contexts
    Small,
    /// The CK machine
    Ck,
    /// The CEK machine
    Cek,
}

/// Where a run writes, and how far it may go.
pub struct Run<'a> {
    /// What the program prints.
    pub output: &'a mut dyn Write,
    /// Each state of an abstract machine, if they are wanted.
    pub trace: Option<&'a mut dyn Write>,
    /// The steps that are left.
    pub steps_left: u64,
}

/// The values of the global definitions so far. Those of the semantics in use are filled in.
#[derive(Clone)]
pub struct Interpreter {
    semantics: Semantics,
    big: eval::Env,
    /// Closed terms, the latest last, for the two that substitute.
    terms: Vec<Term>,
    cek: cek::Env,
    watcher: Option<Rc<Watcher>>,
}

impl Interpreter {
    /// An interpreter that has no definitions yet.
    pub fn new(semantics: Semantics) -> Interpreter {
        Interpreter {
            semantics,
            big: eval::Env::EMPTY,
            terms: Vec::new(),
            cek: cek::Env::default(),
            watcher: None,
        }
    }

    /// The same, with a picture of each state from now on.
    pub(crate) fn watched(self, watcher: Rc<Watcher>) -> Interpreter {
        Interpreter { watcher: Some(watcher), ..self }
    }

    /// Evaluates the definitions in order, and prints the last if the program asks for that.
    pub fn program(&mut self, program: &Program, run: &mut Run) -> Result<()> {
        program.definitions.iter().try_for_each(|definition| self.define(definition, run))?;
        if program.prints_result {
            writeln!(run.output, "{}", self.latest())?;
        }
        Ok(())
    }

    /// The value of `term`, as the text of a closed term.
    pub fn show(&self, term: &Term, run: &mut Run) -> Result<String> {
        let mut with_it = self.clone();
        with_it.define(
            &Definition { name: "it".into(), annotation: None, value: term.clone() },
            run,
        )?;
        Ok(with_it.latest())
    }

    /// Evaluates a definition, and keeps its value as variable 0.
    pub fn define(
        &mut self,
        Definition { name, value: term, .. }: &Definition,
        run: &mut Run,
    ) -> Result<()> {
        let blame = blame(term.span);
        match self.semantics {
            Semantics::Big => {
                let value =
                    Evaluator::new(run.output, &mut run.steps_left).eval(term, &self.big)?;
                self.big = self.big.bind(value);
            }
            Semantics::Small => {
                let value = self.reduce(small::State(self.expand_globals(term)), run);
                self.terms.push(value.map_err(blame)?);
            }
            Semantics::Ck => {
                let value = self.reduce(ck::State::new(self.expand_globals(term)), run);
                self.terms.push(value.map_err(blame)?);
            }
            Semantics::Cek => {
                let value = self.reduce(cek::State::new(term.clone(), self.cek.clone()), run);
                self.cek = self.cek.bind(name, value.map_err(blame)?);
            }
        }
        Ok(())
    }

    /// Runs on from `state`, and gives the text of the value.
    pub fn resume_ck(mut self, state: ck::State, run: &mut Run) -> Result<String> {
        self.terms.push(self.reduce(state, run).map_err(blame(Span::default()))?);
        Ok(self.latest())
    }

    /// The same on the CEK machine.
    pub fn resume_cek(mut self, state: cek::State, run: &mut Run) -> Result<String> {
        let value = self.reduce(state, run).map_err(blame(Span::default()))?;
        self.cek = self.cek.bind(&"it".into(), value);
        Ok(self.latest())
    }

    fn reduce<M: Drawn>(&self, state: M, run: &mut Run) -> reduction::Result<M::Value> {
        match &self.watcher {
            Some(watcher) => watcher.run(state, run),
            None => reduction::run(state, run),
        }
    }

    fn expand_globals(&self, term: &Term) -> Term {
        let mut global = |Index(index): Index| self.terms.iter().rev().nth(index as usize).cloned();
        term.replace_free(0, &mut global).unwrap_or_else(|| term.clone())
    }

    fn latest(&self) -> String {
        ReadBack::show(|reader| match self.semantics {
            Semantics::Big => reader.evaluated(&self.big.get(Index(0))?),
            Semantics::Small | Semantics::Ck => self.terms.last().cloned(),
            Semantics::Cek => match self.cek.get(Index(0))? {
                cek::Value::Nat(n) => Some(Term::nat(n)),
                closure => cek::read_back(&closure, reader),
            },
        })
    }
}

fn blame(span: Span) -> impl Fn(Fault) -> EvalError {
    move |fault| match fault {
        Fault::Output(error) => EvalError::Output(error),
        _ => EvalError::Program(Diagnostic::new(span, fault.to_string())),
    }
}
