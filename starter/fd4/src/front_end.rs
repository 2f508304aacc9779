//! The phases from text to well-typed terms, run in order.

use source::Diagnostic;

use crate::elaborate::Elaborator;
use crate::parse;
use crate::scope::Scope;
use crate::syntax::{Declaration, Expr};
use crate::term::{Definition, Program, Term};
use crate::typecheck::Context;
use crate::types::Type;

/// What is known of the declarations so far. After an error it is not to be used again.
#[derive(Clone, Debug, Default)]
pub struct FrontEnd {
    elaborator: Elaborator,
    context: Context,
}

impl FrontEnd {
    /// Checks `declarations` in order, and gives each `let` among them with its type.
    pub fn declare(
        &mut self,
        declarations: &[Declaration],
    ) -> Result<Vec<(Definition, Type)>, Diagnostic> {
        let mut definitions = Vec::new();
        for declaration in declarations {
            match declaration {
                Declaration::Type(name, ty) => self.elaborator.declare_type(name, ty)?,
                Declaration::Let(binding) => {
                    let definition = self.elaborator.declare(binding)?;
                    let ty = match self.elaborator.was_untyped() {
                        true => self.context.declare_untyped(&definition),
                        false => self.context.declare(&definition)?,
                    };
                    definitions.push((definition, ty));
                }
            }
        }
        Ok(definitions)
    }

    /// Checks an expression, which may use the declarations so far.
    pub fn expression(&mut self, expr: &Expr) -> Result<(Term, Type), Diagnostic> {
        let term = self.elaborator.term(expr)?;
        let ty = match self.elaborator.was_untyped() {
            true => self.context.guess(&term),
            false => self.context.infer(&term)?,
        };
        Ok((term, ty))
    }

    /// The variables that are declared so far.
    pub fn scope(&self) -> &Scope {
        self.elaborator.scope()
    }
}

/// Checks a whole program, and gives it with the type of each definition. With `prints_result`,
/// the last must be a `Nat`.
pub fn program(text: &str, prints_result: bool) -> Result<(Program, Vec<Type>), Diagnostic> {
    let typed = FrontEnd::default().declare(&parse::program(text)?)?;
    if prints_result {
        check_result(typed.last())?;
    }
    let (definitions, types) = typed.into_iter().unzip();
    Ok((Program { definitions, prints_result }, types))
}

/// Succeeds if the last definition of a program is one that compiled code can print.
pub fn check_result(last: Option<&(Definition, Type)>) -> Result<(), Diagnostic> {
    let error = match last {
        Some((_, ty)) if ty.fits(&Type::NAT) => return Ok(()),
        Some((Definition { name, value, .. }, ty)) => {
            Diagnostic::new(value.span, format!("cannot print `{name}`, which has type `{ty}`"))
        }
        None => Diagnostic::new(0..0, "there is no definition to print"),
    };
    Err(error.with_help("this program prints its last definition, so end it with a `Nat`"))
}
