//! What an interactive session remembers, and what it does with each input.

use std::io::{self, Write};

use source::{Failure, Source};

use super::{Options, Result, with_outputs};
use crate::eval::EvalError;
use crate::front_end::FrontEnd;
use crate::interpreter::{Interpreter, Run};
use crate::syntax::{Declaration, Expr, Input};
use crate::term::Term;
use crate::types::Type;
use crate::{parse, pretty};

/// The definitions so far. An input that fails leaves them as they were.
#[derive(Clone)]
pub struct Session<'a> {
    front_end: FrontEnd,
    interpreter: Interpreter,
    /// `name : type` for each definition.
    signatures: Vec<String>,
    options: &'a Options,
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options) -> Self {
        let front_end = FrontEnd::default();
        Session {
            front_end,
            interpreter: Interpreter::new(options.semantics()),
            signatures: Vec::new(),
            options,
        }
    }

    /// Takes declarations or an expression.
    pub fn enter(&mut self, input: &Source) -> Result<()> {
        match parse::input(&input.text).map_err(|error| input.reject(&error))? {
            Input::Declarations(declarations) => self.declare(&declarations, input),
            Input::Expression(expr) => {
                let (term, ty) = self.check(&expr, input)?;
                let value = self.run(|run| self.interpreter.show(&term, run))?;
                Ok(writeln!(io::stdout(), "{value} : {ty}")?)
            }
        }
    }

    /// Takes the declarations of a file.
    pub fn load(&mut self, file: &Source) -> Result<()> {
        self.declare(&parse::program(&file.text).map_err(|error| file.reject(&error))?, file)
    }

    /// Prints an expression without its sugar, or only its type.
    pub fn describe(&self, input: &Source, with_term: bool) -> Result<()> {
        let expr = parse::expression(&input.text).map_err(|error| input.reject(&error))?;
        let (term, ty) = self.check(&expr, input)?;
        if with_term {
            write!(io::stdout(), "{} : ", pretty::term(&term, self.front_end.scope()))?;
        }
        Ok(writeln!(io::stdout(), "{ty}")?)
    }

    /// Prints the signatures of the definitions from the `first` on.
    pub fn browse(&self, first: usize) -> Result<()> {
        Ok(self.signatures[first..].iter().try_for_each(|line| writeln!(io::stdout(), "{line}"))?)
    }

    fn declare(&mut self, declarations: &[Declaration], input: &Source) -> Result<()> {
        let mut next = self.clone();
        let typed = next.front_end.declare(declarations).map_err(|error| input.reject(&error))?;
        for (definition, ty) in typed {
            self.run(|run| next.interpreter.define(&definition, run))?;
            next.signatures.push(format!("{} : {ty}", definition.name));
        }
        let first_new = self.signatures.len();
        *self = next;
        self.browse(first_new)
    }

    fn check(&self, expr: &Expr, input: &Source) -> Result<(Term, Type)> {
        self.front_end.clone().expression(expr).map_err(|error| input.reject(&error))
    }

    /// An error here may lie in an earlier input, so it shows no source line.
    fn run<T>(
        &self,
        work: impl FnOnce(&mut Run) -> std::result::Result<T, EvalError>,
    ) -> Result<T> {
        with_outputs(self.options, work)?.map_err(|error| match error {
            EvalError::Output(error) => error.into(),
            EvalError::Program(_) => Failure::runtime(error),
        })
    }
}
