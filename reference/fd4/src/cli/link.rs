//! Several files as one program, in which each sees the definitions of those before it.

use std::path::{Path, PathBuf};

use source::{Diagnostic, Source};

use super::{Options, Result};
use crate::front_end::{FrontEnd, check_result};
use crate::parse;
use crate::syntax::{Binding, Declaration, Head, Input, Name};
use crate::term::{Definition, Program};
use crate::types::Type;

/// Checks the `libraries` and then `source`, which is from the file `last`. Gives the program, and
/// the type of each definition.
pub fn load(
    libraries: &[PathBuf],
    (last, source): (&Path, &Source),
    options: &Options,
) -> Result<(Program, Vec<Type>)> {
    let (mut front_end, mut typed) = (FrontEnd::default(), Vec::new());
    for path in libraries {
        let source = Source::load(path)?;
        let own = parse::program(&source.text).and_then(|parsed| front_end.declare(&parsed));
        typed.extend(own.map_err(|error| source.reject(&error))?);
    }
    let reject = |error| source.reject(&error);
    let input = parse::input(&source.text).map_err(reject)?;
    let is_term = matches!(input, Input::Expression(_));
    let own = definitions(input, &mut front_end, options.bytecompile).map_err(reject)?;
    // A `.pcf` file that is only checked may be a library, and the evaluator can print a function.
    let asks_for_nat = options.print_result || is_pcf(last) && !options.typecheck;
    let needs_nat = if is_term { options.bytecompile } else { asks_for_nat };
    if needs_nat {
        check_result(own.last()).map_err(reject)?;
    }
    let (definitions, types) = typed.into_iter().chain(own).unzip();
    Ok((Program { definitions, prints_result: is_term || asks_for_nat }, types))
}

/// An expression `e` by itself is `let it = e`.
fn definitions(
    input: Input,
    front_end: &mut FrontEnd,
    is_compiled: bool,
) -> std::result::Result<Vec<(Definition, Type)>, Diagnostic> {
    let name = Name::from("it");
    match input {
        Input::Declarations(declarations) => front_end.declare(&declarations),
        // As a declaration, it has only literals that fit in a word.
        Input::Expression(value) if is_compiled => {
            let head = Head { name, span: value.span, parameters: Vec::new(), result: None };
            front_end.declare(&[Declaration::Let(Binding { recursive: false, head, value })])
        }
        Input::Expression(expr) => {
            let (value, ty) = front_end.expression(&expr)?;
            Ok(vec![(Definition { name, annotation: None, value }, ty)])
        }
    }
}

fn is_pcf(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pcf"))
}
