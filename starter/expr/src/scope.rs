//! Checks that every variable is bound, and finds the free variables of each function.

use std::collections::{BTreeSet, HashMap};

use source::{Diagnostic, MAX_NESTING, Span};

use crate::syntax::{Expr, ExprKind, Function, Name, Program};

/// A variable is captured by every function between its use and its binder, which can make code
/// grow with the square of the source.
const MAX_CAPTURES: usize = 100_000;

type Result<T> = std::result::Result<T, Diagnostic>;

/// The program that computes `body` from arguments called `parameters`.
pub fn check(mut body: Expr, parameters: Vec<Name>) -> Result<Program> {
    let mut scope = Scope::default();
    scope.under(&parameters, |scope| scope.visit(&mut body, 0))?;
    Ok(Program { parameters, body, uses_control: scope.uses_control })
}

#[derive(Default)]
struct Scope {
    /// For each binder of a name, innermost last: how many functions are around it.
    binders: HashMap<Name, Vec<usize>>,
    /// The free variables so far of each function that is being visited, outermost first.
    functions: Vec<BTreeSet<Name>>,
    captures: usize,
    uses_control: bool,
}

impl Scope {
    fn visit(&mut self, expr: &mut Expr, depth: usize) -> Result<()> {
        if depth == MAX_NESTING {
            return Err(Diagnostic::too_deep(expr.span));
        }
        use ExprKind::*;
        self.uses_control |= matches!(*expr.kind, Raise(_) | Try(..) | Yield(_) | Spawn(..));
        let mut visit_all = |parts: &mut [&mut Expr]| {
            parts.iter_mut().try_for_each(|part| self.visit(part, depth + 1))
        };
        match &mut *expr.kind {
            Int(_) => Ok(()),
            Var(name) => self.variable(name, expr.span),
            Negate(a) | Raise(a) | Yield(a) => visit_all(&mut [a]),
            Binary(_, a, b) | Apply(a, b) | Spawn(a, b) => visit_all(&mut [a, b]),
            If(test, yes, no) => visit_all(&mut [test, yes, no]),
            Let(name, outside, inside) | Try(outside, name, inside) => {
                visit_all(&mut [outside])?;
                self.under(std::slice::from_ref(name), |scope| scope.visit(inside, depth + 1))
            }
            Fun(function) => self.function(function, depth + 1),
        }
    }

    fn function(&mut self, function: &mut Function, depth: usize) -> Result<()> {
        let own: Vec<Name> = function.name.iter().chain([&function.parameter]).cloned().collect();
        self.functions.push(BTreeSet::new());
        self.under(&own, |scope| scope.visit(&mut function.body, depth))?;
        function.free = self.functions.pop().into_iter().flatten().collect();
        Ok(())
    }

    fn variable(&mut self, name: &Name, span: Span) -> Result<()> {
        let Some(&level) = self.binders.get(name).and_then(|levels| levels.last()) else {
            let help = match &**name {
                "if" => "the conditional is `test ? yes : no`".to_owned(),
                _ => format!("bind it with `let`, or make it an argument: --args {name}"),
            };
            return Err(Diagnostic::new(span, format!("`{name}` is not defined")).with_help(help));
        };
        // If a function has it already, so have those around that one.
        let inside = self.functions[level..].iter_mut().rev();
        self.captures +=
            inside.map(|free| free.insert(name.clone())).take_while(|&new| new).count();
        if self.captures > MAX_CAPTURES {
            let message = format!("the functions capture over {MAX_CAPTURES} variables in all");
            return Err(Diagnostic::new(span, message).with_help("nest fewer functions"));
        }
        Ok(())
    }

    fn under(&mut self, names: &[Name], work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        for name in names {
            self.binders.entry(name.clone()).or_default().push(self.functions.len());
        }
        work(self)?;
        for name in names {
            self.binders.entry(name.clone()).or_default().pop();
        }
        Ok(())
    }
}
