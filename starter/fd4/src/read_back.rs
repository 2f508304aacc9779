//! From values back to terms, so that a function can be shown.

use source::MAX_NESTING;

use crate::eval::Value;
use crate::pretty;
use crate::scope::Scope;
use crate::term::{Index, Term, TermKind};
use crate::value::Closure;

/// Counts the nodes of a term that is being read back. A closure's term can be exponentially
/// larger than the closure, so there is a limit.
pub struct ReadBack {
    nodes_left: usize,
}

impl ReadBack {
    /// The text of the term that `read` gives, or a note if that is too large.
    pub fn show(read: impl FnOnce(&mut ReadBack) -> Option<Term>) -> String {
        match read(&mut ReadBack { nodes_left: MAX_NESTING })
            .filter(|term| term.size() <= MAX_NESTING)
        {
            Some(term) => pretty::term(&term, &Scope::default()),
            None => format!("<a function of more than {MAX_NESTING} nodes>"),
        }
    }

    /// `term`, with each free variable replaced by the closed term that `value_of` gives for it.
    /// `None` means that the limit is reached.
    pub fn close(
        &mut self,
        term: &Term,
        mut value_of: impl FnMut(&mut ReadBack, Index) -> Option<Term>,
    ) -> Option<Term> {
        self.nodes_left = self.nodes_left.checked_sub(term.size())?;
        term.replace_free(0, &mut |index| value_of(self, index))
    }

    /// The closed term that means one of the evaluator's values.
    pub fn evaluated(&mut self, value: &Value) -> Option<Term> {
        let Closure { env, code } = match value {
            Value::Nat(n) => return Some(Term::nat(*n)),
            Value::Closure(closure) => closure,
        };
        // The closure of a `fix` has itself as variable 0, and the term binds that again.
        let env = if let TermKind::Fix(..) = *code.kind { env.rest()? } else { env.clone() };
        self.close(code, |this, index| this.evaluated(&env.get(index)?))
    }
}
