//! From the evaluator's values back to terms, so that a function can be shown.

use source::MAX_NESTING;

use crate::eval::{Env, Value};
use crate::pretty;
use crate::scope::Scope;
use crate::term::{Definition, Index, Term, TermKind};
use crate::value::Closure;

/// The text of a closed term that means `value`. A closure is its function, with each captured
/// variable replaced by its value. That can grow exponentially, so a large one is not spelt out.
pub fn show(value: &Value) -> String {
    match (ReadBack { nodes_left: MAX_NESTING }).value(value) {
        Some(term) => pretty::term(&term, &Scope::default()),
        None => format!("<a function of more than {MAX_NESTING} nodes>"),
    }
}

struct ReadBack {
    nodes_left: usize,
}

impl ReadBack {
    fn value(&mut self, value: &Value) -> Option<Term> {
        match value {
            Value::Nat(n) => Some(Term::new(TermKind::Nat(*n), Default::default())),
            // The closure of a `fix` has itself as variable 0, and the term binds that again.
            Value::Closure(Closure { env, code }) => match *code.kind {
                TermKind::Fix(..) => self.close(code, &env.rest()?, 0),
                _ => self.close(code, env, 0),
            },
        }
    }

    /// Replaces the variables of `term` that reach past its `bound` innermost binders. Their
    /// values are closed, so no index needs shifting.
    fn close(&mut self, term: &Term, env: &Env, bound: u32) -> Option<Term> {
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let mut close = |part: &Term, binders: u32| self.close(part, env, bound + binders);
        let kind = match &*term.kind {
            TermKind::Var(Index(index)) if *index >= bound => {
                return self.value(&env.get(Index(index - bound))?);
            }
            TermKind::Var(_) | TermKind::Nat(_) => return Some(term.clone()),
            TermKind::Unary(op, a) => TermKind::Unary(*op, close(a, 0)?),
            TermKind::Binary(op, a, b) => TermKind::Binary(*op, close(a, 0)?, close(b, 0)?),
            TermKind::Print(text, a) => TermKind::Print(text.clone(), close(a, 0)?),
            TermKind::Ifz(c, a, b) => TermKind::Ifz(close(c, 0)?, close(a, 0)?, close(b, 0)?),
            TermKind::Apply(f, a) => TermKind::Apply(close(f, 0)?, close(a, 0)?),
            TermKind::Fun(x, body) => TermKind::Fun(x.clone(), close(body, 1)?),
            TermKind::Fix(f, x, body) => TermKind::Fix(f.clone(), x.clone(), close(body, 2)?),
            TermKind::Let(definition, body) => {
                let value = close(&definition.value, 0)?;
                TermKind::Let(Definition { value, ..definition.clone() }, close(body, 1)?)
            }
        };
        Some(Term::new(kind, term.span))
    }
}
