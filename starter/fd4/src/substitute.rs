//! Putting closed terms in place of variables.
//!
//! A closed term has no index that could need shifting, and nothing to replace in it. So a value
//! that was put in earlier is shared and never walked again, however large it has grown.

use crate::term::{Definition, Index, Term, TermKind};

impl Term {
    /// `[values[0]/v₀, values[1]/v₁, …] self`, for closed values. So `[v/x]t` is
    /// `t.substitute(&[v])`, and in the body of `fix f x` the argument comes before the function.
    #[must_use]
    pub fn substitute(&self, values: &[Term]) -> Term {
        let mut value_of = |Index(index): Index| values.get(index as usize).cloned();
        self.replace_free(0, &mut value_of).unwrap_or_else(|| self.clone())
    }

    /// Replaces each variable that reaches past the `bound` innermost binders, or gives `None` as
    /// soon as `value_of` does.
    pub fn replace_free(
        &self,
        bound: u32,
        value_of: &mut dyn FnMut(Index) -> Option<Term>,
    ) -> Option<Term> {
        if self.reach() <= bound {
            return Some(self.clone());
        }
        let mut part = |part: &Term, binders: u32| part.replace_free(bound + binders, value_of);
        let kind = match &*self.kind {
            TermKind::Var(Index(index)) => return value_of(Index(index - bound)),
            TermKind::Nat(n) => TermKind::Nat(*n),
            TermKind::Unary(op, a) => TermKind::Unary(*op, part(a, 0)?),
            TermKind::Binary(op, a, b) => TermKind::Binary(*op, part(a, 0)?, part(b, 0)?),
            TermKind::Print(text, a) => TermKind::Print(text.clone(), part(a, 0)?),
            TermKind::Ifz(c, a, b) => TermKind::Ifz(part(c, 0)?, part(a, 0)?, part(b, 0)?),
            TermKind::Apply(f, a) => TermKind::Apply(part(f, 0)?, part(a, 0)?),
            TermKind::Fun(x, body) => TermKind::Fun(x.clone(), part(body, 1)?),
            TermKind::Fix(f, x, body) => TermKind::Fix(f.clone(), x.clone(), part(body, 2)?),
            TermKind::Let(definition, body) => {
                let value = part(&definition.value, 0)?;
                TermKind::Let(Definition { value, ..definition.clone() }, part(body, 1)?)
            }
        };
        Some(Term::new(kind, self.span))
    }
}
