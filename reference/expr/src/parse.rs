//! From text to an expression. The grammar is in `grammar.lalrpop`.

use lalrpop_util::lalrpop_mod;
use source::{Diagnostic, Span, syntax_error};

use crate::syntax::{Expr, ExprKind, Function, Name};
use crate::token::tokens;

lalrpop_mod!(
    #[allow(clippy::all, reason = "generated code")]
    grammar
);

/// Parses an expression.
pub fn expression(text: &str) -> Result<Expr, Diagnostic> {
    grammar::ExprParser::new().parse(tokens(text)).map_err(|error| syntax_error(text, error))
}

/// Its free variables are filled in by [`crate::scope`].
pub(crate) fn function(name: Option<Name>, parameter: Name, body: Expr) -> ExprKind {
    ExprKind::Fun(Function { name, parameter, body, free: Vec::new() })
}

/// A number that sugar puts beside `neighbour`.
pub(crate) fn number(n: i64, neighbour: &Expr) -> Expr {
    Expr { kind: Box::new(ExprKind::Int(n)), span: neighbour.span }
}

pub(crate) fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    let span = Span { start: test.span.start, end: no.span.end };
    Expr { kind: Box::new(ExprKind::If(test, yes, no)), span }
}

/// `e ? 1 : 0`
pub(crate) fn truth(e: Expr) -> Expr {
    let (yes, no) = (number(1, &e), number(0, &e));
    conditional(e, yes, no)
}
